//! RowSel: for each coefficient, the database's columns × D0 matrix times the queries' D0 × batch.
//!
//! The work goes one row of a register (a *beat*) at a time. Each core loads that row of its own
//! queries' leaves. A scatter leaves it with E/cores of the row's coefficients, for every query. It
//! multiplies those by its share of the database, and a gather sends each result to its query's core.

mod emit;
mod tiling;

pub(crate) use emit::row_sel;
pub(crate) use tiling::Tiling;
