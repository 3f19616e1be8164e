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
mod load;
mod params;
mod presets;
mod primes;
mod size;
mod text;
mod validate;

pub use error::Error;
pub use params::{
    Array, Chip, Clocking, Config, Digits, Exchange, Gadget, GemmUnit, Link, Mapping, Memory,
    MemoryModel, Multiplier, Pir, Reducer, Sim,
};
pub use presets::{DEFAULT_PRESET, PRESETS};
pub use primes::{MODULUS, PRIME_COUNT, PRIME_SHIFTS, PRIMES, WORD_BITS, pow_mod, root_of_unity};
pub use size::parse_size;
