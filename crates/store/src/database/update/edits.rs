//! The changes to one bucket.

use ive_pir::Error;
use ive_table::{Address, Bucket, Buckets};

use super::pass::{Revised, Tally};

/// They are only noted at first, so that a bucket is in memory just while it is changed.
#[derive(Default)]
pub(super) struct Edits {
    /// Each address, and its new record unless it is to be removed.
    noted: Vec<(Address, Option<Box<[u8]>>)>,
    /// The bucket, if a caller could not wait to know what it has.
    pub(super) bucket: Option<Box<Bucket>>,
    /// Of the changes that are in that.
    tally: Tally,
}

impl Edits {
    pub(super) fn note(&mut self, address: Address, record: Option<&[u8]>) {
        self.noted.push((address, record.map(Box::from)));
    }

    /// Makes the noted changes in the bucket, which is read from `old` unless it is at hand.
    pub(super) fn made(&mut self, buckets: Buckets, old: &[u8]) -> Result<&Bucket, Error> {
        let read = || Bucket::read(buckets, old).map(Box::new);
        let mut bucket: Box<Bucket> = self.bucket.take().map_or_else(read, Ok)?;
        let Tally { changes, absent } = &mut self.tally;
        for (address, record) in self.noted.drain(..) {
            match (bucket.set(address, record.as_deref()), record) {
                (true, Some(_)) => changes.changed += 1,
                (false, Some(_)) => changes.added += 1,
                (true, None) => changes.removed += 1,
                (false, None) => absent.push(address),
            }
        }
        Ok(self.bucket.insert(bucket))
    }

    pub(super) fn revise(mut self, buckets: Buckets, old: &[u8]) -> Result<Revised, Error> {
        let bytes: Vec<u8> = self.made(buckets, old)?.to_bytes()?;
        Ok((Some(bytes), self.tally))
    }
}
