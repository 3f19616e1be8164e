//! A file, prepared for RowSel.

use crate::{Layout, Ntt, Poly, Ring};

/// The polynomials of a file, in NTT form. KsPIR's database is one of these too.
///
/// With three limbs, the first meets only zeros, so it is zero here and is not stored elsewhere.
pub struct Database {
    layout: Layout,
    /// A server of only some columns holds no others. They read as zeros.
    first_column: usize,
    /// Column by column, row by row, then plane by plane. Empty rows at the end are not stored.
    polys: Vec<Poly<Ntt>>,
    zero: Poly<Ntt>,
}

impl Database {
    #[doc(hidden)]
    pub fn from_polys(layout: &Layout, first_column: usize, polys: Vec<Poly<Ntt>>) -> Self {
        let zero: Poly<Ntt> = Poly::zero(Ring::of(layout.config()));
        Self { layout: layout.clone(), first_column, polys, zero }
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
        let held: Option<usize> = column.checked_sub(self.first_column);
        let polys = held.and_then(|column: usize| self.polys.get(column * rows * planes + plane..));
        polys.unwrap_or_default().iter().step_by(planes).take(rows)
    }
}
