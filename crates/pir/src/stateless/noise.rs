//! A bound on the noise that holds for any data. `docs/stateless.md` derives it.
//!
//! A column's noise is a fixed vector times the client's own errors and secret, plus two small
//! roundings. Those are independent and subgaussian, so only the vector's length matters.

use std::f64::consts::LN_2;

use super::messages::MASK_BITS;
use super::packing::{DIGIT_BITS, DIGITS, DROPPED_BITS};
use super::ring::Q;
use super::shape::Matrix;
use crate::Error;
use crate::he::{DEVIATIONS, SECRET_VARIANCE, SIGMA};
use crate::protocol::ACCEPTED_NOISE;

/// log2 of the chance of failure that every layout keeps to.
pub(super) const PROMISE: f64 = -40.0;

/// How many times its mean the squared length of a column's packing rows may be.
const PACKING_ALLOWANCE: f64 = 4.0;

/// The most that the squares of a column's packing rows may add up to. Each entry is a sum of under
/// N/2 digits, and the top digit has the widest range.
fn packing_limit(degree: usize) -> f64 {
    let top_range: f64 = Q as f64 / 2f64.powi((DROPPED_BITS + (DIGITS - 1) * DIGIT_BITS) as i32);
    PACKING_ALLOWANCE * (DIGITS * degree * degree / 2) as f64 * top_range.powi(2) / 12.0
}

/// Refuses a column whose packing rows, with this sum of squares, are longer than the bound takes.
pub fn check_packing(degree: usize, column: usize, squares: u128) -> Result<(), Error> {
    if squares as f64 <= packing_limit(degree) { Ok(()) } else { Err(Error::Contrived(column)) }
}

/// Half of Δ.
fn budget(matrix: Matrix) -> f64 {
    Q as f64 / 2f64.powi(matrix.entry_bits as i32 + 1)
}

/// The bound on the random part's standard deviation, as a share of the budget.
pub fn deviation(matrix: Matrix) -> f64 {
    let n: f64 = matrix.degree as f64;
    let data: f64 = matrix.rows as f64 * 4f64.powi(matrix.entry_bits as i32 - 1);
    // What the digits drop, and what the mask's rounding does, all at their largest and of one sign.
    let rounding: f64 =
        n / 2.0 * 2f64.powi(DROPPED_BITS as i32 - 1) + Q as f64 / 2f64.powi(MASK_BITS as i32 + 1);
    let variance: f64 = SIGMA * SIGMA * (data + packing_limit(matrix.degree))
        + SECRET_VARIANCE * n * rounding.powi(2);
    variance.sqrt() / budget(matrix)
}

/// The deviations that fit between the two roundings and the point of refusal. One is that of the
/// column's sum, and the other that of Δ, times an entry.
fn deviations(matrix: Matrix) -> f64 {
    let of_sum: f64 = 2f64.powi(matrix.entry_bits as i32 - matrix.sum_bits() as i32);
    let of_scale: f64 = 2f64.powi(matrix.entry_bits as i32 - 1) / budget(matrix);
    (ACCEPTED_NOISE - of_sum - of_scale) / deviation(matrix)
}

/// Each column passes z deviations with a chance of at most 2·e^(−z²/2).
pub(super) fn log2_failure(matrix: Matrix) -> f64 {
    ((2.0 * matrix.columns as f64).log2() - deviations(matrix).powi(2) / 2.0 / LN_2).min(0.0)
}

pub(super) fn margin_bits(matrix: Matrix) -> f64 {
    (deviations(matrix) / DEVIATIONS).log2()
}

/// By how many bits the noise is too large to keep the promise.
pub(super) fn excess_bits(matrix: Matrix) -> f64 {
    let needed: f64 = (2.0 * LN_2 * ((2.0 * matrix.columns as f64).log2() - PROMISE)).sqrt();
    (needed / deviations(matrix)).log2()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_packing_of_the_largest_digits_is_refused() {
        let squares = |entry: u128| 3 * 4096 * entry * entry;
        assert!(check_packing(4096, 7, squares(1 << 18)).is_ok());
        assert!(matches!(check_packing(4096, 7, squares(2047 << 13)), Err(Error::Contrived(7))));
    }
}
