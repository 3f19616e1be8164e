//! Finding the nests of multiplexers that read better as a `case` or an `if`.

use std::collections::BTreeMap;

use super::expr::{Binary, Graph, Id, Node};

/// Fewer outcomes than this read well enough as `?:`.
const LEAST_OUTCOMES: usize = 4;

/// A `case` lists every value of its selector, so that may have only so many bits.
const MOST_SELECTOR_BITS: usize = 6;

pub(super) enum Choice {
    /// Bits of `whole` pick a value. The last arm is the one with the most patterns.
    Table { whole: Id, offset: usize, bits: usize, arms: Vec<(Vec<usize>, Id)> },
    /// `subject` is compared with constants.
    Match { subject: Id, arms: Vec<(Id, Id)>, otherwise: Id },
    /// The first test that holds picks a value.
    Ladder { arms: Vec<(Id, Id)>, otherwise: Id },
}

impl Choice {
    pub(super) fn of(graph: &Graph, id: Id) -> Option<Self> {
        table(graph, id).or_else(|| chain(graph, id))
    }
}

/// What a multiplexer's test is a bit of, which bit, and its two outcomes.
fn bit_test(graph: &Graph, id: Id) -> Option<(Id, usize, [Id; 2])> {
    let Node::Mux(test, then, otherwise) = *graph.node(id) else { return None };
    let Node::Slice(whole, bit) = *graph.node(test) else { return None };
    Some((whole, bit, [otherwise, then]))
}

fn table(graph: &Graph, root: Id) -> Option<Choice> {
    let (whole, ..) = bit_test(graph, root)?;
    let step = |id: Id| bit_test(graph, id).filter(|(other, ..)| *other == whole);
    let (mut pending, mut tested): (Vec<Id>, Vec<usize>) = (vec![root], Vec::new());
    while let Some(id) = pending.pop() {
        if let Some((_, bit, outcomes)) = step(id) {
            tested.push(bit);
            pending.extend(outcomes);
        }
    }
    let offset: usize = *tested.iter().min()?;
    let bits: usize = tested.iter().max()? + 1 - offset;
    if bits > MOST_SELECTOR_BITS || tested.len() + 1 < LEAST_OUTCOMES {
        return None;
    }
    let mut arms: Vec<(Vec<usize>, Id)> = Vec::new();
    for pattern in 0..1 << bits {
        let mut outcome: Id = root;
        while let Some((_, bit, outcomes)) = step(outcome) {
            outcome = outcomes[pattern >> (bit - offset) & 1];
        }
        match arms.iter_mut().find(|(_, other)| *other == outcome) {
            Some((patterns, _)) => patterns.push(pattern),
            None => arms.push((vec![pattern], outcome)),
        }
    }
    let commonest: usize = (0..arms.len()).max_by_key(|arm: &usize| arms[*arm].0.len())?;
    arms[commonest..].rotate_left(1);
    Some(Choice::Table { whole, offset, bits, arms })
}

fn chain(graph: &Graph, root: Id) -> Option<Choice> {
    let (mut arms, mut otherwise): (Vec<(Id, Id)>, Id) = (Vec::new(), root);
    while let Node::Mux(test, then, next) = *graph.node(otherwise)
        && table(graph, otherwise).is_none()
    {
        arms.push((test, then));
        otherwise = next;
    }
    if arms.len() + 1 < LEAST_OUTCOMES {
        return None;
    }
    Some(matching(graph, &arms, otherwise).unwrap_or(Choice::Ladder { arms, otherwise }))
}

/// The `case` that a ladder is, if each test compares the same subject with another constant.
fn matching(graph: &Graph, ladder: &[(Id, Id)], otherwise: Id) -> Option<Choice> {
    let Node::Binary(Binary::Eq, subject, _) = *graph.node(ladder[0].0) else { return None };
    let mut arms: BTreeMap<u128, (Id, Id)> = BTreeMap::new();
    for &(test, outcome) in ladder {
        let Node::Binary(Binary::Eq, other, pattern) = *graph.node(test) else { return None };
        if other != subject || arms.insert(graph.value(pattern)?, (pattern, outcome)).is_some() {
            return None;
        }
    }
    Some(Choice::Match { subject, arms: arms.into_values().collect(), otherwise })
}
