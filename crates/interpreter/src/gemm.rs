//! The `gemm` instruction.

use ive_isa::{Geometry, Op};

use crate::modulus::Modulus;

/// The lanes of the widest segment.
const LANES: usize = 16;
/// Products of 28-bit words that a 64-bit sum takes on top of a residue.
const LAZY_STEPS: usize = 128;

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
    for side in 0..2 {
        let mut sums: Vec<[u64; LANES]> = vec![[0; LANES]; width];
        let steps = buffer[db as usize..].chunks(width).take(count << slices_log);
        for (step, words) in steps.enumerate() {
            let first: usize = usize::from(lane) + ((step / count) << slice_lanes_log);
            let vector: &[u32] = &file[(2 * (usize::from(row) + step % count) + side) * lanes..];
            let mut queries: [u32; LANES] = [0; LANES];
            let window: &[u32] = &vector[first..(first + 1).next_multiple_of(used)];
            queries[..window.len()].copy_from_slice(window);
            for (sums, word) in sums.iter_mut().zip(words) {
                for (sum, query) in sums.iter_mut().zip(queries) {
                    *sum = sum.wrapping_add(u64::from(*word).wrapping_mul(query.into()));
                }
            }
            if step % LAZY_STEPS == LAZY_STEPS - 1 && step + 1 < count << slices_log {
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
