//! The paper's main scheme.

use std::io::{Read, Seek};
use std::ops::Range;
use std::sync::Arc;

use ive_config::Config;
use ive_cpu::{Prepared, Vectors};
use ive_pir::{Database, Error, Layout, Onion, Randomness, Record, Request, Response, Scheme};
use ive_store::{FileError, Keys, Kind, Parameters, Query, Reply, Secret};

use crate::{Backend, Cpu, Filed, KeyRing, Served};

impl Served for Onion {
    type Prepared = Prepared;
    type Terms = Parameters;
    type Query = Query;
    type Asker = Secret;

    fn prepare_to_serve(layout: &Layout, file: impl Read + Seek) -> Result<Prepared, Error> {
        layout.require(Scheme::Onion)?;
        Prepared::new(&Parameters::new(layout)?, file)
    }

    fn ask(
        database: &Prepared,
        index: u64,
        mut randomness: Randomness,
    ) -> Result<(Secret, Option<Keys>, Query), Error> {
        let (secret, keys): (Secret, Keys) =
            Secret::generate(database.parameters(), &mut randomness);
        let query: Query = database.admit(secret.query(index, &mut randomness)?)?;
        Ok((secret, Some(keys), query))
    }

    /// The margin is that of the server's own result, as the layout's estimate is.
    fn read(secret: &Secret, query: &Query, _: u64, response: &Response) -> Result<Record, Error> {
        let (_, mut record): (u64, Record) = secret.decode(&query.reply(response)?)?;
        record.noise_margin_bits = secret.margin_bits(response);
        Ok(record)
    }

    fn fastest(progress: impl Fn(f64) + Send + Sync + 'static) -> Box<dyn Backend<Self>> {
        Box::new(Cpu::new(Vectors::best(), progress))
    }

    fn layout_of(database: &Prepared) -> &Layout {
        database.parameters().layout()
    }

    fn layout_on(database: &Prepared, config: &Config) -> Result<Layout, Error> {
        database.parameters().layout_on(config)
    }

    fn terms(database: &Prepared) -> Parameters {
        database.parameters().clone()
    }

    fn columns(
        database: &Prepared,
        layout: &Layout,
        columns: Range<usize>,
    ) -> Result<Arc<Database>, Error> {
        database.stored().polys(layout, columns).map(Arc::new)
    }

    fn open(parameters: &Parameters, keys: &KeyRing, query: &Query) -> Result<Request, Error> {
        parameters.check(Kind::Query, query.parameters())?;
        let keys: &Keys = keys.get(query.key_name()).ok_or(FileError::WrongKey(Kind::Query))?;
        if keys.parameters() == parameters {
            return keys.request(query);
        }
        keys.clone().with_parameters(parameters)?.request(query)
    }
}

impl Filed for Onion {
    fn reply(query: &Query, response: &Response) -> Result<Reply, Error> {
        query.reply(response)
    }
}
