//! A client's public keys.

use std::io::Read;
use std::sync::Arc;

use ive_config::{Gadget, Pir};

use super::{Opened, Parameters, Query, seal, seeded};
use crate::error::{FileError, Kind};
use crate::he::Seed;
use crate::onion::evk_exponent;
use crate::{Ciphertext, Error, Evk, Layout, PublicKeys, Request, Rgsw};

/// Tells one client's keys from another's. It is public, and is in each of that client's queries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct KeyName(pub(super) Seed);

/// What a server needs to answer one client's queries.
pub struct Keys {
    pub(super) parameters: Parameters,
    /// It makes the keys' masks, and names the client's key in all its files.
    pub(super) seed: Seed,
    pub(super) keys: Arc<PublicKeys>,
}

impl Keys {
    /// Reads a public key file.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        Ok(Self::read_if(file, |_| true)?.expect("any name is wanted"))
    }

    /// Reads the file only as far as its keys' [name](Query::key_name), unless that is wanted.
    pub fn read_if(
        mut file: impl Read,
        is_wanted: impl FnOnce(KeyName) -> bool,
    ) -> Result<Option<Self>, Error> {
        let mut opened: Opened = Opened::start(Kind::Keys, &mut file)?;
        if !is_wanted(KeyName(seeded::take(&mut opened.peek(&mut file, size_of::<Seed>())?))) {
            return Ok(None);
        }
        let layout: &Layout = opened.parameters.layout();
        let count: usize = layout.key_rows() + 2 * layout.config().pir().conversion().length;
        opened.finish(
            &mut file,
            size_of::<Seed>() + count * seeded::bytes_each(&opened.parameters),
        )?;
        opened.check_end(file)?;
        Self::of_body(opened.parameters.clone(), opened.body()).map(Some)
    }

    fn of_body(parameters: Parameters, mut body: &[u8]) -> Result<Self, Error> {
        let layout: &Layout = parameters.layout();
        let seed: Seed = seeded::take(&mut body);
        let mut rows = seeded::read(Kind::Keys, &parameters, seed, body)?.into_iter();
        let pir @ Pir { digits, .. } = *layout.config().pir();
        let evk = |level: usize| -> Evk {
            let (r, gadget): (usize, Gadget) =
                (evk_exponent(layout, level), layout.gadget_at(level));
            Evk { r, gadget, digits, rows: rows.by_ref().take(gadget.length).collect() }
        };
        let evks: Vec<Evk> = (0..layout.levels()).map(evk).collect();
        let conversion = Rgsw { gadget: pir.conversion(), digits, rows: rows.collect() };
        Ok(Self { parameters, seed, keys: Arc::new(PublicKeys { pir, evks, conversion }) })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Keys, self.parameters.version(), &self.parameters, |bytes: &mut Vec<u8>| {
            bytes.extend(self.seed);
            let rows = self.keys.evks.iter().flat_map(Evk::rows).chain(self.keys.conversion.rows());
            rows.for_each(|row: &Ciphertext| seeded::write(row, bytes));
        })
    }

    /// What they were made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The same keys for another database, unless it needs keys that these are not.
    pub fn with_parameters(self, parameters: &Parameters) -> Result<Self, Error> {
        parameters.check_keys(Kind::Keys, &self.parameters)?;
        let mut keys: PublicKeys = Arc::unwrap_or_clone(self.keys);
        keys.evks.truncate(parameters.layout().levels());
        keys.pir = *parameters.layout().config().pir();
        Ok(Self { parameters: parameters.clone(), seed: self.seed, keys: Arc::new(keys) })
    }

    /// A query with these keys, unless another client made it.
    pub fn request(&self, query: &Query) -> Result<Request, Error> {
        self.parameters.check(Kind::Query, &query.parameters)?;
        if query.ticket.key != self.seed {
            return Err(FileError::WrongKey(Kind::Query).into());
        }
        Ok(Request { keys: Arc::clone(&self.keys), query: query.ciphertext.clone() })
    }
}
