//! The basis of primes, the widths of words, and the constants that software and hardware must
//! agree on.
//!
//! A *limb* is a polynomial's residues modulo one prime. A *long* polynomial has a limb for every
//! prime. A *short* one is a multiple of the first prime, so its first limb is zero and is left out.

use std::ops::Range;

/// How many primes make up the ciphertext modulus.
pub const PRIME_COUNT: usize = 4;

/// Bits in an index into [`PRIMES`].
pub const PRIME_BITS: usize = PRIME_COUNT.ilog2() as usize;

/// The primes of a short polynomial: all but the smallest.
pub const SHORT_PRIMES: Range<usize> = 1..PRIME_COUNT;

/// The limbs of a short polynomial.
pub const SHORT_LIMBS: usize = SHORT_PRIMES.end - SHORT_PRIMES.start;

/// Bits in one residue.
pub const WORD_BITS: usize = 28;

/// log2 of the Montgomery radix R. Two 15-bit words, since every prime is 1 modulo 2^15.
pub const MONTGOMERY_BITS: usize = 30;

/// The `k` of each prime 2^27 + 2^k + 1.
pub const PRIME_SHIFTS: [usize; PRIME_COUNT] = [15, 17, 21, 22];

/// The primes, in the order of the hardware's two-bit prime select.
pub const PRIMES: [u32; PRIME_COUNT] = [prime(0), prime(1), prime(2), prime(3)];

/// The ciphertext modulus Q, the product of [`PRIMES`].
pub const MODULUS: u128 =
    PRIMES[0] as u128 * PRIMES[1] as u128 * PRIMES[2] as u128 * PRIMES[3] as u128;

/// The least word that stands for a negative number, as the sysNTTU reads one.
const NEGATIVE: u32 = 3 << (WORD_BITS - 2);

const _: () = {
    assert!(PRIME_COUNT == 1 << PRIME_BITS, "a row's address is its register, prime and beat");
    let mut index: usize = 0;
    while index < PRIME_COUNT {
        assert!(2 * PRIME_SHIFTS[index] >= MONTGOMERY_BITS, "q^-1 mod R must be 2 − q");
        assert!(PRIMES[index] < NEGATIVE, "no residue may look like a negative digit");
        assert!(index == 0 || PRIMES[index - 1] < PRIMES[index], "the primes must ascend");
        index += 1;
    }
};

const fn prime(index: usize) -> u32 {
    (1 << (WORD_BITS - 1)) + (1 << PRIME_SHIFTS[index]) + 1
}

/// `value`·R mod `q`.
pub fn to_montgomery(value: u32, q: u32) -> u32 {
    ((u64::from(value) << MONTGOMERY_BITS) % u64::from(q)) as u32
}

/// A residue modulo the first prime q, as the number from −2^26 up that it stands for. That is as
/// near to centred as the sysNTTU's negative words reach.
pub fn centre_first(residue: u32) -> i32 {
    let lowered: i32 = residue as i32 - PRIMES[0] as i32;
    if lowered >= NEGATIVE as i32 - (1 << WORD_BITS) { lowered } else { residue as i32 }
}

/// `base` to the power `exponent`, modulo `q`.
pub fn pow_mod(base: u32, exponent: u64, q: u32) -> u32 {
    let times = |a: u32, b: u32| -> u32 { (u64::from(a) * u64::from(b) % u64::from(q)) as u32 };
    (0..u64::BITS - exponent.leading_zeros()).rev().fold(1, |power: u32, bit: u32| {
        let square: u32 = times(power, power);
        if exponent >> bit & 1 == 1 { times(square, base) } else { square }
    })
}

/// The root ψ of order 2·`degree` modulo `q` that defines the NTT: X\[k\] = a(ψ^(2k+1)).
///
/// It is a power of the smallest quadratic non-residue. Data in NTT form depends on this choice.
///
/// # Panics
/// If 2·`degree` does not divide `q` − 1.
pub fn root_of_unity(q: u32, degree: usize) -> u32 {
    let (group, order): (u64, u64) = (u64::from(q - 1), 2 * degree as u64);
    assert!(group.is_multiple_of(order), "{q} has no root of order {order}");
    let non_residue: u32 = (2..q)
        .find(|&g: &u32| pow_mod(g, group / 2, q) == q - 1)
        .expect("half of the residues of an odd prime are not squares");
    pow_mod(non_residue, group / order, q)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_primes_are_prime() {
        assert_eq!(PRIMES, [134_250_497, 134_348_801, 136_314_881, 138_412_033]);
        for q in PRIMES {
            assert!((2..=q.isqrt()).all(|d| q % d != 0));
        }
    }

    #[test]
    fn the_first_primes_residues_are_nearly_centred() {
        let (q, turn) = (PRIMES[0], PRIMES[0] - (1 << 26));
        let centred = [0, turn - 1, turn, q - 1].map(centre_first);
        assert_eq!(centred, [0, (1 << 26) + (1 << 15), -(1 << 26), -1]);
    }

    #[test]
    fn roots_are_primitive() {
        for q in PRIMES {
            for degree in [64, 256, 1024, 4096] {
                assert_eq!(pow_mod(root_of_unity(q, degree), degree as u64, q), q - 1);
            }
        }
    }
}
