//! The host's work for the schemes on polynomials.
//!
//! It only copies and lays out. Keys, queries and responses are the golden model's words as they are.

use std::ops::Range;

use ive_config::PRIME_COUNT;
use ive_isa::{Device, Geometry, Transfer};
use ive_pir::kspir::KsPir;
use ive_pir::{
    Ciphertext, Database, Evk, Layout, Ntt, Onion, Piece, Poly, Response, Rgsw, Ring, Split,
};

use super::map::{Frame, Map};
use crate::places::{Places, same};
use crate::stream::reading;
use crate::{Answers, Compiled, Error, Hosted, Resident, Systems};

/// A scheme on polynomials. They differ only in what a request is made of.
pub(super) trait OnRing: Split<Database = Database, Response = Response> {
    /// The packed query, the keys of Subs, and the RGSW ciphertext.
    fn parts(request: &Self::Request) -> (&Ciphertext, &[Evk], &Rgsw);
}

impl OnRing for Onion {
    fn parts(request: &Self::Request) -> (&Ciphertext, &[Evk], &Rgsw) {
        (&request.query, request.keys.evks(), request.keys.conversion())
    }
}

impl OnRing for KsPir {
    fn parts(request: &Self::Request) -> (&Ciphertext, &[Evk], &Rgsw) {
        (&request.query, &request.keys, &request.selector)
    }
}

pub(super) fn map_of(compiled: &Compiled) -> &Map {
    let Places::Ring(map) = &compiled.places else { unreachable!("the schemes are the same") };
    map
}

macro_rules! hosted {
    ($($scheme:ty),*) => {$(
        impl Hosted for $scheme {
            fn columns_beside(compiled: &Compiled, changed: Range<usize>) -> Range<usize> {
                map_of(compiled).columns_beside(&changed)
            }

            fn write_columns(
                compiled: &Compiled,
                system: usize,
                device: &mut dyn Device,
                database: &Database,
                columns: &Range<usize>,
            ) {
                map_of(compiled).write_monomials(database.layout(), device);
                map_of(compiled).write_tiles(system, device, database, columns);
            }

            fn uploads(compiled: &Compiled, requests: &[Self::Request]) -> Vec<Transfer> {
                map_of(compiled).uploads::<Self>(requests)
            }

            fn responses(
                compiled: &Compiled,
                layout: &Layout,
                _: usize,
                downloads: &[Vec<Transfer>],
            ) -> Result<Vec<Vec<Response>>, Error> {
                map_of(compiled).responses(layout, &downloads[0])
            }

            fn merge_on(
                resident: &Resident<Self>,
                systems: &mut (impl Systems + ?Sized),
                requests: &[Self::Request],
                pieces: Vec<Vec<Piece<Response>>>,
            ) -> Result<Answers<Self>, Error> {
                super::merge::merge(resident, systems, requests, &pieces)
            }
        }
    )*};
}

hosted!(Onion, KsPir);

impl Map {
    pub(super) fn uploads<P: OnRing>(&self, requests: &[P::Request]) -> Vec<Transfer> {
        let upload = |(query, request): (usize, &P::Request)| -> Transfer {
            let (packed, evks, rgsw) = P::parts(request);
            let frames =
                [packed].into_iter().chain(evks.iter().flat_map(Evk::rows)).chain(rgsw.rows());
            let bytes: Vec<u8> = frames.flat_map(|own| self.ciphertext_bytes(own)).collect();
            self.writing(query, self.request_frames(query), bytes)
        };
        requests.iter().enumerate().map(upload).collect()
    }

    pub(super) fn responses(
        &self,
        layout: &Layout,
        downloads: &[Transfer],
    ) -> Result<Vec<Vec<Response>>, Error> {
        let response = |planes: &[Transfer]| -> Result<Response, Error> {
            let planes: Vec<&[u8]> = planes.iter().map(|plane| plane.bytes.as_slice()).collect();
            response_from_memory(layout, &planes)
        };
        let of_queries = downloads.chunks(self.pieces().len() * self.shape.planes);
        of_queries.map(|own| own.chunks(self.shape.planes).map(response).collect()).collect()
    }

    /// Room for some frames on a query's core.
    pub(super) fn reading(&self, query: usize, frames: Range<Frame>) -> Transfer {
        reading(query % self.geometry.cores, self.bytes(frames))
    }

    pub(super) fn writing(&self, query: usize, frames: Range<Frame>, bytes: Vec<u8>) -> Transfer {
        let address: u64 = self.bytes(frames).start;
        Transfer { core: query % self.geometry.cores, address, bytes, is_write: true }
    }

    /// A long frame.
    pub(super) fn ciphertext_bytes(&self, Ciphertext { a, b }: &Ciphertext) -> Vec<u8> {
        self.frame_bytes(|side, prime, index| [a, b][side].limb(prime)[index])
    }

    /// A frame, from the word of each side, prime and index.
    pub(super) fn frame_bytes(&self, word: impl Fn(usize, usize, usize) -> u32) -> Vec<u8> {
        let geometry: &Geometry = &self.geometry;
        let mut words: Vec<u32> = vec![0; geometry.register_rows() * geometry.row_words()];
        for (side, prime) in
            (0..2).flat_map(|side| (0..PRIME_COUNT).map(move |prime| (side, prime)))
        {
            (0..self.degree())
                .for_each(|i| words[geometry.place(side, prime, i)] = word(side, prime, i));
        }
        geometry.pack(&words)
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
