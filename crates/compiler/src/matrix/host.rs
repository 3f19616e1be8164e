//! The host's work for SimplePIR. It only copies and lays out, with the database times R.

use ive_config::{PRIMES, to_montgomery};
use ive_golden::simple::{Database, PRIME};
use ive_isa::{Device, Geometry, Transfer};

use super::Map;
use crate::Error;
use crate::host::close_tile;
use crate::stream::{Exchange, reading};

pub(crate) struct Host<'a> {
    pub(crate) map: &'a Map,
    pub(crate) database: &'a Database,
}

impl Exchange for Host<'_> {
    type Request = Vec<u32>;
    type Response = Vec<u32>;

    fn write_database(&self, system: usize, device: &mut dyn Device) {
        let (map, cores): (&Map, usize) = (self.map, self.map.geometry.cores);
        for core in 0..cores {
            map.write_tiles(
                device,
                core,
                self.database,
                (system * cores + core) * map.core_columns(),
            );
        }
    }

    fn uploads(&self, requests: &[Vec<u32>]) -> Vec<Transfer> {
        let bytes: Vec<u8> = self.map.query_bytes(requests);
        let copy =
            |core: usize| Transfer { core, address: 0, bytes: bytes.clone(), is_write: true };
        (0..self.map.geometry.cores).map(copy).collect()
    }

    fn gathers(&self, _: usize) -> Vec<Transfer> {
        Vec::new()
    }

    fn downloads(&self, _: usize) -> Vec<Transfer> {
        (0..self.map.geometry.cores).map(|core| reading(core, self.map.result_bytes())).collect()
    }

    fn responses(&self, downloads: &[Vec<Transfer>]) -> Result<Vec<Vec<u32>>, Error> {
        let (map, geometry): (&Map, &Geometry) = (self.map, &self.map.geometry);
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
        responses.iter_mut().for_each(|response: &mut Vec<u32>| response.truncate(map.columns));
        Ok(responses)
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
        for (pass, queries) in self.passes().enumerate() {
            for (position, request) in requests[queries].iter().enumerate() {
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
    ) {
        let (geometry, q): (&Geometry, u32) = (&self.geometry, PRIMES[PRIME]);
        let (width, terms): (usize, usize) = (geometry.tile_width(), geometry.terms);
        let order = self.groups().flat_map(|tiles| {
            (0..self.stretches())
                .flat_map(move |stretch| tiles.clone().map(move |tile| (stretch, tile)))
        });
        for (serial, (stretch, tile)) in (0..).zip(order) {
            let mut words: Vec<u32> = vec![0; self.tile_rows() * geometry.row_words()];
            for (t, row) in
                (stretch * self.stretch_rows()..self.rows).take(self.stretch_rows()).enumerate()
            {
                for (offset, column) in
                    (first_column + tile * width..self.columns).take(width).enumerate()
                {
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
