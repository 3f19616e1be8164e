//! What every backend must do. The testbenches run this same file on the Verilog.

use std::io::Cursor;
use std::ops::Range;

use ive_backend::{Backend, Error, KeyRing, Partial, Served};
use ive_config::Config;
use ive_pir::{Layout, Randomness, Scheme};

const RECORD: usize = 100;

/// A database, and clients who have asked it for records.
pub(crate) struct Case<S: Served> {
    file: Vec<u8>,
    pub(crate) layout: Layout,
    pub(crate) database: S::Prepared,
    pub(crate) keys: KeyRing,
    asked: Vec<(usize, S::Asker, S::Query)>,
}

impl<S: Served> Case<S> {
    /// A `change` gives the middle record other bytes.
    pub(crate) fn new(scheme: Scheme, config: &Config, records: usize, change: u8) -> Self {
        let mut file: Vec<u8> = (0..records * RECORD).map(|i| (i * i % 251) as u8).collect();
        file[records / 2 * RECORD] ^= change;
        let layout = Layout::of_scheme(scheme, config, file.len() as u64, RECORD as u64).unwrap();
        let database = S::prepare_to_serve(&layout, Cursor::new(&file)).unwrap();
        let mut keys = KeyRing::default();
        let ask = |index: usize| {
            let randomness = Randomness::insecure_from_seed(index as u64);
            let (asker, own, query) = S::ask(&database, index as u64, randomness).unwrap();
            keys.extend(own);
            (index, asker, query)
        };
        let asked = [records - 1, 0, records / 2].map(ask).into();
        Self { file, layout, database, keys, asked }
    }

    pub(crate) fn queries(&self) -> Vec<&S::Query> {
        self.asked.iter().map(|(_, _, query)| query).collect()
    }

    /// From the golden model, with no backend in between.
    fn expected(&self, columns: Range<usize>) -> Vec<Vec<S::Response>> {
        let open = |query| S::open(&S::terms(&self.database), &self.keys, query).unwrap();
        let requests: Vec<_> = self.queries().into_iter().map(open).collect();
        let all = S::columns(&self.database, &self.layout, 0..self.layout.columns()).unwrap();
        if columns.len() < self.layout.columns() {
            return S::answer_columns(&all, columns, &requests).unwrap();
        }
        S::answer(&all, &requests).unwrap().into_iter().map(|whole| vec![whole]).collect()
    }

    fn check(&self, responses: Vec<Result<S::Response, Error>>) {
        let responses: Vec<_> = responses.into_iter().map(Result::unwrap).collect();
        assert!(responses == self.expected(0..self.layout.columns()).concat());
        for ((index, asker, query), response) in self.asked.iter().zip(&responses) {
            let record = S::read(asker, query, *index as u64, response).unwrap();
            assert_eq!(record.bytes, self.file[index * RECORD..][..RECORD]);
        }
    }

    fn pieces(&self, backend: &mut dyn Backend<S>, columns: Range<usize>) -> Vec<Partial<S>> {
        let partials: Vec<_> =
            backend.answer(&self.queries()).unwrap().into_iter().map(Result::unwrap).collect();
        assert_eq!(partials.len(), self.asked.len());
        for (pieces, expected) in partials.iter().zip(self.expected(columns.clone())) {
            assert!(pieces.iter().map(|piece| &piece.response).eq(&expected), "{columns:?}");
            assert!(pieces.iter().flat_map(|piece| piece.columns.clone()).eq(columns.clone()));
        }
        partials
    }
}

/// Takes a new backend through its whole life. A chip should be made for batches of two, so that the
/// three queries here take a full run and a short one.
pub(crate) fn conforms<S: Served>(
    scheme: Scheme,
    config: &Config,
    records: usize,
    backend: &mut dyn Backend<S>,
) {
    let [old, new] = [0, 1].map(|change| Case::<S>::new(scheme, config, records, change));
    let (other, total) = (
        Case::<S>::new(scheme, &config.changed(&["chip.lanes=16"]).unwrap(), 3, 0),
        old.layout.columns(),
    );
    assert!(total >= 5, "{total} columns are too few to cut");
    assert!(matches!(backend.answer(&old.queries()), Err(Error::NotLoaded)));
    assert!(matches!(backend.load(&old.database, 1..total + 1), Err(Error::Columns { .. })));

    // A query for another database fails alone.
    *backend.keys() = old.keys.clone();
    backend.load(&old.database, 0..total).unwrap();
    let mut queries = old.queries();
    queries.insert(1, other.queries()[0]);
    let mut responses = backend.respond(&queries).unwrap();
    assert!(matches!(responses.remove(1), Err(Error::Input(_))));
    old.check(responses);
    assert!(backend.respond(&[]).unwrap().is_empty());

    // It takes the changed columns, and only from the same database.
    let differs = |column: &usize| {
        let answer = |case: &Case<S>| {
            let request = S::open(&S::terms(&old.database), &old.keys, old.queries()[0]).unwrap();
            let own = S::columns(&case.database, &case.layout, *column..column + 1).unwrap();
            S::answer_columns(&own, *column..column + 1, &[request]).unwrap()
        };
        answer(&old) != answer(&new)
    };
    let mut changed: Vec<_> = (0..total).filter(differs).map(|column| column..column + 1).collect();
    changed.dedup_by(|next, last| (last.end == next.start).then(|| last.end = next.end).is_some());
    assert!(!changed.is_empty());
    assert!(matches!(backend.update(&other.database, &changed), Err(Error::Reshaped)));
    backend.update(&new.database, &changed).unwrap();
    new.check(backend.respond(&new.queries()).unwrap());

    // Two ranges, cut off the tournament's grain, and merged by the server of the second.
    let mut all = vec![Vec::new(); 3];
    for columns in [3..total, 0..3] {
        backend.load(&new.database, columns.clone()).unwrap();
        all.iter_mut().zip(new.pieces(backend, columns)).for_each(|(all, own)| all.extend(own));
    }
    let mut batch: Vec<_> = new.queries().into_iter().zip(all.clone()).collect();
    batch.insert(0, (new.queries()[0], all[0][1..].to_vec()));
    batch.insert(0, (new.queries()[0], [&all[0][..], &all[0][..1]].concat()));
    let mut responses = backend.merge(batch).unwrap();
    assert!(responses.drain(..2).all(|refused| matches!(refused, Err(Error::Pieces(_)))));
    new.check(responses);
    // Merging has left its columns alone.
    new.pieces(backend, 0..3);

    // With no columns it still merges.
    backend.load(&new.database, 0..0).unwrap();
    new.pieces(backend, 0..0);
    let merged = backend.merge(vec![(new.queries()[1], all.swap_remove(1))]).unwrap();
    assert!(*merged[0].as_ref().unwrap() == new.expected(0..total)[1][0]);
}
