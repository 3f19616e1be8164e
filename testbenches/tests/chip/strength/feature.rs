//! The logic that `lean` has and `paper` has not, feature by feature.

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
}

impl Feature {
    pub(super) const ALL: [Self; 5] =
        [Self::Rounding, Self::Exchange, Self::Gates, Self::Switch, Self::Limbs];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Rounding => "rounding",
            Self::Exchange => "exchange",
            Self::Gates => "gates",
            Self::Switch => "switch",
            Self::Limbs => "limbs",
        }
    }

    /// The unit that it is in, if it is in one.
    pub(super) fn unit(self) -> Option<Unit> {
        match self {
            Self::Rounding => Some(Unit::ICrtu),
            Self::Exchange | Self::Gates => Some(Unit::SysNttu),
            Self::Switch | Self::Limbs => None,
        }
    }

    /// The same chip without it.
    fn absent(self) -> Config {
        let setting = match self {
            Self::Rounding | Self::Switch | Self::Limbs => "chip.limbs=fixed",
            Self::Exchange => "chip.exchange=direct",
            Self::Gates => "chip.clock=free",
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
            !others.contains(&gist(file.trim_end_matches(".v"), statement))
                && (self.unit().is_some() || switches == (self == Self::Switch))
        }
    }
}

/// A statement with its module, less what another's presence can shift: line breaks, and the
/// numbers of temporaries.
fn gist(module: &str, statement: &str) -> String {
    let text: String = statement.split_whitespace().collect();
    let pieces = text.split("term").map(|piece| piece.trim_start_matches(char::is_numeric));
    format!("{module} {}", pieces.collect::<String>())
}
