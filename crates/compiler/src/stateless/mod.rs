//! The stateless scheme: one matrix, times the batch's queries under two primes.
//!
//! Each core of each system takes a share of the columns, so it needs every query. A query crosses
//! the link once, to one core, and the NoC brings it to the others:
//!
//! - A *pack* is the queries that one row of the register file has room for. A *source* is a pack's
//!   words under one prime, and a *band* is as many rows of each source as are on chip together.
//! - `scatter` gives each core E/cores lanes of every core's rows. `automorph` with r = 1 + 2E·t turns
//!   the lanes of row ρ by t·(2ρ + 1), which is odd times t. So in as many *rounds* as there are cores,
//!   a turn and a scatter bring every lane of a band to every core.
//! - Each core meets the matrix's rows in an order of its own, and its tiles are stored in that order.
//!
//! One tile serves both primes, since its entries have an offset that makes them residues of both.
//! A query adds up to zero, so the offset cancels. `gemm` overwrites its results, and the element-wise
//! unit adds them to the sums. Those start at what cancels the products that Winograd's array adds, and
//! are multiplied by R at the end, since the tiles cannot be stored times R.

mod emit;
mod host;
mod map;
mod order;

pub(crate) use map::Map;
