//! Arithmetic modulo the four special primes q = 2^27 + 2^k + 1, chosen at run time.
//!
//! Operands and results are canonical residues. A product carries a factor R^-1, with
//! R = 2^[`MONTGOMERY_BITS`], so constants are stored times R: see [`to_montgomery`].

mod add;
mod carry_save;
mod generic_reduce;
mod mul;
mod partial_products;
mod product;
mod recode;
mod reduce;

pub use add::{ModAdd, ModSub};
pub use mul::ModMul;
pub use recode::{Recode, RecodedSub, recode};

use ive_config::{PRIME_BITS, PRIMES};
use ive_hdl::prelude::*;

/// log2 of the Montgomery radix R, as [`ive_config`] states it.
pub const MONTGOMERY_BITS: usize = ive_config::MONTGOMERY_BITS;

/// An index into [`PRIMES`].
pub type Prime = Bits<PRIME_BITS>;

/// [`ive_config::to_montgomery`], beside the blocks whose constants it makes.
pub fn to_montgomery(value: u32, q: u32) -> u32 {
    ive_config::to_montgomery(value, q)
}

/// The primes, for a kernel to index with a [`Prime`].
pub fn prime_table<const N: usize>() -> Vec<Constant<Bits<N>>> {
    PRIMES.iter().map(|q: &u32| Constant::new(q.to_bits())).collect()
}
