//! Units built for other primes, against direct evaluation and against FIPS 204's own algorithm.

use gen_rtl::{Primes, Unit};
use ive_config::pow_mod;
use ive_testbenches::harness::{BuildOptions, Model, Simulation};
use ive_testbenches::{Plan, Scenario, Testbench};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::config;

const ML_DSA: u64 = 8_380_417;
const ZETA: u64 = 1753;
const PLAIN: &str = "chip.multiplier=plain";
const UNITS: [Unit; 3] = [Unit::SysNttu, Unit::Ewu, Unit::AutoU];

/// Runs a unit through every scenario that needs no retrieval.
fn check(unit: Unit, settings: &[&str], moduli: &[u64], roots: &[u64]) -> Testbench {
    let config = config("tiny", settings);
    let primes = Primes::with_roots(config.degree(), moduli, roots).unwrap();
    let list = |numbers: &[u32]| numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
    let command = format!(
        "to reproduce: cargo run -p ive-testbenches -- unit {unit} --config tiny --set {} \
         --primes {} --roots {}",
        settings.join(" --set "),
        list(primes.moduli()),
        list(primes.roots())
    );
    let testbench = Testbench::for_primes(&config, unit, &primes).unwrap();
    let plan = Plan::new(1, &[Scenario::Boundary, Scenario::Random, Scenario::Reset]);
    let report = testbench.run(&plan).unwrap_or_else(|error| panic!("{error}\n{command}"));
    assert!(report.mismatches == 0 && report.beats > 0, "{report}\n{command}");
    testbench
}

/// The beats that a 16-lane sysNTTU gives for one polynomial.
fn transform(model: &Model, inverse: bool, beats: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let mut unit = Simulation::power_on(model, 1);
    let set = |unit: &mut Simulation, name: &str, value: bool| {
        unit.set(unit.input(name).unwrap(), value.into());
    };
    for name in ["gemm_in_valid", "ntt_in_valid", "ntt_in_scale"] {
        set(&mut unit, name, false);
    }
    // With one prime, the select may be anything.
    unit.set(unit.input("ntt_in_prime").unwrap(), 3);
    set(&mut unit, "ntt_in_inverse", inverse);
    set(&mut unit, "reset", true);
    unit.tick();
    set(&mut unit, "reset", false);
    let [valid, data] = ["ntt_out_valid", "ntt_out_data"].map(|name| unit.output(name).unwrap());
    let mut results = Vec::new();
    for cycle in 0..100 {
        set(&mut unit, "ntt_in_valid", cycle < beats.len());
        unit.set_lanes(unit.input("ntt_in_data").unwrap(), 28, &beats[cycle % beats.len()]);
        unit.tick();
        results.extend((unit.get(valid) == 1).then(|| unit.lanes(data, 28)));
    }
    results
}

fn reversed(index: usize, bits: u32) -> usize {
    index.reverse_bits() >> (usize::BITS - bits)
}

/// The transform as FIPS 204 orders it: in place, by eight layers of butterflies whose factors are
/// the powers of ζ in bit-reversed order.
fn fips_204(mut words: Vec<u32>) -> Vec<u32> {
    for layer in 0..8 {
        for (index, block) in words.chunks_mut(256 >> layer).enumerate() {
            let factor =
                pow_mod(ZETA as u32, reversed((1 << layer) + index, 8) as u64, ML_DSA as u32);
            let (low, high) = block.split_at_mut(128 >> layer);
            for (x, y) in low.iter_mut().zip(high) {
                let (sum, product) = (u64::from(*x), u64::from(*y) * u64::from(factor) % ML_DSA);
                (*x, *y) =
                    (((sum + product) % ML_DSA) as u32, ((sum + ML_DSA - product) % ML_DSA) as u32);
            }
        }
    }
    words
}

/// The manual's mapping: the standard's output 16h + l is in beat rev4(h), lane rev4(l).
#[test]
fn ml_dsas_transform_is_fips_204s_with_the_bits_of_the_index_reversed() {
    let testbench = check(Unit::SysNttu, &["chip.lanes=16", PLAIN], &[ML_DSA], &[ZETA]);
    let model = Model::build(&testbench.design, &BuildOptions::default()).unwrap();
    let mut random = ChaCha8Rng::seed_from_u64(204);
    let coefficients: Vec<u32> = (0..256).map(|_| random.random_range(0..ML_DSA as u32)).collect();
    let standard = fips_204(coefficients.clone());
    let beats = |word: &dyn Fn(usize, usize) -> u32| -> Vec<Vec<u32>> {
        (0..16).map(|beat| (0..16).map(|lane| word(beat, lane)).collect()).collect()
    };
    let input = beats(&|beat, lane| coefficients[16 * lane + beat]);
    let output = beats(&|beat, lane| standard[16 * reversed(beat, 4) + reversed(lane, 4)]);
    assert_eq!(transform(&model, false, &input), output);
    assert_eq!(transform(&model, true, &output), input);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_the_published_units() {
    for unit in UNITS {
        check(unit, &["chip.lanes=16"], &[ML_DSA], &[ZETA]);
        check(unit, &["chip.lanes=32"], &[12_289], &[]);
    }
}

/// A random prime in `range` that suits 8 lanes, with a random root.
fn random_prime(range: &std::ops::Range<u64>, random: &mut ChaCha8Rng) -> (u64, u64) {
    loop {
        let q = random.random_range(range.clone()) / 128 * 128 + 1;
        if let Ok(primes) = Primes::with_roots(64, &[q], &[]) {
            let exponent = 2 * random.random_range(0..64) + 1;
            return (q, pow_mod(primes.roots()[0], exponent, q as u32).into());
        }
    }
}

/// The ranges part where operands can no longer be recoded, and where digits are no longer taken.
#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_random_primes_of_every_size_with_every_option() {
    let (small, middle) = (256..1 << 13, 1 << 20..1 << 27);
    let (recoded, unrecoded) = (0xaa0_0000..0xaaa_aa00, 0xaaa_ab00..3 << 26);
    let full = (1 << 28) - (1 << 18)..1 << 28;
    let (winograd, registered) = ("chip.array=winograd", "chip.exchange=registered");
    let cases: [(&[&str], &[&_]); 5] = [
        (&[winograd], &[&small]),
        (&["chip.array=separate", PLAIN], &[&middle, &small]),
        (&[winograd, registered, "chip.clock=gated"], &[&small, &recoded, &middle]),
        (&[winograd], &[&full, &small, &unrecoded, &middle]),
        (&[registered, PLAIN], &[&full]),
    ];
    let mut random = ChaCha8Rng::seed_from_u64(1);
    for (settings, ranges) in cases {
        let (moduli, roots): (Vec<u64>, Vec<u64>) =
            ranges.iter().map(|range| random_prime(range, &mut random)).unzip();
        for unit in UNITS {
            check(unit, settings, &moduli, &roots);
        }
    }
}
