//! The element-wise unit (EWU): sums, differences and products of polynomials, word by word.
//!
//! Once polynomials have been through the number-theoretic transform, word i of a sum or a product
//! depends only on word i of the operands. [`Ewu`] takes a vector of words a cycle, one in each
//! *lane*, and works modulo one of four primes. Its widest [operation](EwuOp) is a 2×2 matrix product,
//! which multiplies two digits of a ciphertext by both halves of a key.
//!
//! ```
//! use ive_hdl::{Recorder, prelude::*};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8"])?;
//! let mut sim = Recorder::new(ive_ewu::Ewu::new(&config), |unit| &mut unit.clock);
//! sim.block.in_op.next = ive_ewu::EwuOp::Add;
//! sim.block.in_x0.next = (0..8_u32).map(|lane| lane.to_bits()).collect();
//! sim.block.in_c0.next = (0..8).map(|_| 100.into()).collect();
//! sim.block.in_valid.next = true;
//! sim.run(ive_ewu::Ewu::LATENCY + 1);
//! assert_eq!(sim.beats("out_valid", "out_y0"), [[100, 101, 102, 103, 104, 105, 106, 107]]);
//! # Ok::<(), ive_config::Error>(())
//! ```

mod lane;
#[cfg(test)]
mod tests;
mod unit;

pub use unit::{Ewu, EwuOp};
