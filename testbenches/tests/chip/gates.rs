//! A gated unit's clock, pulse by pulse. One pulse too many shows at none of the unit's ports.

use gen_rtl::Unit;
use ive_hdl::{Port, PortDirection};
use ive_testbenches::Testbench;
use ive_testbenches::harness::{BuildOptions, Design, Model, Simulation};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::{EIGHT_LANES, config, rerun, routed, seed};

/// The module that stops the clock in `unit`, and for how many cycles it lets it run after work.
fn sleep_of(unit: &Design) -> (Design, u32) {
    let cycles = |file: &String| file.strip_prefix("ive_sleep_")?.strip_suffix(".v")?.parse().ok();
    let cycles: u32 = unit.sources.keys().find_map(cycles).expect("the unit is gated");
    let port = |name: &str, direction| Port { name: name.to_owned(), direction, bits: 1 };
    let inputs = ["clock", "reset", "active"].map(|name| port(name, PortDirection::Input));
    let mut design = Design {
        top: format!("ive_sleep_{cycles}"),
        ports: [&inputs[..], &[port("gated", PortDirection::Output)]].concat(),
        ..unit.clone()
    };
    design.sources.retain(|file, _| ["sleep", "cooldown", "gate"].iter().any(|s| file.contains(s)));
    (design, cycles)
}

pub(crate) fn check(unit: &Design) {
    let (design, cycles) = sleep_of(unit);
    let model = Model::build(&design, &BuildOptions::default()).unwrap();
    let mut sleep = Simulation::power_on(&model, seed());
    let [clock, reset, active] = ["clock", "reset", "active"].map(|n| sleep.input(n).unwrap());
    let gated = sleep.output("gated").unwrap();
    let (mut random, mut pulses_left) = (ChaCha8Rng::seed_from_u64(seed()), 0u32);
    for cycle in 0..400 * cycles {
        let resets = cycle == 0 || random.random_ratio(1, 8 * cycles);
        let works = random.random_ratio(1, 2 * cycles);
        sleep.set(reset, resets.into());
        sleep.set(active, works.into());
        sleep.tick();
        let pulse = u128::from(resets || works || pulses_left > 0);
        assert_eq!(sleep.get(gated), pulse, "cycle {cycle}; {}", rerun("gates"));
        // An input that changes while the clock is high neither cuts a pulse short nor starts one.
        sleep.set(reset, 0);
        sleep.set(active, (!works).into());
        sleep.settle();
        assert_eq!(sleep.get(gated), pulse, "late in cycle {cycle}; {}", rerun("gates"));
        sleep.set(clock, 0);
        sleep.settle();
        assert_eq!(sleep.get(gated), 0, "after cycle {cycle}; {}", rerun("gates"));
        pulses_left = match (resets, works) {
            (true, _) => 0,
            (_, true) => cycles,
            _ => pulses_left.saturating_sub(1),
        };
    }
}

#[test]
fn each_units_clock_runs_for_work_and_stops_on_time() {
    for unit in Unit::streams() {
        check(&Testbench::new(&config("lean", EIGHT_LANES), unit).design);
    }
    check(&Testbench::new(&routed::chip(), Unit::Noc).design);
}
