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
//! let config = ive_config::Config::load("paper", &["pir.d0=4"])?;
//! let file = b"zero one  two  three";
//! let layout = Layout::new(&config, file.len() as u64, 5)?;
//! let database = Database::new(&layout, file)?;
//!
//! let mut client = Client::new_secure(&layout, Randomness::from_os()?)?;
//! let request = client.request(3)?;
//! let responses = answer(&database, &[request], &mut ())?;
//! assert_eq!(client.decode(3, &responses[0])?.bytes, b"three");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The layers, from the lowest. A module uses only those of earlier groups, and a test holds it to that.
mod bits;
mod scheme;
mod vectors;

mod error;

mod layout;
mod ring;

mod he;

mod protocol;

mod polys;

pub mod kspir;
mod onion;
pub mod simple;

mod schemes;

pub mod files;

mod tuned;

pub use error::Error;
pub use he::{Ciphertext, Decrypted, Evk, Randomness, Rgsw, SecretKey};
pub use layout::Layout;
pub use onion::{Client, Onion, PublicKeys, Request, answer, col_tor, expand_query};
pub use polys::{Database, ExpandedQuery, Observer, Response, row_sel};
pub use protocol::{Protocol, Record};
pub use ring::{Coeff, Ntt, Poly, Ring, digits, icrt};
pub use scheme::Scheme;
pub use tuned::{Changes, Prepared, Tuned, Update};
pub use vectors::Vectors;
