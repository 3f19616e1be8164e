//! The choices that change a program's speed and never its results.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// The order in which the trees of ExpandQuery and ColTor are walked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Schedule {
    /// Level by level: keys stay on chip, and every ciphertext passes through memory.
    Bfs,
    /// Depth first: ciphertexts stay on chip, and keys are fetched again and again.
    Dfs,
    /// Subtrees whose keys fit the register file, each level by level.
    HsBfs,
    /// Subtrees whose keys fit the register file, each depth first.
    #[default]
    HsDfs,
}

impl Schedule {
    /// Every schedule.
    pub const ALL: [Self; 4] = [Self::Bfs, Self::Dfs, Self::HsBfs, Self::HsDfs];

    fn name(self) -> &'static str {
        ["bfs", "dfs", "hs-bfs", "hs-dfs"][self as usize]
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Schedule {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let typed: String = text.trim().to_lowercase().replace('_', "-");
        (Self::ALL.into_iter().find(|schedule: &Self| schedule.name() == typed))
            .ok_or_else(|| format!("use one of {}", Self::ALL.map(Self::name).join(", ")))
    }
}

/// How to compile a workload.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// The order of the trees.
    pub schedule: Schedule,
    /// The paper's *reduction overlapping*: each digit of a key switch goes straight from its
    /// transform to its multiplication by the key, so it takes no register.
    pub overlap: bool,
    /// How many chips share the database's columns.
    pub systems: usize,
}

impl Default for Options {
    fn default() -> Self {
        Self { schedule: Schedule::default(), overlap: true, systems: 1 }
    }
}
