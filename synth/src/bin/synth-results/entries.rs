//! The designs whose results are committed.

use gen_rtl::{Primes, Unit};
use ive_config::{Config, PRIMES};
use ive_synth::{Design, Family, Stage};

/// A unit, or a module of one.
#[derive(Clone, Copy)]
pub(crate) struct Entry {
    pub(crate) name: &'static str,
    pub(crate) preset: &'static str,
    pub(crate) unit: Unit,
    module: Option<&'static str>,
    settings: &'static [&'static str],
    /// The ring that it is built for, in place of the chip's.
    pub(crate) ring: Option<Ring>,
    /// How far a layout is taken, and the sysNTTU's columns if it is a floorplan of those.
    pub(crate) stage: Stage,
    pub(crate) columns: Option<[usize; 2]>,
    /// Its `--flow` variables.
    pub(crate) flow: &'static [&'static str],
    /// The FPGAs that it is mapped to, in place of ASAP7.
    pub(crate) family: Option<Family>,
}

/// Other primes, and the lanes whose square is their N.
#[derive(Clone, Copy)]
pub(crate) struct Ring {
    pub(crate) label: &'static str,
    pub(crate) lanes: usize,
    primes: &'static [u64],
    roots: &'static [u64],
}

const ML_DSA: Ring =
    Ring { label: "8380417 (ML-DSA)", lanes: 16, primes: &[8_380_417], roots: &[1753] };
const Q_12289: Ring = Ring { label: "12289", lanes: 32, primes: &[12_289], roots: &[] };
/// 2^28 − 2^16 + 1, which leaves no room for recoding.
const FULL: Ring = Ring { label: "268369921", lanes: 16, primes: &[268_369_921], roots: &[] };
/// A costly case: four that fill the word, with many nonzero digits and no room for recoding.
const DENSE: Ring = Ring {
    label: "Four dense ones",
    lanes: 16,
    primes: &[261_462_529, 258_631_169, 258_316_801, 257_530_369],
    roots: &[],
};
/// For comparison.
const OWN: Ring = Ring {
    label: "The chip's four",
    lanes: 16,
    primes: &[PRIMES[0] as u64, PRIMES[1] as u64, PRIMES[2] as u64, PRIMES[3] as u64],
    roots: &[],
};

const GENERIC: &[&str] = &["chip.reducer=generic"];
const WINOGRAD: &[&str] = &["chip.array=winograd"];
const REGISTERED: &[&str] = &["chip.exchange=registered"];
const WINOGRAD_REGISTERED: &[&str] = &["chip.array=winograd", "chip.exchange=registered"];
/// For a lane of `lean`. Its unit's clock gate lies outside it, where OpenSTA would not see it.
const LONE_LANE: &[&str] = &["chip.lanes=8", "chip.cores=4", "chip.clock=free"];
/// A whole core that can be laid out flat, on a chip that can be simulated gate by gate.
const SMALL_CORE: &[&str] = &["chip.lanes=8", "chip.cores=1", "chip.clock=free"];
const GATED: &[&str] = &["chip.clock=gated"];

/// Making room for many repaired cells can undo the repair, so this leaves more room and does less.
const ROOMY_REPAIR: &[&str] = &["SETUP_SLACK_MARGIN=3", "CORE_UTILIZATION=74"];

/// The last two columns of Cooley–Tukey butterflies and the four of twisters. Between them lie a
/// butterfly exchange and the reversal of the lanes' bits, which are the unit's longest wires.
const LONGEST_WIRES: [usize; 2] = [4, 9];

/// Those, and the first two columns of Gentleman–Sande butterflies with the exchange between them.
const EVERY_KIND_OF_CELL: [usize; 2] = [4, 11];

/// What is synthesized, at the `paper` preset unless it is `lean`.
pub(crate) const SYNTHESIZED: &[Entry] = &[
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
    Entry::unit("sysnttu-registered", Unit::SysNttu, REGISTERED),
    Entry::unit("sysnttu-gated", Unit::SysNttu, GATED),
    Entry::unit("icrtu-gated", Unit::ICrtu, GATED),
    Entry::unit("ewu-gated", Unit::Ewu, GATED),
    Entry::unit("autou-gated", Unit::AutoU, GATED),
    Entry::unit("noc-gated", Unit::Noc, GATED),
    Entry::part("multiplier", "mod_mul_1", &[]),
    Entry::part("multiplier-generic", "mod_mul_1", GENERIC),
    Entry::part("multiplier-plain", "mod_mul_1", &["chip.multiplier=plain"]),
    Entry::part("cell", "ct_cell", &[]),
    Entry::part("cell-winograd", "ct_cell", WINOGRAD),
    Entry::unit("core", Unit::Core, &[]),
    Entry::unit("core-winograd", Unit::Core, WINOGRAD),
    Entry::lean("sysnttu-lean", Unit::SysNttu),
    Entry::lean("icrtu-lean", Unit::ICrtu),
    Entry::lean("core-lean", Unit::Core),
    Entry::lean_routed("noc-lean-routed", Unit::Noc),
    Entry::lean_routed("core-lean-routed", Unit::Core),
    Entry::example(
        "core-for-onion",
        concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/chips/onion.toml"),
    ),
    Entry::example(
        "core-for-stateless",
        concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/chips/stateless.toml"),
    ),
    Entry::unit("ml-dsa-sysnttu", Unit::SysNttu, &[]).over(ML_DSA),
    Entry::unit("ml-dsa-ewu", Unit::Ewu, &[]).over(ML_DSA),
    Entry::unit("ml-dsa-autou", Unit::AutoU, &[]).over(ML_DSA),
    Entry::unit("12289-sysnttu", Unit::SysNttu, &[]).over(Q_12289),
    Entry::unit("12289-ewu", Unit::Ewu, &[]).over(Q_12289),
    Entry::unit("12289-autou", Unit::AutoU, &[]).over(Q_12289),
    Entry::unit("own-sysnttu", Unit::SysNttu, &[]).over(OWN),
    Entry::unit("full-sysnttu", Unit::SysNttu, &[]).over(FULL),
    Entry::unit("dense-sysnttu", Unit::SysNttu, &[]).over(DENSE),
];

/// What is laid out. A cell or a lane is the same at every size, so `tiny` gives its workloads.
pub(crate) const LAID_OUT: &[Entry] = &[
    Entry::routed("ct-cell", Unit::SysNttu, "ct_cell", &[]),
    Entry::routed("gs-cell", Unit::SysNttu, "gs_cell", &[]),
    Entry::routed("twist-cell", Unit::SysNttu, "twist_cell", &[]),
    Entry::routed("ct-cell-winograd", Unit::SysNttu, "ct_cell", WINOGRAD),
    Entry::routed("gs-cell-winograd", Unit::SysNttu, "gs_cell", WINOGRAD),
    Entry {
        flow: ROOMY_REPAIR,
        ..Entry::routed("twist-cell-winograd", Unit::SysNttu, "twist_cell", WINOGRAD)
    },
    Entry::routed("gemm-cell-winograd", Unit::SysNttu, "gemm_cell", WINOGRAD),
    Entry::routed("ct-cell-registered", Unit::SysNttu, "ct_cell", REGISTERED),
    Entry::routed("ct-cell-lean", Unit::SysNttu, "ct_cell", WINOGRAD_REGISTERED).repaired(),
    Entry::routed("gs-cell-lean", Unit::SysNttu, "gs_cell", WINOGRAD_REGISTERED).repaired(),
    Entry::routed("ewu-lane", Unit::Ewu, "ewu_lane", &[]).repaired(),
    Entry::routed("icrt-cell", Unit::ICrtu, "icrt_cell", &[]),
    Entry {
        preset: "lean",
        ..Entry::routed("icrt-cell-lean", Unit::ICrtu, "icrt_cell", LONE_LANE)
    },
    Entry::routed("memory", Unit::AutoU, "sram_8x224", &[]),
    Entry::tiny("sysnttu", Unit::SysNttu, &[]),
    Entry::tiny("icrtu", Unit::ICrtu, &[]),
    Entry::tiny("ewu", Unit::Ewu, &[]),
    Entry::tiny("autou", Unit::AutoU, &[]),
    Entry::tiny("noc", Unit::Noc, &[]),
    Entry { stage: Stage::Cts, ..Entry::columns("columns", &[]) },
    Entry::columns("columns-registered", REGISTERED),
    Entry {
        preset: "lean-routed",
        columns: Some(EVERY_KIND_OF_CELL),
        ..Entry::columns("columns-lean", &["chip.clock=free"]).repaired()
    },
    Entry { module: Some("register_slice"), ..Entry::lean("register-slice", Unit::Core) },
    Entry { settings: SMALL_CORE, stage: Stage::Cts, ..Entry::lean_routed("core", Unit::Core) },
];

/// The cores whose top levels are laid out. One that misses its clock by far gets no clock tree.
pub(crate) const PLANNED: &[Entry] = &[
    Entry { stage: Stage::Place, ..Entry::lean("lean", Unit::Core) },
    Entry::lean_routed("lean-routed", Unit::Core),
];

/// What is mapped to FPGAs.
pub(crate) const ON_FPGAS: &[Entry] = &[
    Entry::fpga("tiny-sysnttu-xcup", "tiny", Unit::SysNttu, Family::Xcup),
    Entry::fpga("tiny-core-xcup", "tiny", Unit::Core, Family::Xcup),
    Entry::fpga("sysnttu-xcup", "paper", Unit::SysNttu, Family::Xcup),
    Entry::fpga("icrtu-xcup", "paper", Unit::ICrtu, Family::Xcup),
    Entry::fpga("ewu-xcup", "paper", Unit::Ewu, Family::Xcup),
    Entry::fpga("autou-xcup", "paper", Unit::AutoU, Family::Xcup),
    Entry::fpga("noc-xcup", "paper", Unit::Noc, Family::Xcup),
    Entry::fpga("core-xcup", "paper", Unit::Core, Family::Xcup),
    Entry::fpga("tiny-sysnttu-ecp5", "tiny", Unit::SysNttu, Family::Ecp5),
    Entry::fpga("tiny-icrtu-ecp5", "tiny", Unit::ICrtu, Family::Ecp5),
    Entry::fpga("tiny-core-ecp5", "tiny", Unit::Core, Family::Ecp5),
    Entry::fpga("core-ecp5", "paper", Unit::Core, Family::Ecp5),
    Entry::fpga("ml-dsa-sysnttu-xcup", "paper", Unit::SysNttu, Family::Xcup).over(ML_DSA),
    Entry::fpga("ml-dsa-ewu-xcup", "paper", Unit::Ewu, Family::Xcup).over(ML_DSA),
    Entry::fpga("ml-dsa-autou-xcup", "paper", Unit::AutoU, Family::Xcup).over(ML_DSA),
    Entry::fpga("12289-sysnttu-xcup", "paper", Unit::SysNttu, Family::Xcup).over(Q_12289),
    Entry::fpga("12289-ewu-xcup", "paper", Unit::Ewu, Family::Xcup).over(Q_12289),
    Entry::fpga("12289-autou-xcup", "paper", Unit::AutoU, Family::Xcup).over(Q_12289),
];

impl Entry {
    const fn fpga(name: &'static str, preset: &'static str, unit: Unit, family: Family) -> Self {
        Self { preset, family: Some(family), ..Self::unit(name, unit, &[]) }
    }

    pub(crate) const fn unit(
        name: &'static str,
        unit: Unit,
        settings: &'static [&'static str],
    ) -> Self {
        let stage: Stage = Stage::GlobalRoute;
        Self {
            name,
            preset: "paper",
            unit,
            module: None,
            settings,
            ring: None,
            stage,
            columns: None,
            flow: &[],
            family: None,
        }
    }

    const fn lean(name: &'static str, unit: Unit) -> Self {
        Self { preset: "lean", ..Self::unit(name, unit, &[]) }
    }

    const fn lean_routed(name: &'static str, unit: Unit) -> Self {
        Self { preset: "lean-routed", ..Self::unit(name, unit, &[]) }
    }

    /// The core of the configuration in a file.
    const fn example(name: &'static str, file: &'static str) -> Self {
        Self { preset: file, ..Self::unit(name, Unit::Core, &[]) }
    }

    /// A module of the sysNTTU.
    const fn part(
        name: &'static str,
        module: &'static str,
        settings: &'static [&'static str],
    ) -> Self {
        Self { module: Some(module), ..Self::unit(name, Unit::SysNttu, settings) }
    }

    pub(crate) const fn tiny(
        name: &'static str,
        unit: Unit,
        settings: &'static [&'static str],
    ) -> Self {
        Self { preset: "tiny", ..Self::unit(name, unit, settings) }
    }

    const fn routed(
        name: &'static str,
        unit: Unit,
        module: &'static str,
        settings: &'static [&'static str],
    ) -> Self {
        Self { module: Some(module), stage: Stage::Route, ..Self::tiny(name, unit, settings) }
    }

    /// With the lanes and the primes of `ring`.
    const fn over(self, ring: Ring) -> Self {
        Self { preset: "small", ring: Some(ring), ..self }
    }

    /// One attempt, with repair to a slack that covers what extraction may take.
    const fn repaired(self) -> Self {
        Self { flow: &["SETUP_SLACK_MARGIN=30"], ..self }
    }

    const fn columns(name: &'static str, settings: &'static [&'static str]) -> Self {
        Self { columns: Some(LONGEST_WIRES), ..Self::unit(name, Unit::SysNttu, settings) }
    }

    pub(crate) fn config(&self) -> Config {
        let lanes = self.ring.map(|ring| format!("chip.lanes={}", ring.lanes));
        let settings: Vec<&str> = self.settings.iter().copied().chain(lanes.as_deref()).collect();
        Config::load(self.preset, &settings).expect("the settings are valid")
    }

    pub(crate) fn design(&self) -> Design {
        let config: Config = self.config();
        let config: Config = if self.family.is_some() { Family::suited(&config) } else { config };
        let primes: Primes = self.ring.map_or(Primes::of_chip(&config), |ring| {
            Primes::with_roots(config.degree(), ring.primes, ring.roots).expect("the primes work")
        });
        let unit = Design::for_primes(&config, self.unit, &primes).expect("the unit takes them");
        unit.module(self.module.unwrap_or(unit.top())).expect("the unit has the module")
    }
}
