//! The client's side of the exchange.

use std::io::Read;
use std::sync::Arc;

use ive_table::Address;
use zeroize::Zeroizing;

use super::ticket::Ticket;
use super::{Keys, Parameters, Query, Reply, open, seal, seeded};
use crate::error::{FileError, Kind};
use crate::he::Seed;
use crate::onion::{public_keys, query};
use crate::polys::record;
use crate::{Error, Layout, Randomness, Record, SecretKey};

/// Noise within a sixteenth of its budget is taken for garbage. Garbage passes this with a
/// probability of (15/16)^N, and a true response has no noise so large.
const LEAST_MARGIN_BITS: f64 = 0.093;

/// A client's secret key, with the parameters that it is for. It is wiped when dropped.
pub struct Secret {
    parameters: Parameters,
    /// The seed of its public keys.
    name: Seed,
    /// Seals its tickets. It is on the heap so that a move leaves no copy.
    ticket_key: Box<Zeroizing<Seed>>,
    key: SecretKey,
}

impl Secret {
    /// A new secret key and its public keys, unless the parameters would hide nothing or would not
    /// decrypt. Use it wherever they come from the server.
    pub fn generate_secure(
        parameters: &Parameters,
        randomness: &mut Randomness,
    ) -> Result<(Self, Keys), Error> {
        parameters.layout().check_secure()?;
        parameters.layout().check_noise()?;
        Ok(Self::generate(parameters, randomness))
    }

    /// The same for any parameters, such as those of a test.
    pub fn generate(parameters: &Parameters, randomness: &mut Randomness) -> (Self, Keys) {
        let layout: &Layout = parameters.layout();
        let key: SecretKey = SecretKey::generate(layout.config(), randomness);
        let (seed, keys) = randomness.with_seeded_masks(|random| public_keys(layout, &key, random));
        let ticket_key: Box<Zeroizing<Seed>> = Box::new(Zeroizing::new(randomness.seed()));
        (
            Self { parameters: parameters.clone(), name: seed, ticket_key, key },
            Keys { parameters: parameters.clone(), seed, keys: Arc::new(keys) },
        )
    }

    /// Reads a secret key file. `file` should have no buffer of its own, since that is not wiped.
    pub fn read(file: impl Read) -> Result<Self, Error> {
        let length = |_, p: &Parameters| 2 * size_of::<Seed>() + p.layout().config().degree();
        let opened = open(Kind::Secret, file, length)?;
        let (parameters, mut body): (Parameters, &[u8]) =
            (opened.parameters.clone(), opened.body());
        let name: Seed = seeded::take(&mut body);
        let ticket_key: Box<Zeroizing<Seed>> = Box::new(Zeroizing::new(seeded::take(&mut body)));
        let key: SecretKey = SecretKey::from_bytes(parameters.layout().config(), body)
            .ok_or_else(|| FileError::Corrupt(Kind::Secret, "it is not ternary".into()))?;
        Ok(Self { parameters, name, ticket_key, key })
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

    /// The same secret for another database, unless that needs other public keys or would not decrypt.
    pub fn with_parameters(self, parameters: &Parameters) -> Result<Self, Error> {
        parameters.check_keys(Kind::Secret, &self.parameters)?;
        parameters.layout().check_noise()?;
        Ok(Self { parameters: parameters.clone(), ..self })
    }

    /// A fresh query for a record or a line, by its number.
    pub fn query(&self, index: u64, randomness: &mut Randomness) -> Result<Query, Error> {
        self.parameters.check_address(false)?;
        self.ask(Address::of_index(index), randomness)
    }

    /// A fresh query for the row with this key. It looks the same whether or not there is one.
    pub fn lookup(&self, key: &str, randomness: &mut Randomness) -> Result<Query, Error> {
        self.parameters.check_address(true)?;
        self.ask(Address::of_key(key), randomness)
    }

    fn ask(&self, address: Address, randomness: &mut Randomness) -> Result<Query, Error> {
        let (parameters, index): (&Parameters, u64) =
            (&self.parameters, self.parameters.record_with(address));
        let (seed, ciphertext) = randomness
            .with_seeded_masks(|random| query(parameters.layout(), &self.key, index, random));
        let ticket: Ticket = Ticket::new(&self.ticket_key, parameters, self.name, seed, address);
        Ok(Query { parameters: parameters.clone(), ticket, ciphertext: ciphertext? })
    }

    /// The number that a response's query asked for, and that record. For a key, the number is its
    /// bucket's. A record that the database does not have is [`Error::NotFound`].
    pub fn decode(&self, reply: &Reply) -> Result<(u64, Record), Error> {
        if !reply.ticket.is_authenticated() {
            self.parameters.check(Kind::Response, &reply.parameters)?;
        }
        if reply.ticket.key != self.name {
            return Err(FileError::WrongKey(Kind::Response).into());
        }
        // The ticket vouches that these parameters have the key's ring, and the query's meaning.
        let (parameters, layout): (&Parameters, &Layout) =
            (&reply.parameters, reply.parameters.layout());
        let address: Address = reply.ticket.open(&self.ticket_key, parameters)?;
        let index: u64 = parameters.record_with(address);
        let number: Option<u64> = parameters.key_column().is_none().then(|| address.index());
        let start: u64 = index.saturating_mul(layout.record_bytes());
        let left: u64 = reply.ticket.data_bytes(layout).saturating_sub(start);
        if left == 0 && reply.ticket.is_authenticated() {
            return Err(Error::NotFound { index: number });
        }

        let plain_bits: usize = layout.config().pir().plain_bits;
        let planes = reply.planes.iter().map(|plane| self.key.decrypt_switched(plane, plain_bits));
        let is_quiet = |record: &Record| record.noise_margin_bits > LEAST_MARGIN_BITS;
        let mut record: Record =
            record(layout, index, planes).ok().filter(is_quiet).ok_or(FileError::Garbled)?;
        record.bytes.truncate(left.try_into().unwrap_or(usize::MAX));
        if let Some(buckets) = parameters.buckets() {
            let found: Option<Vec<u8>> =
                buckets.find(address, &record.bytes).map_err(|_| FileError::Garbled)?;
            record.bytes = found.ok_or(Error::NotFound { index: number })?;
        }
        Ok((number.unwrap_or(index), record))
    }
}
