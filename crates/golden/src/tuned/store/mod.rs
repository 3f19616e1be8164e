//! A prepared database's file: a head, then stripes of polynomials, then perhaps the journal of an
//! update that was cut short.

mod head;
mod journal;
mod patch;
mod prepared;
mod stripe;
mod update;
mod write;

pub use prepared::Prepared;
pub(super) use stripe::{Block, GROUP_ROWS, Group, LANES, Stripe, Stripes, unpack};
pub use update::{Changes, Update};
