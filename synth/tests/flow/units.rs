//! Each unit through the whole flow, with the tools' own view of the netlist as the check.

use std::fs;
use std::path::Path;
use std::process::Command;

use gen_rtl::Unit;
use ive_synth::{Design, Report, published};

use crate::{config, flow, succeed, tiny};

fn number_before(text: &str, mark: &str) -> f64 {
    text.rsplit_once(mark).unwrap().0.split_whitespace().next_back().unwrap().parse().unwrap()
}

/// OpenSTA's slack for the whole netlist, and not only for its distinct cones.
fn whole_slack_ps(folder: &Path) -> f64 {
    let script = fs::read_to_string(folder.join("tt.tcl")).unwrap();
    fs::write(folder.join("whole.tcl"), script.replace("cones.v", "netlist.v")).unwrap();
    let log =
        succeed(Command::new("sta").current_dir(folder).args(["-no_splash", "-exit", "whole.tcl"]));
    assert!(!log.contains("Error") && !log.contains("not found"), "{log}");
    let paths = log.split_inclusive(" slack (").filter(|path| path.ends_with(" slack ("));
    paths.map(|path| number_before(path, " slack (")).fold(f64::INFINITY, f64::min)
}

/// Yosys's sum of the areas in the netlist.
fn yosys_area_mm2(folder: &Path, report: &Report) -> f64 {
    let mut script = format!(
        "read_verilog -lib cells.v; read_verilog netlist.v; hierarchy -check -top {}; stat",
        report.top
    );
    for corner in ["tt", "sram"] {
        for file in fs::read_dir(folder.join("lib").join(corner)).into_iter().flatten() {
            script += &format!(" -liberty lib/{corner}/{}", file.unwrap().file_name().display());
        }
    }
    let log = succeed(Command::new("yosys").current_dir(folder).args(["-p", &script]));
    let line = log.lines().rfind(|line| line.contains("Chip area for")).unwrap();
    number_before(&format!("{line};"), ";") * 1e-6
}

fn check(unit: Unit, modes: &[&str]) {
    let Some(flow) = flow() else { return };
    let rerun = format!("to reproduce: ive synth --config tiny --unit {unit}");
    let mapped = flow.map(&tiny(unit)).unwrap_or_else(|error| panic!("{error}\n{rerun}"));
    let report = mapped.report().unwrap_or_else(|error| panic!("{error}\n{rerun}"));
    assert!(report.slack_ps >= 0.0 && report.slack_ss_ps < report.slack_ps, "{report}\n{rerun}");
    assert_eq!(report.modes.len(), modes.len() + 1);
    assert_eq!(report.modes["idle"].power.logic_w, 0.0, "it does not come to rest\n{rerun}");
    for mode in modes {
        let power = report.modes[*mode].power;
        assert!(power.logic_w > 0.0 && power.power_w <= report.power_w, "{mode}\n{rerun}");
        assert_eq!(power.sram_w > 0.0, report.sram_area_mm2 > 0.0);
    }

    let folder = tempfile::tempdir().unwrap();
    mapped.write(&report, folder.path()).unwrap();
    let itemised = [&report.parts, &report.modules, &report.cells]
        .map(|items| items.values().map(|item| item.area_um2 * 1e-6).sum::<f64>());
    for area_mm2 in itemised.into_iter().chain([yosys_area_mm2(folder.path(), &report)]) {
        assert!((area_mm2 / report.area_mm2 - 1.0).abs() < 1e-4, "{area_mm2}\n{report}");
    }
    assert!((whole_slack_ps(folder.path()) - report.slack_ps).abs() < 0.15, "{rerun}");
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_sysnttu() {
    check(Unit::SysNttu, &["ntt", "gemm"]);
}

#[test]
fn icrtu() {
    check(Unit::ICrtu, &["decompose"]);
}

#[test]
fn ewu() {
    check(Unit::Ewu, &["add", "multiply_add", "matrix"]);
}

#[test]
fn autou() {
    check(Unit::AutoU, &["permute"]);
}

#[test]
fn noc() {
    check(Unit::Noc, &["transpose"]);
}

#[test]
fn a_slice_of_the_register_file_gives_back_what_was_written() {
    let Some(flow) = flow() else { return };
    let slice = tiny(Unit::Core).module("register_slice").unwrap();
    let modes = flow.map(&slice).unwrap().report().unwrap().modes;
    assert!(modes["access"].power.logic_w > 0.0 && modes["idle"].power.logic_w == 0.0);
}

#[test]
fn a_gated_unit_saves_most_of_its_resting_power_and_none_of_its_working_power() {
    let Some(flow) = flow() else { return };
    let gated = config("tiny").changed(&["chip.clock=gated"]).unwrap();
    let mapped = flow.map(&Design::new(&gated, Unit::AutoU)).unwrap();
    let reports =
        [flow.map(&tiny(Unit::AutoU)).unwrap().report().unwrap(), mapped.report().unwrap()];
    let share =
        |mode: &str| reports[1].modes[mode].power.power_w / reports[0].modes[mode].power.power_w;
    assert!(share("idle") < 0.01 && (share("permute") - 1.0).abs() < 0.01);
    assert_eq!(reports[1].cells["ICGx1"].count, 1);

    let folder = tempfile::tempdir().unwrap();
    mapped.write(&reports[1], folder.path()).unwrap();
    assert!((whole_slack_ps(folder.path()) - reports[1].slack_ps).abs() < 0.15);
}

/// The hash of the Verilog cannot show that the flow has changed, so one result is made again.
#[test]
fn the_flow_gives_the_committed_figures() {
    let Some(flow) = flow() else { return };
    let report = flow.map(&Design::new(&config("paper"), Unit::ICrtu)).unwrap().report().unwrap();
    let committed = &published()["icrtu"];
    // Other versions of the tools map a little differently.
    let tolerance = if report.tools == committed.tools { 1e-4 } else { 0.1 };
    for (now, then) in [(report.area_mm2, committed.area_mm2), (report.power_w, committed.power_w)]
    {
        assert!(
            (now / then - 1.0).abs() < tolerance,
            "{now} was {then}; run `cargo run -p ive-synth -- --all`"
        );
    }
}
