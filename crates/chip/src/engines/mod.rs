//! The engines: each steps through an instruction, and moves its rows between memory and a unit.
//!
//! Every engine meets the sequencer in the same way. It sees its queue's `head`, says whether it is
//! `willing` to start it now, is told to `launch`, and pulses `finished` for each instruction, in
//! order. Its first step is in the cycle after the launch.

mod centre;
mod ewu;
mod gemm_feed;
mod gemm_results;
mod icrt;
mod limb_walk;
mod loops;
mod mover;
mod noc_lanes;
mod ntt;
mod window;

pub(crate) use ewu::EwuEngine;
pub(crate) use icrt::IcrtEngine;
pub(crate) use mover::MoveEngine;
pub(crate) use ntt::NttEngine;
