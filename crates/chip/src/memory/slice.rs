//! A slice of the register file: the same few lanes of every row.
//!
//! A row is two vectors, and a vector is cut into *segments* of lanes. Each segment has a slice, so
//! that a `gemm`, which uses one segment of each vector, leaves the other slices idle.

use ive_hdl::prelude::*;
use ive_hdl::{Lanes, Sram};
use ive_isa::Geometry;

use super::{READ_PORTS, WRITE_PORTS};

/// A few lanes of all eight banks, with their crossbar and their own copy of the controls.
#[derive(Clone, LogicBlock)]
pub(super) struct Slice {
    name: Name,
    pub(super) clock: Signal<In, Clock>,
    /// For each bank: it is read or written.
    pub(super) bank_enable: Bus<In, Bit>,
    /// For each bank: the address in it.
    pub(super) bank_address: Bus<In, Bits<13>>,
    /// For each bank: 0 to read, or 1 + the write port.
    pub(super) bank_source: Bus<In, Bits<2>>,
    /// Each write port's lanes of this slice.
    pub(super) write_data: Vec<Bus<In>>,
    /// For each read port: it reads this slice.
    pub(super) read_enable: Bus<In, Bit>,
    /// For each read port: its bank.
    pub(super) read_bank: Bus<In, Bits<3>>,
    /// Each read port's lanes of this slice, or zeros.
    pub(super) read_data: Vec<Bus<Out>>,
    enable: Delay<Lanes<Bit>>,
    address: Delay<Lanes<Bits<13>>>,
    source: Delay<Lanes<Bits<2>>>,
    written: Vec<Delay<Lanes>>,
    banks: Vec<Shared<Sram>>,
    reading: Delay<Lanes<Bit>>,
    from_bank: Delay<Lanes<Bits<3>>>,
    read: Vec<Delay<Lanes>>,
}

impl Slice {
    pub(super) fn new(geometry: &Geometry) -> Self {
        let (lanes, banks): (usize, usize) = (geometry.segment_lanes(), Geometry::BANKS);
        build!(Self {
            name: Name::new("register_slice", "Some lanes of every bank, and their crossbar."),
            bank_enable: Bus::new(banks),
            bank_address: Bus::new(banks),
            bank_source: Bus::new(banks),
            write_data: vec![Bus::new(lanes); WRITE_PORTS],
            read_enable: Bus::new(READ_PORTS),
            read_bank: Bus::new(READ_PORTS),
            read_data: vec![Bus::new(lanes); READ_PORTS],
            enable: Delay::vector(banks, 1),
            address: Delay::vector(banks, 1),
            source: Delay::vector(banks, 1),
            written: vec![Delay::vector(lanes, 1); WRITE_PORTS],
            banks: Shared::repeat(Sram::new(geometry.rows() / banks, lanes), banks),
            reading: Delay::vector(READ_PORTS, 1 + Sram::LATENCY),
            from_bank: Delay::vector(READ_PORTS, 1 + Sram::LATENCY),
            read: vec![Delay::vector(lanes, 1); READ_PORTS];
            clock
        })
    }
}

impl Logic for Slice {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, enable, address, source, reading, from_bank);
        self.enable.d.next = self.bank_enable.val();
        self.address.d.next = self.bank_address.val();
        self.source.d.next = self.bank_source.val();
        for p in 0..WRITE_PORTS {
            self.written[p].clock.next = self.clock.val();
            self.written[p].d.next = self.write_data[p].val();
        }
        for b in 0..self.banks.len() {
            self.banks[b].clock.next = self.clock.val();
            self.banks[b].enable.next = self.enable.q[b].val();
            self.banks[b].write.next = self.source.q[b].val().any();
            self.banks[b].address.next = self.address.q[b].val().get_bits::<16>(0);
            // A bank that is not being written sees zeros, so its input wires stay still.
            self.banks[b].write_data.next = 0.into();
            for p in 0..WRITE_PORTS {
                if self.source.q[b].val().index() == p + 1 {
                    self.banks[b].write_data.next = self.written[p].q.val();
                }
            }
        }
        self.reading.d.next = self.read_enable.val();
        self.from_bank.d.next = self.read_bank.val();
        for p in 0..READ_PORTS {
            self.read[p].clock.next = self.clock.val();
            self.read[p].d.next = 0.into();
            if self.reading.q[p].val() {
                self.read[p].d.next = self.banks[self.from_bank.q[p].val().index()].read_data.val();
            }
            self.read_data[p].next = self.read[p].q.val();
        }
    }
}
