//! The emitted Verilog of every geometry, in Verilator, Icarus and Yosys.

use std::collections::BTreeSet;

use gen_rtl::{Primes, Unit};
use ive_config::Config;
use ive_testbenches::harness::Design;
use ive_testbenches::{Linter, Testbench};

/// Each distinct design among all units, multipliers, core counts and options, with how to emit it.
fn designs(lanes: usize) -> Vec<(String, Design)> {
    let multipliers = ["tree", "plain"].map(|form| format!("chip.multiplier={form}"));
    let cores = (0..=lanes.ilog2()).map(|bits| (Unit::Noc, format!("chip.cores={}", 1 << bits)));
    let variants = Unit::streams().flat_map(|unit| multipliers.clone().map(|m| (unit, m)));
    let gated = Unit::streams().map(|unit| (unit, "chip.clock=gated".to_owned()));
    let options = gated.chain([
        (Unit::SysNttu, "chip.exchange=registered".to_owned()),
        (Unit::Noc, "chip.noc_stages=3".to_owned()),
        (Unit::ICrtu, "chip.limbs=variable".to_owned()),
    ]);
    let mut designs: Vec<(String, Design)> = Vec::new();
    for (unit, setting) in variants.chain(cores).chain(options.filter(|_| lanes == 8)) {
        let settings = [format!("chip.lanes={lanes}"), setting];
        let design = Testbench::new(&Config::load("tiny", &settings).unwrap(), unit).design;
        if designs.iter().all(|(_, earlier)| earlier.sources != design.sources) {
            let settings = settings.join(" --set ");
            designs.push((format!("gen-rtl --unit {unit} --config tiny --set {settings}"), design));
        }
    }
    designs
}

fn lint(lanes: usize, linters: &[Linter]) {
    for (command, design) in designs(lanes) {
        for linter in linters {
            linter.check(&design).unwrap_or_else(|error| panic!("{error}\nto emit it: {command}"));
        }
        for (name, text) in &design.sources {
            let pragma =
                ["lint_off", "verilator", "synopsys", "(* "].iter().find(|p| text.contains(**p));
            assert_eq!(pragma, None, "in {name} of {command}");
        }
    }
}

/// Verilator's strict lint says all that its plain one does.
const STRICT: [Linter; 3] = [Linter::VerilatorWall, Linter::Icarus, Linter::Yosys];

#[test]
fn lanes_8() {
    lint(8, &Linter::ALL);
}

#[test]
fn lanes_64() {
    lint(64, &STRICT);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_every_size_in_every_linter() {
    [16, 32, 64].into_iter().for_each(|lanes| lint(lanes, &Linter::ALL));
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_units_for_other_primes() {
    let sets: [&[u64]; 3] = [&[257], &[8_380_417, 12_289], &[268_432_897, 3329, 134_250_497]];
    for (moduli, form) in sets.into_iter().flat_map(|set| [(set, "tree"), (set, "plain")]) {
        let config = Config::load("tiny", &[format!("chip.multiplier={form}")]).unwrap();
        let primes = Primes::with_roots(config.degree(), moduli, &[]).unwrap();
        for unit in [Unit::SysNttu, Unit::Ewu] {
            let design = Testbench::for_primes(&config, unit, &primes).unwrap().design;
            for linter in STRICT {
                let verdict = linter.check(&design);
                verdict
                    .unwrap_or_else(|error| panic!("{error}\nin the {form} {unit} for {moduli:?}"));
            }
        }
    }
}

#[test]
fn each_linter_refuses_what_it_is_there_for() {
    let verdict = |linter: Linter, body: &str| {
        let text = format!("module scrap(input [1:0] a, output [1:0] y);\n{body}\nendmodule\n");
        let sources = [("scrap.v".to_owned(), text)].into();
        let top = "scrap".to_owned();
        linter.check(&Design {
            top,
            ports: Vec::new(),
            sources,
            shared: BTreeSet::new(),
            block: None,
            instrument: None,
        })
    };
    for linter in Linter::ALL {
        verdict(linter, "assign y = ~a;").unwrap();
    }
    for (linter, body, cause) in [
        (Linter::Verilator, "assign y = {a, a};", "WIDTH"),
        (Linter::VerilatorWall, "wire [1:0] b; assign y = a & b;", "UNDRIVEN"),
        (Linter::VerilatorWall, "assign y = 2'd1;", "UNUSED"),
        (Linter::Icarus, "assign b = a[0]; assign y = {b, a[1]};", "implicit"),
        (Linter::Yosys, "assign y = a + y;", "loop"),
        (Linter::Yosys, "reg [1:0] r; always @* if (a[0]) r = a; assign y = r;", "latch"),
    ] {
        let refusal = verdict(linter, body).expect_err(body).to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
