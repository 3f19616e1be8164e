//! Private information retrieval (PIR) in plain Rust: a client fetches a record, and the server
//! cannot tell which. This is the *golden model*, whose bits the hardware must return. It has real
//! encryption, and knows nothing of the chip, of file formats or of vector instructions.
//! `docs/how-it-works.md` explains the protocol.
//!
//! | To | Start at |
//! |---|---|
//! | Follow the paper's main scheme step by step | [`Layout`], [`Client`], [`Database`] and [`answer`], as below |
//! | Use another scheme | [`stateless`], [`simple`] and [`kspir`], through [`Protocol`] |
//! | Share a database among servers | [`Split`] |
//! | Encrypt, and compute on what is encrypted | [`SecretKey`], [`Ciphertext`], [`Evk`] and [`Rgsw`] |
//! | Compute with polynomials | [`Ring`], [`Poly`], [`icrt`] and [`digits`] |
//!
//! To audit it, read the folders `ring`, `he` and `polys`, and then that of one scheme.
//!
//! A coefficient is held as its *residues*: its remainders modulo four primes, each from 0 to the
//! prime less 1. Every `prime` argument is an index into [`ive_config::PRIMES`]. Polynomials of
//! different lengths cannot be combined, and that panics.
//!
//! ```
//! use ive_pir::{Client, Database, Layout, Randomness, answer};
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

mod bits;
mod error;
mod he;
pub mod kspir;
mod layout;
mod onion;
mod polys;
mod protocol;
mod ring;
mod scheme;
pub mod simple;
mod sizing;
mod split;
pub mod stateless;

pub use error::Error;
pub use he::{Ciphertext, Decrypted, Evk, Randomness, Rgsw, SecretKey};
pub use layout::Layout;
pub use onion::{Client, Onion, PublicKeys, Request, answer, col_tor, expand_query};
pub use polys::{Database, ExpandedQuery, Observer, Response, row_sel};
pub use protocol::{Protocol, Record};
pub use ring::{Coeff, Ntt, Poly, Ring, digits, icrt};
pub use scheme::Scheme;
pub use split::{Piece, Split};

/// What only ive's own crates need. Like the hidden methods, it may change in any release.
#[doc(hidden)]
pub mod internal {
    pub use crate::bits::{pack, unpack};
    pub use crate::he::{Masks, Seed, Switched};
    pub use crate::layout::Records;
    pub use crate::polys::{GROUP, Match, matches, record, subtrees, whiten};
    pub use crate::protocol::ACCEPTED_NOISE;
    pub use crate::ring::{Factor, MODULI, Modulus, Transform, reverse_order, reversed};

    pub mod stateless {
        pub use crate::stateless::internal::*;
    }

    pub mod onion {
        pub use crate::onion::{
            NO_LATER_OPTIONS, SPARE_BITS, coefficients, evk_exponent, has_later_options,
            later_options, public_keys, query, response_bits, response_deviation,
        };
    }
}
