//! Which row of the matrix each word of a band belongs to, before a round and after it.

use std::ops::Range;

use ive_isa::Geometry;

use super::Map;

/// One band of every source.
pub(super) struct Band<'a> {
    pub(super) map: &'a Map,
    /// Its rows of a source.
    pub(super) rows: Range<usize>,
}

impl Band<'_> {
    /// The rows of a block lie 1 more than a multiple of 8 apart. So one scatter takes this many
    /// blocks, spread over most of the band, and each block that is left is neighbouring rows.
    fn spread(&self) -> usize {
        (self.blocks() - 1) / Geometry::BANKS * Geometry::BANKS + 1
    }

    fn blocks(&self) -> usize {
        self.rows.len() / self.map.geometry.block_rows()
    }

    /// The first row of each scatter, and its count of blocks, which is its pitch too.
    pub(super) fn scatters(&self) -> impl Iterator<Item = (usize, usize)> + use<> {
        let each: usize = self.map.geometry.block_rows();
        [(0, self.spread())]
            .into_iter()
            .chain((self.spread()..self.blocks()).map(move |block| (block * each, 1)))
    }

    /// The block that a row is in, and which of its rows it is.
    fn locate(&self, row: usize) -> (usize, usize) {
        let (spread, each): (usize, usize) = (self.spread(), self.map.geometry.block_rows());
        if row < spread * each { (row % spread, row / spread) } else { (row / each, row % each) }
    }

    fn row_of(&self, block: usize, place: usize) -> usize {
        let (spread, each): (usize, usize) = (self.spread(), self.map.geometry.block_rows());
        if block < spread { block + place * spread } else { block * each + place }
    }

    /// The matrix's row for lane 0 of a row of a block. Its other lanes have the next rows.
    fn first_term(&self, block: usize, place: usize) -> usize {
        let Map { geometry, members, .. } = self.map;
        (self.rows.start + block * geometry.block_rows() + place) / members * geometry.lanes
    }

    /// For a row of a source: the member of the pack that it has on each core, and its first term.
    pub(super) fn source(&self, row: usize) -> (usize, usize) {
        let (block, place): (usize, usize) = self.locate(row);
        (place % self.map.members, self.first_term(block, place))
    }

    /// The matrix's row for each term of each step of a core's tiles in this round, in order.
    pub(super) fn terms(&self, core: usize, round: usize) -> Vec<usize> {
        let (geometry, members): (&Geometry, usize) = (&self.map.geometry, self.map.members);
        let each: usize = geometry.block_rows();
        let steps = (0..self.map.slices())
            .flat_map(|slice| (0..self.rows.len()).map(move |row| (slice, row)));
        let terms =
            steps.flat_map(|(slice, row)| (0..geometry.terms).map(move |term| (slice, row, term)));
        let of = |(slice, row, term): (usize, usize, usize)| -> usize {
            let ((block, own), from) =
                (self.locate(row), term * each / geometry.terms + slice * members);
            let turn: usize = each * round * (2 * self.row_of(block, from) + 1);
            self.first_term(block, from) + (core * each + own + turn) % geometry.lanes
        };
        terms.map(of).collect()
    }
}

impl Map {
    /// The exponent of the `automorph` that turns the lanes for a round.
    pub(super) fn exponent(&self, round: usize) -> usize {
        1 + 2 * self.geometry.lanes * self.geometry.block_rows() * round
    }
}
