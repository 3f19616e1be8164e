//! Refusing work that cannot fit in memory.

use ive_cli::{Failure, check_memory};
use ive_config::{PRIME_COUNT, Pir};
use ive_golden::{Layout, Scheme, simple};

/// A server holds up to this many expanded queries at once.
const EXPANDED: usize = 8;

/// Refuses a batch from this many `clients` that does not fit beside this many copies of the
/// prepared database.
pub(crate) fn check(
    layout: &Layout,
    databases: usize,
    clients: usize,
    batch: usize,
) -> Result<(), Failure> {
    let (pir, levels): (&Pir, usize) = (layout.config().pir(), layout.levels());
    let words: f64 = if layout.scheme() == Scheme::Simple {
        (layout.rows() + layout.columns()) as f64 * (batch + simple::DIMENSION) as f64
    } else {
        let keys: usize = clients * (pir.key_rows(levels, levels) + 2 * pir.conversion().length);
        let queries: usize =
            batch * (1 + layout.planes()) + (1 + batch.min(EXPANDED)) * layout.rows();
        (keys + queries) as f64 * (2 * PRIME_COUNT * layout.config().degree()) as f64
    };
    let needed: f64 =
        databases as f64 * layout.prepared_bytes() as f64 + words * size_of::<u32>() as f64;
    if databases == 0 {
        return check_memory(
            "the queries and their keys",
            needed,
            "answer fewer at once, or raise the limit",
        );
    }
    check_memory(
        "the prepared database and the clients' keys",
        needed,
        "use a smaller file or batch, or `ive prepare` and `ive answer`, which keep the database on disk",
    )
}
