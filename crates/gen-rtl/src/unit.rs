//! The units that can be emitted alone.

use std::collections::BTreeMap;
use std::fmt;
use std::str::FromStr;

use ive_autou::AutoU;
use ive_chip::{Chip, Core, Timing};
use ive_config::Config;
use ive_ewu::Ewu;
use ive_hdl::Design;
use ive_icrtu::ICrtu;
use ive_isa::Queue;
use ive_noc::Noc;
use ive_sysnttu::SysNttu;
use serde::Serialize;

use crate::{Emitter, Primes};

/// A part of the chip with a top module of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Unit {
    /// The systolic NTT unit.
    SysNttu,
    /// The inverse-CRT and decomposition unit.
    ICrtu,
    /// The element-wise unit.
    Ewu,
    /// The automorphism unit.
    AutoU,
    /// The network-on-chip.
    Noc,
    /// One core, with its units, memories, sequencer and DMA.
    Core,
    /// The cores, the NoC and the host's registers.
    Chip,
}

impl Unit {
    /// Every unit.
    pub const ALL: &[Self] =
        &[Self::SysNttu, Self::ICrtu, Self::Ewu, Self::AutoU, Self::Noc, Self::Core, Self::Chip];

    /// The units that are plain streams of vectors: all but the core and the chip.
    pub fn streams() -> impl Iterator<Item = Self> {
        Self::ALL.iter().copied().filter(|unit: &Self| !matches!(unit, Self::Core | Self::Chip))
    }

    /// Its name on the command line. The top module is `ive_` and this name.
    pub fn name(self) -> &'static str {
        match self {
            Self::SysNttu => "sysnttu",
            Self::ICrtu => "icrtu",
            Self::Ewu => "ewu",
            Self::AutoU => "autou",
            Self::Noc => "noc",
            Self::Core => "core",
            Self::Chip => "chip",
        }
    }

    /// Whether its Verilog may depend on this key of a configuration. For [`Config::load_for`].
    pub fn uses(self, key: &str) -> bool {
        match key {
            "chip.core_stages" => matches!(self, Self::Core | Self::Chip),
            "chip.cores" | "chip.noc_stages" => matches!(self, Self::Noc | Self::Core | Self::Chip),
            "chip.array" => matches!(self, Self::SysNttu | Self::Core | Self::Chip),
            _ => key.starts_with("chip."),
        }
    }

    pub(crate) fn emit(self, config: &Config, primes: &Primes, emit: Emitter) -> Design {
        match self {
            Self::SysNttu => emit(&SysNttu::for_primes(config, primes)),
            Self::ICrtu => emit(&ICrtu::new(config)),
            Self::Ewu => emit(&Ewu::for_primes(config, primes)),
            Self::AutoU => emit(&AutoU::new(config)),
            Self::Noc => emit(&Noc::new(config)),
            Self::Core => emit(&Core::new(config)),
            Self::Chip => emit(&Chip::new(config)),
        }
        // The configuration is valid, so this is a fault in the hardware's source.
        .unwrap_or_else(|error: ive_hdl::Error| panic!("{error}"))
    }

    pub(crate) fn latencies(self, config: &Config) -> BTreeMap<&'static str, usize> {
        match self {
            Self::SysNttu => {
                [("ntt", SysNttu::ntt_latency(config)), ("gemm", SysNttu::gemm_latency(config))]
                    .into()
            }
            Self::ICrtu => [("digit", ICrtu::latency(config))].into(),
            Self::Ewu => [("op", Ewu::LATENCY)].into(),
            Self::AutoU => [("permute", AutoU::latency(config))].into(),
            Self::Noc => [("transpose", Noc::latency(config))].into(),
            Self::Core | Self::Chip => {
                let timing: Timing = Timing::of(config);
                [Queue::Ntt, Queue::Icrt, Queue::Ewu, Queue::Move]
                    .map(|queue: Queue| (queue.name(), timing.done(queue)))
                    .into()
            }
        }
    }
}

impl fmt::Display for Unit {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Unit {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let typed: String = text.trim().to_lowercase();
        let name: &str = typed.strip_prefix("ive_").unwrap_or(&typed);
        Self::ALL.iter().copied().find(|unit: &Self| unit.name() == name).ok_or_else(|| {
            let names: Vec<&str> = Self::ALL.iter().map(|unit: &Self| unit.name()).collect();
            format!("there is no such unit; use one of {}", names.join(", "))
        })
    }
}
