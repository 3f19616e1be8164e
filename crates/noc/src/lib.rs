//! The NoC: between query-parallel and coefficient-parallel layouts, by a transposition.
//!
//! With B = E/cores, B beats from each core form an E×E matrix whose row c·B + s is beat s of core
//! c. Each core transposes B×B blocks of its own beats, and fixed wires then exchange groups of B
//! lanes between every two cores. A transposition is its own inverse, so one network goes both ways.

mod port;
mod unit;

pub use unit::Noc;
