//! The whole chip in Verilator's lint, Icarus and Yosys.

use std::process::Command;

use gen_rtl::Unit;
use ive_testbenches::{Linter, Testbench, chip_design};

use crate::config;

/// Verilator's strict lint says all that its plain one does.
const STRICT: [Linter; 3] = [Linter::VerilatorWall, Linter::Icarus, Linter::Yosys];

fn lint(preset: &str, settings: &[&str], linters: &[Linter]) {
    let design = chip_design(&config(preset, settings));
    for linter in linters {
        linter.check(&design).unwrap_or_else(|error| panic!("{preset} {settings:?}: {error}"));
    }
}

#[test]
fn small_chips_pass_every_linter() {
    lint("tiny", &["chip.cores=2"], &STRICT);
    lint("lean", &["chip.lanes=8", "chip.cores=1"], &STRICT);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_larger_chips_pass_too() {
    lint("tiny", &["chip.lanes=16", "chip.cores=1", "chip.registers=17", crate::WINOGRAD], &STRICT);
    lint("lean-routed", &["chip.lanes=16", "chip.cores=2", crate::PLAIN], &STRICT);
    lint("paper", &[], &[Linter::Yosys]);
}

#[test]
fn the_lint_command_that_gen_rtl_prints_passes() {
    run_the_printed_command("tiny");
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_it_passes_on_all_32_cores() {
    run_the_printed_command("paper");
}

fn run_the_printed_command(preset: &str) {
    let folder = tempfile::tempdir().unwrap();
    let (rtl, out) =
        (gen_rtl::generate(&config(preset, &[]), &[Unit::Chip]), folder.path().join("rtl"));
    rtl.write(&out).unwrap();
    let mut shell = Command::new("sh");
    let output = shell
        .env("TMPDIR", folder.path())
        .arg("-c")
        .arg(rtl.lint_command(&out).unwrap())
        .output()
        .unwrap();
    let log = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success() && !log.contains("%Warning"), "{log}");
}

#[test]
#[ignore = "takes minutes; see docs/verification.md"]
fn the_full_size_cores_pass_the_strict_lint() {
    for preset in ["paper", "lean", "lean-routed"] {
        Linter::VerilatorWall
            .check(&Testbench::new(&config(preset, &[]), Unit::Core).design)
            .unwrap();
    }
}
