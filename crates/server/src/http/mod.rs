//! The server's face to its clients.

mod body;
mod listener;
mod routes;

pub(crate) use listener::Listener;
pub(crate) use routes::router;
