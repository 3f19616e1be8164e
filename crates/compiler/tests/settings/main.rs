//! The compiler under all its settings at once, on the interpreter.

mod case;

use case::{Case, cases, check, hardware, spilling};
use ive_compiler::Hosted;
use ive_interpreter::Interpreter;
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::{Onion, Scheme};

fn interpret<P: Hosted>(scheme: Scheme, case: &Case) {
    let mut chips: Vec<_> =
        (0..case.options.systems).map(|_| Interpreter::new(&case.config())).collect();
    case.run::<P>(scheme, &mut chips);
}

fn every_scheme(command: &str, times: u32) {
    check(command, 60 * times, cases(hardware(), 19), |case| {
        interpret::<Onion>(Scheme::Onion, case)
    });
    check(command, 12 * times, cases(hardware(), 5), |case| {
        interpret::<KsPir>(Scheme::KsPir, case)
    });
    check(command, 12 * times, cases(hardware(), 19), |case| {
        interpret::<Simple>(Scheme::Simple, case)
    });
}

#[test]
fn any_settings_give_the_golden_models_bits() {
    every_scheme("cargo test -p ive-compiler --test settings any_settings", 1);
}

#[test]
#[ignore = "for the step wide"]
fn wide_settings_give_the_golden_models_bits() {
    every_scheme("cargo test -p ive-compiler --test settings wide_ -- --ignored", 10);
}

#[test]
fn short_registers_spill_into_long_frames() {
    (16..=19).for_each(|registers| interpret::<Onion>(Scheme::Onion, &spilling(registers)));
}
