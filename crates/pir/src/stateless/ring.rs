//! Arithmetic modulo q, and the public masks.
//!
//! A [`Poly`] has four limbs, and q divides their product. So the two others are simply never read.

use ive_config::{PRIMES as ALL, pow_mod};

use super::PRIMES;
use crate::he::{Masks, Seed};
use crate::ring::{MODULI, Modulus};
use crate::{Coeff, Ntt, Poly, Ring};

const LOW: Modulus = MODULI[PRIMES.start];
const HIGH: Modulus = MODULI[PRIMES.start + 1];

pub(super) const Q: i64 = LOW.q as i64 * HIGH.q as i64;

/// The inverse of the lower prime modulo the higher.
const INVERSE: u32 = {
    let (mut power, mut square, mut exponent) = (1, LOW.q as u64, HIGH.q - 2);
    while exponent > 0 {
        power = if exponent % 2 == 1 { power * square % HIGH.q as u64 } else { power };
        (square, exponent) = (square * square % HIGH.q as u64, exponent / 2);
    }
    power as u32
};

/// Every mask comes from this seed, which is the same for all databases, so no server chooses one.
const SEED: &[u8; 23] = b"ive stateless masks v1 ";

/// The number in (−q/2, q/2) that has these residues.
#[inline]
pub fn centred([low, high]: [u32; 2]) -> i64 {
    let value: i64 =
        i64::from(low) + i64::from(LOW.q) * i64::from(HIGH.mul(HIGH.sub(high, low), INVERSE));
    value - Q * i64::from(value > Q / 2)
}

/// A polynomial's coefficients, centred.
pub(super) fn coefficients(poly: &Poly<Coeff>) -> impl Iterator<Item = i64> {
    let [low, high]: [&[u32]; 2] = [0, 1].map(|limb: usize| poly.limb(PRIMES.start + limb));
    low.iter().zip(high).map(|(low, high)| centred([*low, *high]))
}

/// `value`·2^`bits`/q, rounded, modulo 2^`bits`.
pub(super) fn scaled(value: i64, bits: usize) -> u32 {
    let (value, q): (u128, u128) = (value.rem_euclid(Q) as u128, Q as u128);
    ((((value << bits) + q / 2) / q) % (1 << bits)) as u32
}

/// The exponent of τ applied `times` times.
pub fn tau(degree: usize, times: usize) -> usize {
    pow_mod(5, times as u64, 2 * degree as u32) as usize
}

/// The mask a of a block of rows.
pub fn block_mask(ring: &Ring, block: usize) -> Poly<Ntt> {
    mask(ring, b'a', block)
}

/// The mask w of a digit's key.
pub fn key_mask(ring: &Ring, digit: usize) -> Poly<Ntt> {
    mask(ring, b'w', digit)
}

/// The stream's key is the seed, a letter and a number. Stored databases depend on it.
fn mask(ring: &Ring, letter: u8, number: usize) -> Poly<Ntt> {
    let key: Vec<u8> = [&SEED[..], &[letter], &(number as u64).to_le_bytes()].concat();
    let mut masks: Masks = Masks::new(Seed::try_from(key).expect("it has 32 bytes"));
    Poly::from_fn(
        ring,
        |prime: usize, _| if PRIMES.contains(&prime) { masks.word(prime) } else { 0 },
    )
}

const _: () = assert!(PRIMES.end == ALL.len() && PRIMES.end - PRIMES.start == 2);
