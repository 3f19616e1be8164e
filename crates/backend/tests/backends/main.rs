//! The backends that need no Verilator.

mod conformance;
mod rack;
mod server;

use conformance::{Case, conforms};
use ive_backend::{Backend, Checked, Chip, Cpu, Error, Plain, Programs, Rack, Served};
use ive_compiler::Options;
use ive_config::Config;
use ive_cpu::Vectors;
use ive_interpreter::Interpreter;
use ive_pir::kspir::KsPir;
use ive_pir::simple::Simple;
use ive_pir::stateless::Stateless;
use ive_pir::{Onion, Scheme};

/// `tiny`, and `lean` at its size. In the last, a record takes several planes.
fn configs() -> [Config; 3] {
    let lean = ["chip.lanes=8", "chip.cores=4", "pir.d0=4"];
    [("tiny", &["pir.d0=4"][..]), ("lean", &lean), ("tiny", &["pir.d0=4", "pir.plain_bits=8"])]
        .map(|(preset, settings)| Config::load(preset, settings).unwrap())
}

fn programs(batch: usize, systems: usize) -> Programs {
    let mut options = Options::default();
    options.systems = systems;
    Programs::Compile { batch, options }
}

fn interpreted<S: Served>(config: &Config, systems: usize) -> Chip<S, Interpreter> {
    let own = config.clone();
    Chip::new(
        Rack::new(systems, move |_| Ok(Interpreter::new(&own))).unwrap(),
        config,
        programs(2, systems),
    )
}

#[test]
fn the_plain_server_conforms() {
    for config in &configs() {
        conforms::<Onion>(Scheme::Onion, config, 150, &mut Plain::default());
    }
    conforms::<Stateless>(Scheme::Stateless, &configs()[0], 150, &mut Plain::default());
    conforms::<KsPir>(Scheme::KsPir, &configs()[0], 50, &mut Plain::default());
    conforms::<Simple>(Scheme::Simple, &configs()[0], 50, &mut Plain::default());
}

#[test]
fn the_tuned_server_conforms() {
    for (config, vectors) in
        configs().iter().flat_map(|c| Vectors::available().map(move |v| (c, v)))
    {
        conforms::<Onion>(Scheme::Onion, config, 300, &mut Cpu::new(vectors, |_| ()));
        conforms::<Stateless>(Scheme::Stateless, config, 300, &mut Cpu::new(vectors, |_| ()));
    }
}

#[test]
fn the_interpreter_conforms() {
    for (config, systems) in configs().iter().flat_map(|config| [(config, 1), (config, 3)]) {
        conforms::<Onion>(Scheme::Onion, config, 150, &mut interpreted(config, systems));
        conforms::<Stateless>(Scheme::Stateless, config, 150, &mut interpreted(config, systems));
        conforms::<KsPir>(Scheme::KsPir, config, 50, &mut interpreted(config, systems));
        conforms::<Simple>(Scheme::Simple, config, 50, &mut interpreted(config, systems));
    }
}

#[test]
fn a_query_fails_alone_once_its_keys_are_gone() {
    let case = Case::<Onion>::new(Scheme::Onion, &configs()[0], 20, 0);
    let mut backend = Cpu::<Onion>::default();
    backend.load(&case.database, 0..case.layout.columns()).unwrap();
    *backend.keys() = case.keys.clone();
    let keys = backend.keys().remove(case.queries()[1].key_name());
    let answered = |backend: &mut Cpu<Onion>| -> Vec<_> {
        backend.respond(&case.queries()).unwrap().iter().map(Result::is_ok).collect()
    };
    assert_eq!(answered(&mut backend), [true, false, true]);
    backend.keys().extend(keys);
    assert_eq!(answered(&mut backend), [true; 3]);
}

#[test]
fn a_checked_backend_conforms_and_catches_a_wrong_bit() {
    let config = &configs()[0];
    conforms::<Onion>(Scheme::Onion, config, 60, &mut Checked::new(Box::new(Cpu::default())));

    // The tuned server reads the changed database whatever it is told, and the golden model does not.
    let [old, new] = [0, 1].map(|change| Case::<Onion>::new(Scheme::Onion, config, 20, change));
    let mut checked = Checked::<Onion>::new(Box::new(Cpu::default()));
    *checked.keys() = old.keys.clone();
    checked.load(&old.database, 0..old.layout.columns()).unwrap();
    checked.update(&new.database, &[]).unwrap();
    assert!(matches!(checked.respond(&old.queries()), Err(Error::Differs(0))));
}
