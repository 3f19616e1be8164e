//! A file, prepared for RowSel.

use std::ops::Range;

use ive_config::{Digits, Pir};
use rayon::prelude::*;

use super::whiten;
use crate::layout::part;
use crate::{Error, Layout, Ntt, Poly, Ring, Scheme};

/// The polynomials of a file, in NTT form. KsPIR's database is one of these too.
///
/// With three limbs, the first meets only zeros, so it is zero here and is not stored elsewhere.
pub struct Database {
    layout: Layout,
    /// Column by column, row by row, then plane by plane. Empty rows at the end are not stored.
    polys: Vec<Poly<Ntt>>,
    zero: Poly<Ntt>,
}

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
        Ok(Self::from_polys(layout, (0..count).into_par_iter().map(prepare).collect()))
    }

    pub(crate) fn from_polys(layout: &Layout, polys: Vec<Poly<Ntt>>) -> Self {
        Self { layout: layout.clone(), polys, zero: Poly::zero(Ring::of(layout.config())) }
    }

    /// Its shape.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// One polynomial, which is zero in an empty slot.
    ///
    /// # Panics
    /// If an index is outside the layout.
    pub fn poly(&self, plane: usize, column: usize, row: usize) -> &Poly<Ntt> {
        assert!(
            plane < self.layout.planes()
                && column < self.layout.columns()
                && row < self.layout.rows(),
            "plane {plane}, column {column}, row {row} is outside the database"
        );
        self.column(plane, column).nth(row).unwrap_or(&self.zero)
    }

    /// The rows of a column that hold data.
    pub(crate) fn column(&self, plane: usize, column: usize) -> impl Iterator<Item = &Poly<Ntt>> {
        let (planes, rows): (usize, usize) = (self.layout.planes(), self.layout.rows());
        self.polys[column * rows * planes + plane..].iter().step_by(planes).take(rows)
    }
}

/// Reads N little-endian coefficients, in two's complement when digits are signed.
pub(crate) fn coefficients(layout: &Layout, bytes: &[u8]) -> Vec<i64> {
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
