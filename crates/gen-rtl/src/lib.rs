//! The hardware as Verilog files, with a manifest that describes them.
//!
//! This is the library behind the `gen-rtl` command. [`generate`] turns a configuration and some
//! [`Unit`]s into modules, and [`Rtl::write`] puts those in a folder. Each unit's [`Top`] has its
//! ports and its latencies, so that a design around it need not repeat them.
//!
//! ```
//! use gen_rtl::{Unit, generate};
//!
//! let config = ive_config::Config::load("tiny", &["chip.lanes=16"])?;
//! let rtl = generate(&config, &[Unit::AutoU]);
//! let data = rtl.tops[0].ports.iter().find(|port| port.name == "in_data").unwrap();
//! assert_eq!(data.bits, 16 * 28);
//! assert!(rtl.files()["ive_autou.v"].contains("module ive_autou"));
//! # Ok::<(), ive_config::Error>(())
//! ```

mod benches;
mod c_names;
mod folder;
mod fusesoc;
mod memories;
mod prefix;
mod primes;
mod register_map;
mod unit;

use std::collections::BTreeMap;

use ive_config::Config;
use ive_hdl::prelude::Block;
use ive_hdl::{Design, Module, Port};
use ive_vectors::Vectors;
use serde::Serialize;

pub use folder::WriteError;
pub use ive_modarith::{PrimeError, Primes};
use memories::Memory;
pub use prefix::Prefix;
pub use primes::{PrimeArgs, Unsuited};
pub use unit::Unit;

/// Some units' Verilog.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rtl {
    /// The configuration that it was made for.
    pub config: Config,
    /// The primes that it was made for, and their roots.
    pub primes: Primes,
    /// One entry for each unit asked for.
    pub tops: Vec<Top>,
    /// Every distinct module, each after the modules that it instantiates.
    pub modules: Vec<Module>,
    /// What stands before `ive_` in each module's name.
    prefix: String,
    /// The SRAM modules are the user's, and are not among `modules`.
    external_memories: Option<Vec<Memory>>,
    /// Those of each unit that has a bench.
    vectors: BTreeMap<Unit, Vectors>,
}

/// A unit's top module, as the manifest describes it.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Top {
    /// The unit.
    pub unit: Unit,
    /// The module's name.
    #[serde(rename = "top")]
    pub module: String,
    /// Its ports.
    pub ports: Vec<Port>,
    /// Its latencies in cycles, by operation.
    pub latencies: BTreeMap<&'static str, usize>,
    /// The files that it needs.
    pub files: Vec<String>,
}

/// Emits `units` for `config`. A module that several of them use appears once.
pub fn generate(config: &Config, units: &[Unit]) -> Rtl {
    generate_with(config, units, &Primes::of_chip(config), ive_hdl::emit)
}

/// The same logic as [`ive_hdl::emit_bare`] writes it, for tools whose results should not move when
/// a comment does.
pub fn generate_bare(config: &Config, units: &[Unit]) -> Rtl {
    generate_with(config, units, &Primes::of_chip(config), ive_hdl::emit_bare)
}

/// [`generate`] for other primes, which the sysNTTU, the EWU and the AutoU can have. Their ports and
/// latencies stay the same.
///
/// ```
/// use gen_rtl::{Primes, Unit, generate_for};
///
/// let config = ive_config::Config::load("tiny", &["chip.lanes=16"])?;
/// let ml_dsa = Primes::with_roots(config.degree(), &[8_380_417], &[1753])?;
/// let rtl = generate_for(&config, &[Unit::SysNttu], &ml_dsa)?;
/// assert!(rtl.files()["ive_mod_add.v"].contains("'h7fe001"));
/// assert!(generate_for(&config, &[Unit::Core], &ml_dsa).is_err());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn generate_for(config: &Config, units: &[Unit], primes: &Primes) -> Result<Rtl, Unsuited> {
    primes::check(config, units, primes)?;
    Ok(generate_with(config, units, primes, ive_hdl::emit))
}

/// [`generate_bare`] for other primes.
pub fn generate_bare_for(
    config: &Config,
    units: &[Unit],
    primes: &Primes,
) -> Result<Rtl, Unsuited> {
    primes::check(config, units, primes)?;
    Ok(generate_with(config, units, primes, ive_hdl::emit_bare))
}

type Emitter = fn(&dyn Block) -> Result<Design, ive_hdl::Error>;

fn generate_with(config: &Config, units: &[Unit], primes: &Primes, emit: Emitter) -> Rtl {
    let mut rtl = Rtl {
        config: config.clone(),
        primes: primes.clone(),
        tops: Vec::new(),
        modules: Vec::new(),
        prefix: String::new(),
        external_memories: None,
        vectors: BTreeMap::new(),
    };
    for &unit in units {
        let design: Design = unit.emit(config, primes, emit);
        let files: Vec<String> = design.modules.iter().map(folder::file_name).collect();
        for module in design.modules {
            match rtl.modules.iter().find(|other: &&Module| other.name == module.name) {
                Some(other) => assert!(*other == module, "two modules are named {}", module.name),
                None => rtl.modules.push(module),
            }
        }
        let latencies: BTreeMap<&str, usize> = unit.latencies(config);
        rtl.tops.push(Top { unit, module: design.top, ports: design.ports, latencies, files });
    }
    rtl
}
