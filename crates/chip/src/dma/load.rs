//! The load engine.

use ive_hdl::prelude::*;
use ive_hdl::{Fifo, Lanes, Repack};
use ive_isa::Geometry;

use super::bursts::Bursts;
use super::rows::Rows;
use super::{Burst, ReadBeat};
use crate::memory::Request;
use crate::stages::optional_vector;
use crate::{Beat, InstructionWord, Number, Timing, number};

/// Loads rows. It asks for bursts well ahead, across instructions, and writes each row as its beats arrive.
///
/// It drops a beat that memory refused, and all after it, so no instruction runs on bad data.
#[derive(Clone, LogicBlock)]
pub(crate) struct Load {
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
    /// Memory refused a beat, and all the rows before it are written.
    pub(crate) failed: Signal<Out, Bit>,
    /// The load that the beat belongs to.
    pub(crate) failed_pc: Signal<Out, Number>,
    /// It offers a burst to read.
    pub(crate) wants_burst: Signal<Out, Bit>,
    /// That burst.
    pub(crate) burst: Signal<Out, Burst>,
    /// The memory port takes it.
    pub(crate) burst_taken: Signal<In, Bit>,
    /// It can take a beat.
    pub(crate) has_room: Signal<Out, Bit>,
    /// A beat arrives.
    pub(crate) has_beat: Signal<In, Bit>,
    /// That beat.
    pub(crate) beat: Signal<In, ReadBeat>,
    /// A request to write a row of the register file.
    pub(crate) write: Signal<Out, Request>,
    /// The same for the database buffer.
    pub(crate) db_write: Signal<Out, Request>,
    /// The row.
    pub(crate) write_data: Bus<Out>,
    /// The row is written in this cycle.
    pub(crate) granted: Signal<In, Bit>,
    most_beats: Constant<Number>,
    last_beat: Param,
    /// 1 if a beat's register is written until that beat comes, and not only when it does.
    eager: Param,
    bursts: Bursts,
    jobs: Rows,
    on_their_way: ResetDelay<Number>,
    remaining: Signal<Local, Number>,
    position: ResetDelay<Bits<3>>,
    ends_row: Signal<Local, Bit>,
    earlier_beats: Vec<Delay<Beat>>,
    /// A beat has come with an error.
    spoiled: ResetDelay<Bit>,
    repack: Repack<{ Beat::BITS }, { Word::BITS }>,
    rows: Fifo<Lanes>,
    /// With stages: the row on its way to the lanes, which its request reaches at the same time.
    far_row: Vec<Delay<Lanes>>,
}

impl Load {
    pub(crate) fn new(geometry: &Geometry, timing: &Timing) -> Self {
        let (beats, words): (usize, usize) = (geometry.row_beats(), geometry.row_words());
        // Spread over a floorplan, a row's registers are too far to wait for word that a beat has come.
        let rows = if timing.stages > 0 { Fifo::eager_vector } else { Fifo::vector };
        build!(Self {
            name: Name::new("load", "DMA from memory to the register file or the database buffer."),
            write_data: Bus::new(words),
            most_beats: number(Timing::LOAD_BEATS),
            last_beat: Param::new(beats - 1),
            eager: Param::new(timing.entry()),
            bursts: Bursts::new(geometry),
            on_their_way: ResetDelay::narrow(clog2(Timing::LOAD_BEATS + Timing::PAGE_BEATS), 1),
            earlier_beats: vec![Delay::default(); beats - 1],
            repack: Repack::new(beats, words),
            far_row: optional_vector(words, timing.stages),
            rows: rows(words, Timing::SLICE_DEPTH);
            clock, reset, head, head_pc, willing, launch, finished, failed, failed_pc, wants_burst,
            burst, burst_taken, has_room, has_beat, beat, write, db_write, granted, jobs, position,
            remaining, ends_row, spoiled
        })
    }
}

impl Logic for Load {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, position);
        clock!(self, clock, bursts, jobs, on_their_way, rows, spoiled);
        self.bursts.reset.next = self.reset.val();
        self.jobs.reset.next = self.reset.val();
        self.on_their_way.reset.next = self.reset.val();
        self.position.reset.next = self.reset.val();
        self.spoiled.reset.next = self.reset.val();
        self.rows.reset.next = self.reset.val();

        self.willing.next = !self.bursts.has_burst.val() && self.jobs.has_room.val();
        self.bursts.launch.next = self.launch.val();
        self.bursts.word.next = self.head.val();
        self.jobs.launch.next = self.launch.val();
        self.jobs.word.next = self.head.val();
        self.jobs.word_pc.next = self.head_pc.val();

        self.wants_burst.next =
            self.bursts.has_burst.val() && self.on_their_way.q.val() < self.most_beats.val();
        self.burst.next = self.bursts.burst.val();
        self.bursts.taken.next = self.burst_taken.val();
        self.remaining.next = self.on_their_way.q.val();
        if self.has_beat.val() {
            self.remaining.next = self.on_their_way.q.val() - 1;
        }
        self.on_their_way.d.next = self.remaining.val();
        if self.burst_taken.val() {
            self.on_their_way.d.next =
                self.remaining.val() + bit_cast::<32, 7>(self.bursts.burst.val().beats);
        }

        self.ends_row.next = self.position.q.val().index() == self.last_beat.val();
        self.has_room.next = !self.ends_row.val() || self.rows.has_room.val();
        for i in 0..self.earlier_beats.len() {
            self.earlier_beats[i].clock.next = self.clock.val();
            self.earlier_beats[i].d.next = self.earlier_beats[i].q.val();
            if self.has_beat.val() && self.position.q.val().index() == i {
                self.earlier_beats[i].d.next = self.beat.val().data;
            }
            if self.eager.val() == 1 && self.position.q.val().index() == i {
                self.earlier_beats[i].d.next = self.beat.val().data;
            }
            self.repack.x[i].next = self.earlier_beats[i].q.val();
        }
        self.repack.x[self.last_beat.val()].next = self.beat.val().data;
        self.spoiled.d.next = self.spoiled.q.val() || self.has_beat.val() && self.beat.val().failed;
        self.rows.push.next = self.has_beat.val() && self.ends_row.val() && !self.spoiled.d.val();
        self.rows.tail.next = self.repack.y.val();
        if self.has_beat.val() && self.ends_row.val() {
            self.position.d.next = 0.into();
        } else if self.has_beat.val() {
            self.position.d.next = self.position.q.val() + 1;
        }

        self.write.next.sides = 0.into();
        self.write.next.skipped = 0.into();
        self.write.next.row = self.jobs.row.val();
        self.db_write.next = self.write.val();
        if self.rows.has_value.val() && self.jobs.is_db.val() {
            self.db_write.next.sides = 3.into();
        } else if self.rows.has_value.val() {
            self.write.next.sides = 3.into();
        }
        self.write_data.next = self.rows.head.val();
        for s in 0..self.far_row.len() {
            self.far_row[s].clock.next = self.clock.val();
            self.far_row[s].d.next = self.rows.head.val();
            self.write_data.next = self.far_row[s].q.val();
        }
        self.rows.pop.next = self.granted.val();
        self.jobs.moved.next = self.granted.val();
        self.finished.next = self.jobs.ended.val();
        // Once the good rows are written, the oldest transfer is the one that failed.
        self.failed.next = self.spoiled.q.val() && !self.rows.has_value.val();
        self.failed_pc.next = self.jobs.pc.val();
    }
}
