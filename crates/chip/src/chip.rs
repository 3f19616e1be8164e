//! The whole chip.

use ive_config::Config;
use ive_hdl::prelude::*;
use ive_isa::Geometry;
use ive_noc::Noc;

use crate::axi::{AxiLiteSlave, AxiMaster};
use crate::host::{BusSettings, HostRegisters, RunControl};
use crate::{Core, Timing};

/// The cores, the NoC between them, and the host's registers.
#[derive(Clone, LogicBlock)]
pub struct Chip {
    name: Name,
    /// The one clock, of the buses too.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high: the inverse of AXI's ARESETn. Reset the buses' other ends with it.
    pub reset: Signal<In, Bit>,
    /// A run is done, and its interrupt is enabled.
    pub irq: Signal<Out, Bit>,
    /// The host's port, under AXI4-Lite's names.
    pub s_axil: AxiLiteSlave,
    /// Each core's memory channel, under AXI4's names.
    pub m_axi: Vec<AxiMaster>,
    host: HostRegisters,
    control: RunControl,
    all_request: Signal<Local, Bit>,
    grant: Delay<Bit>,
    cores: Vec<Shared<Core>>,
    settings: Vec<Shared<BusSettings>>,
    /// The cores' outputs are undefined until a cycle after a reset.
    was_reset: Delay<Bit>,
    noc: Noc,
}

impl Chip {
    /// The chip for this configuration.
    pub fn new(config: &Config) -> Self {
        let geometry: Geometry = Geometry::of(config);
        let Geometry { cores, lanes, .. } = geometry;
        let summary: String =
            format!("IVE: {cores} cores of {lanes} lanes, their NoC and the host's registers.");
        build!(Self {
            name: Name::new("chip", summary),
            m_axi: vec![AxiMaster::default(); cores],
            host: HostRegisters::new(&geometry),
            control: RunControl::new(cores),
            cores: Shared::repeat(Core::new(config), cores),
            settings: Shared::repeat(BusSettings::default(), cores),
            // With stages, each core has the last register itself.
            grant: Delay::new((Timing::of(config).grant - 1).max(1)),
            noc: Noc::new(config);
            clock, reset, irq, s_axil, all_request, was_reset
        })
    }
}

impl Logic for Chip {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, host, control, grant, was_reset, noc);
        self.host.reset.next = self.reset.val();
        self.control.reset.next = self.reset.val();
        AxiLiteSlave::link(&mut self.s_axil, &mut self.host.axi);
        self.irq.next = self.host.irq.val();
        self.control.start.next = self.host.start.val();
        self.control.host_abort.next = self.host.cancel.val();
        self.host.busy.next = self.control.busy.val();
        self.host.ends.next = self.control.ends.val();
        self.host.cycles.next = self.control.cycles.val();
        self.host.fault_cause.next = self.control.fault_cause.val();
        self.host.fault_core.next = self.control.fault_core.val();
        self.host.fault_pc.next = self.control.fault_pc.val();

        self.all_request.next = true;
        for c in 0..self.cores.len() {
            self.cores[c].clock.next = self.clock.val();
            self.cores[c].reset.next = self.reset.val();
            AxiMaster::link(&mut self.m_axi[c], &mut self.cores[c].m_axi);
            self.cores[c].run.next = self.control.run.val();
            self.cores[c].cancel.next = self.control.cancel.val();
            // A core faults on a misaligned program, so it is shown one if its base is misaligned.
            self.cores[c].program_address.next = self.host.program_address.val()
                | bits::<48>(0).replace_bit(0, self.settings[c].is_misaligned.val());
            self.cores[c].program_length.next = self.host.program_length.val();
            self.cores[c].memory_rows.next = self.host.memory_rows.val();
            self.cores[c].probe_index.next = self.host.probe_index.val();
            self.control.stopped[c].next = self.cores[c].stopped.val();
            self.control.causes[c].next = self.cores[c].cause.val();
            self.control.pcs[c].next = self.cores[c].fault_pc.val();
            self.host.probe_values[c].next =
                self.cores[c].probe_value.val() | self.settings[c].probe_value.val();
            self.all_request.next = self.all_request.val() && self.cores[c].noc_request.val();
            self.cores[c].noc_grant.next = self.grant.q.val();
            self.noc.in_data[c].next = self.cores[c].noc_send.val();
            self.cores[c].noc_receive.next = self.noc.out_data[c].val();

            self.settings[c].clock.next = self.clock.val();
            self.settings[c].reset.next = self.reset.val();
            self.settings[c].writes.next = self.host.core_writes[c].val();
            self.settings[c].write_index.next = self.host.write_index.val();
            self.settings[c].write_mask.next = self.host.write_mask.val();
            self.settings[c].write_value.next = self.host.write_value.val();
            self.settings[c].probe_index.next = self.host.probe_index.val();
            self.settings[c].core_araddr.next = self.cores[c].m_axi.araddr.val();
            self.settings[c].core_awaddr.next = self.cores[c].m_axi.awaddr.val();
            self.m_axi[c].araddr.next = self.settings[c].araddr.val();
            self.m_axi[c].awaddr.next = self.settings[c].awaddr.val();
            self.settings[c].protection.next = self.host.protection.val();
            self.settings[c].is_fetch.next = self.cores[c].m_axi.arid.val();
            self.m_axi[c].arprot.next = self.settings[c].arprot.val();
            self.m_axi[c].awprot.next = self.settings[c].awprot.val();
        }
        self.grant.d.next = self.all_request.val();
        // The cores send in the same cycles, so one speaks for all.
        self.noc.in_valid.next = self.cores[0].noc_valid.val();
        self.was_reset.d.next = self.reset.val();
        self.noc.reset.next = self.was_reset.q.val();
    }
}
