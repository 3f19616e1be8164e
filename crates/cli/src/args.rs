//! The flags that choose a configuration.

use ive_config::{Config, DEFAULT_PRESET};

use crate::Failure;

/// `--config` and `--set`.
#[derive(Clone, Debug, clap::Args)]
pub struct ConfigArgs {
    /// A preset (tiny, small, paper-core, paper, paper-plus) or a TOML file [default: paper]
    #[arg(long, global = true, value_name = "PRESET|FILE.toml")]
    config: Option<String>,
    /// Change one key, such as chip.cores=8; may be repeated
    #[arg(long, global = true, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

impl ConfigArgs {
    /// The validated configuration.
    pub fn load(&self) -> Result<Config, Failure> {
        Config::load(self.config.as_deref().unwrap_or(DEFAULT_PRESET), &self.set)
            .map_err(Failure::usage)
    }

    /// Whether either flag was given.
    pub fn are_given(&self) -> bool {
        self.config.is_some() || !self.set.is_empty()
    }
}
