//! The chip's clock, against memories and a link that keep their speed in seconds.

use ive_config::Config;

/// The memories' and the link's settings count cycles of this clock.
pub(crate) const OUTSIDE_MHZ: u64 = 1000;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Clock {
    pub(crate) mhz: u64,
}

impl Clock {
    pub(crate) fn of(config: &Config) -> Self {
        Self { mhz: config.chip().mhz as u64 }
    }

    /// The whole cycles that cover some nanoseconds.
    pub(crate) fn cycles(self, nanoseconds: usize) -> u64 {
        (nanoseconds as u64 * self.mhz).div_ceil(OUTSIDE_MHZ)
    }

    /// The whole nanoseconds that some cycles cover.
    pub(crate) fn nanoseconds(self, cycles: u64) -> u64 {
        cycles * OUTSIDE_MHZ / self.mhz
    }

    pub(crate) fn seconds(self, cycles: u64) -> f64 {
        cycles as f64 / (self.mhz as f64 * 1e6)
    }

    /// The cycles in which a bandwidth moves some bytes.
    pub(crate) fn cycles_to_move(self, bytes: f64, gb_per_s: usize) -> f64 {
        bytes / gb_per_s as f64 * (self.mhz as f64 / OUTSIDE_MHZ as f64)
    }
}
