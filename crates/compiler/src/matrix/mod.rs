//! SimplePIR: one matrix product of the database by the batch's queries, modulo one prime.
//!
//! Each core of each system takes a share of the columns and a copy of every query, so no data moves
//! between cores. One `gemm` covers only a *stretch* of the database's rows, and overwrites its
//! results, so the element-wise unit adds up the stretches. That unit takes its prime from a row's
//! place in its register, so the sums are kept only in the rows that belong to SimplePIR's prime.

mod emit;
mod host;
mod map;

pub(crate) use map::Map;
