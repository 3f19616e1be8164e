//! From a file to the main scheme's polynomials.

use std::ops::Range;

use ive_config::{Digits, Pir};
use rayon::prelude::*;

use crate::layout::part;
use crate::polys::whiten;
use crate::{Database, Error, Layout, Ntt, Poly, Ring, Scheme};

impl Database {
    /// Prepares `file`, which must have the layout's length.
    pub fn new(layout: &Layout, file: &[u8]) -> Result<Self, Error> {
        layout.require(Scheme::Onion)?;
        Error::check_shape("bytes in the database", layout.file_bytes(), file.len())?;
        let ring: &Ring = Ring::of(layout.config());
        let prepare = |index: usize| -> Poly<Ntt> {
            let (slot, plane): (usize, usize) = (index / layout.planes(), index % layout.planes());
            let range: Range<u64> = layout.plane_range(slot, plane);
            let mut bytes: Vec<u8> = part(file, range.clone()).to_vec();
            whiten(layout, range.start, &mut bytes);
            let mut poly: Poly<Ntt> =
                Poly::from_signed(ring, &coefficients(layout, &bytes)).into_ntt();
            (0..layout.config().pir().primes().start).for_each(|p| poly.limb_mut(p).fill(0));
            poly
        };
        let count: usize = layout.slots() as usize * layout.planes();
        Ok(Self::from_polys(layout, 0, (0..count).into_par_iter().map(prepare).collect()))
    }
}

/// Reads N little-endian coefficients, in two's complement when digits are signed.
pub fn coefficients(layout: &Layout, bytes: &[u8]) -> Vec<i64> {
    let Pir { plain_bits, digits, .. } = *layout.config().pir();
    let mut coefficients: Vec<i64> = vec![0; layout.config().degree()];
    for (coefficient, chunk) in coefficients.iter_mut().zip(bytes.chunks(plain_bits / 8)) {
        let value: i64 = chunk.iter().rev().fold(0, |sum, &byte| sum << 8 | i64::from(byte));
        *coefficient = match digits {
            Digits::Signed => value - (value >> (plain_bits - 1) << plain_bits),
            Digits::Unsigned => value,
        };
    }
    coefficients
}
