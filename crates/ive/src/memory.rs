//! Refusing work that cannot fit in memory.

use ive_cli::{Failure, gigabytes, memory_bytes};
use ive_config::{PRIME_COUNT, Pir, WORD_BITS};
use ive_golden::{Layout, Scheme, simple};

/// Refuses a batch whose keys do not fit beside this many copies of the prepared database.
pub(crate) fn check(layout: &Layout, databases: usize, batch: usize) -> Result<(), Failure> {
    let (pir, levels): (&Pir, usize) = (layout.config().pir(), layout.levels());
    let words: f64 = if layout.scheme() == Scheme::Simple {
        (layout.rows() + layout.columns()) as f64 * (batch + simple::DIMENSION) as f64
    } else {
        let ciphertexts: usize =
            pir.key_rows(levels, levels) + 2 * pir.conversion().length + layout.planes();
        batch as f64 * ciphertexts as f64 * (2 * PRIME_COUNT * layout.config().degree()) as f64
    };
    let database: f64 = (layout.prepared_words() * WORD_BITS as u128 / 8) as f64;
    let needed: f64 = databases as f64 * database + words * size_of::<u32>() as f64;
    match memory_bytes() {
        Some(available) if needed > available => Err(Failure::usage(format!(
            "the prepared database and the clients' keys need {} of memory, and there are {}; use a \
             smaller file or batch, or `ive prepare` and `ive answer`, which keep the database on disk",
            gigabytes(needed),
            gigabytes(available),
        ))),
        _ => Ok(()),
    }
}
