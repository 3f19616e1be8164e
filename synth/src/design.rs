//! What is synthesized: the Verilog of one unit, or of one module in it.

use std::collections::BTreeMap;

use gen_rtl::{Primes, Rtl, Top, Unit, Unsuited};
use ive_config::Config;
use ive_hdl::Module;

use crate::Error;
use crate::map::{Group, needed, partition};
use crate::timing::{MODULE_PORT_DELAY_PS, UNIT_PORT_DELAY_PS};

/// The module that is some lanes of a core's register file.
pub(crate) const REGISTER_SLICE: &str = "ive_register_slice";

/// The Verilog of a unit, or of one module inside it.
#[derive(Clone, Debug)]
pub struct Design {
    pub(crate) config: Config,
    pub(crate) primes: Primes,
    /// `None` for a module inside a unit.
    pub(crate) unit: Option<Unit>,
    pub(crate) latencies: BTreeMap<&'static str, usize>,
    /// The top last, each after those that it instantiates.
    pub(crate) modules: Vec<Module>,
    /// For a module, the unit that it was taken from.
    pub(crate) whole: Option<Box<Design>>,
    /// What is taken of each cycle outside its ports.
    pub(crate) port_delay_ps: f32,
}

impl Design {
    /// Generates the Verilog of `unit`, in the *bare form*: without comments or named constants, so that
    /// rewording those changes no result.
    pub fn new(config: &Config, unit: Unit) -> Self {
        Self::of(gen_rtl::generate_bare(config, &[unit]))
    }

    /// The same for other primes.
    pub fn for_primes(config: &Config, unit: Unit, primes: &Primes) -> Result<Self, Unsuited> {
        gen_rtl::generate_bare_for(config, &[unit], primes).map(Self::of)
    }

    fn of(Rtl { config, primes, modules, mut tops, .. }: Rtl) -> Self {
        let Top { unit, latencies, .. } = tops.remove(0);
        let port_delay_ps: f32 = UNIT_PORT_DELAY_PS;
        Self { config, primes, unit: Some(unit), latencies, modules, whole: None, port_delay_ps }
    }

    /// The module `name` of this design, with registers assumed right at its ports.
    pub fn module(&self, name: &str) -> Result<Self, Error> {
        let full: String = format!("ive_{}", name.strip_prefix("ive_").unwrap_or(name));
        if full == self.top() {
            return Ok(self.clone());
        }
        let modules: Vec<Module> = needed(&self.modules, &full).into_iter().cloned().collect();
        if modules.is_empty() {
            return Err(Error::NoModule { module: name.to_owned(), top: self.top().to_owned() });
        }
        let whole: Option<Box<Self>> = self.whole.clone().or_else(|| Some(self.clone().into()));
        Ok(Self {
            config: self.config.clone(),
            primes: self.primes.clone(),
            unit: None,
            latencies: BTreeMap::new(),
            modules,
            whole,
            port_delay_ps: MODULE_PORT_DELAY_PS,
        })
    }

    /// The top module's name.
    pub fn top(&self) -> &str {
        &self.modules[self.modules.len() - 1].name
    }

    /// SHA-256 of its Verilog and of no other.
    pub fn verilog_sha256(&self) -> String {
        ive_cli::digest(self.modules.iter().map(|module: &Module| module.verilog.as_str()))
    }

    /// Its primes, unless they are the chip's.
    pub(crate) fn other_primes(&self) -> Option<&Primes> {
        (self.primes != Primes::of_chip(&self.config)).then_some(&self.primes)
    }

    /// What a report says of its primes: nothing, if they are the chip's.
    pub(crate) fn listed_primes(&self) -> Vec<u32> {
        self.other_primes().map_or(Vec::new(), |primes| primes.moduli().to_vec())
    }

    /// The groups that are mapped. A unit keeps all its children apart, to itemise its area.
    pub(crate) fn groups(&self) -> Vec<Group<'_>> {
        partition(&self.modules, self.unit.is_some(), None)
    }
}
