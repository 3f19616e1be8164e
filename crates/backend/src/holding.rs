//! What every backend does around its arithmetic: it sets the bad queries aside.

use std::ops::Range;

use ive_pir::{Layout, Piece};

use crate::{Error, KeyRing, Partial, Results, Served};

/// Which columns of which database a backend has.
pub(crate) struct Holding<S: Served> {
    terms: S::Terms,
    pub(crate) layout: Layout,
    pub(crate) columns: Range<usize>,
}

/// Each one's outcome, for [`fill_in`], and the values of the good ones.
pub fn set_aside<T, E>(all: impl Iterator<Item = Result<T, E>>) -> (Vec<Result<(), E>>, Vec<T>) {
    let mut good: Vec<T> = Vec::new();
    (all.map(|result| result.map(|value: T| good.push(value))).collect(), good)
}

/// Gives each of `results` that is not an error the next of `values`.
pub fn fill_in<T, E>(
    results: Vec<Result<(), E>>,
    values: Vec<T>,
) -> impl Iterator<Item = Result<T, E>> {
    let mut values = values.into_iter();
    results
        .into_iter()
        .map(move |result| result.map(|()| values.next().expect("each good query has a value")))
}

impl<S: Served> Holding<S> {
    pub(crate) fn new(
        database: &S::Prepared,
        layout: Layout,
        columns: Range<usize>,
    ) -> Result<Self, Error> {
        if columns.start > columns.end || columns.end > layout.columns() {
            return Err(Error::Columns { columns, total: layout.columns() });
        }
        Ok(Self { terms: S::terms(database), layout, columns })
    }

    /// The parts of `changed` that it holds, unless `database` has other parameters.
    pub(crate) fn own_changes(
        &self,
        database: &S::Prepared,
        changed: &[Range<usize>],
    ) -> Result<Vec<Range<usize>>, Error> {
        let own = changed
            .iter()
            .map(|run| run.start.max(self.columns.start)..run.end.min(self.columns.end));
        let own = own.filter(|run: &Range<usize>| !run.is_empty());
        if S::terms(database) == self.terms { Ok(own.collect()) } else { Err(Error::Reshaped) }
    }

    fn request(&self, keys: &KeyRing, query: &S::Query) -> Result<S::Request, Error> {
        let request: S::Request = S::open(&self.terms, keys, query)?;
        Ok(S::check_request(&self.layout, &request).map(|()| request)?)
    }

    /// `compute` gives the response of each piece, for each good request.
    pub(crate) fn answer(
        &self,
        keys: &KeyRing,
        queries: &[&S::Query],
        compute: impl FnOnce(&[S::Request]) -> Result<Vec<Vec<S::Response>>, Error>,
    ) -> Results<Partial<S>> {
        let (results, requests) = set_aside(queries.iter().map(|query| self.request(keys, query)));
        let cut: Vec<Range<usize>> = S::cut(&self.layout, self.columns.clone());
        let label = |responses: Vec<S::Response>| -> Partial<S> {
            cut.iter()
                .cloned()
                .zip(responses)
                .map(|(columns, response)| Piece { columns, response })
                .collect()
        };
        Ok(fill_in(results, compute(&requests)?.into_iter().map(label).collect()).collect())
    }

    /// `compute` joins the sorted pieces of each good request that has more than one.
    pub(crate) fn merge(
        &self,
        keys: &KeyRing,
        batch: Vec<(&S::Query, Partial<S>)>,
        compute: impl FnOnce(&[S::Request], Vec<Partial<S>>) -> Result<Vec<S::Response>, Error>,
    ) -> Results<S::Response> {
        let (mut requests, mut all): (Vec<S::Request>, Vec<Partial<S>>) = Default::default();
        let mut sort =
            |(query, mut pieces): (&S::Query, Partial<S>)| -> Result<Option<S::Response>, Error> {
                pieces.sort_by_key(|piece| piece.columns.start);
                self.check(&pieces)?;
                if pieces.len() == 1 {
                    return Ok(pieces.pop().map(|piece| piece.response));
                }
                requests.push(self.request(keys, query)?);
                all.push(pieces);
                Ok(None)
            };
        let sorted: Vec<Result<Option<S::Response>, Error>> =
            batch.into_iter().map(&mut sort).collect();
        let mut merged = compute(&requests, all)?.into_iter();
        let mut next = || merged.next().expect("each good query has a response");
        Ok(sorted.into_iter().map(|whole| Ok(whole?.unwrap_or_else(&mut next))).collect())
    }

    fn check(&self, pieces: &[Piece<S::Response>]) -> Result<(), Error> {
        let mut next: usize = 0;
        for piece @ Piece { columns, .. } in pieces {
            let is_in_place: bool =
                columns.start == next && (next + 1..=self.layout.columns()).contains(&columns.end);
            if !is_in_place || S::cut(&self.layout, columns.clone()).len() != 1 {
                return Err(Error::Pieces(next));
            }
            S::check_piece(&self.layout, piece)?;
            next = columns.end;
        }
        if next == self.layout.columns() { Ok(()) } else { Err(Error::Pieces(next)) }
    }
}
