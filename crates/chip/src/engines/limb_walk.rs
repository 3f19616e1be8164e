//! The primes and rows that an engine steps through, on a chip of variable limbs.

use ive_config::{PRIME_COUNT, SHORT_LIMBS, SHORT_PRIMES};
use ive_hdl::prelude::*;
use ive_isa::{Geometry, Queue};
use ive_modarith::Prime;

use crate::control::LimbField;
use crate::{InstructionWord, Number, number};

/// From an engine's loops to rows. `ive_isa::Operation::rows` is the specification.
#[derive(Clone, LogicBlock)]
pub(super) struct LimbWalk {
    name: Name,
    /// The running instruction.
    pub(super) word: Signal<In, InstructionWord>,
    /// Which of its limbs is in hand, from 0.
    pub(super) limb: Signal<In, Prime>,
    /// Which beat of that limb.
    pub(super) beat: Narrow<In, 32>,
    /// The registers that it names.
    pub(super) registers: Bus<In, Bits<8>>,
    /// How many limbs there are to step through.
    pub(super) count: Signal<Out, Number>,
    /// The limb's prime.
    pub(super) prime: Signal<Out, Prime>,
    /// The instruction is a modulus switch.
    pub(super) is_switch: Signal<Out, Bit>,
    /// For each of `registers`, the row that holds the beat.
    pub(super) rows: Bus<Out, Bits<16>>,
    long_limbs: Constant<Number>,
    short_limbs: Constant<Number>,
    first_limbs: Constant<Number>,
    lanes_log: Constant<Number>,
    field: LimbField,
    /// The limb's place in the register file, in units of E rows.
    place: Signal<Local, Bits<10>>,
}

// The kernel multiplies by 4 and by 3 with shifts, and leaves one prime out.
const _: () = assert!(PRIME_COUNT == 4 && SHORT_LIMBS == 3);

impl LimbWalk {
    /// One for an engine with this many register operands, or none on a chip of fixed limbs.
    pub(super) fn for_engine(geometry: &Geometry, queue: Queue, operands: usize) -> Vec<Self> {
        let summary: &str = "The prime and the rows of a step, in long or short registers.";
        let walk: Self = build!(Self {
            name: Name::new(format!("{}_limbs", queue.name()), summary),
            beat: Narrow::with_bits(clog2(geometry.lanes)),
            registers: Bus::new(operands),
            rows: Bus::new(operands),
            long_limbs: number(PRIME_COUNT),
            short_limbs: number(SHORT_LIMBS),
            first_limbs: number(SHORT_PRIMES.start),
            lanes_log: number(clog2(geometry.lanes));
            word, limb, count, prime, is_switch, field, place
        });
        vec![walk; geometry.has_variable_limbs.into()]
    }
}

impl Logic for LimbWalk {
    #[hdl_gen]
    fn update(&mut self) {
        self.field.word.next = self.word.val();
        self.is_switch.next = self.field.is_switch.val();
        self.count.next = self.long_limbs.val();
        self.prime.next = self.limb.val();
        if self.field.is_short.val() || self.field.is_switch.val() {
            self.count.next = self.short_limbs.val();
            self.prime.next = self.limb.val() + 1;
        } else if self.field.is_first.val() {
            self.count.next = self.first_limbs.val();
        }
        for i in 0..self.rows.lanes() {
            self.place.next =
                self.registers[i].val().get_bits::<10>(0) << 2 | self.prime.val().get_bits::<10>(0);
            if self.field.is_short.val() {
                self.place.next = (self.registers[i].val().get_bits::<10>(0) << 1)
                    + self.registers[i].val().get_bits::<10>(0)
                    + self.limb.val().get_bits::<10>(0);
            }
            self.rows[i].next = self.place.val().get_bits::<16>(0) << self.lanes_log.val()
                | self.beat.val().get_bits::<16>(0);
        }
    }
}
