//! SimplePIR: one modular GEMM of the database by the batch.
//!
//! Each core of each system takes a share of the columns and a copy of every query, so the NoC is
//! not used. A `gemm` overwrites its results, so the EWU sums them from one *stretch* of rows to
//! the next. It works modulo the prime of a row, so only that prime's rows of a register hold sums.

mod emit;
mod host;
mod map;

pub(crate) use host::Host;
pub(crate) use map::Map;
