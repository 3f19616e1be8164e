//! Sharing the register file between RowSel's queries and its results.

use std::ops::Range;

use ive_isa::Geometry;

use crate::Error;
use crate::ring::map::Map;

/// More results than this in flight gain nothing.
const MOST_RESULT_BUFFERS: usize = 8;

/// The next beat's queries come in pieces of this many leaves, between the tiles of this one, so
/// that no queue is held up for long.
pub(super) const PIECE_LEAVES: usize = 32;

/// Queries that lie side by side in the lanes of the same rows.
///
/// A block of the NoC takes E/cores rows from each core. With fewer queries than that on a core,
/// the spare rows carry further *slices* of the D0 leaves, so that no row is wasted. Where a
/// step has two terms, each has half of the rows.
#[derive(Clone, Debug)]
pub(super) struct Group {
    /// Of each core's queries.
    pub(super) queries: Range<usize>,
    /// Their count, padded to a power of two.
    pub(super) size: usize,
    pub(super) slices: usize,
    /// Leaves in a slice.
    pub(super) count: usize,
    /// Queries of the batch among them, over all cores.
    pub(super) lanes: usize,
}

impl Group {
    pub(super) fn pitch(&self) -> usize {
        pitch(self.count)
    }
}

/// The least distance that the NoC takes between runs of `count` rows.
pub(super) fn pitch(count: usize) -> usize {
    (count - 1).next_multiple_of(Geometry::BANKS) + 1
}

/// The rows of the database buffer that a tile of this width keeps from other tiles.
pub(super) fn place_rows(map: &Map, width: usize) -> usize {
    map.tile_rows(width).next_multiple_of(Geometry::BANKS)
}

/// The rows of a block of runs, up to where the next can start in bank 0.
pub(super) fn region_rows(geometry: &Geometry, pitch: usize) -> usize {
    (geometry.block_rows() * pitch).next_multiple_of(Geometry::BANKS)
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Tiling {
    /// Columns in a full tile.
    pub(crate) width: usize,
    group_size: usize,
    /// Groups that share one pass over the database.
    pass_groups: usize,
    /// Two, if the next beat's queries can arrive during this one.
    pub(super) query_buffers: usize,
}

impl Tiling {
    /// Of the tilings that fit, the one with the least estimated time.
    pub(crate) fn choose(map: &Map, columns: usize) -> Result<Self, Error> {
        let geometry: &Geometry = &map.geometry;
        let powers = |most: usize| (0..=most.ilog2()).rev().map(|bits: u32| 1usize << bits);
        let widest: usize = geometry.tile_width().min(columns.next_power_of_two());
        let mut best: Option<(usize, Self)> = None;
        for width in powers(widest).filter(|w| 2 * place_rows(map, *w) <= geometry.db_rows()) {
            for group_size in powers(map.term_rows().min(map.local_queries().next_power_of_two())) {
                for query_buffers in [2, 1] {
                    let tiling =
                        |pass_groups| Self { width, group_size, pass_groups, query_buffers };
                    let fits = |tiling: &Self| tiling.result_buffers(map) >= 2;
                    let counts = 1..=map.local_queries().div_ceil(group_size);
                    let Some(tiling) = counts.map(tiling).take_while(fits).last() else { continue };
                    let cost: usize = tiling.cycles(map, columns);
                    if best.is_none_or(|(least, _)| cost < least) {
                        best = Some((cost, tiling));
                    }
                }
            }
        }
        best.map(|(_, tiling)| tiling).ok_or(Error::RegisterFile(map.pir.d0))
    }

    /// The groups of each pass over the database.
    pub(super) fn passes(&self, map: &Map) -> Vec<Vec<Group>> {
        let firsts = (0..map.local_queries()).step_by(self.group_size);
        let groups: Vec<Group> = firsts.map(|first: usize| self.group(map, first)).collect();
        groups.chunks(self.pass_groups).map(<[Group]>::to_vec).collect()
    }

    /// How many times the database is read.
    pub(crate) fn pass_count(&self, map: &Map) -> usize {
        self.passes(map).len()
    }

    fn group(&self, map: &Map, first: usize) -> Group {
        let queries: Range<usize> = first..map.local_queries().min(first + self.group_size);
        let size: usize = queries.len().next_power_of_two();
        let most_slices: usize = 1 << (map.steps() / Geometry::BANKS).trailing_zeros();
        let slices: usize = (map.term_rows() / size).min(most_slices);
        let lanes: usize =
            map.batch.min(queries.end * map.geometry.cores) - first * map.geometry.cores;
        Group { queries, size, slices, count: map.steps() / slices, lanes }
    }

    /// The rows of one group's queries. No group needs more than the first.
    pub(super) fn group_rows(&self, map: &Map) -> usize {
        region_rows(&map.geometry, self.group(map, 0).pitch())
    }

    /// The rows of one group's results for one panel.
    pub(super) fn result_rows(&self, map: &Map) -> usize {
        region_rows(&map.geometry, pitch(self.width))
    }

    /// The rows that the queries take, which is where the results start.
    pub(super) fn query_rows(&self, map: &Map) -> usize {
        self.query_buffers * self.pass_groups * self.group_rows(map)
    }

    /// How many panels' results fit after the queries.
    pub(super) fn result_buffers(&self, map: &Map) -> usize {
        let free: usize = map.geometry.rows().saturating_sub(self.query_rows(map));
        (free / (self.pass_groups * self.result_rows(map))).min(MOST_RESULT_BUFFERS)
    }

    /// About how many instructions RowSel takes for this many columns.
    pub(crate) fn instructions(&self, map: &Map, columns: usize) -> u64 {
        let geometry: &Geometry = &map.geometry;
        let group = |group: &Group| -> usize {
            let tiles: usize =
                geometry.block_rows() * group.lanes.div_ceil(geometry.segment_lanes());
            let pieces: usize = 2 * group.count.div_ceil(PIECE_LEAVES);
            let runs: usize = (map.padded_d0() + columns).div_ceil(map.group_frames());
            pieces + runs * group.queries.len() + columns.div_ceil(self.width) * (tiles + 2)
        };
        let tile_loads: usize = columns.div_ceil(self.width) * geometry.block_rows();
        let pass =
            |groups: &Vec<Group>| (tile_loads + groups.iter().map(group).sum::<usize>()) as u64;
        map.leaf_rows() as u64 * self.passes(map).iter().map(pass).sum::<u64>()
    }

    /// Roughly the cycles of one beat: the slowest of the arrays, the bus and the NoC.
    pub(crate) fn cycles(&self, map: &Map, columns: usize) -> usize {
        let geometry: &Geometry = &map.geometry;
        let (block, steps): (usize, usize) = (geometry.block_rows(), map.steps());
        let noc_rows = |count: usize| -> usize { 2 * count * pitch(block + 1) };
        let pass = |groups: &Vec<Group>| -> usize {
            let sum = |of: &dyn Fn(&Group) -> usize| -> usize { groups.iter().map(of).sum() };
            let segments: usize = sum(&|group| group.lanes.div_ceil(geometry.segment_lanes()));
            let arrays: usize = columns.div_ceil(self.width) * block * segments * steps;
            let queries: usize = sum(&|group| group.queries.len());
            let load: usize = queries * map.padded_d0() * geometry.row_beats();
            let scatter: usize = sum(&|group| noc_rows(group.count));
            let rows: usize = columns * (block * map.padded_d0() / geometry.row_words() + queries);
            let (bus, noc): (usize, usize) =
                (rows * geometry.row_beats(), groups.len() * noc_rows(columns));
            match self.query_buffers {
                1 => load + scatter + arrays.max(bus).max(noc),
                _ => arrays.max(bus + load).max(noc + scatter),
            }
        };
        self.passes(map).iter().map(pass).sum()
    }
}
