//! Where a record has its key, and which keys are the same.

use caseless::Caseless;
use unicode_normalization::UnicodeNormalization;

use crate::address::trimmed;
use crate::csv_file::{Dialect, Row};
use crate::{Address, list};

/// How a table's records are keyed. Stored tables depend on all of this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Keys {
    pub(crate) column: u16,
    /// Whether a row is its key and nothing else. If not, it is CSV.
    pub(crate) is_list: bool,
    pub(crate) ignores_case: bool,
}

impl Keys {
    pub(crate) fn address(self, key: &str) -> Address {
        if self.is_list
            && let Some(inner) = list::without_needed_quotes(trimmed(key))
        {
            return self.address(&inner);
        }
        match (self.ignores_case, key.is_ascii()) {
            (false, _) => Address::of_key(key),
            (true, true) => Address::of_key(&key.to_ascii_lowercase()),
            // Unicode's canonical caseless match, which is the same in every language.
            (true, false) => Address::of_key(&key.nfd().default_case_fold().collect::<String>()),
        }
    }

    /// The key of a record's first row, as it is spelt there.
    pub(crate) fn of(self, record: &[u8]) -> Option<String> {
        let mut row: Row = Row::default();
        self.take(&mut std::str::from_utf8(record).ok()?, &mut row).map(|key| trimmed(key).into())
    }

    /// The address of a record, unless it is not whole rows that share a key. `row` is scratch space.
    pub(crate) fn address_of(self, record: &[u8], row: &mut Row) -> Option<Address> {
        let mut rest: &str = std::str::from_utf8(record).ok()?;
        let address: Address = self.address(self.take(&mut rest, row)?);
        while !rest.is_empty() {
            self.take(&mut rest, row).filter(|key: &&str| self.address(key) == address)?;
        }
        Some(address)
    }

    /// Takes a row off `rows`, and gives its key.
    fn take<'a, 'rows: 'a>(self, rows: &mut &'rows str, row: &'a mut Row) -> Option<&'a str> {
        if self.is_list {
            let (key, rest): (&str, &str) = rows.split_once('\n')?;
            *rows = rest;
            return Some(key);
        }
        Dialect::STORED.split(rows, true, row);
        let (own, rest): (&str, &str) = rows.split_at(row.bytes);
        *rows = rest;
        row.get(self.column.into()).filter(|_| own.ends_with('\n') && !row.has_stray_quote)
    }
}
