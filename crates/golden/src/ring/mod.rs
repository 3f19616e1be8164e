//! Arithmetic in Z_Q\[X\]/(X^N + 1).

mod gadget;
mod modulus;
mod ntt;
mod poly;
mod rns;
mod sum;

pub use gadget::digits;
pub use ntt::Ring;
pub use poly::{Coeff, Ntt, Poly};
pub use rns::icrt;
pub(crate) use sum::ProductSum;
