//! The ticket in a query, which its response carries back. It tells the client what it asked for,
//! so that the client need keep no state, and the server can neither read nor change that.

use hmac::{Hmac, Mac};
use ive_table::Address;
use rand::{RngCore, SeedableRng};
use rand_chacha::ChaCha20Rng;
use sha2::Sha256;

use super::{Parameters, take};
use ive_file_error::FileError;
use ive_pir::Layout;
use ive_pir::internal::Seed;

type Field = [u8; 16];

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Ticket {
    /// The seed of the client's public keys.
    pub(crate) key: Seed,
    /// The seed of the query's mask, which no other query has.
    pub(crate) seed: Seed,
    sealed: Sealed,
}

#[derive(Clone, Copy, PartialEq)]
enum Sealed {
    /// Before version 3: the record's number, encrypted. Nothing shows a change to it.
    Index([u8; 8]),
    /// The record's address, encrypted, and a tag over that. The server states the data's length,
    /// which the client [checks](super::extent).
    Tagged { address: Field, tag: Field, data_bytes: u64 },
}

impl Ticket {
    pub(super) fn new(
        secret: &Seed,
        parameters: &Parameters,
        key: Seed,
        seed: Seed,
        address: Address,
    ) -> Self {
        let address: Field = (address.0 ^ pad(secret, &seed)).to_le_bytes();
        let tag: Field = start_of(tag(secret, parameters, [&key, &seed, &address], true));
        let data_bytes: u64 = parameters.layout().file_bytes();
        Self { key, seed, sealed: Sealed::Tagged { address, tag, data_bytes } }
    }

    /// What it asks for, in a response of these parameters.
    ///
    /// A server gains nothing by passing a ticket off as one of the older kind. That has another
    /// pad, so it gives a random number of 64 bits, which no database reaches.
    pub(super) fn open(
        &self,
        secret: &Seed,
        parameters: &Parameters,
    ) -> Result<Address, FileError> {
        match self.sealed {
            Sealed::Index(index) => {
                Ok(Address::of_index(u64::from_le_bytes(index) ^ index_pad(secret, &self.seed)))
            }
            Sealed::Tagged { address, tag: stated, .. } => {
                let is_made = |is_full: bool| -> bool {
                    tag(secret, parameters, [&self.key, &self.seed, &address], is_full)
                        .verify_truncated_left(&stated)
                        .is_ok()
                };
                if !is_made(true) && !is_made(false) {
                    return Err(FileError::Forged);
                }
                Ok(Address(u128::from_le_bytes(address) ^ pad(secret, &self.seed)))
            }
        }
    }

    pub(super) fn is_authenticated(&self) -> bool {
        matches!(self.sealed, Sealed::Tagged { .. })
    }

    /// Whether it is that one, but for what the server fills in.
    pub(super) fn is_copy_of(&self, other: &Self) -> bool {
        let [own, other] = [*self, *other].map(|mut ticket: Self| {
            ticket.set_data_bytes(0);
            ticket
        });
        own == other
    }

    /// How much of the layout holds data, as the server has it.
    pub(super) fn data_bytes(&self, layout: &Layout) -> u64 {
        match self.sealed {
            Sealed::Index(_) => layout.file_bytes(),
            Sealed::Tagged { data_bytes, .. } => data_bytes,
        }
    }

    /// Records that, if it is of the kind that can.
    pub(super) fn set_data_bytes(&mut self, bytes: u64) {
        if let Sealed::Tagged { data_bytes, .. } = &mut self.sealed {
            *data_bytes = bytes;
        }
    }

    /// The version of the file that carries it.
    pub(super) fn version(&self, parameters: &Parameters) -> u32 {
        if self.is_authenticated() { parameters.file_version() } else { parameters.version() }
    }

    pub(super) fn bytes(version: u32) -> usize {
        2 * size_of::<Seed>()
            + size_of::<u64>()
            + if version < 3 { 0 } else { 2 * size_of::<Field>() }
    }

    pub(super) fn take(version: u32, body: &mut &[u8]) -> Self {
        let (key, seed): (Seed, Seed) = (take(body), take(body));
        let sealed: Sealed = if version < 3 {
            Sealed::Index(take(body))
        } else {
            Sealed::Tagged {
                address: take(body),
                tag: take(body),
                data_bytes: u64::from_le_bytes(take(body)),
            }
        };
        Self { key, seed, sealed }
    }

    pub(super) fn write(&self, bytes: &mut Vec<u8>) {
        bytes.extend([self.key, self.seed].as_flattened());
        match self.sealed {
            Sealed::Index(index) => bytes.extend(index),
            Sealed::Tagged { address, tag, data_bytes } => {
                bytes.extend([&address[..], &tag, &data_bytes.to_le_bytes()].concat());
            }
        }
    }
}

fn keyed(secret: &Seed, purpose: &[u8; 3]) -> Hmac<Sha256> {
    Hmac::<Sha256>::new_from_slice(secret).expect("HMAC takes any key").chain_update(purpose)
}

fn start_of(mac: Hmac<Sha256>) -> Field {
    take(&mut &mac.finalize().into_bytes()[..])
}

fn pad(secret: &Seed, seed: &Seed) -> u128 {
    u128::from_le_bytes(start_of(keyed(secret, b"pad").chain_update(seed)))
}

/// The tags of stored queries may lack the last two values.
fn tag(secret: &Seed, parameters: &Parameters, parts: [&[u8]; 3], is_full: bool) -> Hmac<Sha256> {
    let last: [u64; 2] = [parameters.identity, parameters.whitening()];
    let values = parameters.addressing().into_iter().map(|(_, value)| value);
    let values = values.chain(last.into_iter().filter(|_| is_full));
    let mac: Hmac<Sha256> = parts.iter().fold(keyed(secret, b"tag"), Mac::chain_update);
    values.fold(mac, |mac, value: u64| mac.chain_update(value.to_le_bytes()))
}

/// The start of ChaCha20 under the ticket key, with a query's seed as its counter and nonce.
fn index_pad(secret: &Seed, seed: &Seed) -> u64 {
    let [counter, nonce, ..] = seed.as_chunks::<8>().0 else { unreachable!("it has 32 bytes") };
    let mut stream: ChaCha20Rng = ChaCha20Rng::from_seed(*secret);
    stream.set_stream(u64::from_le_bytes(*nonce));
    stream.set_word_pos(16 * u128::from(u64::from_le_bytes(*counter)));
    stream.next_u64()
}
