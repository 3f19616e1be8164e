//! The logic that `lean` has and `paper` has not, feature by feature, and what `lean-routed` adds.

use std::collections::BTreeSet;

use gen_rtl::Unit;
use ive_config::Config;

use super::mutation::statements;
use crate::{PLAIN, WINOGRAD, config};

/// What turns the chip of `tiny` into that of `lean`, at 8 lanes.
const LEAN: [&str; 5] =
    [WINOGRAD, PLAIN, "chip.limbs=variable", "chip.exchange=registered", "chip.clock=gated"];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Feature {
    /// The iCRTU's rounding gadgets and short vectors.
    Rounding,
    /// The sysNTTU's registered exchanges.
    Exchange,
    /// The clock gate, in the sysNTTU, which has the most reasons to stay awake.
    Gates,
    /// The modulus switch, in a core's control.
    Switch,
    /// The rest of what variable limbs add to it: moving and checking three-limb operands.
    Limbs,
    /// The registers on a core's long wires, and its wait for a slow grant.
    Stages,
}

impl Feature {
    pub(super) const ALL: [Self; 6] =
        [Self::Rounding, Self::Exchange, Self::Gates, Self::Switch, Self::Limbs, Self::Stages];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Rounding => "rounding",
            Self::Exchange => "exchange",
            Self::Gates => "gates",
            Self::Switch => "switch",
            Self::Limbs => "limbs",
            Self::Stages => "stages",
        }
    }

    /// The unit that it is in, if it is in one.
    pub(super) fn unit(self) -> Option<Unit> {
        match self {
            Self::Rounding => Some(Unit::ICrtu),
            Self::Exchange | Self::Gates => Some(Unit::SysNttu),
            Self::Switch | Self::Limbs | Self::Stages => None,
        }
    }

    /// The same chip without it.
    fn absent(self) -> Config {
        let setting = match self {
            Self::Rounding | Self::Switch | Self::Limbs => "chip.limbs=fixed",
            Self::Exchange => "chip.exchange=direct",
            Self::Gates => "chip.clock=free",
            Self::Stages => "chip.core_stages=0",
        };
        config("tiny", &[&LEAN[..], &[setting]].concat())
    }

    /// Tells whether the feature adds or changes a statement of a file, in the bare form.
    pub(super) fn owns(self) -> impl Fn(&str, &str) -> bool {
        let modules = gen_rtl::generate_bare(&self.absent(), &[self.unit().unwrap_or(Unit::Core)]);
        let others: BTreeSet<String> = (modules.modules.iter())
            .flat_map(|module| statements(&module.verilog).map(|text| gist(&module.name, text)))
            .collect();
        move |file, statement| {
            let switches = file == "ive_centre.v" || statement.contains("switch");
            let is_its_share = match self {
                // These are named after their counts, which a feature may lengthen.
                Self::Rounding | Self::Exchange => {
                    !file.contains("sleep") && !file.contains("cooldown")
                }
                Self::Gates | Self::Stages => true,
                Self::Switch => switches,
                Self::Limbs => !switches,
            };
            is_its_share && !others.contains(&gist(file.trim_end_matches(".v"), statement))
        }
    }
}

/// A statement with its module, less what a feature shifts in logic that is not its own: numbers,
/// such as the lengths of delay lines, and the clock's name.
fn gist(module: &str, statement: &str) -> String {
    let text = statement.replace("own_clock", "clock");
    format!("{module} {}", text.replace(|c: char| c.is_whitespace() || c.is_numeric(), ""))
}
