//! What the main scheme and KsPIR share: a database of polynomials, its product with a query's
//! ciphertexts, and the response.

mod database;
mod expanded;
mod observer;
mod response;
mod row_sel;
mod sizes;
mod tournament;
mod whitening;

pub use database::Database;
pub use expanded::ExpandedQuery;
pub use observer::Observer;
pub use response::Response;
pub use response::record;
pub use row_sel::row_sel;
pub(crate) use row_sel::row_sel_of;
pub use sizes::GROUP;
pub(crate) use sizes::{prepared_words, working_words};
pub use tournament::{Match, matches, subtrees};
pub(crate) use tournament::{deal, finish};
pub use whitening::whiten;
