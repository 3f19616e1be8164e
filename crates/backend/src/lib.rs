//! One interface to every server of private information retrieval: [`Backend`].
//!
//! | Backend | Computes with |
//! |---|---|
//! | [`Plain`] | The golden model |
//! | [`Cpu`] | The fast software server |
//! | [`Chip`] | The chip's programs, on a [`Rack`] of devices: interpreters, or the Verilog in a simulator |
//! | [`Checked`] | Any of those, and then the golden model to compare every bit |
//!
//! All give the same bits. A [`Server`] keeps one in step with a database's file, and takes and
//! returns what clients exchange. [`Served`] is what all of these need of a scheme.
//!
//! ```
//! use ive_backend::{Backend, Chip, Cpu, Programs, Rack, Served};
//! use ive_pir::{Layout, Onion, Randomness};
//!
//! let config = ive_config::Config::load("tiny", &["pir.d0=4"])?;
//! let file: Vec<u8> = (0..5000).map(|i| (i / 250) as u8).collect();
//! let layout = Layout::new(&config, 5000, 250)?;
//! let database = Onion::prepare_to_serve(&layout, std::io::Cursor::new(file))?;
//! let (client, keys, query) = Onion::ask(&database, 17, Randomness::insecure_from_seed(1))?;
//!
//! // The processor has three of the five columns, and an interpreted chip the others.
//! let own = config.clone();
//! let rack = Rack::new(1, move |_| Ok(ive_interpreter::Interpreter::new(&own)))?;
//! let chip = Chip::new(rack, &config, Programs::Compile { batch: 1, options: Default::default() });
//! let mut servers: [Box<dyn Backend<Onion>>; 2] = [Box::new(Cpu::default()), Box::new(chip)];
//! let mut pieces = Vec::new();
//! for (server, columns) in servers.iter_mut().zip([0..3, 3..5]) {
//!     server.load(&database, columns)?;
//!     server.keys().extend(keys.clone());
//!     pieces.extend(server.answer(&[&query])?.remove(0)?);
//! }
//! let response = servers[0].merge(vec![(&query, pieces)])?.remove(0)?;
//! assert_eq!(Onion::read(&client, &query, 17, &response)?.bytes, [17; 250]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod backend;
mod backends;
mod error;
mod holding;
mod key_ring;
mod rack;
mod schemes;
mod server;

pub use backend::{Backend, Partial, Results};
pub use backends::{Checked, Chip, Cpu, Plain, Programs};
pub use error::Error;
#[doc(hidden)]
pub use holding::{fill_in, set_aside};
pub use key_ring::KeyRing;
pub use rack::{Log, Rack};
pub use schemes::{Filed, ForFiled, ForServed, Served, for_filed, for_served};
pub use server::{Contribution, DatabaseFile, Server};
