//! The sysNTTU's two modes, and the hand-over between them.

use rand::Rng;

use super::Traffic;
use super::gemm::Gemm;
use super::ntt::Ntt;
use crate::Interface;
use crate::script::Script;

pub(super) struct SysNttu(Ntt, Gemm);

impl SysNttu {
    pub(super) fn new(unit: &Interface) -> Self {
        Self(Ntt::new(unit), Gemm::new(unit))
    }
}

impl Traffic for SysNttu {
    /// Each mode starts in the first cycle that the other allows.
    fn directed(&self, script: &mut Script) {
        let Self(ntt, gemm) = self;
        ntt.random(script);
        gemm.directed(script);
        ntt.directed(script);
        gemm.random(script);
    }

    /// A change of mode empties the array, so work mostly stays in the mode that is under way.
    fn random(&self, script: &mut Script) {
        let Self(ntt, gemm) = self;
        let gemm_in_six: u32 = match ["ntt_ready", "gemm_ready"].map(|port| script.is_set(port, 0))
        {
            [true, _] => 5,
            [_, true] => 1,
            _ => 3,
        };
        if script.random.random_ratio(gemm_in_six, 6) {
            gemm.random(script)
        } else {
            ntt.random(script)
        }
    }
}
