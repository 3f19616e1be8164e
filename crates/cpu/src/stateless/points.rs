//! Matrices whose rows are transformed, and where a transform has each value.

use ive_pir::internal::reversed;
use ive_pir::internal::stateless::tau;
use ive_store::internal::LANES;
use rayon::prelude::*;

use crate::words::Words;

/// Place p of a limb in bit-reversed NTT order has the value at ψ^x, for an odd x of its own.
pub(super) struct Points {
    /// That x, for each place.
    exponents: Vec<usize>,
    /// The place of each x, by ⌊x/2⌋.
    places: Vec<u16>,
    /// 5^j, for j below N/2.
    turns: Vec<usize>,
}

impl Points {
    pub(super) fn new(n: usize) -> Self {
        let places: Vec<u16> = (0..n).map(|k: usize| reversed(k, n.ilog2()) as u16).collect();
        let exponents: Vec<usize> = places.iter().map(|k: &u16| 2 * usize::from(*k) + 1).collect();
        Self { exponents, places, turns: (0..n / 2).map(|j: usize| tau(n, j)).collect() }
    }

    fn place(&self, exponent: usize) -> usize {
        self.places[exponent >> 1 & (self.places.len() - 1)].into()
    }

    /// For each place, where τ^j takes its value from.
    pub(super) fn turned(&self, j: usize) -> impl Iterator<Item = usize> {
        self.exponents.iter().map(move |x: &usize| self.place(x * self.turns[j]))
    }

    /// For each j, the place of the inverse of the point that τ^j takes this place's value from.
    pub(super) fn mirrored_orbit(&self, place: usize) -> impl Iterator<Item = usize> {
        let x: usize = 2 * self.places.len() - self.exponents[place];
        self.turns.iter().map(move |turn: &usize| self.place(x * turn))
    }
}

/// Makes a matrix with a row of `width` zeros for each column of `matrix`, whose own rows have
/// `columns` words. `fill` is given a column's number, that column, its row, and room for another.
pub(super) fn from_columns(
    matrix: &[u32],
    columns: usize,
    width: usize,
    fill: impl Fn(usize, &[u32], &mut [u32], &mut [u32]) + Sync,
) -> Words {
    let (mut result, height): (Words, usize) = (vec![0; columns * width], matrix.len() / columns);
    // Columns are read a cache line at a time. The padding keeps their copies in different sets of the cache.
    let room = || (vec![0; LANES * (height + LANES)], vec![0; width]);
    result.par_chunks_mut(LANES * width).enumerate().for_each_init(
        room,
        |(copies, spare), (block, rows)| {
            for (index, row) in matrix.chunks(columns).enumerate() {
                for (lane, word) in row[LANES * block..][..LANES].iter().enumerate() {
                    copies[lane * (height + LANES) + index] = *word;
                }
            }
            for (lane, (row, column)) in
                rows.chunks_mut(width).zip(copies.chunks(height + LANES)).enumerate()
            {
                fill(LANES * block + lane, &column[..height], row, spare);
            }
        },
    );
    result
}
