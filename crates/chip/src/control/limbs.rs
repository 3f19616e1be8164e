//! The decoder of the `limbs` field, which says which primes' rows an instruction works on.

use ive_hdl::prelude::*;
use ive_isa::{Geometry, Limbs};

use super::{Fields, Opcode};
use crate::InstructionWord;

/// Which limbs a word works on. With none of its outputs high, it is all four.
#[derive(Clone, LogicBlock)]
pub(crate) struct LimbField {
    name: Name,
    /// The instruction.
    pub(crate) word: Signal<In, InstructionWord>,
    /// Its operands are short: they have no limb for the first prime.
    pub(crate) is_short: Signal<Out, Bit>,
    /// It has the `first` modifier, for work on the first prime's limb.
    pub(crate) is_first: Signal<Out, Bit>,
    /// It is `sub.first`.
    pub(crate) is_switch: Signal<Out, Bit>,
    short_bit: Param,
    first_bit: Param,
    fields: Fields,
}

impl LimbField {
    /// One if the chip has the field, or else none.
    pub(crate) fn for_chip(geometry: &Geometry) -> Vec<Self> {
        vec![Self::default(); geometry.has_variable_limbs.into()]
    }
}

impl Default for LimbField {
    fn default() -> Self {
        let bit = |limbs: Limbs| Param::new(Limbs::FIELD.offset + (limbs as u32).ilog2() as usize);
        build!(Self {
            name: Name::new("limb_field", "Which limbs an instruction works on."),
            short_bit: bit(Limbs::Short),
            first_bit: bit(Limbs::First);
            word, is_short, is_first, is_switch, fields
        })
    }
}

impl Logic for LimbField {
    #[hdl_gen]
    fn update(&mut self) {
        self.fields.word.next = self.word.val();
        self.is_short.next = self.word.val().get_bit(self.short_bit.val());
        self.is_first.next = self.word.val().get_bit(self.first_bit.val());
        self.is_switch.next = self.is_first.val() && self.fields.op.val() == Opcode::Sub;
    }
}
