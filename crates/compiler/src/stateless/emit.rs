//! The instructions of the stateless scheme.

use std::ops::Range;

use ive_isa::{Geometry, Op, Operation};
use ive_pir::stateless;

use super::map::{Job, Map, PRIMES};
use super::order::Band;
use crate::places::Places;
use crate::plan::Planner;
use crate::program::Assembler;
use crate::{Program, Step, Transfers};

/// The rows of a source in one load, so that it holds no tile up for long.
const PIECE_ROWS: usize = 64;

/// The share of a round's jobs that the next round's queries are made ready among.
const READY_PERCENT: usize = 85;

/// One round of one band, for a group of tiles and the queries of a pass.
struct Round {
    pass: usize,
    tiles: Range<usize>,
    band: Range<usize>,
    turn: usize,
}

impl Planner for Map {
    fn places(&self) -> Places {
        Places::Stateless(self.clone())
    }

    fn transfers(&self) -> Transfers {
        let Range { start, end } = self.download_bytes();
        let download: u64 = (self.geometry.cores * self.systems) as u64 * (end - start);
        Transfers { upload: self.asked_cores(self.batch) as u64 * start, gather: 0, download }
    }

    fn host_traffic(&self) -> (Vec<(Range<u64>, bool)>, u64) {
        let (results, Transfers { upload, download, .. }) =
            (self.download_bytes(), self.transfers());
        (
            vec![(results.clone(), false), (0..results.start, true)],
            upload + download / self.systems as u64,
        )
    }

    fn instruction_estimate(&self) -> u64 {
        let moves: usize = 2 * self.sources() * (self.band_registers() + Geometry::BANKS / 2);
        let of_tiles: usize = self.tiles() * (1 + PRIMES * self.jobs(0..1).count())
            + self.sum_registers(self.tiles());
        let rounds: usize = self.passes() * self.bands().count() * self.geometry.cores;
        rounds as u64 * (of_tiles + moves * self.tiles().div_ceil(self.group_tiles)) as u64
    }

    /// Every system runs this one.
    fn program(&self, _: usize) -> Program {
        let mut out: Assembler = Assembler::new(self.geometry);
        out.begin(Step::RowSel);
        let rounds: Vec<Round> = self.rounds().collect();
        let place_rows: usize = self.tile_rows(self.band_rows).next_multiple_of(Geometry::BANKS);
        let places: usize = self.geometry.db_rows() / place_rows;
        let place = |serial: usize| -> usize { serial % places * place_rows };
        let mut tile_loads =
            self.tile_loads(&rounds).enumerate().map(|(serial, (memory, count))| {
                // No program writes the database, or row 0, whatever else the planner takes to lie there.
                [memory, 0].map(|memory: u32| Op::LoadDb {
                    row: place(serial) as u16,
                    count,
                    memory,
                    stride_log: 0,
                })
            });

        let src: u16 = self.constant_register() as u16;
        out.push(self.load_sums(src.into(), self.constant_row()));
        // Words that no job fills are stored too, and must not be what the registers held before.
        for dst in self.partials().take(self.sum_registers(self.group_tiles)) {
            let fill: Op = Op::Add { dst: dst as u16, src, addend: src, add_a: true, add_b: true };
            out.push(fill.on(self.limbs()));
        }
        self.readying(&rounds, 0).into_iter().for_each(|op: Op| out.push(op));
        tile_loads
            .by_ref()
            .take((places - 1).min(4))
            .for_each(|[op, alias]| out.push_as(op, alias));
        // The arrays drain before an addition and fill after it, so additions are made in bursts.
        let (partials, mut serial, mut additions): (Range<usize>, usize, Vec<Operation>) =
            (self.partials(), 0, Vec::new());
        for (index, round) in rounds.iter().enumerate() {
            let (jobs, next): (Vec<Job>, Vec<Op>) =
                (self.jobs(round.tiles.clone()).collect(), self.readying(&rounds, index + 1));
            let (total, among): (usize, usize) =
                (next.len(), (jobs.len() * READY_PERCENT).div_ceil(100));
            let mut next = next.into_iter().enumerate().peekable();
            for (at, job) in jobs.iter().enumerate() {
                if at == 0 || jobs[at - 1].tile != job.tile {
                    tile_loads.next().into_iter().for_each(|[op, alias]| out.push_as(op, alias));
                    serial += 1;
                }
                let partial: usize = partials.start + job.register % partials.len();
                (0..PRIMES).for_each(|limb| {
                    out.push(self.multiply(index, round, job, limb, place(serial - 1), partial))
                });
                while let Some((_, op)) = next.next_if(|(own, _)| own * among / total <= at) {
                    out.push(op);
                }
                let register: usize = self.sum_registers(round.tiles.start) + job.register;
                if (round.band.start, round.turn, job.sum_row, job.sum_segment) == (0, 0, 0, 0) {
                    out.push(self.load_sums(self.sum_register(job), self.start_row(register)));
                }
                let later: Option<usize> = jobs.get(at + 1).map(|next: &Job| next.register);
                if later != Some(job.register) {
                    additions.extend(self.addition(
                        round,
                        partial,
                        self.sum_register(job),
                        register,
                    ));
                    if later.is_none() || partial + 1 == partials.end {
                        // Stores go last, so that none holds an addition up.
                        additions.sort_by_key(|own: &Operation| matches!(own.op, Op::Store { .. }));
                        additions.drain(..).for_each(|operation: Operation| out.push(operation));
                    }
                }
            }
        }
        out.finish()
    }
}

impl Map {
    /// The cores that are sent any of this many queries.
    pub(super) fn asked_cores(&self, queries: usize) -> usize {
        queries.div_ceil(2).min(self.geometry.cores)
    }

    fn rounds(&self) -> impl Iterator<Item = Round> {
        let groups =
            (0..self.passes()).flat_map(|pass| self.groups().map(move |tiles| (pass, tiles)));
        let bands = groups
            .flat_map(|(pass, tiles)| self.bands().map(move |band| (pass, tiles.clone(), band)));
        bands.flat_map(|(pass, tiles, band)| {
            (0..self.geometry.cores).map(move |turn| Round {
                pass,
                tiles: tiles.clone(),
                band: band.clone(),
                turn,
            })
        })
    }

    /// Where each tile is, and its rows. Every pass reads the same ones.
    fn tile_loads(&self, rounds: &[Round]) -> impl Iterator<Item = (u32, u16)> {
        rounds.chunk_by(|a, b| a.pass == b.pass).flat_map(|pass: &[Round]| {
            let counts = pass
                .iter()
                .flat_map(|round| round.tiles.clone().map(|_| self.tile_rows(round.band.len())));
            counts.scan(self.first_tile_row() as u32, |row: &mut u32, count: usize| {
                Some((std::mem::replace(row, *row + count as u32), count as u16))
            })
        })
    }

    /// The first row of the buffer that has a source in round `index`.
    fn buffer_row(&self, index: usize, source: usize) -> usize {
        self.source_register(1 + index % 2, source) * self.geometry.register_rows()
    }

    /// What brings the queries of round `index` into their buffers, if there is such a round.
    fn readying(&self, rounds: &[Round], index: usize) -> Vec<Op> {
        let Some(Round { pass, band, turn, .. }) = rounds.get(index) else { return Vec::new() };
        let is_on_chip: bool =
            index > 0 && (rounds[index - 1].pass, &rounds[index - 1].band) == (*pass, band);
        let (rows, exponent): (usize, u16) =
            (self.geometry.register_rows(), self.exponent(*turn) as u16);
        let mut ops: Vec<Op> = Vec::new();
        for source in 0..self.sources() {
            let (own, buffer): (usize, usize) =
                (self.source_register(0, source), self.buffer_row(index, source));
            let pieces = (0..band.len()).step_by(PIECE_ROWS).filter(|_| !is_on_chip);
            ops.extend(pieces.map(|first: usize| Op::Load {
                row: (own * rows + first) as u16,
                count: PIECE_ROWS.min(band.len() - first) as u16,
                memory: (self.source_row(*pass, source) as usize + band.start + first) as u32,
                stride_log: 0,
            }));
            for side in 0..2 {
                ops.extend((0..band.len().div_ceil(rows)).map(|offset: usize| {
                    let [src, dst]: [u16; 2] =
                        [own, buffer / rows].map(|first| (first + offset) as u16);
                    Op::Automorph { dst, dst_side: side, src, side, exponent }
                }));
            }
            for side in 0..2 {
                ops.extend(Band { map: self, rows: band.clone() }.scatters().map(
                    |(row, count)| Op::Scatter {
                        row: (buffer + row) as u16,
                        count: count as u16,
                        pitch: count as u16,
                        side,
                    },
                ));
            }
        }
        ops
    }

    fn multiply(
        &self,
        index: usize,
        round: &Round,
        job: &Job,
        limb: usize,
        db_row: usize,
        partial: usize,
    ) -> Op {
        let geometry: &Geometry = &self.geometry;
        Op::Gemm {
            row: self.buffer_row(index, PRIMES * job.pack + limb) as u16,
            count: round.band.len() as u16,
            lane: (job.segment * geometry.segment_lanes()) as u16,
            slices_log: self.slices().ilog2() as u16,
            slice_lanes_log: self.pack_lanes().ilog2() as u16,
            db: (db_row * geometry.row_words()) as u32,
            width_log: geometry.tile_width().ilog2() as u16,
            result: (self.first_sum_row(partial) + limb * geometry.lanes + job.sum_row) as u16,
            segment: job.sum_segment as u16,
            prime: (stateless::PRIMES.start + limb) as u16,
        }
    }

    /// Adds partial results to their sums. After the last round it also scales them, and stores them
    /// as the pass's register number `register`.
    fn addition(
        &self,
        round: &Round,
        partial: usize,
        sum: usize,
        register: usize,
    ) -> Vec<Operation> {
        let [partial, dst, constant]: [u16; 3] =
            [partial, sum, self.constant_register()].map(|own| own as u16);
        let mut operations = vec![
            Op::Add { dst, src: partial, addend: dst, add_a: true, add_b: true }.on(self.limbs()),
        ];
        if (round.band.end, round.turn + 1) == (self.source_rows(), self.geometry.cores) {
            let scale =
                Op::MulAdd { dst, src: constant, k0: dst, addend: 0, add_a: false, add_b: false };
            let (row, memory) =
                (self.first_sum_row(sum) as u16, self.result_row(round.pass, register) as u32);
            let store = Op::Store { row, count: self.sum_rows() as u16, memory, stride_log: 0 };
            operations.extend([scale.on(self.limbs()), store.into()]);
        }
        operations
    }

    fn constant_register(&self) -> usize {
        self.accumulators().start
    }

    fn sum_register(&self, job: &Job) -> usize {
        self.constant_register() + 1 + job.register
    }

    fn first_sum_row(&self, register: usize) -> usize {
        let any: Operation = Op::Residues { src: 0 }.on(self.limbs());
        any.rows(register as u16, &self.geometry).end - self.sum_rows()
    }

    fn load_sums(&self, register: usize, memory: u128) -> Op {
        let (row, count): (u16, u16) =
            (self.first_sum_row(register) as u16, self.sum_rows() as u16);
        Op::Load { row, count, memory: memory as u32, stride_log: 0 }
    }
}
