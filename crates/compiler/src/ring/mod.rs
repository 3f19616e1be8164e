//! The schemes whose data are polynomials: the paper's own, and KsPIR.
//!
//! Both make D0 ciphertexts from a query by a tree of Subs, multiply them by the database, and
//! reduce the columns by a tournament. The trees are query-parallel: query g belongs to core g mod
//! cores. They are written as operations on ciphertexts in memory, put in an order by a
//! [`Schedule`](crate::Schedule), and then given registers, spills and prefetches. RowSel is
//! coefficient-parallel, and places its rows itself.

mod host;
mod map;
mod plan;
mod row_sel;
mod transfers;
mod trees;

pub use host::response_from_memory;
pub(crate) use host::{Host, Upload};
pub(crate) use map::Map;
pub(crate) use plan::Plan;
