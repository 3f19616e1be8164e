//! The golden model, from arithmetic to files.

mod encryption;
mod files;
mod lean;
mod noise;
mod protocol;
mod ring;
mod schemes;
mod stateless;
mod tuned;
mod updates;

use ive_config::Config;
use proptest::test_runner::{RngSeed, TestRunner};
use rand::{RngCore, SeedableRng};

fn config(preset: &str, settings: &str) -> Config {
    Config::load(preset, &settings.split_whitespace().collect::<Vec<_>>()).unwrap()
}

fn random_file(bytes: usize, seed: u64) -> Vec<u8> {
    let mut file = vec![0; bytes];
    rand_chacha::ChaCha8Rng::seed_from_u64(seed).fill_bytes(&mut file);
    file
}

/// Runs a property from a fixed seed, or from `IVE_SEED`. A failure says how to repeat it.
fn check<S: proptest::strategy::Strategy>(cases: u32, inputs: S, test: impl Fn(S::Value)) {
    let seed =
        std::env::var("IVE_SEED").map_or(0, |text| text.parse().expect("IVE_SEED is a number"));
    let mut runner = TestRunner::new(proptest::test_runner::Config {
        cases,
        rng_seed: RngSeed::Fixed(seed),
        failure_persistence: None,
        max_shrink_iters: 64,
        ..Default::default()
    });
    let result = runner.run(&inputs, |input| {
        test(input);
        Ok(())
    });
    if let Err(error) = result {
        let thread = std::thread::current();
        let name = thread.name().filter(|&name| name != "main").unwrap_or_default();
        panic!(
            "{error}\nrepeat: IVE_SEED={seed} cargo test -p ive-golden --test golden {name} -- --include-ignored"
        );
    }
}
