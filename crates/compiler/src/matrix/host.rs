//! The host's work for SimplePIR. It only copies and lays out, with the database times R.

use ive_config::PRIMES;
use ive_golden::simple::{Database, PRIME};
use ive_isa::{Counters, Device, Geometry};
use ive_modarith::to_montgomery;

use super::Map;
use crate::host::close_tile;
use crate::{Compiled, Error};

pub(crate) fn answer<D: Device>(
    compiled: &Compiled,
    map: &Map,
    systems: &mut [D],
    database: &Database,
    requests: &[Vec<u32>],
) -> Result<(Vec<Vec<u32>>, Vec<Counters>), Error> {
    let geometry: &Geometry = &map.geometry;
    let (queries, core_columns): (Vec<u8>, usize) =
        (map.query_bytes(requests), map.tiles() * geometry.tile_width());
    let (mut responses, mut counters): (Vec<Vec<u32>>, Vec<Counters>) =
        (vec![Vec::new(); requests.len()], Vec::new());
    for (system, device) in systems.iter_mut().enumerate() {
        for core in 0..geometry.cores {
            device.write_memory(core, 0, &queries);
            map.write_tiles(
                device,
                core,
                database,
                (system * geometry.cores + core) * core_columns,
            );
        }
        counters.push(ive_isa::run(device, &compiled.image(&compiled.programs[system]))?);
        let mut bytes: Vec<u8> = vec![0; core_columns * geometry.row_bytes()];
        let mut words: Vec<u32> = vec![0; core_columns * geometry.row_words()];
        for core in 0..geometry.cores {
            for (pass, queries) in map.passes().enumerate() {
                device.read_memory(core, map.address(map.result_row(pass, 0)), &mut bytes);
                geometry.unpack(&bytes, &mut words);
                for (position, response) in responses[queries].iter_mut().enumerate() {
                    response
                        .extend(words[map.place(position)..].iter().step_by(geometry.row_words()));
                }
            }
        }
    }
    responses.iter_mut().for_each(|response: &mut Vec<u32>| response.truncate(map.columns));
    Ok((responses, counters))
}

impl Map {
    fn address(&self, row: u128) -> u64 {
        row as u64 * self.geometry.row_bytes() as u64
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
