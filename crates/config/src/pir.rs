//! The protocol's parameters.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{Digits, Gadget, PRIME_COUNT};

/// The `[pir]` table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Pir {
    /// D0, the count of the database's rows. With 0, it is chosen for each database.
    pub d0: usize,
    /// The bits of data in one coefficient: log2 of the plaintext modulus P.
    pub plain_bits: usize,
    /// The range of gadget digits and of database coefficients.
    pub digits: Digits,
    /// Gadget of the expansion keys, with which ExpandQuery unpacks a query.
    pub expand: Gadget,
    /// Gadget of the RGSW ciphertexts: the encrypted bits with which ColTor picks a column. If it is
    /// exact, the [conversion key](Self::conversion) has it too.
    pub rgsw: Gadget,
    /// Gadget of the last `late_levels` expansion keys, whose noise grows the least.
    #[serde(default = "Pir::default_late")]
    pub late: Gadget,
    /// The levels of ExpandQuery that use `late`.
    #[serde(default)]
    pub late_levels: usize,
    /// The primes that ciphertexts keep after ExpandQuery: all 4, or 3 by a modulus switch.
    #[serde(default = "Pir::default_limbs")]
    pub limbs: usize,
    /// The seed of a public random stream that is XORed onto the database to even out its noise, or 0
    /// for none.
    #[serde(default)]
    pub whitening: usize,
}

impl Pir {
    pub(crate) fn default_late() -> Gadget {
        Gadget::COARSEST
    }

    pub(crate) fn default_limbs() -> usize {
        PRIME_COUNT
    }

    /// The gadget of the key for `level`, from 0, of an expansion tree of `levels`.
    pub fn gadget_at(&self, level: usize, levels: usize) -> Gadget {
        if (levels.saturating_sub(self.late_levels)..levels).contains(&level) {
            self.late
        } else {
            self.expand
        }
    }

    /// The ciphertexts in the first `keys` keys of an expansion tree of `levels`.
    pub fn key_rows(&self, keys: usize, levels: usize) -> usize {
        (0..keys).map(|level: usize| self.gadget_at(level, levels).length).sum()
    }

    /// The gadget of the conversion key, which turns the query's column bits into RGSW ciphertexts.
    /// It is always exact, since anything rounded away would be multiplied by the secret key.
    pub fn conversion(&self) -> Gadget {
        if self.rgsw.covers_modulus() { self.rgsw } else { Gadget::COARSEST }
    }

    /// The primes of the database, and of every ciphertext after ExpandQuery.
    pub fn primes(&self) -> Range<usize> {
        PRIME_COUNT.saturating_sub(self.limbs)..PRIME_COUNT
    }

    /// Whether ExpandQuery ends with a modulus switch.
    pub fn switches(&self) -> bool {
        self.limbs < PRIME_COUNT
    }

    /// Whether it needs a chip of [variable](crate::LimbCount) limbs.
    pub fn needs_variable_limbs(&self) -> bool {
        self.switches() || [self.expand, self.rgsw, self.late].iter().any(|g| !g.covers_modulus())
    }
}
