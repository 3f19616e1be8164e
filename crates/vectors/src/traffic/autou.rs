//! The AutoU: word k of the result is word r·k + (r − 1)/2 of the input.

use rand::Rng;

use super::Traffic;
use crate::Interface;
use crate::field::{beat, random_words};
use crate::script::Script;

pub(super) struct AutoU {
    lanes: usize,
    latency: usize,
}

impl AutoU {
    pub(super) fn new(unit: &Interface) -> Self {
        Self { lanes: unit.config.chip().lanes, latency: unit.latencies["permute"] }
    }

    fn permute(&self, r: usize, script: &mut Script) {
        let n: usize = self.lanes.pow(2);
        let input: Vec<u32> = random_words(n, &mut script.random);
        let output: Vec<u32> = (0..n).map(|k: usize| input[(r * k + r / 2) % n]).collect();
        script.note(format!("r = {r}"));
        for index in 0..self.lanes {
            let is_last: bool = index + 1 == self.lanes;
            script.set("in_valid", true);
            script.set_lanes("in_data", beat(&input, index));
            if is_last {
                script.set("in_r", r as u32);
            }
            script.expect_beat(self.latency, "out", is_last, beat(&output, index));
            script.now += 1;
        }
    }
}

impl Traffic for AutoU {
    /// The exponents with one bit set above the lowest, and those with one bit clear.
    fn directed(&self, script: &mut Script) {
        let order: usize = 2 * self.lanes.pow(2);
        for bit in 0..order.ilog2() {
            let r: usize = 1 << bit | 1;
            [r, order - r].into_iter().for_each(|r: usize| self.permute(r, script));
        }
    }

    fn random(&self, script: &mut Script) {
        self.permute(2 * script.random.random_range(0..self.lanes.pow(2)) + 1, script);
    }
}
