//! Refusing an instruction before it runs. `ive_isa::Operation::check` is the specification.

use ive_config::Gadget;
use ive_hdl::prelude::*;
use ive_isa::{Format, Geometry, Limbs, field};

use super::fields::by_opcode;
use super::{Fields, LimbField, Opcode};
use crate::{InstructionWord, Number, number};

/// Says, in the same cycle, whether an instruction is illegal and whether it is out of range.
#[derive(Clone, LogicBlock)]
pub(super) struct Checker {
    name: Name,
    /// The instruction.
    pub(super) word: Signal<In, InstructionWord>,
    /// Rows of memory that transfers may reach.
    pub(super) memory_rows: Signal<In, Number>,
    /// Its opcode and its fields are allowed.
    pub(super) is_legal: Signal<Out, Bit>,
    /// Every register and row that it names exists.
    pub(super) is_in_range: Signal<Out, Bit>,
    /// By opcode: the bits that must be zero.
    reserved: Vec<Constant<InstructionWord>>,
    /// A bit for each of dst, src, k0, k1 and addend that the operation has.
    names_register: Vec<Constant<Bits<5>>>,
    /// By length: the smallest base that covers Q, or one that is too large.
    least_base: Vec<Constant<Number>>,
    /// The same for a gadget that may round.
    least_rounding_base: Vec<Constant<Number>>,
    largest_base: Constant<Number>,
    short_registers: Constant<Number>,
    limbs: Vec<LimbField>,
    lanes: Constant<Number>,
    registers: Constant<Number>,
    rows: Constant<Number>,
    db_rows: Constant<Number>,
    /// In Winograd's array, pairs of words.
    db_words: Constant<Number>,
    term_lanes: Constant<Number>,
    digits: Constant<Number>,
    segments: Constant<Number>,
    exponents: Constant<Number>,
    block_log: Constant<Number>,
    is_winograd: Constant<Bit>,
    fields: Fields,
    opcode: Signal<Local, Bits<5>>,
    exists: Bus<Local, Bit>,
    row_end: Signal<Local, Number>,
    width: Signal<Local, Number>,
    last_memory_row: Signal<Local, Bits<33>>,
}

impl Checker {
    pub(super) fn new(geometry: &Geometry) -> Self {
        let names_register = |format: Option<&Format>| -> Bits<5> {
            let has = |field| format.is_some_and(|format: &Format| format.fields.contains(&field));
            let fields = [field::dst, field::src, field::k0, field::k1, field::addend];
            (0..5)
                .fold(Bits::default(), |set: Bits<5>, i: usize| set.replace_bit(i, has(fields[i])))
        };
        let largest_base: usize = *Gadget::BASE_BITS.end();
        let least_base = |length: usize| -> Constant<Number> {
            let works = |base_bits: &usize| -> bool {
                Gadget::LENGTHS.contains(&length)
                    && Gadget { base_bits: *base_bits, length }.covers_modulus()
            };
            number(Gadget::BASE_BITS.into_iter().find(works).unwrap_or(largest_base + 1))
        };
        let least_rounding_base = |length: usize| -> Constant<Number> {
            let works: bool = Gadget::ROUNDING_LENGTHS.contains(&length);
            number(if works { *Gadget::BASE_BITS.start() } else { largest_base + 1 })
        };
        // Each form but the first has a bit of its own.
        let reserved = |format: &Format| -> u128 {
            let forms =
                Limbs::ALL.into_iter().filter(|l| geometry.has_variable_limbs && l.suits(format));
            forms.fold(format.reserved(), |bits, form| {
                bits & !((form as u128) << Limbs::FIELD.offset)
            })
        };
        let lengths = || 0..=field::length.max() as usize;
        build!(Self {
            name: Name::new("checker", "Whether an instruction is legal, and its addresses exist."),
            reserved: by_opcode(|format| format.map_or(0, reserved).to_bits()),
            names_register: by_opcode(names_register),
            least_base: lengths().map(least_base).collect(),
            least_rounding_base: lengths().map(least_rounding_base).collect(),
            short_registers: number(geometry.short_registers()),
            limbs: LimbField::for_chip(geometry),
            largest_base: number(largest_base),
            lanes: number(geometry.lanes),
            registers: number(geometry.registers),
            rows: number(geometry.rows()),
            db_rows: number(geometry.db_rows()),
            db_words: number(geometry.db_rows() * geometry.row_words() / geometry.terms),
            term_lanes: number(geometry.term_lanes()),
            digits: number(Geometry::BANK_DIGITS),
            segments: number(geometry.segments()),
            exponents: number(2 * geometry.lanes * geometry.lanes),
            block_log: number(clog2(geometry.block_rows())),
            is_winograd: Constant::new(geometry.terms == 2),
            exists: Bus::new(5);
            word, memory_rows, is_legal, is_in_range, fields, opcode, row_end, width, last_memory_row
        })
    }
}

impl Logic for Checker {
    #[hdl_gen]
    fn update(&mut self) {
        self.fields.word.next = self.word.val();
        self.opcode.next = self.word.val().get_bits::<5>(0);
        self.row_end.next = self.fields.row.val() + self.fields.count.val();
        self.width.next = bits::<32>(1) << self.fields.width_log.val();
        self.last_memory_row.next = bit_cast::<33, 32>(self.fields.memory.val())
            + bit_cast::<33, 32>((self.fields.count.val() - 1) << self.fields.stride_log.val());

        self.is_legal.next = true;
        self.is_in_range.next = true;
        if self.fields.op.val() == Opcode::Load
            || self.fields.op.val() == Opcode::LoadDb
            || self.fields.op.val() == Opcode::Store
        {
            self.is_legal.next = self.fields.count.val().any();
            self.is_in_range.next = self.row_end.val() <= self.rows.val()
                && (self.fields.op.val() != Opcode::LoadDb
                    || self.row_end.val() <= self.db_rows.val())
                && self.last_memory_row.val() < bit_cast::<33, 32>(self.memory_rows.val());
        } else if self.fields.op.val() == Opcode::Decompose {
            self.is_legal.next = self.fields.base_bits.val() <= self.largest_base.val()
                && self.fields.base_bits.val()
                    >= self.least_base[self.fields.length.val().index()].val();
            self.is_in_range.next =
                self.fields.first.val() + self.fields.length.val() <= self.digits.val();
        } else if self.fields.op.val() == Opcode::DigitNtt
            || self.fields.op.val() == Opcode::DigitMac
        {
            self.is_in_range.next = self.fields.pair.val() < self.digits.val() >> 1;
        } else if self.fields.op.val() == Opcode::Automorph {
            self.is_legal.next = self.fields.exponent.val().get_bit(0)
                && self.fields.exponent.val() < self.exponents.val();
        } else if self.fields.op.val() == Opcode::Gemm {
            self.is_legal.next = self.fields.count.val().any()
                && self.fields.count.val() & 7 == 0
                && (self.fields.result.val() ^ self.fields.row.val()) & 7 == 0
                && self.width.val() < self.lanes.val()
                && self.fields.db.val() & !(!bits::<32>(0) << self.fields.width_log.val()) == 0
                && self.fields.lane.val()
                    + (!(!bits::<32>(0) << self.fields.slices_log.val())
                        << self.fields.slice_lanes_log.val())
                    < self.term_lanes.val()
                && self.fields.segment.val() < self.segments.val();
            if self.is_winograd.val() {
                self.is_legal.next =
                    self.is_legal.val() && self.fields.db.val() & self.width.val() == 0;
                // A legal count is even, so the last step takes no adder.
                self.is_in_range.next = self.row_end.val() <= self.rows.val()
                    && self.fields.result.val() + self.width.val() <= self.rows.val()
                    && (self.fields.db.val() >> 1)
                        + ((self.fields.count.val() << self.fields.slices_log.val() | 1)
                            << self.fields.width_log.val())
                        <= self.db_words.val();
            } else {
                self.is_in_range.next = self.row_end.val() <= self.rows.val()
                    && self.fields.result.val() + self.width.val() <= self.rows.val()
                    && self.fields.db.val()
                        + (self.fields.count.val()
                            << self.fields.slices_log.val()
                            << self.fields.width_log.val())
                        <= self.db_words.val();
            }
        } else if self.fields.op.val() == Opcode::Scatter || self.fields.op.val() == Opcode::Gather
        {
            self.is_legal.next = self.fields.count.val().any()
                && self.fields.count.val() <= self.fields.pitch.val()
                && self.fields.pitch.val() & 7 == 1;
            self.is_in_range.next = self.row_end.val()
                + (self.fields.pitch.val() << self.block_log.val())
                <= self.rows.val() + self.fields.pitch.val();
        }

        self.exists[0].next = self.fields.dst.val() < self.registers.val();
        self.exists[1].next = self.fields.src.val() < self.registers.val();
        self.exists[2].next = self.fields.k0.val() < self.registers.val();
        self.exists[3].next = self.fields.k1.val() < self.registers.val();
        self.exists[4].next = self.fields.addend.val() < self.registers.val();
        for v in 0..self.limbs.len() {
            self.limbs[v].word.next = self.word.val();
            if self.limbs[v].is_short.val() {
                self.exists[0].next = self.fields.dst.val() < self.short_registers.val();
                self.exists[1].next = self.fields.src.val() < self.short_registers.val();
                self.exists[2].next = self.fields.k0.val() < self.short_registers.val();
                self.exists[3].next = self.fields.k1.val() < self.short_registers.val();
                self.exists[4].next = self.fields.addend.val() < self.short_registers.val();
            }
            if self.fields.op.val() == Opcode::Decompose && self.fields.centred.val() {
                self.is_legal.next = self.fields.base_bits.val() <= self.largest_base.val()
                    && self.fields.base_bits.val()
                        >= self.least_rounding_base[self.fields.length.val().index()].val();
            }
            if self.limbs[v].is_short.val() && self.limbs[v].is_first.val() {
                self.is_legal.next = false;
            }
        }
        for i in 0..5 {
            if self.names_register[self.opcode.val().index()].val().get_bit(i)
                && !self.exists[i].val()
            {
                self.is_in_range.next = false;
            }
        }
        // Every operation has reserved bits, so an opcode with none is unknown.
        if !self.reserved[self.opcode.val().index()].val().any()
            || (self.reserved[self.opcode.val().index()].val() & self.word.val()).any()
        {
            self.is_legal.next = false;
        }
    }
}
