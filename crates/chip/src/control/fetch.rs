//! Instruction fetch.

use ive_hdl::Fifo;
use ive_hdl::prelude::*;

use crate::dma::{Burst, ReadBeat};
use crate::{InstructionWord, Number, Timing, number};

/// Reads the program ahead in bursts, for which it has room already, and hands out its words.
#[derive(Clone, LogicBlock)]
pub(crate) struct Fetch {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The program's first byte.
    pub(crate) program_address: Signal<In, Bits<48>>,
    /// Instructions in the program.
    pub(crate) program_length: Signal<In, Number>,
    /// It has room for more of the program.
    pub(crate) wants_burst: Signal<Out, Bit>,
    /// The burst that would bring that.
    pub(crate) burst: Signal<Out, Burst>,
    /// The memory port takes the burst.
    pub(crate) burst_taken: Signal<In, Bit>,
    /// A beat of the program arrives.
    pub(crate) has_beat: Signal<In, Bit>,
    /// That beat: four instructions.
    pub(crate) beat: Signal<In, ReadBeat>,
    /// The next instruction is here.
    pub(crate) has_word: Signal<Out, Bit>,
    /// That instruction.
    pub(crate) word: Signal<Out, InstructionWord>,
    /// Memory answered the word's fetch with an error.
    pub(crate) failed: Signal<Out, Bit>,
    /// The word is taken.
    pub(crate) word_taken: Signal<In, Bit>,
    /// No beat is on its way.
    pub(crate) idle: Signal<Out, Bit>,
    burst_beats: Constant<Number>,
    most_ahead: Constant<Number>,
    /// Beats asked for, beats arrived, and words handed out.
    requested: ResetDelay<Number>,
    arrived: ResetDelay<Number>,
    handed: ResetDelay<Number>,
    beats: Fifo<ReadBeat>,
    words: Bus<Local, InstructionWord>,
    position: Signal<Local, Bits<2>>,
}

impl Default for Fetch {
    fn default() -> Self {
        build!(Self {
            name: Name::new("fetch", "Reads the program ahead, and hands out its words."),
            burst_beats: number(Timing::FETCH_BURST),
            most_ahead: number(Timing::FETCH_BEATS - Timing::FETCH_BURST),
            requested: ResetDelay::narrow(31, 1),
            arrived: ResetDelay::narrow(31, 1),
            beats: Fifo::new(Timing::FETCH_BEATS),
            words: Bus::new(4);
            clock, reset, program_address, program_length, wants_burst, burst, burst_taken,
            has_beat, beat, has_word, word, failed, word_taken, idle, handed, position
        })
    }
}

impl Logic for Fetch {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, requested);
        clock!(self, clock, arrived, handed, beats);
        self.requested.reset.next = self.reset.val();
        self.arrived.reset.next = self.reset.val();
        self.handed.reset.next = self.reset.val();
        self.beats.reset.next = self.reset.val();

        // A beat holds four words.
        self.wants_burst.next = bit_cast::<33, 32>(self.requested.q.val()) << 2
            < bit_cast::<33, 32>(self.program_length.val())
            && (self.requested.q.val() - (self.handed.q.val() >> 2)) & 0xff
                <= self.most_ahead.val();
        self.burst.next.beat = (self.program_address.val().get_bits::<42>(8) << 2)
            + bit_cast::<42, 32>(self.requested.q.val());
        self.burst.next.beats = self.burst_beats.val().get_bits::<7>(0);
        if self.burst_taken.val() {
            self.requested.d.next = self.requested.q.val() + self.burst_beats.val();
        }
        self.arrived.d.next = self.arrived.q.val() + self.has_beat.val();
        self.idle.next = self.arrived.q.val() == self.requested.q.val();
        self.beats.push.next = self.has_beat.val();
        self.beats.tail.next = self.beat.val();

        for i in 0..4 {
            self.words[i].next = self.beats.head.val().data.get_bits::<128>(128 * i);
        }
        self.position.next = self.handed.q.val().get_bits::<2>(0);
        self.has_word.next =
            self.beats.has_value.val() && self.handed.q.val() != self.program_length.val();
        self.word.next = self.words[self.position.val().index()].val();
        self.failed.next = self.beats.head.val().failed;
        self.handed.d.next = self.handed.q.val() + self.word_taken.val();
        self.beats.pop.next = self.word_taken.val() && self.position.val().all();
    }
}
