//! What `gen-rtl`, `ive` and `cosim` share: configuration flags, exit status, inputs,
//! outputs and progress.
//!
//! It is public only so that they can reach it, and is no part of the supported interface.
//!
//! A command claims each [`Output`] before it does any work, so a bad path costs the user no time.
//!
//! ```
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("greeting");
//! let output = ive_cli::Output::of_kind(&path, "a greeting", |start| start.starts_with(b"hello"));
//! output.and_then(|output| output.write(b"hello, world")).expect("the path is free");
//! assert!(ive_cli::Output::of_kind(&path, "a farewell", |start| start.starts_with(b"bye")).is_err());
//! # Ok::<(), std::io::Error>(())
//! ```

#![doc(hidden)]

mod args;
mod digest;
mod draft;
mod ending;
mod failure;
mod guards;
mod input;
mod limits;
mod markers;
mod output;
mod progress;
mod stdout;
mod stream;

pub use args::{ConfigArgs, parse};
pub use clap_complete::Shell;
pub use digest::digest;
pub use draft::{Access, write_atomically};
pub use ending::InPlace;
pub use failure::{Failure, exit_status};
pub use guards::{Allocator, on_lost_mapping};
pub use input::{open_file, open_stream, unreadable};
pub use limits::{check_memory, memory_bytes, size_text};
pub use markers::fill_between_markers;
pub use output::{Output, Staged};
pub use progress::{progress_bar, progress_clock};
pub use stdout::{print_completions, print_line};
pub use stream::{folder_parser, identity as file_identity, is_plain, names};
