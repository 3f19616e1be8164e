//! What differs among the schemes that have files.

use ive_file_error::FileError;
use ive_pir::{Error, Layout, Record, Scheme, SecretKey};

use crate::database::Arrangement;
use crate::files::{Field, Named};
use crate::{Parameters, onion, stateless};

/// The bodies of a scheme's files. Each such scheme has a folder with one of these.
pub(crate) trait Format {
    /// The oldest version of the parameters that can hold these.
    fn version(&self, parameters: &Parameters) -> u32;

    /// The fields of the parameters that a version stores, in order.
    fn fields(&self, version: u32) -> &'static [Field];

    /// The values of its latest version's fields.
    fn values(&self, parameters: &Parameters) -> Vec<u64>;

    /// Parameters from the values that a file states, or why there are none.
    fn decode(&self, stated: &[u64]) -> Result<Parameters, String>;

    /// The `KEY=VALUE` overrides that give a configuration these parameters.
    fn settings(&self, parameters: &Parameters) -> Vec<String>;

    /// What decides which record a query means, beside the ring and the kind of records. Stored
    /// tickets depend on this list.
    fn addressing(&self, layout: &Layout) -> Vec<Named>;

    /// The key that the data is whitened with, or 0.
    fn whitening(&self, _layout: &Layout) -> u64 {
        0
    }

    /// The width that a new database's responses are rounded to.
    fn response_bits(&self, layout: &Layout) -> usize;

    /// The length of a query's body, after its ticket.
    fn query_bytes(&self, parameters: &Parameters) -> usize;

    /// Refuses a body of that length that no client would have made.
    fn check_query(&self, parameters: &Parameters, body: &[u8]) -> Result<(), FileError>;

    /// The length of a response's body, after its ticket.
    fn reply_bytes(&self, parameters: &Parameters) -> usize;

    /// One of the layout's records, from the body of the response to a query for it.
    fn decrypt(
        &self,
        parameters: &Parameters,
        key: &SecretKey,
        index: u64,
        body: &[u8],
    ) -> Result<Record, Error>;

    /// How a prepared database of this version is cut into stripes.
    fn arrangement(&self, layout: &Layout, version: u32) -> Box<dyn Arrangement>;
}

/// Refuses a scheme that has no files.
pub(crate) fn of(scheme: Scheme) -> Result<&'static dyn Format, Error> {
    match scheme {
        Scheme::Onion => Ok(&onion::Files),
        Scheme::Stateless => Ok(&stateless::Files),
        found => Err(Error::Scheme { expected: Scheme::Onion, found }),
    }
}

/// The scheme whose parameters have this version, if this release knows it.
pub(crate) fn of_version(version: u32) -> Option<&'static dyn Format> {
    match version {
        1..=3 | onion::NAMED_VERSION => Some(&onion::Files),
        stateless::VERSION | stateless::NAMED_VERSION => Some(&stateless::Files),
        _ => None,
    }
}
