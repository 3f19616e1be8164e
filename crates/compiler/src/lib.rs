//! PIR as programs for the chip, and the host's side of running them.
//!
//! [`compile`] takes the layout of any scheme, and [`OnChip`] runs the result on any device.

mod error;
mod file;
mod host;
mod matrix;
mod options;
mod places;
mod plan;
mod program;
mod ring;
mod stream;

pub use error::Error;
pub use host::{Answers, OnChip};
pub use options::{Options, Schedule};
pub use plan::{Plan, Transfers, compile};
pub use program::{Compiled, Program, Step};
pub use ring::response_from_memory;
