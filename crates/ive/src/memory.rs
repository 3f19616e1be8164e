//! Refusing a round trip that cannot fit in memory, before the system has to kill it.

use ive_cli::Failure;
use ive_config::{PRIME_COUNT, Pir};
use ive_golden::Layout;

const GB: f64 = (1u64 << 30) as f64;

/// Compares what any server must hold with the machine's memory, where the system tells it.
pub(crate) fn check(layout: &Layout, batch: usize) -> Result<(), Failure> {
    let Pir { expand, rgsw, .. } = *layout.config().pir();
    let request: usize = layout.levels() * expand.length + 2 * rgsw.length + 1;
    let polys: f64 = layout.slots() as f64 * layout.planes() as f64
        + batch as f64 * 2.0 * (request + layout.planes()) as f64;
    let poly_bytes: usize = PRIME_COUNT * layout.config().degree() * size_of::<u32>();
    let needed: f64 = layout.file_bytes() as f64 + polys * poly_bytes as f64;
    match installed_bytes() {
        Some(installed) if needed > installed => Err(Failure::usage(format!(
            "the prepared database and the clients' keys need {:.1} GB of memory, and this machine \
             has {:.1} GB; use a smaller file, fewer indices, or records that fill {}-byte \
             polynomials",
            needed / GB,
            installed / GB,
            layout.poly_bytes(),
        ))),
        _ => Ok(()),
    }
}

fn installed_bytes() -> Option<f64> {
    let table: String = std::fs::read_to_string("/proc/meminfo").ok()?;
    let field = |name: &str| -> Option<f64> {
        let value: &str = table.lines().find_map(|line: &str| line.strip_prefix(name))?;
        value.split_whitespace().next()?.parse().ok()
    };
    Some(1024.0 * (field("MemTotal:")? + field("SwapTotal:")?))
}
