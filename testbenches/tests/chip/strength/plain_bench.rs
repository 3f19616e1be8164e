//! Faults in a unit, against the Verilog bench that `gen-rtl --bench` writes for it.
//!
//! A fault that the bench lets through goes to the unit's benches in Verilator, which share none of
//! its stimulus or its checks. It is set aside only if they see no difference either.

use std::fs;
use std::process::Command;

use gen_rtl::{Primes, Rtl, Unit};
use ive_config::Config;
use ive_testbenches::harness::Design;
use ive_testbenches::{Plan, Scenario, Testbench};
use rayon::prelude::*;

use super::POWER_ONS;
use super::inject::number;
use super::mutation::Mutation;
use crate::{EIGHT_LANES, PLAIN, config, seed};

/// The faults that change behaviour, of which each bench must catch all.
const FAULTS: usize = 16;

/// A unit, and what it is generated for.
struct Case {
    name: String,
    unit: Unit,
    config: Config,
    primes: Primes,
}

impl Case {
    /// No `primes` means the chip's.
    fn new(name: &str, unit: Unit, config: Config, primes: &[u64]) -> Self {
        let primes = match primes {
            [] => Primes::of_chip(&config),
            _ => Primes::with_roots(config.degree(), primes, &[]).unwrap(),
        };
        Self { name: format!("{unit}{name}"), unit, config, primes }
    }

    /// The paper's units at 8 lanes. The NoC has too few places for faults below 16.
    fn of_paper() -> Vec<Self> {
        let preset = |unit| if unit == Unit::Noc { "small" } else { "tiny" };
        Unit::streams().map(|unit| Self::new("", unit, config(preset(unit), &[]), &[])).collect()
    }

    /// Between them they have every other value of each option, and each kind of prime.
    fn of_options() -> Vec<Self> {
        let lean = config("lean", &[EIGHT_LANES, &[PLAIN]].concat());
        let baseline = config("tiny", &[PLAIN, "chip.array=separate", "chip.reducer=generic"]);
        let mut cases: Vec<Self> =
            Unit::streams().map(|unit| Self::new("-lean", unit, lean.clone(), &[])).collect();
        cases.push(Self::new("-stages", Unit::Noc, crate::routed::chip(), &[]));
        cases.push(Self::new("-baseline", Unit::SysNttu, baseline, &[]));
        for unit in [Unit::SysNttu, Unit::Ewu] {
            let primes = [8_380_417, 12_289, 268_369_921];
            cases.push(Self::new("-primes", unit, config("tiny", &[PLAIN]), &primes));
        }
        cases
    }

    /// In the bare form, where a fault's place does not move with the comments.
    fn rtl(&self) -> (Rtl, Design) {
        let rtl = gen_rtl::generate_bare_for(&self.config, &[self.unit], &self.primes).unwrap();
        let design = Design::from_modules(&rtl.tops[0].module, &rtl.tops[0].ports, &rtl.modules);
        (rtl.with_benches(seed()), design)
    }

    /// Whether the benches in Verilator get the golden model's outputs from `design`, from every
    /// state at power-on.
    fn behaves(&self, design: Design) -> bool {
        let mut testbench = Testbench::for_primes(&self.config, self.unit, &self.primes).unwrap();
        testbench.design = design;
        let scenarios = [Scenario::Random, Scenario::Reset, Scenario::Boundary];
        (1..=POWER_ONS).all(|seed| {
            let own = if seed == 1 { &scenarios } else { &scenarios[..2] };
            testbench.run(&Plan::new(seed, own)).unwrap().mismatches == 0
        })
    }

    /// Draws faults until enough of them change behaviour. Returns those that the bench let through.
    fn inject(&self) -> Vec<String> {
        let (name, (rtl, design)) = (&self.name, self.rtl());
        run_bench(&rtl, &design).unwrap_or_else(|log| panic!("{name} fails with no fault: {log}"));
        let (count, files) = (number("IVE_FAULTS").unwrap_or(FAULTS), design.sources.keys());
        let faults =
            Mutation::draw(&design, &files.cloned().collect(), &|_, _| true, seed(), 3 * count);
        let (mut caught, mut set_aside, mut missed) = (0, 0, Vec::new());
        for fault in faults.iter().filter(|fault| !fault.makes_a_loop(&design)) {
            let faulty = fault.apply(design.clone());
            if run_bench(&rtl, &faulty).is_err() {
                caught += 1;
            } else if self.behaves(faulty) {
                println!("set aside  {name} {fault}");
                set_aside += 1;
            } else {
                missed.push(format!("{name} {fault}"));
            }
            if caught + missed.len() == count {
                break;
            }
        }
        println!("== {name}: {caught} caught, {} missed, {set_aside} set aside", missed.len());
        assert_eq!(caught + missed.len(), count, "{name} has too few places for faults");
        missed
    }
}

/// Runs `rtl`'s bench on `design` in Icarus Verilog. The error is what a failing bench printed.
fn run_bench(rtl: &Rtl, design: &Design) -> Result<(), String> {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in rtl.files().iter().chain(&design.sources) {
        fs::write(folder.path().join(name), text).unwrap();
    }
    // A run that hangs gives no verdict, and so fails the test.
    let command = format!("ulimit -t 300; {}", rtl.bench_commands(folder.path())[0]);
    let output = Command::new("sh").args(["-c", &command]).output().unwrap();
    let log = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    // A fault that does not compile would fail for the wrong reason.
    let verdict = if output.status.success() { "PASS: " } else { "FAIL in cycle" };
    assert!(log.contains(verdict), "{log}");
    if output.status.success() { Ok(()) } else { Err(log) }
}

fn inject(mut cases: Vec<Case>, test: &str) {
    if let Ok(names) = std::env::var("IVE_PARTS") {
        cases.retain(|case| names.split(',').any(|name| name == case.name));
        assert!(!cases.is_empty(), "IVE_PARTS names none of this test's");
    }
    let missed: Vec<String> = cases.par_iter().with_max_len(1).flat_map(Case::inject).collect();
    assert!(
        missed.is_empty(),
        "{missed:#?} got through; rerun with `IVE_SEED={} cargo test -p ive-testbenches --test chip \
         {test} -- --ignored --nocapture`",
        seed()
    );
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_each_bench_catches_every_fault() {
    inject(Case::of_paper(), "each_bench");
}

#[test]
#[ignore = "takes minutes; see docs/verification.md"]
fn the_other_options_benches_catch_every_fault() {
    inject(Case::of_options(), "other_options");
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_a_unit_passes_its_bench_with_any_option() {
    Case::of_options().par_iter().for_each(|case| {
        let (rtl, design) = case.rtl();
        assert_eq!(run_bench(&rtl, &design), Ok(()), "{}", case.name);
    });
}

/// The second opinion would be worth nothing if it passed every fault.
#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_a_fault_that_changes_behaviour_is_not_set_aside() {
    let case = Case::new("", Unit::AutoU, config("tiny", &[]), &[]);
    let (rtl, mut design) = case.rtl();
    let source = design.sources.get_mut("ive_lane_map.v").unwrap();
    *source = source.replace("offset + stride", "offset - stride");
    assert!(run_bench(&rtl, &design).is_err() && !case.behaves(design));
}
