//! Sustained rates, counted at the ports with no bench in between.

use gen_rtl::Unit;
use ive_config::{Gadget, PRIME_COUNT};
use ive_testbenches::Testbench;
use ive_testbenches::harness::{BuildOptions, Model, Simulation};

use crate::config;

/// A multiple of every digit count, and longer than any pipeline.
const WINDOW: u64 = 840;

/// The beats that `valid` marks in a window, once the pipeline has filled from constant `inputs`.
fn beats(model: &Model, inputs: &[(&str, usize)], valid: &str) -> u64 {
    let mut sim = Simulation::power_on(model, 1);
    let (reset, valid) = (sim.input("reset").unwrap(), sim.output(valid).unwrap());
    for &(name, value) in inputs {
        sim.set(sim.input(name).unwrap(), value as u128);
    }
    let mut count = 0;
    for cycle in 0..2 * WINDOW {
        sim.set(reset, (cycle == 0).into());
        sim.tick();
        count += u64::from(cycle >= WINDOW && sim.get(valid) == 1);
    }
    count
}

#[test]
fn the_icrtu_never_starves_two_sysnttus() {
    let [sysnttu, icrtu] = [Unit::SysNttu, Unit::ICrtu].map(|unit| {
        let design = Testbench::new(&config("paper", &[]), unit).design;
        Model::build(&design, &BuildOptions::default()).unwrap()
    });
    let transformed =
        beats(&sysnttu, &[("ntt_in_valid", 1), ("gemm_in_valid", 0)], "ntt_out_valid");
    assert_eq!(transformed, WINDOW);
    for length in Gadget::LENGTHS {
        let inputs = [("in_valid", 1), ("in_base_bits", 22), ("in_length", length)];
        let digits = beats(&icrtu, &inputs, "out_valid");
        assert_eq!(digits, WINDOW, "length {length}");
        // Each digit is transformed once for each prime.
        assert!(digits * PRIME_COUNT as u64 >= 2 * transformed);
    }
}
