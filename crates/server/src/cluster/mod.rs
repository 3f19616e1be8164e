//! A database in parts, on NATS.
//!
//! The workers of a part are a queue group on that part's subject, so NATS picks one for each batch.
//! A batch is larger than a message, and all of it must reach that one worker. So:
//!
//! 1. The gateway publishes an empty *offer* on the subject, with an inbox to reply to.
//! 2. The worker accepts with the count of parts, and with an inbox of its own.
//! 3. The gateway sends the batch there, in frames.
//! 4. The worker sends a heartbeat until it is done, and then its answer, in frames.
//!
//! After a silence the gateway makes the offer again, and NATS picks among the workers that are left.

mod bus;
mod gateway;
mod messages;
mod parts;
pub(crate) mod worker;

pub(crate) use bus::Bus;
pub(crate) use gateway::Gateway;
pub(crate) use messages::{Pieces, Version};
