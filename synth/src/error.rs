//! Why synthesis stops.

use std::io;
use std::path::{Path, PathBuf};

use ive_cli::Failure;

const FETCH: &str = "fetch the library with `scripts/fetch-asap7.sh DIR` from ive's repository";

/// Why synthesis stops. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No folder was named for the library.
    #[error(
        "no cell library; {FETCH}, then pass `--pdk DIR` or set ASAP7_DIR (the folder \
         flow/platforms/asap7 of OpenROAD-flow-scripts works too)"
    )]
    NoLibrary,
    /// A file of the library is missing or damaged.
    #[error("cannot use {}: {reason}; {FETCH}", path.display())]
    Library {
        /// The file or folder.
        path: PathBuf,
        /// What is wrong with it.
        reason: String,
    },
    /// The design has a memory, and the library no macro.
    #[error(
        "{0} needs ASAP7's SRAM macros, which OpenROAD-flow-scripts does not ship; {FETCH}, then \
         pass `--sram DIR/sram`"
    )]
    NoSram(String),
    /// A program cannot be started.
    #[error("cannot run `{tool}`: {source}; install it (on Debian: apt-get install {package})")]
    MissingTool {
        /// The program.
        tool: &'static str,
        /// Its Debian package.
        package: &'static str,
        /// The system's reason.
        source: io::Error,
    },
    /// A program failed.
    #[error("`{tool}` failed on {module}:\n{log}")]
    Tool {
        /// The program.
        tool: &'static str,
        /// The module that it was given.
        module: String,
        /// The end of what it printed.
        log: String,
    },
    /// The design has no such module.
    #[error("{top} has no module `{module}`; `gen-rtl --unit NAME` writes a file for each one")]
    NoModule {
        /// The name as typed.
        module: String,
        /// The design's top.
        top: String,
    },
    /// The design has too many gates to time and simulate.
    #[error(
        "{top} has {gates} gates, and the flow takes {most}; synthesize its parts (`--unit core` \
         and `--unit noc`), or fewer cores (`--set chip.cores=2`)"
    )]
    TooLarge {
        /// The design's top.
        top: String,
        /// Its gates.
        gates: usize,
        /// The limit.
        most: usize,
    },
    /// The netlist is not one that the flow can account for, or it computes wrongly.
    #[error("{module}: {problem}")]
    Netlist {
        /// The module.
        module: String,
        /// What is wrong with it.
        problem: String,
    },
    /// OpenROAD-flow-scripts was not found.
    #[error(
        "{0}; clone https://github.com/The-OpenROAD-Project/OpenROAD-flow-scripts with --recursive, \
         run `./build_openroad.sh --local` in it, and name that folder with --orfs or ORFS_DIR"
    )]
    NoOpenRoad(String),
    /// `openroad.sh` would not start the flow, for the reason and with the fix that it gives.
    #[error("{0}")]
    Runner(String),
    /// A setting for OpenROAD-flow-scripts is not one.
    #[error(
        "`{0}` is no variable of OpenROAD-flow-scripts; write NAME=VALUE, such as CORE_UTILIZATION=60"
    )]
    FlowVariable(String),
    /// The columns are not some of a sysNTTU's.
    #[error("{0}")]
    Columns(String),
    /// The design or the stage does not suit the floorplan of a core.
    #[error("{0}")]
    Floorplan(String),
    /// OpenROAD-flow-scripts cannot work in a folder with this path.
    #[error("OpenROAD-flow-scripts cannot take the path {}; name one with only letters, digits and `/._-+`", .0.display())]
    AwkwardFolder(PathBuf),
    /// Another run is using the folder.
    #[error("another run is still working in {}; wait for it, or name another folder with --out", .0.display())]
    Busy(PathBuf),
    /// A file that synthesis did not write is in the way. Nothing was written.
    #[error("{} was not written by `ive synth` or `ive pnr`; move it, or name another folder with --out", .0.display())]
    NotOurs(PathBuf),
    /// The cache cannot be written.
    #[error("cannot use the cache {}: {}; set IVE_SYNTH_CACHE to a writable folder", .0.display(), .1)]
    Cache(PathBuf, io::Error),
    /// The file system refused.
    #[error("cannot use {}: {}", .0.display(), .1)]
    File(PathBuf, io::Error),
}

impl Error {
    pub(crate) fn file(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |error: io::Error| Self::File(path.to_owned(), error)
    }

    pub(crate) fn netlist(module: &str, problem: impl ToString) -> Self {
        Self::Netlist { module: module.to_owned(), problem: problem.to_string() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error {
            Error::MissingTool { .. } | Error::Tool { .. } | Error::Netlist { .. } => {
                Self::failed(error)
            }
            _ => Self::usage(error),
        }
    }
}
