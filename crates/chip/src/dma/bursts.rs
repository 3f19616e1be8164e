//! Cutting a transfer into bursts.

use ive_hdl::prelude::*;
use ive_isa::Geometry;

use super::Burst;
use crate::control::Fields;
use crate::{InstructionWord, Number, Timing, number};

type BeatAddress = Bits<42>;

/// Gives a transfer's bursts in order. A *run* of consecutive beats is the whole transfer if its
/// rows are adjacent, or else one row; a burst is the part of a run in one 4 KB page.
#[derive(Clone, LogicBlock)]
pub(super) struct Bursts {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// Allowed when `has_burst` is low.
    pub(super) launch: Signal<In, Bit>,
    /// The load or the store that launches.
    pub(super) word: Signal<In, InstructionWord>,
    /// The transfer has a burst left.
    pub(super) has_burst: Signal<Out, Bit>,
    /// The next one.
    pub(super) burst: Signal<Out, Burst>,
    /// Beats from the burst's first to the end of its run.
    pub(super) run_beats: Signal<Out, Number>,
    /// The burst is its transfer's last.
    pub(super) is_last: Signal<Out, Bit>,
    /// The burst is taken.
    pub(super) taken: Signal<In, Bit>,
    row_beats: Constant<Number>,
    /// A row's beats are 2^`row_log`, less one if `is_short`.
    row_log: Constant<Number>,
    is_short: Constant<Bit>,
    page_beats: Constant<Number>,
    fields: Fields,
    start: Signal<Local, BeatAddress>,
    total: Signal<Local, Number>,
    to_page_end: Signal<Local, Number>,
    ends_run: Signal<Local, Bit>,
    active: ResetDelay<Bit>,
    address: Delay<BeatAddress>,
    run_start: Delay<BeatAddress>,
    stride: Delay<Number>,
    beats_left: Delay<Number>,
    runs_left: Delay<Number>,
}

impl Bursts {
    pub(super) fn new(geometry: &Geometry) -> Self {
        let beats: usize = geometry.row_beats();
        assert!(
            beats.next_power_of_two() - beats <= 1,
            "a row of {beats} beats needs a multiplier"
        );
        build!(Self {
            name: Name::new("bursts", "Cuts a transfer into bursts that cross no 4 KB boundary."),
            row_beats: number(beats),
            row_log: number(clog2(beats)),
            is_short: Constant::new(!beats.is_power_of_two()),
            page_beats: number(Timing::PAGE_BEATS),
            stride: Delay::narrow(19, 1),
            beats_left: Delay::narrow(19, 1),
            runs_left: Delay::narrow(16, 1);
            clock, reset, launch, word, has_burst, burst, run_beats, is_last, taken, fields, start, total,
            to_page_end, ends_run, active, address, run_start
        })
    }
}

impl Logic for Bursts {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, active, address, run_start, stride, beats_left, runs_left);
        self.active.reset.next = self.reset.val();

        self.to_page_end.next = self.page_beats.val()
            - (self.address.q.val().get_bits::<32>(0) & (self.page_beats.val() - 1));
        self.ends_run.next = self.beats_left.q.val() <= self.to_page_end.val();
        self.has_burst.next = self.active.q.val();
        self.run_beats.next = self.beats_left.q.val();
        self.is_last.next = self.ends_run.val() && !self.runs_left.q.val().any();
        self.burst.next.beat = self.address.q.val();
        self.burst.next.beats = self.to_page_end.val().get_bits::<7>(0);
        if self.ends_run.val() {
            self.burst.next.beats = self.beats_left.q.val().get_bits::<7>(0);
        }

        self.fields.word.next = self.word.val();
        self.start.next = bit_cast::<42, 32>(self.fields.memory.val()) << self.row_log.val();
        self.total.next = self.fields.count.val() << self.row_log.val();
        if self.is_short.val() {
            self.start.next = self.start.val() - bit_cast::<42, 32>(self.fields.memory.val());
            self.total.next = self.total.val() - self.fields.count.val();
        }
        if self.launch.val() {
            self.active.d.next = true;
            self.address.d.next = self.start.val();
            self.run_start.d.next = self.start.val();
            self.stride.d.next = self.row_beats.val() << self.fields.stride_log.val();
            self.beats_left.d.next = self.total.val();
            self.runs_left.d.next = 0.into();
            if self.fields.stride_log.val().any() {
                self.beats_left.d.next = self.row_beats.val();
                self.runs_left.d.next = self.fields.count.val() - 1;
            }
        } else if self.taken.val() && self.ends_run.val() {
            self.active.d.next = !self.is_last.val();
            self.address.d.next = self.run_start.q.val() + bit_cast::<42, 32>(self.stride.q.val());
            self.run_start.d.next =
                self.run_start.q.val() + bit_cast::<42, 32>(self.stride.q.val());
            self.beats_left.d.next = self.row_beats.val();
            self.runs_left.d.next = self.runs_left.q.val() - 1;
        } else if self.taken.val() {
            self.address.d.next =
                (self.address.q.val() | bit_cast::<42, 32>(self.page_beats.val() - 1)) + 1;
            self.beats_left.d.next = self.beats_left.q.val() - self.to_page_end.val();
        }
    }
}
