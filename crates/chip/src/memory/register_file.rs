//! The register file.

use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_isa::Geometry;

use super::arbiter::Arbiter;
use super::slice::Slice;
use super::{READ_PORTS, Request, WRITE_PORTS};
use crate::stages::optional_vector;

/// Eight interleaved single-port banks of rows. They have three write ports and seven read ports.
///
/// The last write port is for loads and the last read port for stores. They get the banks that the
/// others leave idle.
#[derive(Clone, LogicBlock)]
pub(crate) struct RegisterFile {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Each write port's request: the EWU's, the AutoU's and the loads'.
    pub(crate) writes: Vec<Signal<In, Request>>,
    /// Each write port's row.
    pub(crate) write_data: Vec<Bus<In>>,
    /// Each read port's request: the EWU's four, the sysNTTUs', the AutoU's and the stores'.
    pub(crate) reads: Vec<Signal<In, Request>>,
    /// Each read port's row, after the memory's latency. What was not read is zero.
    pub(crate) read_data: Vec<Bus<Out>>,
    /// The load's write gets its bank.
    pub(crate) load_granted: Signal<Out, Bit>,
    /// The store's read gets its bank.
    pub(crate) store_granted: Signal<Out, Bit>,
    width: Param,
    /// The arbiter's port for each of ours.
    write_port: Vec<Param>,
    read_port: Vec<Param>,
    arbiter: Arbiter,
    /// With stages: the arbiter's commands on their way to the slices.
    far_bank_slices: Vec<Delay<Lanes<Bits<8>>>>,
    far_bank_address: Vec<Delay<Lanes<Bits<13>>>>,
    far_bank_source: Vec<Delay<Lanes<Bits<2>>>>,
    far_port_slices: Vec<Delay<Lanes<Bits<8>>>>,
    far_port_bank: Vec<Delay<Lanes<Bits<3>>>>,
    slices: Vec<Shared<Slice>>,
}

impl RegisterFile {
    /// Both kinds of data are `stages` cycles later than without them.
    pub(crate) fn new(geometry: &Geometry, stages: usize) -> Self {
        let (writers, readers): ([usize; WRITE_PORTS], [usize; READ_PORTS]) =
            ([0, 1, 8], [2, 3, 4, 5, 6, 7, 9]);
        let source = |port: usize| writers.iter().position(|w| *w == port).map_or(0, |w| w + 1);
        let summary: String =
            format!("{} rows in eight interleaved single-port banks.", geometry.rows());
        build!(Self {
            name: Name::new("register_file", summary),
            writes: vec![Signal::default(); WRITE_PORTS],
            write_data: vec![Bus::new(geometry.row_words()); WRITE_PORTS],
            reads: vec![Signal::default(); READ_PORTS],
            read_data: vec![Bus::new(geometry.row_words()); READ_PORTS],
            width: Param::new(geometry.segment_lanes()),
            write_port: writers.map(Param::new).into(),
            read_port: readers.map(Param::new).into(),
            arbiter: Arbiter::new(geometry, std::array::from_fn(source)),
            far_bank_slices: optional_vector(Geometry::BANKS, stages),
            far_bank_address: optional_vector(Geometry::BANKS, stages),
            far_bank_source: optional_vector(Geometry::BANKS, stages),
            far_port_slices: optional_vector(READ_PORTS, stages),
            far_port_bank: optional_vector(READ_PORTS, stages),
            slices: Shared::repeat(Slice::new(geometry), 2 * geometry.segments());
            clock, load_granted, store_granted
        })
    }
}

impl Logic for RegisterFile {
    #[hdl_gen]
    fn update(&mut self) {
        for p in 0..WRITE_PORTS {
            self.arbiter.requests[self.write_port[p].val()].next = self.writes[p].val();
            self.load_granted.next = self.arbiter.granted[self.write_port[p].val()].val();
        }
        for p in 0..READ_PORTS {
            self.arbiter.requests[self.read_port[p].val()].next = self.reads[p].val();
            self.store_granted.next = self.arbiter.granted[self.read_port[p].val()].val();
        }
        for s in 0..self.slices.len() {
            self.slices[s].clock.next = self.clock.val();
            self.slices[s].bank_address.next = self.arbiter.bank_address.val();
            self.slices[s].bank_source.next = self.arbiter.bank_source.val();
            for b in 0..Geometry::BANKS {
                self.slices[s].bank_enable[b].next = self.arbiter.bank_slices[b].val().get_bit(s);
            }
            for p in 0..WRITE_PORTS {
                for l in 0..self.width.val() {
                    self.slices[s].write_data[p][l].next =
                        self.write_data[p][s * self.width.val() + l].val();
                }
            }
            for p in 0..READ_PORTS {
                self.slices[s].read_enable[p].next =
                    self.arbiter.port_slices[self.read_port[p].val()].val().get_bit(s);
                self.slices[s].read_bank[p].next =
                    self.arbiter.port_bank[self.read_port[p].val()].val();
                for l in 0..self.width.val() {
                    self.read_data[p][s * self.width.val() + l].next =
                        self.slices[s].read_data[p][l].val();
                }
            }
        }
        for f in 0..self.far_bank_slices.len() {
            self.far_bank_slices[f].clock.next = self.clock.val();
            self.far_bank_address[f].clock.next = self.clock.val();
            self.far_bank_source[f].clock.next = self.clock.val();
            self.far_port_slices[f].clock.next = self.clock.val();
            self.far_port_bank[f].clock.next = self.clock.val();
            self.far_bank_slices[f].d.next = self.arbiter.bank_slices.val();
            self.far_bank_address[f].d.next = self.arbiter.bank_address.val();
            self.far_bank_source[f].d.next = self.arbiter.bank_source.val();
            for p in 0..READ_PORTS {
                self.far_port_slices[f].d[p].next =
                    self.arbiter.port_slices[self.read_port[p].val()].val();
                self.far_port_bank[f].d[p].next =
                    self.arbiter.port_bank[self.read_port[p].val()].val();
            }
            for s in 0..self.slices.len() {
                self.slices[s].bank_address.next = self.far_bank_address[f].q.val();
                self.slices[s].bank_source.next = self.far_bank_source[f].q.val();
                self.slices[s].read_bank.next = self.far_port_bank[f].q.val();
                for b in 0..Geometry::BANKS {
                    self.slices[s].bank_enable[b].next =
                        self.far_bank_slices[f].q[b].val().get_bit(s);
                }
                for p in 0..READ_PORTS {
                    self.slices[s].read_enable[p].next =
                        self.far_port_slices[f].q[p].val().get_bit(s);
                }
            }
        }
    }
}
