//! The host's work: data into the chips' memories, the runs, and responses out.

use ive_golden::kspir::KsPir;
use ive_golden::simple::Simple;
use ive_golden::{Layout, Onion, Protocol};
use ive_isa::{Counters, Device};

use crate::places::{Places, same};
use crate::ring::Upload;
use crate::{Compiled, Error, matrix, ring, stream};

/// The responses, and the counters of each of the [programs](Compiled::programs).
pub type Answers<P> = (Vec<<P as Protocol>::Response>, Vec<Counters>);

/// A scheme that the chip can serve.
pub trait OnChip: Protocol {
    /// Answers a batch on `systems`, one device for each that the programs were compiled for.
    fn answer_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        requests: &[Self::Request],
    ) -> Result<Answers<Self>, Error>;

    /// Answers batches one after another. This crate's schemes write the database once, and move
    /// the next batch's requests and the last one's responses while the chip runs.
    fn answer_batches_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        batches: &[&[Self::Request]],
    ) -> Result<Vec<Answers<Self>>, Error> {
        batches.iter().map(|batch| Self::answer_on(compiled, systems, database, batch)).collect()
    }
}

impl Compiled {
    /// Whether it answers `batch` queries to a database of this layout.
    pub fn check(&self, layout: &Layout, batch: usize) -> Result<(), Error> {
        self.places.check(layout, batch)
    }

    fn places_for<R>(
        &self,
        layout: &Layout,
        batches: &[&[R]],
        systems: usize,
    ) -> Result<&Places, Error> {
        batches.iter().try_for_each(|batch: &&[R]| self.check(layout, batch.len()))?;
        if batches.is_empty() {
            return Err(Error::Count {
                what: "the count of batches",
                value: 0,
                most: u32::MAX as usize,
            });
        }
        same("a count of systems", self.places.systems(), systems).map(|()| &self.places)
    }

    fn answer_ring<'a, R, D: Device>(
        &self,
        systems: &mut [D],
        database: &ive_golden::Database,
        batches: &[&'a [R]],
        upload: impl Fn(&'a R) -> Result<Upload<'a>, ive_golden::Error>,
    ) -> Result<Vec<Answers<Onion>>, Error> {
        let uploads = batches.iter().map(|batch| batch.iter().map(&upload).collect());
        let uploads: Vec<Vec<Upload>> =
            uploads.collect::<Result<_, _>>().map_err(Error::Request)?;
        let Places::Ring(map) = self.places_for(database.layout(), batches, systems.len())? else {
            unreachable!("the schemes are the same");
        };
        let batches: Vec<&[Upload]> = uploads.iter().map(Vec::as_slice).collect();
        stream::answer(self, &ring::Host::new(map, database), systems, &batches)
    }
}

impl OnChip for Onion {
    fn answer_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        requests: &[Self::Request],
    ) -> Result<Answers<Self>, Error> {
        Ok(Self::answer_batches_on(compiled, systems, database, &[requests])?.remove(0))
    }

    fn answer_batches_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        batches: &[&[Self::Request]],
    ) -> Result<Vec<Answers<Self>>, Error> {
        compiled.answer_ring(systems, database, batches, |request: &Self::Request| {
            let Self::Request { keys, query } = request;
            let upload = Upload { query, evks: keys.evks(), rgsw: keys.conversion() };
            request.check(database.layout()).map(|()| upload)
        })
    }
}

impl OnChip for KsPir {
    fn answer_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        requests: &[Self::Request],
    ) -> Result<Answers<Self>, Error> {
        Ok(Self::answer_batches_on(compiled, systems, database, &[requests])?.remove(0))
    }

    fn answer_batches_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        batches: &[&[Self::Request]],
    ) -> Result<Vec<Answers<Self>>, Error> {
        compiled.answer_ring(systems, database, batches, |request: &Self::Request| {
            let Self::Request { keys, query, selector, .. } = request;
            request.check(database.layout()).map(|()| Upload { query, evks: keys, rgsw: selector })
        })
    }
}

impl OnChip for Simple {
    fn answer_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        requests: &[Self::Request],
    ) -> Result<Answers<Self>, Error> {
        Ok(Self::answer_batches_on(compiled, systems, database, &[requests])?.remove(0))
    }

    fn answer_batches_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &Self::Database,
        batches: &[&[Self::Request]],
    ) -> Result<Vec<Answers<Self>>, Error> {
        let mut requests = batches.iter().copied().flatten();
        requests.try_for_each(|request| database.check(request)).map_err(Error::Request)?;
        let Places::Matrix(map) = compiled.places_for(database.layout(), batches, systems.len())?
        else {
            unreachable!("the schemes are the same");
        };
        stream::answer(compiled, &matrix::Host { map, database }, systems, batches)
    }
}

/// Fills in the last step of a tile for Winograd's array: for each column, a pair of words whose
/// product cancels those of all its other pairs.
pub(crate) fn close_tile(tile: &mut [u32], steps: usize, width: usize, q: u32) {
    let (pairs, last): (&mut [u32], &mut [u32]) = tile.split_at_mut(2 * steps * width);
    for (column, pair) in last.chunks_mut(2).take(width).enumerate() {
        let own = pairs.chunks(2).skip(column).step_by(width);
        let sum: u128 = own.map(|x: &[u32]| u128::from(x[0]) * u128::from(x[1])).sum();
        pair.copy_from_slice(&[(sum % u128::from(q)) as u32, q - 1]);
    }
}
