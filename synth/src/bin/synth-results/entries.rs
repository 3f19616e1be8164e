//! The designs whose results are committed.

use gen_rtl::Unit;
use ive_config::Config;
use ive_synth::Design;

/// A unit of the `paper` preset, or a module of one.
pub(crate) struct Entry {
    pub(crate) name: &'static str,
    unit: Unit,
    module: Option<&'static str>,
    settings: &'static [&'static str],
}

const GENERIC: &[&str] = &["chip.reducer=generic"];

pub(crate) const ENTRIES: &[Entry] = &[
    Entry::unit("sysnttu", Unit::SysNttu, &[]),
    Entry::unit("icrtu", Unit::ICrtu, &[]),
    Entry::unit("ewu", Unit::Ewu, &[]),
    Entry::unit("autou", Unit::AutoU, &[]),
    Entry::unit("noc", Unit::Noc, &[]),
    Entry::unit("sysnttu-generic", Unit::SysNttu, GENERIC),
    Entry::unit("sysnttu-separate", Unit::SysNttu, &["chip.array=separate"]),
    Entry::multiplier("multiplier", &[]),
    Entry::multiplier("multiplier-generic", GENERIC),
    Entry::multiplier("multiplier-plain", &["chip.multiplier=plain"]),
];

impl Entry {
    const fn unit(name: &'static str, unit: Unit, settings: &'static [&'static str]) -> Self {
        Self { name, unit, module: None, settings }
    }

    const fn multiplier(name: &'static str, settings: &'static [&'static str]) -> Self {
        Self { name, unit: Unit::SysNttu, module: Some("mod_mul_1"), settings }
    }

    pub(crate) fn design(&self) -> Design {
        let config: Config = Config::load("paper", self.settings).expect("the settings are valid");
        let unit: Design = Design::new(&config, self.unit);
        unit.module(self.module.unwrap_or(unit.top())).expect("the unit has the module")
    }
}
