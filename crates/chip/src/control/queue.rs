//! One engine's queue.

use ive_hdl::Fifo;
use ive_hdl::prelude::*;
use ive_isa::Queue;

use super::fields::QueueSet;
use crate::{InstructionWord, Number, Timing};

/// For each queue, in 32 bits, how many instructions it must have done before one may start.
pub(super) type Needs = Bits<{ 32 * Queue::COUNT }>;

#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(super) struct Entry {
    pub(super) word: InstructionWord,
    pub(super) pc: Number,
    /// Every queue that the instruction is in.
    pub(super) queues: QueueSet,
    pub(super) needs: Needs,
}

/// Holds instructions until their waits are over, and counts them in, out and done.
#[derive(Clone, LogicBlock)]
pub(super) struct InstructionQueue {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// It can take an instruction.
    pub(super) has_room: Signal<Out, Bit>,
    /// Take `entry`.
    pub(super) push: Signal<In, Bit>,
    /// An instruction, with its place, its queues and its waits.
    pub(super) entry: Signal<In, Entry>,
    /// `done` of every queue.
    pub(super) all_done: Bus<In, Number>,
    /// The head's waits are over. It is low for a cycle after each launch.
    pub(super) cleared: Signal<Out, Bit>,
    /// The instruction at the head.
    pub(super) word: Signal<Out, InstructionWord>,
    /// The head's place in the program.
    pub(super) pc: Signal<Out, Number>,
    /// A bit for each queue that the head is in.
    pub(super) queues: Signal<Out, QueueSet>,
    /// There is no head.
    pub(super) is_empty: Signal<Out, Bit>,
    /// The head launches, and leaves the queue.
    pub(super) launch: Signal<In, Bit>,
    /// The oldest launched instruction is done.
    pub(super) finished: Signal<In, Bit>,
    /// Everything launched is done.
    pub(super) idle: Signal<Out, Bit>,
    /// How many instructions have come in.
    pub(super) given: Signal<Out, Number>,
    /// How many are done.
    pub(super) done: Signal<Out, Number>,
    entries: Fifo<Entry>,
    needs: Signal<Local, Needs>,
    is_cleared: ResetDelay<Bit>,
    may_start: Signal<Local, Bit>,
    given_count: ResetDelay<Number>,
    launched_count: ResetDelay<Number>,
    done_count: ResetDelay<Number>,
}

impl InstructionQueue {
    /// With `has_front` the head has a register of its own, which leaves its launch more time for wires.
    pub(super) fn new(has_front: bool) -> Self {
        let entries = if has_front { Fifo::with_registered_head } else { Fifo::new };
        build!(Self {
            name: Name::new("instruction_queue", "Holds instructions until their waits are over."),
            all_done: Bus::new(Queue::COUNT),
            entries: entries(Timing::QUEUE_DEPTH),
            // No engine has anywhere near 256 instructions in flight.
            launched_count: ResetDelay::narrow(8, 1);
            clock, reset, has_room, push, entry, cleared, word, pc, queues, is_empty, launch,
            finished, idle, given, done, needs, is_cleared, may_start, given_count, done_count
        })
    }
}

impl Logic for InstructionQueue {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, entries, is_cleared, given_count, launched_count, done_count);
        self.entries.reset.next = self.reset.val();
        self.is_cleared.reset.next = self.reset.val();
        self.given_count.reset.next = self.reset.val();
        self.launched_count.reset.next = self.reset.val();
        self.done_count.reset.next = self.reset.val();

        self.has_room.next = self.entries.has_room.val();
        self.entries.push.next = self.push.val();
        self.entries.tail.next = self.entry.val();
        self.entries.pop.next = self.launch.val();

        self.needs.next = self.entries.head.val().needs;
        self.may_start.next = self.entries.has_value.val();
        for q in 0..Queue::COUNT {
            self.may_start.next = self.may_start.val()
                && self.all_done[q].val() >= self.needs.val().get_bits::<32>(32 * q);
        }
        self.is_cleared.d.next = self.may_start.val() && !self.launch.val();
        self.cleared.next = self.is_cleared.q.val();
        self.word.next = self.entries.head.val().word;
        self.pc.next = self.entries.head.val().pc;
        self.queues.next = self.entries.head.val().queues;
        self.is_empty.next = !self.entries.has_value.val();

        self.given_count.d.next = self.given_count.q.val() + self.push.val();
        self.launched_count.d.next = self.launched_count.q.val() + self.launch.val();
        self.done_count.d.next = self.done_count.q.val() + self.finished.val();
        self.given.next = self.given_count.q.val();
        self.done.next = self.done_count.q.val();
        self.idle.next = self.launched_count.q.val().get_bits::<8>(0)
            == self.done_count.q.val().get_bits::<8>(0);
    }
}
