//! Which bucket holds which record.

use xxhash_rust::xxh3::xxh3_64;

use crate::bucket::{store, stored_bytes};
use crate::{Address, Bucket, Error, Table};

const LINES: u16 = 1;
const ROWS: u16 = 2;

/// How a table is cut up: all that a client must know of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Buckets {
    count: u64,
    bytes: u64,
    key_column: Option<u16>,
}

impl Buckets {
    /// `count` buckets of `bytes` each: for rows with their key in this column, or else for lines.
    ///
    /// # Panics
    /// If `count` is 0.
    pub fn new(count: u64, bytes: u64, key_column: Option<u16>) -> Self {
        assert!(count > 0, "a table has at least one bucket");
        Self { count, bytes, key_column }
    }

    /// Those that a file states, unless this release does not know their [kind](Self::kind).
    #[doc(hidden)]
    pub fn of_kind(count: u64, bytes: u64, kind: u16, key_column: u16) -> Option<Self> {
        match kind {
            LINES => Some(Self::new(count, bytes, None)),
            ROWS => Some(Self::new(count, bytes, Some(key_column))),
            _ => None,
        }
    }

    /// The number that files have for this kind of table. It is not 0, and one above 2 needs
    /// version 5 of the files.
    #[doc(hidden)]
    pub fn kind(self) -> u16 {
        if self.key_column.is_some() { ROWS } else { LINES }
    }

    /// The address of the row with this key.
    pub fn address(self, key: &str) -> Address {
        Address::of_key(key)
    }

    /// How many there are.
    pub fn count(self) -> u64 {
        self.count
    }

    /// The size of each.
    pub fn bytes(self) -> u64 {
        self.bytes
    }

    /// The column, from 0, that has each row's key. Lines have none.
    pub fn key_column(self) -> Option<u16> {
        self.key_column
    }

    /// The bucket that has the record at `address`, if any has. Stored tables depend on this.
    pub fn holding(self, address: Address) -> u64 {
        let index: u64 = address.index();
        if self.key_column.is_some() {
            return index % self.count;
        }
        // Lines are dealt out like cards. Each round starts at another bucket, so that no pattern
        // in their lengths gives one bucket all the long ones.
        let first: u64 = xxh3_64(&(index / self.count).to_le_bytes()) % self.count;
        (index % self.count + first) % self.count
    }

    /// The record at `address`, given the bytes of the bucket [that would hold it](Self::holding).
    pub fn find(self, address: Address, bucket: &[u8]) -> Result<Option<Vec<u8>>, Error> {
        Ok(Bucket::read(self, bucket)?.get(address).map(<[u8]>::to_vec))
    }

    /// Whether they are for this kind of table, and have room for all of it.
    pub fn can_hold(self, table: &Table) -> bool {
        self.key_column == table.key_column && self.check_room(table).is_ok()
    }

    /// All the buckets, one after another, with the table's records in them.
    pub fn fill(self, table: &Table) -> Result<Vec<u8>, Error> {
        self.check_room(table)?;
        let mut all: Vec<u8> = vec![0; (self.count * self.bytes) as usize];
        let mut ends: Vec<usize> = (0..all.len()).step_by(self.bytes as usize).collect();
        for (address, record) in table.records() {
            let end: &mut usize = &mut ends[self.holding(address) as usize];
            *end += store(Some(record), &mut all[*end..]);
        }
        Ok(all)
    }

    fn check_room(self, table: &Table) -> Result<(), Error> {
        let mut loads: Vec<u64> = vec![0; self.count as usize];
        table.records().try_for_each(|(address, record)| {
            let load: &mut u64 = &mut loads[self.holding(address) as usize];
            *load += stored_bytes(Some(record));
            if *load > self.bytes {
                Err(Error::Full { bytes: self.bytes, needed: *load })
            } else {
                Ok(())
            }
        })
    }
}
