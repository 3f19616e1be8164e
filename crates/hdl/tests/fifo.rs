//! Both forms of `Fifo`, against a list.

use std::collections::VecDeque;

use ive_hdl::prelude::*;
use ive_hdl::{Fifo, tick};

const DEPTH: usize = 4;

/// Each base-4 digit of `moves` says whether a cycle pushes and whether it pops.
fn check(mut fifo: Fifo<Bits<8>>) {
    for moves in 0..1 << 10 {
        (fifo.reset.next, fifo.push.next, fifo.pop.next) = (true, false, false);
        tick(&mut fifo, |fifo| &mut fifo.clock);
        let mut list = VecDeque::new();
        for cycle in 0..15u64 {
            let digit = moves >> (2 * (cycle % 5));
            let (push, pop) =
                (digit & 1 != 0 && list.len() < DEPTH, digit & 2 != 0 && !list.is_empty());
            (fifo.reset.next, fifo.push.next, fifo.pop.next) = (false, push, pop);
            fifo.tail.next = cycle.into();
            tick(&mut fifo, |fifo| &mut fifo.clock);
            list.drain(..usize::from(pop));
            list.extend(push.then_some(cycle));
            let head = fifo.has_value.val().then(|| fifo.head.val().index() as u64);
            assert_eq!(head, list.front().copied(), "moves {moves}, cycle {cycle}");
            assert_eq!(fifo.has_room.val(), list.len() < DEPTH, "moves {moves}, cycle {cycle}");
        }
    }
}

#[test]
fn values_leave_in_order_and_a_cycle_after_they_come() {
    check(Fifo::new(DEPTH));
}

#[test]
fn a_registered_head_changes_no_cycle() {
    check(Fifo::with_registered_head(DEPTH));
}
