//! A file, prepared for RowSel.

use ive_config::{Digits, Pir};
use rayon::prelude::*;

use crate::{Error, Layout, Ntt, Poly, Ring};

/// The polynomials of a file, in NTT form.
pub struct Database {
    layout: Layout,
    /// Slot by slot, then plane by plane. Empty slots are not stored.
    polys: Vec<Poly<Ntt>>,
    zero: Poly<Ntt>,
}

impl Database {
    /// Prepares `file`, which must have the layout's length.
    pub fn new(layout: &Layout, file: &[u8]) -> Result<Self, Error> {
        Error::check_shape("bytes in the database", layout.file_bytes(), file.len())?;
        let prepare = |index: usize| -> Poly<Ntt> {
            let range: std::ops::Range<u64> = layout.slot_range((index / layout.planes()) as u64);
            let slot: &[u8] = &file[range.start as usize..range.end as usize];
            let plane: usize = index % layout.planes();
            encode(layout, slot.chunks(layout.poly_bytes()).nth(plane).unwrap_or_default())
        };
        let count: usize = layout.slots() as usize * layout.planes();
        let polys: Vec<Poly<Ntt>> = (0..count).into_par_iter().map(prepare).collect();
        Ok(Self { layout: layout.clone(), polys, zero: Poly::zero(Ring::of(layout.config())) })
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

/// Reads little-endian coefficients, in two's complement when digits are signed.
fn encode(layout: &Layout, bytes: &[u8]) -> Poly<Ntt> {
    let Pir { plain_bits, digits, .. } = *layout.config().pir();
    let ring: &Ring = Ring::of(layout.config());
    let mut coefficients: Vec<i64> = vec![0; ring.degree()];
    for (coefficient, chunk) in coefficients.iter_mut().zip(bytes.chunks(plain_bits / 8)) {
        let value: i64 = chunk.iter().rev().fold(0, |sum, &byte| sum << 8 | i64::from(byte));
        *coefficient = match digits {
            Digits::Signed => value - (value >> (plain_bits - 1) << plain_bits),
            Digits::Unsigned => value,
        };
    }
    Poly::from_signed(ring, &coefficients).into_ntt()
}
