//! Laying a workload out, and joining its steps into programs.

use std::ops::Range;

use ive_config::{Config, Overflow};
use ive_isa::Geometry;
use ive_pir::Layout;

use super::chunks::best_for_two_memories;
use super::map::{Chunk, Frame, Map, QueryFrames, SCRATCH_FRAMES, Shape};
use super::row_sel::{Tiling, row_sel};
use super::trees::Trees;
use crate::pages::core_capacity;
use crate::places::{Places, SETS};
use crate::plan::{Planner, Share};
use crate::program::Assembler;
use crate::{Error, Options, Program, Step, Transfers};

pub(crate) struct Plan {
    pub(super) map: Map,
    options: Options,
    pub(super) tiling: Tiling,
}

impl Plan {
    pub(crate) fn new(
        layout: &Layout,
        share: Share,
        batch: usize,
        options: Options,
    ) -> Result<Self, Error> {
        let config: &Config = layout.config();
        let shape = Shape { planes: layout.planes(), columns: layout.columns() };
        let map = Map {
            scheme: layout.scheme(),
            geometry: Geometry::of(config),
            pir: *config.pir(),
            shape,
            share,
            batch,
            systems: options.systems,
            subtree_columns: 1,
            chunk_subtrees: 1,
            tile_width: 1,
            monomials: 0,
            scratch: 0,
            query: QueryFrames::default(),
            query_frames: 0,
            working_frames: 0,
            sets: SETS,
            database_row: 0,
            memory_rows: 0,
        };
        let columns: usize = (shape.planes * map.columns().len()).div_ceil(options.systems);
        let in_chunks = |each: usize| Self::in_chunks(map.clone(), options, each);
        let plan: Self = in_chunks(chunk_columns(&map, config, columns))?;
        let is_cramped: bool =
            plan.map.chunks_of(0).nth(1).is_some() || !plan.lpddr_pages(config).is_empty();
        if config.database().overflow == Overflow::Whole || !is_cramped {
            return Ok(plan);
        }
        Ok(best_for_two_memories(config, plan, columns, in_chunks))
    }

    /// With chunks of up to this many columns.
    fn in_chunks(mut map: Map, options: Options, chunk_columns: usize) -> Result<Self, Error> {
        let held = Shape { columns: map.columns().len(), ..map.shape };
        map.subtree_columns =
            subtree_columns(held, options.systems, chunk_columns).min(grain(&map));
        let widest: usize = map.subtree_columns.min(held.columns);
        map.chunk_subtrees = (chunk_columns / widest).clamp(1, map.subtrees_of(0).len());
        let chunk_columns: usize = map.chunk_subtrees * widest;
        let tiling: Tiling = Tiling::choose(&map, chunk_columns)?;
        map.tile_width = tiling.width;
        place(&mut map, chunk_columns).ok_or(Error::TooLarge)?;
        Ok(Self { map, options, tiling })
    }
}

impl Planner for Plan {
    fn places(&self) -> Places {
        Places::Ring(self.map.clone())
    }

    fn transfers(&self) -> Transfers {
        let map: &Map = &self.map;
        let gathered: usize = map.shape.planes * map.plane_subtrees() - map.subtrees_of(0).len();
        let request: usize = map.request_frames(0).len() * map.geometry.register_rows();
        let [upload, gather, download] =
            [request, gathered * map.leaf_rows(), map.shape.planes * map.leaf_rows()]
                .map(|rows: usize| (map.batch * rows) as u64 * map.geometry.row_bytes() as u64);
        Transfers { upload, gather, download }
    }

    fn host_traffic(&self) -> (Vec<(Range<u64>, bool)>, u64) {
        let map: &Map = &self.map;
        let queries = || (0..map.batch).step_by(map.geometry.cores);
        let responses = queries().flat_map(|query: usize| map.response_frames(query));
        let reads = responses.map(|frames| (map.bytes(frames), false));
        let writes = queries().map(|query| (map.bytes(map.request_frames(query)), true));
        let Transfers { upload, download, .. } = self.transfers();
        (reads.chain(writes).collect(), upload + download)
    }

    fn instruction_estimate(&self) -> u64 {
        // A key switch with its loads and its store.
        const NODE: usize = 14;
        let map: &Map = &self.map;
        let chunk = |chunk: Chunk| -> u64 {
            self.tiling.instructions(map, chunk.columns)
                + (NODE * map.local_queries() * chunk.columns) as u64
        };
        (NODE * map.local_queries() * map.leaves()) as u64
            + map.chunks_of(0).map(chunk).sum::<u64>()
    }

    /// About what the nodes of the largest tree take while they are given registers.
    fn working_bytes(&self) -> u64 {
        const NODE_BYTES: usize = 2000;
        let map: &Map = &self.map;
        let widest: usize = (map.query.leaves + map.working_frames - map.query.selected) as usize;
        let nodes: usize = map.leaves().max(widest).max(map.shape.planes * map.plane_subtrees());
        (NODE_BYTES * map.local_queries() * nodes) as u64
    }

    /// The program of system `index`, or the last rounds if `index` is the count of systems.
    fn program(&self, index: usize) -> Program {
        let (map, trees): (&Map, Trees) = (&self.map, Trees::new(&self.map, self.options));
        let mut out: Assembler = Assembler::new(map.geometry);
        if !map.subtrees_of(index).is_empty() {
            out.begin(Step::ExpandQuery);
            trees.expand_query(&mut out);
        }
        for chunk in map.chunks_of(index) {
            out.begin(Step::RowSel);
            row_sel(map, &self.tiling, &chunk, &mut out);
            out.begin(Step::ColTor);
            trees.col_tor_subtrees(&chunk, &mut out);
        }
        if map.systems == 1 || index == map.systems {
            out.begin(Step::ColTor);
            trees.col_tor_winners(&mut out);
        }
        out.finish()
    }
}

/// The frames of one query, but for its RowSel results and its winners.
fn fixed_frames(map: &Map) -> [usize; 5] {
    let (evks, conversion) = (map.key_rows(map.keys()), 2 * map.pir.conversion().length);
    [1, evks, conversion, map.leaves().max(map.padded_d0()), map.powers()]
}

/// The frames of [`Map::nodes`].
fn node_frames(map: &Map) -> usize {
    if map.pir.switches() { map.leaves() + map.powers() } else { 0 }
}

/// The most columns whose RowSel results a core's share of the HBM holds at once.
///
/// Each chunk reads the expanded queries again, so a chunk is never narrower than they are.
fn chunk_columns(map: &Map, config: &Config, share: usize) -> usize {
    let geometry: &Geometry = &map.geometry;
    let frame_bytes: usize = map.leaf_rows() * geometry.row_bytes();
    let frames: usize = core_capacity(config, config.hbm()) as usize / frame_bytes;
    let [.., leaves, powers]: [usize; 5] = fixed_frames(map);
    let long: usize = SETS * map.local_queries() * map.request_frames(0).len() + node_frames(map);
    let fixed: usize = map.local_queries() * (leaves + powers)
        + (long * geometry.register_rows()).div_ceil(map.leaf_rows());
    // A tenth is kept for the program, the winners and padding.
    let free: usize = (frames - frames / 10).saturating_sub(fixed);
    let database: usize = share * map.padded_d0() / (2 * geometry.cores);
    let least: usize = map.padded_d0().min(share);
    let beside: usize = free.saturating_sub(database) / map.local_queries();
    // A database that leaves no room lies in other memory.
    if beside >= least { beside } else { (free / map.local_queries()).max(least) }
}

/// The widest subtree that fits a chunk and shares the columns among the systems to within 3%.
fn subtree_columns(shape: Shape, systems: usize, chunk_columns: usize) -> usize {
    let widest: u32 = shape.columns.next_power_of_two().ilog2();
    let fits = |width: &usize| -> bool {
        let most: usize = (shape.planes * shape.columns.div_ceil(*width)).div_ceil(systems);
        let (used, fair) =
            (shape.columns.min(*width), (shape.planes * shape.columns).div_ceil(systems));
        used <= chunk_columns && (systems == 1 || 100 * most * used <= 103 * fair)
    };
    (0..=widest).rev().map(|bits: u32| 1 << bits).find(fits).unwrap_or(1)
}

/// The widest subtree that lies within a piece wherever it starts.
fn grain(map: &Map) -> usize {
    if let Share::Merge { .. } = map.share {
        return 1;
    }
    let Range { start, end } = map.columns();
    let edges: usize = start | if end == map.shape.columns { 0 } else { end };
    1 << edges.trailing_zeros().min(usize::BITS - 1)
}

/// Gives everything its address, unless a core could not address it all.
fn place(map: &mut Map, chunk_columns: usize) -> Option<()> {
    // Where each of `counts` starts, each at a multiple of `unit`, and then where the last ends.
    let starts = |first: usize, unit: usize, counts: &[usize]| -> Option<Vec<Frame>> {
        let mut starts: Vec<usize> = vec![first.next_multiple_of(unit)];
        for count in counts {
            starts.push(starts[starts.len() - 1] + count.next_multiple_of(unit));
        }
        starts.into_iter().map(|frame: usize| frame.try_into().ok()).collect()
    };
    let [query, keys, conversion_key, leaves, powers]: [usize; 5] = fixed_frames(map);
    let (monomials, subtrees) =
        (map.monomial_exponents().len(), map.shape.planes * map.plane_subtrees());
    let first_row: u32 = if let Share::Merge { first_row, .. } = map.share { first_row } else { 0 };
    let set: Vec<Frame> = starts(
        (first_row as usize).div_ceil(map.geometry.register_rows()),
        1,
        &[monomials, SCRATCH_FRAMES + node_frames(map), query, keys, conversion_key, subtrees],
    )?;
    let [monomials, scratch, packed, evks, conversion, winners, end] = set.try_into().ok()?;
    (map.monomials, map.scratch, map.query_frames) = (monomials, scratch, end - packed);

    let above: usize = packed as usize + SETS * map.local_queries() * map.query_frames as usize;
    let working: Vec<Frame> = starts(above, map.group_frames(), &[leaves, powers, chunk_columns])?;
    let [leaves, converted, selected, end] = working.try_into().ok()?;
    map.query = QueryFrames { packed, evks, conversion, leaves, converted, selected, winners };
    map.working_frames = end - leaves;
    // Each working frame has a row of padding.
    let (working, rows) =
        (map.working_frames as usize * map.local_queries(), map.geometry.register_rows());
    let end: usize = map.set_row(leaves.into()) as usize + working * (map.leaf_rows() + 1);
    map.database_row = end.next_multiple_of(rows).try_into().ok()?;
    // The wait planner takes every frame for a long one.
    u32::try_from((leaves as usize + working) * rows).ok()?;
    let end = |chunk: Chunk| -> u64 { chunk.first_row + map.chunk_rows(&chunk) };
    let ends = (0..map.systems).filter_map(|system: usize| map.chunks_of(system).last().map(end));
    map.memory_rows = ends.max().unwrap_or(map.database_row.into()).try_into().ok()?;
    Some(())
}
