//! Devices that run side by side.

use std::sync::mpsc::{self, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread;
use std::time::Instant;

use ive_compiler::Systems;
use ive_isa::{Counters, Device, Image, Transfer};

use crate::Error;

/// Writes that may wait for a device. It bounds the memory of a database on its way in.
const QUEUED: usize = 64;

/// Work for a device's thread. It may take the device away.
type Job<D> = Box<dyn FnOnce(&mut Option<D>) + Send>;

/// Chips that share a database. Each lives on a thread of its own, so a device need not be [`Send`].
/// A clone is another handle on the same devices.
pub struct Rack<D> {
    slots: Vec<Slot<D>>,
    log: Arc<Mutex<Log>>,
}

/// What a rack has run.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Log {
    /// Those of each run of each program, in order.
    pub counters: Vec<Counters>,
    /// The time that those runs took here, with their uploads and downloads.
    pub seconds: f64,
}

impl<D: Device + 'static> Rack<D> {
    /// Makes `count` devices, one after another. `make` is given each one's number.
    pub fn new(
        count: usize,
        make: impl Fn(usize) -> Result<D, String> + Send + Sync + 'static,
    ) -> Result<Self, Error> {
        let make = Arc::new(make);
        let slot = |system: usize| -> Result<Slot<D>, String> {
            let ((jobs, queue), make) = (mpsc::sync_channel::<Job<D>>(QUEUED), Arc::clone(&make));
            let serve = move || {
                let mut device: Option<D> = None;
                queue.into_iter().for_each(|job: Job<D>| job(&mut device));
            };
            let no_thread = |error| {
                format!("cannot start a thread for system {system}: {error}; use fewer systems")
            };
            thread::Builder::new().spawn(serve).map_err(no_thread)?;
            let slot: Slot<D> = Slot(jobs);
            slot.ask(move |device| make(system).map(|made: D| *device = Some(made))).map(|()| slot)
        };
        let slots: Vec<Slot<D>> =
            (0..count).map(slot).collect::<Result<_, _>>().map_err(Error::Device)?;
        Ok(Self { slots, log: Arc::default() })
    }

    /// What has run since the last call.
    pub fn take_log(&self) -> Log {
        std::mem::take(&mut self.log.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Hands each device to `finish`, on its own thread. No handle may be used afterwards.
    pub fn finish<T: Send + 'static>(self, finish: fn(D) -> T) -> Vec<T> {
        self.slots
            .iter()
            .filter_map(|slot| slot.ask(move |device| device.take().map(finish)))
            .collect()
    }

    pub(crate) fn logged<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<(T, Vec<Counters>), ive_compiler::Error>,
    ) -> Result<T, Error> {
        let start: Instant = Instant::now();
        let (result, counters): (T, Vec<Counters>) = work(self)?;
        let mut log = self.log.lock().unwrap_or_else(PoisonError::into_inner);
        log.counters.extend(counters);
        log.seconds += start.elapsed().as_secs_f64();
        Ok(result)
    }
}

impl<D> Clone for Rack<D> {
    fn clone(&self) -> Self {
        Self {
            slots: self.slots.iter().map(|slot| Slot(slot.0.clone())).collect(),
            log: Arc::clone(&self.log),
        }
    }
}

impl<D: Device + 'static> Systems for Rack<D> {
    fn count(&self) -> usize {
        self.slots.len()
    }

    fn each<T: Send>(&mut self, work: impl Fn(usize, &mut dyn Device) -> T + Sync) -> Vec<T> {
        let (work, Some((first, others))) = (&work, self.slots.split_first_mut()) else {
            return Vec::new();
        };
        thread::scope(|scope| {
            let others: Vec<_> = (1..)
                .zip(others)
                .map(|(system, slot)| scope.spawn(move || work(system, slot)))
                .collect();
            let others = others
                .into_iter()
                .map(|own| own.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
            [work(0, first)].into_iter().chain(others).collect()
        })
    }
}

/// The way to one device's thread.
struct Slot<D>(SyncSender<Job<D>>);

impl<D: 'static> Slot<D> {
    fn send(&self, job: impl FnOnce(&mut Option<D>) + Send + 'static) {
        self.0.send(Box::new(job)).expect("a device's thread ends only by a panic");
    }

    /// Waits for the result of `job`, which follows all that was sent before.
    fn ask<T: Send + 'static>(&self, job: impl FnOnce(&mut Option<D>) -> T + Send + 'static) -> T {
        let (reply, result) = mpsc::channel();
        self.send(move |device| _ = reply.send(job(device)));
        result.recv().expect("a device's thread ends only by a panic")
    }
}

fn present<D>(device: &mut Option<D>) -> &mut D {
    device.as_mut().expect("the rack is not finished")
}

impl<D: Device + 'static> Device for Slot<D> {
    fn read_register(&mut self, address: u32) -> u32 {
        self.ask(move |device| present(device).read_register(address))
    }

    fn write_register(&mut self, address: u32, value: u32) {
        self.send(move |device| present(device).write_register(address, value));
    }

    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]) {
        let mut room: Vec<u8> = vec![0; bytes.len()];
        bytes.copy_from_slice(&self.ask(move |device| {
            present(device).read_memory(core, address, &mut room);
            room
        }));
    }

    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]) {
        let bytes: Vec<u8> = bytes.to_vec();
        self.send(move |device| present(device).write_memory(core, address, &bytes));
    }

    fn wait_for_interrupt(&mut self) -> Result<(), String> {
        self.ask(|device| present(device).wait_for_interrupt())
    }

    fn start_run(&mut self, image: &Image, transfers: &mut [Transfer]) {
        let Image { geometry, memory_rows, .. } = *image;
        let (words, mut own): (Vec<u128>, Vec<Transfer>) =
            (image.words.to_vec(), transfers.to_vec());
        transfers.swap_with_slice(&mut self.ask(move |device| {
            present(device).start_run(&Image { geometry, words: &words, memory_rows }, &mut own);
            own
        }));
    }
}
