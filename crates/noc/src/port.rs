//! One core's end of the network.

use ive_hdl::prelude::*;
use ive_hdl::{Lanes, Transpose};

/// A core's local transposition, and the registers at both ends of its long wires.
#[derive(Clone, LogicBlock)]
pub(crate) struct Port {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The core offers a beat.
    pub(crate) in_valid: Signal<In, Bit>,
    /// That beat.
    pub(crate) in_data: Bus<In>,
    /// A beat of the transposed block: a group of lanes for each core.
    pub(crate) send: Bus<Out>,
    /// A group of lanes from each core.
    pub(crate) receive: Bus<In>,
    /// The beat for this core.
    pub(crate) out_data: Bus<Out>,
    entering: Delay<Lanes>,
    transpose: Transpose,
    sent: Delay<Lanes>,
    received: Delay<Lanes>,
}

impl Port {
    /// Cycles from `in_data` to `out_data`, with `stages` more registers along the wires.
    pub(crate) fn latency(block: usize, stages: usize) -> usize {
        Transpose::LEAD + Transpose::latency(block) + 2 + stages
    }

    pub(crate) fn new(lanes: usize, block: usize, stages: usize) -> Self {
        Self {
            name: Name::new("noc_port", "One core's local transpose and wire registers."),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_data: Bus::new(lanes),
            send: Bus::new(lanes),
            receive: Bus::new(lanes),
            out_data: Bus::new(lanes),
            entering: Delay::vector(lanes, Transpose::LEAD),
            transpose: Transpose::new(lanes, block),
            sent: Delay::vector(lanes, 1),
            received: Delay::vector(lanes, 1 + stages),
        }
    }
}

impl Logic for Port {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, entering, transpose, sent, received);
        self.entering.d.next = self.in_data.val();
        self.transpose.reset.next = self.reset.val();
        self.transpose.in_valid.next = self.in_valid.val();
        self.transpose.in_data.next = self.entering.q.val();
        self.sent.d.next = self.transpose.out_data.val();
        self.send.next = self.sent.q.val();
        self.received.d.next = self.receive.val();
        self.out_data.next = self.received.q.val();
    }
}
