//! Some of the compiler's random settings on the Verilog, with the simulator's cycle count.

#[path = "../../../crates/compiler/tests/settings/case.rs"]
mod case;

use std::cell::RefCell;
use std::rc::Rc;

use case::{Case, cases, check, hardware, spilling};
use ive_compiler::Hosted;
use ive_pir::stateless::Stateless;
use ive_pir::{Onion, Scheme};
use ive_sim::Port;
use proptest::strategy::Just;

use crate::{TIMED, board, seed};

fn on_the_verilog(case: &Case) {
    run::<Onion>(Scheme::Onion, case, 1);
    run::<Stateless>(Scheme::Stateless, case, 2 * case.batch);
}

fn run<P: Hosted>(scheme: Scheme, case: &Case, each: usize) {
    // The simulator times one core, so each core gets as many queries.
    let case = Case { batch: each * case.hardware.cores, ..case.clone() };
    let predicted = Rc::new(RefCell::new(Vec::new()));
    let system = |_| {
        let (config, predicted) = (case.config(), Rc::clone(&predicted));
        let mut board = board(&config, TIMED, seed());
        // A large batch on few registers is slow. Its cycles are compared with the simulator's below.
        board.patience *= 2;
        board.on_start = Box::new(move |image, host| {
            let port = Port::new(&config, 0..0, host).unwrap();
            predicted.borrow_mut().push(ive_sim::time_on(&config, image, port, &mut ()).unwrap());
        });
        board
    };
    let mut boards: Vec<_> = (0..case.options.systems).map(system).collect();
    let runs = case.run::<P>(scheme, &mut boards).concat();
    assert_eq!(runs.iter().map(|run| run.cycles).collect::<Vec<_>>(), predicted.take());
}

#[test]
fn random_settings_on_leans_least_register_file() {
    on_the_verilog(&spilling(16));
    let command = "cargo test -p ive-testbenches --test chip settings";
    check(command, 2, cases(Just(spilling(16).hardware), 5), on_the_verilog);
}

#[test]
#[ignore = "for the step wide"]
fn wide_random_settings_on_a_chip_with_stages() {
    let command = "cargo test -p ive-testbenches --test chip wide_random_settings -- --ignored";
    let hardware = case::Hardware { preset: "lean-routed", ..spilling(16).hardware };
    check(command, 2, cases(Just(hardware), 5), on_the_verilog);
}

#[test]
#[ignore = "for the step wide"]
fn wide_random_settings_on_random_chips() {
    let command = "cargo test -p ive-testbenches --test chip wide_random_settings -- --ignored";
    let small =
        proptest::strategy::Strategy::prop_filter(hardware(), "a model builds quickly", |own| {
            own.lanes == 8
        });
    check(command, 3, cases(small, 7), on_the_verilog);
}
