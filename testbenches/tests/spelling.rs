//! The Verilog that users get and the bare form that is synthesized have the same logic.
//!
//! Yosys cuts each module at its registers, memories and instances, and proves that both forms
//! give every output and every input of those the same value.

use std::fs;
use std::process::Command;

use gen_rtl::Unit;
use ive_config::Config;
use ive_hdl::Module;

fn code(module: &Module) -> Vec<&str> {
    module.verilog.lines().filter(|line| !line.trim_start().starts_with("//")).collect()
}

/// Fails with what Yosys says of the first pair that differs.
fn prove(bare: &[Module], readable: &[Module]) -> Result<(), String> {
    let (folder, mut script) = (tempfile::tempdir().unwrap(), String::new());
    assert_eq!(bare.len(), readable.len());
    for (gold, gate) in bare.iter().zip(readable) {
        let name = &gold.name;
        let ports = &gold.verilog[..gold.verilog.find("\n);\n").unwrap()];
        for (kind, text) in [
            ("box", &format!("{ports});\nendmodule\n")),
            ("gold", &gold.verilog),
            ("gate", &gate.verilog),
        ] {
            fs::write(folder.path().join(format!("{name}.{kind}")), text).unwrap();
        }
        if code(gold) == code(gate) {
            continue;
        }
        script += &format!("design -reset\nlog -stderr {name}\n");
        script
            .extend(gold.instances.keys().map(|child| format!("read_verilog -lib {child}.box\n")));
        script += &format!(
            "read_verilog {name}.gold\nrename {name} gold\nread_verilog {name}.gate\nrename {name} gate\n\
             proc -norom -noopt\nrename -wire -suffix _reg t:$dff\nopt_clean\nmemory_collect\n\
             expose -evert t:$dff t:$mem_v2 t:ive_*\nmiter -equiv -flatten -make_assert gold gate both\n\
             hierarchy -top both\nopt -fast -keepdc -purge\nsat -verify -prove-asserts both\n"
        );
    }
    assert!(!script.is_empty());
    fs::write(folder.path().join("prove.ys"), script).unwrap();
    let output = Command::new("yosys").current_dir(&folder).args(["-q", "prove.ys"]).output();
    let output = output.expect("no Yosys; run scripts/install-tools.sh");
    let log = String::from_utf8_lossy(&output.stderr);
    let end: Vec<_> = log.lines().rev().take(2).collect();
    if output.status.success() { Ok(()) } else { Err(end.join(" in ")) }
}

fn forms(preset: &str, settings: &[&str], unit: Unit) -> [Vec<Module>; 2] {
    let config = Config::load(preset, settings).unwrap();
    [gen_rtl::generate_bare, gen_rtl::generate].map(|generate| generate(&config, &[unit]).modules)
}

#[test]
fn on_a_small_chip_with_every_option() {
    let [bare, readable] = forms("lean", &["chip.lanes=8", "chip.cores=4"], Unit::Chip);
    prove(&bare, &readable).unwrap();
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_on_a_small_chip_with_stages() {
    let [bare, readable] = forms(
        "lean-routed",
        &["chip.lanes=8", "chip.cores=2", "chip.multiplier=plain"],
        Unit::Chip,
    );
    prove(&bare, &readable).unwrap();
}

#[test]
#[ignore = "takes minutes; see docs/verification.md"]
fn on_the_full_size_presets() {
    for preset in ["paper", "paper-plus", "lean", "lean-routed"] {
        let [bare, readable] = forms(preset, &[], Unit::Chip);
        prove(&bare, &readable).unwrap_or_else(|error| panic!("{preset}: {error}"));
    }
}

#[test]
fn a_wrong_name_of_a_field_is_found() {
    let [bare, mut readable] = forms("tiny", &["chip.multiplier=plain"], Unit::SysNttu);
    let cell = readable.iter_mut().find(|module| module.name == "ive_ct_cell").unwrap();
    cell.verilog = cell.verilog.replace("TOKEN_LAST = 3", "TOKEN_LAST = 2");
    let error = prove(&bare, &readable).unwrap_err();
    assert!(error.contains("proof did fail") && error.ends_with("ive_ct_cell"), "{error}");
}
