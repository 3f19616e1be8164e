//! The service behind `ive serve` and `cosim serve`. `docs/serving.md` says how to run it.
//!
//! It is public only so that they can reach it, and is no part of the supported interface.
//!
//! The network is tokio's, on threads of its own. The arithmetic is on the caller's thread, which
//! takes one batch after another:
//!
//! | Role | Batches come from | And go to |
//! |---|---|---|
//! | Server | `http`, through the `queue` | A `database` |
//! | Gateway | The same | The workers, and then a merge |
//! | Worker | A gateway, over NATS | A `database` that is one part |

#![doc(hidden)]

mod cluster;
mod database;
mod http;
mod keys;
mod metrics;
mod published;
mod queue;
mod refusal;
mod roles;
mod scheduler;
mod service;
mod settings;
mod window;

pub use database::Backends;
pub use roles::serve;
pub use settings::{Settings, TokenArgs, parse_seconds};
