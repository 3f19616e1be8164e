//! What `gen-rtl`, `ive` and `cosim` share: configuration flags, exit status, outputs and progress.

mod args;
mod failure;
mod output;
mod progress;

pub use args::ConfigArgs;
pub use failure::{Failure, exit_status};
pub use output::{print_line, write_atomically};
pub use progress::progress_bar;
