//! The chip of `lean`, with its variable limbs, registered exchanges and gated clocks, under the
//! tests that `tiny` gives the paper's.

use ive_config::Config;
use ive_isa::{Geometry, Image, Limbs, Op, run};

use crate::retrieval::geometry;
use crate::{EIGHT_LANES, PLAIN, TIMED, assemble, board, config, faults, programs, seed, stopping};

fn chip() -> Config {
    config("lean", EIGHT_LANES)
}

#[test]
pub(crate) fn random_programs() {
    programs::check(&chip(), 4);
}

#[test]
pub(crate) fn retrievals() {
    geometry("lean", EIGHT_LANES, 20_000, &[0, 199, 57]);
    geometry("lean", &[EIGHT_LANES, &["pir.d0=44", "pir.late_levels=2"]].concat(), 40_000, &[399]);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_a_retrieval_at_sixteen_lanes() {
    let settings = ["chip.lanes=16", "chip.cores=2", PLAIN];
    geometry("lean", &settings, 100_000, &[999, 0, 512]);
}

#[test]
pub(crate) fn three_limbs_take_fewer_cycles_than_four() {
    let (geometry, mut board) = (Geometry::of(&chip()), board(&chip(), TIMED, seed()));
    let split =
        |length| Op::Decompose { side: 0, base_bits: 22, length, centred: true, bank: 0, first: 0 };
    let sub = Op::Sub { dst: 2, src: 0, addend: 1, add_a: true, add_b: true };
    // The steps for each of a limb's 8 rows, in the sysNTTUs, the iCRTU and the EWU.
    for (operation, steps) in [
        (sub.on(Limbs::Long), [0, 0, 4]),
        (sub.on(Limbs::Short), [0, 0, 3]),
        (sub.on(Limbs::First), [3, 0, 3]),
        (split(5).on(Limbs::Long), [0, 7, 0]),
        (split(5).on(Limbs::Short), [0, 6, 0]),
        (split(2).on(Limbs::Short), [0, 4, 0]),
    ] {
        let words = assemble(geometry, &[operation]);
        let counters = run(&mut board, &Image { geometry, words: &words, memory_rows: 0 }).unwrap();
        let cycles =
            ["ntt_cycles", "icrtu_cycles", "ewu_cycles"].map(|name| counters.cores[0][name]);
        assert_eq!(cycles, steps.map(|steps| 8 * steps), "{operation:?}");
    }
}

#[test]
pub(crate) fn it_refuses_exactly_what_the_specification_does() {
    faults::try_edges(&chip());
}

#[test]
pub(crate) fn it_stops_at_a_fault_and_runs_again() {
    faults::refuse_in_mid_run(&chip());
    faults::fail_one_core(&chip());
    stopping::fail_transfers(&chip());
}

#[test]
pub(crate) fn it_stops_at_an_abort_and_runs_again() {
    stopping::abort_transfers(&chip());
    faults::abort_a_hang(&chip());
    faults::abort_in_mid_run(&chip());
}

#[test]
pub(crate) fn a_reset_in_mid_run_leaves_nothing_behind() {
    faults::reset_in_mid_run(&chip());
}
