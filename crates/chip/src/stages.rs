//! Registers on a core's long wires, for `chip.core_stages`.
//!
//! A core's parts lie in three places. The memories, the EWU and the iCRTU treat each lane alone, and
//! are spread along the core by lane. The sysNTTUs are at one end. At the other are the sequencer, the
//! engines' control, the memory port, the AutoU and the way to the NoC. A signal passes
//! [`Timing::stages`] registers from any of these places to the next, and one more before a unit.
//!
//! Commands to the memories are late by just that count, so the banks' schedule keeps its shape. These
//! registers have no reset, which could not reach them in a cycle. A unit's reset travels beside its
//! commands instead.

use ive_ewu::EwuOp;
use ive_hdl::Lanes;
use ive_hdl::prelude::*;
use ive_modarith::Prime;

use crate::Timing;

/// No register for zero `cycles`, so that the Verilog has no trace of it, and else one that `make` builds.
pub(crate) fn optional<T>(cycles: usize, make: impl FnOnce(usize) -> T) -> Vec<T> {
    (cycles > 0).then(|| make(cycles)).into_iter().collect()
}

/// The same for a vector of `lanes`.
pub(crate) fn optional_vector<T: Synth>(lanes: usize, cycles: usize) -> Vec<Delay<Lanes<T>>> {
    optional(cycles, |cycles: usize| Delay::vector(lanes, cycles))
}

/// The sysNTTUs' inputs but for their data.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct ArrayCommand {
    pub(crate) clear: Bit,
    pub(crate) ntt_valid: Bit,
    pub(crate) ntt_inverse: Bit,
    pub(crate) ntt_scale: Bit,
    pub(crate) ntt_prime: Prime,
    pub(crate) gemm_valid: Bit,
    pub(crate) gemm_last: Bit,
    pub(crate) gemm_prime: Prime,
}

/// The iCRTU's, but for `in_short`, which not every one has.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct IcrtCommand {
    pub(crate) clear: Bit,
    pub(crate) valid: Bit,
    pub(crate) base_bits: Bits<5>,
    pub(crate) length: Bits<4>,
    pub(crate) centred: Bit,
}

/// The EWU's.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct EwuCommand {
    pub(crate) clear: Bit,
    pub(crate) valid: Bit,
    pub(crate) op: EwuOp,
    pub(crate) prime: Prime,
}

/// Each unit's command as its engine gives it and as the unit gets it, and the registers between
/// engines and units. Each list has one or none.
#[derive(Clone, Default, LogicGroup)]
pub(crate) struct UnitStages {
    pub(crate) arrays_command: Signal<Local, ArrayCommand>,
    pub(crate) late_arrays_command: Signal<Local, ArrayCommand>,
    pub(crate) icrtu_command: Signal<Local, IcrtCommand>,
    pub(crate) late_icrtu_command: Signal<Local, IcrtCommand>,
    pub(crate) ewu_command: Signal<Local, EwuCommand>,
    pub(crate) late_ewu_command: Signal<Local, EwuCommand>,
    pub(crate) to_arrays: Vec<Delay<ArrayCommand>>,
    pub(crate) from_arrays: Vec<Delay<Lanes>>,
    pub(crate) to_icrtu: Vec<Delay<IcrtCommand>>,
    pub(crate) to_icrtu_short: Vec<Delay<Lanes<Bit>>>,
    pub(crate) to_ewu: Vec<Delay<EwuCommand>>,
}

impl UnitStages {
    /// For rows of `words`, and an iCRTU whose `in_short` has `shorts` lanes.
    pub(crate) fn new(timing: &Timing, words: usize, shorts: usize) -> Self {
        let to_lanes: usize = timing.stages + timing.entry();
        Self {
            to_arrays: optional(to_lanes + timing.stages, Delay::new),
            from_arrays: optional_vector(words, timing.stages),
            to_icrtu: optional(to_lanes, Delay::new),
            to_icrtu_short: optional_vector(shorts, shorts * to_lanes),
            to_ewu: optional(to_lanes, Delay::new),
            ..Self::default()
        }
    }
}
