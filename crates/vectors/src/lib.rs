//! Test vectors for each unit, and a Verilog bench that holds the unit to them.
//!
//! The vectors have every port's value in every cycle, so one simple bench serves all the units.
//! What a unit must give is worked out here from the definitions in `docs/units.md`, by schoolbook
//! arithmetic, and is due after the unit's published latency. Nothing here runs the hardware.
//!
//! This crate exists for `gen-rtl --bench`, and may change.

mod field;
mod script;
mod traffic;
mod verilog;

use std::collections::BTreeMap;

use ive_config::{Clocking, Config};
use ive_hdl::Port;
use ive_modarith::Primes;

use script::Script;
pub use verilog::Vectors;

/// All that a unit's user knows of it.
#[derive(Clone, Copy, Debug)]
pub struct Interface<'a> {
    /// Its name on the command line.
    pub unit: &'a str,
    /// What it was generated for.
    pub config: &'a Config,
    /// Its primes, and their roots of unity.
    pub primes: &'a Primes,
    /// Its ports.
    pub ports: &'a [Port],
    /// Its latencies in cycles, by operation.
    pub latencies: &'a BTreeMap<&'static str, usize>,
}

impl Interface<'_> {
    /// The vectors of this seed. A part that runs programs, and not streams, has none.
    pub fn vectors(&self, seed: u64) -> Option<Vectors> {
        let mut script: Script = Script::new(self.ports, seed);
        let depth: usize = self.latencies.values().max()? + self.config.chip().lanes;
        traffic::write(traffic::of(self)?.as_ref(), &mut script, depth);
        Some(Vectors::new(script, seed, self.config.chip().clock == Clocking::Gated))
    }
}
