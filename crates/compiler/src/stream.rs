//! Batches back to back.
//!
//! Memory has two *sets* of frames for requests and responses. While the chip answers a batch in one,
//! the host takes the last batch's responses out of the other and puts the next one's requests in.

use std::ops::Range;

use ive_isa::{Counters, Device, Image, Op, Operation, Transfer};
use ive_pir::Layout;

use crate::{Compiled, Error, Hosted, Systems};

/// Room for reading `bytes` of a core's memory.
pub(crate) fn reading(core: usize, bytes: Range<u64>) -> Transfer {
    let room: Vec<u8> = vec![0; (bytes.end - bytes.start) as usize];
    Transfer { core, address: bytes.start, bytes: room, is_write: false }
}

/// Makes transfers while the chip rests.
pub(crate) fn make(mut transfers: Vec<Transfer>, device: &mut dyn Device) -> Vec<Transfer> {
    transfers.iter_mut().for_each(|transfer: &mut Transfer| transfer.make(device));
    transfers
}

/// The pieces of each of a batch's responses, and the counters of each program that made them.
type Answered<R> = (Vec<Vec<R>>, Vec<Counters>);

/// Each set's programs. They stay in memory, one above another.
pub(crate) struct Stream {
    pub(crate) compiled: Compiled,
    sets: usize,
    /// The programs with their addresses moved to the second set, if that is used.
    second: Vec<Vec<u128>>,
    /// The rows that each takes.
    rows: u32,
}

impl Stream {
    /// One for up to this many batches at a time.
    pub(crate) fn new(compiled: Compiled, batches: usize) -> Result<Self, Error> {
        let (places, geometry) = (&compiled.places, compiled.places.purpose().geometry);
        let sets: usize = places.purpose().sets.min(batches);
        let (rows, end): (usize, u32) = (compiled.program_rows(), places.database_rows().end);
        u32::try_from(end as usize + 2 * sets * rows).map_err(|_| Error::TooLarge)?;

        let first_set: Range<u32> = places.set_rows();
        let moved = |word: &u128| -> u128 {
            // The chip reports a word that is no instruction.
            let Ok((mut operation, waits)) = Operation::decode(*word, &geometry, end) else {
                return *word;
            };
            if let Op::Load { memory, .. } | Op::Store { memory, .. } = &mut operation.op
                && first_set.contains(memory)
            {
                *memory += first_set.len() as u32;
            }
            operation.encode(waits)
        };
        let second = compiled.programs.iter().filter(|_| sets > 1);
        let second: Vec<Vec<u128>> = second.map(|p| p.words.iter().map(moved).collect()).collect();
        Ok(Self { compiled, sets, second, rows: rows as u32 })
    }

    /// The first row above the data and all the programs.
    pub(crate) fn end_row(&self) -> u32 {
        self.compiled.places.database_rows().end + 2 * self.sets as u32 * self.rows
    }

    /// Puts the programs in memory.
    pub(crate) fn load(&self, systems: &mut (impl Systems + ?Sized)) -> Result<(), Error> {
        let last_rounds: Range<usize> = systems.count()..self.compiled.programs.len();
        let loaded = systems.each(|system, device| {
            let mut programs = last_rounds.clone().filter(|_| system == 0).chain([system]);
            programs.try_for_each(|program: usize| {
                (0..self.sets).try_for_each(|set| ive_isa::load(device, &self.image(set, program)))
            })
        });
        Ok(loaded.into_iter().collect::<Result<(), _>>()?)
    }

    /// A batch may be short of the one that was compiled for.
    pub(crate) fn answer<P: Hosted>(
        &self,
        systems: &mut (impl Systems + ?Sized),
        layout: &Layout,
        batches: &[&[P::Request]],
    ) -> Result<Vec<Answered<P::Response>>, Error> {
        let uploads = |batch: usize| -> Vec<Transfer> {
            let own = batches.get(batch).map(|requests| P::uploads(&self.compiled, requests));
            self.in_set(batch, own.unwrap_or_default())
        };
        let downloads = |batch: usize, system: usize| -> Vec<Transfer> {
            self.in_set(batch, self.compiled.places.downloads(system, batches[batch].len()))
        };
        let responses = |batch: usize, downloads: &[Vec<Transfer>]| {
            P::responses(&self.compiled, layout, batches[batch].len(), downloads)
        };

        let overlaps: bool = self.sets > 1;
        let (mut answers, mut counters): (Vec<_>, Vec<Vec<Counters>>) = Default::default();
        for batch in 0..batches.len() {
            let follows: bool = overlaps && batch > 0;
            let before: Vec<Transfer> = if follows { Vec::new() } else { uploads(batch) };
            let during: Vec<Transfer> = if overlaps { uploads(batch + 1) } else { Vec::new() };
            let runs = systems.each(|system, device| {
                before
                    .iter()
                    .for_each(|own| device.write_memory(own.core, own.address, &own.bytes));
                let mut transfers = if follows { downloads(batch - 1, system) } else { Vec::new() };
                transfers.extend_from_slice(&during);
                let run = ive_isa::run_loaded(device, &self.image(batch, system), &mut transfers);
                transfers.retain(|transfer: &Transfer| !transfer.is_write);
                run.map(|counters: Counters| (counters, transfers))
            });
            let (mut runs, earlier): (Vec<Counters>, Vec<Vec<Transfer>>) =
                runs.into_iter().collect::<Result<_, _>>()?;
            if follows {
                answers.push(responses(batch - 1, &earlier)?);
            }
            runs.extend(self.last_rounds(systems, batch)?);
            counters.push(runs);
            if !overlaps || batch + 1 == batches.len() {
                let own = systems.each(|system, device| make(downloads(batch, system), device));
                answers.push(responses(batch, &own)?);
            }
        }
        Ok(answers.into_iter().zip(counters).collect())
    }

    /// Where there is a program for that, the first system is sent the others' winners and plays them off.
    fn last_rounds(
        &self,
        systems: &mut (impl Systems + ?Sized),
        batch: usize,
    ) -> Result<Option<Counters>, Error> {
        let program: usize = systems.count();
        if self.compiled.programs.len() == program {
            return Ok(None);
        }
        let gathers = |system: usize| self.in_set(batch, self.compiled.places.gathers(system));
        let winners: Vec<Vec<Transfer>> =
            systems.each(|system, device| make(gathers(system), device));
        let mut runs = systems.each(|system, device| {
            (system == 0).then(|| {
                winners
                    .iter()
                    .flatten()
                    .for_each(|own| device.write_memory(own.core, own.address, &own.bytes));
                ive_isa::run_loaded(device, &self.image(batch, program), &mut [])
            })
        });
        Ok(runs.swap_remove(0).transpose()?)
    }

    /// Moves transfers from the first set to that of `batch`.
    fn in_set(&self, batch: usize, mut transfers: Vec<Transfer>) -> Vec<Transfer> {
        let places = &self.compiled.places;
        let offset: usize =
            batch % self.sets * places.set_rows().len() * places.purpose().geometry.row_bytes();
        transfers.iter_mut().for_each(|transfer: &mut Transfer| transfer.address += offset as u64);
        transfers
    }

    /// The driver puts a program just above its `memory_rows`, so those take in the ones below it.
    fn image(&self, batch: usize, program: usize) -> Image<'_> {
        let first: Image = self.compiled.image(&self.compiled.programs[program]);
        let (set, is_last_rounds) =
            (batch % self.sets, program == self.compiled.places.purpose().systems);
        let below: usize = set + self.sets * usize::from(is_last_rounds);
        Image {
            words: if set == 0 { first.words } else { &self.second[program] },
            memory_rows: first.memory_rows + below as u32 * self.rows,
            ..first
        }
    }
}
