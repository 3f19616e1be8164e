//! The counters that step through an instruction.

use ive_hdl::prelude::*;
use ive_isa::Queue;

use crate::{InstructionWord, Number, Timing};

/// Holds the running instruction, and counts `inner_count` steps `outer_count` times.
#[derive(Clone, LogicBlock)]
pub(super) struct Loops {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// Start on `head`.
    pub(super) launch: Signal<In, Bit>,
    /// The next instruction.
    pub(super) head: Signal<In, InstructionWord>,
    /// The running instruction, or the last that ran; zero before the first.
    pub(super) word: Signal<Out, InstructionWord>,
    /// Steps in a round of the running instruction.
    pub(super) inner_count: Signal<In, Number>,
    /// Its rounds.
    pub(super) outer_count: Signal<In, Number>,
    /// A step is taken in this cycle.
    pub(super) active: Signal<Out, Bit>,
    /// The step's number in its round.
    pub(super) inner: Narrow<Out, 32>,
    /// The round's number.
    pub(super) outer: Narrow<Out, 32>,
    /// The step is its round's last.
    pub(super) ends_inner: Signal<Out, Bit>,
    /// The step is the instruction's last.
    pub(super) is_last: Signal<Out, Bit>,
    /// A launch now would follow this instruction with no gap.
    pub(super) free: Signal<Out, Bit>,
    /// `is_last`, once that step's results are written.
    pub(super) finished: Signal<Out, Bit>,
    instruction: ResetDelay<InstructionWord>,
    running: ResetDelay<Bit>,
    inner_step: Delay<Number>,
    outer_step: Delay<Number>,
    finishing: ResetDelay<Bit>,
}

impl Loops {
    pub(super) fn new(timing: &Timing, queue: Queue) -> Self {
        build!(Self {
            name: Name::new(format!("{}_loops", queue.name()), "Steps through an instruction."),
            inner: Narrow::with_bits(16),
            outer: Narrow::with_bits(16),
            inner_step: Delay::narrow(16, 1),
            outer_step: Delay::narrow(16, 1),
            finishing: ResetDelay::new(timing.done(queue));
            clock, reset, launch, head, word, inner_count, outer_count, active, ends_inner, is_last,
            free, finished, instruction, running
        })
    }
}

impl Logic for Loops {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, instruction, outer_step);
        clock!(self, clock, running, inner_step, finishing);
        self.instruction.reset.next = self.reset.val();
        self.running.reset.next = self.reset.val();
        self.finishing.reset.next = self.reset.val();
        self.word.next = self.instruction.q.val();
        self.active.next = self.running.q.val();
        self.inner.next = self.inner_step.q.val();
        self.outer.next = self.outer_step.q.val();
        self.ends_inner.next = self.inner_step.q.val().get_bits::<16>(0) + 1
            == self.inner_count.val().get_bits::<16>(0);
        self.is_last.next = self.running.q.val()
            && self.ends_inner.val()
            && self.outer_step.q.val().get_bits::<16>(0) + 1
                == self.outer_count.val().get_bits::<16>(0);
        self.free.next = !self.running.q.val() || self.is_last.val();
        self.finishing.d.next = self.is_last.val();
        self.finished.next = self.finishing.q.val();

        self.running.d.next = self.launch.val() || !self.free.val();
        if self.launch.val() {
            self.instruction.d.next = self.head.val();
        }
        self.inner_step.d.next = 0.into();
        if self.free.val() {
            self.outer_step.d.next = 0.into();
        } else if self.ends_inner.val() {
            self.outer_step.d.next = self.outer_step.q.val() + 1;
        } else {
            self.inner_step.d.next = self.inner_step.q.val() + 1;
        }
    }
}
