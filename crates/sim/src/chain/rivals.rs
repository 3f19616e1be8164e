//! Cycles that lie on two chains at once.
//!
//! An array that works through a step while its loads only just keep up has all of the critical
//! chain. Yet a faster array would save little, since the loads' chain is nearly as long.

use ive_chip::Timing;
use ive_config::{Config, Memory};
use ive_isa::Geometry;

use super::Causes;
use crate::clock::Clock;
use crate::{Activity, Resource};

impl Causes {
    /// The cycles that each resource needs for this work, however fast the others are.
    pub(crate) fn busy(config: &Config, activity: &Activity) -> Self {
        let Activity { hbm_bytes, lpddr_bytes, host_bytes, stored_bytes, .. } = *activity;
        let clock: Clock = Clock::of(config);
        let moving = |bytes: u64, memory: &Memory| {
            clock.cycles_to_move((bytes * config.chip().cores as u64) as f64, memory.gb_per_s)
        };
        let [from_hbm, from_lpddr, stored] = [hbm_bytes - stored_bytes, lpddr_bytes, stored_bytes]
            .map(|bytes: u64| bytes as f64 / Geometry::BEAT_BYTES as f64);
        // Only so many beats may be on their way at a time.
        let waiting = |beats: f64, memory: &Memory| {
            beats * clock.cycles(memory.latency_cycles) as f64 / Timing::LOAD_BEATS as f64
        };
        let mut busy: Self = Self::default();
        for (resource, cycles) in [
            (Resource::SysNttu, (activity.ntt_cycles + activity.gemm_cycles) as f64),
            (Resource::ICrtu, activity.icrtu_cycles as f64),
            (Resource::Ewu, activity.ewu_cycles as f64),
            (Resource::AutoU, activity.autou_cycles as f64),
            (Resource::Noc, activity.noc_cycles as f64),
            (Resource::Hbm, moving(hbm_bytes + host_bytes, config.hbm())),
            (Resource::Lpddr, moving(lpddr_bytes, config.lpddr())),
            (Resource::CorePort, stored.max(from_hbm + from_lpddr)),
            (
                Resource::MemoryLatency,
                waiting(from_hbm, config.hbm()) + waiting(from_lpddr, config.lpddr()),
            ),
        ] {
            busy[resource] = cycles;
        }
        busy
    }

    /// The chain of a step that had this `activity`, after each cause has shared with its *rival*,
    /// the busiest other resource.
    ///
    /// Halving a cause's cycles can save no more than the time for which its rival was free. So it
    /// keeps twice that time, and the two split the rest.
    pub(crate) fn shared(self, config: &Config, activity: &Activity) -> Self {
        let (cycles, busy) = (activity.cycles as f64, Self::busy(config, activity));
        let chain: Self = self.scaled_to(cycles);
        let mut shared: Self = chain;
        for cause in Resource::ALL {
            let mut others: Self = busy;
            others[cause] = 0.0;
            let rival: Resource = others.largest();
            let tied: f64 = (chain[cause] - 2.0 * (cycles - others[rival]).max(0.0)).max(0.0);
            shared[cause] -= tied / 2.0;
            shared[rival] += tied / 2.0;
        }
        shared
    }
}
