//! The paper's main scheme.
//!
//! Here a polynomial is its limbs one after another, each in bit-reversed NTT order, and a
//! ciphertext is a and then b. After a modulus switch, the first prime has no limb.

mod digits;
mod edit;
mod encode;
mod row_sel;
mod server;
mod switch;
mod trees;

pub(crate) use encode::Polys;
