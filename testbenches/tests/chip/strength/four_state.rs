//! Runs from Verilator, replayed in Icarus Verilog, where every register and memory starts as X.

use std::fs;
use std::path::Path;
use std::process::Command;

use gen_rtl::Unit;
use ive_compiler::Options;
use ive_config::Config;
use ive_hdl::{Port, PortDirection};
use ive_testbenches::harness::{Design, Instrument};
use ive_testbenches::{Board, Plan, Scenario, Testbench};

use crate::{EIGHT_LANES, PLAIN, TIMED, config, programs, retrieval, seed};

/// The valid bit that covers an output, if it is part of a payload.
fn valid_of<'a>(port: &Port, ports: &'a [Port]) -> Option<&'a str> {
    let is_handshake = port.name.ends_with("valid") || port.name.ends_with("ready");
    let covers = |valid: &&Port| {
        valid.direction == PortDirection::Output
            && valid.name.strip_suffix("valid").is_some_and(|stem| port.name.starts_with(stem))
    };
    ports.iter().find(covers).filter(|_| !is_handshake).map(|valid| valid.name.as_str())
}

/// A bench that sets each cycle's inputs from `ports.hex`, and compares the outputs with its own.
fn bench(design: &Design, cycles: usize) -> String {
    let (mut wires, mut reads, mut checks) = (String::new(), String::new(), String::new());
    for port in &design.ports {
        let (name, top) = (&port.name, port.bits - 1);
        if port.direction == PortDirection::Input && name != "clock" {
            wires += &format!("reg [{top}:0] {name};\n");
            reads += &format!("count = $fscanf(file, \"%h\", {name});\n");
            continue;
        }
        wires += &format!("reg [{top}:0] {name}_expected;\n");
        reads += &format!("count = $fscanf(file, \"%h\", {name}_expected);\n");
        if name != "clock" {
            wires += &format!("wire [{top}:0] {name};\n");
            // A unit's data has no reset, so it may be X until its stream's first beat.
            let valid = valid_of(port, &design.ports).unwrap_or("1");
            wires += &format!("reg {name}_defined = {};\n", u8::from(design.top == "ive_chip"));
            checks += &format!(
                "if ({valid}) {name}_defined = 1;\n\
                 if ({valid} ? {name} !== {name}_expected : {name}_defined && ^{name} === 1'bx) \
                 $fatal(1, \"cycle %0d: {name} is %h, not %h\", cycle, {name}, {name}_expected);\n"
            );
        }
    }
    let pins: Vec<_> = design.ports.iter().map(|port| format!(".{0}({0})", port.name)).collect();
    format!(
        "module replay;\nreg clock = 0;\ninteger file, count, cycle;\n{wires}{} unit({});\n\
         initial begin\nfile = $fopen(\"ports.hex\", \"r\");\n\
         for (cycle = 0; cycle < {cycles}; cycle = cycle + 1) begin\n\
         {reads}#1 clock = 1;\n#1 clock = 0;\n{checks}end\n$display(\"PASS\");\nend\nendmodule\n",
        design.top,
        pins.join(", ")
    )
}

/// Records `run` on the design, and replays its first `most` cycles on the sources as `edit` leaves them.
fn replay(
    mut design: Design,
    most: usize,
    run: impl FnOnce(&Design),
    edit: fn(&str) -> String,
) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path: &Path = folder.path();
    design.instrument = Some(Instrument::Ports(path.to_owned()));
    run(&design);
    fs::rename(fs::read_dir(path).unwrap().next().unwrap().unwrap().path(), path.join("ports.hex"))
        .unwrap();
    let cycles = fs::read_to_string(path.join("ports.hex")).unwrap().lines().count().min(most);
    println!("{}: {cycles} cycles", design.top);
    let sources: String = design.sources.values().map(|text| edit(text)).collect();
    fs::write(path.join("replay.v"), sources + &bench(&design, cycles)).unwrap();
    let tool = |name: &str, arguments: &[&str]| {
        let output = Command::new(name).current_dir(path).args(arguments).output();
        let output = output.expect("no Icarus Verilog; run scripts/install-tools.sh");
        String::from_utf8_lossy(&[output.stderr, output.stdout].concat()).into_owned()
    };
    tool("iverilog", &["-g2005", "-o", "replay", "replay.v"]) + &tool("vvp", &["replay"])
}

fn replay_unit(unit: Unit, edit: fn(&str) -> String) -> String {
    replay_bench(&Testbench::new(&config("tiny", &[PLAIN]), unit), edit)
}

/// What Icarus prints, which is `PASS` if it agrees.
pub(super) fn replay_bench(testbench: &Testbench, edit: fn(&str) -> String) -> String {
    let run = |design: &Design| {
        let mut testbench = testbench.clone();
        testbench.design = design.clone();
        assert_eq!(testbench.run(&Plan::new(seed(), &[Scenario::Reset])).unwrap().mismatches, 0);
    };
    replay(testbench.design.clone(), 1500, run, edit)
}

#[test]
fn no_x_leaves_a_unit() {
    for unit in Unit::streams() {
        assert_eq!(replay_unit(unit, str::to_owned), "PASS\n", "{unit}");
    }
}

fn lean() -> Config {
    config("lean", &[EIGHT_LANES, &[PLAIN]].concat())
}

/// A gate's latch and its count start as X too, and with them the clock of every register.
#[test]
fn no_x_leaves_a_unit_of_lean() {
    for unit in Unit::streams() {
        assert_eq!(replay_bench(&Testbench::new(&lean(), unit), str::to_owned), "PASS\n", "{unit}");
    }
}

#[test]
fn no_x_leaves_the_noc_with_stages() {
    let bench = Testbench::new(&crate::routed::chip(), Unit::Noc);
    assert_eq!(replay_bench(&bench, str::to_owned), "PASS\n");
}

#[test]
fn a_missing_reset_shows_as_x() {
    let log = replay_unit(Unit::AutoU, |text| text.replace("if (reset)", "if (1'b0)"));
    assert!(log.contains("cycle 0: out_valid is x"), "{log}");
    // In two states either bank may come first, and no result is wrong.
    let log = replay_unit(Unit::AutoU, |text| {
        text.replace("if (reset) write_bank_q", "if (1'b0) write_bank_q")
    });
    assert!(log.contains("out_data is xxxx"), "{log}");
}

fn replay_chip(config: &Config, run: impl FnOnce(&mut Board)) {
    let run = |design: &Design| run(&mut Board::new(config, design, TIMED, seed(), None).unwrap());
    assert_eq!(replay(crate::design(config), usize::MAX, run, str::to_owned), "PASS\n");
}

fn replay_a_program(config: &Config) {
    replay_chip(config, |board| _ = programs::agree(config, board, seed(), 30));
}

fn replay_a_retrieval(config: &Config) {
    let options = Options::default();
    replay_chip(config, |board| _ = retrieval::retrieve(config, board, 1500, &[14], options));
}

#[test]
#[ignore = "scripts/test.sh wide"]
pub(super) fn wide_no_x_leaves_the_chip_in_a_random_program() {
    replay_a_program(&config("tiny", &[PLAIN]));
}

#[test]
#[ignore = "scripts/test.sh wide"]
pub(super) fn wide_no_x_leaves_leans_chip_in_a_random_program() {
    replay_a_program(&lean());
}

/// Its stages have no reset, so they give X until what follows one has passed through them.
#[test]
#[ignore = "scripts/test.sh wide"]
pub(super) fn wide_no_x_leaves_the_chip_with_stages_in_a_random_program() {
    replay_a_program(&crate::routed::chip());
}

#[test]
#[ignore = "Icarus takes minutes; see docs/verification.md"]
fn no_x_leaves_the_chip_in_a_retrieval() {
    replay_a_retrieval(&config("tiny", &[PLAIN, "pir.d0=4"]));
}

#[test]
#[ignore = "Icarus takes minutes; see docs/verification.md"]
fn no_x_leaves_the_chip_in_a_retrieval_on_lean() {
    replay_a_retrieval(&lean().changed(&["pir.d0=4"]).unwrap());
}

#[test]
#[ignore = "Icarus takes minutes; see docs/verification.md"]
fn no_x_leaves_the_chip_in_a_retrieval_with_stages() {
    replay_a_retrieval(&crate::routed::chip().changed(&["pir.d0=4"]).unwrap());
}
