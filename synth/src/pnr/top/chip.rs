//! The distances between cores, which are worked out from a core's floorplan and are not laid out.

use super::Floorplan;
use super::graph::AIM_PS;
use super::wire::BUFFERED_PS_PER_UM;
use crate::timing::{PERIOD_PS, UNCERTAINTY_PS};

/// A flip-flop's delay and its setup time, with the buffer after it.
const REGISTER_PS: f32 = 80.0;

/// Cores in a grid that is as near to a square as it can be. Every second row is upside down, so that
/// two rows have their ports along one line.
#[doc(hidden)]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arrangement {
    /// Its columns and rows.
    pub grid: [usize; 2],
    /// From one core's ports to another's: the mean over all pairs, each core with itself too, and the most.
    pub mean_mm: f64,
    /// See `mean_mm`.
    pub longest_mm: f64,
}

impl Arrangement {
    /// How far a signal goes from one register to the next, with the slack that placement aims for.
    pub const REACH_MM: f64 =
        ((PERIOD_PS - UNCERTAINTY_PS - AIM_PS - REGISTER_PS) / BUFFERED_PS_PER_UM) as f64 * 1e-3;

    /// For `cores`, a power of two, with this floorplan.
    pub fn of(core: &Floorplan, cores: usize) -> Self {
        let [width, height]: [f64; 2] = core.die_um.map(|um: f64| 1e-3 * um);
        let side_mm = |rows: &usize| (width * (cores / rows) as f64).max(height * *rows as f64);
        let rows = (0..=cores.ilog2())
            .map(|bits: u32| 1 << bits)
            .min_by(|a, b| side_mm(a).total_cmp(&side_mm(b)));
        let columns: usize = cores / rows.unwrap_or(1);
        let apart_mm = |(a, b): (usize, usize)| {
            let lines: usize = (a / columns / 2).abs_diff(b / columns / 2);
            width * (a % columns).abs_diff(b % columns) as f64 + 2.0 * height * lines as f64
        };
        let all =
            || (0..cores).flat_map(|a: usize| (0..cores).map(move |b: usize| (a, b))).map(apart_mm);
        Self {
            grid: [columns, cores / columns],
            mean_mm: all().sum::<f64>() / (cores * cores) as f64,
            longest_mm: all().fold(0.0, f64::max),
        }
    }

    /// The least `chip.noc_stages` for it. The NoC has one cycle for its wires already.
    pub fn stages(&self) -> usize {
        ((self.longest_mm / Self::REACH_MM).ceil() as usize).saturating_sub(1)
    }
}
