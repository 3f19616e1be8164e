//! One bucket's records.

use std::collections::{HashMap, HashSet};

use crate::csv_file::Row;
use crate::keys::Keys;
use crate::packing::{Places, pack};
use crate::{Address, Buckets, Error};

/// The records of one bucket, each of which can be found or changed in constant time.
#[derive(Clone, Debug)]
pub struct Bucket {
    buckets: Buckets,
    records: Places,
    /// The address at each place, and the reverse. Lines need neither: their numbers give their places.
    addresses: Vec<Address>,
    places: HashMap<Address, usize>,
}

/// The address of each of these rows, unless one is no row.
fn addresses<'a>(
    keys: Keys,
    rows: impl Iterator<Item = Option<&'a [u8]>>,
) -> Result<Vec<Address>, Error> {
    let mut row: Row = Row::default();
    rows.map(|own| keys.address_of(own?, &mut row)).collect::<Option<_>>().ok_or(Error::Damaged)
}

impl Bucket {
    /// Reads one of `buckets`. It refuses bytes that [`to_bytes`](Self::to_bytes) never gives.
    pub fn read(buckets: Buckets, bytes: &[u8]) -> Result<Self, Error> {
        let records: Places = Places::unpack(buckets, bytes)?;
        let addresses: Vec<Address> =
            buckets.keys.map_or(Ok(Vec::new()), |keys: Keys| addresses(keys, records.iter()))?;
        let places: HashMap<Address, usize> =
            addresses.iter().copied().zip(0..usize::MAX).collect();
        if places.len() < addresses.len() {
            return Err(Error::Damaged);
        }
        Ok(Self { buckets, records, addresses, places })
    }

    /// The record at an address that this bucket is [for](Buckets::holding), if there is one.
    pub fn get(&self, address: Address) -> Option<&[u8]> {
        self.records.get(self.place(address))
    }

    /// Each record, with its address, given that this is the bucket with this `number`.
    pub fn records(&self, number: u64) -> impl Iterator<Item = (Address, &[u8])> {
        self.records.iter().enumerate().filter_map(move |(place, record)| {
            let line = || self.buckets.line_at(number, place as u64);
            Some((self.addresses.get(place).copied().unwrap_or_else(line), record?))
        })
    }

    /// Changes, adds or removes that record, and says whether there was one. A row must have the
    /// form that a [`Table`](crate::Table) gives it.
    pub fn set(&mut self, address: Address, record: Option<&[u8]>) -> bool {
        let place: usize = self.place(address);
        let was_there: bool = self.records.get(place).is_some();
        if record.is_none() && !was_there {
            return false;
        }
        if place == self.records.len() && self.buckets.keys.is_some() {
            self.addresses.push(address);
            self.places.insert(address, place);
        }
        self.records.set(place, record);
        was_there
    }

    /// Its bytes, if its records fit.
    pub fn to_bytes(&self) -> Result<Vec<u8>, Error> {
        // Only a line's empty place is kept, since the later lines' numbers depend on it.
        let is_stored = |record: &Option<&[u8]>| record.is_some() || self.buckets.keys.is_none();
        pack(self.buckets, self.records.iter().filter(is_stored))
    }

    /// Where the record is, or would go.
    fn place(&self, address: Address) -> usize {
        match self.buckets.keys {
            Some(_) => self.places.get(&address).copied().unwrap_or(self.records.len()),
            None => (address.index() / self.buckets.count()) as usize,
        }
    }
}

impl Buckets {
    /// How many records are added, changed and removed from the `old` bytes of a bucket to its `new`
    /// ones. The order of rows does not count.
    pub fn difference(self, old: &[u8], new: &[u8]) -> Result<[u64; 3], Error> {
        let (old, new): (Places, Places) = (Places::unpack(self, old)?, Places::unpack(self, new)?);
        let Some(keys) = self.keys else {
            let pairs = (0..old.len().max(new.len())).map(|place| (old.get(place), new.get(place)));
            return Ok(pairs.filter(|(old, new)| old != new).fold(
                [0; 3],
                |mut counts, (old, new)| {
                    counts[usize::from(old.is_some()) + usize::from(new.is_none())] += 1;
                    counts
                },
            ));
        };
        // Only rows that differ have their keys hashed.
        let mut gone: HashSet<Option<&[u8]>> = old.iter().collect();
        let came: Vec<Address> = addresses(keys, new.iter().filter(|row| !gone.remove(row)))?;
        let gone: HashSet<Address> = addresses(keys, gone.into_iter())?.into_iter().collect();
        let changed: usize = came.iter().filter(|address| gone.contains(address)).count();
        Ok([came.len() - changed, changed, gone.len().saturating_sub(changed)].map(|n| n as u64))
    }
}
