//! Waiting for a pipeline to empty.

use ive_hdl::prelude::*;

/// `busy` is high for a fixed number of cycles after each cycle of `active`.
#[derive(Clone, LogicBlock)]
pub(crate) struct Cooldown {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    pub(crate) active: Signal<In, Bit>,
    pub(crate) busy: Signal<Out, Bit>,
    cycles: Param,
    left: ResetDelay<Bits<8>>,
}

impl Cooldown {
    pub(crate) fn new(cycles: usize) -> Self {
        let summary: String = format!("Busy for {cycles} cycles after each active cycle.");
        Self {
            name: Name::new(format!("cooldown_{cycles}"), summary),
            clock: Signal::default(),
            reset: Signal::default(),
            active: Signal::default(),
            busy: Signal::default(),
            cycles: Param::new(cycles),
            left: ResetDelay::narrow(clog2(cycles + 1), 1),
        }
    }
}

impl Logic for Cooldown {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, left);
        self.left.reset.next = self.reset.val();
        self.busy.next = self.left.q.val().any();
        if self.active.val() {
            self.left.d.next = self.cycles.val().to_bits();
        } else if self.busy.val() {
            self.left.d.next = self.left.q.val() - 1;
        }
    }
}
