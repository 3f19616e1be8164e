//! The shape of the database, and of the query that selects from it.
//!
//! Slot number t lies in row t mod D0 of column t div D0, through all planes.

use ive_config::{Config, Pir};

use crate::Layout;
use crate::layout::{Records, Shape};

/// The fewest planes that hold a record and let one query address it.
pub(crate) fn shape(config: &Config, file: Records) -> Shape {
    let Pir { d0, rgsw, .. } = *config.pir();
    let most_bits: usize = ((config.degree() - d0) / rgsw.length).min(50);
    let (planes, records_per_slot, slots) = file.in_planes(config, (d0 as u64) << most_bits);
    Shape { records_per_slot, planes, columns: slots.div_ceil(d0), rows: d0 }
}

impl Layout {
    /// Values packed in a query of the main scheme, D0 + d·ℓ. ExpandQuery takes one Subs fewer.
    pub fn leaves(&self) -> usize {
        self.rows() + self.column_bits() * self.config().pir().rgsw.length
    }

    /// Levels of its expansion tree, each with its own key.
    pub fn levels(&self) -> usize {
        self.leaves().next_power_of_two().ilog2() as usize
    }

    /// How many Subs lie between the query and a leaf.
    pub(crate) fn depth(&self, leaf: usize) -> usize {
        let half: usize = 1 << (self.levels() - 1);
        self.levels() - usize::from(leaf % half + half >= self.leaves())
    }
}
