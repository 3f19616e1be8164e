//! The packing of one group, written as its definition. The fast server gets the same numbers from
//! transforms, in far fewer steps.

use rayon::prelude::*;

use super::messages::MASK_BITS;
use super::ring::{block_mask, coefficients, key_mask, scaled, tau};
use crate::{Ntt, Poly, Ring};

/// A number modulo q is cut into this many digits, once its lowest bits are rounded away.
pub const DIGITS: usize = 3;
pub(super) const DIGIT_BITS: usize = 14;
pub(super) const DROPPED_BITS: usize = 12;

/// The digits of a centred number, lowest first. Each is centred, and the top one takes all that is left.
#[inline]
pub fn digits(value: i64) -> [i32; DIGITS] {
    let mut rest: i64 = (value + (1 << (DROPPED_BITS - 1))) >> DROPPED_BITS;
    std::array::from_fn(|digit: usize| {
        let above: i64 =
            if digit + 1 == DIGITS { 0 } else { (rest + (1 << (DIGIT_BITS - 1))) >> DIGIT_BITS };
        (std::mem::replace(&mut rest, above) - (above << DIGIT_BITS)) as i32
    })
}

/// A coefficient of a group's mask, as a response has it.
pub fn rounded_mask(coefficient: i64) -> u32 {
    scaled(coefficient, MASK_BITS)
}

/// A column's hint h = Σ D_t(X^−1)·a_t. Its product with a query has the constant term of h·s in it.
fn hint(ring: &Ring, column: &[i32]) -> Poly<Ntt> {
    let n: usize = ring.degree();
    column.chunks(n).enumerate().fold(Poly::zero(ring), |sum: Poly<Ntt>, (block, entries)| {
        let padded: Vec<i64> =
            (0..n).map(|i| entries.get(i).copied().unwrap_or(0).into()).collect();
        let mirrored: Poly<Ntt> =
            Poly::from_signed(ring, &padded).into_ntt().automorphism(2 * n - 1);
        &sum + &(&mirrored * &block_mask(ring, block))
    })
}

/// A_j = (2/N)·Σ X^c·τ^j(h_c). A polynomial's images under all τ^j add up to N/2 times its terms in
/// 1 and X^(N/2). So coefficient c of Σ A_j·τ^j(s) is the constant term of h_c·s.
fn spread(ring: &Ring, hints: &[Poly<Ntt>], j: usize) -> Poly<Ntt> {
    let (n, x): (usize, Poly<Ntt>) = (ring.degree(), Poly::monomial(ring, 1).into_ntt());
    let horner = |sum: Poly<Ntt>, hint: &Poly<Ntt>| &(&sum * &x) + &hint.automorphism(tau(n, j));
    hints.iter().rev().fold(Poly::zero(ring), horner).times_power_of_two(1 - i64::from(n.ilog2()))
}

/// From a group's columns of data to the 3N more entries of each, and the group's mask.
pub(super) fn pack(ring: &Ring, columns: &[Vec<i32>]) -> (Vec<Vec<i32>>, Vec<u32>) {
    let n: usize = ring.degree();
    let hints: Vec<Poly<Ntt>> = columns.par_iter().map(|column| hint(ring, column)).collect();
    let mut parts: Vec<Poly<Ntt>> =
        (0..n / 2).into_par_iter().map(|j| spread(ring, &hints, j)).collect();
    let keys: [Poly<Ntt>; DIGITS] = std::array::from_fn(|digit: usize| key_mask(ring, digit));

    // A key switch from τ^j(s) to τ^(j−1)(s), by the keys' images under τ^(j−1). Its masks are known
    // now, and go into A_(j−1). Its bodies are the query's, so what they are multiplied by is stored.
    let mut rows: Vec<Vec<i32>> = vec![vec![0; DIGITS * n]; columns.len()];
    for j in (1..n / 2).rev() {
        let (cut, turn): (Vec<[i32; DIGITS]>, usize) =
            (coefficients(&parts[j].clone().into_coeff()).map(digits).collect(), tau(n, j - 1));
        for (k, key) in keys.iter().enumerate() {
            let digit: Vec<i64> = cut.iter().map(|all| all[k].into()).collect();
            parts[j - 1] = &parts[j - 1]
                - &(&Poly::from_signed(ring, &digit).into_ntt() * &key.automorphism(turn));
            // The key's coefficient i lands on X^(i·turn), and X^N is −1.
            rows.par_iter_mut().enumerate().for_each(|(c, column)| {
                for (i, entry) in column[k * n..][..n].iter_mut().enumerate() {
                    let from: usize = c.wrapping_sub(i * turn) & (2 * n - 1);
                    *entry -= if from < n { digit[from] } else { -digit[from - n] } as i32;
                }
            });
        }
    }
    (rows, coefficients(&parts.swap_remove(0).into_coeff()).map(rounded_mask).collect())
}
