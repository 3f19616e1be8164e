//! A database that stays in the chips' memories.

use std::marker::PhantomData;
use std::ops::Range;

use ive_isa::Counters;
use ive_pir::{Layout, Piece};

use crate::places::same;
use crate::plan::Share;
use crate::stream::Stream;
use crate::{Answers, Compiled, Error, Hosted, Options, Plan, Systems};

/// One request's responses, for each piece of the columns.
type Pieces<P> = Vec<<P as ive_pir::Protocol>::Response>;

/// Some columns of a database and the programs that answer from them, in the memories of a set of
/// [`Systems`]. Every call takes the same systems.
pub struct Resident<P> {
    layout: Layout,
    pub(crate) batch: usize,
    pub(crate) options: Options,
    /// There is none for no columns. Such a server only merges.
    pub(crate) stream: Option<Stream>,
    scheme: PhantomData<fn() -> P>,
}

impl<P: Hosted> Resident<P> {
    /// Compiles and loads the programs for these columns, which take up to `batch` requests in a run.
    /// Then [`write`](Self::write) the columns.
    ///
    /// # Panics
    /// If the columns are not all in the layout.
    pub fn compile(
        systems: &mut (impl Systems + ?Sized),
        layout: &Layout,
        columns: Range<usize>,
        batch: usize,
        options: Options,
    ) -> Result<Self, Error> {
        assert!(columns.end <= layout.columns(), "{columns:?} is outside the database");
        if columns.is_empty() {
            Plan::check_counts(batch, options)?;
            return Ok(Self {
                layout: layout.clone(),
                batch,
                options,
                stream: None,
                scheme: PhantomData,
            });
        }
        let share =
            if columns.len() == layout.columns() { Share::All } else { Share::Columns(columns) };
        Self::new(
            systems,
            layout,
            Plan::of_share(layout, share, batch, options)?.compile(layout, options)?,
        )
    }

    /// The same for all the columns, with programs that are already compiled.
    pub fn new(
        systems: &mut (impl Systems + ?Sized),
        layout: &Layout,
        compiled: Compiled,
    ) -> Result<Self, Error> {
        let (batch, options): (usize, Options) =
            (compiled.places.purpose().batch, compiled.options);
        compiled.check(layout, batch)?;
        same("a count of systems", compiled.places.purpose().systems, systems.count())?;
        let stream: Stream = Stream::new(compiled, usize::MAX)?;
        stream.load(systems)?;
        Ok(Self {
            layout: layout.clone(),
            batch,
            options,
            stream: Some(stream),
            scheme: PhantomData,
        })
    }

    /// The whole database's shape.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Writes these columns, and leaves the tiles of all others alone. Columns are stored in tiles, so
    /// `fetch` is asked for the part of the database that has their neighbours too.
    pub fn write<Database: AsRef<P::Database> + Sync, Refusal>(
        &self,
        systems: &mut (impl Systems + ?Sized),
        columns: Range<usize>,
        fetch: impl FnOnce(Range<usize>) -> Result<Database, Refusal>,
    ) -> Result<(), Refusal> {
        let Some(Stream { compiled, .. }) = &self.stream else { return Ok(()) };
        let needed: Range<usize> = P::columns_beside(compiled, columns.clone());
        if !needed.is_empty() {
            let database: Database = fetch(needed)?;
            systems.each(|system, device| {
                P::write_columns(compiled, system, device, database.as_ref(), &columns)
            });
        }
        Ok(())
    }

    /// For each request, the response of each [piece](ive_pir::Split::cut), and then the counters of
    /// every run. Requests beyond a batch follow in further runs, and are uploaded during the one before.
    pub fn answer(
        &self,
        systems: &mut (impl Systems + ?Sized),
        requests: &[P::Request],
    ) -> Result<(Vec<Pieces<P>>, Vec<Counters>), Error> {
        self.check(requests)?;
        let Some(stream) = &self.stream else {
            return Ok((vec![Vec::new(); requests.len()], Vec::new()));
        };
        let batches: Vec<&[P::Request]> = requests.chunks(self.batch).collect();
        let (responses, counters): (Vec<_>, Vec<_>) =
            stream.answer::<P>(systems, &self.layout, &batches)?.into_iter().unzip();
        Ok((responses.into_iter().flatten().collect(), counters.concat()))
    }

    /// Each request's response, from its pieces. The first system does any arithmetic.
    ///
    /// # Panics
    /// As [`Split::merge`](ive_pir::Split::merge) does.
    pub fn merge(
        &self,
        systems: &mut (impl Systems + ?Sized),
        requests: &[P::Request],
        pieces: Vec<Vec<Piece<P::Response>>>,
    ) -> Result<Answers<P>, Error> {
        self.check(requests)?;
        P::merge_on(self, systems, requests, pieces)
    }

    fn check(&self, requests: &[P::Request]) -> Result<(), Error> {
        requests
            .iter()
            .try_for_each(|request| P::check_request(&self.layout, request))
            .map_err(Error::Request)
    }
}
