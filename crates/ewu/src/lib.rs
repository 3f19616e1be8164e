//! The EWU: element-wise sums, differences, multiply-adds and 2×2 matrix products.

mod lane;
mod unit;

pub use unit::{Ewu, EwuOp};
