//! Libraries laid out in other ways, and damaged ones.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use gen_rtl::Unit;
use ive_synth::{Error, Flow, Pdk};
use tempfile::TempDir;

use crate::{asap7, cache, tiny};

const FLOPS: &str = "lib/NLDM/asap7sc7p5t_SEQ_RVT_TT_nldm_220123.lib";

/// The standard cells alone, as OpenROAD-flow-scripts has them.
fn platform(source: &Path) -> TempDir {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir_all(folder.path().join("lib/NLDM")).unwrap();
    for file in fs::read_dir(source.join("lib/NLDM").canonicalize().unwrap()).unwrap().flatten() {
        symlink(file.path(), folder.path().join("lib/NLDM").join(file.file_name())).unwrap();
    }
    folder
}

fn rewrite(path: PathBuf, change: impl Fn(&str) -> String) {
    let text = change(&fs::read_to_string(&path).unwrap());
    fs::remove_file(&path).unwrap();
    fs::write(&path, text).unwrap();
}

#[test]
fn an_openroad_platform_serves_and_the_macros_can_be_named_apart() {
    let Some(source) = asap7() else { return };
    let folder = platform(&source);
    fs::write(folder.path().join("lib/NLDM/asap7sc7p5t_SIMPLE_RVT_TT_nldm_250407.lib"), "")
        .unwrap();
    let pdk = Pdk::open(folder.path(), None).unwrap();
    let flow = Flow::new(&pdk, &cache()).unwrap();
    assert!(flow.map(&tiny(Unit::Noc)).unwrap().report().unwrap().slack_ps > 0.0);
    assert!(matches!(flow.map(&tiny(Unit::AutoU)), Err(Error::NoSram(_))));

    let pdk = Pdk::open(folder.path(), Some(&source.join("sram"))).unwrap();
    let flow = Flow::new(&pdk, &cache()).unwrap();
    assert!(flow.map(&tiny(Unit::AutoU)).unwrap().report().unwrap().sram_area_mm2 > 0.0);
}

#[test]
fn a_file_cut_short_is_named_with_the_fix() {
    let Some(source) = asap7() else { return };
    let folder = platform(&source);
    rewrite(folder.path().join(FLOPS), |text| text[..text.len() / 2].to_owned());
    let message = Pdk::open(folder.path(), None).unwrap_err().to_string();
    assert!(message.contains(FLOPS) && message.contains("fetch-asap7.sh"), "{message}");
}

#[test]
fn a_netlist_that_computes_wrongly_gets_no_figures() {
    let Some(source) = asap7() else { return };
    let folder = platform(&source);
    rewrite(folder.path().join(FLOPS), |text| {
        text.replace("next_state : \"!D\"", "next_state : \"D\"")
    });
    let pdk = Pdk::open(folder.path(), None).unwrap();
    let flow = Flow::new(&pdk, &cache()).unwrap();
    let message = flow.map(&tiny(Unit::Noc)).unwrap().report().unwrap_err().to_string();
    assert!(message.contains("mode transpose"), "{message}");
}

#[test]
fn a_damaged_cache_entry_is_made_again_in_a_folder_with_spaces() {
    let Some(source) = asap7() else { return };
    let (pdk, cache) =
        (Pdk::open(&source, None).unwrap(), TempDir::with_prefix("a cache é ").unwrap());
    let (flow, design) =
        (Flow::new(&pdk, cache.path()).unwrap(), tiny(Unit::SysNttu).module("mod_add").unwrap());
    let report = flow.map(&design).unwrap().report().unwrap();
    for entry in fs::read_dir(&cache).unwrap() {
        fs::write(entry.unwrap().path(), "{").unwrap();
    }
    assert_eq!(flow.map(&design).unwrap().report().unwrap(), report);
}
