//! What each instruction waited for: its fetch, room in a queue, its operands or its unit.

use std::collections::VecDeque;

use ive_isa::Queue;

use super::Trace;
use crate::Resource;

/// Cycles from a word's fetch to its queue, and from any wait's end to a launch.
const HANDSHAKE: u64 = 2;

/// A queue finishes at most an instruction a cycle, so a wait that ended before this many later ones
/// held up nothing.
const REMEMBERED: usize = 16;

#[derive(Default)]
struct Lane {
    /// When each waiting instruction arrived.
    waiting: VecDeque<Trace>,
    launched: Trace,
    /// When its unit can take another.
    free: Trace,
    /// The last step of each instruction that a unit has not finished.
    running: VecDeque<Trace>,
    /// The last few that are done, and the count of all that are.
    recent: VecDeque<Trace>,
    done: usize,
}

/// The sequencer's side of the chain.
#[derive(Default)]
pub(crate) struct Order {
    /// The last instruction to be taken from the fetch, or put in its queues.
    front: Trace,
    lanes: [Lane; Queue::COUNT],
    pub(crate) last_done: Trace,
    /// The first instruction of each part of the program, and the last of that part to be done.
    pub(crate) parts: Vec<(usize, Trace)>,
}

/// What an instruction needed before it could start.
pub(crate) struct Launch<'a> {
    pub(crate) queues: &'a [Queue],
    /// How many instructions of each queue had to be done.
    pub(crate) needs: [usize; Queue::COUNT],
    /// For a transfer, when the one before had asked for all its bursts.
    pub(crate) asked: Option<&'a Trace>,
    /// What any further cycles were for.
    pub(crate) otherwise: Resource,
}

impl Order {
    /// A word is taken from the fetch, whose last beat arrived at `fetched`.
    pub(crate) fn take(&mut self, now: u64, fetched: &Trace) -> &Trace {
        if now > self.front.at {
            self.front = self.front.later(fetched).then(Resource::Dependence, now);
        }
        &self.front
    }

    pub(crate) fn dispatch(&mut self, now: u64, queues: &[Queue]) {
        let mut cause: &Trace = &self.front;
        if now > self.front.at + HANDSHAKE {
            // One of its queues was full.
            for queue in queues {
                cause = cause.later(&self.lanes[*queue as usize].launched);
            }
        }
        self.front = cause.then(Resource::Dependence, now);
        queues.iter().for_each(|queue| self.lanes[*queue as usize].waiting.push_back(self.front));
    }

    /// The trace of an instruction that is first in its queues, and starts now.
    pub(crate) fn start(&self, now: u64, launch: &Launch) -> Trace {
        let own = launch.queues.iter().map(|queue: &Queue| &self.lanes[*queue as usize]);
        let awaited = self.lanes.iter().zip(launch.needs).filter_map(|(lane, need)| {
            lane.recent.get((need + lane.recent.len()).checked_sub(lane.done + 1)?)
        });
        let in_turn = own.clone().flat_map(|lane: &Lane| [&lane.waiting[0], &lane.launched]);
        let cleared: &Trace = in_turn.chain(awaited).reduce(Trace::later).expect("it has a queue");
        let cleared: Trace = cleared.then(Resource::Dependence, now.min(cleared.at + HANDSHAKE));
        let free = own.map(|lane: &Lane| &lane.free).chain(launch.asked);
        free.fold(&cleared, Trace::later).then(launch.otherwise, now)
    }

    /// The instruction leaves `queue`. If a unit runs it, that takes until some cycle.
    pub(crate) fn launch(&mut self, queue: Queue, start: Trace, work: Option<(Resource, u64)>) {
        let lane: &mut Lane = &mut self.lanes[queue as usize];
        lane.waiting.pop_front();
        lane.launched = start;
        if let Some((unit, last_step)) = work {
            lane.free = start.then(unit, last_step);
            lane.running.push_back(lane.free);
        }
    }

    /// The oldest instruction of `queue` is done: a `transfer`, or else one that has left its
    /// unit's pipeline.
    pub(crate) fn finish(&mut self, now: u64, queue: Queue, pc: usize, transfer: Option<Trace>) {
        let lane: &mut Lane = &mut self.lanes[queue as usize];
        let last: Trace = transfer.or_else(|| lane.running.pop_front()).expect("it was launched");
        self.last_done = last.then(Resource::Dependence, now);
        if lane.recent.len() == REMEMBERED {
            lane.recent.pop_front();
        }
        lane.recent.push_back(self.last_done);
        lane.done += 1;
        let part: usize = self.parts.partition_point(|(start, _)| *start <= pc);
        if let Some((_, end)) = self.parts[..part].last_mut() {
            *end = self.last_done;
        }
    }
}
