//! The whole chip in Verilator's lint, Icarus and Yosys.

use gen_rtl::Unit;
use ive_testbenches::{Linter, Testbench, chip_design};

use crate::config;

fn lint(preset: &str, settings: &[&str], linters: &[Linter]) {
    let design = chip_design(&config(preset, settings));
    for linter in linters {
        linter.check(&design).unwrap_or_else(|error| panic!("{preset} {settings:?}: {error}"));
    }
}

#[test]
fn small_chips_pass_every_linter() {
    lint("tiny", &[], &Linter::ALL);
    lint(
        "tiny",
        &["chip.lanes=16", "chip.cores=1", "chip.registers=17", crate::WINOGRAD],
        &Linter::ALL,
    );
    lint("lean", &["chip.lanes=8", "chip.cores=1"], &Linter::ALL);
}

/// Verilator's lint flattens a design, and 32 cores would take it some 50 GB. So it is given one
/// core whole, and the chip with that core's ports alone. Yosys elaborates all of it.
#[test]
fn the_papers_chip_elaborates_and_passes_lint() {
    lint("paper", &[], &[Linter::Yosys]);
    let config = config("paper", &[]);
    Linter::VerilatorWall.check(&Testbench::new(&config, Unit::Core).design).unwrap();

    let mut chip = chip_design(&config);
    let core = &chip.sources["ive_core.v"];
    let shell = core[..core.find(");\n").unwrap()].to_owned() + ");\nendmodule\n";
    let outside = Testbench::new(&config, Unit::Noc).design.sources;
    let is_host =
        |name: &str| ["chip", "host", "lite", "run_control"].iter().any(|part| name.contains(part));
    chip.sources.retain(|name, _| outside.contains_key(name) || is_host(name));
    chip.sources.insert("ive_core.v".to_owned(), shell);
    Linter::Verilator.check(&chip).unwrap();
}
