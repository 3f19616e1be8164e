//! The client's side of the exchange.

use std::io::Read;
use std::sync::Arc;

use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha20Rng;
use zeroize::Zeroizing;

use super::query::Ticket;
use super::{FileError, Keys, Kind, Parameters, Query, Reply, open, seal, seeded};
use crate::he::Seed;
use crate::onion::{public_keys, query, record};
use crate::{Error, Layout, Randomness, Record, SecretKey};

/// Noise within a sixteenth of its budget is taken for garbage. Garbage passes this with a
/// probability of (15/16)^N, and a true response has no noise so large.
const LEAST_MARGIN_BITS: f64 = 0.093;

/// A client's secret key, with the parameters that it is for. It is wiped when dropped.
pub struct Secret {
    parameters: Parameters,
    /// The seed of its public keys.
    name: Seed,
    /// Encrypts the indices in tickets. It is on the heap so that a move leaves no copy.
    ticket_key: Box<Zeroizing<Seed>>,
    key: SecretKey,
}

impl Secret {
    /// A new secret key, and its public keys.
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
        let length = |p: &Parameters| 2 * size_of::<Seed>() + p.layout().config().degree();
        let (parameters, body) = open(Kind::Secret, file, length)?;
        let mut body: &[u8] = &body;
        let name: Seed = seeded::take(&mut body);
        let ticket_key: Box<Zeroizing<Seed>> = Box::new(Zeroizing::new(seeded::take(&mut body)));
        let key: SecretKey = SecretKey::from_bytes(parameters.layout().config(), body)
            .ok_or_else(|| FileError::Corrupt(Kind::Secret, "it is not ternary".into()))?;
        Ok(Self { parameters, name, ticket_key, key })
    }

    /// The contents of its file.
    pub fn to_bytes(&self) -> Zeroizing<Vec<u8>> {
        Zeroizing::new(seal(Kind::Secret, &self.parameters, |bytes: &mut Vec<u8>| {
            bytes.extend(self.name.iter().chain(self.ticket_key.iter()));
            self.key.write(bytes);
        }))
    }

    /// What it was made for.
    pub fn parameters(&self) -> &Parameters {
        &self.parameters
    }

    /// A fresh query for a record.
    pub fn query(&self, index: u64, randomness: &mut Randomness) -> Result<Query, Error> {
        let layout: &Layout = self.parameters.layout();
        let (seed, ciphertext) =
            randomness.with_seeded_masks(|random| query(layout, &self.key, index, random));
        let ticket =
            Ticket { key: self.name, seed, index: (index ^ self.pad(&seed)).to_le_bytes() };
        Ok(Query { parameters: self.parameters.clone(), ticket, ciphertext: ciphertext? })
    }

    /// The index that a response's query asked for, and that record.
    pub fn decode(&self, reply: &Reply) -> Result<(u64, Record), Error> {
        self.parameters.check(Kind::Response, &reply.parameters)?;
        if reply.ticket.key != self.name {
            return Err(FileError::WrongKey(Kind::Response).into());
        }
        let index: u64 = u64::from_le_bytes(reply.ticket.index) ^ self.pad(&reply.ticket.seed);
        let planes = reply.planes.iter().map(|plane| self.key.decrypt_switched(plane));
        let record: Option<Record> = record(self.parameters.layout(), index, planes).ok();
        let record = record.filter(|record: &Record| record.noise_margin_bits > LEAST_MARGIN_BITS);
        Ok((index, record.ok_or(FileError::Garbled)?))
    }

    /// The start of ChaCha20 under the ticket key, with a query's seed as its counter and nonce.
    fn pad(&self, seed: &Seed) -> u64 {
        let [counter, nonce, ..] = seed.as_chunks::<8>().0 else { unreachable!("it has 32 bytes") };
        let mut stream: ChaCha20Rng = ChaCha20Rng::from_seed(**self.ticket_key);
        stream.set_stream(u64::from_le_bytes(*nonce));
        stream.set_word_pos(16 * u128::from(u64::from_le_bytes(*counter)));
        stream.next_u64()
    }
}
