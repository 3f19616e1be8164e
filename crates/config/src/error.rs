//! Why a configuration is refused.

use std::path::PathBuf;

/// Why a configuration or a size is refused. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The name is neither a preset nor a file.
    #[error("`{0}` is neither a preset nor a file; use one of {list}, or the path of a TOML file", list = crate::PRESETS.join(", "))]
    UnknownSource(String),
    /// The file cannot be read as TOML.
    #[error("cannot read the configuration {}: {reason}", path.display())]
    File {
        /// The file.
        path: PathBuf,
        /// What is wrong with it.
        reason: String,
    },
    /// An override has no `=`.
    #[error("`--set {0}` has no value; write it as KEY=VALUE, such as chip.cores=4")]
    Override(String),
    /// No such key exists.
    #[error("unknown key `{key:.100}`; {hint}")]
    UnknownKey {
        /// The key as typed.
        key: String,
        /// The nearest key, or all of them.
        hint: String,
    },
    /// The key cannot take this value.
    #[error("{key} = {value:.100} is not allowed: {rule}")]
    Value {
        /// The key.
        key: String,
        /// The value as typed.
        value: String,
        /// What the key takes.
        rule: String,
    },
    /// The text is not a size.
    #[error("`{0}` is not a size; write a whole number of bytes, such as 288, 16KiB or 1.5GB")]
    Size(String),
}

impl Error {
    pub(crate) fn value(key: &str, value: impl ToString, rule: impl ToString) -> Self {
        Self::Value { key: key.to_owned(), value: value.to_string(), rule: rule.to_string() }
    }
}
