//! Where everything lies in a core's memory. Every core of every system has the same map.

use std::ops::Range;

use ive_config::{PRIME_COUNT, Pir, SHORT_LIMBS};
use ive_isa::{Geometry, Limbs, Transfer};
use ive_pir::internal::subtrees;
use ive_pir::kspir::{self, Round};
use ive_pir::{Layout, Scheme};
use serde::{Deserialize, Serialize};

use crate::Error;
use crate::places::{MemoryMap, Purpose, is_sound, one_set, same};
use crate::plan::Share;

/// The room in memory for one ciphertext, which is what one register holds. Frames are numbered
/// from address 0.
///
/// With a modulus switch, the frames of winners and all frames above the sets are *short*: they
/// have no limb for the first prime.
pub(crate) type Frame = u32;

/// Frames for digits that are transformed before they are used: the pairs of two gadgets of 8.
pub(crate) const SCRATCH_FRAMES: usize = 8;

/// The shape of the database.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Shape {
    pub(crate) planes: usize,
    pub(crate) columns: usize,
}

/// The memory map of one workload.
///
/// ColTor is a tournament over each plane's columns, and the map cuts it into *subtrees* of
/// neighbouring columns. Each system takes a run of subtrees, and works through it in *chunks*:
/// as many subtrees as have room in memory for their RowSel results at once.
///
/// Program files store this, so its serialized keys are fixed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Map {
    #[serde(default)]
    pub(crate) scheme: Scheme,
    pub(crate) geometry: Geometry,
    pub(crate) pir: Pir,
    pub(crate) shape: Shape,
    #[serde(skip)]
    pub(crate) share: Share,
    pub(crate) batch: usize,
    pub(crate) systems: usize,
    /// Columns in a full subtree: a power of two.
    #[serde(rename = "segment_columns")]
    pub(crate) subtree_columns: usize,
    /// Subtrees in a full chunk.
    #[serde(rename = "chunk_segments")]
    pub(crate) chunk_subtrees: usize,
    /// Columns in a full GEMM tile.
    pub(crate) tile_width: usize,
    /// R·X^e and −2 times that, for each of [`monomial_exponents`](Self::monomial_exponents).
    pub(crate) monomials: Frame,
    /// Digits, and then with a modulus switch the long nodes of ExpandQuery, which all queries share.
    pub(crate) scratch: Frame,
    /// The frames of the first of a core's queries. The others' requests and winners follow
    /// `query_frames` apart, and make up a *set*. The rest lie above the sets, `working_frames` apart.
    pub(crate) query: QueryFrames,
    #[serde(rename = "query_slots")]
    pub(crate) query_frames: u32,
    #[serde(default, rename = "working_slots")]
    pub(crate) working_frames: u32,
    #[serde(default = "one_set")]
    pub(crate) sets: usize,
    pub(crate) database_row: u32,
    pub(crate) memory_rows: u32,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct QueryFrames {
    /// The packed query. The program does not change it, or the keys.
    pub(crate) packed: Frame,
    /// Key by key, ℓ rows each.
    pub(crate) evks: Frame,
    /// The conversion key, or KsPIR's selector.
    pub(crate) conversion: Frame,
    pub(crate) leaves: Frame,
    /// The first ℓ rows of each column bit's RGSW ciphertext; the other ℓ are leaves.
    pub(crate) converted: Frame,
    /// One chunk's RowSel results.
    pub(crate) selected: Frame,
    /// The winner of each subtree, plane by plane. A plane's first becomes its response.
    pub(crate) winners: Frame,
}

/// Neighbouring columns of one plane, which ColTor reduces to one winner.
#[derive(Clone, Debug)]
pub(crate) struct Subtree {
    pub(crate) plane: usize,
    pub(crate) columns: Range<usize>,
}

/// Subtrees that one pass of RowSel covers.
#[derive(Clone, Debug)]
pub(crate) struct Chunk {
    pub(crate) subtrees: Range<usize>,
    pub(crate) columns: usize,
    /// Its part of the database: for each row of a register, the tiles of each panel of columns.
    pub(crate) first_row: u64,
}

/// Columns of a chunk that cross the systolic arrays together. A panel has one tile for each
/// coefficient that a core is given.
#[derive(Clone, Debug)]
pub(crate) struct Panel {
    /// Within the chunk.
    pub(crate) columns: Range<usize>,
    /// The tile's columns: a power of two, padded with zeros.
    pub(crate) width: usize,
    pub(crate) tile_rows: usize,
}

impl MemoryMap for Map {
    fn purpose(&self) -> Purpose {
        let Self { scheme, geometry, batch, systems, sets, .. } = *self;
        Purpose { scheme, geometry, batch, systems, sets }
    }

    fn programs(&self) -> usize {
        self.systems + usize::from(self.systems > 1)
    }

    fn database_rows(&self) -> Range<u32> {
        self.database_row..self.memory_rows
    }

    fn set_rows(&self) -> Range<u32> {
        let end: Frame = self.query.packed + self.local_queries() as u32 * self.query_frames;
        self.set_row(self.query.packed.into()) as u32..self.set_row(end.into()) as u32
    }

    fn gathers(&self, system: usize) -> Vec<Transfer> {
        let subtrees: Range<usize> = self.subtrees_of(system);
        let first: Frame = self.query.winners + subtrees.start as u32;
        (0..self.batch)
            .filter(|_| system > 0)
            .map(|q| self.reading(q, self.set_frames(q, first, subtrees.len())))
            .collect()
    }

    fn downloads(&self, system: usize, count: usize) -> Vec<Transfer> {
        let of = |query| self.response_frames(query).map(move |frame| self.reading(query, frame));
        (0..count).filter(|_| system == 0).flat_map(of).collect()
    }

    /// Whether a map from a file is one that the host can follow. Its geometry, parameters and
    /// shape are still to be compared with the database's.
    fn is_sound(&self) -> bool {
        let is_power = |value: usize, most: usize| value.is_power_of_two() && value <= most;
        let counts: bool = is_sound(&self.geometry, self.batch, self.systems, self.sets)
            && matches!(self.scheme, Scheme::Onion | Scheme::KsPir)
            && (SHORT_LIMBS..=PRIME_COUNT).contains(&self.pir.limbs)
            && is_power(self.tile_width, self.geometry.tile_width())
            && is_power(self.subtree_columns, 1 << 40)
            && (1..1 << 32).contains(&self.chunk_subtrees);
        let QueryFrames { packed, evks, conversion, winners, .. } = self.query;
        let frames = [self.monomials, self.scratch, packed, evks, conversion, winners];
        counts
            && frames.is_sorted()
            && u64::from(winners) < u64::from(packed) + u64::from(self.query_frames)
            && {
                let end: u64 = u64::from(packed)
                    + u64::from(self.query_frames) * (self.sets * self.local_queries()) as u64;
                let planes: u128 = self.shape.planes as u128 * self.plane_subtrees() as u128;
                self.set_row(end) <= u64::from(self.database_row)
                    && u128::from(winners) + planes <= u128::from(packed + self.query_frames)
            }
    }

    fn check(&self, layout: &Layout) -> Result<(), Error> {
        same("the parameters", self.pir, *layout.config().pir())?;
        same(
            "a database of",
            self.shape,
            Shape { planes: layout.planes(), columns: layout.columns() },
        )
    }
}

impl Map {
    pub(crate) fn column_bits(&self) -> usize {
        self.shape.columns.next_power_of_two().ilog2() as usize
    }

    /// The leaves that are halves of the column's bits. KsPIR has none.
    pub(crate) fn powers(&self) -> usize {
        if self.scheme == Scheme::Onion { self.column_bits() * self.pir.rgsw.length } else { 0 }
    }

    pub(crate) fn degree(&self) -> usize {
        self.geometry.lanes.pow(2)
    }

    /// A round of KsPIR's tournament.
    pub(crate) fn round(&self, height: usize) -> Round {
        kspir::round(self.degree(), self.pir.d0, self.shape.columns, height)
    }

    /// A key for each level of the first tree, and in KsPIR for each round.
    pub(crate) fn keys(&self) -> usize {
        self.levels() + if self.scheme == Scheme::Onion { 0 } else { self.column_bits() }
    }

    /// The rows of the first `keys` keys.
    pub(crate) fn key_rows(&self, keys: usize) -> usize {
        self.pir.key_rows(keys, self.levels())
    }

    /// The limbs of leaves and of all that follows them.
    pub(crate) fn limbs(&self) -> Limbs {
        if self.pir.switches() { Limbs::Short } else { Limbs::Long }
    }

    /// The rows of such a ciphertext.
    pub(crate) fn leaf_rows(&self) -> usize {
        self.pir.limbs * self.geometry.lanes
    }

    /// The rows that it lacks.
    pub(crate) fn dropped_rows(&self) -> usize {
        self.geometry.register_rows() - self.leaf_rows()
    }

    /// The long frames of ExpandQuery's nodes, and then of its conversions, if the leaves are short.
    pub(crate) fn nodes(&self) -> Range<Frame> {
        self.scratch + SCRATCH_FRAMES as u32..self.query.packed
    }

    /// X^(−2^level) for each level of ExpandQuery, or −X^shift for each round of KsPIR.
    pub(crate) fn monomial_exponents(&self) -> Vec<i64> {
        let of_round = |height: usize| match self.round(height) {
            Round::Rotate { .. } => 0,
            Round::Pack { shift, .. } => (self.degree() + shift) as i64,
        };
        match self.scheme {
            Scheme::Onion => (0..self.levels()).map(|level: usize| -(1 << level)).collect(),
            _ => (0..self.column_bits()).map(of_round).collect(),
        }
    }

    pub(crate) fn leaves(&self) -> usize {
        self.pir.d0 + self.powers()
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

    /// The frames that one of a core's queries uses, with those of the first set.
    pub(crate) fn frames_of(&self, local_query: usize) -> QueryFrames {
        let QueryFrames { packed, evks, conversion, leaves, converted, selected, winners } =
            self.query;
        let [packed, evks, conversion, winners] = [packed, evks, conversion, winners]
            .map(|frame: Frame| frame + local_query as u32 * self.query_frames);
        let [leaves, converted, selected] = [leaves, converted, selected]
            .map(|frame: Frame| frame + local_query as u32 * self.working_frames);
        QueryFrames { packed, evks, conversion, leaves, converted, selected, winners }
    }

    /// `count` frames of a query of the batch, where the first query's start at `first`.
    pub(crate) fn set_frames(&self, query: usize, first: Frame, count: usize) -> Range<Frame> {
        let first: Frame = first + (query / self.geometry.cores) as u32 * self.query_frames;
        first..first + count as u32
    }

    /// The packed query, the keys and the conversion key, in that order.
    pub(crate) fn request_frames(&self, query: usize) -> Range<Frame> {
        let count: usize = 1 + self.key_rows(self.keys()) + 2 * self.pir.conversion().length;
        self.set_frames(query, self.query.packed, count)
    }

    /// The subtrees of ColTor that the responses are the winners of.
    pub(crate) fn pieces(&self) -> Vec<Range<usize>> {
        subtrees(self.shape.columns, self.columns())
    }

    /// One for each plane, piece by piece.
    pub(crate) fn response_frames(&self, query: usize) -> impl Iterator<Item = Range<Frame>> {
        self.pieces().into_iter().flat_map(move |piece: Range<usize>| {
            let within: usize = (piece.start - self.columns().start) / self.subtree_columns;
            let first =
                move |plane| self.query.winners + (plane * self.plane_subtrees() + within) as u32;
            (0..self.shape.planes).map(move |plane: usize| self.set_frames(query, first(plane), 1))
        })
    }

    pub(crate) fn bytes(&self, frames: Range<Frame>) -> Range<u64> {
        let byte = |frame: Frame| self.set_row(frame.into()) * self.geometry.row_bytes() as u64;
        byte(frames.start)..byte(frames.end)
    }

    /// The first row of a frame in the sets or below them.
    pub(crate) fn set_row(&self, frame: u64) -> u64 {
        let [packed, winners, each] =
            [self.query.packed, self.query.winners, self.query_frames].map(u64::from);
        let (request, offset): (u64, u64) = (winners - packed, frame.saturating_sub(packed));
        let winners_below: u64 =
            offset / each * (each - request) + (offset % each).saturating_sub(request);
        frame * self.geometry.register_rows() as u64 - winners_below * self.dropped_rows() as u64
    }

    /// The columns of each plane that it answers from.
    pub(crate) fn columns(&self) -> Range<usize> {
        self.share.columns(self.shape.columns)
    }

    pub(crate) fn plane_subtrees(&self) -> usize {
        match &self.share {
            Share::Merge { pieces, .. } => pieces.len(),
            _ => self.columns().len().div_ceil(self.subtree_columns),
        }
    }

    pub(crate) fn subtree(&self, index: usize) -> Subtree {
        let (plane, within) = (index / self.plane_subtrees(), index % self.plane_subtrees());
        if let Share::Merge { pieces, .. } = &self.share {
            return Subtree { plane, columns: pieces[within].clone() };
        }
        let first: usize = self.columns().start + within * self.subtree_columns;
        Subtree { plane, columns: first..self.columns().end.min(first + self.subtree_columns) }
    }

    /// The subtrees of one system. The first has as many as any.
    pub(crate) fn subtrees_of(&self, system: usize) -> Range<usize> {
        let total: usize = self.shape.planes * self.plane_subtrees();
        let each: usize = total.div_ceil(self.systems);
        total.min(system * each)..total.min((system + 1) * each)
    }

    pub(crate) fn chunks_of(&self, system: usize) -> impl Iterator<Item = Chunk> {
        let is_merge: bool = matches!(self.share, Share::Merge { .. });
        let all: Range<usize> = if is_merge { 0..0 } else { self.subtrees_of(system) };
        let mut next_row: u64 = self.database_row.into();
        all.clone().step_by(self.chunk_subtrees).map(move |first: usize| {
            let subtrees: Range<usize> = first..all.end.min(first + self.chunk_subtrees);
            let columns: usize =
                subtrees.clone().map(|s: usize| self.subtree(s).columns.len()).sum();
            let chunk = Chunk { subtrees, columns, first_row: next_row };
            next_row += self.chunk_rows(&chunk);
            chunk
        })
    }

    pub(crate) fn panels(&self, chunk: &Chunk) -> impl Iterator<Item = Panel> {
        let end: usize = chunk.columns;
        (0..end).step_by(self.tile_width).map(move |first: usize| {
            let columns: Range<usize> = first..end.min(first + self.tile_width);
            let width: usize = columns.len().next_power_of_two();
            Panel { columns, width, tile_rows: self.tile_rows(width) }
        })
    }

    /// The rows of the database that go with one row of a register.
    pub(crate) fn beat_rows(&self, chunk: &Chunk) -> u64 {
        let tiles: u64 = self.panels(chunk).map(|panel: Panel| panel.tile_rows as u64).sum();
        tiles * self.geometry.block_rows() as u64
    }

    pub(crate) fn chunk_rows(&self, chunk: &Chunk) -> u64 {
        self.beat_rows(chunk) * self.leaf_rows() as u64
    }
}
