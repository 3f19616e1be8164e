//! The protocol: layout, client and server.

mod client;
mod col_tor;
mod database;
mod expand_query;
mod layout;
mod messages;
mod noise;
mod observer;
mod row_sel;
mod server;

pub use client::{Client, Record};
pub use col_tor::col_tor;
pub use database::Database;
pub use expand_query::{ExpandedQuery, expand_query};
pub use layout::Layout;
pub use messages::{PublicKeys, Request, Response};
pub use observer::Observer;
pub use row_sel::row_sel;
pub use server::answer;
