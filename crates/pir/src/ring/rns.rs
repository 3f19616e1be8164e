//! From residues back to a coefficient modulo Q.

use std::sync::LazyLock;

use ive_config::{MODULUS, PRIME_COUNT};

use super::modulus::{MODULI, Modulus};

/// Q/q and its inverse modulo q, for each prime.
static BASIS: LazyLock<[(u128, u32); PRIME_COUNT]> = LazyLock::new(|| {
    MODULI.map(|m: Modulus| {
        let cofactor: u128 = MODULUS / u128::from(m.q);
        (cofactor, m.invert((cofactor % u128::from(m.q)) as u32))
    })
});

/// The coefficient in \[0, Q) that has these residues.
pub fn icrt(residues: [u32; PRIME_COUNT]) -> u128 {
    let mut sum: u128 = 0;
    for (prime, &(cofactor, inverse)) in BASIS.iter().enumerate() {
        sum += u128::from(MODULI[prime].mul(residues[prime], inverse)) * cofactor;
        sum = sum.min(sum.wrapping_sub(MODULUS));
    }
    sum
}
