//! The shape of the database, and of the query that selects from it.
//!
//! Slot number t lies in row t mod D0 of column t div D0, through all planes.

use ive_config::{Config, Gadget};

use super::noise::keeps_its_promise;
use crate::Layout;
use crate::layout::{Records, Shape};

/// The batch that D0 is chosen for.
const BATCH: f64 = 64.0;

/// The columns that a chip multiplies at once. The last few are padded to a power of two.
const TILE_COLUMNS: usize = 32;

/// The levels of a subtree that stays on chip. Its root passes through memory.
const SUBTREE_LEVELS: usize = 4;

/// A chip pads its rows to a multiple of this.
const ROW_STEP: usize = 16;

/// The fewest planes that hold a record and let one query address it.
pub(crate) fn shape(config: &Config, file: Records, rows: usize) -> Shape {
    let most_bits: usize = ((config.degree() - rows) / config.pir().rgsw.length).min(50);
    let (planes, records_per_slot, slots) = file.in_planes(config, (rows as u64) << most_bits);
    Shape { records_per_slot, planes, columns: slots.div_ceil(rows), rows }
}

/// The D0 that moves the least data, of those whose noise keeps the promised chance of failure.
/// If none does, it is the quietest.
pub(crate) fn best_rows(degree: usize, with_rows: impl Fn(usize) -> Layout) -> usize {
    let choices = [4, 8].into_iter().chain((ROW_STEP..=degree).step_by(ROW_STEP));
    let mut layouts: Vec<(f64, Layout)> =
        choices.map(with_rows).map(|layout: Layout| (traffic(&layout), layout)).collect();
    layouts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let layouts = || layouts.iter().map(|(_, layout)| layout);
    let quietest = || layouts().min_by(|a, b| a.log2_failure().total_cmp(&b.log2_failure()));
    layouts().find(|l| keeps_its_promise(l)).or_else(quietest).expect("there are choices").rows()
}

/// About the ciphertexts that one query moves to and from memory. Each key row, leaf and column is
/// written and read once, and a batch shares the database, whose entries are half a ciphertext.
fn traffic(layout: &Layout) -> f64 {
    let (planes, rest) = (layout.planes() as f64, layout.columns() % TILE_COLUMNS);
    let padded: usize = layout.columns() - rest + rest.next_power_of_two() * rest.min(1);
    // A leaf of a column bit passes through memory before its conversion, and as two rows after it.
    let own: usize = layout.key_rows() + layout.rows() + 3 * (layout.leaves() - layout.rows());
    let own: usize = own + (1 << layout.levels() >> SUBTREE_LEVELS);
    2.0 * (own as f64 + planes * layout.columns() as f64)
        + planes * padded as f64 * layout.rows() as f64 / (2.0 * BATCH)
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

    pub(crate) fn gadget_at(&self, level: usize) -> Gadget {
        self.config().pir().gadget_at(level, self.levels())
    }

    /// The rows of all its expansion keys.
    pub(crate) fn key_rows(&self) -> usize {
        self.config().pir().key_rows(self.levels(), self.levels())
    }

    /// How many Subs lie between the query and a leaf.
    pub(crate) fn depth(&self, leaf: usize) -> usize {
        let half: usize = 1 << (self.levels() - 1);
        self.levels() - usize::from(leaf % half + half >= self.leaves())
    }
}
