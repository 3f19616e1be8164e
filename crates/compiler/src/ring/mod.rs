//! The schemes whose data are polynomials: the paper's own, and KsPIR.
//!
//! Both unpack a query into one ciphertext for each row of the database by a binary tree, multiply
//! those by the database, and reduce the columns to one by a second tree.
//!
//! - `map` and `plan` decide where everything lies in memory.
//! - `trees` makes the instructions of both trees. Each query stays on one core for these: query g
//!   on core g mod cores. A tree is written as operations on ciphertexts in memory, put in order by
//!   a [`Schedule`](crate::Schedule), and then given registers, spills and prefetches.
//! - `row_sel` makes those of the product. There each core takes some coefficients of every query.
//! - `transfers` makes the loads and stores of both, `tiles` writes the database, `host` moves
//!   requests and responses, and `merge` joins the answers of servers that each have some columns.

mod chunks;
mod host;
mod map;
mod merge;
mod plan;
mod row_sel;
mod tiles;
mod transfers;
mod trees;

pub use host::response_from_memory;
pub(crate) use map::Map;
pub(crate) use plan::Plan;
