//! The designs that the cost model is solved from, and those that it is checked against.

use gen_rtl::Unit::{self, AutoU, Core, Ewu, ICrtu, Noc, SysNttu};

use crate::entries::Entry;

const PLAIN: &[&str] = &["chip.multiplier=plain"];
const PLAIN_GENERIC: &[&str] = &["chip.multiplier=plain", "chip.reducer=generic"];
const ALONE: &[&str] = &["chip.cores=1"];

/// With the full-size results, these show what each of the model's terms costs.
pub(crate) const BLOCKS: &[Entry] = &[
    Entry::tiny("sysnttu-tiny", SysNttu, &[]),
    Entry::tiny("icrtu-tiny", ICrtu, &[]),
    Entry::tiny("ewu-tiny", Ewu, &[]),
    Entry::tiny("autou-tiny", AutoU, &[]),
    Entry::tiny("noc-tiny", Noc, &[]),
    Entry::tiny("core-tiny", Core, &[]),
    Entry::tiny("sysnttu-tiny-lean", SysNttu, &["chip.array=winograd", "chip.exchange=registered"]),
    Entry::tiny("sysnttu-tiny-plain", SysNttu, PLAIN),
    Entry::tiny("icrtu-tiny-plain", ICrtu, PLAIN),
    Entry::tiny("ewu-tiny-plain", Ewu, PLAIN),
    Entry::tiny("icrtu-tiny-generic", ICrtu, &["chip.reducer=generic"]),
    Entry::tiny("sysnttu-tiny-plain-generic", SysNttu, PLAIN_GENERIC),
    Entry::tiny("icrtu-tiny-plain-generic", ICrtu, PLAIN_GENERIC),
    Entry::tiny("ewu-tiny-plain-generic", Ewu, PLAIN_GENERIC),
    Entry::tiny(
        "sysnttu-tiny-plain-separate",
        SysNttu,
        &["chip.multiplier=plain", "chip.array=separate"],
    ),
    Entry::tiny("noc-tiny-alone", Noc, ALONE),
    Entry::tiny("core-tiny-alone", Core, ALONE),
    Entry::tiny("noc-square", Noc, &["chip.lanes=32", "chip.cores=32"]),
    Entry::unit("icrtu-variable", ICrtu, &["chip.limbs=variable", "chip.clock=gated"]),
    small("sysnttu-small", SysNttu, &[]),
    small("autou-small", AutoU, &[]),
    small("noc-small", Noc, &[]),
    small("core-small", Core, &[]),
    small("core-small-roomy", Core, &["chip.registers=160"]),
];

const fn small(name: &'static str, unit: Unit, settings: &'static [&'static str]) -> Entry {
    let mut entry: Entry = Entry::tiny(name, unit, settings);
    entry.preset = "small";
    entry
}

/// Every part of a chip: its four units, its NoC and its core.
pub(crate) type Check = [Entry; 6];

macro_rules! check {
    ($name:literal, $preset:literal, $settings:expr) => {
        check!(@parts $name, $preset, $settings, SysNttu "sysnttu", ICrtu "icrtu", Ewu "ewu", AutoU "autou", Noc "noc", Core "core")
    };
    (@parts $name:literal, $preset:literal, $settings:expr, $($unit:ident $part:literal),*) => {
        [$({
            let mut entry: Entry = Entry::tiny(concat!($part, "-", $name), $unit, $settings);
            entry.preset = $preset;
            entry
        }),*]
    };
}

/// The model never reads these.
pub(crate) const CHECKS: &[Check] = &[
    check!(
        "check1",
        "tiny",
        &["chip.cores=2", "chip.registers=100", "chip.array=winograd", "chip.reducer=generic"]
    ),
    check!(
        "check2",
        "tiny",
        &[
            "chip.cores=8",
            "chip.registers=16",
            "chip.array=separate",
            "chip.exchange=registered",
            "chip.clock=gated",
            "chip.limbs=variable",
        ]
    ),
    check!("check3", "lean", &["chip.lanes=16", "chip.cores=8", "chip.registers=64"]),
    check!(
        "check4",
        "small",
        &["chip.cores=1", "chip.registers=24", "chip.multiplier=plain", "chip.array=winograd"]
    ),
    check!("check5", "paper", &["chip.lanes=32", "chip.cores=16"]),
    check!(
        "check6",
        "paper",
        &[
            "chip.lanes=32",
            "chip.cores=4",
            "chip.registers=48",
            "chip.reducer=generic",
            "chip.exchange=registered",
            "chip.limbs=variable",
        ]
    ),
    check!(
        "check7",
        "small",
        &[
            "chip.cores=16",
            "chip.registers=40",
            "chip.array=separate",
            "chip.reducer=generic",
            "chip.limbs=variable",
        ]
    ),
    check!(
        "check8",
        "lean",
        &["chip.lanes=8", "chip.cores=2", "chip.registers=32", "chip.multiplier=plain"]
    ),
];
