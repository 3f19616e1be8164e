//! The served file on a backend. An update in place is the backend's to follow. This follows a file
//! that has been replaced, whatever its new parameters or scheme.

use std::fs::File;
use std::path::Path;

use ive_backend::{
    Backend, Contribution, DatabaseFile, Error, Filed, ForFiled, KeyRing, Server, for_filed,
};
use ive_cli::{Failure, file_identity, unreadable};
use ive_store::{Parameters, Part, Query, Reply};

use crate::cluster::{Pieces, Version};
use crate::keys::Batch;
use crate::published::FileIdentity;
use crate::refusal::Refusal;
use crate::scheduler::{Engine, Results};
use crate::service::Service;

/// What a server computes on.
pub trait Backends {
    /// The largest batch, unless the flags say. With none, that suits a processor.
    const USUAL_BATCH: Option<u16> = None;

    /// A backend for a database of these parameters, in place of any earlier one.
    fn make<S: Filed>(
        &mut self,
        parameters: &Parameters,
        batch: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure>;

    /// It is told of the end of each batch.
    fn after_batch(&mut self) {}
}

/// A [`Server`] of any scheme.
trait AnyServer {
    fn file(&self) -> &DatabaseFile;

    fn ring(&mut self) -> &mut KeyRing;

    fn replies(&mut self, queries: Vec<Query>) -> ive_backend::Results<Reply>;

    fn pieces(
        &mut self,
        queries: Vec<Query>,
    ) -> Result<(Version, Vec<Result<Pieces, Error>>), Error>;
}

impl<S: Filed> AnyServer for Server<S> {
    fn file(&self) -> &DatabaseFile {
        self.database()
    }

    fn ring(&mut self) -> &mut KeyRing {
        self.keys()
    }

    fn replies(&mut self, queries: Vec<Query>) -> ive_backend::Results<Reply> {
        self.answer(queries)
    }

    fn pieces(
        &mut self,
        queries: Vec<Query>,
    ) -> Result<(Version, Vec<Result<Pieces, Error>>), Error> {
        let Contribution { revision, data_bytes, partials, .. } = self.contribute(queries)?;
        let (fingerprint, parts) =
            (self.file().parameters().fingerprint(), self.file().part().count());
        let version =
            Version { fingerprint, parts, revision: format!("{revision:032x}"), data_bytes };
        Ok((version, partials.into_iter().map(|own| own.map(Pieces::of::<S>)).collect()))
    }
}

struct Make<'a, B>(&'a mut B, DatabaseFile, usize);

impl<B: Backends> ForFiled for Make<'_, B> {
    type Output = Result<Box<dyn AnyServer>, Failure>;

    fn run<S: Filed>(self) -> Self::Output {
        let Self(backends, file, batch) = self;
        let backend: Box<dyn Backend<S>> = backends.make(file.parameters(), batch)?;
        Ok(Box::new(Server::new(file, backend)))
    }
}

pub(crate) struct Database<'a, B> {
    service: &'a Service,
    backends: B,
    open: Option<(FileIdentity, Box<dyn AnyServer>)>,
}

impl<'a, B: Backends> Database<'a, B> {
    pub(crate) fn new(service: &'a Service, backends: B) -> Self {
        Self { service, backends, open: None }
    }

    /// The file that has the served name now. If none has, the last one stays.
    fn current(&mut self) -> Result<&mut dyn AnyServer, Failure> {
        let (published, path): (_, &Path) =
            (self.service.published.parameters(), &self.service.published.path);
        self.open.take_if(|(identity, server)| {
            path.metadata().is_ok_and(|now| file_identity(&now) != *identity)
                || *server.file().parameters() != *published
        });
        let open = match self.open.take() {
            Some(open) => open,
            None => {
                let file: File = File::open(path).map_err(|error| unreadable(path, error))?;
                let identity = file.metadata().ok().as_ref().and_then(file_identity);
                let file: DatabaseFile = DatabaseFile::open(file)
                    .map_err(|error| Failure::usage(format!("{}: {error}", path.display())))?;
                let parameters: Parameters = file.parameters().clone();
                tracing::info!(part = %file.part(), fingerprint = parameters.fingerprint(), "the database is open");
                let batch: usize = self.service.batch(&parameters);
                (identity, for_filed(&parameters, Make(&mut self.backends, file, batch))?)
            }
        };
        Ok(&mut *self.open.insert(open).1)
    }

    /// Opens the file if need be, and says which part of which database it is.
    pub(crate) fn describe(&mut self) -> Result<(String, Part), Failure> {
        self.current().map(|own| (own.file().parameters().fingerprint(), own.file().part()))
    }

    /// The backend has a batch's keys only for that batch.
    fn run<T>(
        &mut self,
        Batch { queries, keys }: Batch,
        work: impl FnOnce(&mut dyn AnyServer, Vec<Query>) -> Result<T, Error>,
    ) -> Result<T, String> {
        let server: &mut dyn AnyServer = self.current().map_err(|failure| failure.to_string())?;
        server.ring().extend(keys.into_iter().map(|own| own.keys));
        let outcome: Result<T, Error> = work(server, queries);
        *server.ring() = KeyRing::default();
        self.backends.after_batch();
        outcome.map_err(|error: Error| error.to_string())
    }

    /// What its part makes of a batch.
    pub(crate) fn contribute(
        &mut self,
        batch: Batch,
    ) -> Result<(Version, Vec<Result<Pieces, Refusal>>), String> {
        self.run(batch, |server, queries| server.pieces(queries))
            .map(|(version, all)| (version, worded(all)))
    }
}

/// A backend's results, with its errors as a client gets them.
fn worded<T>(results: Vec<Result<T, Error>>) -> Vec<Result<T, Refusal>> {
    results.into_iter().map(|result| Ok(result?)).collect()
}

impl<B: Backends> Engine for Database<'_, B> {
    fn answer(&mut self, batch: Batch) -> Results<Reply> {
        self.run(batch, |server, queries| server.replies(queries)).map(worded)
    }
}
