//! The sysNTTU: one array of multipliers that is an NTT pipeline or a systolic GEMM array.
//!
//! ```text
//!              log E columns      4 columns                     log E columns
//!  NTT   ──►  Cooley–Tukey  ──►    twist    ──► transpose ──► Gentleman–Sande ──►
//!  GEMM  ──►  database words run across all the columns; queries and results run down
//! ```

mod cell;
mod column;
mod gemm_edge;
mod ntt_input;
mod query_products;
mod skew;
#[cfg(test)]
mod tests;
mod twiddle;
mod twist;
mod unit;

pub use unit::SysNttu;
