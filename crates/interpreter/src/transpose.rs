//! The NoC's two instructions.

use ive_isa::{Geometry, Op};

use crate::core::Core;

/// Runs a `scatter` or a `gather` on every core at once.
///
/// A scatter gives core c′, in lane s·cores + c of a block's row s′, what core c had in lane
/// c′·B + s′ of its row s. A gather moves the same words the other way.
pub(crate) fn transpose(geometry: &Geometry, cores: &mut [Core], op: Op) {
    let (Op::Scatter { row, count, pitch, side } | Op::Gather { row, count, pitch, side }) = op
    else {
        unreachable!("{op} does not use the NoC");
    };
    let (lanes, block): (usize, usize) = (geometry.lanes, geometry.block_rows());
    let scatters: bool = matches!(op, Op::Scatter { .. });
    // Each row of the E×E matrix, as a core and a row of its block, in the two orders.
    let by_core: Vec<(usize, usize)> = (0..lanes).map(|i| (i / block, i % block)).collect();
    let by_row: Vec<(usize, usize)> =
        (0..lanes).map(|i| (i % cores.len(), i / cores.len())).collect();
    let (from, to) = if scatters { (&by_row, &by_core) } else { (&by_core, &by_row) };
    let mut matrix: Vec<u32> = vec![0; lanes * lanes];
    for first in usize::from(row)..usize::from(row) + usize::from(count) {
        let start = |s: usize| (2 * (first + s * usize::from(pitch)) + usize::from(side)) * lanes;
        for (line, (core, s)) in matrix.chunks_mut(lanes).zip(from) {
            line.copy_from_slice(&cores[*core].file[start(*s)..][..lanes]);
        }
        for (column, (core, s)) in to.iter().enumerate() {
            let words = cores[*core].file[start(*s)..].iter_mut();
            words.zip(matrix.chunks(lanes)).for_each(|(word, line)| *word = line[column]);
        }
    }
}
