//! One core's memory, as its bus and the host's link meet it.

mod channel;
mod controller;
mod devices;
mod dram;
mod host;
mod mapping;
mod read_ahead;

use std::ops::Range;

use ive_compiler::LpddrPages;
use ive_config::{Config, MemoryModel};

use crate::Error;
pub use channel::{Channel, Moves};
use controller::Controller;
pub use host::HostTraffic;

/// The timing of a core's HBM and LPDDR, by the configuration's models. The simulator and the
/// Verilator testbench both use it, so that they are compared on the same memory.
///
/// Its time starts with the core's first request, so that both meet refresh at the same cycles.
pub struct Port {
    model: Model,
    lpddr: LpddrPages,
    host: HostTraffic,
    first_cycle: Option<u64>,
}

enum Model {
    Ideal(Channel),
    Dram(Box<Controller>),
}

/// Whether DRAMsim3 times any of a core's memory, when these pages are in LPDDR.
pub(crate) fn uses_dramsim3(config: &Config, lpddr: LpddrPages) -> bool {
    config.hbm().model != MemoryModel::Ideal
        || !lpddr.is_empty() && config.lpddr().model != MemoryModel::Ideal
}

/// The power of the whole HBM and of the whole LPDDR at rest, by their cited currents.
pub(crate) fn standby_w(config: &Config) -> [f64; 2] {
    [devices::HBM2.standby_w(config.hbm()), devices::LPDDR4.standby_w(config.lpddr())]
}

/// Refuses a memory model that this build lacks, or a memory that the model cannot have.
pub fn check_memory(config: &Config) -> Result<(), Error> {
    controller::devices(config).map(drop)
}

impl Port {
    /// An idle memory, whose bytes in `lpddr` are in LPDDR and are only read.
    pub fn new(config: &Config, lpddr: Range<u64>, host: HostTraffic) -> Result<Self, Error> {
        Self::with_pages(config, LpddrPages::whole(lpddr), host)
    }

    /// The same for any pages, such as those of a database that is split between the memories.
    pub fn with_pages(
        config: &Config,
        lpddr: LpddrPages,
        host: HostTraffic,
    ) -> Result<Self, Error> {
        if !uses_dramsim3(config, lpddr) {
            return Ok(Self::ideal(config, lpddr, host));
        }
        let model: Model = Model::Dram(Box::new(Controller::new(config, lpddr)?));
        Ok(Self { model, lpddr, host, first_cycle: None })
    }

    pub(crate) fn ideal(config: &Config, lpddr: LpddrPages, host: HostTraffic) -> Self {
        Self {
            model: Model::Ideal(Channel::with_pages(config, lpddr)),
            lpddr,
            host,
            first_cycle: None,
        }
    }

    /// A read burst whose address was taken in `cycle`.
    #[inline]
    pub fn request(&mut self, cycle: u64, address: u64, beats: usize, id: bool) {
        let cycle: u64 = cycle - *self.first_cycle.get_or_insert(cycle);
        match &mut self.model {
            Model::Ideal(channel) => channel.request(cycle, address, beats, id),
            Model::Dram(controller) => controller.request(cycle, address, beats, id),
        }
    }

    /// The address of the next write burst, which comes before its data.
    #[inline]
    pub fn announce_write(&mut self, address: u64) {
        if let Model::Dram(controller) = &mut self.model {
            controller.announce_write(address);
        }
    }

    /// One cycle, later than the last. `write` is a beat on offer, and whether it ends its burst.
    #[inline]
    pub fn step(&mut self, cycle: u64, takes_read: bool, write: Option<bool>) -> Moves {
        let Some(first) = self.first_cycle.filter(|first: &u64| *first < cycle) else {
            return Moves::default();
        };
        let cycle: u64 = cycle - first;
        if let Some((address, is_write)) = self.host.offer(cycle)
            && match &mut self.model {
                Model::Ideal(channel) => channel.takes_host_beat(cycle),
                Model::Dram(controller) => controller.takes_beat(address, is_write),
            }
        {
            self.host.advance();
        }
        match &mut self.model {
            Model::Ideal(channel) => channel.step(cycle, takes_read, write),
            Model::Dram(controller) => controller.step(cycle, takes_read, write),
        }
    }

    pub(crate) fn is_lpddr(&self, address: u64) -> bool {
        self.lpddr.locate(address).0
    }

    /// The host's traffic, as far as it has got.
    pub fn host(&self) -> &HostTraffic {
        &self.host
    }

    /// The first cycle in which it has anything to do, if no write beat comes.
    #[inline]
    pub(crate) fn next_due(&self) -> u64 {
        match (&self.model, self.first_cycle) {
            (Model::Ideal(channel), Some(first)) => {
                channel.next_due().min(self.host.due()).saturating_add(first)
            }
            _ => 0,
        }
    }

    /// The energy so far of the memories that DRAMsim3 times.
    pub(crate) fn joules(self) -> Result<f64, Error> {
        match self.model {
            Model::Ideal(_) => Ok(0.0),
            Model::Dram(controller) => controller.joules(),
        }
    }
}
