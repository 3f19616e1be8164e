//! PIR as programs for the chip, and the host's side of running them.
//!
//! ExpandQuery and ColTor are query-parallel: query g belongs to core g mod cores. They are written
//! as operations on ciphertexts in memory, put in an order by a [`Schedule`], and then given
//! registers, spills and prefetches. RowSel is coefficient-parallel, and places its rows itself.

mod error;
mod file;
mod host;
mod map;
mod options;
mod plan;
mod program;
mod row_sel;
mod trees;

pub use error::Error;
pub use host::answer;
pub use options::{Options, Schedule};
pub use plan::{Plan, compile};
pub use program::{Compiled, Program, Step};
