//! The NoC: the transpose of a matrix whose row c·B + s is beat s of core c.

use super::Traffic;
use crate::Interface;
use crate::field::{beat, random_words};
use crate::script::Script;

pub(super) struct Noc {
    lanes: usize,
    cores: usize,
    latency: usize,
}

impl Noc {
    pub(super) fn new(unit: &Interface) -> Self {
        let ive_config::Chip { lanes, cores, .. } = *unit.config.chip();
        Self { lanes, cores, latency: unit.latencies["transpose"] }
    }
}

impl Traffic for Noc {
    /// Blocks after each gap, up to one that lets it empty.
    fn directed(&self, script: &mut Script) {
        for gap in [0, 0].into_iter().chain(0..=self.latency + 1) {
            self.random(script);
            script.now += gap;
        }
    }

    fn random(&self, script: &mut Script) {
        let (lanes, beats): (usize, usize) = (self.lanes, self.lanes / self.cores);
        let matrix: Vec<u32> = random_words(lanes * lanes, &mut script.random);
        script.note("a block".to_owned());
        for index in 0..beats {
            script.set("in_valid", true);
            script.expect(self.latency, "out_valid", vec![1]);
            for core in 0..self.cores {
                let row: usize = core * beats + index;
                script.set_lanes(&format!("in_data_{core}"), matrix[row * lanes..][..lanes].into());
                script.expect(self.latency, &format!("out_data_{core}"), beat(&matrix, row));
            }
            script.now += 1;
        }
    }
}
