//! The flags that choose a configuration.

use std::ffi::OsString;

use ive_config::{Config, DEFAULT_PRESET};

use crate::Failure;

/// `--config` and `--set`.
#[derive(Clone, Debug, clap::Args)]
pub struct ConfigArgs {
    /// A preset (tiny, small, paper-core, paper, paper-plus, lean, lean-routed) or a TOML file [default: paper]
    #[arg(long, global = true, value_name = "PRESET|FILE.toml")]
    config: Option<String>,
    /// Change one key, such as chip.cores=8; may be repeated
    #[arg(long, global = true, value_name = "KEY=VALUE")]
    set: Vec<String>,
}

/// Parses the arguments of a program with subcommands.
///
/// Clap keeps a global flag's values from only one side of the subcommand, so those before it are
/// moved behind it.
pub fn parse<Cli: clap::Parser>() -> Cli {
    let mut words: Vec<OsString> = std::env::args_os().collect();
    let mut end: usize = 1;
    while let Some(word) = words.get(end).and_then(|word: &OsString| word.to_str()) {
        match word.split_once('=').map_or((word, 2), |(flag, _)| (flag, 1)) {
            ("--config" | "--set", count) => end += count,
            _ => break,
        }
    }
    if let Some(moved) = words.get_mut(1..=end) {
        moved.rotate_right(1);
    }
    Cli::parse_from(words)
}

impl ConfigArgs {
    /// The validated configuration.
    pub fn load(&self) -> Result<Config, Failure> {
        self.load_for(|_| true)
    }

    /// The same for a part of the chip that depends only on the keys that it `uses`.
    pub fn load_for(&self, uses: impl Fn(&str) -> bool) -> Result<Config, Failure> {
        let source: &str = match self.config.as_deref() {
            Some("-") => "/dev/stdin",
            given => given.unwrap_or(DEFAULT_PRESET),
        };
        Config::load_for(source, &self.set, uses).map_err(Failure::usage)
    }

    /// Whether either flag was given.
    pub fn are_given(&self) -> bool {
        self.config.is_some() || !self.set.is_empty()
    }
}
