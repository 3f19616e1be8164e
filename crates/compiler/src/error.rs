//! Why a workload cannot be compiled or run.

use ive_isa::RunError;

/// Why a workload cannot be compiled or run. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A count is zero or beyond its limit.
    #[error("{what} is {value}; use 1 to {most}")]
    Count {
        /// What is counted.
        what: &'static str,
        /// The count.
        value: usize,
        /// Its limit.
        most: usize,
    },
    /// The register file cannot hold RowSel's queries.
    #[error(
        "the register file cannot hold a row of each of {0} expanded queries; lower pir.d0 or raise chip.registers"
    )]
    RegisterFile(usize),
    /// The workload is beyond what a core can address, or a program can hold.
    #[error(
        "the workload is too large for one program; use a smaller database or batch, or more systems"
    )]
    TooLarge,
    /// The programs would not fit in this machine's memory.
    #[error(
        "the workload's programs would take about {0} GB to make, and the limit is 1 GB; use a smaller database or batch, or more lanes or cores"
    )]
    TooLong(u64),
    /// A request does not fit the database.
    #[error(transparent)]
    Request(ive_pir::Error),
    /// A program file cannot be read.
    #[error("{0}; compile the program again")]
    File(String),
    /// The program is for something else.
    #[error("the program was compiled for {what} {compiled}, not {given}; compile it for this one")]
    Mismatch {
        /// What differs.
        what: &'static str,
        /// What the program has.
        compiled: String,
        /// What it was given.
        given: String,
    },
    /// The chip did not finish.
    #[error(transparent)]
    Run(#[from] RunError),
    /// The chip's response is not made of residues.
    #[error("the chip's response is malformed: {0}")]
    Response(#[source] ive_pir::Error),
}
