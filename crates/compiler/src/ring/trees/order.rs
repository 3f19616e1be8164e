//! The order in which a tree's nodes are taken.

use crate::Schedule;

/// Registers for the operands that are on their way from memory.
const PREFETCH_REGISTERS: usize = 2;
/// What a third node in flight takes. It keeps the sysNTTUs busy while a difference is formed.
const THIRD_NODE_REGISTERS: usize = 3;
/// From this depth a further level saves so little traffic that the third node is worth more.
const AMPLE_DEPTH: usize = 4;

/// A tree is cut into bands of `depth` levels, from the leaves up. Each band is finished before the
/// next, one subtree after another. Breadth-first search is a depth of 1, and depth-first search a
/// depth without limit.
pub(super) struct Walk {
    depth: usize,
    is_depth_first: bool,
    /// Three nodes' stages overlap, not two.
    pub(super) overlaps_three: bool,
}

impl Walk {
    /// Hierarchical search takes the deepest subtree whose keys and ciphertexts fit in `registers`.
    /// The level at each height needs `keys` of them.
    pub(super) fn new(schedule: Schedule, registers: usize, keys: impl Fn(usize) -> usize) -> Self {
        let is_depth_first: bool = matches!(schedule, Schedule::Dfs | Schedule::HsDfs);
        let needs = |depth: usize| -> usize {
            let waiting: usize = if is_depth_first { depth + 1 } else { 1 << depth };
            (0..depth).map(&keys).sum::<usize>() + waiting + PREFETCH_REGISTERS
        };
        let deepest =
            |spare: usize| (2..).take_while(|depth| needs(*depth) + spare <= registers).last();
        let depth: usize = match schedule {
            Schedule::Bfs => 1,
            Schedule::Dfs => {
                return Self { depth: usize::MAX, is_depth_first, overlaps_three: false };
            }
            _ => (deepest(THIRD_NODE_REGISTERS).filter(|depth: &usize| *depth >= AMPLE_DEPTH))
                .or(deepest(0))
                .unwrap_or(1),
        };
        let overlaps_three: bool = needs(depth) + THIRD_NODE_REGISTERS <= registers;
        Self { depth, is_depth_first, overlaps_three }
    }

    /// The first height above the band that holds `height`.
    pub(super) fn band_end(&self, height: usize) -> usize {
        (height / self.depth + 1) * self.depth
    }

    /// The nodes above `leaves` leaves, as (height, position), each after the two below it.
    pub(super) fn leaves_first(&self, heights: usize, leaves: usize) -> Vec<(usize, usize)> {
        let mut order: Vec<(usize, usize)> = Vec::new();
        for bottom in (0..heights).step_by(self.depth) {
            let top: usize = heights.min(bottom.saturating_add(self.depth)) - 1;
            for root in 0..leaves.div_ceil(2 << top) {
                let start: usize = order.len();
                post_order(bottom, top, root, leaves, &mut order);
                if !self.is_depth_first {
                    order[start..].sort_unstable();
                }
            }
        }
        order
    }
}

fn post_order(
    bottom: usize,
    height: usize,
    position: usize,
    leaves: usize,
    order: &mut Vec<(usize, usize)>,
) {
    if position << (height + 1) < leaves {
        if height > bottom {
            (0..2).for_each(|side| {
                post_order(bottom, height - 1, 2 * position + side, leaves, order)
            });
        }
        order.push((height, position));
    }
}
