//! Scheme parameters and chip geometry: the only source of sizes in the workspace.
//!
//! A [`Config`] starts from a preset or a TOML file, takes `KEY=VALUE` overrides and is validated
//! once, so holding one proves that the geometry can be built.
//!
//! ```
//! let config = ive_config::Config::load("tiny", &["chip.cores=2"])?;
//! assert_eq!((config.degree(), config.chip().cores), (64, 2));
//! # Ok::<(), ive_config::Error>(())
//! ```

mod error;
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
    MemoryModel, Multiplier, Reducer, Sim,
};
pub use pir::Pir;
pub use presets::{DEFAULT_PRESET, PRESETS};
pub use primes::{
    MODULUS, MONTGOMERY_BITS, PRIME_BITS, PRIME_COUNT, PRIME_SHIFTS, PRIMES, SHORT_LIMBS,
    SHORT_PRIMES, WORD_BITS, centre_first, pow_mod, root_of_unity, to_montgomery,
};
pub use size::parse_size;
