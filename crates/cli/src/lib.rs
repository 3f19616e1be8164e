//! What `gen-rtl`, `ive` and `cosim` share: configuration flags, exit status, outputs and progress.

mod args;
mod draft;
mod failure;
mod limits;
mod output;
mod progress;
mod stdout;

pub use args::ConfigArgs;
pub use clap_complete::Shell;
pub use draft::{Access, write_atomically};
pub use failure::{Failure, exit_status};
pub use limits::{gigabytes, memory_bytes};
pub use output::Output;
pub use progress::progress_bar;
pub use stdout::{print_completions, print_line};
