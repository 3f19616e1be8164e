//! Every unit, at every size, in every scenario.

use std::sync::OnceLock;

use gen_rtl::Unit;
use ive_testbenches::{Extent, Plan, Report, Retrieval, Scenario, Testbench};

use crate::config;

const SEED: u64 = 1;
const WINOGRAD: &str = "chip.array=winograd";
const PLAIN: &str = "chip.multiplier=plain";

/// One run, as `cosim unit` makes it.
struct Run<'a> {
    unit: Unit,
    preset: &'a str,
    settings: &'a [&'a str],
    seed: u64,
    scenarios: &'a [Scenario<'a>],
    extent: Extent,
}

impl<'a> Run<'a> {
    fn new(unit: Unit, preset: &'a str, scenarios: &'a [Scenario<'a>]) -> Self {
        Self { unit, preset, settings: &[], seed: SEED, scenarios, extent: Extent::Sample }
    }

    fn pass(&self) -> Report {
        self.pass_on(&Testbench::new(&config(self.preset, self.settings), self.unit))
    }

    fn pass_on(&self, testbench: &Testbench) -> Report {
        let report = testbench.run(&Plan::new(self.seed, self.scenarios));
        let report = report.unwrap_or_else(|error| panic!("{error}\n{}", self.command()));
        assert!(report.mismatches == 0 && report.beats > 0, "{report}\n{}", self.command());
        report
    }

    fn command(&self) -> String {
        let Self { unit, preset, seed, .. } = self;
        let name = |scenario: &Scenario| match scenario {
            Scenario::Boundary => "boundary",
            Scenario::Random => "random",
            Scenario::Reset => "reset",
            _ => "retrieval",
        };
        let scenarios = self.scenarios.iter().map(name).collect::<Vec<_>>().join(",");
        let settings: String = self.settings.iter().map(|text| format!(" --set {text}")).collect();
        let all = if self.extent == Extent::All { " --all-operands" } else { "" };
        format!(
            "to reproduce: cargo run -p ive-testbenches -- unit {unit} --config {preset}{settings} \
             --seed {seed} --scenario {scenarios}{all}"
        )
    }
}

fn retrieve(preset: &str, settings: &[&str], extent: Extent) -> Retrieval {
    Retrieval::from_default_file(&config(preset, settings), SEED, extent).unwrap()
}

fn every_scenario(retrieval: &Retrieval) -> [Scenario<'_>; 4] {
    [Scenario::Boundary, Scenario::Random, Scenario::Reset, Scenario::Retrieval(retrieval)]
}

/// Runs every scenario. With `both_multipliers`, both forms must put out the same in each cycle.
fn check(unit: Unit, preset: &str, extent: Extent, retrieval: &Retrieval, both_multipliers: bool) {
    let scenarios = every_scenario(retrieval);
    let tree = Run { extent, ..Run::new(unit, preset, &scenarios) };
    let report = tree.pass();
    let sources = |settings| Testbench::new(&config(preset, settings), unit).design.sources;
    let multiplies = sources(&[PLAIN]) != sources(&[]);
    assert!(multiplies || !matches!(unit, Unit::SysNttu | Unit::Ewu));
    if both_multipliers && multiplies {
        assert_eq!(Run { settings: &[PLAIN], ..tree }.pass(), report);
    }
}

macro_rules! for_each_unit {
    ($($name:ident: $check:expr;)*) => {$(
        mod $name {
            use super::*;
            for_each_unit!(@tests $check, sysnttu SysNttu, icrtu ICrtu, ewu Ewu, autou AutoU, noc Noc);
        }
    )*};
    (@tests $check:expr, $($test:ident $unit:ident),*) => {$(
        #[test]
        fn $test() {
            $check(Unit::$unit);
        }
    )*};
}

for_each_unit! {
    tiny: |unit| {
        static RETRIEVAL: OnceLock<Retrieval> = OnceLock::new();
        let retrieval = RETRIEVAL.get_or_init(|| retrieve("tiny", &[], Extent::All));
        check(unit, "tiny", Extent::All, retrieval, true);
    };
    small: |unit| {
        static RETRIEVAL: OnceLock<Retrieval> = OnceLock::new();
        let retrieval = RETRIEVAL.get_or_init(|| retrieve("small", &[], Extent::All));
        check(unit, "small", Extent::All, retrieval, false);
    };
    paper: |unit| {
        static RETRIEVAL: OnceLock<Retrieval> = OnceLock::new();
        let retrieval = RETRIEVAL.get_or_init(|| retrieve("paper", &[], Extent::Sample));
        check(unit, "paper", Extent::Sample, retrieval, true);
    };
    unsigned_digits: |unit| {
        let settings = &["pir.digits=unsigned"];
        let retrieval = retrieve("tiny", settings, Extent::Sample);
        Run { settings, ..Run::new(unit, "tiny", &[Scenario::Retrieval(&retrieval)]) }.pass();
    };
    // A register that lacks its reset powers on in a harmless state half of the time.
    many_power_on_states: |unit| {
        let testbench = Testbench::new(&config("tiny", &[]), unit);
        for seed in 2..18 {
            Run { seed, ..Run::new(unit, "tiny", &[Scenario::Random]) }.pass_on(&testbench);
        }
    };
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_every_unit_at_thirty_two_lanes() {
    let scenarios = [Scenario::Boundary, Scenario::Random, Scenario::Reset];
    for unit in Unit::streams() {
        Run { settings: &["chip.lanes=32"], ..Run::new(unit, "small", &scenarios) }.pass();
    }
}

fn winograds_array_at(preset: &str, extent: Extent, settings: &[&str]) -> Report {
    let retrieval = retrieve(preset, settings, extent);
    Run { settings, extent, ..Run::new(Unit::SysNttu, preset, &every_scenario(&retrieval)) }.pass()
}

#[test]
fn winograds_array() {
    let run = |settings| winograds_array_at("tiny", Extent::All, settings);
    assert_eq!(run(&[WINOGRAD, PLAIN]), run(&[WINOGRAD]));
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_winograds_array_at_full_size() {
    winograds_array_at("paper", Extent::Sample, &[WINOGRAD]);
}

#[test]
fn registered_exchanges() {
    let settings = &["chip.exchange=registered", "chip.clock=gated", PLAIN];
    for preset in ["tiny", "small"] {
        let retrieval = retrieve(preset, settings, Extent::Sample);
        Run { settings, ..Run::new(Unit::SysNttu, preset, &every_scenario(&retrieval)) }.pass();
    }
}

#[test]
fn the_units_of_lean() {
    let settings = &["chip.lanes=8", "chip.cores=4"];
    let retrieval = retrieve("lean", settings, Extent::All);
    let scenarios = every_scenario(&retrieval);
    for unit in Unit::streams() {
        Run { settings, extent: Extent::All, ..Run::new(unit, "lean", &scenarios) }.pass();
    }
    let retrieval = retrieve("lean", &[], Extent::Sample);
    Run::new(Unit::ICrtu, "lean", &every_scenario(&retrieval)).pass();
}

#[test]
fn the_noc_with_stages() {
    let settings = &["chip.lanes=8", "chip.cores=4"];
    let retrieval = retrieve("lean-routed", settings, Extent::Sample);
    Run { settings, ..Run::new(Unit::Noc, "lean-routed", &every_scenario(&retrieval)) }.pass();
}

/// Winograd's array with registered exchanges, behind a gate.
fn leans_array_at(settings: &[&str]) {
    let retrieval = retrieve("lean", settings, Extent::Sample);
    Run { settings, ..Run::new(Unit::SysNttu, "lean", &every_scenario(&retrieval)) }.pass();
}

#[test]
fn leans_array_at_sixteen_lanes() {
    leans_array_at(&["chip.lanes=16", "chip.cores=4", PLAIN]);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_leans_array_at_thirty_two_lanes_and_at_full_size() {
    leans_array_at(&["chip.lanes=32", "chip.cores=4", PLAIN]);
    leans_array_at(&[]);
}

#[test]
fn the_noc_transposes_for_every_core_count() {
    check_the_noc(&[8]);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_the_noc_does_so_for_every_lane_count() {
    check_the_noc(&[16, 32, 64]);
}

fn check_the_noc(lane_counts: &[usize]) {
    for lanes in lane_counts {
        for cores in (0..=lanes.ilog2()).map(|bits| 1 << bits) {
            let settings = [format!("chip.lanes={lanes}"), format!("chip.cores={cores}")];
            let settings = &settings.each_ref().map(String::as_str);
            let scenarios = [Scenario::Boundary, Scenario::Random, Scenario::Reset];
            Run { settings, ..Run::new(Unit::Noc, "tiny", &scenarios) }.pass();
        }
    }
}
