//! The whole network.

use ive_config::Config;
use ive_hdl::Sleep;
use ive_hdl::prelude::*;

use crate::port::Port;

/// The network-on-chip. All cores give a block of E/cores consecutive beats at the same time; any
/// gap, or none, may follow it.
#[derive(Clone, LogicBlock)]
pub struct Noc {
    name: Name,
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high. Drops all work in flight.
    pub reset: Signal<In, Bit>,
    /// Every core offers a beat.
    pub in_valid: Signal<In, Bit>,
    /// Each core's beat.
    pub in_data: Vec<Bus<In>>,
    /// Every core is given a beat.
    pub out_valid: Signal<Out, Bit>,
    /// The beat for each core.
    pub out_data: Vec<Bus<Out>>,
    sleep: Vec<Sleep>,
    own_clock: Signal<Local, Clock>,
    group: Param,
    valid: ResetDelay<Bit>,
    ports: Vec<Shared<Port>>,
}

impl Noc {
    /// The beats in a block: E/cores.
    fn block_beats(config: &Config) -> usize {
        config.chip().lanes / config.chip().cores
    }

    /// Cycles from a beat of a block to the same beat of its transpose.
    pub fn latency(config: &Config) -> usize {
        Port::latency(Self::block_beats(config), config.chip().noc_stages)
    }

    /// The network for this configuration.
    pub fn new(config: &Config) -> Self {
        let (lanes, cores): (usize, usize) = (config.chip().lanes, config.chip().cores);
        let block: usize = Self::block_beats(config);
        let summary: String = format!(
            "Network-on-chip: transposes the {lanes}x{lanes} matrix that {block} beats from each \
             of {cores} cores make."
        );
        Self {
            name: Name::new("noc", summary),
            clock: Signal::default(),
            reset: Signal::default(),
            in_valid: Signal::default(),
            in_data: vec![Bus::new(lanes); cores],
            out_valid: Signal::default(),
            out_data: vec![Bus::new(lanes); cores],
            sleep: Sleep::for_chip(config.chip(), Self::latency(config)),
            own_clock: Signal::default(),
            group: Param::new(block),
            valid: ResetDelay::new(Self::latency(config)),
            ports: Shared::repeat(Port::new(lanes, block, config.chip().noc_stages), cores),
        }
    }
}

impl Logic for Noc {
    #[hdl_gen]
    fn update(&mut self) {
        self.own_clock.next = self.clock.val();
        for i in 0..self.sleep.len() {
            self.sleep[i].clock.next = self.clock.val();
            self.sleep[i].reset.next = self.reset.val();
            self.sleep[i].active.next = self.in_valid.val();
            self.own_clock.next = self.sleep[i].gated.val();
        }
        clock!(self, own_clock, valid);
        self.valid.reset.next = self.reset.val();
        self.valid.d.next = self.in_valid.val();
        self.out_valid.next = self.valid.q.val();
        for core in 0..self.ports.len() {
            self.ports[core].clock.next = self.own_clock.val();
            self.ports[core].reset.next = self.reset.val();
            self.ports[core].in_valid.next = self.in_valid.val();
            self.ports[core].in_data.next = self.in_data[core].val();
            self.out_data[core].next = self.ports[core].out_data.val();
            for other in 0..self.ports.len() {
                for l in 0..self.group.val() {
                    self.ports[core].receive[other * self.group.val() + l].next =
                        self.ports[other].send[core * self.group.val() + l].val();
                }
            }
        }
    }
}
