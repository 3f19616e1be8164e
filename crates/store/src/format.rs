//! What differs among the schemes that have files.

use ive_file_error::FileError;
use ive_pir::{Error, Layout, Record, Scheme, SecretKey};

use crate::database::Arrangement;
use crate::{Parameters, onion};

/// The bodies of a scheme's files. Each such scheme has a folder with one of these.
pub(crate) trait Format {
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
        found => Err(Error::Scheme { expected: Scheme::Onion, found }),
    }
}
