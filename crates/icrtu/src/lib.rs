//! The inverse Chinese remainder theorem unit (iCRTU): cuts coefficients into small digits.
//!
//! The chip holds a coefficient modulo the 109-bit Q as its four remainders modulo 28-bit primes.
//! Before a ciphertext is multiplied by a key, its coefficients must be cut into digits, which keeps the
//! noise small. Remainders do not show digits, so [`ICrtu`] first rebuilds the whole number. The base
//! and the count of the digits are called the *gadget*.
//!
//! ```
//! use ive_hdl::{Recorder, prelude::*};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8"])?;
//! let mut sim = Recorder::new(ive_icrtu::ICrtu::new(&config), |unit| &mut unit.clock);
//! sim.block.in_base_bits.next = 22.into();
//! sim.block.in_length.next = 5.into();
//! sim.block.in_valid.next = true;
//! // One word y for each prime q stands for the sum of y·Q/q. These stand for Q/q of prime 0.
//! for word in [1, 0, 0, 0] {
//!     sim.block.in_data[0].next = word.into();
//!     sim.run(1);
//! }
//! sim.block.in_valid.next = false;
//! sim.run(ive_icrtu::ICrtu::latency(&config) + 4);
//! let digits = sim.beats("out_valid", "out_data");
//! let number = digits.iter().rfold(0, |high, beat| high << 22 | u128::from(beat[0]));
//! assert_eq!(number, ive_config::MODULUS / u128::from(ive_config::PRIMES[0]));
//! # Ok::<(), ive_config::Error>(())
//! ```

mod cell;
mod digits;
mod rebuild;
mod rounding;
mod rounding_cell;
#[cfg(test)]
mod tests;
mod times_prime;
mod unit;

pub use unit::ICrtu;
