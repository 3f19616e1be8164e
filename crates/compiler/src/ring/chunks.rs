//! The width of a chunk, where the HBM has no room for the database and all its results.
//!
//! A chunk's results push as many bytes of the database out of the HBM, to be read from the slower
//! LPDDR. But each further chunk reads the expanded queries again.

use ive_config::{Config, Memory};

use super::map::{Chunk, Map};
use super::plan::Plan;
use crate::pages::core_capacity;
use crate::plan::Planner;
use crate::{Error, LpddrPages};

/// Of `first`, and the plans for a system's `columns` in 1, 2, 4 or more chunks, the one that fits and
/// whose RowSel has the least estimated time.
pub(super) fn best_for_two_memories(
    config: &Config,
    first: Plan,
    columns: usize,
    in_chunks: impl Fn(usize) -> Result<Plan, Error>,
) -> Plan {
    let widest: u32 = columns.next_power_of_two().ilog2();
    let narrowest: u32 = config.chip().lanes.ilog2().min(widest);
    let plans =
        (narrowest..=widest).rev().filter_map(|bits| in_chunks(columns.min(1 << bits)).ok());
    let time = |plan: &Plan| cycles(config, plan).unwrap_or(u64::MAX);
    plans.fold(first, |best: Plan, plan: Plan| std::cmp::min_by_key(best, plan, time))
}

/// Roughly RowSel's cycles, if both memories have room.
fn cycles(config: &Config, plan: &Plan) -> Option<u64> {
    let (map, pages): (&Map, LpddrPages) = (&plan.map, plan.lpddr_pages(config));
    if pages.bytes() > core_capacity(config, config.lpddr())
        || plan.memory_bytes() - pages.bytes() > core_capacity(config, config.hbm())
    {
        return None;
    }
    let (cores, row_bytes) = (map.geometry.cores as u64, map.geometry.row_bytes() as u64);
    let reading = |bytes: u64, memory: &Memory| -> u64 {
        bytes * cores / memory.gb_per_s as u64 * config.chip().mhz as u64 / 1000
    };
    let frame_bytes: u64 = (map.local_queries() * map.leaf_rows()) as u64 * row_bytes;
    let of_chunk = |chunk: Chunk| -> u64 {
        let database: u64 = plan.tiling.pass_count(map) as u64 * map.chunk_rows(&chunk) * row_bytes;
        let in_lpddr: u64 = database * pages.share / LpddrPages::ALL;
        let (leaves, results) = (map.padded_d0() as u64, chunk.columns as u64);
        let in_hbm: u64 = database - in_lpddr + (leaves + results) * frame_bytes;
        // The leaves come in long runs, during which the LPDDR can get only a little ahead.
        let lpddr: u64 =
            reading(in_lpddr, config.lpddr()) + reading(leaves * frame_bytes, config.hbm()) / 2;
        let on_chip: u64 = (map.leaf_rows() * plan.tiling.cycles(map, chunk.columns)) as u64;
        on_chip.max(lpddr).max(reading(in_hbm, config.hbm()))
    };
    Some(map.chunks_of(0).map(of_chunk).sum())
}
