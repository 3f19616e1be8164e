//! Where the data ends. A response states that, and the client must not take its word: a server
//! could then turn "found" into "not found" from any record on, and watch what the client does.
//!
//! A table's length never changes. For equal records the query fixes the length that its client
//! knew, in the high half of its address, and a response may take nothing away from that. Data with a capacity may have grown since, so there the
//! room after its end holds a [`filler`], and the stated end must be where that begins.

use std::ops::Range;

use ive_file_error::FileError;
use ive_pir::{Error, Layout};
use ive_table::Address;
use xxhash_rust::xxh3::xxh3_64;

use super::{Parameters, Reply};

/// Beside a fixed length: that is the capacity.
const GROWS: u64 = 1 << 63;

/// Data that ends in this many bytes of the filler is taken to be filler.
const TELLING_BYTES: usize = 8;

/// What these bytes of a database hold, while they are beyond its data.
pub(crate) fn filler(Range { start, end }: Range<u64>) -> impl Iterator<Item = u8> {
    let bytes = (start / 8..).flat_map(|word: u64| xxh3_64(&word.to_le_bytes()).to_le_bytes());
    bytes.skip(start as usize % 8).take(end.saturating_sub(start) as usize)
}

/// `address` as a query has it.
pub(super) fn fixed(parameters: &Parameters, address: Address) -> Address {
    if parameters.buckets().is_some() {
        return address;
    }
    let grows: u64 = parameters.capacity().map_or(0, |_| GROWS);
    Address(address.0 | u128::from(grows | parameters.layout().file_bytes()) << 64)
}

/// How much of a record is data, by a response whose ticket is genuine.
pub(super) struct Extent {
    start: u64,
    kept: usize,
    /// Whether only the record itself can bear that out.
    pub(super) is_claimed: bool,
}

impl Extent {
    /// That of the layout's record `index`, which the query with this address asked for.
    pub(super) fn of(reply: &Reply, address: Address, index: u64) -> Result<Self, Error> {
        let (parameters, layout): (&Parameters, &Layout) =
            (&reply.parameters, reply.parameters.layout());
        let (stated, room): (u64, u64) = (reply.ticket.data_bytes(layout), layout.file_bytes());
        let is_table: bool = parameters.buckets().is_some();
        if stated > room || stated < room && (is_table || parameters.capacity().is_none()) {
            return Err(FileError::Forged.into());
        }
        let start: u64 = index.saturating_mul(layout.record_bytes());
        let within = |length: u64| length.saturating_sub(start).min(layout.record_bytes());
        // A stored query may have fixed none.
        let fixed: u64 = if is_table { 0 } else { (address.0 >> 64) as u64 };
        let (grows, known): (bool, u64) = (fixed & GROWS != 0, fixed & !GROWS);
        let now: u64 = if grows { room } else { stated };
        if within(now) < within(known) {
            let name: &str = "database size";
            return Err(FileError::Outdated { name, found: known, expected: now }.into());
        }
        Ok(Self { start, kept: within(stated) as usize, is_claimed: grows })
    }

    /// Whether the record is beyond the data.
    pub(super) fn is_empty(&self) -> bool {
        self.kept == 0
    }

    /// Cuts a decrypted record down to its data. Stored databases may have zeros for the filler.
    pub(super) fn cut(&self, record: &mut Vec<u8>) -> Result<(), FileError> {
        let is_filler = |Range { start, end }: Range<usize>| -> bool {
            let own = filler(self.start + start as u64..self.start + end as u64);
            own.eq(record[start..end].iter().copied())
        };
        let ends_there = || -> bool {
            let has_more: bool = !is_filler(self.kept..record.len())
                && record[self.kept..].iter().any(|byte: &u8| *byte != 0);
            let has_less: bool =
                self.kept >= TELLING_BYTES && is_filler(self.kept - TELLING_BYTES..self.kept);
            !has_more && !has_less
        };
        if self.is_claimed && !ends_there() {
            return Err(FileError::Forged);
        }
        record.truncate(self.kept);
        Ok(())
    }
}
