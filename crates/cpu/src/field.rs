//! Arithmetic modulo one prime, on vectors.

use pulp::bytemuck::{Zeroable, cast_slice, cast_slice_mut};

use crate::vectors::Simd;
use ive_pir::internal::{Factor, MODULI, Modulus};

/// A constant factor for each word: the values, and their Shoup quotients.
pub(crate) type Scale<S> = [<S as Simd>::Vector; 2];

/// A run of constant factors.
pub(crate) struct Factors {
    values: Vec<u32>,
    quotients: Vec<u32>,
}

impl Factors {
    pub(crate) fn new(factors: impl Iterator<Item = Factor>) -> Self {
        let (values, quotients) = factors.map(|f: Factor| (f.value, f.quotient)).unzip();
        Self { values, quotients }
    }

    /// The factors of each vector. A power of two of them repeats for ever.
    #[inline(always)]
    pub(crate) fn scales<S: Simd>(&self) -> impl Fn(usize) -> Scale<S> {
        let values: &[S::Vector] = cast_slice(&self.values);
        let quotients: &[S::Vector] = &cast_slice(&self.quotients)[..values.len()];
        let mask: usize = values.len() - 1;
        #[inline(always)]
        move |index: usize| [values[index & mask], quotients[index & mask]]
    }
}

/// A prime, with the factors that reduce the two words of a sum.
#[derive(Clone, Copy)]
pub(crate) struct Prime {
    q: u32,
    low: Factor,
    high: Factor,
}

impl Prime {
    pub(crate) fn new(prime: usize) -> Self {
        let m: Modulus = MODULI[prime];
        Self { q: m.q, low: m.factor(1), high: m.factor(m.reduce(1 << 32)) }
    }

    #[inline(always)]
    pub(crate) fn on<S: Simd>(self, simd: S) -> Field<S> {
        Field { simd, q: simd.splat(self.q), two_q: simd.splat(2 * self.q), prime: self }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Field<S: Simd> {
    pub(crate) simd: S,
    pub(crate) q: S::Vector,
    pub(crate) two_q: S::Vector,
    prime: Prime,
}

impl<S: Simd> Field<S> {
    #[inline(always)]
    pub(crate) fn scale(self, Factor { value, quotient }: Factor) -> Scale<S> {
        [self.simd.splat(value), self.simd.splat(quotient)]
    }

    /// Takes `x` from \[0, 2·`bound`) to \[0, `bound`).
    #[inline(always)]
    pub(crate) fn fold(self, x: S::Vector, bound: S::Vector) -> S::Vector {
        self.simd.min(x, self.simd.sub(x, bound))
    }

    /// `x` − `y` + 2q, for `y` below 2q.
    #[inline(always)]
    pub(crate) fn sub_lazy(self, x: S::Vector, y: S::Vector) -> S::Vector {
        self.simd.sub(self.simd.add(x, self.two_q), y)
    }

    /// Any words times constants, in \[0, 2q).
    #[inline(always)]
    pub(crate) fn mul_lazy(self, x: S::Vector, [value, quotient]: Scale<S>) -> S::Vector {
        let simd: S = self.simd;
        let [_, estimate] = simd.halves(simd.mul_add(S::Wide::zeroed(), x, quotient));
        simd.sub(simd.mul_low(x, value), simd.mul_low(estimate, self.q))
    }

    /// The same, as residues.
    #[inline(always)]
    pub(crate) fn mul(self, x: S::Vector, scale: Scale<S>) -> S::Vector {
        self.fold(self.mul_lazy(x, scale), self.q)
    }

    /// The residues of any words.
    #[inline(always)]
    pub(crate) fn reduce(self, x: S::Vector) -> S::Vector {
        self.mul(x, self.scale(self.prime.low))
    }

    /// The same in place.
    #[inline(always)]
    pub(crate) fn reduce_all(self, limb: &mut [u32]) {
        for words in cast_slice_mut(limb) {
            *words = self.reduce(*words);
        }
    }

    /// The residues of any 64-bit sums.
    #[inline(always)]
    pub(crate) fn reduce_wide(self, sums: S::Wide) -> S::Vector {
        let [low, high]: [S::Vector; 2] = self.simd.halves(sums);
        let high: S::Vector = self.mul(high, self.scale(self.prime.high));
        self.fold(self.simd.add(self.reduce(low), high), self.q)
    }
}
