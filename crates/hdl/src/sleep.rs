//! Stopping a unit's clock while it rests.

use ive_config::{Chip, Clocking};

use crate::prelude::*;
use crate::{ClockGate, Cooldown};

/// A unit's own clock. It ticks in a cycle of `reset` or `active`, and for a fixed number of
/// cycles after the last `active` one.
///
/// A unit takes new work after any gap or none, so leaving out the cycles in which it is empty
/// changes no result. Only the outputs that no valid bit covers hold other values.
#[derive(Clone, LogicBlock)]
pub struct Sleep {
    name: Name,
    /// The running clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// Work enters the unit.
    pub active: Signal<In, Bit>,
    /// The clock for all of the unit's registers.
    pub gated: Signal<Out, Clock>,
    gate: ClockGate,
    draining: Cooldown,
}

impl Sleep {
    /// One that stays awake for `cycles` after any work if `chip` gates its clocks, or else none.
    pub fn for_chip(chip: &Chip, cycles: usize) -> Vec<Self> {
        let summary: String = format!("Stops the clock {cycles} cycles after the last active one.");
        let sleep = || {
            build!(Self {
                name: Name::new(format!("sleep_{cycles}"), summary),
                draining: Cooldown::new(cycles);
                clock, reset, active, gated, gate
            })
        };
        (chip.clock == Clocking::Gated).then(sleep).into_iter().collect()
    }
}

impl Logic for Sleep {
    #[hdl_gen]
    fn update(&mut self) {
        self.gate.clock.next = self.clock.val();
        self.gate.enable.next = self.reset.val() || self.active.val() || self.draining.busy.val();
        self.gated.next = self.gate.gated.val();
        // The count stands still only at zero, so it can be on the gated clock too.
        self.draining.clock.next = self.gate.gated.val();
        self.draining.reset.next = self.reset.val();
        self.draining.active.next = self.active.val();
    }
}
