//! Making the keys that do not matter follow those that do.

use crate::presets::preset;
use crate::{Array, Config, DEFAULT_PRESET, LimbCount, Pir};

impl Config {
    /// Changes whichever free keys the others rule out, so that validation passes over them.
    pub(crate) fn fit(&mut self, is_free: impl Fn(&str) -> bool) {
        let Self { chip, pir, .. } = self;
        let most_cores: usize = chip.lanes / if chip.array == Array::Winograd { 2 } else { 1 };
        if chip.cores > most_cores && is_free("chip.cores") {
            chip.cores = most_cores;
        } else if chip.cores > most_cores && is_free("chip.array") {
            chip.array = Array::Shared;
        }
        if is_free("pir.d0") {
            pir.d0 = pir.d0.min(chip.lanes.saturating_mul(chip.lanes));
        }
        if chip.limbs == LimbCount::Fixed {
            let exact: Pir = preset(DEFAULT_PRESET).expect("the default is a preset").pir;
            if is_free("pir.limbs") {
                pir.limbs = exact.limbs;
            }
            for (table, gadget, exact) in [
                ("pir.expand", &mut pir.expand, exact.expand),
                ("pir.rgsw", &mut pir.rgsw, exact.rgsw),
                ("pir.late", &mut pir.late, exact.late),
            ] {
                let keys = ["base_bits", "length"].map(|key: &str| format!("{table}.{key}"));
                if keys.iter().all(|key: &String| is_free(key)) && !gadget.covers_modulus() {
                    *gadget = exact;
                }
            }
        }
    }
}
