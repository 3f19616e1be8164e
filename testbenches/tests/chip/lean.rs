//! The chip of `lean`, with its variable limbs, registered exchanges and gated clocks, under the
//! tests that `tiny` gives the paper's.

use ive_config::Config;

use crate::retrieval::geometry;
use crate::{EIGHT_LANES, PLAIN, config, faults, programs, stopping};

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
