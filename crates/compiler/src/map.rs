//! Where everything lies in a core's memory. Every core of every system has the same map.

use std::ops::Range;

use ive_config::Pir;
use ive_isa::{Geometry, Image};
use serde::{Deserialize, Serialize};

use crate::Program;

/// A place in memory for one register, numbered from address 0.
pub(crate) type Slot = u32;

/// Slots for digits that are transformed before they are used: the pairs of two gadgets of 8.
pub(crate) const SCRATCH_SLOTS: usize = 8;

/// The shape of the database.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Shape {
    pub(crate) planes: usize,
    pub(crate) columns: usize,
}

/// A program file keeps its map, so the host needs nothing but this to use the program.
///
/// Each plane's columns are cut into *segments*, a subtree of ColTor each. Each system takes a run
/// of segments, and works through it in *chunks*, whose RowSel results fit in memory together.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Map {
    pub(crate) geometry: Geometry,
    pub(crate) pir: Pir,
    pub(crate) shape: Shape,
    pub(crate) batch: usize,
    pub(crate) systems: usize,
    /// Columns in a full segment: a power of two.
    pub(crate) segment_columns: usize,
    /// Segments in a full chunk.
    pub(crate) chunk_segments: usize,
    /// Columns in a full GEMM tile.
    pub(crate) tile_width: usize,
    /// For each level of ExpandQuery, R·X^(−2^level) and −2 times that.
    pub(crate) monomials: Slot,
    pub(crate) scratch: Slot,
    /// The slots of the first of a core's queries. The others' follow, `query_slots` apart.
    pub(crate) query: QuerySlots,
    pub(crate) query_slots: u32,
    pub(crate) database_row: u32,
    pub(crate) memory_rows: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct QuerySlots {
    /// The packed query. The program does not change it, or the keys.
    pub(crate) packed: Slot,
    /// Level by level, ℓ rows each.
    pub(crate) evks: Slot,
    pub(crate) conversion: Slot,
    pub(crate) leaves: Slot,
    /// The first ℓ rows of each column bit's RGSW ciphertext; the other ℓ are leaves.
    pub(crate) converted: Slot,
    /// One chunk's RowSel results.
    pub(crate) selected: Slot,
    /// The winner of each segment, plane by plane. A plane's first becomes its response.
    pub(crate) winners: Slot,
}

/// Some columns of one plane.
#[derive(Clone, Debug)]
pub(crate) struct Segment {
    pub(crate) plane: usize,
    pub(crate) columns: Range<usize>,
}

/// Segments that one pass of RowSel covers.
#[derive(Clone, Debug)]
pub(crate) struct Chunk {
    pub(crate) segments: Range<usize>,
    pub(crate) columns: usize,
    /// Its part of the database: for each row of a register, the tiles of each block of columns.
    pub(crate) first_row: u64,
}

/// Columns that share their GEMM tiles. There is one tile for each lane that a core has of a row.
#[derive(Clone, Debug)]
pub(crate) struct Block {
    /// Within the chunk.
    pub(crate) columns: Range<usize>,
    /// The tile's columns: a power of two, padded with zeros.
    pub(crate) width: usize,
    pub(crate) tile_rows: usize,
}

pub(crate) const MOST_QUERIES: usize = 1 << 16;
pub(crate) const MOST_SYSTEMS: usize = 1 << 10;

impl Map {
    /// Whether a map from a file is one that the host can follow. Its geometry, parameters and
    /// shape are still to be compared with the database's.
    pub(crate) fn is_sound(&self) -> bool {
        let Geometry { lanes, cores, registers, terms, .. } = self.geometry;
        let is_power = |value: usize, most: usize| value.is_power_of_two() && value <= most;
        let counts: bool = is_power(lanes, 64)
            && is_power(cores, lanes)
            && is_power(terms, 2)
            && cores * terms <= lanes
            && registers <= u8::MAX.into()
            && is_power(self.tile_width, lanes / 2)
            && is_power(self.segment_columns, 1 << 40)
            && (1..1 << 32).contains(&self.chunk_segments)
            && (1..=MOST_QUERIES).contains(&self.batch)
            && (1..=MOST_SYSTEMS).contains(&self.systems);
        let QuerySlots { packed, evks, conversion, leaves, converted, selected, winners } =
            self.query;
        let slots = [
            self.monomials,
            self.scratch,
            packed,
            evks,
            conversion,
            leaves,
            converted,
            selected,
            winners,
        ];
        counts
            && slots.is_sorted()
            && u64::from(winners) < u64::from(packed) + u64::from(self.query_slots)
            && {
                let end: u64 =
                    u64::from(packed) + u64::from(self.query_slots) * self.local_queries() as u64;
                let planes: u128 = self.shape.planes as u128 * self.plane_segments() as u128;
                end * self.geometry.register_rows() as u64 <= u64::from(self.database_row)
                    && u128::from(winners) + planes <= u128::from(packed + self.query_slots)
            }
    }

    pub(crate) fn database_bytes(&self) -> Range<u64> {
        let row_bytes: u64 = self.geometry.row_bytes() as u64;
        u64::from(self.database_row) * row_bytes..u64::from(self.memory_rows) * row_bytes
    }

    pub(crate) fn image<'a>(&self, program: &'a Program) -> Image<'a> {
        Image { geometry: self.geometry, words: &program.words, memory_rows: self.memory_rows }
    }

    pub(crate) fn column_bits(&self) -> usize {
        self.shape.columns.next_power_of_two().ilog2() as usize
    }

    pub(crate) fn leaves(&self) -> usize {
        self.pir.d0 + self.column_bits() * self.pir.rgsw.length
    }

    pub(crate) fn levels(&self) -> usize {
        self.leaves().next_power_of_two().ilog2() as usize
    }

    /// The query rows of a tile: D0 terms, padded with zeros so that they can be cut into
    /// slices that fill a block of the NoC, each a whole turn of the banks.
    pub(crate) fn steps(&self) -> usize {
        let turns: usize = 1 << (self.term_leaves() / Geometry::BANKS).max(1).ilog2();
        self.term_leaves().next_multiple_of(Geometry::BANKS * turns.min(self.term_rows()))
    }

    /// The rows of a block of the NoC that carry one term.
    pub(crate) fn term_rows(&self) -> usize {
        self.geometry.block_rows() / self.geometry.terms
    }

    /// The leaves of each term. Where there are two, step s takes leaves s and s + D0/2.
    pub(crate) fn term_leaves(&self) -> usize {
        self.pir.d0 / self.geometry.terms
    }

    /// The leaves that RowSel loads for each query.
    pub(crate) fn padded_d0(&self) -> usize {
        self.steps() * self.geometry.terms
    }

    /// The rows of a tile with this many columns.
    pub(crate) fn tile_rows(&self, width: usize) -> usize {
        self.geometry.tile_words(self.steps(), width).div_ceil(self.geometry.row_words())
    }

    /// Queries on each core. Where the batch runs out, a core works on whatever is there.
    pub(crate) fn local_queries(&self) -> usize {
        self.batch.div_ceil(self.geometry.cores)
    }

    pub(crate) fn slots_of(&self, local_query: usize) -> QuerySlots {
        let QuerySlots { packed, evks, conversion, leaves, converted, selected, winners } =
            self.query;
        let [packed, evks, conversion, leaves, converted, selected, winners] =
            [packed, evks, conversion, leaves, converted, selected, winners]
                .map(|slot: Slot| slot + local_query as u32 * self.query_slots);
        QuerySlots { packed, evks, conversion, leaves, converted, selected, winners }
    }

    pub(crate) fn first_row(&self, slot: Slot) -> u32 {
        slot * self.geometry.register_rows() as u32
    }

    pub(crate) fn plane_segments(&self) -> usize {
        self.shape.columns.div_ceil(self.segment_columns)
    }

    pub(crate) fn segment(&self, index: usize) -> Segment {
        let first: usize = index % self.plane_segments() * self.segment_columns;
        let columns: Range<usize> = first..self.shape.columns.min(first + self.segment_columns);
        Segment { plane: index / self.plane_segments(), columns }
    }

    /// The segments of one system. The first has as many as any.
    pub(crate) fn segments_of(&self, system: usize) -> Range<usize> {
        let total: usize = self.shape.planes * self.plane_segments();
        let each: usize = total.div_ceil(self.systems);
        total.min(system * each)..total.min((system + 1) * each)
    }

    pub(crate) fn chunks_of(&self, system: usize) -> impl Iterator<Item = Chunk> {
        let all: Range<usize> = self.segments_of(system);
        let mut next_row: u64 = self.database_row.into();
        all.clone().step_by(self.chunk_segments).map(move |first: usize| {
            let segments: Range<usize> = first..all.end.min(first + self.chunk_segments);
            let columns: usize =
                segments.clone().map(|s: usize| self.segment(s).columns.len()).sum();
            let chunk = Chunk { segments, columns, first_row: next_row };
            next_row += self.chunk_rows(&chunk);
            chunk
        })
    }

    pub(crate) fn blocks(&self, chunk: &Chunk) -> impl Iterator<Item = Block> {
        let end: usize = chunk.columns;
        (0..end).step_by(self.tile_width).map(move |first: usize| {
            let columns: Range<usize> = first..end.min(first + self.tile_width);
            let width: usize = columns.len().next_power_of_two();
            Block { columns, width, tile_rows: self.tile_rows(width) }
        })
    }

    /// The rows of the database that go with one row of a register.
    pub(crate) fn beat_rows(&self, chunk: &Chunk) -> u64 {
        let tiles: u64 = self.blocks(chunk).map(|block: Block| block.tile_rows as u64).sum();
        tiles * self.geometry.block_rows() as u64
    }

    pub(crate) fn chunk_rows(&self, chunk: &Chunk) -> u64 {
        self.beat_rows(chunk) * self.geometry.register_rows() as u64
    }
}
