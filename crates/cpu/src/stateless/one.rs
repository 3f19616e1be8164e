//! A panel times one query. Memory is the limit, so each group is used as it is unpacked.

use ive_pir::stateless::{PRIMES, Request};
use ive_store::internal::{Block, GROUP_ROWS, Group, LANES, unpack};
use pulp::bytemuck::{Zeroable, cast_slice, cast_slice_mut};

use crate::field::{Field, Prime};
use crate::vectors::Simd;

/// The rows whose sums fit 64 bits.
const RUN: usize = 256;

/// How many groups early one is asked for. The processor's own guess stops at the end of a page.
const AHEAD: usize = 6;

/// A query's two words for each row of each group.
pub(super) struct One(Vec<[[u32; 2]; GROUP_ROWS]>);

impl One {
    pub(super) fn new(Request { limbs: [low, high] }: &Request, groups: usize) -> Self {
        let mut words = vec![[[0; 2]; GROUP_ROWS]; groups];
        for (pair, (low, high)) in words.as_flattened_mut().iter_mut().zip(low.iter().zip(high)) {
            *pair = [*low, *high];
        }
        Self(words)
    }

    /// The sums under each prime.
    #[inline(always)]
    pub(super) fn times<S: Simd>(&self, simd: S, panel: &[Group]) -> Vec<Block> {
        let fields: [Field<S>; 2] =
            [Prime::new(PRIMES.start).on(simd), Prime::new(PRIMES.start + 1).on(simd)];
        let (mut result, run): (Vec<Block>, usize) = (vec![[0; LANES]; 2], RUN / GROUP_ROWS);
        let mut later = panel.iter().skip(AHEAD);
        for (groups, words) in panel.chunks(run).zip(self.0.chunks(run)) {
            // One for each vector of a row is used.
            let mut sums: [[S::Wide; 2]; LANES] = Zeroable::zeroed();
            let mut rows: [Block; GROUP_ROWS] = Zeroable::zeroed();
            for (group, words) in groups.iter().zip(words) {
                if let Some(later) = later.next() {
                    simd.prefetch(later);
                }
                unpack(group, &mut rows);
                for (row, words) in rows.iter().zip(words) {
                    for (sums, entries) in sums.iter_mut().zip(cast_slice(row)) {
                        *sums = [
                            simd.mul_add_word(sums[0], *entries, words[0]),
                            simd.mul_add_word(sums[1], *entries, words[1]),
                        ];
                    }
                }
            }
            for (limb, field) in fields.into_iter().enumerate() {
                for (own, sums) in cast_slice_mut(&mut result[limb]).iter_mut().zip(&sums) {
                    *own = field.fold(simd.add(*own, field.reduce_wide(sums[limb])), field.q);
                }
            }
        }
        result
    }
}
