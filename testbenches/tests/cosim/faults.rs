//! The benches can fail: each is shown a unit in a wrapper that spoils it.

use gen_rtl::Unit;
use ive_hdl::PortDirection;
use ive_testbenches::{Extent, Plan, Report, Retrieval, Scenario, Testbench};

use crate::config;

/// The form that builds fastest.
pub(crate) const PLAIN: &[&str] = &["chip.multiplier=plain"];

const NOISY_LANE: usize = 3;

/// The `tiny` unit, in a wrapper where `spoil` gives the expression that drives a port's far side.
/// Expressions may use `cycle`, and for an output, `inner` and its value in the last cycle, `late`.
fn spoiled(unit: Unit, spoil: impl Fn(&str) -> Option<String>) -> Testbench {
    let mut testbench = Testbench::new(&config("tiny", PLAIN), unit);
    let design = &mut testbench.design;
    let (mut ports, mut body, mut connections) = (Vec::new(), String::new(), Vec::new());
    for port in &design.ports {
        let (name, range) = (&port.name, format!("[{}:0]", port.bits - 1));
        if port.direction == PortDirection::Input {
            ports.push(format!("input {range} {name}"));
            connections.push(format!(".{name}({})", spoil(name).unwrap_or(name.clone())));
            continue;
        }
        ports.push(format!("output {range} {name}"));
        connections.push(format!(".{name}({name}_port.inner)"));
        let value = spoil(name).unwrap_or("inner".to_owned());
        body += &format!(
            "if (1) begin : {name}_port wire {range} inner; reg {range} late = 0;\n\
             always @(posedge clock) late <= inner; assign {name} = {value}; end\n"
        );
    }
    let wrapper = format!(
        "module spoiled({});\nreg [27:0] cycle = 0; always @(posedge clock) cycle <= cycle + 1;\n\
         {body}{} unit({});\nendmodule\n",
        ports.join(", "),
        design.top,
        connections.join(", "),
    );
    design.sources.insert("spoiled.v".to_owned(), wrapper);
    design.top = "spoiled".to_owned();
    testbench
}

/// The unit, with the cycle count added bitwise to one lane of each vector that it puts out.
pub(crate) fn with_noisy_lane(unit: Unit) -> Testbench {
    let noise = format!("inner ^ {{cycle, {}'d0}}", 28 * NOISY_LANE);
    spoiled(unit, |name| {
        (name.contains("out_data") || name.contains("out_y")).then(|| noise.clone())
    })
}

fn run(testbench: &Testbench, scenario: Scenario) -> Report {
    testbench.run(&Plan::new(1, &[scenario])).unwrap()
}

#[test]
fn a_wrong_word_is_named_by_unit_cycle_lane_and_values_in_every_scenario() {
    let retrieval = Retrieval::from_default_file(&config("tiny", &[]), 1, Extent::Sample).unwrap();
    for unit in Unit::streams() {
        let testbench = with_noisy_lane(unit);
        for scenario in
            [Scenario::Boundary, Scenario::Random, Scenario::Reset, Scenario::Retrieval(&retrieval)]
        {
            let report = run(&testbench, scenario);
            assert!(report.mismatches >= report.beats && report.beats > 0, "{report}");
            let first = &report.first[0];
            let (cycle, port, expected) = (first.cycle, &first.port, first.expected);
            let actual = u64::from(expected) ^ cycle;
            let message = format!(
                "{unit}, cycle {cycle}, {port} lane {NOISY_LANE}: \
                 expected {expected:#x}, actual {actual:#x}"
            );
            assert!(report.to_string().contains(&message), "{report}");
        }
    }
}

#[test]
fn right_words_one_cycle_late_are_mismatches() {
    let late = spoiled(Unit::Noc, |name| name.starts_with("out_").then(|| "late".to_owned()));
    let report = run(&late, Scenario::Random);
    assert!(report.first.iter().any(|first| first.port == "out_valid"), "{report}");
}

#[test]
fn a_reset_that_works_only_at_power_on_fails_the_reset_scenario() {
    let deaf = spoiled(Unit::Noc, |name| (name == "reset").then(|| "cycle == 0".to_owned()));
    assert_eq!(run(&deaf, Scenario::Random).mismatches, 0);
    assert_ne!(run(&deaf, Scenario::Reset).mismatches, 0);
}

#[test]
fn a_missing_reset_shows_at_power_on() {
    let unreset = spoiled(Unit::AutoU, |name| (name == "reset").then(|| "1'b0".to_owned()));
    assert_ne!(run(&unreset, Scenario::Random).mismatches, 0);
}

#[test]
fn inputs_that_should_not_matter_carry_garbage() {
    let leak = "in_op[1] ? in_c0 : in_c0 | in_k00";
    let leaky = spoiled(Unit::Ewu, |name| (name == "in_c0").then(|| leak.to_owned()));
    assert_ne!(run(&leaky, Scenario::Random).mismatches, 0);
}

#[test]
fn a_unit_that_is_never_ready_fails_and_does_not_hang() {
    let stuck = spoiled(Unit::SysNttu, |name| {
        (name == "gemm_ready").then(|| "cycle < 9 && inner".to_owned())
    });
    assert_eq!(run(&stuck, Scenario::Random).first[0].port, "gemm_ready");
}
