//! Gadgets: the ways to cut a coefficient into digits.
//!
//! A product with a key multiplies the key's noise too. So the server cuts each 109-bit coefficient
//! into small digits first, and the key has a part for each digit. More digits mean less noise and
//! more work.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::MODULUS;

/// The range of a gadget digit in base z, and of a database coefficient modulo P.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Digits {
    /// Centred on zero, which makes less noise.
    Signed,
    /// From zero up, as in the paper.
    Unsigned,
}

/// A decomposition into `length` digits of base z = 2^`base_bits`.
///
/// One that does not [cover the modulus](Self::covers_modulus) *rounds*: its digits hold only the
/// top of a coefficient.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gadget {
    /// log2 z.
    pub base_bits: usize,
    /// The digit count ℓ.
    pub length: usize,
}

impl Gadget {
    /// The values of `base_bits` that the iCRTU takes.
    pub const BASE_BITS: RangeInclusive<usize> = 14..=22;
    /// The values of `length` that the iCRTU takes.
    pub const LENGTHS: RangeInclusive<usize> = 5..=8;
    /// The values of `length` that it takes on a chip of [variable](crate::LimbCount) limbs.
    pub const ROUNDING_LENGTHS: RangeInclusive<usize> = 2..=8;

    /// The exact gadget with the fewest digits.
    pub const COARSEST: Self =
        Self { base_bits: *Self::BASE_BITS.end(), length: *Self::LENGTHS.start() };

    /// Whether z^ℓ ≥ Q, so that the digits hold a whole coefficient.
    pub fn covers_modulus(self) -> bool {
        self.base_bits * self.length > MODULUS.ilog2() as usize
    }

    /// The low bits that are rounded away.
    pub fn dropped_bits(self) -> usize {
        (MODULUS.ilog2() as usize).saturating_sub(self.base_bits * self.length)
    }

    /// log2 of what digit `k` counts.
    pub fn weight_bits(self, k: usize) -> usize {
        self.dropped_bits() + k * self.base_bits
    }
}
