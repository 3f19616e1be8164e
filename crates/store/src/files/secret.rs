//! The client's side of the exchange.

use std::io::Read;

use ive_table::Address;
use zeroize::Zeroizing;

use super::extent::{self, Extent};
use super::ticket::Ticket;
use super::{Opened, Parameters, Query, Reply, open, seal, take};
use ive_file_error::{FileError, Kind};
use ive_pir::internal::Seed;
use ive_pir::{Error, Randomness, Record, SecretKey};

/// A client's secret key, with the parameters that it is for. It is wiped when dropped.
pub struct Secret {
    pub(crate) parameters: Parameters,
    /// The seed of its public keys.
    name: Seed,
    /// Seals its tickets. It is on the heap so that a move leaves no copy.
    ticket_key: Box<Zeroizing<Seed>>,
    pub(crate) key: SecretKey,
}

impl Secret {
    /// A key whose queries go by this name.
    pub(crate) fn new(
        parameters: &Parameters,
        name: Seed,
        key: SecretKey,
        randomness: &mut Randomness,
    ) -> Self {
        let ticket_key: Box<Zeroizing<Seed>> = Box::new(Zeroizing::new(randomness.seed()));
        Self { parameters: parameters.clone(), name, ticket_key, key }
    }

    /// Reads a secret key file. `file` should have no buffer of its own, since that is not wiped.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let length = |_, p: &Parameters| 2 * size_of::<Seed>() + p.layout().config().degree();
        let opened = open(Kind::Secret, file, length)?;
        let (parameters, mut body): (Parameters, &[u8]) =
            (opened.parameters.clone(), opened.body());
        let name: Seed = take(&mut body);
        let ticket_key: Box<Zeroizing<Seed>> = Box::new(Zeroizing::new(take(&mut body)));
        let key: SecretKey = SecretKey::from_bytes(parameters.layout().config(), body)
            .ok_or_else(|| FileError::Corrupt(Kind::Secret, "it is not ternary".into()))?;
        Ok(Self { parameters, name, ticket_key, key })
    }

    /// Whether a file that starts with `bytes` is a secret that decodes one response and makes no query.
    pub fn is_one_time(mut bytes: &[u8]) -> bool {
        Opened::start(Kind::Secret, &mut bytes)
            .is_ok_and(|own| own.parameters.check_reusable().is_err())
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Zeroizing<Vec<u8>> {
        Zeroizing::new(seal(
            Kind::Secret,
            self.parameters.version(),
            &self.parameters,
            |bytes: &mut Vec<u8>| {
                bytes.extend(self.name.iter().chain(self.ticket_key.iter()));
                self.key.write(bytes);
            },
        ))
    }

    /// What it was made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// The query for `address` that has this body, and whose masks come from `seed`.
    pub(crate) fn ticketed(&self, address: Address, seed: Seed, body: Vec<u8>) -> Query {
        let address: Address = extent::fixed(&self.parameters, address);
        let ticket: Ticket =
            Ticket::new(&self.ticket_key, &self.parameters, self.name, seed, address);
        Query { parameters: self.parameters.clone(), ticket, body }
    }

    /// The number that a response's query asked for, and that record. For a key, the number is its
    /// bucket's. A record that the database does not have is [`Error::NotFound`].
    pub fn decode(&self, reply: &Reply) -> Result<(u64, Record), Error> {
        if !reply.ticket.is_authenticated() {
            self.parameters.check(Kind::Response, &reply.parameters)?;
        }
        if reply.ticket.key != self.name {
            return Err(match self.parameters.check_reusable() {
                Ok(()) => FileError::WrongKey(Kind::Response).into(),
                Err(_) => Error::Unsuited("the response is to another query; decode it with the secret that was made with that".into()),
            });
        }
        // The ticket vouches that these parameters have the key's ring, and the query's meaning.
        let parameters: &Parameters = &reply.parameters;
        let address: Address =
            reply.ticket.open(&self.ticket_key, parameters).map_err(|forged| {
                // An honest server may have prepared its data again with another key.
                let [found, expected] = [&self.parameters, parameters].map(Parameters::whitening);
                let name: &str = "pir.whitening";
                if found == expected {
                    forged
                } else {
                    FileError::Outdated { name, found, expected }
                }
            })?;
        let index: u64 = parameters.record_with(address);
        let number: Option<u64> = parameters.key_column().is_none().then(|| address.index());
        let is_authenticated: bool = reply.ticket.is_authenticated();
        let extent: Option<Extent> =
            is_authenticated.then(|| Extent::of(reply, address, index)).transpose()?;
        if extent.as_ref().is_some_and(|own: &Extent| own.is_empty() && !own.is_claimed) {
            return Err(Error::NotFound { index: number });
        }

        let decrypted = parameters.format().decrypt(parameters, &self.key, index, &reply.body);
        let mut record: Record =
            decrypted.ok().filter(Record::is_quiet).ok_or(FileError::Garbled)?;
        extent.map(|own: Extent| own.cut(&mut record.bytes)).transpose()?;
        if record.bytes.is_empty() {
            return Err(Error::NotFound { index: number });
        }
        if let Some(buckets) = parameters.buckets() {
            let found: Option<Vec<u8>> =
                buckets.find(address, &record.bytes).map_err(|_| FileError::Garbled)?;
            record.bytes = found.ok_or(Error::NotFound { index: number })?;
        }
        Ok((number.unwrap_or(index), record))
    }
}
