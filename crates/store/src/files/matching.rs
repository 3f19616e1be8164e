//! Which keys and queries serve which database. Each depends on only some of the parameters, so
//! data can change and grow without its clients.

use ive_table::{Address, Buckets};

use super::Parameters;
use ive_file_error::{FileError, Kind};
use ive_pir::{Error, Layout};

/// A parameter's name, and its value.
pub(crate) type Named = (&'static str, u64);

impl Parameters {
    /// All that decides which record a query means. Stored tickets depend on this list.
    pub(super) fn addressing(&self) -> Vec<Named> {
        let (layout, [kind, key_column, ..]): (&Layout, _) = (self.layout(), self.table_values());
        let common: [Named; 5] = [
            ("chip.lanes", layout.config().chip().lanes as u64),
            ("kind of records", kind),
            ("key column", key_column),
            ("record size", layout.record_bytes()),
            ("count of buckets", self.buckets().map_or(0, Buckets::count)),
        ];
        [common.into(), self.format().addressing(layout)].concat()
    }

    /// The key that the data is whitened with, or 0.
    pub(super) fn whitening(&self) -> u64 {
        self.format().whitening(self.layout())
    }

    /// Refuses a query that would mean another record here than under its own parameters.
    pub(super) fn check_query(&self, own: &Self) -> Result<(), FileError> {
        first_difference(self.addressing(), own.addressing())
            .map_or(Ok(()), |(name, expected, found)| {
                Err(FileError::Outdated { name, found, expected })
            })
    }

    /// Refuses a key where records have numbers, and a number where they have keys.
    pub(crate) fn check_address(&self, is_key: bool) -> Result<(), Error> {
        let fix: &str = match (is_key, self.key_column()) {
            (true, None) => "have numbers and no keys; name one by its index",
            (false, Some(_)) => "have keys and no numbers; name one by its key",
            _ => return Ok(()),
        };
        Err(Error::Unsuited(format!("this database's records {fix}")))
    }

    /// The address of the row with this key, unless records have numbers.
    pub(crate) fn address_of(&self, key: &str) -> Result<Address, Error> {
        self.check_address(true)?;
        Ok(self.buckets().expect("only a table has keys").address(key))
    }

    /// The record of the layout that an address is in: itself, or its bucket.
    pub(crate) fn record_with(&self, address: Address) -> u64 {
        self.buckets().map_or(address.index(), |buckets: Buckets| buckets.holding(address))
    }
}

/// Refuses a file of this `kind` at the first of its parameters that is not the expected one.
pub(crate) fn check_same(
    kind: Kind,
    expected: impl IntoIterator<Item = Named>,
    found: impl IntoIterator<Item = Named>,
) -> Result<(), FileError> {
    first_difference(expected, found).map_or(Ok(()), |(name, expected, found)| {
        Err(FileError::Mismatch { kind, name, found, expected })
    })
}

fn first_difference(
    expected: impl IntoIterator<Item = Named>,
    found: impl IntoIterator<Item = Named>,
) -> Option<(&'static str, u64, u64)> {
    let mut pairs = expected.into_iter().zip(found);
    pairs.find(|(a, b)| a.1 != b.1).map(|((name, expected), (_, found))| (name, expected, found))
}
