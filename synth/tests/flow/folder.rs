//! The folder of `--out`: its scripts by hand, and its design for OpenROAD.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::Command;

use gen_rtl::Unit;
use ive_synth::Error;
use tempfile::TempDir;

use crate::{flow, run, succeed, tiny};

/// Each of these is in flow/scripts/variables.yaml of OpenROAD-flow-scripts, at commit 8c009b0b.
const DOCUMENTED: &str = "ADDITIONAL_LEFS ADDITIONAL_LIBS ASAP7_USE_VT CORE_AREA CORNER CTS_ARGS DESIGN_NAME \
    DIE_AREA DONT_BUFFER_PORTS DONT_USE_CELLS FASTROUTE_TCL GDS_ALLOW_EMPTY \
    GPL_ROUTABILITY_DRIVEN GPL_TIMING_DRIVEN HOLD_SLACK_MARGIN \
    MACRO_PLACEMENT_TCL MACRO_PLACE_HALO MACRO_ROWS_HALO_X MACRO_ROWS_HALO_Y \
    OPT_POST_GRT_WNS PDN_TCL PLACE_DENSITY PLATFORM POST_CTS_TCL \
    POST_GLOBAL_ROUTE_TCL PRE_CTS_TCL PRE_GLOBAL_ROUTE_TCL SDC_FILE SETUP_SLACK_MARGIN \
    SKIP_CTS_REPAIR_TIMING SKIP_REPORT_METRICS SYNTH_HIERARCHICAL \
    SYNTH_NETLIST_FILES VERILOG_FILES";

fn write(unit: Unit, folder: &Path) -> Option<Result<(), Error>> {
    let flow = flow()?;
    let mapped = flow.map(&tiny(unit)).unwrap();
    Some(mapped.write(&mapped.report().unwrap(), folder))
}

#[test]
fn the_scripts_run_by_hand() {
    let folder = TempDir::with_prefix("by hand é ").unwrap();
    let Some(written) = write(Unit::AutoU, folder.path()) else { return };
    written.unwrap();
    let job = folder.path().join("map/ive_lane_map");
    for script in ["gates.ys", "cells.ys"] {
        succeed(Command::new("yosys").current_dir(&job).args(["-q", script]));
    }
    assert!(fs::read_to_string(job.join("cells.json")).unwrap().contains("_ASAP7_75t_R"));
    let log =
        succeed(Command::new("sta").current_dir(&folder).args(["-no_splash", "-exit", "ss.tcl"]));
    assert!(log.contains("slack (MET)") && !log.contains("Error"), "{log}");
}

#[test]
fn only_its_own_files_are_replaced_or_removed() {
    let folder = tempfile::tempdir().unwrap();
    let file = |name: &str| folder.path().join(name);
    fs::write(file("netlist.v"), "mine").unwrap();
    let Some(refused) = write(Unit::AutoU, folder.path()) else { return };
    assert!(matches!(refused, Err(Error::NotOurs(_))));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);

    fs::rename(file("netlist.v"), file("notes.txt")).unwrap();
    for unit in [Unit::AutoU, Unit::Noc] {
        write(unit, folder.path()).unwrap().unwrap();
    }
    assert!(
        file("notes.txt").exists()
            && file("rtl/ive_noc.v").exists()
            && !file("rtl/ive_autou.v").exists()
    );
}

/// OpenROAD itself is not run: a makefile stands in for it, and prints what it is given.
#[test]
fn openroad_is_given_documented_variables_and_files_that_exist() {
    let (design, orfs) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    let Some(written) = write(Unit::AutoU, design.path()) else { return };
    written.unwrap();
    let start = || Command::new(design.path().join("openroad.sh"));
    let (status, message) = run(start().arg(orfs.path()));
    assert!(status == 2 && message.contains("clone and build"), "{message}");

    fs::create_dir(orfs.path().join("flow")).unwrap();
    fs::write(orfs.path().join("flow/Makefile"), "include $(DESIGN_CONFIG)\nall:\n\t@env\n")
        .unwrap();
    let log = succeed(start().arg(orfs.path()).arg("CORE_UTILIZATION=55"));
    let given: BTreeMap<&str, &str> = log.lines().filter_map(|line| line.split_once('=')).collect();
    assert_eq!(
        [given["DESIGN_NAME"], given["CORNER"], given["CORE_UTILIZATION"]],
        ["ive_autou", "TC", "55"]
    );
    for line in fs::read_to_string(design.path().join("config.mk")).unwrap().lines() {
        let name = line.strip_prefix("export ").and_then(|rest| rest.split(' ').next());
        assert!(name.is_none_or(|name| DOCUMENTED.split(' ').any(|known| known == name)), "{line}");
    }
    let warns = |arguments: &[&str]| {
        succeed(start().arg(orfs.path()).args(arguments)).contains("twice the area")
    };
    assert!(warns(&["SYNTH_NETLIST_FILES="]) && !warns(&[]));
    let netlist = fs::read_to_string(given["SYNTH_NETLIST_FILES"]).unwrap();
    assert_eq!(netlist.matches(".sdel({").count(), netlist.matches("srambank_").count());
    let files = |name: &str| given[name].split_whitespace();
    for name in
        ["SDC_FILE", "SYNTH_NETLIST_FILES", "VERILOG_FILES", "ADDITIONAL_LEFS", "ADDITIONAL_LIBS"]
    {
        assert!(
            files(name).count() > 0 && files(name).all(|file| Path::new(file).is_file()),
            "{name}"
        );
    }

    let macros: String =
        files("ADDITIONAL_LIBS").map(|file| format!("read_liberty -lib {file}; ")).collect();
    let script =
        format!("{macros}hierarchy -check -top ive_autou; select -assert-count 4 t:srambank_*");
    succeed(Command::new("yosys").args(["-q", "-p", &script]).args(files("VERILOG_FILES")));
}
