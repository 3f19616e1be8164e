//! Looks up records in an `ive serve` that cannot tell which. `docs/openapi.yaml` has the protocol.
//!
//! ```no_run
//! use ive_client::{Client, Options, Wanted};
//!
//! let mut options = Options::default();
//! options.keys_folder = ive_client::usual_keys_folder();
//! let mut client = Client::connect("http://127.0.0.1:8787", options)?;
//! match client.get(Wanted::Key("Emmy"))? {
//!     Some(row) => print!("{}", String::from_utf8_lossy(&row)),
//!     None => println!("not found"),
//! }
//! # Ok::<(), ive_client::Error>(())
//! ```
//!
//! What a client sends never depends on what it decrypts. Keep it so: a server that sees you ask
//! again after [`Error::Response`], or after "not found", learns something of what you asked.

mod client;
mod error;
mod keys;
mod options;
mod transport;

pub use client::{Client, Wanted};
pub use error::Error;
pub use keys::usual_keys_folder;
pub use options::Options;
