//! Private information retrieval (PIR) in plain Rust: a client fetches a record, and the server
//! cannot tell which. This is the *golden model*, whose bits the hardware must return. It has real
//! encryption, and no knowledge of the chip. `docs/how-it-works.md` explains the protocol.
//!
//! | To | Start at |
//! |---|---|
//! | Serve real data, with a client and a server apart | [`files`], the fast server [`Prepared`], and [`Update`] |
//! | Follow the paper's main scheme step by step | [`Layout`], [`Client`], [`Database`] and [`answer`], as below |
//! | Use its other two schemes | [`simple`] and [`kspir`], through [`Protocol`] |
//! | Encrypt, and compute on what is encrypted | [`SecretKey`], [`Ciphertext`], [`Evk`] and [`Rgsw`] |
//! | Compute with polynomials | [`Ring`], [`Poly`], [`icrt`] and [`digits`] |
//!
//! A coefficient is held as its *residues*: its remainders modulo four primes, each from 0 to the
//! prime less 1. Every `prime` argument is an index into [`ive_config::PRIMES`]. Polynomials of
//! different lengths cannot be combined, and that panics.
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
