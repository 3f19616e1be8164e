//! Writing what outlasts a batch. The database and the monomials are stored times R, and tiles for
//! Winograd's array get their last step.

use std::ops::Range;

use ive_config::{PRIMES, to_montgomery};
use ive_isa::{Device, Geometry};
use ive_pir::{Database, Layout, Ntt, Poly, Ring};

use super::map::{Chunk, Map, Panel, Subtree};
use crate::host::close_tile;

/// A panel's part of the database.
struct Placed {
    panel: Panel,
    /// Each of its columns, with its plane first.
    columns: Vec<(usize, usize)>,
    /// Where its tiles for the first row of a register start, and how far on those of the next do.
    first_row: u64,
    beat_rows: u64,
}

impl Map {
    pub(super) fn write_monomials(&self, layout: &Layout, device: &mut dyn Device) {
        for (frame, exponent) in (self.monomials..).zip(self.monomial_exponents()) {
            let monomial: Poly<Ntt> =
                Poly::monomial(Ring::of(layout.config()), exponent).into_ntt();
            let bytes: Vec<u8> = self.frame_bytes(|side, prime, index| {
                let (q, word): (u32, u32) = (PRIMES[prime], monomial.limb(prime)[index]);
                to_montgomery(if side == 0 { word } else { 2 * (q - word) }, q)
            });
            let address: u64 = self.bytes(frame..frame).start;
            (0..self.geometry.cores).for_each(|core| device.write_memory(core, address, &bytes));
        }
    }

    pub(super) fn columns_beside(&self, changed: &Range<usize>) -> Range<usize> {
        let panels = (0..self.systems).flat_map(|system: usize| self.panels_with(system, changed));
        let each = panels.flat_map(|own: Placed| own.columns).map(|(_, column)| column..column + 1);
        each.reduce(|a, b| a.start.min(b.start)..a.end.max(b.end)).unwrap_or_default()
    }

    pub(super) fn write_tiles(
        &self,
        system: usize,
        device: &mut dyn Device,
        database: &Database,
        columns: &Range<usize>,
    ) {
        self.panels_with(system, columns).for_each(|own| self.write_panel(&own, database, device));
    }

    /// A system's panels that have any of the `wanted` columns.
    fn panels_with(&self, system: usize, wanted: &Range<usize>) -> impl Iterator<Item = Placed> {
        let of_chunk = |chunk: Chunk| -> Vec<Placed> {
            let of_subtree =
                |Subtree { plane, columns }| columns.map(move |column| (plane, column));
            let all: Vec<(usize, usize)> =
                chunk.subtrees.clone().map(|s| self.subtree(s)).flat_map(of_subtree).collect();
            let (beat_rows, mut next_row): (u64, u64) = (self.beat_rows(&chunk), chunk.first_row);
            let place = |panel: Panel| -> Placed {
                let first_row: u64 = next_row;
                next_row += (self.geometry.block_rows() * panel.tile_rows) as u64;
                Placed { columns: all[panel.columns.clone()].to_vec(), panel, first_row, beat_rows }
            };
            self.panels(&chunk).map(place).collect()
        };
        let is_wanted =
            |own: &Placed| own.columns.iter().any(|(_, column)| wanted.contains(column));
        self.chunks_of(system).flat_map(of_chunk).filter(is_wanted)
    }

    /// A core gets E/cores lanes of every row. Each has a tile: D0 steps of a word from each column.
    fn write_panel(
        &self,
        Placed { panel, columns, first_row, beat_rows }: &Placed,
        database: &Database,
        device: &mut dyn Device,
    ) {
        let geometry: &Geometry = &self.geometry;
        let (lanes, share): (usize, usize) = (geometry.lanes, geometry.block_rows());
        let tile_words: usize = panel.tile_rows * geometry.row_words();
        // The E beats of one prime and one lane are consecutive words of a limb.
        let mut tiles: Vec<u32> = vec![0; lanes * tile_words];
        for (prime, lane) in
            self.pir.primes().flat_map(|prime| (0..lanes).map(move |lane| (prime, lane)))
        {
            for (offset, (plane, column)) in columns.iter().enumerate() {
                for leaf in 0..self.pir.d0 {
                    let (term, step): (usize, usize) =
                        (leaf / self.term_leaves(), leaf % self.term_leaves());
                    let place: usize = (step * panel.width + offset) * geometry.terms + term;
                    let words: &[u32] =
                        &database.poly(*plane, *column, leaf).limb(prime)[lane * lanes..];
                    for (tile, word) in tiles.chunks_mut(tile_words).zip(words) {
                        tile[place] = to_montgomery(*word, PRIMES[prime]);
                    }
                }
            }
            for (beat, tile) in
                (prime * lanes - self.dropped_rows()..).zip(tiles.chunks_mut(tile_words))
            {
                if geometry.terms == 2 {
                    close_tile(tile, self.steps(), panel.width, PRIMES[prime]);
                }
                let row: u64 =
                    first_row + beat as u64 * beat_rows + (lane % share * panel.tile_rows) as u64;
                device.write_memory(
                    lane / share,
                    row * geometry.row_bytes() as u64,
                    &geometry.pack(tile),
                );
            }
        }
    }
}
