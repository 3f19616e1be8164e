//! Hardware that adds, subtracts and multiplies modulo a prime: the arithmetic of every unit.
//!
//! The prime q is one of four, chosen cycle by cycle. Each of the chip's is 2^27 + 2^k + 1, so that
//! reducing modulo it takes only a few shifts and adds. Each block can also be built for other
//! [`Primes`]. Operands and results are *residues*: numbers from 0 to q − 1.
//!
//! [`ModMul`] uses Montgomery's reduction, which gives a·b·R^-1 for R = 2^[`MONTGOMERY_BITS`]. So one
//! operand, usually a constant, is stored times R: see [`to_montgomery`]. The second operand also
//! comes [recoded](recode()), which halves the multiplier's rows. `RecodedSub` is another name for
//! [`ModSub`], which [can subtract](ModSub::new) from such an operand.
//!
//! ```
//! use ive_hdl::prelude::*;
//! use ive_modarith::{ModMul, recode, to_montgomery};
//!
//! let chip = *ive_config::Config::load("tiny", &["chip.multiplier=tree"])?.chip();
//! let mut mul = ModMul::new(1, &chip);
//! mul.prime.next = 2.into();
//! mul.a[0].next = 6.into();
//! mul.b[0].next = recode(to_montgomery(7, ive_config::PRIMES[2]), chip.multiplier).to_bits();
//! for _ in 0..ModMul::LATENCY {
//!     ive_hdl::tick(&mut mul, |mul| &mut mul.clock);
//! }
//! assert_eq!(mul.y.val().to_u32(), 42);
//! # Ok::<(), ive_config::Error>(())
//! ```

mod add;
mod carry_save;
mod generic_reduce;
mod mul;
mod partial_products;
mod primes;
mod product;
mod recode;
mod reduce;
mod shift_add;
mod shift_reduce;

pub use add::{ModAdd, ModSub, ModSub as RecodedSub};
pub use mul::ModMul;
pub use primes::{PrimeError, Primes};
pub use recode::{Recode, recode};

use ive_config::PRIME_BITS;
use ive_hdl::prelude::*;

/// log2 of the Montgomery radix R, as [`ive_config`] states it.
pub const MONTGOMERY_BITS: usize = ive_config::MONTGOMERY_BITS;

/// An index into the chip's [`PRIMES`](ive_config::PRIMES), or into a unit's own [`Primes`].
pub type Prime = Bits<PRIME_BITS>;

/// [`ive_config::to_montgomery`], beside the blocks whose constants it makes.
pub fn to_montgomery(value: u32, q: u32) -> u32 {
    ive_config::to_montgomery(value, q)
}

/// The chip's primes, for a kernel to index with a [`Prime`].
pub fn prime_table<const N: usize>() -> Vec<Constant<Bits<N>>> {
    Primes::default().table()
}
