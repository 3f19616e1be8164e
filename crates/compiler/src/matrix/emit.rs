//! The instructions of SimplePIR.

use std::ops::Range;

use ive_isa::{Geometry, Op};
use ive_pir::simple::PRIME;

use super::map::{Map, PARTIALS};
use crate::places::Places;
use crate::plan::Planner;
use crate::program::Assembler;
use crate::{Program, Step, Transfers};

/// The tiles of one group, over one stretch, for the queries of one pass.
struct Sweep {
    pass: usize,
    queries: usize,
    tiles: Range<usize>,
    stretch: usize,
}

impl Planner for Map {
    fn places(&self) -> Places {
        Places::Matrix(self.clone())
    }

    fn transfers(&self) -> Transfers {
        let (Range { start, end }, cores) = (self.result_bytes(), self.geometry.cores as u64);
        Transfers {
            upload: cores * start,
            gather: 0,
            download: cores * self.systems as u64 * (end - start),
        }
    }

    fn host_traffic(&self) -> (Vec<(Range<u64>, bool)>, u64) {
        let results: Range<u64> = self.result_bytes();
        let all_cores: u64 = results.end * self.geometry.cores as u64;
        (vec![(results.clone(), false), (0..results.start, true)], all_cores)
    }

    fn instruction_estimate(&self) -> u64 {
        let each: usize = 3 + self.side_lanes.div_ceil(self.geometry.segment_lanes());
        (self.passes().count() * self.tiles() * self.stretches() * each) as u64
    }

    /// Every system runs this one.
    fn program(&self, _: usize) -> Program {
        let geometry: &Geometry = &self.geometry;
        let mut out: Assembler = Assembler::new(*geometry);
        out.begin(Step::RowSel);

        let (count, place_rows): (usize, usize) =
            (self.tile_rows(), self.tile_rows().next_multiple_of(Geometry::BANKS));
        let places: usize = geometry.db_rows() / place_rows;
        let place = |serial: usize| -> usize { serial % places * place_rows };
        let pass_tiles: usize = self.tiles() * self.stretches();
        let mut tile_loads = (0..self.passes().count() * pass_tiles).map(|serial| Op::LoadDb {
            row: place(serial) as u16,
            count: count as u16,
            memory: self.tile_row((serial % pass_tiles) as u128) as u32,
            stride_log: 0,
        });

        let sweeps: Vec<Sweep> = self.sweeps().collect();
        self.query_loads(0, &sweeps[0], 1).for_each(|op: Op| out.push(op));
        tile_loads.by_ref().take((places - 1).min(4)).for_each(|op: Op| out.push(op));
        let (mut serial, mut additions): (usize, usize) = (0, 0);
        for (index, sweep) in sweeps.iter().enumerate() {
            // The next queries come in pieces, so that they hold no tile up for long.
            let next = sweeps.get(index + 1).into_iter();
            let mut pieces =
                next.flat_map(|next| self.query_loads(index + 1, next, sweep.tiles.len()));
            for offset in 0..sweep.tiles.len() {
                tile_loads.next().into_iter().chain(pieces.next()).for_each(|op: Op| out.push(op));
                let sum: usize = self.sum_register(offset);
                let partial: usize = self.query_registers() + additions % PARTIALS;
                let row: usize =
                    self.tile_place(if sweep.stretch == 0 { sum } else { partial }, offset);
                self.multiply(index, sweep, place(serial), row, &mut out);
                serial += 1;
                let is_full: bool =
                    offset + 1 == sweep.tiles.len() || self.sum_register(offset + 1) > sum;
                if is_full && sweep.stretch > 0 {
                    let (dst, src): (u16, u16) = (sum as u16, partial as u16);
                    out.push(Op::Add { dst, src, addend: dst, add_a: true, add_b: true });
                    additions += 1;
                }
                if is_full && sweep.stretch + 1 == self.stretches() {
                    let first: usize = offset - offset % self.register_tiles();
                    (first..=offset).for_each(|offset: usize| out.push(self.store(sweep, offset)));
                }
            }
        }
        out.finish()
    }
}

impl Map {
    fn sweeps(&self) -> impl Iterator<Item = Sweep> {
        self.passes().enumerate().flat_map(move |(pass, queries)| {
            self.groups().flat_map(move |tiles: Range<usize>| {
                let queries: usize = queries.len();
                (0..self.stretches()).map(move |stretch| Sweep {
                    pass,
                    queries,
                    tiles: tiles.clone(),
                    stretch,
                })
            })
        })
    }

    /// Where the queries of sweep `index` are on chip.
    fn query_place(&self, index: usize) -> usize {
        index % 2 * self.query_rows
    }

    fn query_loads(&self, index: usize, sweep: &Sweep, pieces: usize) -> impl Iterator<Item = Op> {
        let each: usize = self.query_rows.div_ceil(pieces).next_multiple_of(Geometry::BANKS);
        let memory: u32 = self.query_row(sweep.pass, sweep.stretch) as u32;
        (0..self.query_rows).step_by(each).map(move |first: usize| Op::Load {
            row: (self.query_place(index) + first) as u16,
            count: each.min(self.query_rows - first) as u16,
            memory: memory + first as u32,
            stride_log: 0,
        })
    }

    /// The register that sums a group's tile.
    fn sum_register(&self, offset: usize) -> usize {
        self.query_registers() + PARTIALS + offset / self.register_tiles()
    }

    /// The first row of that tile's results in a register.
    fn tile_place(&self, register: usize, offset: usize) -> usize {
        let Geometry { lanes, .. } = self.geometry;
        register * self.geometry.register_rows()
            + PRIME * lanes
            + offset % self.register_tiles() * (lanes / self.register_tiles())
    }

    fn multiply(
        &self,
        index: usize,
        sweep: &Sweep,
        db_row: usize,
        result: usize,
        out: &mut Assembler,
    ) {
        let geometry: &Geometry = &self.geometry;
        for segment in 0..sweep.queries.div_ceil(2 * geometry.segment_lanes()) {
            out.push(Op::Gemm {
                row: self.query_place(index) as u16,
                count: self.query_rows as u16,
                lane: (segment * geometry.segment_lanes()) as u16,
                slices_log: self.slices().ilog2() as u16,
                slice_lanes_log: self.side_lanes.ilog2() as u16,
                db: (db_row * geometry.row_words()) as u32,
                width_log: geometry.tile_width().ilog2() as u16,
                result: result as u16,
                segment: segment as u16,
                prime: PRIME as u16,
            });
        }
    }

    fn store(&self, sweep: &Sweep, offset: usize) -> Op {
        Op::Store {
            row: self.tile_place(self.sum_register(offset), offset) as u16,
            count: self.geometry.tile_width() as u16,
            memory: self.result_row(sweep.pass, sweep.tiles.start + offset) as u32,
            stride_log: 0,
        }
    }
}
