//! One lane of the unit.

use ive_config::PRIME_BITS;
use ive_hdl::prelude::*;

use crate::digits::{Base, Extract};
use crate::rebuild::{Rebuild, SumStep};

/// Rebuilds one coefficient and cuts it up. It keeps its own copy of the controls, which therefore
/// come [`Self::LEAD`] cycles early.
#[derive(Clone, LogicBlock)]
pub(crate) struct Cell {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A residue is taken.
    pub(crate) valid: Signal<In, Bit>,
    /// Selects its prime q.
    pub(crate) prime: Signal<In, Bits<PRIME_BITS>>,
    /// The residue, times (Q/q)^-1.
    pub(crate) residue: Signal<In, Word>,
    /// What the running sum will do in the next cycle.
    pub(crate) next_step: Signal<In, SumStep>,
    /// The kind of digit to cut in the next cycle.
    pub(crate) next_base: Signal<In, Base>,
    /// A digit, in two's complement.
    pub(crate) digit: Signal<Out, Word>,
    step: Delay<SumStep>,
    base: Delay<Base>,
    rebuild: Rebuild,
    extract: Extract,
}

impl Cell {
    pub(crate) const LEAD: usize = 1;
}

impl Default for Cell {
    fn default() -> Self {
        Self {
            name: Name::new("icrt_cell", "One lane: inverse CRT, then gadget digits."),
            clock: Signal::default(),
            valid: Signal::default(),
            prime: Signal::default(),
            residue: Signal::default(),
            next_step: Signal::default(),
            next_base: Signal::default(),
            digit: Signal::default(),
            step: Delay::new(Self::LEAD),
            base: Delay::new(Self::LEAD),
            rebuild: Rebuild::new(false),
            extract: Extract::default(),
        }
    }
}

impl Logic for Cell {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, step, base, rebuild, extract);
        self.step.d.next = self.next_step.val();
        self.base.d.next = self.next_base.val();
        self.rebuild.valid.next = self.valid.val();
        self.rebuild.prime.next = self.prime.val();
        self.rebuild.residue.next = self.residue.val();
        self.rebuild.step.next = self.step.q.val();
        self.extract.load.next = self.step.q.val().finish;
        self.extract.coefficient.next = self.rebuild.coefficient.val();
        self.extract.base.next = self.base.q.val();
        self.digit.next = self.extract.digit.val();
    }
}
