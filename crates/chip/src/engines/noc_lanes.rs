//! The order of the lanes on the two sides of the NoC.

use ive_config::Config;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::Geometry;

use crate::Timing;

/// Rewires the lanes.
///
/// The NoC gives row s of core c in lane c·B + s. A GEMM wants the cores side by side, in lane
/// s·cores + c. So a scatter rewires what it receives, and a gather undoes that before it sends.
#[derive(Clone, LogicBlock)]
pub(super) struct NocLanes {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    /// The direction of the step in hand.
    pub(super) gathers: Signal<In, Bit>,
    /// A vector from the register file.
    pub(super) read_data: Bus<In>,
    /// The same a cycle later, in the NoC's order.
    pub(super) send: Bus<Out>,
    /// A vector from the NoC.
    pub(super) receive: Bus<In>,
    /// The same a cycle later, in the register file's order.
    pub(super) write_data: Bus<Out>,
    /// For each lane of the NoC, the lane of the coefficient-parallel row.
    place: Vec<Param>,
    sending_gather: Delay<Bit>,
    receiving_gather: Delay<Bit>,
    sent: Delay<Lanes>,
    received: Delay<Lanes>,
}

impl NocLanes {
    pub(super) fn new(config: &Config, timing: &Timing) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let (lanes, block): (usize, usize) = (geometry.lanes, geometry.block_rows());
        build!(Self {
            name: Name::new("noc_lanes", "Orders the lanes of coefficient-parallel rows."),
            read_data: Bus::new(lanes),
            send: Bus::new(lanes),
            receive: Bus::new(lanes),
            write_data: Bus::new(lanes),
            place: Param::table(lanes, |l: usize| l % block * geometry.cores + l / block),
            sending_gather: Delay::new(timing.noc_read + timing.far_read()),
            receiving_gather: Delay::new(timing.noc_write - timing.noc_pad(config)),
            sent: Delay::vector(lanes, Timing::STAGE),
            received: Delay::vector(lanes, timing.noc_pad(config));
            clock, gathers
        })
    }
}

impl Logic for NocLanes {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sending_gather, receiving_gather, sent, received);
        self.sending_gather.d.next = self.gathers.val();
        self.receiving_gather.d.next = self.gathers.val();
        self.sent.d.next = self.read_data.val();
        if self.sending_gather.q.val() {
            for l in 0..self.place.len() {
                self.sent.d[l].next = self.read_data[self.place[l].val()].val();
            }
        }
        self.received.d.next = self.receive.val();
        if !self.receiving_gather.q.val() {
            for l in 0..self.place.len() {
                self.received.d[self.place[l].val()].next = self.receive[l].val();
            }
        }
        self.send.next = self.sent.q.val();
        self.write_data.next = self.received.q.val();
    }
}
