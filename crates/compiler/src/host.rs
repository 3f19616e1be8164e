//! The host's work: data into the chips' memories, the runs, and responses out.
//!
//! It only copies and lays out. As part of preparing them, the database and the monomials are stored
//! times R, and tiles for Winograd's array get their last step. Keys, queries and responses are the golden model's words as they are.

use std::fmt::Debug;

use ive_config::{PRIME_COUNT, PRIMES};
use ive_golden::{Ciphertext, Database, Layout, Ntt, Poly, Request, Response, Ring};
use ive_isa::{Counters, Device, Geometry};
use ive_modarith::to_montgomery;

use crate::map::{Chunk, Map, QuerySlots, Segment, Shape, Slot};
use crate::{Compiled, Error};

/// Answers a batch on `systems`, one device for each that the programs were compiled for.
///
/// Returns the responses, and the counters of each of the [programs](Compiled::programs).
pub fn answer<D: Device>(
    compiled: &Compiled,
    systems: &mut [D],
    database: &Database,
    requests: &[Request],
) -> Result<(Vec<Response>, Vec<Counters>), Error> {
    let map: &Map = &compiled.map;
    compiled.check(database.layout(), requests.len())?;
    same("a count of systems", map.systems, systems.len())?;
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

impl Compiled {
    /// Whether it answers `batch` queries to a database of this layout.
    pub fn check(&self, layout: &Layout, batch: usize) -> Result<(), Error> {
        let map: &Map = &self.map;
        same("a chip of", map.geometry, Geometry::of(layout.config()))?;
        same("the parameters", map.pir, *layout.config().pir())?;
        same(
            "a database of",
            map.shape,
            Shape { planes: layout.planes(), columns: layout.columns() },
        )?;
        same("a batch of", map.batch, batch)
    }
}

fn same<T: Debug + PartialEq>(what: &'static str, compiled: T, given: T) -> Result<(), Error> {
    let describe = |value: &T| -> String {
        let text: String = format!("{value:?}");
        text[text.find('{').unwrap_or(0)..].to_owned()
    };
    let mismatch =
        || Error::Mismatch { what, compiled: describe(&compiled), given: describe(&given) };
    (compiled == given).then_some(()).ok_or_else(mismatch)
}

/// Fills in the last step of a tile for Winograd's array: for each column, a pair of words whose
/// product cancels those of all its other pairs.
fn close_tile(tile: &mut [u32], steps: usize, width: usize, q: u32) {
    let (pairs, last): (&mut [u32], &mut [u32]) = tile.split_at_mut(2 * steps * width);
    for (column, pair) in last.chunks_mut(2).take(width).enumerate() {
        let own = pairs.chunks(2).skip(column).step_by(width);
        let sum: u128 = own.map(|x: &[u32]| u128::from(x[0]) * u128::from(x[1])).sum();
        pair.copy_from_slice(&[(sum % u128::from(q)) as u32, q - 1]);
    }
}

struct Host<'a> {
    map: &'a Map,
    ring: &'static Ring,
    device: &'a mut dyn Device,
}

impl Host<'_> {
    fn address(&self, slot: Slot) -> u64 {
        u64::from(self.map.first_row(slot)) * self.map.geometry.row_bytes() as u64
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
        for level in 0..self.map.levels() {
            let monomial: Poly<Ntt> = Poly::monomial(self.ring, -(1 << level)).into_ntt();
            for core in 0..self.map.geometry.cores {
                self.write_slot(core, self.map.monomials + level as u32, |side, prime, index| {
                    let (q, word): (u32, u32) = (PRIMES[prime], monomial.limb(prime)[index]);
                    to_montgomery(if side == 0 { word } else { 2 * (q - word) }, q)
                });
            }
        }
    }

    fn write_request(&mut self, query: usize, request: &Request) {
        let (core, slots): (usize, QuerySlots) = self.home(query);
        let evks = (slots.evks..).zip(request.keys.evks().iter().flat_map(|evk| evk.rows()));
        let conversion = (slots.conversion..).zip(request.keys.conversion().rows());
        for (slot, Ciphertext { a, b }) in
            evks.chain(conversion).chain([(slots.packed, &request.query)])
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
