//! Checking each instruction and putting it in its queues.

use ive_hdl::prelude::*;
use ive_isa::{Cause, Field, Geometry, Limbs, Op, Queue};

use super::checker::Checker;
use super::fields::{QueueSet, queue_set, queue_sets};
use super::queue::Needs;
use super::{CauseCode, LimbField, code};
use crate::{InstructionWord, Number};

/// Queues instructions.
///
/// It holds one instruction, checks it for a cycle, and queues it when all its queues have room: one
/// every two cycles at most. A refused instruction stays, and nothing after it is queued.
#[derive(Clone, LogicBlock)]
pub(super) struct Dispatch {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// Rows of memory that transfers may reach.
    pub(super) memory_rows: Signal<In, Number>,
    /// The next instruction has been fetched.
    pub(super) has_word: Signal<In, Bit>,
    /// That instruction.
    pub(super) fetched: Signal<In, InstructionWord>,
    /// Memory answered its fetch with an error.
    pub(super) fetch_failed: Signal<In, Bit>,
    /// The fetched instruction is taken.
    pub(super) word_taken: Signal<Out, Bit>,
    /// A bit for each queue that can take an instruction.
    pub(super) has_room: Signal<In, QueueSet>,
    /// How many instructions each queue has been given.
    pub(super) given: Bus<In, Number>,
    /// A bit for each queue that takes `word` in this cycle.
    pub(super) push: Signal<Out, QueueSet>,
    /// The instruction that is held.
    pub(super) word: Signal<Out, InstructionWord>,
    /// Its place in the program.
    pub(super) pc: Signal<Out, Number>,
    /// How many instructions each queue must have done before this one starts.
    pub(super) needs: Signal<Out, Needs>,
    /// Why the instruction at `pc` is refused, or zero.
    pub(super) refusal: Signal<Out, CauseCode>,
    queue_sets: Vec<Constant<QueueSet>>,
    wait_offset: Vec<Param>,
    illegal: Constant<CauseCode>,
    out_of_range: Constant<CauseCode>,
    bus_error: Constant<CauseCode>,
    held: ResetDelay<Bit>,
    instruction: Delay<InstructionWord>,
    failed: Delay<Bit>,
    check: Checker,
    limbs: Vec<LimbField>,
    switch_queues: Constant<QueueSet>,
    checked: ResetDelay<Bit>,
    verdict: Delay<CauseCode>,
    opcode: Signal<Local, Bits<5>>,
    queues: Delay<QueueSet>,
    goes: Signal<Local, Bit>,
    distance: Signal<Local, Number>,
    need: Signal<Local, Number>,
    count: ResetDelay<Number>,
}

impl Dispatch {
    pub(super) fn new(geometry: &Geometry) -> Self {
        let switch = Op::Sub { dst: 0, src: 0, addend: 0, add_a: true, add_b: true };
        build!(Self {
            name: Name::new("dispatch", "Checks each instruction and puts it in its queues."),
            given: Bus::new(Queue::COUNT),
            queue_sets: queue_sets(),
            wait_offset: Queue::ALL.map(|queue: Queue| Param::new(Field::wait(queue).offset)).into(),
            illegal: code(Cause::IllegalInstruction),
            out_of_range: code(Cause::AddressOutOfRange),
            bus_error: code(Cause::BusError),
            limbs: LimbField::for_chip(geometry),
            switch_queues: Constant::new(queue_set(switch.on(Limbs::First).queues())),
            check: Checker::new(geometry);
            clock, reset, memory_rows, has_word, fetched, fetch_failed, word_taken, has_room, push,
            word, pc, refusal, held, instruction, failed, checked, verdict, opcode, queues, goes,
            distance, count, needs, need
        })
    }
}

impl Logic for Dispatch {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, instruction, failed);
        clock!(self, clock, held, checked, verdict, queues, count);
        self.held.reset.next = self.reset.val();
        self.checked.reset.next = self.reset.val();
        self.count.reset.next = self.reset.val();

        self.check.word.next = self.instruction.q.val();
        self.check.memory_rows.next = self.memory_rows.val();
        self.verdict.d.next = 0.into();
        if self.failed.q.val() {
            self.verdict.d.next = self.bus_error.val();
        } else if !self.check.is_legal.val() {
            self.verdict.d.next = self.illegal.val();
        } else if !self.check.is_in_range.val() {
            self.verdict.d.next = self.out_of_range.val();
        }
        self.opcode.next = self.instruction.q.val().get_bits::<5>(0);
        self.queues.d.next = self.queue_sets[self.opcode.val().index()].val();
        for v in 0..self.limbs.len() {
            self.limbs[v].word.next = self.instruction.q.val();
            if self.limbs[v].is_switch.val() {
                self.queues.d.next = self.switch_queues.val();
            }
        }

        self.refusal.next = 0.into();
        if self.checked.q.val() {
            self.refusal.next = self.verdict.q.val();
        }
        self.goes.next = self.checked.q.val()
            && !self.verdict.q.val().any()
            && !(self.queues.q.val() & !self.has_room.val()).any();
        self.push.next = 0.into();
        if self.goes.val() {
            self.push.next = self.queues.q.val();
        }
        self.word.next = self.instruction.q.val();
        self.pc.next = self.count.q.val();
        self.count.d.next = self.count.q.val() + self.goes.val();
        self.needs.next = 0.into();
        for q in 0..Queue::COUNT {
            self.distance.next =
                self.instruction.q.val().get_bits::<5>(self.wait_offset[q].val()).get_bits::<32>(0);
            self.need.next = 0.into();
            if self.distance.val().any() && self.distance.val() <= self.given[q].val() {
                self.need.next = self.given[q].val() - (self.distance.val() - 1);
            }
            self.needs.next =
                self.needs.val() | self.need.val().get_bits::<192>(0) << (32 * q).to_bits::<8>();
        }

        self.checked.d.next = self.held.q.val() && !self.goes.val();
        self.word_taken.next = self.has_word.val() && !self.checked.d.val();
        self.held.d.next = self.has_word.val() || self.checked.d.val();
        if self.word_taken.val() {
            self.instruction.d.next = self.fetched.val();
            self.failed.d.next = self.fetch_failed.val();
        }
    }
}
