//! Why a workload cannot be simulated.

use ive_isa::Fault;

/// Why a workload cannot be simulated. Each message names the cause and the fix.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// It has no layout.
    #[error(transparent)]
    Layout(#[from] ive_pir::Error),
    /// A doubled setting is past its limit.
    #[error(transparent)]
    Config(#[from] ive_config::Error),
    /// It cannot be compiled.
    #[error(transparent)]
    Compile(#[from] ive_compiler::Error),
    /// The database fits in neither memory.
    #[error(
        "the prepared database fits in neither the HBM nor the LPDDR of {systems} system(s); {}",
        needed.map_or("no count of systems that can be simulated holds it".to_owned(), |n| format!("it needs --systems {n} or more"))
    )]
    Database {
        /// The systems that it was given.
        systems: usize,
        /// The fewest that hold it.
        needed: Option<usize>,
    },
    /// The batch's keys and results do not fit in the HBM.
    #[error(
        "a batch of {batch} needs {needed_gib} GiB of HBM, and there are {capacity_gib}; lower --batch or raise hbm.capacity_gib"
    )]
    Batch {
        /// Its size.
        batch: usize,
        /// What it needs.
        needed_gib: u64,
        /// What there is.
        capacity_gib: usize,
    },
    /// It would take too long to simulate.
    #[error(
        "the batch would take over {seconds:.0} s on the chip, and the simulator's limit is {most} s; use a smaller database or batch, or more systems"
    )]
    TooSlow {
        /// The least that it would take.
        seconds: f64,
        /// The limit.
        most: f64,
    },
    /// The named memory is set to a model that this build lacks.
    #[error(
        "{0}.model = dramsim3 needs a build that has DRAMsim3; install CMake and a C++ compiler, and add `--features dramsim3` to cargo's command"
    )]
    NoDramsim3(&'static str),
    /// DRAMsim3 cannot be this memory, or cannot run.
    #[error("{0}")]
    Dram(String),
    /// The compiler made an instruction that the chip refuses.
    #[error(transparent)]
    Fault(#[from] Fault),
}
