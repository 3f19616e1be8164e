//! Where everything lies. Each set has a core's sources, its sums and its share of the masks. The
//! database has a constant, what the sums start from, and the tiles in the order that they are read.

use std::ops::Range;

use ive_isa::{Geometry, Limbs, Transfer};
use ive_pir::internal::stateless::Matrix;
use ive_pir::{Layout, Scheme};
use serde::{Deserialize, Serialize};

use crate::Error;
use crate::places::{MemoryMap, Purpose, SETS, is_sound, runs, same};
use crate::plan::Share;
use crate::stream::reading;

pub(super) const PRIMES: usize = 2;

/// The registers that are kept for results before they are added, however few there are.
const PARTIALS: usize = 2;

/// With two packs the arrays are the limit, and not the memory. More would only take registers.
const MOST_PACKS: usize = 2;

/// Tiles that the database buffer holds: one in use, and two on their way.
const BUFFERED_TILES: usize = 3;

/// Program files store this, so its serialized keys are fixed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Map {
    pub(super) geometry: Geometry,
    /// The matrix's rows, with those of the packing.
    pub(super) terms: usize,
    pub(super) columns: usize,
    #[serde(skip)]
    share: Share,
    pub(super) batch: usize,
    pub(super) systems: usize,
    sets: usize,
    /// The rows of a block of the NoC that are different queries. Its others are further terms.
    pub(super) members: usize,
    /// The packs in one pass over the database.
    pub(super) packs: usize,
    /// The rows of a full band.
    pub(super) band_rows: usize,
    /// The tiles whose sums are on chip together.
    pub(super) group_tiles: usize,
}

/// One `gemm` under each prime: a tile, and a segment of a pack.
#[derive(Clone, Copy)]
pub(super) struct Job {
    pub(super) tile: usize,
    pub(super) pack: usize,
    pub(super) segment: usize,
    /// Which of its group's registers has its sums.
    pub(super) register: usize,
    /// Their first row within a limb of that, and their segment.
    pub(super) sum_row: usize,
    pub(super) sum_segment: usize,
}

impl Map {
    pub(crate) fn new(
        layout: &Layout,
        share: Share,
        batch: usize,
        systems: usize,
    ) -> Result<Self, Error> {
        let geometry @ Geometry { cores, terms, registers, .. } = Geometry::of(layout.config());
        // The rows of a block turn alike only for one core or two. A segment costs the same however full it is.
        let wanted: usize =
            batch.div_ceil(2).next_power_of_two().max(geometry.segment_lanes()) / cores;
        let members: usize =
            if cores <= 2 { wanted.clamp(1, geometry.block_rows() / terms) } else { 1 };
        let mut map = Self {
            geometry,
            terms: Matrix::of(layout).terms(),
            columns: layout.columns(),
            share,
            batch,
            systems,
            sets: SETS,
            members,
            packs: batch.div_ceil(2 * members * cores).min(MOST_PACKS),
            band_rows: 0,
            group_tiles: 1,
        };
        // The longer a band, the fewer the additions. A source has its own registers and two buffers.
        let by_registers: usize =
            (registers - PARTIALS - 2) / (3 * PRIMES * map.packs) * geometry.register_rows();
        let place_rows: usize =
            geometry.db_rows() / BUFFERED_TILES / Geometry::BANKS * Geometry::BANKS;
        let by_buffer: usize =
            (place_rows * geometry.row_words() / (terms * geometry.tile_width()) - 1)
                / map.slices();
        let most: usize = by_registers.min(by_buffer) / map.row_unit() * map.row_unit();
        map.band_rows = map
            .source_rows()
            .div_ceil(map.source_rows().div_ceil(most))
            .next_multiple_of(map.row_unit());
        // A third are left for partial results. The arrays drain once for each time that those fill.
        let left: usize = map.accumulators().len();
        let room: usize = left - PARTIALS.max(left / 3) - 1;
        let most_tiles: usize = (room * map.register_jobs() / map.tile_jobs().count()).max(1);
        // One tile may take more than its share, down to the last partial result.
        if map.partials().is_empty() {
            return Err(Error::RegisterFile(batch));
        }
        map.group_tiles = map.tiles().div_ceil(map.tiles().div_ceil(most_tiles));
        if map.end_row() > u32::MAX.into() { Err(Error::TooLarge) } else { Ok(map) }
    }

    /// The columns that it answers from.
    pub(super) fn held(&self) -> Range<usize> {
        self.share.columns(self.columns)
    }

    /// The tiles across a core's columns.
    pub(super) fn tiles(&self) -> usize {
        self.held().len().div_ceil(self.geometry.tile_width() * self.geometry.cores * self.systems)
    }

    /// The columns of one core, which may be few or none.
    pub(super) fn core_columns(&self, system: usize, core: usize) -> Range<usize> {
        let (Range { start, end }, each) = (self.held(), self.tiles() * self.geometry.tile_width());
        let first: usize = start + (system * self.geometry.cores + core) * each;
        end.min(first)..end.min(first + each)
    }

    pub(super) fn groups(&self) -> impl Iterator<Item = Range<usize>> + Clone + use<> {
        runs(self.tiles(), self.group_tiles)
    }

    /// The passes over the same rows at other lanes, in one `gemm`.
    pub(super) fn slices(&self) -> usize {
        self.geometry.block_rows() / (self.geometry.terms * self.members)
    }

    /// The lanes of each side that a pack has, after a scatter.
    pub(super) fn pack_lanes(&self) -> usize {
        self.members * self.geometry.cores
    }

    pub(super) fn passes(&self) -> usize {
        self.batch.div_ceil(2 * self.pack_lanes() * self.packs)
    }

    pub(super) fn sources(&self) -> usize {
        PRIMES * self.packs
    }

    /// A band is whole blocks of the NoC, and whole turns of the banks.
    fn row_unit(&self) -> usize {
        self.geometry.block_rows().max(Geometry::BANKS)
    }

    /// The rows of a source, in all its bands.
    pub(super) fn source_rows(&self) -> usize {
        (self.terms * self.members).div_ceil(self.geometry.lanes).next_multiple_of(self.row_unit())
    }

    pub(super) fn bands(&self) -> impl Iterator<Item = Range<usize>> + Clone + use<> {
        runs(self.source_rows(), self.band_rows)
    }

    pub(super) fn band_registers(&self) -> usize {
        self.band_rows.div_ceil(self.geometry.register_rows())
    }

    /// The first register of a source: its own in place 0, and its two buffers in 1 and 2.
    pub(super) fn source_register(&self, place: usize, source: usize) -> usize {
        (place * self.sources() + source) * self.band_registers()
    }

    /// Sums need only the last two limbs, so short registers waste less time and room.
    pub(super) fn limbs(&self) -> Limbs {
        if self.geometry.has_variable_limbs { Limbs::Short } else { Limbs::Long }
    }

    /// The registers of those limbs that are left: for the constant, the partial results and the sums.
    pub(super) fn accumulators(&self) -> Range<usize> {
        let (geometry, used): (&Geometry, usize) = (&self.geometry, self.source_register(3, 0));
        match self.limbs() {
            Limbs::Short => {
                (used * geometry.register_rows()).div_ceil(geometry.short_rows())
                    ..geometry.short_registers()
            }
            _ => used..geometry.registers,
        }
    }

    /// Those that the constant and a group's sums leave.
    pub(super) fn partials(&self) -> Range<usize> {
        let Range { start, end } = self.accumulators();
        start + 1 + self.sum_registers(self.group_tiles)..end
    }

    /// The rows of the last two limbs of a register.
    pub(super) fn sum_rows(&self) -> usize {
        PRIMES * self.geometry.lanes
    }

    /// Each job's results start in bank 0.
    fn job_rows(&self) -> usize {
        self.geometry.tile_width().max(Geometry::BANKS)
    }

    fn register_jobs(&self) -> usize {
        self.geometry.lanes / self.job_rows() * self.geometry.segments()
    }

    /// Each pack and segment that has queries in the first pass.
    fn tile_jobs(&self) -> impl Iterator<Item = (usize, usize)> + Clone {
        (0..self.packs).flat_map(|pack: usize| {
            let lanes: usize = (self.batch.div_ceil(2).saturating_sub(pack * self.pack_lanes()))
                .min(self.pack_lanes());
            (0..lanes.div_ceil(self.geometry.segment_lanes())).map(move |segment| (pack, segment))
        })
    }

    /// Those of a group of tiles, in order.
    pub(super) fn jobs(&self, tiles: Range<usize>) -> impl Iterator<Item = Job> {
        let all = tiles
            .flat_map(|tile| self.tile_jobs().map(move |(pack, segment)| (tile, pack, segment)));
        all.enumerate().map(|(index, (tile, pack, segment))| {
            let (place, segments) = (index % self.register_jobs(), self.geometry.segments());
            let (register, sum_row) =
                (index / self.register_jobs(), place / segments * self.job_rows());
            Job { tile, pack, segment, register, sum_row, sum_segment: place % segments }
        })
    }

    /// The registers of the sums of this many tiles from the first, with each group's own.
    pub(super) fn sum_registers(&self, tiles: usize) -> usize {
        let of = |tiles: usize| (tiles * self.tile_jobs().count()).div_ceil(self.register_jobs());
        tiles / self.group_tiles * of(self.group_tiles) + of(tiles % self.group_tiles)
    }

    pub(super) fn tile_rows(&self, band_rows: usize) -> usize {
        let words: usize =
            self.geometry.tile_words(band_rows * self.slices(), self.geometry.tile_width());
        words.div_ceil(self.geometry.row_words())
    }

    /// Where a source of a pass starts in the first set.
    pub(super) fn source_row(&self, pass: usize, source: usize) -> u128 {
        (pass as u128 * self.sources() as u128 + source as u128) * self.source_rows() as u128
    }

    /// Where a pass leaves a register of sums, counted through all the groups.
    pub(super) fn result_row(&self, pass: usize, register: usize) -> u128 {
        let earlier: u128 =
            pass as u128 * self.sum_registers(self.tiles()) as u128 + register as u128;
        self.source_row(self.passes(), 0) + earlier * self.sum_rows() as u128
    }

    /// The groups of N/2 columns whose masks go with its sums.
    pub(super) fn masks(&self) -> Range<usize> {
        let (Range { start, end }, each) = (self.held(), self.geometry.lanes.pow(2) / 2);
        start.div_ceil(each)..end.div_ceil(each)
    }

    /// The cores take those masks in turn. One is E rows, with the halves of each coefficient on the two sides.
    pub(super) fn mask_row(&self, turn: usize) -> u128 {
        self.result_row(self.passes(), 0) + (turn * self.geometry.lanes) as u128
    }

    /// What the host reads from each core.
    pub(super) fn download_bytes(&self) -> Range<u64> {
        let end: u128 = self.mask_row(self.masks().len().div_ceil(self.geometry.cores));
        self.address(self.result_row(0, 0))..self.address(end)
    }

    pub(super) fn rows_in_set(&self) -> u128 {
        let end: u128 = self.mask_row(self.masks().len().div_ceil(self.geometry.cores));
        end.next_multiple_of(self.geometry.register_rows() as u128)
    }

    /// Where the constant R² is.
    pub(super) fn constant_row(&self) -> u128 {
        self.sets as u128 * self.rows_in_set()
    }

    /// Where the first values of a register of sums are.
    pub(super) fn start_row(&self, register: usize) -> u128 {
        self.constant_row() + (1 + register as u128) * self.sum_rows() as u128
    }

    pub(super) fn first_tile_row(&self) -> u128 {
        self.start_row(self.sum_registers(self.tiles()))
    }

    fn end_row(&self) -> u128 {
        let (full, rest) =
            (self.source_rows() / self.band_rows, self.source_rows() % self.band_rows);
        let each: u128 = full as u128 * self.tile_rows(self.band_rows) as u128
            + (rest.min(1) * self.tile_rows(rest)) as u128;
        self.first_tile_row() + each * self.tiles() as u128 * self.geometry.cores as u128
    }

    pub(super) fn address(&self, row: u128) -> u64 {
        row as u64 * self.geometry.row_bytes() as u64
    }
}

impl MemoryMap for Map {
    fn purpose(&self) -> Purpose {
        let Self { geometry, batch, systems, sets, .. } = *self;
        Purpose { scheme: Scheme::Stateless, geometry, batch, systems, sets }
    }

    fn set_rows(&self) -> Range<u32> {
        0..self.rows_in_set() as u32
    }

    fn database_rows(&self) -> Range<u32> {
        self.constant_row() as u32..self.end_row() as u32
    }

    fn downloads(&self, _: usize, _: usize) -> Vec<Transfer> {
        (0..self.geometry.cores).map(|core: usize| reading(core, self.download_bytes())).collect()
    }

    fn is_sound(&self) -> bool {
        is_sound(&self.geometry, self.batch, self.systems, self.sets)
            && self.members.is_power_of_two()
            && self.members <= self.geometry.block_rows() / self.geometry.terms
            && (1..=MOST_PACKS).contains(&self.packs)
            && (1..=self.geometry.rows()).contains(&self.band_rows)
            && self.band_rows.is_multiple_of(self.row_unit())
            && [self.terms, self.columns, self.group_tiles].iter().all(|n| (1..1 << 40).contains(n))
            && self.end_row() <= u32::MAX.into()
    }

    fn check(&self, layout: &Layout) -> Result<(), Error> {
        same(
            "a matrix of",
            [self.terms, self.columns],
            [Matrix::of(layout).terms(), layout.columns()],
        )
    }

    fn file_version(&self) -> u32 {
        4
    }
}
