//! Choosing an instruction set at run time.

mod simd;

use std::fmt;

use simd::Scalar;
pub(crate) use simd::Simd;

/// Vector instructions that this processor has.
#[derive(Clone, Copy, Debug)]
pub struct Vectors(pub(crate) Set);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Set {
    Scalar(Scalar),
    #[cfg(target_arch = "x86_64")]
    Avx2(pulp::x86::V3),
    #[cfg(target_arch = "x86_64")]
    Avx512(pulp::x86::V4),
}

/// Compiles an expression once for each set, with `$simd` as its [`Simd`], and
/// runs one. All that it calls must be `#[inline(always)]`.
macro_rules! with_simd {
    ($vectors:expr, |$simd:pat_param| $work:expr) => {{
        use $crate::vectors::{Set, once};
        match $vectors.0 {
            Set::Scalar($simd) => once(|| $work)(),
            #[cfg(target_arch = "x86_64")]
            Set::Avx2(set @ $simd) => set.vectorize(once(
                #[inline(always)]
                || $work,
            )),
            #[cfg(target_arch = "x86_64")]
            Set::Avx512(set @ $simd) => set.vectorize(once(
                #[inline(always)]
                || $work,
            )),
        }
    }};
}
pub(crate) use with_simd;

/// Makes a closure `FnOnce` alone. Any other is called through a shim, which the compiler may
/// leave out of line, and so without the instruction set.
#[inline(always)]
pub(crate) fn once<T, Work: FnOnce() -> T>(work: Work) -> Work {
    work
}

impl Vectors {
    /// The widest.
    pub fn best() -> Self {
        Self::available().last().expect("scalar code runs anywhere")
    }

    /// Every choice, from the narrowest.
    pub fn available() -> impl Iterator<Item = Self> {
        let sets = [
            Some(Set::Scalar(Scalar)),
            #[cfg(target_arch = "x86_64")]
            pulp::x86::V3::try_new().map(Set::Avx2),
            #[cfg(target_arch = "x86_64")]
            pulp::x86::V4::try_new().map(Set::Avx512),
        ];
        sets.into_iter().flatten().map(Self)
    }

    /// Lets the compiler use these instructions for the plain loops of `work`, which must be
    /// `#[inline(always)]`.
    #[inline(always)]
    pub(crate) fn run<T>(self, work: impl FnOnce() -> T) -> T {
        with_simd!(self, |_simd| work())
    }
}

impl fmt::Display for Vectors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self.0 {
            Set::Scalar(_) => "scalar",
            #[cfg(target_arch = "x86_64")]
            Set::Avx2(_) => "AVX2",
            #[cfg(target_arch = "x86_64")]
            Set::Avx512(_) => "AVX-512",
        })
    }
}
