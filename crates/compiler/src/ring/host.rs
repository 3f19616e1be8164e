//! The host's work for the schemes on polynomials.
//!
//! It only copies and lays out. As part of preparing them, the database and the monomials are stored
//! times R, and tiles for Winograd's array get their last step. Keys, queries and responses are the
//! golden model's words as they are.

use std::ops::Range;

use ive_config::{PRIME_COUNT, PRIMES, to_montgomery};
use ive_golden::{Ciphertext, Database, Evk, Layout, Ntt, Poly, Response, Rgsw, Ring};
use ive_isa::{Device, Geometry, Transfer};

use super::map::{Chunk, Frame, Map, Subtree};
use crate::Error;
use crate::host::close_tile;
use crate::places::same;
use crate::stream::{Exchange, reading};

/// A request of either scheme.
pub(crate) struct Upload<'a> {
    pub(crate) query: &'a Ciphertext,
    pub(crate) evks: &'a [Evk],
    pub(crate) rgsw: &'a Rgsw,
}

pub(crate) struct Host<'a> {
    map: &'a Map,
    ring: &'static Ring,
    database: &'a Database,
}

impl<'a> Exchange for Host<'a> {
    type Request = Upload<'a>;
    type Response = Response;

    fn write_database(&self, system: usize, device: &mut dyn Device) {
        self.map.chunks_of(system).for_each(|chunk: Chunk| self.write_chunk(&chunk, device));
        for (frame, exponent) in (self.map.monomials..).zip(self.map.monomial_exponents()) {
            let monomial: Poly<Ntt> = Poly::monomial(self.ring, exponent).into_ntt();
            let bytes: Vec<u8> = self.frame_bytes(|side, prime, index| {
                let (q, word): (u32, u32) = (PRIMES[prime], monomial.limb(prime)[index]);
                to_montgomery(if side == 0 { word } else { 2 * (q - word) }, q)
            });
            let address: u64 = self.map.bytes(frame..frame).start;
            (0..self.map.geometry.cores)
                .for_each(|core| device.write_memory(core, address, &bytes));
        }
    }

    fn uploads(&self, requests: &[Upload]) -> Vec<Transfer> {
        let upload = |(query, request): (usize, &Upload)| -> Transfer {
            let evks = request.evks.iter().flat_map(|evk| evk.rows());
            let frames = [request.query].into_iter().chain(evks).chain(request.rgsw.rows());
            let bytes = frames.flat_map(|Ciphertext { a, b }| {
                self.frame_bytes(|side, prime, index| [a, b][side].limb(prime)[index])
            });
            Transfer {
                core: query % self.map.geometry.cores,
                address: self.map.bytes(self.map.request_frames(query)).start,
                bytes: bytes.collect(),
                is_write: true,
            }
        };
        requests.iter().enumerate().map(upload).collect()
    }

    fn gathers(&self, system: usize) -> Vec<Transfer> {
        let (map, subtrees): (&Map, Range<usize>) = (self.map, self.map.subtrees_of(system));
        let first: Frame = map.query.winners + subtrees.start as u32;
        (0..map.batch).map(|q| self.reading(q, map.set_frames(q, first, subtrees.len()))).collect()
    }

    fn downloads(&self, system: usize) -> Vec<Transfer> {
        let queries = (0..self.map.batch).filter(|_| system == 0);
        let of =
            |query| self.map.response_frames(query).map(move |frame| self.reading(query, frame));
        queries.flat_map(of).collect()
    }

    fn responses(&self, downloads: &[Vec<Transfer>]) -> Result<Vec<Response>, Error> {
        let response = |planes: &[Transfer]| -> Result<Response, Error> {
            let planes: Vec<&[u8]> = planes.iter().map(|plane| plane.bytes.as_slice()).collect();
            response_from_memory(self.database.layout(), &planes)
        };
        downloads[0].chunks(self.map.shape.planes).map(response).collect()
    }
}

/// A response of a scheme on polynomials, from the bytes that the chip left for each of its planes.
pub fn response_from_memory(
    layout: &Layout,
    planes: &[impl AsRef<[u8]>],
) -> Result<Response, Error> {
    let (geometry, ring): (Geometry, &Ring) =
        (Geometry::of(layout.config()), Ring::of(layout.config()));
    let rows: usize = layout.config().pir().limbs * geometry.lanes;
    let ciphertext = |frame: &[u8]| -> Result<Ciphertext, Error> {
        same("a ciphertext of", rows * geometry.row_bytes(), frame.len())?;
        let mut words: Vec<u32> = vec![0; geometry.register_rows() * geometry.row_words()];
        geometry
            .unpack(frame, &mut words[(geometry.register_rows() - rows) * geometry.row_words()..]);
        let side = |side: usize| -> Result<Poly<Ntt>, Error> {
            let limb =
                |prime| (0..ring.degree()).map(|i| words[geometry.place(side, prime, i)]).collect();
            let limbs: [Vec<u32>; PRIME_COUNT] = std::array::from_fn(limb);
            Poly::from_limbs(ring, &limbs).map_err(Error::Response)
        };
        Ok(Ciphertext { a: side(0)?, b: side(1)? })
    };
    let planes = planes.iter().map(|plane| ciphertext(plane.as_ref()));
    Ok(Response { planes: planes.collect::<Result<_, Error>>()? })
}

impl<'a> Host<'a> {
    pub(crate) fn new(map: &'a Map, database: &'a Database) -> Self {
        Self { map, ring: Ring::of(database.layout().config()), database }
    }

    /// Room for some frames on a query's core.
    fn reading(&self, query: usize, frames: Range<Frame>) -> Transfer {
        reading(query % self.map.geometry.cores, self.map.bytes(frames))
    }

    /// A frame, from the word of each side, prime and index.
    fn frame_bytes(&self, word: impl Fn(usize, usize, usize) -> u32) -> Vec<u8> {
        let geometry: &Geometry = &self.map.geometry;
        let mut words: Vec<u32> = vec![0; geometry.register_rows() * geometry.row_words()];
        for (side, prime) in
            (0..2).flat_map(|side| (0..PRIME_COUNT).map(move |prime| (side, prime)))
        {
            (0..self.ring.degree())
                .for_each(|i| words[geometry.place(side, prime, i)] = word(side, prime, i));
        }
        geometry.pack(&words)
    }

    /// A core gets E/cores lanes of every row. Each has a tile: D0 steps of a word from each column.
    fn write_chunk(&self, chunk: &Chunk, device: &mut dyn Device) {
        let (map, geometry): (&Map, &Geometry) = (self.map, &self.map.geometry);
        let (lanes, share): (usize, usize) = (geometry.lanes, geometry.block_rows());
        let of_subtree =
            |Subtree { plane, columns }| columns.map(move |column: usize| (plane, column));
        let columns: Vec<(usize, usize)> =
            chunk.subtrees.clone().map(|s| map.subtree(s)).flat_map(of_subtree).collect();
        let (beat_rows, mut panel_row): (u64, u64) = (map.beat_rows(chunk), chunk.first_row);
        for panel in map.panels(chunk) {
            let tile_words: usize = panel.tile_rows * geometry.row_words();
            // The E beats of one prime and one lane are consecutive words of a limb.
            let mut tiles: Vec<u32> = vec![0; lanes * tile_words];
            for (prime, lane) in
                map.pir.primes().flat_map(|prime| (0..lanes).map(move |lane| (prime, lane)))
            {
                for (offset, (plane, column)) in columns[panel.columns.clone()].iter().enumerate() {
                    for leaf in 0..map.pir.d0 {
                        let (term, step): (usize, usize) =
                            (leaf / map.term_leaves(), leaf % map.term_leaves());
                        let place: usize = (step * panel.width + offset) * geometry.terms + term;
                        let words: &[u32] =
                            &self.database.poly(*plane, *column, leaf).limb(prime)[lane * lanes..];
                        for (tile, word) in tiles.chunks_mut(tile_words).zip(words) {
                            tile[place] = to_montgomery(*word, PRIMES[prime]);
                        }
                    }
                }
                for (beat, tile) in
                    (prime * lanes - map.dropped_rows()..).zip(tiles.chunks_mut(tile_words))
                {
                    if geometry.terms == 2 {
                        close_tile(tile, map.steps(), panel.width, PRIMES[prime]);
                    }
                    let row: u64 = panel_row
                        + beat as u64 * beat_rows
                        + (lane % share * panel.tile_rows) as u64;
                    device.write_memory(
                        lane / share,
                        row * geometry.row_bytes() as u64,
                        &geometry.pack(tile),
                    );
                }
            }
            panel_row += (share * panel.tile_rows) as u64;
        }
    }
}
