//! What the host can read of one core.

use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::Queue;
use ive_isa::registers::COUNTERS;

use crate::Number;

/// Counts events during a run, and gives the word of the core's registers that `index` names.
#[derive(Clone, LogicBlock)]
pub(crate) struct Counters {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A run starts: count from zero.
    pub(crate) clear: Signal<In, Bit>,
    /// One for each of [`COUNTERS`].
    pub(crate) events: Bus<In, Bit>,
    pub(crate) head_pcs: Bus<In, Number>,
    pub(crate) pc: Signal<In, Number>,
    pub(crate) index: Signal<In, Bits<5>>,
    /// [`Self::LATENCY`] cycles after `index`.
    pub(crate) value: Signal<Out, Number>,
    first_pc: Param,
    last_pc: Param,
    happened: ResetDelay<Lanes<Bit>>,
    counts: Vec<ResetDelay<Bits<48>>>,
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
            words: Bus::new(32),
            chosen: Delay::new(Self::LATENCY);
            clock, clear, pc, index, value
        })
    }
}

impl Logic for Counters {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, happened, chosen);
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
            self.words[self.first_pc.val() + q].next = self.head_pcs[q].val();
        }
        self.words[self.last_pc.val()].next = self.pc.val();
        self.chosen.d.next = self.words[self.index.val().index()].val();
        self.value.next = self.chosen.q.val();
    }
}
