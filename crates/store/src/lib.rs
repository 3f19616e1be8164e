//! What a client and a server exchange and store, as files. `docs/files.md` has the formats.
//!
//! This crate has the formats, and the client, [`Secret`]. Making a database and answering from it
//! takes a server's arithmetic, so that is in `ive_cpu`, which shows a whole exchange.
//!
//! ```
//! use ive_pir::{Database, Layout, Randomness, answer};
//! use ive_store::{Parameters, Query, Secret};
//!
//! let config = ive_config::Config::load("paper", &["pir.d0=4"])?;
//! let layout = Layout::new(&config, 10, 5)?;
//! let mut randomness = Randomness::from_os()?;
//! let (secret, keys) = Secret::generate_secure(&Parameters::new(&layout)?, &mut randomness)?;
//! let sent: Vec<u8> = secret.query(1, &mut randomness)?.to_bytes();
//!
//! // The plain server.
//! let query = Query::read(sent.as_slice())?;
//! let responses = answer(&Database::new(&layout, b"zero one  ")?, &[keys.request(&query)?], &mut ())?;
//! assert_eq!(secret.decode(&query.reply(&responses[0])?)?.1.bytes, b"one  ");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod database;
mod files;
mod format;
mod onion;
mod stateless;

pub use database::{Changes, Part};
pub use files::{KeyName, Parameters, Query, Reply, Secret};
pub use ive_file_error::{FileError, Kind};
pub use onion::Keys;

/// What only ive's own crates need. Like the hidden methods, it may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::database::{
        Block, Cell, Committed, Editor, Editors, Encoder, Encoders, GROUP_ROWS, Group, LANES,
        NewStripe, OldStripe, Refusal, Source, Staged, Stored, Update, let_updates_pass, put,
        unpack,
    };

    pub mod stateless {
        pub use crate::stateless::Stripes;
    }

    pub mod onion {
        pub use crate::onion::{Stripe, Stripes, from_stored_order};
    }
}
