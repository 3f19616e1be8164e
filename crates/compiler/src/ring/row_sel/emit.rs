//! The instructions of RowSel.

use std::collections::VecDeque;

use ive_isa::{Geometry, Op};

use super::tiling::{Group, PIECE_LEAVES, Tiling, pitch, place_rows};
use crate::program::Assembler;
use crate::ring::map::{Chunk, Frame, Map, Panel};
use crate::ring::transfers::{Move, Way};

/// Tiles of the database that are asked for ahead of the one being multiplied.
const TILES_AHEAD: usize = 8;

/// The share of a beat's tiles that the next beat's queries are loaded among. With one term in a
/// step they must not slow the arrays; with two, memory is the limit, and they must be early.
const LOAD_PERCENT: [usize; 2] = [60, 42];

/// Tiles from a load of queries to its scatter. A scatter that waits for its load holds up the
/// gathers behind it.
const SCATTER_LAG: usize = 5;

/// Panels from a gather to its stores. Stores that wait for theirs fill their queue, and so hold up
/// every later instruction.
const STORE_LAG: usize = 2;

/// Multiplies every query by one chunk of the database, into the queries' `selected` frames.
pub(crate) fn row_sel(map: &Map, tiling: &Tiling, chunk: &Chunk, out: &mut Assembler) {
    let panels: Vec<Panel> = map.panels(chunk).collect();
    for groups in tiling.passes(map) {
        Pass { map, tiling, groups: &groups, panels: &panels }.emit(chunk, out);
    }
}

/// What brings one beat of every query's leaves on chip.
#[derive(Default)]
struct Queries {
    loads: Vec<Move>,
    /// Each with the index of the last load that it needs.
    scatters: Vec<(usize, Op)>,
}

struct Pass<'a> {
    map: &'a Map,
    tiling: &'a Tiling,
    groups: &'a [Group],
    panels: &'a [Panel],
}

impl Pass<'_> {
    fn emit(&self, chunk: &Chunk, out: &mut Assembler) {
        let geometry: &Geometry = &self.map.geometry;
        let (beats, lanes): (usize, usize) = (self.map.leaf_rows(), geometry.block_rows());
        let beat_tiles: usize = self.panels.len() * lanes;
        let place_rows: usize = place_rows(self.map, self.panels[0].width);
        let places: usize = geometry.db_rows() / place_rows;
        let place = |tile: usize| -> usize { tile % places * place_rows };
        let mut next_row: u32 = chunk.first_row as u32;
        let mut tile_loads = (0..beats * beat_tiles).map(|tile: usize| {
            let count: usize = self.panels[tile % beat_tiles / lanes].tile_rows;
            let memory: u32 = next_row;
            next_row += count as u32;
            // No program writes the database, or row 0, whatever else the planner takes to lie there.
            let (row, count): (u16, u16) = (place(tile) as u16, count as u16);
            [memory, 0].map(|memory: u32| Op::LoadDb { row, count, memory, stride_log: 0 })
        });
        let first_loads = tile_loads.by_ref().take((places / 2).min(TILES_AHEAD));
        first_loads.for_each(|[op, alias]| out.push_as(op, alias));

        let prefetches: bool = self.tiling.query_buffers > 1;
        let store_lag: usize = STORE_LAG.min((self.tiling.result_buffers(self.map) - 1) / 2);
        let mut stores: VecDeque<Vec<Move>> = VecDeque::new();
        for beat in 0..beats {
            if beat == 0 || !prefetches {
                let Queries { loads, scatters } = self.queries(beat);
                loads.into_iter().for_each(|load: Move| load.push(out));
                scatters.into_iter().for_each(|(_, scatter)| out.push(scatter));
            }
            let Queries { loads, scatters } = if prefetches && beat + 1 < beats {
                self.queries(beat + 1)
            } else {
                Queries::default()
            };
            // The loads take turns with the first tiles, and the scatters follow them.
            let total: usize = loads.len();
            let tile_of = |load: usize| -> usize {
                load * (beat_tiles * LOAD_PERCENT[geometry.terms - 1]).div_ceil(100) / total
            };
            let due = |load: usize| (tile_of(load) + SCATTER_LAG).min(7 * beat_tiles / 8);
            let mut loads = loads.into_iter().enumerate().peekable();
            let mut scatters = scatters.into_iter().peekable();
            for (index, panel) in self.panels.iter().enumerate() {
                let serial: usize = beat * self.panels.len() + index;
                for lane in 0..lanes {
                    tile_loads.next().into_iter().for_each(|[op, alias]| out.push_as(op, alias));
                    let tile: usize = index * lanes + lane;
                    while let Some((_, load)) = loads.next_if(|(at, _)| tile_of(*at) <= tile) {
                        load.push(out);
                    }
                    while let Some((_, scatter)) = scatters.next_if(|(load, _)| due(*load) <= tile)
                    {
                        out.push(scatter);
                    }
                    let db: usize = place(serial * lanes + lane) * geometry.row_words();
                    self.multiply(beat, serial, lane, panel, db, out);
                }
                stores.push_back(self.gather(beat, serial, panel, out));
                let due: usize = stores.len().saturating_sub(store_lag);
                stores.drain(..due).flatten().for_each(|store: Move| store.push(out));
            }
        }
        stores.into_iter().flatten().for_each(|store: Move| store.push(out));
    }

    fn query_row(&self, beat: usize, group: usize) -> usize {
        (beat % self.tiling.query_buffers * self.groups.len() + group)
            * self.tiling.group_rows(self.map)
    }

    /// `serial` counts panels from the start of the pass.
    fn result_row(&self, serial: usize, group: usize) -> usize {
        let buffer: usize = serial % self.tiling.result_buffers(self.map);
        self.tiling.query_rows(self.map)
            + (buffer * self.groups.len() + group) * self.tiling.result_rows(self.map)
    }

    /// Loads one beat of every query's leaves, and scatters them.
    fn queries(&self, beat: usize) -> Queries {
        let geometry: &Geometry = &self.map.geometry;
        let Queries { mut loads, mut scatters } = Queries::default();
        for (index, group) in self.groups.iter().enumerate() {
            for first in (0..group.count).step_by(PIECE_LEAVES) {
                let count: u16 = (group.count - first).min(PIECE_LEAVES) as u16;
                let row: usize = self.query_row(beat, index) + first;
                for (position, query) in group.queries.clone().enumerate() {
                    for run in 0..geometry.terms * group.slices {
                        let (term, slice) = (run / group.slices, run % group.slices);
                        let leaf: usize =
                            term * self.map.term_leaves() + slice * group.count + first;
                        let leaf: Frame = self.map.frames_of(query).leaves + leaf as u32;
                        let place: usize =
                            term * self.map.term_rows() + slice * group.size + position;
                        let (row, leaves) =
                            (row + place * group.pitch(), leaf..leaf + u32::from(count));
                        loads.extend(self.map.across_frames(Way::Load, row, leaves, beat));
                    }
                }
                let (row, pitch): (u16, u16) = (row as u16, group.pitch() as u16);
                let scatter =
                    |side: u16| (loads.len() - 1, Op::Scatter { row, count, pitch, side });
                scatters.extend([0, 1].map(scatter));
            }
        }
        Queries { loads, scatters }
    }

    /// One tile of the database, at word `db` of its buffer, against every segment of queries.
    fn multiply(
        &self,
        beat: usize,
        serial: usize,
        lane: usize,
        panel: &Panel,
        db: usize,
        out: &mut Assembler,
    ) {
        let geometry: &Geometry = &self.map.geometry;
        for (index, group) in self.groups.iter().enumerate() {
            for segment in 0..group.lanes.div_ceil(geometry.segment_lanes()) {
                out.push(Op::Gemm {
                    row: (self.query_row(beat, index) + lane * group.pitch()) as u16,
                    count: group.count as u16,
                    lane: (segment * geometry.segment_lanes()) as u16,
                    slices_log: group.slices.ilog2() as u16,
                    slice_lanes_log: (group.size * geometry.cores).ilog2() as u16,
                    db: db as u32,
                    width_log: panel.width.ilog2() as u16,
                    result: (self.result_row(serial, index) + lane * pitch(self.tiling.width))
                        as u16,
                    segment: segment as u16,
                    prime: (self.map.pir.primes().start + beat / geometry.lanes) as u16,
                });
            }
        }
    }

    /// Gathers one panel's results, and returns the stores that put each in its column's frame.
    fn gather(&self, beat: usize, serial: usize, panel: &Panel, out: &mut Assembler) -> Vec<Move> {
        let mut stores: Vec<Move> = Vec::new();
        let (count, pitch): (u16, u16) =
            (panel.columns.len() as u16, pitch(self.tiling.width) as u16);
        for (index, group) in self.groups.iter().enumerate() {
            let row: u16 = self.result_row(serial, index) as u16;
            (0..2).for_each(|side: u16| out.push(Op::Gather { row, count, pitch, side }));
            for (position, query) in (0..).zip(group.queries.clone()) {
                let column: Frame = self.map.frames_of(query).selected + panel.columns.start as u32;
                let (row, columns) =
                    (usize::from(row + position * pitch), column..column + u32::from(count));
                stores.extend(self.map.across_frames(Way::Store, row, columns, beat));
            }
        }
        stores
    }
}
