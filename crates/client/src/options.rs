//! What a client trusts, and how long it waits.

use std::path::PathBuf;
use std::time::Duration;

/// A client's settings. Start from the default, and change what you need.
#[derive(Clone)]
#[non_exhaustive]
pub struct Options {
    /// The server's bearer token, if it wants one.
    pub token: Option<String>,
    /// The certificates to trust, in PEM, in place of the system's.
    pub authorities: Option<Vec<u8>>,
    /// The only parameters to accept, by their fingerprint in hexadecimal.
    pub fingerprint: Option<String>,
    /// Accept parameters that hide nothing, such as those of a test.
    pub allow_insecure: bool,
    /// Where keys are kept, with a folder for each server. With none they last as long as the client.
    pub keys_folder: Option<PathBuf>,
    /// How long one request may take, with its retries. The default is two minutes.
    pub timeout: Duration,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            token: None,
            authorities: None,
            fingerprint: None,
            allow_insecure: false,
            keys_folder: None,
            timeout: Duration::from_secs(120),
        }
    }
}
