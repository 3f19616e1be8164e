//! Why a lookup fails.

use std::path::PathBuf;

/// Why a lookup fails. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The address, the token or the certificates cannot be used.
    #[error("{0}")]
    Options(String),
    /// The server's parameters are unsound or insecure, or have no place for what was asked.
    #[error(transparent)]
    Unsuited(ive_pir::Error),
    /// The server's parameters are not the pinned ones.
    #[error(
        "the server's table has the fingerprint {found}, not {pinned}; ask its owner for the new one, or check the address"
    )]
    Fingerprint {
        /// The server's.
        found: String,
        /// The one in the options.
        pinned: String,
    },
    /// No answer came, even after retries.
    #[error("no answer from {url}: {cause}; check the address, and that `ive serve` is running")]
    Unreachable {
        /// The server.
        url: String,
        /// What went wrong the last time.
        cause: String,
    },
    /// The server refused.
    #[error("the server refused with status {status}: {message}")]
    Refused {
        /// HTTP's status.
        status: u16,
        /// The server's own words, cut short and made safe to print.
        message: String,
    },
    /// A response is damaged, is to another query, or does not decrypt. Do not ask again.
    #[error(transparent)]
    Response(ive_pir::Error),
    /// The keys cannot be kept.
    #[error("cannot keep keys in {}: {cause}; choose a folder that you may write", folder.display())]
    Keys {
        /// Where.
        folder: PathBuf,
        /// Why.
        cause: std::io::Error,
    },
}
