//! The vector operations that the hottest loops need, on each instruction set.

use pulp::bytemuck::Pod;

/// Word-by-word operations. All arithmetic wraps.
pub(crate) trait Simd: Copy {
    /// An array of words.
    type Vector: Pod;
    /// As many 64-bit values, in an order of its own.
    type Wide: Pod;
    /// As many floating-point numbers, in order.
    type Floats: Pod;

    fn splat(self, word: u32) -> Self::Vector;
    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul_low(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// `sum` + `a`·`b`.
    fn mul_add(self, sum: Self::Wide, a: Self::Vector, b: Self::Vector) -> Self::Wide;
    /// The same where every word of `b` is the same.
    fn mul_add_word(self, sum: Self::Wide, a: Self::Vector, b: u32) -> Self::Wide;
    /// The words' values, taken as signed.
    fn floats(self, words: Self::Vector) -> Self::Floats;
    /// `sum` + `a`·`b`, which may be rounded once or twice.
    fn mul_add_float(self, sum: Self::Floats, a: Self::Floats, b: f64) -> Self::Floats;
    /// The low words and the high words.
    fn halves(self, wide: Self::Wide) -> [Self::Vector; 2];
    /// a0, b0, a1, b1 and so on.
    fn interleave(self, a: Self::Vector, b: Self::Vector) -> [Self::Vector; 2];
    fn deinterleave(self, pairs: [Self::Vector; 2]) -> [Self::Vector; 2];
    /// Starts to bring these bytes into the cache.
    fn prefetch(self, _: &[u8]) {}
}

/// One word at a time, for any processor.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scalar;

/// Defines a set's methods, each inlined so that it takes on its caller's instruction set.
macro_rules! inlined {
    ($(fn $name:ident $arguments:tt -> $result:ty $body:block)*) => {
        $(#[inline(always)] fn $name $arguments -> $result $body)*
    };
}

impl Simd for Scalar {
    type Vector = u32;
    type Wide = [u32; 2];
    type Floats = f64;

    inlined! {
        fn splat(self, word: u32) -> u32 { word }
        fn add(self, a: u32, b: u32) -> u32 { a.wrapping_add(b) }
        fn sub(self, a: u32, b: u32) -> u32 { a.wrapping_sub(b) }
        fn min(self, a: u32, b: u32) -> u32 { a.min(b) }
        fn mul_low(self, a: u32, b: u32) -> u32 { a.wrapping_mul(b) }
        fn mul_add(self, sum: [u32; 2], a: u32, b: u32) -> [u32; 2] {
            pulp::cast(pulp::cast::<_, u64>(sum).wrapping_add(u64::from(a) * u64::from(b)))
        }
        fn mul_add_word(self, sum: [u32; 2], a: u32, b: u32) -> [u32; 2] { self.mul_add(sum, a, b) }
        fn floats(self, word: u32) -> f64 { (word as i32).into() }
        fn mul_add_float(self, sum: f64, a: f64, b: f64) -> f64 { sum + a * b }
        fn halves(self, wide: [u32; 2]) -> [u32; 2] {
            let wide: u64 = pulp::cast(wide);
            [wide as u32, (wide >> 32) as u32]
        }
        fn interleave(self, a: u32, b: u32) -> [u32; 2] { [a, b] }
        fn deinterleave(self, pairs: [u32; 2]) -> [u32; 2] { pairs }
    }
}

/// A wide value is the products of the even words, then those of the odd words.
#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{__m128i, __m256d, __m256i, __m512d, __m512i, _MM_HINT_T0};

    use pulp::cast;
    use pulp::core_arch::x86::Sse;
    use pulp::x86::{V3, V4};

    use super::Simd;

    /// Swaps neighbouring words.
    const SWAP: i32 = 0b10_11_00_01;

    type W8 = [u32; 8];

    #[inline(always)]
    fn prefetch(sse: Sse, bytes: &[u8]) {
        for line in bytes.as_chunks::<64>().0 {
            sse._mm_prefetch::<_MM_HINT_T0>(line.as_ptr().cast());
        }
    }

    impl Simd for V3 {
        type Vector = W8;
        type Wide = [W8; 2];
        type Floats = [f64; 8];

        #[inline(always)]
        fn prefetch(self, bytes: &[u8]) {
            prefetch(self.sse, bytes);
        }

        inlined! {
            fn splat(self, word: u32) -> W8 { [word; 8] }
            fn add(self, a: W8, b: W8) -> W8 { cast(self.avx2._mm256_add_epi32(cast(a), cast(b))) }
            fn sub(self, a: W8, b: W8) -> W8 { cast(self.avx2._mm256_sub_epi32(cast(a), cast(b))) }
            fn min(self, a: W8, b: W8) -> W8 { cast(self.avx2._mm256_min_epu32(cast(a), cast(b))) }
            fn mul_low(self, a: W8, b: W8) -> W8 {
                cast(self.avx2._mm256_mullo_epi32(cast(a), cast(b)))
            }
            fn mul_add(self, sum: [W8; 2], a: W8, b: W8) -> [W8; 2] {
                let (x, [even, odd, a, b]): (_, [__m256i; 4]) = (self.avx2, cast([sum, [a, b]]));
                let (a_odd, b_odd) = (x._mm256_srli_epi64::<32>(a), x._mm256_srli_epi64::<32>(b));
                cast([
                    x._mm256_add_epi64(even, x._mm256_mul_epu32(a, b)),
                    x._mm256_add_epi64(odd, x._mm256_mul_epu32(a_odd, b_odd)),
                ])
            }
            fn mul_add_word(self, sum: [W8; 2], a: W8, b: u32) -> [W8; 2] {
                let (x, [even, odd, a, b]): (_, [__m256i; 4]) = (self.avx2, cast([sum, [a, [b; 8]]]));
                cast([
                    x._mm256_add_epi64(even, x._mm256_mul_epu32(a, b)),
                    x._mm256_add_epi64(odd, x._mm256_mul_epu32(x._mm256_srli_epi64::<32>(a), b)),
                ])
            }
            fn floats(self, words: W8) -> [f64; 8] {
                let (x, [low, high]): (_, [__m128i; 2]) = (self.avx, cast(words));
                cast([x._mm256_cvtepi32_pd(low), x._mm256_cvtepi32_pd(high)])
            }
            fn mul_add_float(self, sum: [f64; 8], a: [f64; 8], b: f64) -> [f64; 8] {
                let (x, [sum, a, b]): (_, [[__m256d; 2]; 3]) = (self.fma, cast([sum, a, [b; 8]]));
                cast([x._mm256_fmadd_pd(a[0], b[0], sum[0]), x._mm256_fmadd_pd(a[1], b[1], sum[1])])
            }
            fn halves(self, wide: [W8; 2]) -> [W8; 2] {
                let (x, [even, odd]): (_, [__m256i; 2]) = (self.avx2, cast(wide));
                cast([
                    x._mm256_blend_epi32::<0xaa>(even, x._mm256_shuffle_epi32::<SWAP>(odd)),
                    x._mm256_blend_epi32::<0xaa>(x._mm256_shuffle_epi32::<SWAP>(even), odd),
                ])
            }
            fn interleave(self, a: W8, b: W8) -> [W8; 2] {
                let (x, [a, b]): (_, [__m256i; 2]) = (self.avx2, cast([a, b]));
                let (low, high) = (x._mm256_unpacklo_epi32(a, b), x._mm256_unpackhi_epi32(a, b));
                cast([
                    x._mm256_permute2x128_si256::<0x20>(low, high),
                    x._mm256_permute2x128_si256::<0x31>(low, high),
                ])
            }
            fn deinterleave(self, pairs: [W8; 2]) -> [W8; 2] {
                let (x, order): (_, __m256i) = (self.avx2, cast([0, 2, 4, 6, 1, 3, 5, 7u32]));
                let low: __m256i = x._mm256_permutevar8x32_epi32(cast(pairs[0]), order);
                let high: __m256i = x._mm256_permutevar8x32_epi32(cast(pairs[1]), order);
                cast([
                    x._mm256_permute2x128_si256::<0x20>(low, high),
                    x._mm256_permute2x128_si256::<0x31>(low, high),
                ])
            }
        }
    }

    type W16 = [u32; 16];

    /// Two vectors of words from two others. Word i of all 32 comes from `source(i)`.
    #[inline(always)]
    fn permute(simd: V4, words: [W16; 2], source: impl Fn(u32) -> u32) -> [W16; 2] {
        let sources: [u32; 32] = std::array::from_fn(|index: usize| source(index as u32));
        let (x, [a, b], [low, high]): (_, [__m512i; 2], [__m512i; 2]) =
            (simd.avx512f, cast(words), cast(sources));
        cast([x._mm512_permutex2var_epi32(a, low, b), x._mm512_permutex2var_epi32(a, high, b)])
    }

    impl Simd for V4 {
        type Vector = W16;
        type Wide = [W16; 2];
        type Floats = [f64; 16];

        #[inline(always)]
        fn prefetch(self, bytes: &[u8]) {
            prefetch(self.sse, bytes);
        }

        inlined! {
            fn splat(self, word: u32) -> W16 { [word; 16] }
            fn add(self, a: W16, b: W16) -> W16 {
                cast(self.avx512f._mm512_add_epi32(cast(a), cast(b)))
            }
            fn sub(self, a: W16, b: W16) -> W16 {
                cast(self.avx512f._mm512_sub_epi32(cast(a), cast(b)))
            }
            fn min(self, a: W16, b: W16) -> W16 {
                cast(self.avx512f._mm512_min_epu32(cast(a), cast(b)))
            }
            fn mul_low(self, a: W16, b: W16) -> W16 {
                cast(self.avx512f._mm512_mullo_epi32(cast(a), cast(b)))
            }
            fn mul_add(self, sum: [W16; 2], a: W16, b: W16) -> [W16; 2] {
                let (x, [even, odd, a, b]): (_, [__m512i; 4]) = (self.avx512f, cast([sum, [a, b]]));
                let (a_odd, b_odd) = (x._mm512_srli_epi64::<32>(a), x._mm512_srli_epi64::<32>(b));
                cast([
                    x._mm512_add_epi64(even, x._mm512_mul_epu32(a, b)),
                    x._mm512_add_epi64(odd, x._mm512_mul_epu32(a_odd, b_odd)),
                ])
            }
            fn mul_add_word(self, sum: [W16; 2], a: W16, b: u32) -> [W16; 2] {
                let (x, [even, odd, a, b]): (_, [__m512i; 4]) = (self.avx512f, cast([sum, [a, [b; 16]]]));
                cast([
                    x._mm512_add_epi64(even, x._mm512_mul_epu32(a, b)),
                    x._mm512_add_epi64(odd, x._mm512_mul_epu32(x._mm512_srli_epi64::<32>(a), b)),
                ])
            }
            fn floats(self, words: W16) -> [f64; 16] {
                let (x, [low, high]): (_, [__m256i; 2]) = (self.avx512f, cast(words));
                cast([x._mm512_cvtepi32_pd(low), x._mm512_cvtepi32_pd(high)])
            }
            fn mul_add_float(self, sum: [f64; 16], a: [f64; 16], b: f64) -> [f64; 16] {
                let (x, [sum, a, b]): (_, [[__m512d; 2]; 3]) = (self.avx512f, cast([sum, a, [b; 16]]));
                cast([x._mm512_fmadd_pd(a[0], b[0], sum[0]), x._mm512_fmadd_pd(a[1], b[1], sum[1])])
            }
            fn halves(self, wide: [W16; 2]) -> [W16; 2] {
                permute(self, wide, |i: u32| i % 2 * 16 + (i & 14) + i / 16)
            }
            fn interleave(self, a: W16, b: W16) -> [W16; 2] {
                permute(self, [a, b], |i: u32| i % 2 * 16 + i / 2)
            }
            fn deinterleave(self, pairs: [W16; 2]) -> [W16; 2] {
                permute(self, pairs, |i: u32| i % 16 * 2 + i / 16)
            }
        }
    }
}
