//! The records that an update is to remove, as the user named them.

use std::collections::HashSet;
use std::path::Path;

use ive::parse_index;
use ive_cli::Failure;
use ive_table::{Address, Buckets};

/// How many of those that are absent a message names.
const MOST_NAMED: usize = 3;

pub(super) struct Removals(Vec<(Address, String)>);

impl Removals {
    /// `names` are keys if these buckets have them, and else numbers.
    pub(super) fn new(buckets: Option<Buckets>, names: Vec<String>) -> Result<Self, Failure> {
        let keyed: Option<Buckets> = buckets.filter(|own: &Buckets| own.key_column().is_some());
        let addressed = |name: String| -> Result<(Address, String), Failure> {
            let number = || parse_index(&name).map(Address::of_index);
            match keyed.map_or_else(number, |own: Buckets| Ok(own.address(&name))) {
                Ok(address) => Ok((address, name)),
                Err(fix) => Err(Failure::usage(format!("cannot remove `{name}`: {fix}"))),
            }
        };
        names.into_iter().map(addressed).collect::<Result<_, _>>().map(Self)
    }

    pub(super) fn addresses(&self) -> impl Iterator<Item = Address> {
        self.0.iter().map(|(address, _)| *address)
    }

    /// The failure for those that `db` does not have.
    pub(super) fn not_found(&self, absent: &[Address], db: &Path) -> Failure {
        let mut unnamed: HashSet<u128> = absent.iter().map(|address| address.0).collect();
        let first =
            self.0.iter().filter(|(address, _)| unnamed.remove(&address.0)).take(MOST_NAMED);
        let names: Vec<String> = first.map(|(_, name)| format!("`{name}`")).collect();
        let more: String = match unnamed.len() {
            0 => String::new(),
            count => format!(", nor {count} more of those to remove"),
        };
        Failure::not_found(format!(
            "not found: {} has no record {}{more}, so nothing was changed",
            db.display(),
            names.join(" or ")
        ))
    }
}
