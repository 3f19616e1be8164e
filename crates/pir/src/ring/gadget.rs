//! Gadget decomposition, the paper's Dcp.

use ive_config::{Digits, Gadget, MODULUS};

use super::{Coeff, Poly, Ring};

/// The ℓ digits of a coefficient in \[0, Q), lowest first.
///
/// Unsigned digits lie in \[0, z) and signed digits in \[−z/2, z/2). If the gadget
/// [covers the modulus](Gadget::covers_modulus), Σ d_k·z^k is the coefficient. Otherwise the
/// coefficient is centred on zero, that sum is its nearest multiple of
/// 2^[`dropped_bits`](Gadget::dropped_bits) over that power, and the top digit takes all that the
/// others leave.
pub fn digits(coefficient: u128, gadget: Gadget, range: Digits) -> impl Iterator<Item = i32> {
    let offset: i32 = match range {
        Digits::Signed => 1 << (gadget.base_bits - 1),
        Digits::Unsigned => 0,
    };
    let (mask, rounds): (i32, bool) = ((1 << gadget.base_bits) - 1, !gadget.covers_modulus());
    let mut rest: i128 = coefficient as i128;
    if rounds {
        rest -= MODULUS as i128 * i128::from(coefficient > MODULUS / 2);
        rest = (rest + (1 << gadget.dropped_bits() >> 1)) >> gadget.dropped_bits();
    }
    // The constant Σ offset·z^k has up to 176 bits, so it is added one digit at a time.
    (1..=gadget.length).map(move |count: usize| {
        if rounds && count == gadget.length {
            return rest as i32;
        }
        rest += i128::from(offset);
        let digit: i32 = (rest as i32 & mask) - offset;
        rest >>= gadget.base_bits;
        digit
    })
}

impl Poly<Coeff> {
    /// The ℓ polynomials of this one's [`digits`], lowest first.
    pub fn decompose(&self, gadget: Gadget, range: Digits) -> Vec<Self> {
        let ring: &Ring = self.ring();
        let mut planes: Vec<Vec<i64>> = vec![vec![0; ring.degree()]; gadget.length];
        for (index, coefficient) in self.coefficients().enumerate() {
            for (plane, digit) in planes.iter_mut().zip(digits(coefficient, gadget, range)) {
                plane[index] = i64::from(digit);
            }
        }
        planes.iter().map(|plane: &Vec<i64>| Self::from_signed(ring, plane)).collect()
    }
}
