//! Waiting for a pipeline to empty.

use crate::prelude::*;

/// `busy` is high for a fixed number of cycles after each cycle of `active`.
#[derive(Clone, LogicBlock)]
pub struct Cooldown {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// Starts the count again.
    pub active: Signal<In, Bit>,
    /// The count has not run out.
    pub busy: Signal<Out, Bit>,
    cycles: Param,
    left: ResetDelay<Bits<8>>,
}

impl Cooldown {
    /// Counts `cycles`, which is 1 to 255.
    pub fn new(cycles: usize) -> Self {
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
