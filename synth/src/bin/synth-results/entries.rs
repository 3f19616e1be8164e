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
const WINOGRAD: &[&str] = &["chip.array=winograd"];

pub(crate) const ENTRIES: &[Entry] = &[
    Entry::unit("sysnttu", Unit::SysNttu, &[]),
    Entry::unit("icrtu", Unit::ICrtu, &[]),
    Entry::unit("ewu", Unit::Ewu, &[]),
    Entry::unit("autou", Unit::AutoU, &[]),
    Entry::unit("noc", Unit::Noc, &[]),
    Entry::unit("sysnttu-generic", Unit::SysNttu, GENERIC),
    Entry::unit("sysnttu-separate", Unit::SysNttu, &["chip.array=separate"]),
    Entry::unit("sysnttu-winograd", Unit::SysNttu, WINOGRAD),
    Entry::unit(
        "sysnttu-separate-generic",
        Unit::SysNttu,
        &["chip.array=separate", "chip.reducer=generic"],
    ),
    Entry::unit("ewu-generic", Unit::Ewu, GENERIC),
    Entry::part("multiplier", "mod_mul_1", &[]),
    Entry::part("multiplier-generic", "mod_mul_1", GENERIC),
    Entry::part("multiplier-plain", "mod_mul_1", &["chip.multiplier=plain"]),
    Entry::part("cell", "ct_cell", &[]),
    Entry::part("cell-winograd", "ct_cell", WINOGRAD),
    Entry::unit("core", Unit::Core, &[]),
    Entry::unit("core-winograd", Unit::Core, WINOGRAD),
];

impl Entry {
    const fn unit(name: &'static str, unit: Unit, settings: &'static [&'static str]) -> Self {
        Self { name, unit, module: None, settings }
    }

    /// A module of the sysNTTU.
    const fn part(
        name: &'static str,
        module: &'static str,
        settings: &'static [&'static str],
    ) -> Self {
        Self { name, unit: Unit::SysNttu, module: Some(module), settings }
    }

    pub(crate) fn design(&self) -> Design {
        let config: Config = Config::load("paper", self.settings).expect("the settings are valid");
        let unit: Design = Design::new(&config, self.unit);
        unit.module(self.module.unwrap_or(unit.top())).expect("the unit has the module")
    }
}
