//! The network-on-chip (NoC): moves data between the cores, by transposing a matrix.
//!
//! For most of the protocol each core holds the whole of a few queries. To scan the database, each
//! needs a few coefficients of every query instead. [`Noc`] goes from either layout to the other, since
//! a transposition is its own inverse.
//!
//! A core gives a vector of E words a cycle, called a *beat*. With B = E/cores, B beats from each core
//! form an E×E matrix whose row c·B + s is beat s of core c. Each core transposes B×B blocks of its own
//! beats, and fixed wires then exchange groups of B words between every two cores.
//!
//! ```
//! use ive_hdl::{Recorder, prelude::*};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8", "chip.cores=8"])?;
//! let mut sim = Recorder::new(ive_noc::Noc::new(&config), |unit| &mut unit.clock);
//! for (core, port) in (0_u32..).zip(&mut sim.block.in_data) {
//!     port.next = (0..8).map(|lane| (10 * core + lane).to_bits()).collect();
//! }
//! sim.block.in_valid.next = true;
//! sim.run(ive_noc::Noc::latency(&config) + 1);
//! // Core 3 gets word 3 of every core.
//! assert_eq!(sim.beats("out_valid", "out_data_3"), [[3, 13, 23, 33, 43, 53, 63, 73]]);
//! # Ok::<(), ive_config::Error>(())
//! ```

mod port;
#[cfg(test)]
mod tests;
mod unit;

pub use unit::Noc;
