//! Gadget decomposition, the paper's Dcp.

use ive_config::{Digits, Gadget};

use super::{Coeff, Poly, Ring};

/// The ℓ digits of a coefficient in \[0, Q), lowest first, with Σ d_k·z^k equal to it.
///
/// Unsigned digits lie in \[0, z) and signed digits in \[−z/2, z/2). The coefficient is not centred
/// first. The gadget must [cover the modulus](Gadget::covers_modulus) for the sum to hold.
pub fn digits(coefficient: u128, gadget: Gadget, range: Digits) -> impl Iterator<Item = i32> {
    let offset: u32 = match range {
        Digits::Signed => 1 << (gadget.base_bits - 1),
        Digits::Unsigned => 0,
    };
    let mask: u32 = (1 << gadget.base_bits) - 1;
    let mut rest: u128 = coefficient;
    // The constant Σ offset·z^k has up to 176 bits, so it is added one digit at a time.
    (0..gadget.length).map(move |_| {
        rest += u128::from(offset);
        let digit: i32 = (rest as u32 & mask) as i32 - offset as i32;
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
