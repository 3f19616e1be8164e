//! What the main scheme and KsPIR share: a database of polynomials, its product with a query's
//! ciphertexts, and the response.

mod database;
mod expanded;
mod observer;
mod response;
mod row_sel;
mod whitening;

pub use database::Database;
pub use expanded::ExpandedQuery;
pub use observer::Observer;
pub use response::Response;
pub(crate) use response::record;
pub use row_sel::row_sel;
pub(crate) use whitening::whiten;
