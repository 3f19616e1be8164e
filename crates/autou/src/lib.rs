//! The automorphism unit (AutoU): turns a polynomial a(X) into a(X^r), for an odd r.
//!
//! The server does this to unpack one query ciphertext into many. After the number-theoretic
//! transform it is only a permutation of the N words: word k of the result is word
//! r·k + (r − 1)/2 mod N.
//!
//! A polynomial comes as E *beats*, one a cycle, of E *lanes*, with word k in beat k mod E and lane
//! k div E. Each beat of the result is then one beat of the input, whose lane r·l + b mod E goes to
//! lane l, for some offset b. So [`AutoU`] reorders beats through memory, and then the lanes.
//!
//! ```
//! use ive_hdl::{Recorder, prelude::*};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=8"])?;
//! let mut sim = Recorder::new(ive_autou::AutoU::new(&config), |unit| &mut unit.clock);
//! sim.block.in_r.next = 3.into();
//! sim.block.in_valid.next = true;
//! for beat in 0..8_u32 {
//!     sim.block.in_data.next = (0..8).map(|lane| (8 * lane + beat).to_bits()).collect();
//!     sim.run(1);
//! }
//! sim.block.in_valid.next = false;
//! sim.run(ive_autou::AutoU::latency(&config));
//! // Word k held k, so words 0, 8, 16, … of the result hold 3k + 1 mod 64.
//! assert_eq!(sim.beats("out_valid", "out_data")[0], [1, 25, 49, 9, 33, 57, 17, 41]);
//! # Ok::<(), ive_config::Error>(())
//! ```

mod lane_map;
mod reorder;
#[cfg(test)]
mod tests;
mod unit;

pub use unit::AutoU;
