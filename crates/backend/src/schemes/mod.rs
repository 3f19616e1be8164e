//! What a backend needs of a scheme, and the one place that finds that by the scheme's name.

mod filed;
mod in_memory;
mod onion;
mod stateless;

use std::io::{Read, Seek};
use std::ops::Range;
use std::sync::Arc;

use ive_compiler::Hosted;
use ive_config::Config;
use ive_cpu::{Fast, Prepared};
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::stateless::Stateless;
use ive_pir::{Error, Layout, Onion, Randomness, Record, Scheme};
use ive_store::{Keys, Query, Reply};

use crate::{Backend, KeyRing};

/// A client, its keys if the scheme has any, and its query.
type Asked<S> = (<S as Served>::Asker, Option<Keys>, <S as Served>::Query);

/// A scheme that every kind of backend can serve, with its client.
pub trait Served: Hosted {
    /// A database as backends are given it.
    type Prepared: Sync;
    /// All that a query must agree with.
    type Terms: PartialEq + Send;
    /// What a client sends for one record.
    type Query: Send + Sync;
    /// What a client keeps until the response comes.
    type Asker: Send + Sync;

    /// Prepares a file in memory. It must have the layout's length.
    fn prepare_to_serve(layout: &Layout, file: impl Read + Seek) -> Result<Self::Prepared, Error>;

    /// A new client, the keys that a server must have from it, and its query for a record.
    fn ask(
        database: &Self::Prepared,
        index: u64,
        randomness: Randomness,
    ) -> Result<Asked<Self>, Error>;

    /// The record in the response to that query.
    fn read(
        asker: &Self::Asker,
        query: &Self::Query,
        index: u64,
        response: &Self::Response,
    ) -> Result<Record, Error>;

    /// The fastest backend on this processor. `progress` may be told each further fraction of a batch.
    fn fastest(progress: impl Fn(f64) + Send + Sync + 'static) -> Box<dyn Backend<Self>>;

    /// A database's shape.
    fn layout_of(database: &Self::Prepared) -> &Layout;

    /// The same on the chip of `config`.
    fn layout_on(database: &Self::Prepared, config: &Config) -> Result<Layout, Error>;

    /// A database's terms.
    fn terms(database: &Self::Prepared) -> Self::Terms;

    /// At least these columns, in the golden model's form. `layout` is one of the database's own.
    fn columns(
        database: &Self::Prepared,
        layout: &Layout,
        columns: Range<usize>,
    ) -> Result<Arc<Self::Database>, Error>;

    /// A query with its keys, unless it has other terms or the keys are missing.
    fn open(
        terms: &Self::Terms,
        keys: &KeyRing,
        query: &Self::Query,
    ) -> Result<Self::Request, Error>;
}

/// A scheme that also has files, and a fast server.
pub trait Filed: Served<Prepared = Prepared, Query = Query> + Fast {
    /// What goes back to the client.
    fn reply(query: &Query, response: &Self::Response) -> Result<Reply, Error>;

    /// A piece's response, as it travels to the server that merges.
    fn piece_to_bytes(response: &Self::Response) -> Vec<u8>;

    /// The response of a piece of this many `columns`, unless the bytes cannot be one. A merge
    /// checks its size.
    fn piece_from_bytes(layout: &Layout, columns: usize, bytes: &[u8]) -> Option<Self::Response>;
}

/// Work that any scheme can be given.
pub trait ForServed {
    /// Its result.
    type Output;

    /// Does it.
    fn run<S: Served>(self) -> Self::Output;
}

/// Work that any scheme with files can be given.
pub trait ForFiled {
    /// Its result.
    type Output;

    /// Does it.
    fn run<S: Filed>(self) -> Self::Output;
}

/// Does `work` for the scheme of this name.
pub fn for_served<Work: ForServed>(scheme: Scheme, work: Work) -> Work::Output {
    match scheme {
        Scheme::Simple => work.run::<Simple>(),
        Scheme::KsPir => work.run::<KsPir>(),
        Scheme::Stateless => work.run::<Stateless>(),
        _ => work.run::<Onion>(),
    }
}

/// Does `work` for the scheme of a database's parameters.
pub fn for_filed<Work: ForFiled>(parameters: &ive_store::Parameters, work: Work) -> Work::Output {
    match parameters.layout().scheme() {
        Scheme::Stateless => work.run::<Stateless>(),
        _ => work.run::<Onion>(),
    }
}
