//! The chip's Verilog on a board: a host on its AXI4-Lite port, and a memory on each AXI4 master.
//!
//! Between start and done the board only moves bytes, and checks that the chip obeys AXI.

mod erratic;
mod host_port;
mod link;
mod lone_core;
mod memory_port;
mod pace;
mod rules;

use std::hash::{DefaultHasher, Hasher};
use std::ops::Range;

use gen_rtl::{Rtl, Top, Unit};
use ive_compiler::LpddrPages;
use ive_config::Config;
use ive_isa::{Device, Image, Transfer, registers};
use ive_sim::HostTraffic;
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use crate::Error;
use crate::harness::{Block, BuildOptions, Design, Input, Model, Output, Simulation, VcdRequest};
use host_port::HostPort;
use link::Link;
pub use lone_core::LoneCore;
pub use memory_port::BusLog;
use memory_port::MemoryPort;

/// How often a run reports its progress.
const PROGRESS_CYCLES: u64 = 1024;

/// How the board's buses behave.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Pace {
    /// Memory is timed by the configuration's models, with these pages in LPDDR.
    Timed(LpddrPages),
    /// Every channel stalls at random, latencies vary, and fetches and loads overtake each other.
    Erratic,
}

/// Refuses a waveform that Verilator could not build a model for. Such a model is flat, and takes
/// 1.5 GB for each full-size core.
pub fn check_waveform(config: &Config) -> Result<(), Error> {
    const MOST_LANES: usize = 256;
    let ive_config::Chip { lanes, cores, .. } = *config.chip();
    let problem: String = format!(
        "{cores} cores of {lanes} lanes are too many for a waveform, and the limit is {MOST_LANES} \
         lanes in all; drop --vcd, or use --config paper-core or --config tiny"
    );
    if lanes * cores <= MOST_LANES { Ok(()) } else { Err(Error::design("ive_chip", problem)) }
}

/// The whole chip's Verilog for a configuration, to run on one thread.
pub fn chip_design(config: &Config) -> Design {
    chip_design_on(config, 1)
}

/// The same, with its cores shared among up to `threads` threads. The core is compiled once.
pub fn chip_design_on(config: &Config, threads: usize) -> Design {
    let cores: usize = config.chip().cores;
    let block = || Block { module: "ive_core".to_owned(), threads: threads.min(cores) };
    Design { block: (cores > 1).then(block), ..design(config, Unit::Chip) }
}

fn design(config: &Config, unit: Unit) -> Design {
    let Rtl { modules, mut tops, .. } = gen_rtl::generate(config, &[unit]);
    let Top { module, ports, .. } = tops.remove(0);
    Design::from_modules(&module, &ports, &modules)
}

/// A powered chip with its memories. It is a [`Device`] for the host driver.
pub struct Board {
    config: Config,
    pace: Pace,
    simulation: Simulation,
    random: ChaCha8Rng,
    reset: Input,
    irq: Output,
    host: HostPort,
    memories: Vec<MemoryPort>,
    link: Link,
    /// The first breach of AXI, or why a memory could not be set up.
    breach: Option<String>,
    trace: DefaultHasher,
    /// How many cycles to wait for an interrupt.
    pub patience: u64,
    /// Called now and then during a run, with the cycles since the last call.
    pub progress: Box<dyn FnMut(u64)>,
    /// Called as the driver starts a run, with the host's traffic to the first core.
    pub on_start: OnStart,
}

type OnStart = Box<dyn FnMut(&Image, HostTraffic)>;

impl Board {
    /// Builds the model of `design` unless it is cached, powers it on at random, and resets it.
    pub fn new(
        config: &Config,
        design: &Design,
        pace: Pace,
        seed: u64,
        vcd: Option<&VcdRequest>,
    ) -> Result<Self, Error> {
        let options = BuildOptions { trace: vcd.is_some(), ..BuildOptions::default() };
        let mut simulation: Simulation =
            Simulation::power_on(&Model::build(design, &options)?, seed);
        vcd.map(|request: &VcdRequest| simulation.record_vcd(request)).transpose()?;
        let memory = |core: usize| {
            let timing: pace::Memory = pace::Memory::new(config, &pace, HostTraffic::default())?;
            MemoryPort::new(&simulation, &format!("m_axi_{core}"), timing)
        };
        let mut board = Self {
            config: config.clone(),
            memories: (0..config.chip().cores).map(memory).collect::<Result<_, Error>>()?,
            link: Link::default(),
            pace,
            random: ChaCha8Rng::seed_from_u64(seed),
            reset: simulation.input("reset")?,
            irq: simulation.output("irq")?,
            host: HostPort::new(&simulation)?,
            simulation,
            breach: None,
            trace: DefaultHasher::new(),
            patience: 10_000_000,
            progress: Box::new(|_| ()),
            on_start: Box::new(|_, _| ()),
        };
        board.reset();
        Ok(board)
    }

    /// Resets the chip and the buses for one cycle. Memory keeps its contents.
    pub fn reset(&mut self) {
        self.host.offer_all(&mut self.simulation);
        self.rest_memories();
        self.simulation.set(self.reset, 1);
        self.simulation.tick();
        self.simulation.set(self.reset, 0);
        self.host.rest(&mut self.simulation);
    }

    /// Writes the bytes of a register that `strobes` has a bit for.
    pub fn write_bytes(&mut self, address: u32, value: u32, strobes: u8) {
        self.host.set_strobes(&mut self.simulation, strobes);
        self.access(address, Some(value));
        self.host.rest(&mut self.simulation);
    }

    /// Makes a core's memory answer with an error for these bytes.
    pub fn fail(&mut self, core: usize, bytes: Range<u64>) {
        self.memories[core].failing = bytes;
        self.memories[core].log.bursts_at_error = None;
    }

    /// What a core has done on its bus.
    pub fn log(&self, core: usize) -> &BusLog {
        &self.memories[core].log
    }

    /// Makes a core's memory take no more read addresses, or take them again.
    pub fn silence(&mut self, core: usize, is_silent: bool) {
        self.memories[core].is_silent = is_silent;
    }

    /// A hash of every address that the chip gave in the last run, with its core and its cycle.
    pub fn address_trace(&self) -> u64 {
        self.trace.finish()
    }

    /// Whether no transaction is open on any memory channel.
    pub fn is_quiet(&self) -> bool {
        self.memories.iter().all(|memory: &MemoryPort| memory.is_quiet(&self.simulation))
    }

    /// Ends the simulation, and completes its waveform.
    pub fn finish(self) -> Result<(), Error> {
        self.simulation.finish()
    }

    /// Gives each core an idle memory, which awaits the link's transfers.
    fn rest_memories(&mut self) {
        for (core, memory) in self.memories.iter_mut().enumerate() {
            match pace::Memory::new(&self.config, &self.pace, self.link.traffic(&self.config, core))
            {
                Ok(timing) => memory.reset(&mut self.simulation, timing),
                Err(error) => _ = self.breach.get_or_insert(error.to_string()),
            }
        }
    }

    fn tick(&mut self) {
        for (core, memory) in self.memories.iter_mut().enumerate() {
            if let Err(rule) = memory.step(&mut self.simulation, &mut self.random, &mut self.trace)
            {
                let cycle: u64 = self.simulation.cycle();
                self.breach
                    .get_or_insert(format!("core {core} broke AXI in cycle {cycle}: {rule}"));
            }
        }
        self.link.step(&mut self.memories, self.simulation.get(self.irq) == 1);
        self.simulation.tick();
    }

    /// One access of the host's: a write of `value`, or a read.
    fn access(&mut self, address: u32, value: Option<u32>) -> u32 {
        let stalls: bool = self.pace == Pace::Erratic;
        self.host.begin(address, value, stalls, &mut self.random);
        loop {
            let outcome = self.host.step(&mut self.simulation, stalls, &mut self.random);
            self.tick();
            match outcome {
                Ok(None) => continue,
                Ok(Some(value)) => break value,
                Err(rule) => {
                    _ = self.breach.get_or_insert(format!("the register port broke AXI: {rule}"))
                }
            }
            break 0;
        }
    }
}

impl Device for Board {
    fn read_register(&mut self, address: u32) -> u32 {
        let value: u32 = self.access(address, None);
        self.host.rest(&mut self.simulation);
        value
    }

    fn write_register(&mut self, address: u32, value: u32) {
        if address == registers::CONTROL.address && value == registers::START && self.is_quiet() {
            // Each run meets the same idle memory, and is traced from its own start.
            self.trace = DefaultHasher::new();
            self.rest_memories();
        }
        self.write_bytes(address, value, 0xf);
    }

    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]) {
        self.memories[core].contents.read(address, bytes);
    }

    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]) {
        self.memories[core].contents.write(address, bytes);
    }

    fn start_run(&mut self, image: &Image, transfers: &mut [Transfer]) {
        self.link = Link::new(self.memories.len(), transfers);
        (self.on_start)(image, self.link.traffic(&self.config, 0));
        self.write_register(registers::CONTROL.address, registers::START);
        let mut cycles: u64 = 0;
        while !self.link.is_idle() && self.breach.is_none() {
            cycles += 1;
            if cycles > self.patience {
                self.breach =
                    Some(format!("the host's transfers took over {} cycles", self.patience));
            }
            if cycles.is_multiple_of(PROGRESS_CYCLES) {
                (self.progress)(PROGRESS_CYCLES);
            }
            self.tick();
        }
        transfers.swap_with_slice(&mut std::mem::take(&mut self.link).transfers);
    }

    fn wait_for_interrupt(&mut self) -> Result<(), String> {
        for cycle in 0..self.patience {
            if let Some(breach) = self.breach.take() {
                return Err(breach);
            }
            if self.simulation.get(self.irq) == 1 {
                return if self.is_quiet() {
                    Ok(())
                } else {
                    Err("the chip ended with its bus in use".into())
                };
            }
            if (cycle + 1).is_multiple_of(PROGRESS_CYCLES) {
                (self.progress)(PROGRESS_CYCLES);
            }
            self.tick();
        }
        let waits = self.memories.iter().enumerate().filter_map(|(core, memory)| {
            memory
                .awaited(&self.simulation)
                .map(|what: String| format!("; core {core}'s bus has {what}"))
        });
        Err(format!(
            "the chip did not finish in {} cycles{}",
            self.patience,
            waits.collect::<String>()
        ))
    }
}
