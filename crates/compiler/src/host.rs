//! The host's work: data into the chips' memories, the runs, and responses out.

use std::ops::Range;

use ive_isa::{Counters, Device, Transfer};
use ive_pir::{Layout, Piece, Protocol, Split};

use crate::places::same;
use crate::stream::Stream;
use crate::{Compiled, Error, Resident, Systems};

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

/// How a scheme's data lies in the chip's memory. Only this crate implements it, once in each
/// scheme's folder. Addresses are those of the first set.
pub trait Hosted: Split + Sized {
    /// The columns that must be at hand to write `changed` again: all that share a tile with them.
    #[doc(hidden)]
    fn columns_beside(compiled: &Compiled, changed: Range<usize>) -> Range<usize>;

    /// Writes the constants, and the tiles that have any of these columns.
    #[doc(hidden)]
    fn write_columns(
        compiled: &Compiled,
        system: usize,
        device: &mut dyn Device,
        database: &Self::Database,
        columns: &Range<usize>,
    );

    /// A batch's requests, which every system gets.
    #[doc(hidden)]
    fn uploads(compiled: &Compiled, requests: &[Self::Request]) -> Vec<Transfer>;

    /// The pieces of the response to each of `count` requests, from each system's downloads.
    #[doc(hidden)]
    fn responses(
        compiled: &Compiled,
        layout: &Layout,
        count: usize,
        downloads: &[Vec<Transfer>],
    ) -> Result<Vec<Vec<Self::Response>>, Error>;

    /// Joins each request's pieces. Where they only stand side by side, the chip has nothing to do.
    #[doc(hidden)]
    fn merge_on(
        resident: &Resident<Self>,
        _systems: &mut (impl Systems + ?Sized),
        requests: &[Self::Request],
        pieces: Vec<Vec<Piece<Self::Response>>>,
    ) -> Result<Answers<Self>, Error> {
        let merge = |(request, pieces)| {
            Self::merge(resident.layout(), request, pieces).map_err(Error::Request)
        };
        Ok((requests.iter().zip(pieces).map(merge).collect::<Result<_, _>>()?, Vec::new()))
    }
}

impl Compiled {
    /// Whether it answers `batch` queries to a database of this layout.
    pub fn check(&self, layout: &Layout, batch: usize) -> Result<(), Error> {
        self.places.check_workload(layout, batch)
    }

    /// The responses to a whole batch that one system has answered, where `read` fills a transfer from
    /// its memories as they are after the run.
    pub fn responses_from_memory<P: Hosted, Refusal: From<Error>>(
        &self,
        layout: &Layout,
        read: impl FnOnce(&mut [Transfer]) -> Result<(), Refusal>,
    ) -> Result<Vec<P::Response>, Refusal> {
        self.check(layout, self.batch())?;
        same("a count of systems", self.places.purpose().systems, 1)?;
        let mut downloads: Vec<Transfer> = self.places.downloads(0, self.batch());
        read(&mut downloads)?;
        Ok(P::responses(self, layout, self.batch(), &[downloads])?.into_iter().flatten().collect())
    }
}

impl<P: Hosted> OnChip for P {
    fn answer_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &P::Database,
        requests: &[P::Request],
    ) -> Result<Answers<P>, Error> {
        Ok(P::answer_batches_on(compiled, systems, database, &[requests])?.remove(0))
    }

    fn answer_batches_on<D: Device>(
        compiled: &Compiled,
        systems: &mut [D],
        database: &P::Database,
        batches: &[&[P::Request]],
    ) -> Result<Vec<Answers<P>>, Error> {
        let layout: &Layout = P::layout(database);
        let mut requests = batches.iter().copied().flatten();
        requests
            .try_for_each(|request| P::check_request(layout, request))
            .map_err(Error::Request)?;
        batches.iter().try_for_each(|batch| compiled.check(layout, batch.len()))?;
        if batches.is_empty() {
            return Err(Error::Count {
                what: "the count of batches",
                value: 0,
                most: u32::MAX as usize,
            });
        }
        same("a count of systems", compiled.places.purpose().systems, systems.len())?;
        let stream: Stream = Stream::new(compiled.clone(), batches.len())?;
        stream.load(systems)?;
        let all: Range<usize> = 0..layout.columns();
        systems.each(|system, device| P::write_columns(compiled, system, device, database, &all));
        let whole = |(pieces, counters): (Vec<Vec<_>>, _)| {
            (pieces.into_iter().flatten().collect(), counters)
        };
        Ok(stream.answer::<P>(systems, layout, batches)?.into_iter().map(whole).collect())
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
