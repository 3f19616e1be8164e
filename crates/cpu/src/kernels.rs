//! The tables that the vector loops work from.

use ive_config::PRIME_COUNT;
use ive_pir::Ring;

use crate::Vectors;
use crate::field::Prime;
use crate::ntt::Pease;

/// The arithmetic of one ring degree, on one instruction set.
pub(crate) struct Kernels {
    pub(crate) ring: &'static Ring,
    pub(crate) vectors: Vectors,
    pub(crate) transforms: [Pease; PRIME_COUNT],
    pub(crate) primes: [Prime; PRIME_COUNT],
}

impl Kernels {
    pub(crate) fn new(ring: &'static Ring, vectors: Vectors) -> Self {
        let transforms: [Pease; PRIME_COUNT] = ring.transforms().each_ref().map(Pease::new);
        Self { ring, vectors, transforms, primes: std::array::from_fn(Prime::new) }
    }
}
