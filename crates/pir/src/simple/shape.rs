//! The shape of SimplePIR's matrix, and the bits in an entry that its noise allows.

use ive_config::{Config, WORD_BITS};

use super::{DIMENSION, Q};
use crate::he::{DEVIATIONS, SIGMA, log2_tail};
use crate::layout::{Records, Shape};
use crate::sizing::Sizing;
use crate::{Layout, Scheme};

/// An entry's noise is a sum of independent Gaussians, so it passes eight deviations with a
/// probability below 2·e^−32, which is 2^−45.
const REQUIRED_DEVIATIONS: f64 = 8.0;

pub(crate) struct Sizes;

impl Sizing for Sizes {
    fn layout(&self, config: &Config, file: Records) -> Layout {
        Layout::of_parts(Scheme::Simple, config.clone(), file, shape(file))
    }

    fn margin_bits(&self, layout: &Layout) -> f64 {
        margin_bits(layout)
    }

    fn log2_failure(&self, layout: &Layout) -> f64 {
        log2_tail(DEVIATIONS * margin_bits(layout).exp2(), layout.columns())
    }

    /// Its secret has the same length on any chip.
    fn is_secure(&self, _: &Config) -> bool {
        true
    }

    fn message_bytes(&self, layout: &Layout) -> [u64; 2] {
        [layout.rows(), layout.columns()].map(|words: usize| (words * WORD_BITS).div_ceil(8) as u64)
    }

    fn prepared_words(&self, layout: &Layout) -> u128 {
        layout.rows() as u128 * layout.columns() as u128
    }

    fn working_words(&self, layout: &Layout, _: usize, batch: usize) -> f64 {
        (layout.rows() + layout.columns()) as f64 * (batch + DIMENSION) as f64
    }
}

/// A nearly square matrix, whose slots hold whole records.
fn shape(file: Records) -> Shape {
    let records_per_slot: u64 = file.file_bytes.isqrt().div_ceil(file.record_bytes);
    let rows: usize = file.count().div_ceil(records_per_slot) as usize;
    let slot_bits: usize = 8 * (records_per_slot * file.record_bytes) as usize;
    Shape { records_per_slot, planes: 1, columns: slot_bits.div_ceil(entry_bits(rows)), rows }
}

/// How many standard deviations of noise fit in Δ/2, with every entry at its largest magnitude.
fn deviations(rows: usize, bits: usize) -> f64 {
    let plain: f64 = f64::from(1 << bits);
    f64::from(Q.q >> bits) / 2.0 / (SIGMA * plain / 2.0 * (rows as f64).sqrt())
}

/// log2 p: the most bits that decrypt. The largest database has 2^25 rows, which leaves 4.
pub(super) fn entry_bits(rows: usize) -> usize {
    (1..).take_while(|bits: &usize| deviations(rows, *bits) >= REQUIRED_DEVIATIONS).count()
}

fn margin_bits(layout: &Layout) -> f64 {
    (deviations(layout.rows(), entry_bits(layout.rows())) / DEVIATIONS).log2()
}
