//! One core alone, which runs many times faster than its whole chip.

use std::collections::BTreeMap;
use std::hash::DefaultHasher;

use gen_rtl::Unit;
use ive_compiler::LpddrPages;
use ive_config::Config;
use ive_isa::registers::COUNTERS;
use ive_isa::{Counters, Image};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::memory_port::MemoryPort;
use super::{Pace, design, pace};
use crate::Error;
use crate::harness::{BuildOptions, Model, Simulation};

/// The Verilog of `ive_core` with its timed memory, for timing only.
///
/// No timing depends on data, and every core runs alike, so the others are left out: the NoC's
/// grant follows the core's own request, and what the NoC returns is arbitrary.
pub struct LoneCore {
    config: Config,
    model: Model,
}

impl LoneCore {
    /// Builds the model unless it is cached.
    pub fn new(config: &Config) -> Result<Self, Error> {
        Ok(Self {
            config: config.clone(),
            model: Model::build(&design(config, Unit::Core), &BuildOptions::default())?,
        })
    }

    /// Runs a program, for at most `patience` cycles. They are counted as the chip would count them.
    pub fn run(&self, image: &Image, patience: u64) -> Result<Counters, Error> {
        let refuse = |problem: String| -> Error { Error::design("ive_core", problem) };
        let mut core: Simulation = Simulation::power_on(&self.model, 1);
        let timed =
            || pace::Memory::new(&self.config, &Pace::Timed(LpddrPages::NONE), Default::default());
        let mut memory: MemoryPort = MemoryPort::new(&core, "m_axi", timed()?)?;
        memory.contents.write(image.program_address(), &image.program_bytes());
        memory.reset(&mut core, timed()?);
        for (input, value) in [
            ("program_address", u128::from(image.program_address())),
            ("program_length", image.words.len() as u128),
            ("memory_rows", image.memory_rows.into()),
            ("cancel", 0),
            ("run", 0),
            ("reset", 1),
        ] {
            core.set(core.input(input)?, value);
        }
        (0..2).for_each(|_| core.tick());
        core.set(core.input("reset")?, 0);
        core.set(core.input("run")?, 1);

        let (request, grant, stopped) =
            (core.output("noc_request")?, core.input("noc_grant")?, core.output("stopped")?);
        let (mut random, mut trace) = (ChaCha8Rng::seed_from_u64(1), DefaultHasher::new());
        // The chip counts two more: the cycle in which it sees `stopped`, and the one after.
        let (mut cycles, mut requested): (u64, u128) = (2, 0);
        while core.get(stopped) == 0 {
            if cycles > patience {
                return Err(refuse(format!("it did not stop in {patience} cycles")));
            }
            core.set(grant, std::mem::replace(&mut requested, core.get(request)));
            memory.step(&mut core, &mut random, &mut trace).map_err(refuse)?;
            core.tick();
            cycles += 1;
        }
        if core.get(core.output("cause")?) != 0 {
            return Err(refuse(format!(
                "it faulted at instruction {}",
                core.get(core.output("fault_pc")?)
            )));
        }
        let (index, value) = (core.input("probe_index")?, core.output("probe_value")?);
        let mut word = |at: u128| -> u64 {
            core.set(index, at);
            core.tick();
            core.get(value) as u64
        };
        let counts: BTreeMap<&str, u64> = COUNTERS
            .into_iter()
            .zip(0..)
            .map(|(name, i)| (name, word(2 * i) | word(2 * i + 1) << 32))
            .collect();
        Ok(Counters { cycles, cores: vec![counts] })
    }
}
