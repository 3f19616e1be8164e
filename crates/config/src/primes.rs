//! The four special primes, and the roots of unity that software and hardware must agree on.

/// How many primes make up the ciphertext modulus.
pub const PRIME_COUNT: usize = 4;

/// Bits in one residue.
pub const WORD_BITS: usize = 28;

/// The `k` of each prime 2^27 + 2^k + 1.
pub const PRIME_SHIFTS: [usize; PRIME_COUNT] = [15, 17, 21, 22];

/// The primes, in the order of the hardware's two-bit prime select.
pub const PRIMES: [u32; PRIME_COUNT] = [prime(0), prime(1), prime(2), prime(3)];

/// The ciphertext modulus Q, the product of [`PRIMES`].
pub const MODULUS: u128 =
    PRIMES[0] as u128 * PRIMES[1] as u128 * PRIMES[2] as u128 * PRIMES[3] as u128;

const fn prime(index: usize) -> u32 {
    (1 << (WORD_BITS - 1)) + (1 << PRIME_SHIFTS[index]) + 1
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
    fn roots_are_primitive() {
        for q in PRIMES {
            for degree in [64, 256, 1024, 4096] {
                assert_eq!(pow_mod(root_of_unity(q, degree), degree as u64, q), q - 1);
            }
        }
    }
}
