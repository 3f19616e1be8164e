//! What can go wrong short of a mismatch.

use std::io;
use std::path::{Path, PathBuf};

/// A model could not be built or run.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The configuration's memory cannot be modelled.
    #[error(transparent)]
    Memory(#[from] ive_sim::Error),
    /// An external program did not start.
    #[error("cannot run {tool}: {source}; install it with scripts/install-tools.sh")]
    MissingTool {
        /// The program.
        tool: String,
        /// The system's reason.
        source: io::Error,
    },
    /// Verilator and the C++ compiler cannot work together.
    #[error("{0}")]
    Toolchain(String),
    /// An external program refused its input.
    #[error("{tool} failed:\n{log}")]
    Tool {
        /// The program.
        tool: String,
        /// The start of what it printed.
        log: String,
    },
    /// A file or folder could not be read or written.
    #[error("cannot use {}: {source}", path.display())]
    File {
        /// The file or folder.
        path: PathBuf,
        /// The system's reason.
        source: io::Error,
    },
    /// A built model did not load.
    #[error("cannot load the model {}: {source}; delete it to have it rebuilt", path.display())]
    Load {
        /// The shared object.
        path: PathBuf,
        /// The loader's reason.
        source: libloading::Error,
    },
    /// A design is not what its port list or its bench says.
    #[error("{top}: {problem}")]
    Design {
        /// The top module.
        top: String,
        /// What disagrees.
        problem: String,
    },
    /// The golden model refused its input.
    #[error(transparent)]
    Golden(#[from] ive_pir::Error),
    /// The golden model's own retrieval went wrong.
    #[error("the golden model decoded record {index} wrongly; try a finer gadget")]
    WrongRecord {
        /// The record asked for.
        index: u64,
    },
}

impl Error {
    /// For `map_err`: an I/O error on `path`.
    pub(crate) fn file(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source: io::Error| Self::File { path: path.to_owned(), source }
    }

    pub(crate) fn design(top: &str, problem: String) -> Self {
        Self::Design { top: top.to_owned(), problem }
    }
}
