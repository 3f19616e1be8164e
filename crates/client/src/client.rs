//! Asking, and asking again where that gives nothing away.

use std::sync::Arc;

use ive_pir::Randomness;
use ive_store::{Parameters, Query, Reply, Secret};
use ureq::http::Method;

use crate::keys::Pair;
use crate::transport::{Call, Received, Transport};
use crate::{Error, Options};

/// How often one request is made anew, because the parameters changed or the keys were gone.
const RENEWALS: usize = 8;
const MOST_PARAMETER_BYTES: usize = 4096;
/// Whatever a server offers, no request has more queries.
const MOST_BATCH: usize = 256;
const KEYS_GONE: u16 = 428;

/// A record to ask for.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Wanted<'a> {
    /// The row with this key.
    Key(&'a str),
    /// The record or line with this number, from 0.
    Index(u64),
}

/// A client of one server.
pub struct Client {
    transport: Transport,
    options: Options,
    randomness: Randomness,
    parameters: Parameters,
    batch: usize,
    /// Its keys for those parameters, once it has needed some.
    keys: Option<Pair>,
}

/// A query, and the secret that decodes its response.
struct Asked {
    query: Query,
    secret: Arc<Secret>,
    /// The query only stands in for one that these parameters have no place for.
    unfit: Option<ive_pir::Error>,
}

impl Client {
    /// Fetches the server's parameters, and refuses them unless they suit the options.
    pub fn connect(url: &str, options: Options) -> Result<Self, Error> {
        let transport: Transport = Transport::new(url, &options)?;
        let (parameters, batch): (Parameters, usize) = fetch_parameters(&transport, &options)?;
        let randomness: Randomness = Randomness::from_os().map_err(Error::Unsuited)?;
        Ok(Self { transport, options, randomness, parameters, batch, keys: None })
    }

    /// The server's parameters, as they were when it last answered.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// A record, or nothing if the database has none.
    pub fn get(&mut self, wanted: Wanted) -> Result<Option<Vec<u8>>, Error> {
        Ok(self.get_many(&[wanted])?.remove(0))
    }

    /// The same for several, in as few batches as the server allows. It learns how many they are.
    pub fn get_many(&mut self, mut wanted: &[Wanted]) -> Result<Vec<Option<Vec<u8>>>, Error> {
        let mut answered: Vec<(Arc<Secret>, Result<Reply, Error>)> = Vec::new();
        while !wanted.is_empty() {
            let more = self.exchange(wanted)?;
            wanted = &wanted[more.len()..];
            answered.extend(more.into_iter().map(|(Asked { secret, unfit, .. }, reply)| {
                (secret, unfit.map_or(Ok(reply), |why| Err(Error::Unsuited(why))))
            }));
        }
        // Nothing is decrypted before the last request, so no request can depend on a result.
        let decode =
            |(secret, reply): (Arc<Secret>, Result<Reply, Error>)| match secret.decode(&reply?) {
                Ok((_, record)) => Ok(Some(record.bytes)),
                Err(ive_pir::Error::NotFound { .. }) => Ok(None),
                Err(error) => Err(Error::Response(error)),
            };
        answered.into_iter().map(decode).collect()
    }

    /// The responses for as many of `wanted` as one request takes.
    fn exchange(&mut self, wanted: &[Wanted]) -> Result<Vec<(Asked, Reply)>, Error> {
        let mut renewals: usize = 0;
        loop {
            let error: Error = match self.attempt(&wanted[..wanted.len().min(self.batch)]) {
                Ok(answered) => return Ok(answered),
                Err(error) => error,
            };
            renewals += 1;
            let is_worth_another: bool = renewals <= RENEWALS
                && match (&error, &mut self.keys) {
                    (Error::Refused { status: KEYS_GONE, .. }, Some(keys)) => {
                        keys.must_upload = true;
                        true
                    }
                    (Error::Refused { status: 400 | 409 | 413, .. } | Error::Response(_), _) => {
                        self.renew_parameters()?
                    }
                    _ => false,
                };
            if !is_worth_another {
                return Err(error);
            }
        }
    }

    /// Fetches them again, and says whether they have changed.
    fn renew_parameters(&mut self) -> Result<bool, Error> {
        let (parameters, batch) = fetch_parameters(&self.transport, &self.options)?;
        let has_changed: bool = parameters != self.parameters || batch != self.batch;
        if has_changed {
            (self.parameters, self.batch, self.keys) = (parameters, batch, None);
        }
        Ok(has_changed)
    }

    /// It decrypts nothing: all that it finds wrong with a response, the server can see for itself.
    fn attempt(&mut self, wanted: &[Wanted]) -> Result<Vec<(Asked, Reply)>, Error> {
        let asked: Vec<Asked> =
            wanted.iter().map(|own| self.ask(*own)).collect::<Result<_, _>>()?;
        if let Some(Pair { public, must_upload: must_upload @ true, .. }) = &mut self.keys {
            let route: &str = "/v1/keys";
            self.transport.call(&Call {
                method: Method::PUT,
                route,
                keys: None,
                body: public,
                most_bytes: 0,
            })?;
            *must_upload = false;
        }
        let each: usize = self.parameters.reply_file_bytes();
        let Received { body, .. } = self.transport.call(&Call {
            method: Method::POST,
            route: "/v1/query",
            keys: self.keys.as_ref().map(|keys: &Pair| keys.hash.as_str()),
            body: &asked.iter().map(|own| own.query.to_bytes()).collect::<Vec<Vec<u8>>>().concat(),
            most_bytes: each * asked.len(),
        })?;
        let mut files = body.chunks(each);
        let check = |own: Asked| -> Result<(Asked, Reply), ive_pir::Error> {
            let reply: Reply = Reply::read(files.next().unwrap_or_default())?;
            reply.check_query(&own.query)?;
            self.parameters.check(ive_store::Kind::Response, reply.parameters())?;
            Ok((own, reply))
        };
        asked.into_iter().map(check).collect::<Result<_, _>>().map_err(Error::Response)
    }

    fn ask(&mut self, wanted: Wanted) -> Result<Asked, Error> {
        if self.keys.is_none() && self.parameters.check_reusable().is_ok() {
            let (parameters, random) = (&self.parameters, &mut self.randomness);
            let pair: Pair = match &self.options.keys_folder {
                Some(folder) => Pair::kept(folder, &self.transport.url, parameters, random)?,
                None => Pair::generate(parameters, random),
            };
            self.keys = Some(pair);
        }
        match self.query(wanted) {
            // A server that saw no query would learn that the number is beyond its records.
            Err(why @ ive_pir::Error::Index { .. }) => {
                self.query(Wanted::Index(0)).map(|other| Asked { unfit: Some(why), ..other })
            }
            asked => asked,
        }
        .map_err(Error::Unsuited)
    }

    fn query(&mut self, wanted: Wanted) -> Result<Asked, ive_pir::Error> {
        let (parameters, random) = (&self.parameters, &mut self.randomness);
        let shared = |(secret, query): (Secret, Query)| (Arc::new(secret), query);
        let (secret, query): (Arc<Secret>, Query) =
            match (self.keys.as_ref().map(|own| &own.secret), wanted) {
                (Some(secret), Wanted::Key(key)) => {
                    (Arc::clone(secret), secret.lookup(key, random)?)
                }
                (Some(secret), Wanted::Index(index)) => {
                    (Arc::clone(secret), secret.query(index, random)?)
                }
                (None, Wanted::Key(key)) => shared(Secret::lookup_once(parameters, key, random)?),
                (None, Wanted::Index(index)) => {
                    shared(Secret::query_once(parameters, index, random)?)
                }
            };
        Ok(Asked { query, secret, unfit: None })
    }
}

/// With them comes the most queries that a request may have.
fn fetch_parameters(
    transport: &Transport,
    options: &Options,
) -> Result<(Parameters, usize), Error> {
    let Received { body, batch } = transport.call(&Call {
        method: Method::GET,
        route: "/v1/params",
        keys: None,
        body: &[],
        most_bytes: MOST_PARAMETER_BYTES,
    })?;
    let parameters: Parameters = Parameters::read(body.as_slice()).map_err(Error::Unsuited)?;
    let found: String = parameters.fingerprint();
    if let Some(pinned) =
        options.fingerprint.clone().filter(|own| !own.eq_ignore_ascii_case(&found))
    {
        return Err(Error::Fingerprint { found, pinned });
    }
    if !options.allow_insecure {
        parameters.layout().check_secure().map_err(Error::Unsuited)?;
    }
    parameters.layout().check_noise().map_err(Error::Unsuited)?;
    Ok((parameters, batch.unwrap_or(1).clamp(1, MOST_BATCH)))
}
