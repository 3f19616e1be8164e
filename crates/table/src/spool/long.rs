//! The few long records that make every bucket, and so every response, large.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::Spool;
use crate::keys::Keys;
use crate::packing::Size;
use crate::reading::Entry;
use crate::remarks::{MOST_NAMED, shown, some_of};
use crate::sizing::{Sizes, choose};
use crate::{Address, Buckets, Error};

/// A long record has over this many times the median's length, rounded up to a power of two, and
/// takes over this share of the smallest bucket.
const TIMES_MEDIAN: u64 = 4;
const UNIT_SHARE: u64 = 4;

/// The records that a table's buckets would be smaller without. It displays as a list of them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LongRecords {
    /// How many there are.
    pub count: u64,
    /// The longest few, the longest first.
    pub longest: Vec<LongRecord>,
    /// The buckets that the other records would get.
    pub without: Buckets,
}

/// One of those.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LongRecord {
    /// The line of the file that first has its key, from 1.
    pub line: u64,
    /// Its key. A line has none.
    pub key: Option<String>,
    /// Its length.
    pub bytes: u64,
}

/// The lengths of a table's records.
#[derive(Default)]
pub(super) struct Lengths {
    /// How many round up to each power of two.
    by_power: [u64; u32::BITS as usize],
    /// The lengths and lines of the longest few.
    longest: BTreeSet<(Reverse<u64>, u64)>,
}

impl Lengths {
    pub(super) fn add(&mut self, Entry { line, record, .. }: Entry) {
        self.by_power[record.len().next_power_of_two().ilog2() as usize] += 1;
        let rank: (Reverse<u64>, u64) = (Reverse(record.len() as u64), line);
        if self.longest.len() < MOST_NAMED {
            self.longest.insert(rank);
        } else if self.longest.last().is_some_and(|last| rank < *last) {
            self.longest.pop_last();
            self.longest.insert(rank);
        }
    }

    /// The median, rounded up to a power of two.
    fn median(&self) -> u64 {
        let (all, mut below): (u64, u64) = (self.by_power.iter().sum(), 0);
        let passes_half = |count: &u64| {
            below += count;
            2 * below >= all
        };
        1 << self.by_power.iter().position(passes_half).unwrap_or(0)
    }
}

/// A spool's records of up to this many bytes.
struct Short<'a>(&'a Spool, u64);

impl Sizes for Short<'_> {
    fn keys(&self) -> Option<Keys> {
        self.0.keys()
    }

    fn each(&self, mut visit: impl FnMut(Address, Size) -> Result<(), Error>) -> Result<(), Error> {
        self.0.each(
            |address, size| if size.bytes() <= self.1 { visit(address, size) } else { Ok(()) },
        )
    }
}

impl Spool {
    /// Its long records, if they are why `buckets`, [chosen](Self::choose) for this `unit` and
    /// `capacity`, are as large as they are.
    pub fn long_records(
        &self,
        buckets: Buckets,
        unit: u64,
        capacity: Option<u64>,
    ) -> Result<Option<LongRecords>, Error> {
        let limit: u64 = (TIMES_MEDIAN * self.lengths.median()).max(unit / UNIT_SHARE);
        let ranked = || self.lengths.longest.iter().take_while(|(bytes, _)| bytes.0 > limit);
        if ranked().next().is_none() || buckets.bytes() <= unit {
            return Ok(None);
        }
        let without: Buckets = choose(&Short(self, limit), unit, capacity)?;
        if without.bytes() >= buckets.bytes() {
            return Ok(None);
        }
        let (mut count, mut keys): (u64, BTreeMap<u64, String>) = (0, BTreeMap::new());
        self.records.entries(0, |Entry { line, record, .. }| {
            if record.len() as u64 > limit {
                count += 1;
                let named = self.keys().filter(|_| ranked().any(|(_, own)| *own == line));
                keys.extend(named.and_then(|own: Keys| own.of(record)).map(|key| (line, key)));
            }
            Ok(())
        })?;
        let one = |&(Reverse(bytes), line)| LongRecord { line, key: keys.remove(&line), bytes };
        Ok(Some(LongRecords { count, longest: ranked().map(one).collect(), without }))
    }
}

impl fmt::Display for LongRecords {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let one = |LongRecord { line, key, bytes }: &LongRecord| -> String {
            let key: String =
                key.as_deref().map_or(String::new(), |key| format!("{}, ", shown(key)));
            format!("line {line} ({key}{bytes} bytes)")
        };
        f.write_str(&some_of(self.longest.iter().map(one), self.count))
    }
}
