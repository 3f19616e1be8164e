//! The core's AXI4 master.

use ive_hdl::Fifo;
use ive_hdl::prelude::*;

use super::brake::Brake;
use super::{Burst, ReadBeat, WriteBeat};
use crate::Timing;
use crate::axi::AxiMaster;

/// A burst to read, and who wants it.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct Read {
    burst: Burst,
    is_fetch: Bit,
}

/// A beat that was read, and who wants it.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct Arrival {
    beat: ReadBeat,
    is_fetch: Bit,
}

/// A register slice on every channel. No path runs from a bus input to a bus output.
///
/// Fetches go before loads, and have an ID of their own, so memory may answer them out of order.
/// An error on a load or a store stops the port at once, as `stop` does.
#[derive(Clone, LogicBlock)]
pub(crate) struct BusPort {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    pub(crate) reset: Signal<In, Bit>,
    /// The memory channel, under AXI4's names.
    pub(crate) axi: AxiMaster,
    /// From the next cycle until a reset, start no burst.
    pub(crate) stop: Signal<In, Bit>,
    /// The port has stopped, and no burst is open.
    pub(crate) quiet: Signal<Out, Bit>,
    /// Instruction fetch offers a burst to read.
    pub(crate) fetch_wants: Signal<In, Bit>,
    /// That burst.
    pub(crate) fetch_burst: Signal<In, Burst>,
    /// It is taken.
    pub(crate) fetch_taken: Signal<Out, Bit>,
    /// The load engine offers a burst to read.
    pub(crate) load_wants: Signal<In, Bit>,
    /// That burst.
    pub(crate) load_burst: Signal<In, Burst>,
    /// It is taken.
    pub(crate) load_taken: Signal<Out, Bit>,
    /// The oldest beat that was read.
    pub(crate) read_beat: Signal<Out, ReadBeat>,
    /// That beat goes to instruction fetch.
    pub(crate) fetch_beat: Signal<Out, Bit>,
    /// The load engine can take a beat.
    pub(crate) load_has_room: Signal<In, Bit>,
    /// That beat goes to the load engine.
    pub(crate) load_beat: Signal<Out, Bit>,
    /// The port can take a burst to write.
    pub(crate) burst_has_room: Signal<Out, Bit>,
    /// Take `store_burst`.
    pub(crate) push_burst: Signal<In, Bit>,
    /// A burst to write.
    pub(crate) store_burst: Signal<In, Burst>,
    /// The port can take a beat to write.
    pub(crate) beat_has_room: Signal<Out, Bit>,
    /// Take `write_beat`.
    pub(crate) push_beat: Signal<In, Bit>,
    /// A beat to write.
    pub(crate) write_beat: Signal<In, WriteBeat>,
    /// Memory has answered the oldest burst that was written.
    pub(crate) responded: Signal<Out, Bit>,
    /// That answer is an error.
    pub(crate) write_failed: Signal<Out, Bit>,
    brake: Brake,
    reads: Fifo<Read>,
    next_read: Signal<Local, Burst>,
    arrivals: Fifo<Arrival>,
    arriving: Signal<Local, ReadBeat>,
    writes: Fifo<Burst>,
    departures: Fifo<WriteBeat>,
    response: ResetDelay<Bit>,
    response_failed: Delay<Bit>,
}

impl Default for BusPort {
    fn default() -> Self {
        build!(Self {
            name: Name::new("bus_port", "A 512-bit AXI4 master, with a register slice on each channel."),
            reads: Fifo::new(Timing::SLICE_DEPTH),
            arrivals: Fifo::new(Timing::SLICE_DEPTH),
            writes: Fifo::new(Timing::SLICE_DEPTH),
            departures: Fifo::new(Timing::SLICE_DEPTH);
            clock, reset, axi, fetch_wants, fetch_burst, fetch_taken, load_wants, load_burst,
            load_taken, read_beat, fetch_beat, load_has_room, load_beat, burst_has_room, push_burst,
            store_burst, beat_has_room, push_beat, write_beat, responded, write_failed, response,
            response_failed, stop, quiet, brake, next_read, arriving
        })
    }
}

impl Logic for BusPort {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, brake, reads, arrivals, writes, departures);
        clock!(self, clock, response, response_failed);
        self.reads.reset.next = self.reset.val();
        self.brake.reset.next = self.reset.val();
        self.arrivals.reset.next = self.reset.val();
        self.writes.reset.next = self.reset.val();
        self.departures.reset.next = self.reset.val();
        self.response.reset.next = self.reset.val();

        self.fetch_taken.next = self.reads.has_room.val() && self.fetch_wants.val();
        self.load_taken.next =
            self.reads.has_room.val() && self.load_wants.val() && !self.fetch_wants.val();
        self.reads.push.next = self.fetch_taken.val() || self.load_taken.val();
        self.reads.tail.next.burst = self.load_burst.val();
        if self.fetch_wants.val() {
            self.reads.tail.next.burst = self.fetch_burst.val();
        }
        self.reads.tail.next.is_fetch = self.fetch_wants.val();
        self.brake.has_read.next = self.reads.has_value.val();
        self.brake.arready.next = self.axi.arready.val();
        self.reads.pop.next = self.brake.arvalid.val() && self.axi.arready.val();
        self.next_read.next = self.reads.head.val().burst;
        self.axi.arvalid.next = self.brake.arvalid.val();
        self.axi.arid.next = self.reads.head.val().is_fetch;
        self.axi.araddr.next = bit_cast::<48, 42>(self.next_read.val().beat) << 6;
        self.axi.arlen.next = bit_cast::<8, 7>(self.next_read.val().beats - 1);

        self.axi.rready.next = self.arrivals.has_room.val();
        self.arrivals.push.next = self.arrivals.has_room.val() && self.axi.rvalid.val();
        self.brake.read_ends.next = self.arrivals.push.val() && self.axi.rlast.val();
        self.arriving.next.data = self.axi.rdata.val();
        self.arriving.next.failed = self.axi.rresp.val().get_bit(1);
        self.arrivals.tail.next.beat = self.arriving.val();
        self.arrivals.tail.next.is_fetch = self.axi.rid.val();
        self.read_beat.next = self.arrivals.head.val().beat;
        self.fetch_beat.next = self.arrivals.has_value.val() && self.arrivals.head.val().is_fetch;
        self.load_beat.next = self.arrivals.has_value.val()
            && !self.arrivals.head.val().is_fetch
            && self.load_has_room.val();
        self.arrivals.pop.next = self.fetch_beat.val() || self.load_beat.val();

        self.burst_has_room.next = self.writes.has_room.val();
        self.writes.push.next = self.push_burst.val();
        self.writes.tail.next = self.store_burst.val();
        self.brake.has_write.next = self.writes.has_value.val();
        self.brake.awready.next = self.axi.awready.val();
        self.writes.pop.next = self.brake.awvalid.val() && self.axi.awready.val();
        self.axi.awvalid.next = self.brake.awvalid.val();
        self.axi.awid.next = false;
        self.axi.awaddr.next = bit_cast::<48, 42>(self.writes.head.val().beat) << 6;
        self.axi.awlen.next = bit_cast::<8, 7>(self.writes.head.val().beats - 1);

        self.beat_has_room.next = self.departures.has_room.val();
        self.departures.push.next = self.push_beat.val();
        self.departures.tail.next = self.write_beat.val();
        self.brake.has_data.next = self.departures.has_value.val();
        self.brake.is_last.next = self.departures.head.val().last;
        self.brake.wready.next = self.axi.wready.val();
        self.departures.pop.next = self.brake.wvalid.val() && self.axi.wready.val();
        self.axi.wvalid.next = self.brake.wvalid.val();
        self.axi.wdata.next = self.departures.head.val().data;
        self.axi.wlast.next = self.departures.head.val().last;
        self.axi.wstrb.next = 0xffff_ffff_ffff_ffff_u64.into();

        // A slice's slots have no reset, so an idle channel shows zeros and not what they hold.
        if !self.brake.arvalid.val() {
            self.axi.arid.next = false;
            self.axi.araddr.next = 0.into();
            self.axi.arlen.next = 0.into();
        }
        if !self.brake.awvalid.val() {
            self.axi.awaddr.next = 0.into();
            self.axi.awlen.next = 0.into();
        }
        if !self.brake.wvalid.val() {
            self.axi.wdata.next = 0.into();
            self.axi.wlast.next = false;
        }

        self.axi.bready.next = true;
        self.response.d.next = self.axi.bvalid.val();
        self.response_failed.d.next = self.axi.bresp.val().get_bit(1);
        self.responded.next = self.response.q.val();
        self.write_failed.next = self.response_failed.q.val();
        self.brake.write_ended.next = self.response.q.val();

        // A failed fetch stops nothing yet, since the instructions before it must still run.
        self.brake.stop.next = self.stop.val()
            || self.axi.bvalid.val() && self.response_failed.d.val()
            || self.arrivals.push.val() && self.arriving.val().failed && !self.axi.rid.val();
        self.quiet.next = self.brake.quiet.val();

        // Incrementing bursts of whole beats, to normal memory. A response must come from the
        // memory itself, since a later load relies on it.
        self.axi.arsize.next = 6.into();
        self.axi.awsize.next = 6.into();
        self.axi.arburst.next = 1.into();
        self.axi.awburst.next = 1.into();
        self.axi.arlock.next = false;
        self.axi.awlock.next = false;
        self.axi.arcache.next = 2.into();
        self.axi.awcache.next = 2.into();
        self.axi.arprot.next = 0.into();
        self.axi.awprot.next = 0.into();
    }
}
