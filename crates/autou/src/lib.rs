//! The AutoU: the automorphism X → X^r of a polynomial in NTT form.
//!
//! In NTT form it is a permutation: word k of the result is word r·k + (r − 1)/2 mod N. With word
//! k in beat k mod E and lane k div E, each beat of the result is one beat of the input, whose lane
//! r·l + b mod E goes to lane l. So the unit reorders beats through memory, and then the lanes.

mod lane_map;
mod reorder;
mod unit;

pub use unit::AutoU;
