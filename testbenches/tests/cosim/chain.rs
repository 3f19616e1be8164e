//! A whole Subs and a whole external product, computed by the verilated units.

use gen_rtl::Unit;
use ive_config::Config;
use ive_pir::{Poly, Randomness, Ring, SecretKey};
use ive_testbenches::{Chain, Testbench};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::config;
use crate::faults::{PLAIN, with_noisy_lane};

/// m(X^r) · X^shift, modulo X^N + 1 and 2^32.
fn moved(message: &[u32], r: usize, shift: usize) -> Vec<u32> {
    let n = message.len();
    let mut result = vec![0; n];
    for (index, &word) in message.iter().enumerate() {
        let exponent = (index * r + shift) % (2 * n);
        result[exponent % n] = if exponent < n { word } else { word.wrapping_neg() };
    }
    result
}

fn subs_then_external_product(config: &Config) {
    let mut randomness = Randomness::insecure_from_seed(1);
    let secret = SecretKey::generate(config, &mut randomness);
    let message: Vec<u32> =
        ChaCha8Rng::seed_from_u64(1).random_iter().take(config.degree()).collect();
    let input = secret.encrypt(&message, &mut randomness);
    let mut chain = Chain::new(|unit| Testbench::new(config, unit), 1).unwrap();

    // A deep level's exponent, which changes the order of the beats as well as of the lanes.
    let r = config.chip().lanes / 4 + 1;
    let evk = secret.evk(r, &mut randomness);
    let substituted = chain.subs(&evk, &input);
    let shift = 37;
    let monomial = Poly::monomial(Ring::of(config), shift as i64).into_ntt();
    let rgsw = secret.rgsw(&monomial, &mut randomness);
    let product = substituted.as_ref().ok().map(|input| chain.external_product(&rgsw, input));

    for report in chain.finish().unwrap() {
        assert!(report.mismatches == 0 && report.beats > 0, "{report}");
    }
    let (substituted, product) = (substituted.unwrap(), product.unwrap().unwrap());
    assert_eq!(substituted, evk.subs(&input));
    assert_eq!(product, rgsw.external_product(&substituted));
    assert!(secret.decrypt(&substituted).message == moved(&message, r, 0));
    assert!(secret.decrypt(&product).message == moved(&message, r, shift));
}

#[test]
fn at_paper_size_the_results_are_the_golden_bits_and_decrypt() {
    let config = config("paper", &[]);
    assert_eq!(config.degree(), 4096);
    subs_then_external_product(&config);
}

#[test]
fn so_are_they_with_the_papers_unsigned_digits() {
    let settings = ["pir.digits=unsigned", "pir.expand.base_bits=22", "pir.expand.length=5"];
    subs_then_external_product(&config("paper", &settings));
}

/// If the bench computed anything itself, a fault in that unit would not reach the result.
#[test]
fn the_result_comes_from_each_unit() {
    let config = config("tiny", PLAIN);
    let mut randomness = Randomness::insecure_from_seed(1);
    let secret = SecretKey::generate(&config, &mut randomness);
    let input = secret.encrypt(&vec![7; config.degree()], &mut randomness);
    let evk = secret.evk(3, &mut randomness);
    for faulty in [None, Some(Unit::AutoU), Some(Unit::SysNttu), Some(Unit::ICrtu), Some(Unit::Ewu)]
    {
        let testbench = |unit| match Some(unit) == faulty {
            true => with_noisy_lane(unit),
            false => Testbench::new(&config, unit),
        };
        let result = Chain::new(testbench, 1).unwrap().subs(&evk, &input).ok();
        assert_eq!(result == Some(evk.subs(&input)), faulty.is_none(), "{faulty:?}");
    }
}
