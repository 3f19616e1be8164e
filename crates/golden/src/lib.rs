//! Private information retrieval (PIR) in Rust: a client fetches a record, and the server cannot
//! tell which. This crate only puts three layers under one name. Depend on the one that you need:
//!
//! | Crate | Has |
//! |---|---|
//! | [`ive_pir`] | The mathematics and the schemes: the *golden model*, whose bits the hardware must return |
//! | [`ive_store`] | What a client and a server exchange, as [`files`] |
//! | [`ive_cpu`] | The fast server, [`Prepared`], and [`Update`] |
//!
//! ```
//! use ive_golden::{Layout, Protocol, Randomness, Tuned};
//!
//! let config = ive_config::Config::load("paper", &["pir.d0=4"])?;
//! let layout = Layout::new(&config, 15, 5)?;
//! let database = Tuned::prepare(&layout, std::io::Cursor::new(b"zero one  two  "))?;
//! let mut client = Tuned::client(&database, Randomness::from_os()?)?;
//! let responses = Tuned::answer(&database, &[client.request(1)?])?;
//! assert_eq!(client.decode(1, &responses[0])?.bytes, b"one  ");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub use ive_cpu::{Prepared, Tuned, Update, Vectors};
pub use ive_pir::{
    Ciphertext, Client, Coeff, Database, Decrypted, Error, Evk, ExpandedQuery, Layout, Ntt,
    Observer, Onion, Poly, Protocol, PublicKeys, Randomness, Record, Request, Response, Rgsw, Ring,
    Scheme, SecretKey, answer, col_tor, digits, expand_query, icrt, kspir, row_sel, simple,
    stateless,
};
pub use ive_store::Changes;

/// What a client and a server exchange, as files.
pub mod files {
    pub use ive_store::{FileError, KeyName, Keys, Kind, Parameters, Query, Reply, Secret};
}
