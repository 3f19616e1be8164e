//! From the ports' requests to the banks' commands.

use ive_hdl::prelude::*;
use ive_isa::Geometry;

use super::{READ_PORTS, Request, WRITE_PORTS};

const PORTS: usize = WRITE_PORTS + READ_PORTS;

/// Gives each bank to the port that asks for it, in the same cycle.
///
/// Ports are in order of priority, with the DMA's two last. The engines' time slots keep the first
/// eight apart, so only a load or a store is ever refused, and it asks again.
#[derive(Clone, LogicBlock)]
pub(super) struct Arbiter {
    name: Name,
    /// Each port's request, in order of priority.
    pub(super) requests: Vec<Signal<In, Request>>,
    /// For each port: it gets its bank.
    pub(super) granted: Bus<Out, Bit>,
    /// For each port: its bank.
    pub(super) port_bank: Bus<Out, Bits<3>>,
    /// For each port: a bit for each slice that it gets.
    pub(super) port_slices: Bus<Out, Bits<8>>,
    /// For each bank: a bit for each slice to enable.
    pub(super) bank_slices: Bus<Out, Bits<8>>,
    /// For each bank: the address in it.
    pub(super) bank_address: Bus<Out, Bits<13>>,
    /// For each bank: 0 to read, or 1 + the write port.
    pub(super) bank_source: Bus<Out, Bits<2>>,
    first_dma: Param,
    source: Vec<Param>,
    ports: Vec<Shared<Port>>,
    wins: Vec<Signal<Local, Bit>>,
}

impl Arbiter {
    /// `sources` has, for each port, 0 if it reads or 1 + its number among the write ports.
    pub(super) fn new(geometry: &Geometry, sources: [usize; PORTS]) -> Self {
        build!(Self {
            name: Name::new("bank_arbiter", "Gives each bank to the first port that asks for it."),
            requests: vec![Signal::default(); PORTS],
            granted: Bus::new(PORTS),
            port_bank: Bus::new(PORTS),
            port_slices: Bus::new(PORTS),
            bank_slices: Bus::new(Geometry::BANKS),
            bank_address: Bus::new(Geometry::BANKS),
            bank_source: Bus::new(Geometry::BANKS),
            first_dma: Param::new(PORTS - 2),
            source: sources.map(Param::new).into(),
            ports: Shared::repeat(Port::new(geometry), PORTS),
            wins: vec![Signal::default(); PORTS];
        })
    }
}

impl Logic for Arbiter {
    #[hdl_gen]
    fn update(&mut self) {
        for p in 0..PORTS {
            self.ports[p].request.next = self.requests[p].val();
            self.wins[p].next = self.ports[p].slices.val().any();
            for earlier in 0..PORTS {
                if p >= self.first_dma.val() && earlier < p {
                    self.wins[p].next = self.wins[p].val()
                        && !(self.ports[earlier].slices.val().any()
                            && self.ports[earlier].bank.val() == self.ports[p].bank.val());
                }
            }
            self.granted[p].next = self.wins[p].val();
            self.port_bank[p].next = self.ports[p].bank.val();
            self.port_slices[p].next = 0.into();
            if self.wins[p].val() {
                self.port_slices[p].next = self.ports[p].slices.val();
            }
        }
        self.bank_slices.next = 0.into();
        self.bank_address.next = 0.into();
        self.bank_source.next = 0.into();
        for b in 0..Geometry::BANKS {
            for p in 0..PORTS {
                if self.wins[p].val() && self.ports[p].bank.val().index() == b {
                    self.bank_slices[b].next = self.ports[p].slices.val();
                    self.bank_address[b].next = self.ports[p].address.val();
                    self.bank_source[b].next = self.source[p].val().to_bits();
                }
            }
        }
    }
}

/// Takes one request apart.
#[derive(Clone, LogicBlock)]
struct Port {
    name: Name,
    /// A read or a write of a row.
    request: Signal<In, Request>,
    /// The row's bank.
    bank: Signal<Out, Bits<3>>,
    /// The row's address in that bank.
    address: Signal<Out, Bits<13>>,
    /// A bit for each slice that the request uses.
    slices: Signal<Out, Bits<8>>,
    segments: Param,
}

impl Port {
    fn new(geometry: &Geometry) -> Self {
        build!(Self {
            name: Name::new("bank_port", "A request as a bank, an address and a set of slices."),
            segments: Param::new(geometry.segments());
            request, bank, address, slices
        })
    }
}

impl Logic for Port {
    #[hdl_gen]
    fn update(&mut self) {
        self.bank.next = self.request.val().row.get_bits::<3>(0);
        self.address.next = self.request.val().row.get_bits::<13>(3);
        self.slices.next = 0.into();
        for side in 0..2 {
            for segment in 0..self.segments.val() {
                self.slices.next = self.slices.val().replace_bit(
                    side * self.segments.val() + segment,
                    self.request.val().sides.get_bit(side)
                        && !self.request.val().skipped.get_bit(segment),
                );
            }
        }
    }
}
