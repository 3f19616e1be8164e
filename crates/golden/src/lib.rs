//! The PIR protocol that IVE accelerates, with real encryption and no knowledge of hardware.
//!
//! There are three layers: arithmetic ([`Ring`], [`Poly`], [`icrt`], [`digits`]), encryption
//! ([`SecretKey`], [`Ciphertext`], [`Evk`], [`Rgsw`]) and the protocol ([`Layout`], [`Client`],
//! [`Database`]). Every residue is canonical, and every `prime` argument is an index into
//! [`ive_config::PRIMES`]. Operands of different ring degrees panic.
//!
//! Those are the plain forms of the paper's main scheme. [`Prepared`] is its fast server, and
//! [`files`] carries its messages. [`simple`] and [`kspir`] are the paper's other two schemes.
//!
//! ```
//! use ive_golden::{Client, Database, Layout, Randomness, answer};
//!
//! let config = ive_config::Config::load("tiny", &["pir.d0=4"])?;
//! let file = b"zero one  two  three";
//! let layout = Layout::new(&config, file.len() as u64, 5)?;
//! let database = Database::new(&layout, file)?;
//!
//! let mut client = Client::new(&layout, Randomness::from_os()?)?;
//! let request = client.request(3)?;
//! let responses = answer(&database, &[request], &mut ())?;
//! assert_eq!(client.decode(3, &responses[0])?.bytes, b"three");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod bits;
mod error;
pub mod files;
mod he;
pub mod kspir;
mod layout;
mod onion;
mod ring;
mod scheme;
pub mod simple;
mod tuned;

pub use error::Error;
pub use he::{Ciphertext, Decrypted, Evk, Randomness, Rgsw, SecretKey};
pub use layout::Layout;
pub use onion::{
    Client, Database, ExpandedQuery, Observer, Onion, PublicKeys, Request, Response, answer,
    col_tor, expand_query, row_sel,
};
pub use ring::{Coeff, Ntt, Poly, Ring, digits, icrt};
pub use scheme::{Protocol, Record, Scheme};
pub use tuned::{Prepared, Tuned, Vectors};
