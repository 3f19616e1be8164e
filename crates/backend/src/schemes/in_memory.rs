//! The schemes that are there to compare with. They have no files and no fast server, and a query
//! carries any keys that it needs.

use std::io::{Read, Seek};
use std::ops::Range;
use std::sync::Arc;

use ive_compiler::Hosted;
use ive_config::Config;
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::{Error, Layout, Randomness, Record};
use ive_store::Keys;

use crate::{Backend, KeyRing, Plain, Served};

/// Such a scheme.
pub trait InMemory: Hosted {}

impl InMemory for Simple {}

impl InMemory for KsPir {}

impl<S: InMemory> Served for S {
    type Prepared = Arc<S::Database>;
    type Terms = Layout;
    type Query = S::Request;
    type Asker = S::Client;

    fn prepare_to_serve(layout: &Layout, file: impl Read + Seek) -> Result<Self::Prepared, Error> {
        S::prepare(layout, file).map(Arc::new)
    }

    fn ask(
        database: &Self::Prepared,
        index: u64,
        randomness: Randomness,
    ) -> Result<(S::Client, Option<Keys>, S::Request), Error> {
        let mut client: S::Client = S::client(database, randomness)?;
        S::request(&mut client, index).map(|request: S::Request| (client, None, request))
    }

    fn read(
        client: &S::Client,
        _: &S::Request,
        index: u64,
        response: &S::Response,
    ) -> Result<Record, Error> {
        S::decode(client, index, response)
    }

    fn fastest(_: impl Fn(f64) + Send + Sync + 'static) -> Box<dyn Backend<S>> {
        Box::new(Plain::default())
    }

    fn layout_of(database: &Self::Prepared) -> &Layout {
        S::layout(database)
    }

    /// It was prepared for one chip, and the driver refuses any other.
    fn layout_on(database: &Self::Prepared, _: &Config) -> Result<Layout, Error> {
        Ok(Self::terms(database))
    }

    fn terms(database: &Self::Prepared) -> Layout {
        S::layout(database).clone()
    }

    fn columns(
        database: &Self::Prepared,
        _: &Layout,
        _: Range<usize>,
    ) -> Result<Self::Prepared, Error> {
        Ok(Arc::clone(database))
    }

    fn open(_: &Layout, _: &KeyRing, query: &S::Request) -> Result<S::Request, Error> {
        Ok(query.clone())
    }
}
