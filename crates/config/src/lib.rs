//! The settings of an IVE chip and of the protocol that it runs. Every other crate takes its sizes
//! from here, so the hardware, the compiler and the software model cannot disagree.
//!
//! A [`Config`] starts from one of the [`PRESETS`] or from a TOML file, and takes `KEY=VALUE`
//! changes. It is validated once, so whoever holds one knows that the chip can be built.
//!
//! ```
//! use ive_config::Config;
//!
//! // 8 lanes work on polynomials of 8² coefficients: quick to simulate, but too few to be secure.
//! let config = Config::load("tiny", &["chip.cores=2"])?;
//! assert_eq!((config.chip().lanes, config.degree(), config.chip().cores), (8, 64, 2));
//! assert!(!config.is_secure());
//!
//! // An impossible value is refused by name.
//! let refusal = config.changed(&["chip.cores=3"]).unwrap_err();
//! assert!(refusal.to_string().contains("chip.cores"));
//! # Ok::<(), ive_config::Error>(())
//! ```
//!
//! What no setting changes is here too: the four [`PRIMES`], their product [`MODULUS`], and the
//! width of a word. In the repository, `docs/configuration.md` lists the settings and
//! `docs/glossary.md` the terms.

mod error;
mod fit;
mod gadget;
mod load;
mod params;
mod pir;
mod presets;
mod primes;
mod size;
mod text;
mod validate;

pub use error::Error;
pub use gadget::{Digits, Gadget};
pub use params::{
    Array, Chip, Clocking, Config, Exchange, GemmUnit, LimbCount, Link, Mapping, Memory,
    MemoryModel, Multiplier, Overflow, Reducer, Sim, Storage,
};
pub use pir::Pir;
pub use presets::{DEFAULT_PRESET, PRESETS};
pub use primes::{
    MODULUS, MONTGOMERY_BITS, PRIME_BITS, PRIME_COUNT, PRIME_SHIFTS, PRIMES, SHORT_LIMBS,
    SHORT_PRIMES, WORD_BITS, centre_first, pow_mod, root_of_unity, to_montgomery,
};
pub use size::parse_size;
