//! The iCRTU: rebuilds coefficients modulo Q from their residues and cuts them into gadget digits.

mod cell;
mod digits;
mod rebuild;
mod rounding;
mod rounding_cell;
mod times_prime;
mod unit;

pub use unit::ICrtu;
