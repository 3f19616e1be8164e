//! A file, as the diagonals of KsPIR's matrices.

use rayon::prelude::*;

use super::PLAIN_MODULUS;
use super::shape::matrices;
use super::slots::Slots;
use crate::layout::part;
use crate::ring::reversed;
use crate::{Database, Error, Layout, Ntt, Poly, Ring, Scheme};

/// With M matrices, slot w·N/2 + c of the file is spread over column c of them all: its coefficient
/// M·k + j is coefficient M·k + w of that column in the matrix that packing moves to offset j.
pub(super) fn prepare(layout: &Layout, file: &[u8]) -> Result<Database, Error> {
    layout.require(Scheme::KsPir)?;
    Error::check_shape("bytes in the database", layout.file_bytes(), file.len())?;
    let (ring, count): (&Ring, usize) = (Ring::of(layout.config()), matrices(layout));
    let (slots, width): (Slots, usize) = (Slots::new(ring.degree()), ring.degree() / 2);

    let column = |plane: usize, offset: usize, c: usize| -> Vec<u32> {
        let coefficient = |index: usize| -> u32 {
            let bytes: &[u8] = part(file, layout.plane_range(index % count * width + c, plane));
            let byte = |at: usize| -> u32 { bytes.get(at).copied().unwrap_or(0).into() };
            let first: usize = 2 * (index - index % count + offset);
            byte(first) | byte(first + 1) << 8
        };
        slots.of((0..ring.degree()).map(coefficient).collect())
    };
    // Each diagonal is rotated back by its giant step, which the server applies after the sum.
    let diagonal = |columns: &[Vec<u32>], t: usize| -> Poly<Ntt> {
        let (baby, giant): (usize, usize) = (t % layout.rows(), t - t % layout.rows());
        let plaintext: Vec<u32> = slots.plaintext(|row: usize, k: usize| {
            columns[(k + baby) % width][row * width + (k + width - giant) % width]
        });
        let centre =
            |x: u32| i64::from(x) - i64::from(PLAIN_MODULUS) * i64::from(2 * x > PLAIN_MODULUS);
        Poly::from_signed(ring, &plaintext.into_iter().map(centre).collect::<Vec<i64>>()).into_ntt()
    };

    let mut polys: Vec<Poly<Ntt>> = Vec::new();
    for offset in (0..count).map(|matrix: usize| reversed(matrix, count.ilog2())) {
        let planes: Vec<Vec<Vec<u32>>> = (0..layout.planes())
            .map(|plane| (0..width).into_par_iter().map(|c| column(plane, offset, c)).collect())
            .collect();
        polys.par_extend(
            (0..width * planes.len())
                .into_par_iter()
                .map(|index: usize| diagonal(&planes[index % planes.len()], index / planes.len())),
        );
    }
    Ok(Database::from_polys(layout, 0, polys))
}
