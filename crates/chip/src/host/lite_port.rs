//! The AXI4-Lite handshakes.

use ive_hdl::prelude::*;

use crate::Number;
use crate::axi::AxiLiteSlave;
use crate::control::Counters;

/// Cycles from a read's address to its value: through a core's register, then the choice of core.
const READ_CYCLES: usize = Counters::LATENCY + 1;

/// Takes one write and one read at a time. Every response is OKAY.
#[derive(Clone, LogicBlock)]
pub(super) struct LitePort {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    pub(super) reset: Signal<In, Bit>,
    /// The host's port, under AXI4-Lite's names.
    pub(super) axi: AxiLiteSlave,
    /// The host writes a register in this cycle.
    pub(super) writes: Signal<Out, Bit>,
    /// Its byte address.
    pub(super) write_address: Signal<Out, Bits<16>>,
    /// Ones in the bytes that are written.
    pub(super) write_mask: Signal<Out, Number>,
    /// Zero outside the mask.
    pub(super) write_value: Signal<Out, Number>,
    /// The byte address of the register that the host reads.
    pub(super) read_address: Signal<Out, Bits<16>>,
    /// That register's value, once it has been looked up.
    pub(super) read_value: Signal<In, Number>,
    taking: ResetDelay<Bit>,
    responding: ResetDelay<Bit>,
    reading: ResetDelay<Bit>,
    address: Delay<Bits<16>>,
    looking_up: ResetDelay<Bit>,
    answering: ResetDelay<Bit>,
    answer: ResetDelay<Number>,
}

impl Default for LitePort {
    fn default() -> Self {
        build!(Self {
            name: Name::new("lite_port", "An AXI4-Lite slave: one write and one read at a time."),
            looking_up: ResetDelay::new(1 + READ_CYCLES);
            clock, reset, axi, writes, write_address, write_mask, write_value, read_address,
            read_value, taking, responding, reading, address, answering, answer
        })
    }
}

impl Logic for LitePort {
    #[hdl_gen]
    fn update(&mut self) {
        dff_setup!(self, clock, address, answer);
        clock!(self, clock, taking, responding, reading, looking_up, answering);
        self.taking.reset.next = self.reset.val();
        self.responding.reset.next = self.reset.val();
        self.reading.reset.next = self.reset.val();
        self.looking_up.reset.next = self.reset.val();
        self.answering.reset.next = self.reset.val();
        self.answer.reset.next = self.reset.val();

        self.taking.d.next = self.axi.awvalid.val()
            && self.axi.wvalid.val()
            && !self.taking.q.val()
            && !self.responding.q.val();
        self.responding.d.next =
            self.taking.q.val() || self.responding.q.val() && !self.axi.bready.val();
        self.axi.awready.next = self.taking.q.val();
        self.axi.wready.next = self.taking.q.val();
        self.axi.bvalid.next = self.responding.q.val();
        self.axi.bresp.next = 0.into();
        self.writes.next = self.taking.q.val();
        self.write_address.next = self.axi.awaddr.val() >> 2 << 2;
        self.write_mask.next = 0.into();
        for byte in 0..4 {
            if self.axi.wstrb.val().get_bit(byte) {
                self.write_mask.next =
                    self.write_mask.val() | bits::<32>(0xff) << (8 * byte).to_bits::<8>();
            }
        }
        self.write_value.next = self.axi.wdata.val() & self.write_mask.val();

        self.axi.arready.next = !self.reading.q.val();
        self.looking_up.d.next = self.axi.arvalid.val() && !self.reading.q.val();
        if self.looking_up.d.val() {
            self.address.d.next = self.axi.araddr.val() >> 2 << 2;
        }
        self.read_address.next = self.address.q.val();
        if self.looking_up.q.val() {
            self.answer.d.next = self.read_value.val();
        }
        self.answering.d.next =
            self.looking_up.q.val() || self.answering.q.val() && !self.axi.rready.val();
        self.reading.d.next = self.looking_up.d.val()
            || self.reading.q.val() && !(self.answering.q.val() && self.axi.rready.val());
        self.axi.rvalid.next = self.answering.q.val();
        self.axi.rdata.next = self.answer.q.val();
        self.axi.rresp.next = 0.into();
    }
}
