//! Times the chip's real programs, cycle by cycle, without their data.
//!
//! Every core runs the same program on a memory channel of its own, and no timing depends on data,
//! so one core stands for all. The model follows the RTL's control logic on the hardware crates'
//! own [`Timing`](ive_chip::Timing).

mod channel;
mod core;

pub use channel::{Channel, Moves};
pub use core::{Span, Watcher, time};
