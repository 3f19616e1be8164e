//! The `gemm` instruction.

use ive_isa::{Geometry, Op};

use crate::modulus::Modulus;

/// The lanes of the widest segment.
const LANES: usize = 16;
/// Products of 28-bit words that a 64-bit sum takes on top of a residue.
const LAZY_TERMS: usize = 128;

pub(crate) fn gemm(
    geometry: &Geometry,
    file: &mut [u32],
    buffer: &[u32],
    moduli: &[Modulus],
    op: Op,
) {
    let Op::Gemm {
        row,
        count,
        lane,
        slices_log,
        slice_lanes_log,
        db,
        width_log,
        result,
        segment,
        prime,
    } = op
    else {
        unreachable!("{op} is not a gemm");
    };
    let (lanes, used): (usize, usize) = (geometry.lanes, geometry.segment_lanes());
    let (count, width): (usize, usize) = (count.into(), 1 << width_log);
    let modulus: Modulus = moduli[usize::from(prime)];
    let (terms, rows): (usize, usize) = (geometry.terms, count << slices_log);
    let tile: &[u32] = &buffer[db as usize..][..geometry.tile_words(rows, width)];
    // Winograd's array also adds the product of each pair of database words.
    let mut starts: Vec<u64> = vec![0; width];
    if terms == 2 {
        let own = |r: usize| -> u64 {
            let pairs = tile.chunks(2).skip(r).step_by(width);
            let sum: u128 = pairs.map(|x: &[u32]| u128::from(x[0]) * u128::from(x[1])).sum();
            (sum % u128::from(modulus.q)) as u64
        };
        starts = (0..width).map(own).collect();
    }
    for side in 0..2 {
        let mut sums: Vec<[u64; LANES]> = starts.iter().map(|start| [*start; LANES]).collect();
        for (step, words) in tile.chunks(terms * width).take(rows).enumerate() {
            let first: usize = usize::from(lane) + ((step / count) << slice_lanes_log);
            let vector: &[u32] = &file[(2 * (usize::from(row) + step % count) + side) * lanes..];
            for (term, part) in vector.chunks(geometry.term_lanes()).take(terms).enumerate() {
                let mut queries: [u32; LANES] = [0; LANES];
                let window: &[u32] = &part[first..(first + 1).next_multiple_of(used)];
                queries[..window.len()].copy_from_slice(window);
                for (sums, words) in sums.iter_mut().zip(words.chunks(terms)) {
                    let word: u64 = words[term].into();
                    for (sum, query) in sums.iter_mut().zip(queries) {
                        *sum = sum.wrapping_add(word.wrapping_mul(query.into()));
                    }
                }
            }
            if (terms * (step + 1)).is_multiple_of(LAZY_TERMS) && step + 1 < rows {
                sums.as_flattened_mut().iter_mut().for_each(|sum: &mut u64| *sum %= modulus.q);
            }
        }
        for (r, sums) in sums.iter().enumerate() {
            let start: usize =
                (2 * (usize::from(result) + r) + side) * lanes + usize::from(segment) * used;
            for (word, sum) in file[start..][..used].iter_mut().zip(sums) {
                *word = modulus.over_r(*sum);
            }
        }
    }
}
