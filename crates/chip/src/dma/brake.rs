//! Stopping the memory port without breaking AXI.

use ive_hdl::prelude::*;

use crate::{Number, Timing};

/// Decides when the port may offer a burst, and knows when none is open.
///
/// A burst *starts* when its address or its first beat of data is first offered. AXI forbids
/// withdrawing an offer, so a burst that has started runs to its end, and after `stop` no other starts.
#[derive(Clone, LogicBlock)]
pub(super) struct Brake {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// From the next cycle until a reset, start no burst.
    pub(super) stop: Signal<In, Bit>,
    /// The port holds a read's address.
    pub(super) has_read: Signal<In, Bit>,
    /// AXI's: the read's address is offered.
    pub(super) arvalid: Signal<Out, Bit>,
    /// AXI's: memory can take it.
    pub(super) arready: Signal<In, Bit>,
    /// A read's last beat arrives.
    pub(super) read_ends: Signal<In, Bit>,
    /// The port holds a write's address.
    pub(super) has_write: Signal<In, Bit>,
    /// AXI's: the write's address is offered.
    pub(super) awvalid: Signal<Out, Bit>,
    /// AXI's: memory can take it.
    pub(super) awready: Signal<In, Bit>,
    /// The port holds a beat of data to write.
    pub(super) has_data: Signal<In, Bit>,
    /// That beat is its burst's last.
    pub(super) is_last: Signal<In, Bit>,
    /// AXI's: the beat is offered.
    pub(super) wvalid: Signal<Out, Bit>,
    /// AXI's: memory can take it.
    pub(super) wready: Signal<In, Bit>,
    /// A write's response has arrived.
    pub(super) write_ended: Signal<In, Bit>,
    /// The port has stopped, and every burst that started has ended.
    pub(super) quiet: Signal<Out, Bit>,
    stopped: ResetDelay<Bit>,
    /// The read address was offered in the last cycle, and not taken.
    read_waits: ResetDelay<Bit>,
    /// The same for the write address.
    write_waits: ResetDelay<Bit>,
    /// A burst's data has started, and its last beat has not been taken.
    in_burst: ResetDelay<Bit>,
    read_ended: ResetDelay<Bit>,
    open_reads: ResetDelay<Number>,
    open_writes: ResetDelay<Number>,
    /// Bursts whose data has started, less those whose address has, in two's complement.
    data_lead: ResetDelay<Bits<7>>,
    data_is_behind: Signal<Local, Bit>,
    write_starts: Signal<Local, Bit>,
}

impl Default for Brake {
    fn default() -> Self {
        const { assert!(Timing::STORE_RESPONSES < 64, "`data_lead` is too narrow") };
        let most_reads: usize = Timing::LOAD_BEATS + Timing::PAGE_BEATS + Timing::FETCH_BEATS;
        build!(Self {
            name: Name::new("brake", "After a stop, lets open AXI bursts end and no new one start."),
            open_reads: ResetDelay::narrow(clog2(most_reads + 1), 1),
            open_writes: ResetDelay::narrow(clog2(Timing::STORE_RESPONSES + 1), 1);
            clock, reset, stop, has_read, arvalid, arready, read_ends, has_write, awvalid, awready,
            has_data, is_last, wvalid, wready, write_ended, quiet, stopped, read_waits, write_waits,
            in_burst, read_ended, data_lead, data_is_behind, write_starts
        })
    }
}

impl Logic for Brake {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, in_burst);
        clock!(self, clock, stopped, read_waits, write_waits, read_ended);
        clock!(self, clock, open_reads, open_writes, data_lead);
        self.stopped.reset.next = self.reset.val();
        self.read_waits.reset.next = self.reset.val();
        self.write_waits.reset.next = self.reset.val();
        self.in_burst.reset.next = self.reset.val();
        self.read_ended.reset.next = self.reset.val();
        self.open_reads.reset.next = self.reset.val();
        self.open_writes.reset.next = self.reset.val();
        self.data_lead.reset.next = self.reset.val();
        self.stopped.d.next = self.stopped.q.val() || self.stop.val();

        self.arvalid.next =
            self.has_read.val() && (!self.stopped.q.val() || self.read_waits.q.val());
        self.read_waits.d.next = self.arvalid.val() && !self.arready.val();
        self.read_ended.d.next = self.read_ends.val();
        self.open_reads.d.next = self.open_reads.q.val()
            + (self.arvalid.val() && !self.read_waits.q.val())
            - bits::<32>(0).replace_bit(0, self.read_ended.q.val());

        // Either half of a write may have started first, and the other must then follow.
        self.data_is_behind.next = self.data_lead.q.val().get_bit(6);
        self.awvalid.next = self.has_write.val()
            && (!self.stopped.q.val()
                || self.write_waits.q.val()
                || self.data_lead.q.val().any() && !self.data_is_behind.val());
        self.wvalid.next = self.has_data.val()
            && (!self.stopped.q.val() || self.in_burst.q.val() || self.data_is_behind.val());
        self.write_waits.d.next = self.awvalid.val() && !self.awready.val();
        if self.wvalid.val() {
            self.in_burst.d.next = !(self.wready.val() && self.is_last.val());
        }
        self.write_starts.next = self.awvalid.val() && !self.write_waits.q.val();
        self.data_lead.d.next = self.data_lead.q.val()
            + (self.wvalid.val() && !self.in_burst.q.val())
            - bits::<7>(0).replace_bit(0, self.write_starts.val());
        self.open_writes.d.next = self.open_writes.q.val() + self.write_starts.val()
            - bits::<32>(0).replace_bit(0, self.write_ended.val());

        self.quiet.next = self.stopped.q.val()
            && !self.open_reads.q.val().any()
            && !self.open_writes.q.val().any()
            && !self.data_lead.q.val().any();
    }
}
