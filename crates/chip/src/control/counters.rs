//! What the host can read of one core.

use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::Queue;
use ive_isa::registers::COUNTERS;

use crate::Number;

/// Counts events during a run, and gives the word of the core's registers that `index` names.
/// All of them keep their last values after the run.
#[derive(Clone, LogicBlock)]
pub(crate) struct Counters {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A run starts: count from zero.
    pub(crate) clear: Signal<In, Bit>,
    /// The run goes on, so `head_pcs` and `pc` are meaningful.
    pub(crate) running: Signal<In, Bit>,
    /// One for each of [`COUNTERS`].
    pub(crate) events: Bus<In, Bit>,
    /// For each queue, its head's place in the program.
    pub(crate) head_pcs: Bus<In, Number>,
    /// The place of the next instruction to be queued.
    pub(crate) pc: Signal<In, Number>,
    /// A word of the core's registers.
    pub(crate) index: Signal<In, Bits<5>>,
    /// [`Self::LATENCY`] cycles after `index`.
    pub(crate) value: Signal<Out, Number>,
    first_pc: Param,
    last_pc: Param,
    happened: ResetDelay<Lanes<Bit>>,
    counts: Vec<ResetDelay<Bits<48>>>,
    /// The complements of `head_pcs`, so that a reset makes every queue read as empty.
    heads: ResetDelay<Lanes<Number>>,
    next_pc: ResetDelay<Number>,
    words: Bus<Local, Number>,
    chosen: Delay<Number>,
}

impl Counters {
    pub(crate) const LATENCY: usize = 1;
}

impl Default for Counters {
    fn default() -> Self {
        build!(Self {
            name: Name::new("counters", "One core's counters and program counters, for the host."),
            events: Bus::new(COUNTERS.len()),
            head_pcs: Bus::new(Queue::COUNT),
            first_pc: Param::new(2 * COUNTERS.len()),
            last_pc: Param::new(2 * COUNTERS.len() + Queue::COUNT),
            happened: ResetDelay::vector(COUNTERS.len(), 1),
            counts: vec![ResetDelay::default(); COUNTERS.len()],
            heads: ResetDelay::vector(Queue::COUNT, 1),
            words: Bus::new(32),
            chosen: Delay::new(Self::LATENCY);
            clock, clear, running, next_pc, pc, index, value
        })
    }
}

impl Logic for Counters {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, happened, chosen);
        dff_setup!(self, clock, heads, next_pc);
        self.heads.reset.next = self.clear.val();
        self.next_pc.reset.next = self.clear.val();
        self.happened.reset.next = self.clear.val();
        self.happened.d.next = self.events.val();
        self.words.next = 0.into();
        for i in 0..self.counts.len() {
            self.counts[i].clock.next = self.clock.val();
            self.counts[i].reset.next = self.clear.val();
            self.counts[i].d.next = self.counts[i].q.val() + self.happened.q[i].val();
            self.words[2 * i].next = self.counts[i].q.val().get_bits::<32>(0);
            self.words[2 * i + 1].next = self.counts[i].q.val().get_bits::<32>(32);
        }
        for q in 0..Queue::COUNT {
            if self.running.val() {
                self.heads.d[q].next = !self.head_pcs[q].val();
            }
            self.words[self.first_pc.val() + q].next = !self.heads.q[q].val();
        }
        if self.running.val() {
            self.next_pc.d.next = self.pc.val();
        }
        self.words[self.last_pc.val()].next = self.next_pc.q.val();
        self.chosen.d.next = self.words[self.index.val().index()].val();
        self.value.next = self.chosen.q.val();
    }
}
