//! The PIR schemes, by name.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A PIR scheme.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Scheme {
    /// The paper's main scheme, after OnionPIR.
    #[default]
    Onion,
    /// SimplePIR, by Henzinger et al.
    Simple,
    /// KsPIR, by Luo, Liu and Wang.
    KsPir,
    /// One matrix product, with no keys on the server and no hint. After InsPIRe and SandwichPIR.
    Stateless,
}

impl Scheme {
    const ALL: [Self; 4] = [Self::Onion, Self::Simple, Self::KsPir, Self::Stateless];

    fn name(self) -> &'static str {
        ["onion", "simple", "kspir", "stateless"][self as usize]
    }
}

impl fmt::Display for Scheme {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Scheme {
    type Err = String;

    /// Takes a name in any case, with or without "pir".
    fn from_str(text: &str) -> Result<Self, String> {
        let typed: String = text.trim().to_lowercase();
        let is_named = |scheme: &Self| -> bool {
            typed == scheme.name() || typed.strip_suffix("pir") == Some(scheme.name())
        };
        (Self::ALL.into_iter().find(is_named))
            .ok_or_else(|| format!("use one of {}", Self::ALL.map(Self::name).join(", ")))
    }
}
