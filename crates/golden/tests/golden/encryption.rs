//! Homomorphic operations do to ciphertexts what they should do to messages.

use crate::{check, config};
use ive_config::Config;
use ive_golden::{Poly, Randomness, Ring, SecretKey};
use proptest::prelude::*;
use proptest::sample::select;

/// A configuration, a seed and a message.
fn cases() -> impl Strategy<Value = (Config, u64, Vec<u32>)> {
    let gadget = select(vec![(14, 8), (16, 7), (19, 6), (22, 5), (22, 8)]);
    let configs =
        (gadget, select(vec!["signed", "unsigned"])).prop_map(|((bits, length), digits)| {
            let gadget =
                |table| format!("pir.{table}.base_bits={bits} pir.{table}.length={length}");
            config("tiny", &format!("pir.digits={digits} {} {}", gadget("expand"), gadget("rgsw")))
        });
    let word = prop_oneof![any::<u32>(), select(vec![0, 1 << 31, u32::MAX])];
    (configs, any::<u64>(), prop::collection::vec(word, 64))
}

fn keygen(config: &Config, seed: u64) -> (SecretKey, Randomness) {
    let mut randomness = Randomness::insecure_from_seed(seed);
    (SecretKey::generate(config, &mut randomness), randomness)
}

/// Moves coefficient i to X^`exponent(i)`.
fn moved(message: &[u32], exponent: impl Fn(usize) -> usize) -> Vec<u32> {
    let mut out = vec![0; 64];
    for (i, &m) in message.iter().enumerate() {
        out[exponent(i) % 64] = if exponent(i) % 128 < 64 { m } else { m.wrapping_neg() };
    }
    out
}

#[test]
fn only_the_right_key_decrypts() {
    check(16, cases(), |(config, seed, message)| {
        let (key, mut randomness) = keygen(&config, seed);
        let ciphertext = key.encrypt(&message, &mut randomness);
        assert_ne!(ciphertext, key.encrypt(&message, &mut randomness));
        let right = key.decrypt(&ciphertext);
        assert_eq!(right.message, message);
        // The budget is 75.07 bits, and the largest of 64 fresh noises is from 4 to 24.
        assert!((70.4..73.1).contains(&right.noise_margin_bits), "{}", right.noise_margin_bits);
        let wrong = keygen(&config, !seed).0.decrypt(&ciphertext);
        assert!(wrong.message != message && wrong.noise_margin_bits < 1.0);
    });
}

#[test]
fn subs_substitutes() {
    check(64, (cases(), 0..64usize), |((config, seed, message), half_r)| {
        let ((key, mut randomness), r) = (keygen(&config, seed), 2 * half_r + 1);
        let output = key.evk(r, &mut randomness).subs(&key.encrypt(&message, &mut randomness));
        assert_eq!(key.decrypt(&output).message, moved(&message, |i| i * r));
    });
}

#[test]
fn the_external_product_multiplies() {
    check(64, (cases(), 0..128usize), |((config, seed, message), shift)| {
        let ((key, mut randomness), ring) = (keygen(&config, seed), Ring::of(&config));
        let input = key.encrypt(&message, &mut randomness);
        let mut times = |m| key.decrypt(&key.rgsw(&m, &mut randomness).external_product(&input));
        assert_eq!(times(Poly::zero(ring)).message, [0; 64]);
        let monomial = Poly::monomial(ring, shift as i64).into_ntt();
        assert_eq!(times(monomial).message, moved(&message, |i| i + shift));
    });
}
