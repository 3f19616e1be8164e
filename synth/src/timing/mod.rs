//! Setup timing. OpenSTA signs off; a timer of our own guides the repair and gives power its slews.

mod cones;
mod opensta;
mod timer;

pub(crate) use cones::distinct_cones;
pub(crate) use opensta::{SignOff, constraints, scripts, sign_off};
pub(crate) use timer::{Delays, Endpoint, Timer};

/// 1 GHz.
pub(crate) const PERIOD_PS: f32 = 1000.0;

/// Skew and jitter, taken from every path.
pub(crate) const UNCERTAINTY_PS: f32 = 50.0;

/// The edges of the ideal clock.
pub(crate) const CLOCK_SLEW_PS: f32 = 20.0;

/// What the outside takes of a cycle, before a unit's inputs and after its outputs.
pub(crate) const UNIT_PORT_DELAY_PS: f32 = 200.0;

/// The same for a module inside a unit: about a flip-flop's delay.
pub(crate) const MODULE_PORT_DELAY_PS: f32 = 60.0;

/// What drives an input, and the load on an output.
const DRIVING_CELL: &str = "BUFx2";
pub(crate) const OUTPUT_LOAD_FF: f32 = 1.0;

/// A wire's delay, times this, adds to the edge at its start as the sides of a right angle add.
pub(crate) const SLEW_PER_DELAY: f32 = 1.8;
