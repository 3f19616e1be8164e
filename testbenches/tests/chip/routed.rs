//! The chip of `lean-routed`, with registers on its long wires, under the tests that `lean` has.

use ive_config::Config;

use crate::retrieval::geometry;
use crate::{EIGHT_LANES, PLAIN, config, faults, programs, stopping};

/// The stages change no multiplier, so it has those that build soonest.
const SMALL: &[&str] = &[EIGHT_LANES[0], EIGHT_LANES[1], PLAIN];

/// Of its units, only the NoC differs from `lean`'s.
pub(crate) fn chip() -> Config {
    config("lean-routed", SMALL)
}

#[test]
pub(crate) fn random_programs() {
    programs::check(&chip(), 4);
}

#[test]
pub(crate) fn retrievals() {
    geometry("lean-routed", SMALL, 20_000, &[0, 199, 57]);
}

/// Sixteen lanes are the fewest at which the EWU and the iCRTU are in several pieces.
#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_units_in_pieces() {
    let settings = ["chip.lanes=16", "chip.cores=2", PLAIN];
    geometry("lean-routed", &settings, 100_000, &[999, 0, 512]);
    programs::check(&config("lean-routed", &settings), 2);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_the_fewest_and_the_most_stages_on_the_papers_chip() {
    for stages in
        [["chip.core_stages=1", "chip.noc_stages=32"], ["chip.core_stages=8", "chip.noc_stages=1"]]
    {
        let chip = config("tiny", &[&stages[..], &["chip.cores=2", PLAIN]].concat());
        programs::check(&chip, 4);
        faults::reset_in_mid_run(&chip);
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
