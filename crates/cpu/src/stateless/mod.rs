//! The stateless scheme: `encode` stores a group's data, `packing` works out the rows under it, and
//! `product` answers.

mod encode;
mod packing;
mod points;
mod product;

pub(crate) use encode::Columns;
