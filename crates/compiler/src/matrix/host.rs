//! The host's work for SimplePIR. It only copies and lays out, with the database times R.

use std::ops::Range;

use ive_config::{PRIMES, to_montgomery};
use ive_isa::{Device, Geometry, Transfer};
use ive_pir::Layout;
use ive_pir::simple::{Database, PRIME, Simple};

use super::Map;
use crate::host::close_tile;
use crate::places::Places;
use crate::{Compiled, Error, Hosted};

fn map_of(compiled: &Compiled) -> &Map {
    let Places::Matrix(map) = &compiled.places else { unreachable!("the schemes are the same") };
    map
}

impl Hosted for Simple {
    fn columns_beside(compiled: &Compiled, changed: Range<usize>) -> Range<usize> {
        let (Range { start, end }, width) =
            (map_of(compiled).held(), map_of(compiled).geometry.tile_width());
        let [first, last] =
            [changed.start, changed.end].map(|column| column.clamp(start, end) - start);
        if first < last {
            start + first / width * width..end.min(start + last.next_multiple_of(width))
        } else {
            0..0
        }
    }

    fn write_columns(
        compiled: &Compiled,
        system: usize,
        device: &mut dyn Device,
        database: &Database,
        columns: &Range<usize>,
    ) {
        let map: &Map = map_of(compiled);
        for core in 0..map.geometry.cores {
            let first: usize =
                map.held().start + (system * map.geometry.cores + core) * map.core_columns();
            map.write_tiles(device, core, database, first, columns);
        }
    }

    fn uploads(compiled: &Compiled, requests: &[Vec<u32>]) -> Vec<Transfer> {
        let bytes: Vec<u8> = map_of(compiled).query_bytes(requests);
        let copy =
            |core: usize| Transfer { core, address: 0, bytes: bytes.clone(), is_write: true };
        (0..map_of(compiled).geometry.cores).map(copy).collect()
    }

    fn responses(
        compiled: &Compiled,
        _: &Layout,
        count: usize,
        downloads: &[Vec<Transfer>],
    ) -> Result<Vec<Vec<Vec<u32>>>, Error> {
        let map @ Map { geometry, .. } = map_of(compiled);
        let mut responses: Vec<Vec<u32>> = vec![Vec::new(); map.batch];
        let mut words: Vec<u32> = vec![0; map.core_columns() * geometry.row_words()];
        for core in downloads.iter().flatten() {
            let passes = core.bytes.chunks(map.core_columns() * geometry.row_bytes());
            for (bytes, queries) in passes.zip(map.passes()) {
                geometry.unpack(bytes, &mut words);
                for (position, response) in responses[queries].iter_mut().enumerate() {
                    response
                        .extend(words[map.place(position)..].iter().step_by(geometry.row_words()));
                }
            }
        }
        responses
            .iter_mut()
            .for_each(|response: &mut Vec<u32>| response.truncate(map.held().len()));
        Ok(responses.into_iter().take(count).map(|response| vec![response]).collect())
    }
}

impl Map {
    fn core_columns(&self) -> usize {
        self.tiles() * self.geometry.tile_width()
    }

    /// The word of a row that belongs to a pass's query: they take the sides in turn.
    fn place(&self, position: usize) -> usize {
        position % 2 * self.geometry.lanes + position / 2
    }

    /// Row t of a stretch is term t mod `terms` of step t div `terms`.
    fn query_bytes(&self, requests: &[Vec<u32>]) -> Vec<u8> {
        let geometry: &Geometry = &self.geometry;
        let mut words: Vec<u32> = vec![0; self.result_row(0, 0) as usize * geometry.row_words()];
        for (pass, queries) in requests.chunks(2 * self.side_lanes).enumerate() {
            for (position, request) in queries.iter().enumerate() {
                for (index, word) in request.iter().enumerate() {
                    let (stretch, t) = (index / self.stretch_rows(), index % self.stretch_rows());
                    let (step, term): (usize, usize) = (t / geometry.terms, t % geometry.terms);
                    let row: usize =
                        self.query_row(pass, stretch) as usize + step % self.query_rows;
                    let lane: usize =
                        term * geometry.term_lanes() + step / self.query_rows * self.side_lanes;
                    words[row * geometry.row_words() + self.place(position) + lane] = *word;
                }
            }
        }
        geometry.pack(&words)
    }

    fn write_tiles(
        &self,
        device: &mut dyn Device,
        core: usize,
        database: &Database,
        first_column: usize,
        wanted: &Range<usize>,
    ) {
        let (geometry, q): (&Geometry, u32) = (&self.geometry, PRIMES[PRIME]);
        let (width, terms): (usize, usize) = (geometry.tile_width(), geometry.terms);
        let order = self.groups().flat_map(|tiles| {
            (0..self.stretches())
                .flat_map(move |stretch| tiles.clone().map(move |tile| (stretch, tile)))
        });
        for (serial, (stretch, tile)) in (0..).zip(order) {
            let first: usize = first_column + tile * width;
            let columns: Range<usize> = first..self.held().end.min(first + width);
            if !columns.clone().any(|column: usize| wanted.contains(&column)) {
                continue;
            }
            let mut words: Vec<u32> = vec![0; self.tile_rows() * geometry.row_words()];
            for (t, row) in
                (stretch * self.stretch_rows()..self.rows).take(self.stretch_rows()).enumerate()
            {
                for (offset, column) in columns.clone().enumerate() {
                    words[(t / terms * width + offset) * terms + t % terms] =
                        to_montgomery(database.entry(column, row), q);
                }
            }
            if terms == 2 {
                close_tile(&mut words, self.stretch_rows() / terms, width, q);
            }
            device.write_memory(core, self.address(self.tile_row(serial)), &geometry.pack(&words));
        }
    }
}
