//! The tournament over a plane's columns, cut into subtrees.
//!
//! Round h joins neighbouring subtrees of 2^h columns. The last subtree of a round may be short, and
//! goes through if it has no neighbour.

use std::ops::Range;

use crate::{Ciphertext, Piece, Response};

/// The fewest subtrees that make up `columns`, in a tournament of `total`.
pub fn subtrees(total: usize, columns: Range<usize>) -> Vec<Range<usize>> {
    let subtree = |start: usize| -> Option<Range<usize>> {
        let tallest: u32 = start.trailing_zeros().min(total.next_power_of_two().ilog2());
        let mut ends = (0..=tallest).rev().map(|height: u32| total.min(start + (1 << height)));
        ends.find(|end: &usize| start < *end && *end <= columns.end).map(|end| start..end)
    };
    std::iter::successors(subtree(columns.start), |last| subtree(last.end)).collect()
}

/// Two entries meet, and the winner takes the even one's place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Match {
    /// The round, from 0.
    pub height: usize,
    /// The entry with the lower columns.
    pub even: usize,
    /// The other.
    pub odd: usize,
}

/// The matches, in order, that take the winners of `entries` to that of the subtree `columns`. It is
/// left in the first entry that lies in `columns`. Entries are neighbouring subtrees, from the left.
pub fn matches(entries: &[Range<usize>], columns: Range<usize>) -> Vec<Match> {
    let entry = |column: usize| entries.partition_point(|own: &Range<usize>| own.end <= column);
    if entries[entry(columns.start)] == columns {
        return Vec::new();
    }
    let height: usize = (columns.len() - 1).ilog2() as usize;
    let middle: usize = columns.start + (1 << height);
    let last = Match { height, even: entry(columns.start), odd: entry(middle) };
    [matches(entries, columns.start..middle), matches(entries, middle..columns.end), vec![last]]
        .concat()
}

/// Plays the rest of each plane's tournament. `play` takes a round, an even entry and an odd one.
pub(crate) fn finish(
    total: usize,
    pieces: Vec<Piece<Response>>,
    play: impl Fn(usize, &Ciphertext, &Ciphertext) -> Ciphertext,
) -> Response {
    let (entries, mut winners): (Vec<Range<usize>>, Vec<Vec<Ciphertext>>) =
        pieces.into_iter().map(|piece| (piece.columns, piece.response.planes)).unzip();
    for Match { height, even, odd } in matches(&entries, 0..total) {
        let pairs = winners[even].iter().zip(&winners[odd]);
        winners[even] = pairs.map(|(even, odd)| play(height, even, odd)).collect();
    }
    Response { planes: winners.swap_remove(0) }
}

/// Deals out RowSel's sums, which are indexed by plane and column, to the subtrees of their columns.
pub(crate) fn deal(
    subtrees: &[Range<usize>],
    mut sums: Vec<Vec<Ciphertext>>,
) -> impl Iterator<Item = Vec<Vec<Ciphertext>>> {
    let take = move |own: &Range<usize>| -> Vec<Vec<Ciphertext>> {
        sums.iter_mut().map(|plane| plane.drain(..own.len()).collect()).collect()
    };
    subtrees.iter().map(take)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_range_is_cut_into_aligned_subtrees() {
        assert_eq!(subtrees(13, 3..11), [3..4, 4..8, 8..10, 10..11]);
        assert_eq!(subtrees(13, 6..13), [6..8, 8..13]);
        assert!(subtrees(13, 0..13).into_iter().eq(Some(0..13)));
        assert!(subtrees(13, 5..5).is_empty() && subtrees(13, 13..13).is_empty());
    }

    #[test]
    fn a_short_subtree_waits_for_its_round() {
        let played = matches(&[0..1, 1..2, 2..4, 4..5], 0..5);
        let played: Vec<_> = played.iter().map(|m| (m.height, m.even, m.odd)).collect();
        assert_eq!(played, [(0, 0, 1), (1, 0, 2), (2, 0, 3)]);
    }
}
