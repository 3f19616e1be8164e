//! What each part's logic is made of, as counts that follow from a configuration.
//!
//! A part has as many terms as it has synthesized blocks, so each term's cost is solved for exactly.
//! The blocks are named in `results.json` and `blocks.json`.

use ive_chip::Timing;
use ive_config::{Array, Config, Exchange, LimbCount, Multiplier, Reducer};
use ive_isa::Geometry;

use super::memories::Macros;

/// A part of the chip whose cost is a sum of terms.
pub(super) struct Part {
    pub(super) blocks: &'static [&'static str],
    pub(super) terms: fn(&Config) -> Vec<f64>,
}

/// A chip's size, and 1 for each option that it has.
struct Counts {
    lanes: f64,
    generic: f64,
    plain: f64,
    separate: f64,
    winograd: f64,
    registered: f64,
    variable: f64,
}

impl Counts {
    fn of(config: &Config) -> Self {
        let chip: &ive_config::Chip = config.chip();
        Self {
            lanes: chip.lanes as f64,
            generic: f64::from(chip.reducer == Reducer::Generic),
            plain: f64::from(chip.multiplier == Multiplier::Plain),
            separate: f64::from(chip.array == Array::Separate),
            winograd: f64::from(chip.array == Array::Winograd),
            registered: f64::from(chip.exchange == Exchange::Registered),
            variable: f64::from(chip.limbs == LimbCount::Variable),
        }
    }
}

pub(super) const SYSNTTU: Part = Part {
    blocks: &[
        "sysnttu",
        "sysnttu-generic",
        "sysnttu-separate",
        "sysnttu-separate-generic",
        "sysnttu-winograd",
        "sysnttu-registered",
        "sysnttu-lean",
        "sysnttu-tiny",
        "sysnttu-small",
        "sysnttu-tiny-lean",
        "sysnttu-tiny-plain",
        "sysnttu-tiny-plain-generic",
        "sysnttu-tiny-plain-separate",
    ],
    terms: |config: &Config| {
        let Counts { lanes, generic, plain, separate, winograd, registered, .. } =
            Counts::of(config);
        let butterflies: f64 = lanes * lanes.log2();
        let cells: f64 = butterflies + 2.0 * lanes;
        // The transpose and the skews hold words in proportion to N.
        let stored: f64 = lanes * lanes;
        vec![
            cells,
            stored,
            lanes,
            cells * generic,
            cells * plain,
            cells * plain * generic,
            cells * separate,
            cells * separate * generic,
            cells * separate * plain,
            cells * winograd,
            lanes * winograd,
            butterflies * registered,
            butterflies * registered * winograd,
        ]
    },
};

/// The terms of a unit that is a row of like lanes, and their control.
fn row_of_lanes(config: &Config) -> Vec<f64> {
    let Counts { lanes, generic, plain, .. } = Counts::of(config);
    vec![1.0, lanes, lanes * generic, lanes * plain, lanes * plain * generic]
}

pub(super) const ICRTU: Part = Part {
    blocks: &[
        "icrtu",
        "icrtu-lean",
        "icrtu-variable",
        "icrtu-tiny",
        "icrtu-tiny-generic",
        "icrtu-tiny-plain",
        "icrtu-tiny-plain-generic",
    ],
    terms: |config: &Config| {
        let Counts { lanes, variable, .. } = Counts::of(config);
        // The same gates work harder on ciphertexts of three limbs, which come with no gaps.
        let is_short: f64 = f64::from(config.pir().switches());
        [row_of_lanes(config), vec![lanes * variable, lanes * variable * is_short]].concat()
    },
};

pub(super) const EWU: Part = Part {
    blocks: &["ewu", "ewu-generic", "ewu-tiny", "ewu-tiny-plain", "ewu-tiny-plain-generic"],
    terms: row_of_lanes,
};

pub(super) const AUTOU: Part = Part {
    blocks: &["autou", "autou-tiny", "autou-small"],
    terms: |config: &Config| {
        let Counts { lanes, .. } = Counts::of(config);
        vec![Macros::of_autou(config).count as f64, lanes, lanes * lanes.log2()]
    },
};

pub(super) const NOC: Part = Part {
    blocks: &["noc", "noc-tiny", "noc-small", "noc-tiny-alone", "noc-square", "noc-lean-routed"],
    terms: |config: &Config| {
        let geometry: Geometry = Geometry::of(config);
        let (cores, block) = (geometry.cores as f64, geometry.block_rows() as f64);
        let words: f64 = cores * geometry.lanes as f64;
        // Each port transposes a block in log2 stages of switches, unless the block is one word.
        let transposed: f64 = words * f64::from(block > 1.0);
        let staged: f64 = words * config.chip().noc_stages as f64;
        vec![cores, words, transposed, words * (block - 1.0), words * block.log2(), staged]
    },
};

/// A core, less its units.
pub(super) const REST_OF_CORE: Part = Part {
    blocks: &[
        "core",
        "core-winograd",
        "core-lean",
        "core-tiny",
        "core-small",
        "core-tiny-alone",
        "core-small-roomy",
        "core-lean-routed",
    ],
    terms: |config: &Config| {
        let Counts { lanes, winograd, variable, .. } = Counts::of(config);
        // The registers at the units' inputs hold about as many words as one stage does.
        let stages: usize = config.chip().core_stages;
        vec![
            1.0,
            lanes,
            Geometry::of(config).segments() as f64,
            Macros::outside_units(config).count as f64,
            lanes * Timing::of(config).pad_vectors(config) as f64,
            lanes * winograd,
            lanes * variable,
            lanes * (stages + stages.min(1)) as f64,
        ]
    },
};
