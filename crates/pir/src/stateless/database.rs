//! A file, as the matrix that the server multiplies.

use std::ops::Range;
use std::sync::Arc;

use super::noise::check_packing;
use super::packing::pack;
use super::shape::Matrix;
use crate::layout::part;
use crate::{Error, Layout, Ring, Scheme, bits};

/// Every entry is above −2^25 and below 2^25. With this added it is a residue of both primes.
pub const OFFSET: i32 = 1 << 25;

/// Up to N/2 neighbouring columns.
pub struct Group {
    /// Each has [`Matrix::terms`] entries.
    pub columns: Vec<Vec<i32>>,
    /// The N coefficients of A, scaled from q to 2^32.
    pub mask: Arc<[u32]>,
}

/// The data's matrix, with the packing's rows under it.
pub struct Database {
    layout: Layout,
    /// A server of only some columns holds only their groups.
    first_group: usize,
    groups: Vec<Group>,
}

/// The entries of some bytes, in two's complement, and then zeros for ever.
pub fn entries(bytes: &[u8], entry_bits: usize) -> impl Iterator<Item = i32> {
    bits::unpack(bytes, entry_bits)
        .map(move |field| (field as i32) << (32 - entry_bits) >> (32 - entry_bits))
}

impl Database {
    pub(super) fn new(layout: &Layout, file: &[u8]) -> Result<Self, Error> {
        layout.require(Scheme::Stateless)?;
        Error::check_shape("bytes in the database", layout.file_bytes(), file.len())?;
        let matrix: Matrix = Matrix::of(layout);
        let group = |group: usize| -> Result<Group, Error> {
            let own: Range<usize> = matrix.group(group);
            let mut columns: Vec<Vec<i32>> = vec![Vec::with_capacity(matrix.terms()); own.len()];
            for row in 0..matrix.rows {
                let row = entries(part(file, matrix.cell(layout, group, row)), matrix.entry_bits);
                columns.iter_mut().zip(row).for_each(|(column, entry)| column.push(entry));
            }
            let (packing, mask) = pack(Ring::of(layout.config()), &columns);
            for ((index, column), rows) in own.zip(&mut columns).zip(packing) {
                check_packing(
                    matrix.degree,
                    index,
                    rows.iter().map(|x| i128::from(*x).pow(2) as u128).sum(),
                )?;
                column.extend(rows.into_iter().chain([0]));
            }
            Ok(Group { columns, mask: mask.into() })
        };
        Ok(Self::from_groups(layout, 0, (0..matrix.groups()).map(group).collect::<Result<_, _>>()?))
    }

    #[doc(hidden)]
    pub fn from_groups(layout: &Layout, first_group: usize, groups: Vec<Group>) -> Self {
        Self { layout: layout.clone(), first_group, groups }
    }

    /// Its shape.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// A column's entries: one for each word of a query's limb.
    ///
    /// # Panics
    /// If it does not hold that column.
    pub fn column(&self, column: usize) -> &[i32] {
        let each: usize = Matrix::of(&self.layout).group_columns();
        &self.groups[column / each - self.first_group].columns[column % each]
    }

    /// A group's mask.
    ///
    /// # Panics
    /// If it does not hold that group.
    pub fn mask(&self, group: usize) -> &Arc<[u32]> {
        &self.groups[group - self.first_group].mask
    }
}
