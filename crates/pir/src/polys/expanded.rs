//! A query, as RowSel and ColTor take it.

use crate::{Ciphertext, Rgsw};

/// A query, unpacked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ExpandedQuery {
    pub(crate) rows: Vec<Ciphertext>,
    pub(crate) column_bits: Vec<Rgsw>,
}

impl ExpandedQuery {
    /// A query for RowSel alone.
    pub(crate) fn of_rows(rows: Vec<Ciphertext>) -> Self {
        Self { rows, column_bits: Vec::new() }
    }

    /// D0 ciphertexts: of 1 for the wanted row, and of 0 for the others.
    pub fn rows(&self) -> &[Ciphertext] {
        &self.rows
    }

    /// The d bits of the wanted column, lowest first.
    pub fn column_bits(&self) -> &[Rgsw] {
        &self.column_bits
    }
}
