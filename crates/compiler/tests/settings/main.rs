//! The compiler under all its settings at once, on the interpreter.

mod case;

use case::{Case, cases, check, hardware, spilling};
use ive_compiler::Hosted;
use ive_interpreter::Interpreter;
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::stateless::Stateless;
use ive_pir::{Onion, Scheme};

fn interpret<P: Hosted>(scheme: Scheme, case: &Case) {
    let mut chips: Vec<_> =
        (0..case.options.systems).map(|_| Interpreter::new(&case.config())).collect();
    case.run::<P>(scheme, &mut chips);
}

type Test = fn(&Case);

/// Side by side, since Cargo runs nothing else meanwhile.
fn every_scheme(command: &str, times: u32) {
    let schemes: [(u32, usize, Test); 4] = [
        // A row has room for up to 32 of its queries, and a pass for two rows.
        (24, 19, |case| {
            let case = Case { batch: case.batch.pow(2), ..case.clone() };
            interpret::<Stateless>(Scheme::Stateless, &case);
        }),
        (60, 19, |case| interpret::<Onion>(Scheme::Onion, case)),
        (12, 5, |case| interpret::<KsPir>(Scheme::KsPir, case)),
        (12, 19, |case| interpret::<Simple>(Scheme::Simple, case)),
    ];
    std::thread::scope(|scope| {
        for (count, columns, test) in schemes {
            scope.spawn(move || check(command, count * times, cases(hardware(), columns), test));
        }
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

#[test]
fn a_stateless_query_crosses_the_link_once() {
    let config = ive_config::Config::load("lean", &[""; 0]).unwrap();
    for gibibytes in [2, 3, 16] {
        let layout =
            ive_pir::Layout::of_scheme(Scheme::Stateless, &config, gibibytes << 30, 1 << 14)
                .unwrap();
        let plan = ive_compiler::Plan::new(&layout, 128, Default::default()).unwrap();
        let times = plan.transfers().upload as f64 / (128 * layout.query_bytes()) as f64;
        assert!((1.0..1.01).contains(&times), "{times}");
    }
}
