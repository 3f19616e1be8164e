//! The rows on chip of the transfers that have started.

use ive_hdl::Fifo;
use ive_hdl::prelude::*;

use crate::control::{Fields, Opcode};
use crate::{InstructionWord, Number, Timing};

#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct Job {
    first: Bits<16>,
    last_index: Bits<16>,
    is_db: Bit,
    pc: Number,
}

/// Names each row of each launched transfer in turn.
#[derive(Clone, LogicBlock)]
pub(super) struct Rows {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// It can take another transfer.
    pub(super) has_room: Signal<Out, Bit>,
    /// A transfer launches.
    pub(super) launch: Signal<In, Bit>,
    /// That transfer.
    pub(super) word: Signal<In, InstructionWord>,
    /// Its place in the program.
    pub(super) word_pc: Signal<In, Number>,
    /// Some transfer has a row left to move.
    pub(super) has_row: Signal<Out, Bit>,
    /// The next such row.
    pub(super) row: Signal<Out, Bits<16>>,
    /// That row is in the database buffer.
    pub(super) is_db: Signal<Out, Bit>,
    /// The place in the program of the row's transfer.
    pub(super) pc: Signal<Out, Number>,
    /// The row moves in this cycle.
    pub(super) moved: Signal<In, Bit>,
    /// The row that moved was its transfer's last.
    pub(super) ended: Signal<Out, Bit>,
    fields: Fields,
    jobs: Fifo<Job>,
    index: ResetDelay<Bits<16>>,
}

impl Default for Rows {
    fn default() -> Self {
        build!(Self {
            name: Name::new("transfer_rows", "Names each row of each launched transfer in turn."),
            // A row's bank is asked for, granted and counted in one cycle.
            jobs: Fifo::with_registered_head(Timing::DMA_JOBS);
            clock, reset, has_room, launch, word, word_pc, has_row, row, is_db, pc, moved, ended,
            fields, index
        })
    }
}

impl Logic for Rows {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, jobs, index);
        self.jobs.reset.next = self.reset.val();
        self.index.reset.next = self.reset.val();
        self.fields.word.next = self.word.val();
        self.has_room.next = self.jobs.has_room.val();
        self.jobs.push.next = self.launch.val();
        self.jobs.tail.next.first = self.fields.row.val().get_bits::<16>(0);
        self.jobs.tail.next.last_index = self.fields.count.val().get_bits::<16>(0) - 1;
        self.jobs.tail.next.is_db = self.fields.op.val() == Opcode::LoadDb;
        self.jobs.tail.next.pc = self.word_pc.val();

        self.has_row.next = self.jobs.has_value.val();
        self.row.next = self.jobs.head.val().first + self.index.q.val();
        self.is_db.next = self.jobs.head.val().is_db;
        self.pc.next = self.jobs.head.val().pc;
        self.ended.next = self.moved.val() && self.index.q.val() == self.jobs.head.val().last_index;
        self.jobs.pop.next = self.ended.val();
        self.index.d.next = self.index.q.val();
        if self.ended.val() {
            self.index.d.next = 0.into();
        } else if self.moved.val() {
            self.index.d.next = self.index.q.val() + 1;
        }
    }
}
