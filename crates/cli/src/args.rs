//! The flags that choose a configuration.

use ive_config::{Config, DEFAULT_PRESET};

use crate::Failure;

/// `--config` and `--set`.
#[derive(Clone, Debug, clap::Args)]
pub struct ConfigArgs {
    /// A preset (tiny, small, paper-core, paper) or a TOML file
    #[arg(long, global = true, value_name = "PRESET|FILE.toml", default_value = DEFAULT_PRESET)]
    config: String,
    /// Change one key, such as chip.cores=8; may be repeated
    #[arg(long, global = true, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

impl ConfigArgs {
    /// The validated configuration.
    pub fn load(&self) -> Result<Config, Failure> {
        Config::load(&self.config, &self.set).map_err(Failure::usage)
    }
}
