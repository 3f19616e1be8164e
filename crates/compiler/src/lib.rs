//! Turns private information retrieval into programs for the IVE chip, and runs them as a host would.
//!
//! The chip has no branches, so a program is made for one *workload*: a database's shape (an
//! [`ive_pir::Layout`]) and a batch size. It does not depend on the data or on the queries.
//!
//! - [`compile`] makes the programs, and decides where each piece of data lies in memory.
//! - [`OnChip`] loads a database and queries, starts the run and reads the responses. It drives any
//!   [`ive_isa::Device`]: the interpreter, as here, or the Verilog in a simulator.
//! - [`Resident`] does the same for a server that stays up: it writes the database once, or some of
//!   its columns, and then answers batch after batch.
//! - [`Plan`] gives a workload's sizes without making its programs, and the [`LpddrPages`] that the HBM
//!   has no room for.
//!
//! ```
//! use ive_compiler::{OnChip, Options, compile};
//! use ive_pir::{Layout, Onion, Protocol, Randomness};
//!
//! // Twenty records of 100 bytes, on the smallest chip. Its parameters hide nothing.
//! let config = ive_config::Config::load("tiny", &[] as &[&str])?;
//! let file: Vec<u8> = (0..2000).map(|i| (i / 100) as u8).collect();
//! let layout = Layout::new(&config, 2000, 100)?;
//! let database = Onion::prepare(&layout, std::io::Cursor::new(file))?;
//!
//! // A client asks for record 7.
//! let mut client = Onion::client(&database, Randomness::insecure_from_seed(1))?;
//! let requests = [Onion::request(&mut client, 7)?];
//!
//! // The chip's response has the same bits as that of the server in software.
//! let compiled = compile(&layout, requests.len(), Options::default())?;
//! let mut chips = [ive_interpreter::Interpreter::new(&config)];
//! let (responses, _counters) = Onion::answer_on(&compiled, &mut chips, &database, &requests)?;
//! assert!(responses == Onion::answer(&database, &requests)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! In the repository, `docs/compiler.md` describes the passes and `docs/glossary.md` the terms.

mod error;
mod file;
mod host;
mod matrix;
mod options;
mod pages;
mod places;
mod plan;
mod program;
mod resident;
mod ring;
mod stateless;
mod stream;
mod systems;

pub use error::Error;
pub use host::{Answers, Hosted, OnChip};
pub use options::{Options, Schedule};
pub use pages::LpddrPages;
pub use plan::{Plan, Transfers, compile};
pub use program::{Compiled, Program, Step};
pub use resident::Resident;
pub use ring::response_from_memory;
pub use systems::Systems;
