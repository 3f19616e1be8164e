//! The Verilog as a backend.

#[path = "../../../crates/backend/tests/backends/conformance.rs"]
mod conformance;

use ive_backend::{Chip, Programs, Rack, Served};
use ive_compiler::Options;
use ive_config::Config;
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::stateless::Stateless;
use ive_pir::{Onion, Scheme};

use crate::{EIGHT_LANES, TIMED, board, config, seed};

fn conforms<S: Served>(scheme: Scheme, preset: &str, records: usize, systems: usize) {
    conforms_on::<S>(scheme, &config(preset, EIGHT_LANES), records, systems);
}

fn conforms_on<S: Served>(scheme: Scheme, chip: &Config, records: usize, systems: usize) {
    let config = chip.changed(&["pir.d0=4"]).unwrap();
    let (own, mut options) = (config.clone(), Options::default());
    options.systems = systems;
    let rack = Rack::new(systems, move |_| Ok(board(&own, TIMED, seed()))).unwrap();
    let mut chip = Chip::<S, _>::new(rack, &config, Programs::Compile { batch: 2, options });
    conformance::conforms(scheme, &config, records, &mut chip);
}

#[test]
fn the_verilog_conforms() {
    conforms::<Onion>(Scheme::Onion, "lean", 40, 1);
}

#[test]
#[ignore = "for the step wide"]
fn wide_the_verilog_conforms_on_two_systems_and_for_the_other_schemes() {
    conforms::<Onion>(Scheme::Onion, "tiny", 40, 2);
    conforms::<Stateless>(Scheme::Stateless, "lean", 20, 2);
    conforms::<KsPir>(Scheme::KsPir, "tiny", 20, 1);
    conforms::<Simple>(Scheme::Simple, "lean", 20, 2);
}

#[test]
#[ignore = "for the step wide"]
fn wide_the_chip_with_stages_conforms_for_every_scheme() {
    let chip = crate::routed::chip();
    conforms_on::<Onion>(Scheme::Onion, &chip, 40, 2);
    conforms_on::<Stateless>(Scheme::Stateless, &chip, 20, 1);
    conforms_on::<KsPir>(Scheme::KsPir, &chip, 20, 1);
    conforms_on::<Simple>(Scheme::Simple, &chip, 20, 1);
}
