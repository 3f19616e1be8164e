//! The systolic NTT unit (sysNTTU): one array of modular multipliers with two modes.
//!
//! In one it computes the number-theoretic transform (NTT), a Fourier transform modulo a prime that
//! makes products of polynomials cheap. In the other it multiplies matrices (GEMM), which is how the
//! database is scanned. The server needs one at a time, so they share the multipliers.
//!
//! A vector has E words, one in each *lane*, and a polynomial has E² coefficients. The array is E/2
//! cells high. A *butterfly* cell, of Cooley and Tukey's kind or Gentleman and Sande's, combines two
//! words, and a *twister* multiplies one by a constant.
//!
//! ```text
//!              log E columns      4 columns                     log E columns
//!  NTT   ──►  Cooley–Tukey  ──►    twist    ──► transpose ──► Gentleman–Sande ──►
//!  GEMM  ──►  database words run across all the columns; queries and results run down
//! ```
//!
//! [`SysNttu`] describes the ports. To read the source, start with `cell/mod.rs`, then `column.rs`.
//!
//! ```
//! use ive_hdl::{Recorder, prelude::*};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8", "chip.multiplier=plain"])?;
//! let mut sim = Recorder::new(ive_sysnttu::SysNttu::new(&config), |unit| &mut unit.clock);
//! // The constant polynomial 7 takes eight cycles, and only its first word is not zero.
//! sim.block.ntt_in_valid.next = true;
//! sim.block.ntt_in_data[0].next = 7.into();
//! sim.run(1);
//! sim.block.ntt_in_data[0].next = 0.into();
//! sim.run(7);
//! sim.block.ntt_in_valid.next = false;
//! sim.run(ive_sysnttu::SysNttu::ntt_latency(&config));
//! // Its transform is its value at 64 points.
//! assert_eq!(sim.beats("ntt_out_valid", "ntt_out_data"), [[7; 8]; 8]);
//! # Ok::<(), ive_config::Error>(())
//! ```

mod cell;
mod column;
mod gemm_edge;
mod ntt_input;
mod query_products;
mod skew;
#[cfg(test)]
mod tests;
mod twiddle;
mod twist;
mod unit;

pub use unit::SysNttu;
