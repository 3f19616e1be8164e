//! Where everything lies in a core's memory: each set's queries and results, then the database.

use std::ops::Range;

use ive_isa::{Geometry, Transfer};
use ive_pir::{Layout, Scheme};
use serde::{Deserialize, Serialize};

use crate::Error;
use crate::places::{MemoryMap, Purpose, SETS, is_sound, one_set, runs, same};
use crate::plan::Share;
use crate::stream::reading;

/// Registers that take a tile's results before they are added.
pub(super) const PARTIALS: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Map {
    pub(crate) geometry: Geometry,
    pub(super) rows: usize,
    pub(super) columns: usize,
    #[serde(skip)]
    pub(super) share: Share,
    pub(crate) batch: usize,
    pub(crate) systems: usize,
    /// The lanes of each side that hold the queries of one pass over the database: a power of two.
    /// Where that leaves lanes of a term free, they hold further *slices* of the stretch.
    pub(super) side_lanes: usize,
    /// The rows of the register file that a stretch's queries take.
    pub(super) query_rows: usize,
    /// Tiles of E/2 columns whose sums are on chip together.
    pub(super) group_tiles: usize,
    #[serde(default = "one_set")]
    pub(crate) sets: usize,
}

impl Map {
    pub(crate) fn new(
        layout: &Layout,
        share: Share,
        batch: usize,
        systems: usize,
    ) -> Result<Self, Error> {
        let geometry: Geometry = Geometry::of(layout.config());
        let mut map = Self {
            geometry,
            rows: layout.rows(),
            columns: layout.columns(),
            share,
            batch,
            systems,
            side_lanes: batch.div_ceil(2).next_power_of_two().min(geometry.term_lanes()),
            query_rows: 1,
            group_tiles: 1,
            sets: SETS,
        };
        // The longer a stretch, the fewer the additions. Three tiles fit the database buffer, and
        // the queries of two stretches leave half of the registers.
        let terms_per_row: usize = map.stretch_rows();
        let buffer_terms: usize = geometry.db_rows() * geometry.row_words() / geometry.tile_width();
        let tile_terms: usize = buffer_terms / 3 - 4 * Geometry::BANKS * geometry.terms;
        let most: usize = (tile_terms / terms_per_row).min(geometry.rows() / 4);
        let most: usize = (most - most % Geometry::BANKS).max(Geometry::BANKS);
        let needed: usize = map.rows.div_ceil(terms_per_row);
        map.query_rows = needed.div_ceil(needed.div_ceil(most)).next_multiple_of(Geometry::BANKS);
        let sums: usize = geometry.registers - map.query_registers() - PARTIALS;
        map.group_tiles = map.tiles().div_ceil(map.tiles().div_ceil(sums * map.register_tiles()));
        if map.end_row() > u32::MAX.into() { Err(Error::TooLarge) } else { Ok(map) }
    }

    pub(super) fn slices(&self) -> usize {
        self.geometry.term_lanes() / self.side_lanes
    }

    /// The rows of the matrix in one stretch.
    pub(super) fn stretch_rows(&self) -> usize {
        self.query_rows * self.slices() * self.geometry.terms
    }

    pub(super) fn stretches(&self) -> usize {
        self.rows.div_ceil(self.stretch_rows())
    }

    /// The queries of the batch in each pass.
    pub(super) fn passes(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        runs(self.batch, 2 * self.side_lanes)
    }

    /// The columns that it answers from.
    pub(super) fn held(&self) -> Range<usize> {
        self.share.columns(self.columns)
    }

    /// The tiles across a core's columns.
    pub(super) fn tiles(&self) -> usize {
        self.held().len().div_ceil(self.geometry.tile_width() * self.geometry.cores * self.systems)
    }

    pub(super) fn groups(&self) -> impl Iterator<Item = Range<usize>> + Clone {
        runs(self.tiles(), self.group_tiles)
    }

    /// The rows of memory of one tile of one stretch.
    pub(super) fn tile_rows(&self) -> usize {
        let steps: usize = self.query_rows * self.slices();
        self.geometry
            .tile_words(steps, self.geometry.tile_width())
            .div_ceil(self.geometry.row_words())
    }

    pub(super) fn query_registers(&self) -> usize {
        (2 * self.query_rows).div_ceil(self.geometry.register_rows())
    }

    /// The tiles whose sums one register holds. Each starts in bank 0.
    pub(super) fn register_tiles(&self) -> usize {
        self.geometry.lanes / self.geometry.tile_width().max(Geometry::BANKS)
    }

    pub(super) fn query_row(&self, pass: usize, stretch: usize) -> u128 {
        (pass as u128 * self.stretches() as u128 + stretch as u128) * self.query_rows as u128
    }

    pub(super) fn result_row(&self, pass: usize, tile: usize) -> u128 {
        let earlier: u128 = pass as u128 * self.tiles() as u128 + tile as u128;
        self.query_row(self.passes().count(), 0) + earlier * self.geometry.tile_width() as u128
    }

    /// Tiles are stored as they are read: group by group, then stretch by stretch.
    pub(super) fn tile_row(&self, serial: u128) -> u128 {
        self.sets as u128 * self.rows_in_set() + serial * self.tile_rows() as u128
    }

    /// The rows of a set, which starts at a whole register.
    fn rows_in_set(&self) -> u128 {
        let rows: u128 = self.result_row(self.passes().count(), 0);
        rows.next_multiple_of(self.geometry.register_rows() as u128)
    }

    pub(super) fn address(&self, row: u128) -> u64 {
        row as u64 * self.geometry.row_bytes() as u64
    }

    /// The bytes that the host reads from each core for a batch. It writes all those below them.
    pub(crate) fn result_bytes(&self) -> Range<u64> {
        self.address(self.result_row(0, 0))..self.address(self.result_row(self.passes().count(), 0))
    }

    fn end_row(&self) -> u128 {
        self.tile_row(self.tiles() as u128 * self.stretches() as u128)
    }
}

impl MemoryMap for Map {
    fn purpose(&self) -> Purpose {
        let Self { geometry, batch, systems, sets, .. } = *self;
        Purpose { scheme: Scheme::Simple, geometry, batch, systems, sets }
    }

    fn set_rows(&self) -> Range<u32> {
        0..self.rows_in_set() as u32
    }

    fn database_rows(&self) -> Range<u32> {
        self.tile_row(0) as u32..self.end_row() as u32
    }

    fn downloads(&self, _: usize, _: usize) -> Vec<Transfer> {
        (0..self.geometry.cores).map(|core: usize| reading(core, self.result_bytes())).collect()
    }

    /// Whether a map from a file is one that the host can follow, once its sizes are the database's.
    fn is_sound(&self) -> bool {
        is_sound(&self.geometry, self.batch, self.systems, self.sets)
            && self.side_lanes.is_power_of_two()
            && self.side_lanes <= self.geometry.term_lanes()
            && (1..=self.geometry.rows()).contains(&self.query_rows)
            && [self.rows, self.columns, self.group_tiles].iter().all(|n| (1..1 << 40).contains(n))
            && self.end_row() <= u32::MAX.into()
    }

    fn check(&self, layout: &Layout) -> Result<(), Error> {
        same("a matrix of", [self.rows, self.columns], [layout.rows(), layout.columns()])
    }
}
