//! Refusing work that cannot fit in memory.

use ive_cli::{Failure, check_memory};
use ive_pir::Layout;

/// Refuses a batch from this many `clients` that does not fit beside this many copies of the
/// prepared database.
pub(crate) fn check(
    layout: &Layout,
    databases: usize,
    clients: usize,
    batch: usize,
) -> Result<(), Failure> {
    let needed: f64 =
        databases as f64 * layout.prepared_bytes() as f64 + layout.working_bytes(clients, batch);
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
