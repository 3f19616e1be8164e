//! A client's public keys.

use std::io::Read;
use std::sync::Arc;

use ive_config::{Digits, Gadget, Pir};
use ive_file_error::{FileError, Kind};
use ive_pir::internal::Seed;
use ive_pir::{Ciphertext, Error, Evk, Layout, PublicKeys, Request, Scheme};

use super::seeded;
use crate::files::{Named, Opened, check_same, seal, take};
use crate::{KeyName, Parameters, Query};

/// What a server needs to answer one client's queries.
#[derive(Clone)]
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
        opened.parameters.layout().require(Scheme::Onion)?;
        if !is_wanted(KeyName(take(&mut opened.peek(&mut file, size_of::<Seed>())?))) {
            return Ok(None);
        }
        opened.finish(&mut file, size_of::<Seed>() + opened.parameters.key_bytes())?;
        opened.check_end(file)?;
        Self::of_body(opened.parameters.clone(), opened.body()).map(Some)
    }

    fn of_body(parameters: Parameters, mut body: &[u8]) -> Result<Self, Error> {
        let seed: Seed = take(&mut body);
        seeded::check(Kind::Keys, &parameters, body)?;
        let rows: Vec<Ciphertext> = seeded::read(&parameters, seed, body);
        let keys: PublicKeys = PublicKeys::from_rows(parameters.layout(), rows.into_iter());
        Ok(Self { parameters, seed, keys: Arc::new(keys) })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Vec<u8> {
        seal(Kind::Keys, self.parameters.version(), &self.parameters, |bytes: &mut Vec<u8>| {
            bytes.extend(self.seed);
            let rows =
                self.keys.evks().iter().flat_map(Evk::rows).chain(self.keys.conversion().rows());
            rows.for_each(|row: &Ciphertext| seeded::write(row, bytes));
        })
    }

    /// The name that their client's queries have.
    pub fn name(&self) -> KeyName {
        KeyName(self.seed)
    }

    /// What they were made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The same keys for another database, unless it needs keys that these are not.
    pub fn with_parameters(self, parameters: &Parameters) -> Result<Self, Error> {
        parameters.check_keys(Kind::Keys, &self.parameters)?;
        let keys: PublicKeys = Arc::unwrap_or_clone(self.keys).narrowed_to(parameters.layout());
        Ok(Self { parameters: parameters.clone(), seed: self.seed, keys: Arc::new(keys) })
    }

    /// A query with these keys, unless another client made it.
    pub fn request(&self, query: &Query) -> Result<Request, Error> {
        self.parameters.check(Kind::Query, &query.parameters)?;
        if query.ticket.key != self.seed {
            return Err(FileError::WrongKey(Kind::Query).into());
        }
        let query: Ciphertext =
            seeded::read(&self.parameters, query.ticket.seed, &query.body).remove(0);
        Ok(Request { keys: Arc::clone(&self.keys), query })
    }
}

impl Parameters {
    /// The bytes of the ciphertexts in a client's public keys.
    #[doc(hidden)]
    pub fn key_bytes(&self) -> usize {
        let layout: &Layout = self.layout();
        let count = || layout.key_rows() + 2 * layout.config().pir().conversion().length;
        self.check_reusable().map_or(0, |()| count() * seeded::bytes_each(self))
    }

    /// Refuses a scheme whose clients have no keys, and whose secrets serve only one query.
    #[doc(hidden)]
    pub fn check_reusable(&self) -> Result<(), Error> {
        match self.layout().scheme() {
            Scheme::Onion => Ok(()),
            other => Err(Error::Unsuited(format!(
                "the scheme {other} has no keys, and a secret that made two queries would give both \
                 away; ask with `ive query --params FILE --new-secret FILE`"
            ))),
        }
    }

    /// Refuses keys that were made for `own`, unless they include all that this database needs.
    pub(super) fn check_keys(&self, kind: Kind, own: &Self) -> Result<(), Error> {
        self.check_scheme(kind, own)?;
        self.check_reusable()?;
        let levels: usize = self.layout().levels();
        let needs = |layout: &Layout| -> Vec<Named> {
            let pir: &Pir = layout.config().pir();
            let gadget = |names: [&'static str; 2], Gadget { base_bits, length }: Gadget| {
                names.into_iter().zip([base_bits as u64, length as u64])
            };
            let mut needs: Vec<Named> = vec![
                ("chip.lanes", layout.config().chip().lanes as u64),
                ("pir.digits", u64::from(pir.digits == Digits::Signed)),
                ("count of expansion keys", layout.levels().min(levels) as u64),
            ];
            needs.extend(gadget(
                ["conversion key's digit width", "conversion key's digit count"],
                pir.conversion(),
            ));
            let names = ["expansion keys' digit width", "expansion keys' digit count"];
            needs.extend((0..levels).flat_map(|level| gadget(names, layout.gadget_at(level))));
            needs
        };
        Ok(check_same(kind, needs(self.layout()), needs(own.layout()))?)
    }
}
