//! The host's work for the schemes on polynomials.
//!
//! It only copies and lays out. As part of preparing them, the database and the monomials are stored
//! times R, and tiles for Winograd's array get their last step. Keys, queries and responses are the
//! golden model's words as they are.

use ive_config::{PRIME_COUNT, PRIMES};
use ive_golden::{Ciphertext, Database, Evk, Ntt, Poly, Response, Rgsw, Ring};
use ive_isa::{Counters, Device, Geometry};
use ive_modarith::to_montgomery;

use super::map::{Chunk, Map, QuerySlots, Segment, Slot};
use crate::host::close_tile;
use crate::{Compiled, Error};

/// A request of either scheme.
pub(crate) struct Upload<'a> {
    pub(crate) query: &'a Ciphertext,
    pub(crate) evks: &'a [Evk],
    pub(crate) rgsw: &'a Rgsw,
}

pub(crate) fn answer<D: Device>(
    compiled: &Compiled,
    map: &Map,
    systems: &mut [D],
    database: &Database,
    requests: &[Upload],
) -> Result<(Vec<Response>, Vec<Counters>), Error> {
    let ring: &Ring = Ring::of(database.layout().config());
    let mut counters: Vec<Counters> = Vec::new();
    for (system, device) in systems.iter_mut().enumerate() {
        let mut host = Host { map, ring, device };
        map.chunks_of(system).for_each(|chunk: Chunk| host.write_chunk(database, &chunk));
        host.write_monomials();
        requests.iter().enumerate().for_each(|(query, request)| host.write_request(query, request));
        counters.push(ive_isa::run(device, &compiled.image(&compiled.programs[system]))?);
    }

    let (first, others) = systems.split_first_mut().expect("there is a system");
    let mut host = Host { map, ring, device: first };
    for (system, device) in (1..).zip(others) {
        (0..map.batch).for_each(|query: usize| host.fetch_winners(query, system, device));
    }
    if let Some(last_rounds) = compiled.programs.get(map.systems) {
        counters.push(ive_isa::run(host.device, &compiled.image(last_rounds))?);
    }
    let responses = (0..map.batch).map(|query: usize| host.read_response(query));
    Ok((responses.collect::<Result<Vec<Response>, Error>>()?, counters))
}

struct Host<'a> {
    map: &'a Map,
    ring: &'static Ring,
    device: &'a mut dyn Device,
}

impl Host<'_> {
    fn address(&self, slot: Slot) -> u64 {
        let geometry: &Geometry = &self.map.geometry;
        u64::from(slot) * (geometry.register_rows() * geometry.row_bytes()) as u64
    }

    /// The core of a query of the batch, and its slots there.
    fn home(&self, query: usize) -> (usize, QuerySlots) {
        (query % self.map.geometry.cores, self.map.slots_of(query / self.map.geometry.cores))
    }

    fn write_slot(&mut self, core: usize, slot: Slot, word: impl Fn(usize, usize, usize) -> u32) {
        let geometry: &Geometry = &self.map.geometry;
        let mut words: Vec<u32> = vec![0; geometry.register_rows() * geometry.row_words()];
        for (side, prime) in
            (0..2).flat_map(|side| (0..PRIME_COUNT).map(move |prime| (side, prime)))
        {
            (0..self.ring.degree())
                .for_each(|i| words[geometry.place(side, prime, i)] = word(side, prime, i));
        }
        self.device.write_memory(core, self.address(slot), &geometry.pack(&words));
    }

    fn write_monomials(&mut self) {
        for (slot, exponent) in (self.map.monomials..).zip(self.map.monomial_exponents()) {
            let monomial: Poly<Ntt> = Poly::monomial(self.ring, exponent).into_ntt();
            for core in 0..self.map.geometry.cores {
                self.write_slot(core, slot, |side, prime, index| {
                    let (q, word): (u32, u32) = (PRIMES[prime], monomial.limb(prime)[index]);
                    to_montgomery(if side == 0 { word } else { 2 * (q - word) }, q)
                });
            }
        }
    }

    fn write_request(&mut self, query: usize, request: &Upload) {
        let (core, slots): (usize, QuerySlots) = self.home(query);
        let evks = (slots.evks..).zip(request.evks.iter().flat_map(|evk| evk.rows()));
        let conversion = (slots.conversion..).zip(request.rgsw.rows());
        for (slot, Ciphertext { a, b }) in
            evks.chain(conversion).chain([(slots.packed, request.query)])
        {
            self.write_slot(core, slot, |side, prime, index| [a, b][side].limb(prime)[index]);
        }
    }

    /// A core gets E/cores lanes of every row. Each has a tile: D0 steps of a word from each column.
    fn write_chunk(&mut self, database: &Database, chunk: &Chunk) {
        let (map, geometry): (&Map, &Geometry) = (self.map, &self.map.geometry);
        let (lanes, share): (usize, usize) = (geometry.lanes, geometry.block_rows());
        let of_segment =
            |Segment { plane, columns }| columns.map(move |column: usize| (plane, column));
        let columns: Vec<(usize, usize)> =
            chunk.segments.clone().map(|s| map.segment(s)).flat_map(of_segment).collect();
        let (beat_rows, mut block_row): (u64, u64) = (map.beat_rows(chunk), chunk.first_row);
        for block in map.blocks(chunk) {
            let tile_words: usize = block.tile_rows * geometry.row_words();
            // The E beats of one prime and one lane are consecutive words of a limb.
            let mut tiles: Vec<u32> = vec![0; lanes * tile_words];
            for (prime, lane) in
                (0..PRIME_COUNT).flat_map(|prime| (0..lanes).map(move |lane| (prime, lane)))
            {
                for (offset, (plane, column)) in columns[block.columns.clone()].iter().enumerate() {
                    for leaf in 0..map.pir.d0 {
                        let (term, step): (usize, usize) =
                            (leaf / map.term_leaves(), leaf % map.term_leaves());
                        let place: usize = (step * block.width + offset) * geometry.terms + term;
                        let words: &[u32] =
                            &database.poly(*plane, *column, leaf).limb(prime)[lane * lanes..];
                        for (tile, word) in tiles.chunks_mut(tile_words).zip(words) {
                            tile[place] = to_montgomery(*word, PRIMES[prime]);
                        }
                    }
                }
                for (beat, tile) in (prime * lanes..).zip(tiles.chunks_mut(tile_words)) {
                    if geometry.terms == 2 {
                        close_tile(tile, map.steps(), block.width, PRIMES[prime]);
                    }
                    let row: u64 = block_row
                        + beat as u64 * beat_rows
                        + (lane % share * block.tile_rows) as u64;
                    self.device.write_memory(
                        lane / share,
                        row * geometry.row_bytes() as u64,
                        &geometry.pack(tile),
                    );
                }
            }
            block_row += (share * block.tile_rows) as u64;
        }
    }

    /// Copies a query's winners from another system, as its link to this one would.
    fn fetch_winners(&mut self, query: usize, system: usize, from: &mut dyn Device) {
        let ((core, slots), segments) = (self.home(query), self.map.segments_of(system));
        let address: u64 = self.address(slots.winners + segments.start as u32);
        let mut bytes: Vec<u8> = vec![0; self.address(segments.len() as u32) as usize];
        from.read_memory(core, address, &mut bytes);
        self.device.write_memory(core, address, &bytes);
    }

    fn read_response(&mut self, query: usize) -> Result<Response, Error> {
        let (map, (core, slots)): (&Map, (usize, QuerySlots)) = (self.map, self.home(query));
        let geometry: &Geometry = &map.geometry;
        let mut bytes: Vec<u8> = vec![0; self.address(1) as usize];
        let mut words: Vec<u32> = vec![0; geometry.register_rows() * geometry.row_words()];
        let plane = |plane: usize| -> Result<Ciphertext, Error> {
            let slot: Slot = slots.winners + (plane * map.plane_segments()) as u32;
            self.device.read_memory(core, self.address(slot), &mut bytes);
            geometry.unpack(&bytes, &mut words);
            let side = |side: usize| -> Result<Poly<Ntt>, Error> {
                let limb = |prime| {
                    (0..self.ring.degree()).map(|i| words[geometry.place(side, prime, i)]).collect()
                };
                let limbs: [Vec<u32>; PRIME_COUNT] = std::array::from_fn(limb);
                Poly::from_limbs(self.ring, &limbs).map_err(Error::Response)
            };
            Ok(Ciphertext { a: side(0)?, b: side(1)? })
        };
        Ok(Response { planes: (0..map.shape.planes).map(plane).collect::<Result<_, Error>>()? })
    }
}
