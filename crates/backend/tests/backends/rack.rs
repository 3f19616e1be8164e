//! What the chip's backend asks of its devices.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Condvar, Mutex};
use std::time::Duration;

use ive_backend::{Backend, Chip, Error, Rack};
use ive_interpreter::Interpreter;
use ive_isa::Device;
use ive_pir::{Onion, Scheme};

use crate::conformance::Case;
use crate::{configs, programs};

#[derive(Default)]
struct Notes {
    written: AtomicUsize,
    /// The runs that have started. No device's first run ends before this many have.
    started: (Mutex<usize>, Condvar),
    together: usize,
}

struct Watched(Interpreter, Arc<Notes>);

impl Device for Watched {
    fn read_register(&mut self, address: u32) -> u32 {
        self.0.read_register(address)
    }

    fn write_register(&mut self, address: u32, value: u32) {
        self.0.write_register(address, value);
    }

    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]) {
        self.0.read_memory(core, address, bytes);
    }

    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]) {
        self.1.written.fetch_add(bytes.len(), Ordering::Relaxed);
        self.0.write_memory(core, address, bytes);
    }

    fn wait_for_interrupt(&mut self) -> Result<(), String> {
        let Notes { started: (count, signal), together, .. } = &*self.1;
        let mut count = count.lock().unwrap();
        *count += 1;
        signal.notify_all();
        let waited = signal.wait_timeout_while(count, Duration::from_secs(60), |n| *n < *together);
        if waited.unwrap().1.timed_out() {
            Err("it ran alone".into())
        } else {
            self.0.wait_for_interrupt()
        }
    }
}

fn watched(systems: usize) -> (Chip<Onion, Watched>, Arc<Notes>) {
    let notes = Arc::new(Notes { together: systems, ..Notes::default() });
    let own = Arc::clone(&notes);
    let rack =
        Rack::new(systems, move |_| Ok(Watched(Interpreter::new(&configs()[0]), Arc::clone(&own))));
    (Chip::new(rack.unwrap(), &configs()[0], programs(3, systems)), notes)
}

#[test]
fn the_database_is_written_once_and_an_update_writes_only_its_tiles() {
    let ((mut chip, notes), case) =
        (watched(1), Case::<Onion>::new(Scheme::Onion, &configs()[0], 800, 0));
    *chip.keys() = case.keys.clone();
    // Writes are queued, and all are done once a batch is answered.
    let written_with_a_batch = |chip: &mut Chip<Onion, Watched>| {
        assert!(chip.respond(&case.queries()).unwrap().iter().all(Result::is_ok));
        notes.written.swap(0, Ordering::Relaxed) as u64
    };
    chip.load(&case.database, 0..100).unwrap();
    let (loaded, again) = (written_with_a_batch(&mut chip), written_with_a_batch(&mut chip));
    chip.update(&case.database, &[50..51, 97..98]).unwrap();
    let updated = written_with_a_batch(&mut chip);
    let plan = ive_compiler::Plan::new(&case.layout, 3, Default::default()).unwrap();
    assert_eq!(again, plan.transfers().upload);
    assert!(
        again < updated && 8 * (updated - again) < loaded - again,
        "{loaded} {updated} {again}"
    );
}

#[test]
fn the_systems_run_side_by_side() {
    let ((mut chip, _), case) =
        (watched(3), Case::<Onion>::new(Scheme::Onion, &configs()[0], 60, 0));
    *chip.keys() = case.keys.clone();
    chip.load(&case.database, 0..case.layout.columns()).unwrap();
    assert!(chip.respond(&case.queries()).unwrap().iter().all(Result::is_ok));
}

#[test]
fn a_device_that_cannot_be_made_is_named() {
    let rack = Rack::<Interpreter>::new(2, |system| Err(format!("no chip {system}")));
    assert!(matches!(rack, Err(Error::Device(why)) if why == "no chip 0"));
}
