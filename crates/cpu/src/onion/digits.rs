//! Dcp in 32-bit pieces, with no 128-bit arithmetic.

use ive_config::{Digits, Gadget, MODULUS, PRIME_COUNT};
use pulp::bytemuck::{cast_slice, cast_slice_mut};

use crate::field::{Field, Prime, Scale};
use crate::vectors::Simd;
use ive_pir::internal::{Factor, MODULI, Modulus};

/// Words that hold a coefficient plus the offset of signed digits, and one of zeros above.
pub(super) const PIECES: usize = 7;

pub(super) struct Decomposer {
    pub(super) gadget: Gadget,
    /// What a digit exceeds its true value by: z/2 or 0.
    offset: u32,
    /// Each digit's offset times its weight. If it rounds: plus half of the lowest weight, less ⌊Q/2⌋.
    offsets: [u32; PIECES],
    /// At \[i\]\[j\], the inverse of prime j modulo prime i.
    inverses: [[Factor; PRIME_COUNT]; PRIME_COUNT],
}

impl Decomposer {
    pub(super) fn new(gadget: Gadget, digits: Digits) -> Self {
        let is_signed: u32 = u32::from(digits == Digits::Signed);
        let mut offsets: [u32; PIECES] = [0; PIECES];
        if gadget.covers_modulus() {
            for bit in (1..=gadget.length).map(|k: usize| k * gadget.base_bits - 1) {
                offsets[bit / 32] |= is_signed << (bit % 32);
            }
        } else {
            let halves: u128 = (0..gadget.length).map(|k| 1 << gadget.weight_bits(k) >> 1).sum();
            let sum: u128 = (1 << gadget.weight_bits(gadget.length)) + halves - MODULUS / 2;
            (0..4).for_each(|piece: usize| offsets[piece] = (sum >> (32 * piece)) as u32);
        }
        let inverses =
            MODULI.map(|m: Modulus| MODULI.map(|other| m.factor(m.invert(other.q % m.q))));
        Self { gadget, offset: is_signed << (gadget.base_bits - 1), offsets, inverses }
    }

    /// From the four limbs of a polynomial's coefficients to their binary pieces, piece by piece.
    #[inline(always)]
    pub(super) fn rebuild<S: Simd>(
        &self,
        simd: S,
        primes: &[Prime; PRIME_COUNT],
        limbs: &mut [u32],
        pieces: &mut [u32],
        carries: &mut [u32],
    ) {
        let n: usize = carries.len();
        if !self.gadget.covers_modulus() {
            // The coefficient is centred by way of its sum with ⌊Q/2⌋, whose residues are ⌊q/2⌋.
            for (limb, modulus) in limbs.chunks_mut(n).zip(MODULI) {
                limb.iter_mut()
                    .for_each(|word: &mut u32| *word = modulus.add(*word, modulus.q / 2));
            }
        }
        // Garner's digits: the coefficient is v0 + q0·(v1 + q1·(v2 + q2·v3)). The primes ascend.
        for (prime, inverses) in self.inverses.iter().enumerate() {
            let field: Field<S> = primes[prime].on(simd);
            let (lower, rest): (&mut [u32], &mut [u32]) = limbs.split_at_mut(prime * n);
            for (digits, inverse) in lower.chunks(n).zip(inverses) {
                let inverse: Scale<S> = field.scale(*inverse);
                for (x, digit) in cast_slice_mut(rest).iter_mut().zip(cast_slice(digits)) {
                    *x = field.mul(field.sub_lazy(*x, *digit), inverse);
                }
            }
        }
        // Horner's rule gains a piece with each prime, and its last step adds the offsets too.
        pieces.fill(0);
        for (prime, digits) in limbs.chunks(n).enumerate().rev() {
            carries.copy_from_slice(digits);
            let used: usize = if prime == 0 { PIECES - 1 } else { PRIME_COUNT - prime };
            for (piece, offset) in pieces.chunks_mut(n).zip(self.offsets).take(used) {
                let (q, offset): (u32, u64) =
                    (MODULI[prime].q, if prime == 0 { offset.into() } else { 0 });
                for (word, carry) in piece.iter_mut().zip(&mut *carries) {
                    let product: u64 = u64::from(*word) * u64::from(q);
                    let sum: u64 = product.wrapping_add(offset).wrapping_add((*carry).into());
                    (*word, *carry) = (sum as u32, (sum >> 32) as u32);
                }
            }
        }
    }

    /// Digit `k` of each coefficient, as a word below 2q.
    #[inline(always)]
    pub(super) fn digit(&self, pieces: &[u32], k: usize, q: u32, limb: &mut [u32]) {
        let (n, bit): (usize, usize) = (limb.len(), self.gadget.weight_bits(k));
        let (low, high): (&[u32], &[u32]) = pieces[bit / 32 * n..].split_at(n);
        // The top digit of a gadget that rounds has a bit more, and twice the offset.
        let is_wide: bool = !self.gadget.covers_modulus() && k + 1 == self.gadget.length;
        let (shift, offset): (usize, u32) = (bit % 32, self.offset << u32::from(is_wide));
        let mask: u32 = (1 << (self.gadget.base_bits + usize::from(is_wide))) - 1;
        for ((word, low), high) in limb.iter_mut().zip(low).zip(high) {
            let digit: u32 = (low >> shift | high << 1 << (31 - shift)) & mask;
            *word = digit.wrapping_add(q - offset);
        }
    }
}
