//! The stateless scheme: `encode` stores a group's data, `packing` works out the rows under it, and
//! `product` answers, by the loops of `one` or of `batch`.

mod batch;
mod edit;
mod encode;
mod one;
mod packing;
mod points;
mod product;

pub(crate) use encode::Columns;
