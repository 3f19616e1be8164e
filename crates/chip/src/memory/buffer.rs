//! A small memory of rows.

use ive_hdl::prelude::*;
use ive_hdl::{Lanes, Sram};

use super::Request;
use crate::stages::optional;

/// A buffer. It has two single-port banks, one for each side, so consecutive vectors alternate between them.
///
/// A read takes the banks. A write in the same cycle is refused, and must ask again.
#[derive(Clone, LogicBlock)]
pub(crate) struct Buffer {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// A request to write a row.
    pub(crate) write: Signal<In, Request>,
    /// That row.
    pub(crate) write_data: Bus<In>,
    /// The write is taken, since no read is asked for.
    pub(crate) write_granted: Signal<Out, Bit>,
    /// A request to read a row.
    pub(crate) read: Signal<In, Request>,
    /// That row, after the memory's latency.
    pub(crate) read_data: Bus<Out>,
    lanes: Param,
    holds: Constant<Bit>,
    /// With stages: the request that has won, on its way to the banks, and whether it is the write.
    far_request: Vec<Delay<Request>>,
    far_writing: Vec<Delay<Bit>>,
    request: Delay<Request>,
    writing: Delay<Bit>,
    written: Delay<Lanes>,
    banks: Vec<Shared<Sram>>,
    reading: Delay<Bits<2>>,
    fetched: Vec<Delay<Lanes>>,
}

impl Buffer {
    /// With `holds`, `read_data` keeps the last row that was read, where it would give zeros. Both
    /// kinds of data are `stages` cycles later than without them.
    pub(crate) fn new(name: Name, rows: usize, lanes: usize, holds: bool, stages: usize) -> Self {
        build!(Self {
            name,
            write_data: Bus::new(2 * lanes),
            read_data: Bus::new(2 * lanes),
            lanes: Param::new(lanes),
            holds: Constant::new(holds),
            far_request: optional(stages, Delay::new),
            far_writing: optional(stages, Delay::new),
            written: Delay::vector(2 * lanes, 1),
            banks: Shared::repeat(Sram::new(rows, lanes), 2),
            reading: Delay::new(1 + Sram::LATENCY),
            fetched: vec![Delay::vector(lanes, 1); 2];
            clock, write, write_granted, read, request, writing
        })
    }
}

impl Logic for Buffer {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, request, writing, written, reading);
        self.write_granted.next = self.write.val().sides.any() && !self.read.val().sides.any();
        self.writing.d.next = self.write_granted.val();
        self.request.d.next = self.read.val();
        self.written.d.next = 0.into();
        if self.write_granted.val() {
            self.request.d.next = self.write.val();
            self.written.d.next = self.write_data.val();
        }
        self.reading.d.next = self.read.val().sides;
        for s in 0..self.far_request.len() {
            self.far_request[s].clock.next = self.clock.val();
            self.far_writing[s].clock.next = self.clock.val();
            self.far_writing[s].d.next = self.write_granted.val();
            self.far_request[s].d.next = self.read.val();
            if self.write_granted.val() {
                self.far_request[s].d.next = self.write.val();
            }
            self.writing.d.next = self.far_writing[s].q.val();
            self.request.d.next = self.far_request[s].q.val();
            self.reading.d.next = self.request.d.val().sides;
            self.written.d.next = 0.into();
            if self.far_writing[s].q.val() {
                self.reading.d.next = 0.into();
                self.written.d.next = self.write_data.val();
            }
        }
        for side in 0..2 {
            self.banks[side].clock.next = self.clock.val();
            self.banks[side].enable.next = self.request.q.val().sides.get_bit(side);
            self.banks[side].write.next = self.writing.q.val();
            self.banks[side].address.next = self.request.q.val().row;
            self.fetched[side].clock.next = self.clock.val();
            if self.reading.q.val().get_bit(side) {
                self.fetched[side].d.next = self.banks[side].read_data.val();
            } else if self.holds.val() {
                self.fetched[side].d.next = self.fetched[side].q.val();
            } else {
                self.fetched[side].d.next = 0.into();
            }
            for l in 0..self.lanes.val() {
                self.banks[side].write_data[l].next =
                    self.written.q[side * self.lanes.val() + l].val();
                self.read_data[side * self.lanes.val() + l].next = self.fetched[side].q[l].val();
            }
        }
    }
}
