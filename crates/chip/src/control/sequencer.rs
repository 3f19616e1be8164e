//! The queues, what launches from them, and how a run ends.

use ive_hdl::prelude::*;
use ive_isa::{Cause, Format, Geometry, Queue};

use super::dispatch::Dispatch;
use super::fields::QueueSet;
use super::queue::{Entry, InstructionQueue};
use super::{CauseCode, code};
use crate::{InstructionWord, Number, Timing};

/// The sequencer. It launches the head of each queue when its waits are over and its engine is willing.
///
/// A refused instruction is reported once all before it are done. Any other fault is reported at
/// once. Nothing more then launches, and the core stops when its units are idle and its bus is
/// quiet. A load or a store may be left half done.
#[derive(Clone, LogicBlock)]
pub(crate) struct Sequencer {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// Abort the run.
    pub(crate) cancel: Signal<In, Bit>,
    /// The program's address is not a multiple of 256.
    pub(crate) is_misaligned: Signal<In, Bit>,
    /// Instructions in the program.
    pub(crate) program_length: Signal<In, Number>,
    /// Rows of memory that transfers may reach.
    pub(crate) memory_rows: Signal<In, Number>,
    /// The next instruction has been fetched.
    pub(crate) has_word: Signal<In, Bit>,
    /// That instruction.
    pub(crate) fetched: Signal<In, InstructionWord>,
    /// Memory answered its fetch with an error.
    pub(crate) fetch_failed: Signal<In, Bit>,
    /// No fetch is on its way.
    pub(crate) fetch_idle: Signal<In, Bit>,
    /// The memory port has stopped, and no burst is open.
    pub(crate) bus_quiet: Signal<In, Bit>,
    /// The fetched instruction is taken.
    pub(crate) word_taken: Signal<Out, Bit>,
    /// Free-running. An engine launches when it equals the bank of the instruction's first row.
    pub(crate) phase: Signal<Out, Bits<3>>,
    /// For each queue, the instruction at its head.
    pub(crate) heads: Vec<Signal<Out, InstructionWord>>,
    /// For each queue, the head's place in the program. All ones for an empty queue.
    pub(crate) head_pcs: Bus<Out, Number>,
    /// For each queue: the head's waits are over.
    pub(crate) cleared: Bus<Out, Bit>,
    /// For each queue: everything launched is done.
    pub(crate) idle: Bus<Out, Bit>,
    /// For each queue: its engine could take the head in this cycle.
    pub(crate) willing: Bus<In, Bit>,
    /// For each queue: the head launches.
    pub(crate) launch: Bus<Out, Bit>,
    /// For each queue: its oldest launched instruction is done.
    pub(crate) finished: Bus<In, Bit>,
    /// Memory refused a load (bit 0) or a store (bit 1).
    pub(crate) transfer_failed: Bus<In, Bit>,
    /// The places in the program of that load and that store.
    pub(crate) transfer_pcs: Bus<In, Number>,
    /// The store in `transfer_pcs` would overwrite the program.
    pub(crate) overwrites: Signal<In, Bit>,
    /// The place of the next instruction to be queued.
    pub(crate) pc: Signal<Out, Number>,
    /// There is a fault, so nothing more launches.
    pub(crate) halted: Signal<Out, Bit>,
    /// The program has ended or faulted, and nothing is in flight.
    pub(crate) stopped: Signal<Out, Bit>,
    /// Why it faulted, or zero.
    pub(crate) cause: Signal<Out, CauseCode>,
    /// The instruction that faulted.
    pub(crate) fault_pc: Signal<Out, Number>,
    bus_error: Constant<CauseCode>,
    aborted: Constant<CauseCode>,
    misaligned: Constant<CauseCode>,
    overwritten: Constant<CauseCode>,
    /// The queues from this one on are the units'.
    first_unit: Param,
    /// For each queue, a bit for each that some instruction is in with it.
    shares: Vec<Param>,
    dispatch: Dispatch,
    room: Signal<Local, QueueSet>,
    entry: Signal<Local, Entry>,
    all_done: Bus<Local, Number>,
    queues: Vec<Shared<InstructionQueue>>,
    can: Vec<Signal<Local, Bit>>,
    units_idle: Signal<Local, Bit>,
    all_queued: Signal<Local, Bit>,
    drained: Signal<Local, Bit>,
    clock_phase: ResetDelay<Bits<3>>,
    fault: ResetDelay<CauseCode>,
    faulty: ResetDelay<Number>,
    has_stopped: ResetDelay<Bit>,
}

impl Sequencer {
    pub(crate) fn new(geometry: &Geometry, timing: &Timing) -> Self {
        let shares = |queue: Queue| -> Param {
            let formats =
                Format::ALL.iter().filter(|format: &&Format| format.queues.contains(&queue));
            Param::new(
                formats.flat_map(|f| f.queues).fold(0, |set, other| set | 1 << *other as usize),
            )
        };
        build!(Self {
            name: Name::new("sequencer", "One queue for each engine: load, store, ntt, icrt, ewu, move."),
            heads: vec![Signal::default(); Queue::COUNT],
            head_pcs: Bus::new(Queue::COUNT),
            cleared: Bus::new(Queue::COUNT),
            idle: Bus::new(Queue::COUNT),
            willing: Bus::new(Queue::COUNT),
            launch: Bus::new(Queue::COUNT),
            finished: Bus::new(Queue::COUNT),
            transfer_failed: Bus::new(2),
            transfer_pcs: Bus::new(2),
            bus_error: code(Cause::BusError),
            aborted: code(Cause::Aborted),
            misaligned: code(Cause::Misaligned),
            overwritten: code(Cause::StoreOverProgram),
            first_unit: Param::new(Queue::Ntt as usize),
            shares: Queue::ALL.map(shares).into(),
            dispatch: Dispatch::new(geometry),
            all_done: Bus::new(Queue::COUNT),
            queues: Shared::repeat(InstructionQueue::new(timing.stages > 0), Queue::COUNT),
            can: vec![Signal::default(); Queue::COUNT];
            clock, reset, cancel, program_length, memory_rows, has_word, fetched, fetch_failed,
            fetch_idle, word_taken, phase, pc, halted, stopped, cause, fault_pc, room, entry, units_idle,
            drained, clock_phase, fault, faulty, has_stopped, is_misaligned, bus_quiet, overwrites,
            all_queued
        })
    }
}

impl Logic for Sequencer {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, fault, faulty);
        clock!(self, clock, dispatch, clock_phase, has_stopped);
        self.dispatch.reset.next = self.reset.val();
        self.clock_phase.reset.next = self.reset.val();
        self.fault.reset.next = self.reset.val();
        self.faulty.reset.next = self.reset.val();
        self.has_stopped.reset.next = self.reset.val();
        self.clock_phase.d.next = self.clock_phase.q.val() + 1;
        self.phase.next = self.clock_phase.q.val();
        self.halted.next = self.fault.q.val().any();

        self.dispatch.memory_rows.next = self.memory_rows.val();
        self.dispatch.has_word.next = self.has_word.val();
        self.dispatch.fetched.next = self.fetched.val();
        self.dispatch.fetch_failed.next = self.fetch_failed.val();
        self.word_taken.next = self.dispatch.word_taken.val();
        self.pc.next = self.dispatch.pc.val();
        self.entry.next.word = self.dispatch.word.val();
        self.entry.next.pc = self.dispatch.pc.val();
        self.entry.next.queues = self.dispatch.push.val();
        self.entry.next.needs = self.dispatch.needs.val();

        self.room.next = 0.into();
        self.units_idle.next = true;
        self.drained.next = true;
        for q in 0..Queue::COUNT {
            self.all_done[q].next = self.queues[q].done.val();
        }
        for q in 0..Queue::COUNT {
            self.room.next = self.room.val().replace_bit(q, self.queues[q].has_room.val());
            self.dispatch.given[q].next = self.queues[q].given.val();
            self.queues[q].clock.next = self.clock.val();
            self.queues[q].reset.next = self.reset.val();
            self.queues[q].push.next = self.dispatch.push.val().get_bit(q);
            self.queues[q].entry.next = self.entry.val();
            self.queues[q].all_done.next = self.all_done.val();
            self.queues[q].finished.next = self.finished[q].val();
            self.heads[q].next = self.queues[q].word.val();
            self.head_pcs[q].next = self.queues[q].pc.val();
            if self.queues[q].is_empty.val() {
                self.head_pcs[q].next = 0xffff_ffff_u64.into();
            }
            self.cleared[q].next = self.queues[q].cleared.val();
            self.idle[q].next = self.queues[q].idle.val();
            self.can[q].next =
                self.queues[q].cleared.val() && self.willing[q].val() && !self.halted.val();
            if q >= self.first_unit.val() {
                self.units_idle.next = self.units_idle.val() && self.queues[q].idle.val();
            }
            self.drained.next =
                self.drained.val() && self.queues[q].idle.val() && self.queues[q].is_empty.val();
        }
        self.dispatch.has_room.next = self.room.val();

        // An instruction in two queues launches in both at once, when it heads both.
        for q in 0..Queue::COUNT {
            self.launch[q].next = self.can[q].val();
            for other in 0..Queue::COUNT {
                if other != q && self.shares[q].val() >> other & 1 == 1 {
                    self.launch[q].next = self.launch[q].val()
                        && (!self.queues[q].queues.val().get_bit(other)
                            || self.can[other].val() && self.queues[other].queues.val().get_bit(q));
                }
            }
            self.queues[q].launch.next = self.launch[q].val();
        }

        self.all_queued.next = self.dispatch.pc.val() == self.program_length.val();
        if !self.halted.val() {
            if !self.all_queued.val() {
                self.faulty.d.next = self.dispatch.pc.val();
            }
            if self.is_misaligned.val() {
                self.fault.d.next = self.misaligned.val();
            } else if self.transfer_failed[0].val() {
                self.fault.d.next = self.bus_error.val();
                self.faulty.d.next = self.transfer_pcs[0].val();
            } else if self.overwrites.val() {
                self.fault.d.next = self.overwritten.val();
                self.faulty.d.next = self.transfer_pcs[1].val();
            } else if self.transfer_failed[1].val() {
                self.fault.d.next = self.bus_error.val();
                self.faulty.d.next = self.transfer_pcs[1].val();
            } else if self.cancel.val() {
                self.fault.d.next = self.aborted.val();
            } else if self.drained.val() {
                self.fault.d.next = self.dispatch.refusal.val();
            }
        }
        self.has_stopped.d.next =
            self.halted.val() && self.units_idle.val() && self.bus_quiet.val()
                || self.all_queued.val() && self.drained.val() && self.fetch_idle.val();
        self.stopped.next = self.has_stopped.q.val();
        self.cause.next = self.fault.q.val();
        self.fault_pc.next = self.faulty.q.val();
    }
}
