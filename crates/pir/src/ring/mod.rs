//! Arithmetic in Z_Q\[X\]/(X^N + 1).

mod gadget;
mod modulus;
mod ntt;
mod poly;
mod rns;
mod sum;
mod transform;

pub use gadget::digits;
pub use modulus::{Factor, MODULI, Modulus};
pub use ntt::Ring;
pub use poly::{Coeff, Ntt, Poly};
pub use rns::icrt;
pub(crate) use sum::ProductSum;
pub use transform::{Transform, reverse_order, reversed};
