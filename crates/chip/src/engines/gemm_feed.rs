//! From rows to the edges of the systolic arrays.

use ive_config::Config;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::Geometry;
use ive_modarith::Prime;
use ive_sysnttu::SysNttu;

use super::window::Window;
use crate::Timing;
use crate::stages::optional;

/// One step of a tile.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(super) struct GemmStep {
    pub(super) valid: Bit,
    pub(super) last: Bit,
    pub(super) prime: Prime,
    /// The first query lane. Only its place in its segment counts: the others were not read.
    pub(super) lane: Bits<8>,
    /// The first database word in its row.
    pub(super) word: Bits<8>,
}

/// Picks a step's database words, which both arrays share, and each side's query words.
#[derive(Clone, LogicBlock)]
pub(super) struct GemmFeed {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// The step whose rows are being asked for.
    pub(super) step: Signal<In, GemmStep>,
    /// The row of query words that the step asked for, when it arrives.
    pub(super) query_row: Bus<In>,
    /// The same for the database words.
    pub(super) db_row: Bus<In>,
    /// To both arrays: a beat of a tile is offered.
    pub(super) valid: Signal<Out, Bit>,
    /// It is the tile's last.
    pub(super) last: Signal<Out, Bit>,
    /// Its prime.
    pub(super) prime: Signal<Out, Prime>,
    /// Its database words.
    pub(super) db: Bus<Out>,
    /// Its query words, for each array.
    pub(super) queries: Vec<Bus<Out>>,
    lanes: Param,
    width: Param,
    terms: Param,
    /// Of each term.
    segments: Param,
    reading: ResetDelay<GemmStep>,
    staged: ResetDelay<GemmStep>,
    /// With stages: the step's `lane` and `word`, on their way to the windows.
    far_lane: Vec<Delay<Bits<8>>>,
    far_word: Vec<Delay<Bits<8>>>,
    db_window: Window,
    db_stage: Delay<Lanes>,
    lane: Signal<Local, Bits<8>>,
    word: Signal<Local, Word>,
    query_windows: Vec<Shared<Window>>,
    query_stages: Vec<Delay<Lanes>>,
}

impl GemmFeed {
    pub(super) fn new(config: &Config, timing: &Timing) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let ((rows, columns), width) = (SysNttu::array_size(config), geometry.segment_lanes());
        assert!(rows == geometry.tile_width() && width <= columns, "the tile must fit the array");
        let terms: usize = geometry.terms;
        let (far, staged) = (timing.far_read() - Timing::READ, Timing::STAGE + timing.entry());
        build!(Self {
            name: Name::new("gemm_feed", "Picks each step's database and query words from their rows."),
            query_row: Bus::new(geometry.row_words()),
            db_row: Bus::new(geometry.row_words()),
            db: Bus::new(terms * rows),
            queries: vec![Bus::new(terms * columns); 2],
            lanes: Param::new(geometry.term_lanes()),
            terms: Param::new(terms),
            width: Param::new(width),
            segments: Param::new(geometry.segments() / terms),
            reading: ResetDelay::new(Timing::READ),
            staged: ResetDelay::new(Timing::STAGE),
            far_lane: optional(far, Delay::new),
            far_word: optional(far, Delay::new),
            db_window: Window::new(geometry.row_words(), terms * rows),
            db_stage: Delay::vector(terms * rows, staged),
            query_windows: Shared::repeat(Window::new(width, width), 2 * terms),
            query_stages: vec![Delay::vector(width, staged); 2 * terms];
            clock, reset, step, valid, last, prime, lane, word
        })
    }
}

impl Logic for GemmFeed {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, reading, staged, db_stage);
        self.reading.reset.next = self.reset.val();
        self.staged.reset.next = self.reset.val();
        self.reading.d.next = self.step.val();
        self.staged.d.next = self.reading.q.val();
        self.valid.next = self.staged.q.val().valid;
        self.last.next = self.staged.q.val().last;
        self.prime.next = self.staged.q.val().prime;

        self.db_window.offset.next = self.reading.q.val().word;
        self.db_window.x.next = self.db_row.val();
        self.db_stage.d.next = self.db_window.y.val();
        self.db.next = self.db_stage.q.val();

        self.lane.next = self.reading.q.val().lane;
        for s in 0..self.far_lane.len() {
            self.far_lane[s].clock.next = self.clock.val();
            self.far_word[s].clock.next = self.clock.val();
            self.far_lane[s].d.next = self.reading.q.val().lane;
            self.far_word[s].d.next = self.reading.q.val().word;
            self.lane.next = self.far_lane[s].q.val();
            self.db_window.offset.next = self.far_word[s].q.val();
        }
        for side in 0..2 {
            for term in 0..self.terms.val() {
                self.query_windows[side * self.terms.val() + term].offset.next = self.lane.val();
                self.query_stages[side * self.terms.val() + term].clock.next = self.clock.val();
                self.query_stages[side * self.terms.val() + term].d.next =
                    self.query_windows[side * self.terms.val() + term].y.val();
                if term == 0 {
                    self.queries[side].next = 0.into();
                }
                for l in 0..self.width.val() {
                    self.word.next = 0.into();
                    for s in 0..self.segments.val() {
                        self.word.next = self.word.val()
                            | self.query_row[(side * self.terms.val() + term) * self.lanes.val()
                                + s * self.width.val()
                                + l]
                                .val();
                    }
                    self.query_windows[side * self.terms.val() + term].x[l].next = self.word.val();
                    self.queries[side][l * self.terms.val() + term].next =
                        self.query_stages[side * self.terms.val() + term].q[l].val();
                }
            }
        }
    }
}
