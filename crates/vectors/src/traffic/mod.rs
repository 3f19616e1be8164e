//! What each unit is offered, and what it must give for that.

mod autou;
mod ewu;
mod gemm;
mod icrtu;
mod noc;
mod ntt;
mod sysnttu;

use rand::Rng;

use crate::Interface;
use crate::script::Script;

const RANDOM_CYCLES: usize = 256;

/// Resets come at this many times, spread evenly over the time that work takes to pass through.
const RESETS: usize = 16;

pub(crate) trait Traffic {
    /// Offers every mode under every prime, with values at the edges of their ranges.
    fn directed(&self, script: &mut Script);

    /// Offers one piece of work, in a random mode.
    fn random(&self, script: &mut Script);
}

pub(crate) fn of(unit: &Interface) -> Option<Box<dyn Traffic>> {
    Some(match unit.unit {
        "sysnttu" => Box::new(sysnttu::SysNttu::new(unit)),
        "icrtu" => Box::new(icrtu::ICrtu::new(unit)),
        "ewu" => Box::new(ewu::Ewu::new(unit)),
        "autou" => Box::new(autou::AutoU::new(unit)),
        "noc" => Box::new(noc::Noc::new(unit)),
        _ => return None,
    })
}

/// A whole run, for a unit that no work stays in for more than `depth` cycles.
pub(crate) fn write(traffic: &dyn Traffic, script: &mut Script, depth: usize) {
    let random_until = |end: usize, script: &mut Script| {
        while script.now < end {
            traffic.random(script);
            script.now += script.gap(depth);
        }
    };
    traffic.directed(script);
    // A gated clock stops, after each kind of work, and starts again.
    for _ in 0..4 {
        traffic.random(script);
        let cycles: usize = script.random.random_range(4..16);
        script.rest(cycles);
    }
    random_until(script.now + RANDOM_CYCLES, script);
    for index in 0..RESETS {
        let cut: usize =
            script.now + (index * depth + script.random.random_range(0..depth)) / RESETS;
        random_until(cut + 1, script);
        script.reset_in(cut);
        // Silence shows what survived the reset, and new work shows what that disturbs.
        if index % 2 == 0 {
            script.now += depth;
        } else {
            traffic.random(script);
            script.rest(0);
        }
    }
    script.rest(depth);
}
