//! From the bottom of the systolic arrays to the register file.

use ive_config::Config;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::Geometry;
use ive_sysnttu::SysNttu;

use crate::Timing;
use crate::memory::Request;

/// Where a tile's results go.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(super) struct Destination {
    /// The tile's last step is now.
    pub(super) valid: Bit,
    pub(super) row: Bits<16>,
    pub(super) width_log: Bits<3>,
    pub(super) segment: Bits<2>,
}

/// Writes each row of results, as it drains, into one segment of a row of the register file.
#[derive(Clone, LogicBlock)]
pub(super) struct GemmResults {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// Where the results go, given with a tile's last step.
    pub(super) destination: Signal<In, Destination>,
    /// Each array's row of results.
    pub(super) results: Vec<Bus<In>>,
    /// A request to write a segment of the register file.
    pub(super) write: Signal<Out, Request>,
    /// The results, repeated in every segment.
    pub(super) write_data: Bus<Out>,
    lanes: Param,
    width: Param,
    draining: ResetDelay<Destination>,
    request: ResetDelay<Request>,
    rows_left: Delay<Bits<5>>,
    // With stages, these are also the way back from the arrays.
    pads: Vec<Delay<Lanes>>,
}

impl GemmResults {
    pub(super) fn new(config: &Config, timing: &Timing) -> Self {
        let geometry: Geometry = Geometry::of(config);
        build!(Self {
            name: Name::new("gemm_results", "Writes a tile's results as they drain."),
            results: vec![Bus::new(SysNttu::array_size(config).1); 2],
            write_data: Bus::new(geometry.row_words()),
            lanes: Param::new(geometry.lanes),
            width: Param::new(geometry.segment_lanes()),
            draining: ResetDelay::new(timing.gemm_write - 1),
            pads: vec![Delay::vector(geometry.segment_lanes(), timing.stages + timing.gemm_pad()); 2];
            clock, reset, destination, write, request, rows_left
        })
    }
}

impl Logic for GemmResults {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, request, rows_left);
        clock!(self, clock, draining);
        self.draining.reset.next = self.reset.val();
        self.request.reset.next = self.reset.val();
        self.draining.d.next = self.destination.val();
        if self.draining.q.val().valid {
            self.request.d.next.sides = 3.into();
            self.request.d.next.skipped = !(bits::<4>(1) << self.draining.q.val().segment);
            self.request.d.next.row = self.draining.q.val().row;
            self.rows_left.d.next = !(!bits::<5>(0) << self.draining.q.val().width_log);
        } else if self.request.q.val().sides.any() && self.rows_left.q.val().any() {
            self.request.d.next.row = self.request.q.val().row + 1;
            self.rows_left.d.next = self.rows_left.q.val() - 1;
        } else {
            self.request.d.next.sides = 0.into();
        }
        self.write.next = self.request.q.val();
        for side in 0..2 {
            self.pads[side].clock.next = self.clock.val();
            for l in 0..self.width.val() {
                self.pads[side].d[l].next = self.results[side][l].val();
            }
            for l in 0..self.lanes.val() {
                self.write_data[side * self.lanes.val() + l].next =
                    self.pads[side].q[l % self.width.val()].val();
            }
        }
    }
}
