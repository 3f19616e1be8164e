//! The shape of the database, and of the query that selects from it.
//!
//! Slot number t lies in row t mod D0 of column t div D0, through all planes.

use ive_config::{Config, Gadget, PRIME_COUNT, Pir, WORD_BITS};

use super::noise::{check_noise, keeps_its_promise, log2_failure, margin_bits, response_bits};
use crate::layout::{Records, Shape};
use crate::sizing::Sizing;
use crate::{Error, Layout, Scheme, polys};

/// The batch that D0 is chosen for.
const BATCH: f64 = 64.0;

/// The columns that a chip multiplies at once. The last few are padded to a power of two.
const TILE_COLUMNS: usize = 32;

/// The levels of a subtree that stays on chip. Its root passes through memory.
const SUBTREE_LEVELS: usize = 4;

/// A chip pads its rows to a multiple of this.
const ROW_STEP: usize = 16;

/// Below this, empty room in the slots costs the server too little to be worth a larger response.
const LEAST_COMPACTED_BYTES: u64 = 1 << 20;

/// The [`later_options`] of a configuration that uses none of them.
pub const NO_LATER_OPTIONS: [usize; 5] =
    [Gadget::COARSEST.base_bits, Gadget::COARSEST.length, 0, PRIME_COUNT, 0];

/// The parameters that the paper's protocol does not have, and nor do files of version 1.
pub fn later_options(pir: &Pir) -> [usize; NO_LATER_OPTIONS.len()] {
    [pir.late.base_bits, pir.late.length, pir.late_levels, pir.limbs, pir.whitening]
}

/// Whether it uses any of those.
pub fn has_later_options(pir: &Pir) -> bool {
    later_options(pir) != NO_LATER_OPTIONS || pir.needs_variable_limbs()
}

pub(crate) struct Sizes;

impl Sizing for Sizes {
    fn layout(&self, config: &Config, file: Records) -> Layout {
        layout(config, file)
    }

    fn compact(&self, config: &Config, narrow: Layout) -> Layout {
        compact(config, narrow)
    }

    fn margin_bits(&self, layout: &Layout) -> f64 {
        margin_bits(layout, layout.config().pir())
    }

    fn log2_failure(&self, layout: &Layout) -> f64 {
        log2_failure(layout)
    }

    fn check_noise(&self, layout: &Layout) -> Result<(), Error> {
        check_noise(layout)
    }

    /// A query's mask comes from a seed.
    fn message_bytes(&self, layout: &Layout) -> [u64; 2] {
        let widths: [usize; 2] =
            [PRIME_COUNT * WORD_BITS, 2 * layout.planes() * response_bits(layout)];
        widths.map(|bits: usize| (bits * layout.config().degree() / 8) as u64)
    }

    fn prepared_words(&self, layout: &Layout) -> u128 {
        polys::prepared_words(layout)
    }

    fn working_words(&self, layout: &Layout, clients: usize, batch: usize) -> f64 {
        polys::working_words(layout, clients, batch)
    }
}

/// It chooses D0 if the configuration leaves that open.
fn layout(config: &Config, file: Records) -> Layout {
    let with_rows = |config: &Config, rows: usize| -> Layout {
        Layout::of_parts(Scheme::Onion, config.clone(), file, shape(config, file, rows))
    };
    let rows: usize = match config.pir().d0 {
        0 => best_rows(config.degree(), |rows: usize| with_rows(config, rows)),
        rows => return with_rows(config, rows),
    };
    with_rows(&config.changed(&[format!("pir.d0={rows}")]).expect("each choice is valid"), rows)
}

/// `narrow`, or the same file in the fewest planes that its records fill to seven eighths.
fn compact(config: &Config, narrow: Layout) -> Layout {
    let is_filled = |planes: &usize| -> bool {
        let slot_bytes: u64 = (planes * narrow.poly_bytes()) as u64;
        8 * (slot_bytes % narrow.record_bytes()) <= slot_bytes
    };
    let least_planes: usize = (narrow.planes()..).find(is_filled).expect("eight records always do");
    if least_planes == narrow.planes() || narrow.file_bytes() < LEAST_COMPACTED_BYTES {
        return narrow;
    }
    let wide: Layout = layout(config, Records { least_planes, ..narrow.file() });
    let polys = |layout: &Layout| -> u64 { layout.slots() * layout.planes() as u64 };
    if polys(&wide) < polys(&narrow) { wide } else { narrow }
}

/// The fewest planes that hold a record and let one query address it.
fn shape(config: &Config, file: Records, rows: usize) -> Shape {
    let most_bits: usize = ((config.degree() - rows) / config.pir().rgsw.length).min(50);
    let (planes, records_per_slot, slots) = file.in_planes(config, (rows as u64) << most_bits);
    Shape { records_per_slot, planes, columns: slots.div_ceil(rows), rows }
}

/// The D0 that moves the least data, of those whose noise keeps the promised chance of failure.
/// If none does, it is the quietest.
fn best_rows(degree: usize, with_rows: impl Fn(usize) -> Layout) -> usize {
    let choices = [4, 8].into_iter().chain((ROW_STEP..=degree).step_by(ROW_STEP));
    let mut layouts: Vec<(f64, Layout)> =
        choices.map(with_rows).map(|layout: Layout| (traffic(&layout), layout)).collect();
    layouts.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    let layouts = || layouts.iter().map(|(_, layout)| layout);
    let quietest = || layouts().min_by(|a, b| log2_failure(a).total_cmp(&log2_failure(b)));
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

    #[doc(hidden)]
    pub fn gadget_at(&self, level: usize) -> Gadget {
        self.config().pir().gadget_at(level, self.levels())
    }

    /// The rows of all its expansion keys.
    #[doc(hidden)]
    pub fn key_rows(&self) -> usize {
        self.config().pir().key_rows(self.levels(), self.levels())
    }

    /// How many Subs lie between the query and a leaf.
    pub(crate) fn depth(&self, leaf: usize) -> usize {
        let half: usize = 1 << (self.levels() - 1);
        self.levels() - usize::from(leaf % half + half >= self.leaves())
    }
}
