//! The store engine.

use ive_hdl::prelude::*;
use ive_hdl::{Fifo, Lanes, Repack};
use ive_isa::Geometry;

use super::bursts::Bursts;
use super::guard::ProgramGuard;
use super::rows::Rows;
use super::{Burst, WriteBeat};
use crate::memory::Request;
use crate::stages::optional_vector;
use crate::{Beat, InstructionWord, Number, Timing};

/// A burst that awaits its response.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct Awaited {
    ends_store: Bit,
    pc: Number,
}

/// Stores rows. It reads them a few ahead and sends them as beats. A store is done when memory has
/// answered it.
#[derive(Clone, LogicBlock)]
pub(crate) struct Store {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The instruction at the head of this engine's queue.
    pub(crate) head: Signal<In, InstructionWord>,
    /// Its place in the program.
    pub(crate) head_pc: Signal<In, Number>,
    /// The head could launch in this cycle.
    pub(crate) willing: Signal<Out, Bit>,
    /// The head launches.
    pub(crate) launch: Signal<In, Bit>,
    /// The oldest launched instruction is done.
    pub(crate) finished: Signal<Out, Bit>,
    /// The program's first byte.
    pub(crate) program_address: Signal<In, Bits<48>>,
    /// Instructions in the program.
    pub(crate) program_length: Signal<In, Number>,
    /// `burst`, or one that follows it with no gap, would overwrite the program. The bus must stop.
    pub(crate) threatens: Signal<Out, Bit>,
    /// The same a cycle later: the store at `failed_pc` is at fault.
    pub(crate) overwrites: Signal<Out, Bit>,
    /// Memory refused a burst of the store at `failed_pc`.
    pub(crate) failed: Signal<Out, Bit>,
    /// The place in the program of the store that is at fault.
    pub(crate) failed_pc: Signal<Out, Number>,
    /// The memory port can take a burst.
    pub(crate) burst_has_room: Signal<In, Bit>,
    /// It is given `burst`.
    pub(crate) push_burst: Signal<Out, Bit>,
    /// A burst to write.
    pub(crate) burst: Signal<Out, Burst>,
    /// The memory port can take a beat.
    pub(crate) beat_has_room: Signal<In, Bit>,
    /// It is given `beat`.
    pub(crate) push_beat: Signal<Out, Bit>,
    /// A beat to write.
    pub(crate) beat: Signal<Out, WriteBeat>,
    /// Memory has answered the oldest burst.
    pub(crate) responded: Signal<In, Bit>,
    /// That answer is an error.
    pub(crate) write_failed: Signal<In, Bit>,
    /// A request to read a row of the register file.
    pub(crate) read: Signal<Out, Request>,
    /// The request is granted.
    pub(crate) granted: Signal<In, Bit>,
    /// The row, after the register file's latency.
    pub(crate) read_data: Bus<In>,
    most_rows: Param,
    last_beat: Param,
    bursts: Bursts,
    bursting_pc: Delay<Number>,
    guard: ProgramGuard,
    threatened: ResetDelay<Bit>,
    lengths: Fifo<Bits<7>>,
    awaited: Fifo<Awaited>,
    jobs: Rows,
    /// Rows read, or being read, and not yet sent.
    unsent: ResetDelay<Bits<3>>,
    arriving: ResetDelay<Bit>,
    /// With stages: the row on its way from the lanes.
    far_row: Vec<Delay<Lanes>>,
    rows: Fifo<Lanes>,
    repack: Repack<{ Word::BITS }, { Beat::BITS }>,
    position: ResetDelay<Bits<3>>,
    sent: ResetDelay<Bits<7>>,
}

impl Store {
    pub(crate) fn new(geometry: &Geometry, timing: &Timing) -> Self {
        let (beats, words): (usize, usize) = (geometry.row_beats(), geometry.row_words());
        build!(Self {
            name: Name::new("store", "DMA from the register file to memory."),
            read_data: Bus::new(words),
            most_rows: Param::new(Timing::STORE_ROWS),
            last_beat: Param::new(beats - 1),
            bursts: Bursts::new(geometry),
            lengths: Fifo::new(Timing::STORE_BURSTS),
            awaited: Fifo::new(Timing::STORE_RESPONSES),
            arriving: ResetDelay::new(timing.far_read()),
            far_row: optional_vector(words, timing.stages),
            rows: Fifo::vector(words, Timing::STORE_ROWS),
            repack: Repack::new(words, beats);
            clock, reset, head, head_pc, willing, launch, finished, failed, failed_pc,
            burst_has_room, push_burst, burst, beat_has_room, push_beat, beat, responded,
            write_failed, read, granted, jobs, bursting_pc, unsent, position, sent,
            program_address, program_length, threatens, overwrites, guard, threatened
        })
    }
}

impl Logic for Store {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, bursting_pc, unsent, position, sent);
        clock!(self, clock, bursts, lengths, awaited, jobs, arriving, rows, guard, threatened);
        self.threatened.reset.next = self.reset.val();
        self.bursts.reset.next = self.reset.val();
        self.lengths.reset.next = self.reset.val();
        self.awaited.reset.next = self.reset.val();
        self.jobs.reset.next = self.reset.val();
        self.unsent.reset.next = self.reset.val();
        self.arriving.reset.next = self.reset.val();
        self.rows.reset.next = self.reset.val();
        self.position.reset.next = self.reset.val();
        self.sent.reset.next = self.reset.val();

        self.willing.next = !self.bursts.has_burst.val() && self.jobs.has_room.val();
        self.bursts.launch.next = self.launch.val();
        self.bursts.word.next = self.head.val();
        if self.launch.val() {
            self.bursting_pc.d.next = self.head_pc.val();
        }
        self.jobs.launch.next = self.launch.val();
        self.jobs.word.next = self.head.val();
        self.jobs.word_pc.next = self.head_pc.val();

        // Data never waits for memory to take the address, as AXI requires.
        self.push_burst.next = self.bursts.has_burst.val()
            && self.burst_has_room.val()
            && self.lengths.has_room.val()
            && self.awaited.has_room.val();
        self.burst.next = self.bursts.burst.val();
        self.bursts.taken.next = self.push_burst.val();
        self.lengths.push.next = self.push_burst.val();
        self.lengths.tail.next = self.bursts.burst.val().beats;
        self.awaited.push.next = self.push_burst.val();
        self.awaited.tail.next.ends_store = self.bursts.is_last.val();
        self.awaited.tail.next.pc = self.bursting_pc.q.val();

        self.read.next.sides = 0.into();
        self.read.next.skipped = 0.into();
        self.read.next.row = self.jobs.row.val();
        if self.jobs.has_row.val() && self.unsent.q.val().index() < self.most_rows.val() {
            self.read.next.sides = 3.into();
        }
        self.jobs.moved.next = self.granted.val();
        self.arriving.d.next = self.granted.val();
        self.rows.push.next = self.arriving.q.val();
        self.rows.tail.next = self.read_data.val();
        for s in 0..self.far_row.len() {
            self.far_row[s].clock.next = self.clock.val();
            self.far_row[s].d.next = self.read_data.val();
            self.rows.tail.next = self.far_row[s].q.val();
        }

        self.repack.x.next = self.rows.head.val();
        self.push_beat.next =
            self.rows.has_value.val() && self.lengths.has_value.val() && self.beat_has_room.val();
        self.beat.next.data = self.repack.y[self.position.q.val().index()].val();
        self.beat.next.last = self.sent.q.val() + 1 == self.lengths.head.val();
        self.rows.pop.next =
            self.push_beat.val() && self.position.q.val().index() == self.last_beat.val();
        self.lengths.pop.next = self.push_beat.val() && self.beat.val().last;
        if self.rows.pop.val() {
            self.position.d.next = 0.into();
        } else if self.push_beat.val() {
            self.position.d.next = self.position.q.val() + 1;
        }
        if self.lengths.pop.val() {
            self.sent.d.next = 0.into();
        } else if self.push_beat.val() {
            self.sent.d.next = self.sent.q.val() + 1;
        }
        if self.granted.val() && !self.rows.pop.val() {
            self.unsent.d.next = self.unsent.q.val() + 1;
        } else if self.rows.pop.val() && !self.granted.val() {
            self.unsent.d.next = self.unsent.q.val() - 1;
        }

        self.awaited.pop.next = self.responded.val();
        self.finished.next = self.responded.val() && self.awaited.head.val().ends_store;
        self.failed.next = self.responded.val() && self.write_failed.val();
        self.failed_pc.next = self.awaited.head.val().pc;

        self.guard.program_address.next = self.program_address.val();
        self.guard.program_length.next = self.program_length.val();
        self.guard.first.next = self.bursts.burst.val().beat;
        self.guard.beats.next = self.bursts.run_beats.val();
        self.threatens.next = self.bursts.has_burst.val() && self.guard.overlaps.val();
        self.threatened.d.next = self.threatens.val();
        self.overwrites.next = self.threatened.q.val();
        if self.threatened.q.val() {
            self.failed_pc.next = self.bursting_pc.q.val();
        }
    }
}
