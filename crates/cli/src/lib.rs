//! What `gen-rtl`, `ive` and `cosim` share: configuration flags, exit status, outputs and progress.
//!
//! It is public only so that they can reach it, and is no part of the supported interface.

#![doc(hidden)]

mod args;
mod draft;
mod failure;
mod limits;
mod markers;
mod output;
mod progress;
mod stdout;

pub use args::{ConfigArgs, parse};
pub use clap_complete::Shell;
pub use draft::{Access, write_atomically};
pub use failure::{Failure, exit_status};
pub use limits::{gigabytes, memory_bytes};
pub use markers::fill_between_markers;
pub use output::Output;
pub use progress::progress_bar;
pub use stdout::{print_completions, print_line};
