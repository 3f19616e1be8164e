//! RowSel: at each coefficient, the database is a matrix of columns × D0 words and the queries are
//! one of D0 × batch. This multiplies the two.
//!
//! A ciphertext streams through a unit one register row in each beat, so `beat` here is a row's
//! number within its ciphertext. For each beat:
//!
//! 1. Each core loads that row of the D0 ciphertexts (the *leaves*) of each of its own queries.
//! 2. A `scatter` leaves each core with E/cores of the row's coefficients, for every query.
//! 3. `gemm`s multiply those by the core's share of the database, a panel of columns at a time.
//! 4. A `gather` sends each result back to its query's core, which stores it.

mod emit;
mod tiling;

pub(crate) use emit::row_sel;
pub(crate) use tiling::Tiling;
