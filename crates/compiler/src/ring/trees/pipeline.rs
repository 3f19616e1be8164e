//! Overlapping the stages of neighbouring nodes.
//!
//! Queues run in order, so the program itself must put one node's decomposition before the
//! products of the node before it. Otherwise the sysNTTUs would wait for the iCRTU.

use std::collections::VecDeque;

use ive_isa::Op;

use super::nodes::Node;
use super::task::Task;
use crate::ring::map::Frame;

/// How far down the order a node may be taken from, when those before it wait for their inputs.
const WINDOW: usize = 6;
/// The same where modulus switches lie among the nodes.
const SWITCHING_WINDOW: usize = 10;

/// A node, with the frames that it touches.
struct Pending {
    node: Node,
    reads: Vec<Frame>,
    writes: Vec<Frame>,
}

impl Pending {
    fn new(node: Node) -> Self {
        // The digits' own frames are written and read within the last stage, which never overlaps.
        let is_digits = |task: &&Task| matches!(task.op, Op::DigitNtt { .. });
        let tasks = || node.prepare.iter().chain(&node.decompose).chain(&node.finish);
        let mut writes: Vec<Frame> =
            tasks().filter(|t| !is_digits(t)).filter_map(Task::writes).collect();
        writes.dedup();
        Self { reads: tasks().flat_map(Task::reads).collect(), writes, node }
    }

    fn conflicts_with(&self, other: &Self) -> bool {
        let clobbers = |a: &Self, b: &Self| {
            a.writes.iter().any(|s| b.reads.contains(s) || b.writes.contains(s))
        };
        clobbers(self, other) || clobbers(other, self)
    }
}

/// The nodes' tasks in one order, with two or three nodes in different stages at once.
pub(super) fn interleave(nodes: Vec<Node>, overlaps_three: bool) -> Vec<Task> {
    let mut tasks: Vec<Task> = Vec::new();
    let reach: usize = if nodes.iter().any(Node::is_switch) { SWITCHING_WINDOW } else { WINDOW };
    let mut was_switch: bool = false;
    let (mut source, mut window) = (nodes.into_iter().map(Pending::new), VecDeque::new());
    let (mut prepared, mut decomposed): (Option<Pending>, Option<Pending>) = (None, None);
    let mut bank: u16 = 0;
    loop {
        window.extend(source.by_ref().take(reach - window.len()));
        if window.is_empty() && prepared.is_none() && decomposed.is_none() {
            return tasks;
        }
        let is_ready = |position: &usize| -> bool {
            let earlier = prepared.iter().chain(&decomposed).chain(window.range(..*position));
            !earlier.into_iter().any(|other: &Pending| other.conflicts_with(&window[*position]))
        };
        // Modulus switches take turns with other nodes, so that their results are stored evenly.
        let other_kind = (0..window.len()).filter(|at| window[*at].node.is_switch() != was_switch);
        let started: Option<Pending> =
            other_kind.chain(0..window.len()).find(is_ready).and_then(|at| window.remove(at));
        was_switch = started.as_ref().is_some_and(|pending: &Pending| pending.node.is_switch());
        tasks.extend(started.iter().flat_map(|pending: &Pending| &pending.node.prepare));

        let mut due: Option<Pending> =
            if overlaps_three { std::mem::replace(&mut prepared, started) } else { started };
        let older: Option<Pending> = decomposed.take();
        let mut finishing: &[Task] = older.as_ref().map_or(&[], |pending| &pending.node.finish);
        if let Some(Pending { node, .. }) = &mut due {
            if node.uses_both_banks
                || older.as_ref().is_some_and(|older| older.node.uses_both_banks)
            {
                tasks.extend(std::mem::take(&mut finishing));
            }
            bank ^= u16::from(!node.decompose.is_empty() && !node.is_switch());
            node.decompose
                .iter_mut()
                .chain(&mut node.finish)
                .for_each(|task| swap_bank(task, bank));
            tasks.extend(&node.decompose);
        }
        tasks.extend(finishing);
        decomposed = due;
    }
}

fn swap_bank(task: &mut Task, swap: u16) {
    if let Op::Decompose { bank, .. } | Op::DigitNtt { bank, .. } | Op::DigitMac { bank, .. } =
        &mut task.op
    {
        *bank ^= swap;
    }
}
