//! Keeping stores off the running program.

use ive_hdl::prelude::*;

use crate::Number;

/// Says whether consecutive beats hold any of the program's instructions.
#[derive(Clone, LogicBlock)]
pub(super) struct ProgramGuard {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    /// In bytes. Like the length, it is steady during a run.
    pub(super) program_address: Signal<In, Bits<48>>,
    /// In instructions.
    pub(super) program_length: Signal<In, Number>,
    /// The first beat's byte address, over 64.
    pub(super) first: Signal<In, Bits<42>>,
    /// How many beats there are.
    pub(super) beats: Signal<In, Number>,
    /// In the same cycle.
    pub(super) overlaps: Signal<Out, Bit>,
    /// The byte address after the last instruction, over 16.
    end: Delay<Bits<44>>,
}

impl Default for ProgramGuard {
    fn default() -> Self {
        build!(Self {
            name: Name::new("program_guard", "Whether consecutive beats overlap the program.");
            clock, program_address, program_length, first, beats, overlaps, end
        })
    }
}

impl Logic for ProgramGuard {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, end);
        self.end.d.next = self.program_address.val().get_bits::<44>(4)
            + bit_cast::<44, 32>(self.program_length.val());
        self.overlaps.next = bit_cast::<44, 42>(self.first.val()) << 2 < self.end.q.val()
            && self.first.val() + bit_cast::<42, 32>(self.beats.val())
                > self.program_address.val().get_bits::<42>(6);
    }
}
