//! Which bucket holds which record.

use xxhash_rust::xxh3::xxh3_64;

use crate::keys::Keys;
use crate::packing::store;
use crate::sizing::check_room;
use crate::{Address, Bucket, Error, Table};

const LINES: u16 = 1;

/// Rows have this kind, plus the two that follow if they apply.
const ROWS: u16 = 2;
const IGNORES_CASE: u16 = 1;
const IS_LIST: u16 = 2;

/// How a table is cut up: all that a client must know of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Buckets {
    pub(crate) count: u64,
    pub(crate) bytes: u64,
    /// Lines have none.
    pub(crate) keys: Option<Keys>,
}

impl Buckets {
    /// `count` buckets of `bytes` each: for rows with their key in this column, or else for lines.
    ///
    /// # Panics
    /// If `count` is 0.
    pub fn new(count: u64, bytes: u64, key_column: Option<u16>) -> Self {
        assert!(count > 0, "a table has at least one bucket");
        let keys = |column: u16| Keys { column, is_list: false, ignores_case: false };
        Self { count, bytes, keys: key_column.map(keys) }
    }

    /// Those that a file states, unless this release does not know their [kind](Self::kind).
    #[doc(hidden)]
    pub fn of_kind(count: u64, bytes: u64, kind: u16, key_column: u16) -> Option<Self> {
        let lines: Self = Self::new(count, bytes, None);
        if kind == LINES {
            return Some(lines);
        }
        let flags: u16 = kind.checked_sub(ROWS).filter(|flags| *flags <= IGNORES_CASE | IS_LIST)?;
        let (is_list, ignores_case) = (flags & IS_LIST != 0, flags & IGNORES_CASE != 0);
        let keys = Keys { column: key_column, is_list, ignores_case };
        (!is_list || key_column == 0).then_some(Self { keys: Some(keys), ..lines })
    }

    /// The number that files have for this kind of table. It is not 0, and one above 2 needs
    /// version 5 of the files.
    #[doc(hidden)]
    pub fn kind(self) -> u16 {
        self.keys.map_or(LINES, |Keys { is_list, ignores_case, .. }| {
            ROWS + IS_LIST * u16::from(is_list) + IGNORES_CASE * u16::from(ignores_case)
        })
    }

    /// The address of the row with this key, in any case if the table ignores case.
    pub fn address(self, key: &str) -> Address {
        self.keys.map_or_else(|| Address::of_key(key), |keys: Keys| keys.address(key))
    }

    /// How many there are.
    pub fn count(self) -> u64 {
        self.count
    }

    /// The size of each.
    pub fn bytes(self) -> u64 {
        self.bytes
    }

    /// The column, from 0, that has each row's key. A list has one column, and lines have none.
    pub fn key_column(self) -> Option<u16> {
        self.keys.map(|keys: Keys| keys.column)
    }

    /// The bucket that has the record at `address`, if any has. Stored tables depend on this.
    pub fn holding(self, address: Address) -> u64 {
        let index: u64 = address.index();
        if self.keys.is_some() {
            return index % self.count;
        }
        (index % self.count + self.first_of_round(index / self.count)) % self.count
    }

    /// The line that has this place in this bucket.
    pub(crate) fn line_at(self, bucket: u64, place: u64) -> Address {
        let in_round: u64 = (bucket + self.count - self.first_of_round(place)) % self.count;
        Address::of_index(place * self.count + in_round)
    }

    /// Lines are dealt out like cards. Each round starts at another bucket, so that no pattern in
    /// their lengths gives one bucket all the long ones.
    fn first_of_round(self, round: u64) -> u64 {
        xxh3_64(&round.to_le_bytes()) % self.count
    }

    /// The record at `address`, given the bytes of the bucket [that would hold it](Self::holding).
    ///
    /// Bytes that are no well-formed bucket are refused, and so are the rows of another bucket.
    pub fn find(self, address: Address, bucket: &[u8]) -> Result<Option<Vec<u8>>, Error> {
        let (bucket, number): (Bucket, u64) = (Bucket::read(self, bucket)?, self.holding(address));
        if bucket.records(number).any(|(other, _)| self.holding(other) != number) {
            return Err(Error::Damaged);
        }
        Ok(bucket.get(address).map(<[u8]>::to_vec))
    }

    /// Whether they are for this kind of table: its form, its key's column, and its regard for case.
    pub fn suit(self, table: &Table) -> bool {
        self.keys == table.about.keys
    }

    /// Whether they are for this kind of table, and have room for all of it.
    pub fn can_hold(self, table: &Table) -> bool {
        self.suit(table) && check_room(table, self).is_ok()
    }

    /// All the buckets, one after another, with the table's records in them.
    pub fn fill(self, table: &Table) -> Result<Vec<u8>, Error> {
        check_room(table, self)?;
        let mut all: Vec<u8> = vec![0; (self.count * self.bytes) as usize];
        let mut ends: Vec<usize> = (0..all.len()).step_by(self.bytes as usize).collect();
        for (address, record) in table.records() {
            let end: &mut usize = &mut ends[self.holding(address) as usize];
            *end += store(Some(record), &mut all[*end..]);
        }
        Ok(all)
    }

    /// Why a bucket cannot take `needed` bytes, of which its longest record takes `longest`.
    pub(crate) fn overflow(self, needed: u64, longest: u64) -> Error {
        let bytes: u64 = self.bytes;
        if longest > bytes {
            Error::LongRecord { bytes, needed: longest }
        } else {
            Error::Full { bytes, needed }
        }
    }
}
