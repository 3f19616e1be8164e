//! The memory that a scheme on polynomials takes.

use ive_config::{PRIME_COUNT, Pir};

use crate::Layout;

/// Queries that share a pass over the database. It bounds the memory that a large batch takes.
pub const GROUP: usize = 8;

pub(crate) fn prepared_words(layout: &Layout) -> u128 {
    let poly: usize = layout.config().pir().limbs * layout.config().degree();
    [layout.planes(), layout.columns(), layout.rows(), poly].map(|n| n as u128).iter().product()
}

pub(crate) fn working_words(layout: &Layout, clients: usize, batch: usize) -> f64 {
    let pir: &Pir = layout.config().pir();
    let keys: usize = clients * (layout.key_rows() + 2 * pir.conversion().length);
    let queries: usize = batch * (1 + layout.planes()) + (1 + batch.min(GROUP)) * layout.rows();
    (keys + queries) as f64 * (2 * PRIME_COUNT * layout.config().degree()) as f64
}
