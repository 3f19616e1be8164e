//! Batches back to back.
//!
//! Memory has two *sets* of frames for requests and responses. While the chip answers a batch in one,
//! the host takes the last batch's responses out of the other and puts the next one's requests in.

use std::ops::Range;

use ive_isa::{Counters, Device, Geometry, Image, Instruction, Op, Transfer};

use crate::{Compiled, Error};

/// A scheme's data as it lies in memory. Addresses are those of the first set.
pub(crate) trait Exchange {
    type Request;
    type Response;

    /// Writes all that outlasts a batch.
    fn write_database(&self, system: usize, device: &mut dyn Device);
    /// A batch's requests, which every system gets.
    fn uploads(&self, requests: &[Self::Request]) -> Vec<Transfer>;
    /// What the first system needs from another for its last rounds.
    fn gathers(&self, system: usize) -> Vec<Transfer>;
    /// What the responses are made of.
    fn downloads(&self, system: usize) -> Vec<Transfer>;
    /// The responses, from each system's downloads.
    fn responses(&self, downloads: &[Vec<Transfer>]) -> Result<Vec<Self::Response>, Error>;
}

/// Room for reading `bytes` of a core's memory.
pub(crate) fn reading(core: usize, bytes: Range<u64>) -> Transfer {
    let room: Vec<u8> = vec![0; (bytes.end - bytes.start) as usize];
    Transfer { core, address: bytes.start, bytes: room, is_write: false }
}

/// A batch's responses, and the counters of each program that made them.
type Answered<R> = (Vec<R>, Vec<Counters>);

pub(crate) fn answer<E: Exchange, D: Device>(
    compiled: &Compiled,
    exchange: &E,
    systems: &mut [D],
    batches: &[&[E::Request]],
) -> Result<Vec<Answered<E::Response>>, Error> {
    let residents: Residents = Residents::new(compiled, batches.len())?;
    let in_set = |batch: usize, mut transfers: Vec<Transfer>| -> Vec<Transfer> {
        transfers.iter_mut().for_each(|transfer| transfer.address += residents.offset(batch));
        transfers
    };
    let uploads = |batch: usize| -> Vec<Transfer> {
        in_set(batch, batches.get(batch).map_or(Vec::new(), |requests| exchange.uploads(requests)))
    };
    let make = |mut transfers: Vec<Transfer>, device: &mut D| -> Vec<Transfer> {
        transfers.iter_mut().for_each(|transfer: &mut Transfer| transfer.make(device));
        transfers
    };
    for (system, device) in systems.iter_mut().enumerate() {
        exchange.write_database(system, device);
        residents.load(system, device)?;
    }

    let overlaps: bool = residents.sets > 1;
    let (mut responses, mut counters): (Vec<Vec<E::Response>>, Vec<Vec<Counters>>) =
        Default::default();
    for batch in 0..batches.len() {
        let (mut runs, mut earlier): (Vec<Counters>, Vec<Vec<Transfer>>) = Default::default();
        for (system, device) in systems.iter_mut().enumerate() {
            let mut transfers: Vec<Transfer> = Vec::new();
            if overlaps && batch > 0 {
                transfers = in_set(batch - 1, exchange.downloads(system));
            } else {
                make(uploads(batch), device);
            }
            transfers.extend(if overlaps { uploads(batch + 1) } else { Vec::new() });
            runs.push(ive_isa::run_loaded(
                device,
                &residents.image(batch, system),
                &mut transfers,
            )?);
            transfers.retain(|transfer: &Transfer| !transfer.is_write);
            earlier.push(transfers);
        }
        if overlaps && batch > 0 {
            responses.push(exchange.responses(&earlier)?);
        }

        if compiled.programs.len() > systems.len() {
            for system in 1..systems.len() {
                for winners in make(in_set(batch, exchange.gathers(system)), &mut systems[system]) {
                    Transfer { is_write: true, ..winners }.make(&mut systems[0]);
                }
            }
            let last_rounds: Image = residents.image(batch, systems.len());
            runs.push(ive_isa::run_loaded(&mut systems[0], &last_rounds, &mut [])?);
        }
        counters.push(runs);
        if !overlaps || batch + 1 == batches.len() {
            let download =
                |(system, device)| make(in_set(batch, exchange.downloads(system)), device);
            let own: Vec<Vec<Transfer>> = systems.iter_mut().enumerate().map(download).collect();
            responses.push(exchange.responses(&own)?);
        }
    }
    Ok(responses.into_iter().zip(counters).collect())
}

/// Each set's programs. They stay in memory, one above another.
struct Residents<'a> {
    compiled: &'a Compiled,
    sets: usize,
    /// The programs with their addresses moved to the second set, if that is used.
    second: Vec<Vec<u128>>,
    /// The rows that each takes.
    rows: u32,
}

impl<'a> Residents<'a> {
    fn new(compiled: &'a Compiled, batches: usize) -> Result<Self, Error> {
        let (places, geometry) = (&compiled.places, compiled.places.geometry());
        let sets: usize = places.sets().min(batches.max(1));
        let longest: usize = compiled.programs.iter().map(|p| p.words.len()).max().unwrap_or(0);
        let bytes: usize = longest * Instruction::BYTES + 2 * Geometry::PROGRAM_ALIGN;
        let (rows, end): (usize, u32) =
            (bytes.div_ceil(geometry.row_bytes()), places.database_rows().end);
        u32::try_from(end as usize + 2 * sets * rows).map_err(|_| Error::TooLarge)?;

        let first_set: Range<u32> = places.set_rows();
        let moved = |word: &u128| -> u128 {
            // No transfer names its limbs, and the chip reports a word that is no instruction.
            let Ok(mut instruction) = Instruction::decode(*word, &geometry, end) else {
                return *word;
            };
            if let Op::Load { memory, .. } | Op::Store { memory, .. } = &mut instruction.op
                && first_set.contains(memory)
            {
                *memory += first_set.len() as u32;
            }
            instruction.encode()
        };
        let second = compiled.programs.iter().filter(|_| sets > 1);
        let second: Vec<Vec<u128>> = second.map(|p| p.words.iter().map(moved).collect()).collect();
        Ok(Self { compiled, sets, second, rows: rows as u32 })
    }

    /// The bytes from the first set to that of `batch`.
    fn offset(&self, batch: usize) -> u64 {
        let places = &self.compiled.places;
        (batch % self.sets * places.set_rows().len() * places.geometry().row_bytes()) as u64
    }

    /// The driver puts a program just above its `memory_rows`, so those take in the ones below it.
    fn image(&self, batch: usize, program: usize) -> Image<'_> {
        let first: Image = self.compiled.image(&self.compiled.programs[program]);
        let (set, is_last_rounds) = (batch % self.sets, program == self.compiled.places.systems());
        let below: usize = set + self.sets * usize::from(is_last_rounds);
        Image {
            words: if set == 0 { first.words } else { &self.second[program] },
            memory_rows: first.memory_rows + below as u32 * self.rows,
            ..first
        }
    }

    fn load(&self, system: usize, device: &mut dyn Device) -> Result<(), Error> {
        let last_rounds: Range<usize> =
            self.compiled.places.systems()..self.compiled.programs.len();
        for program in last_rounds.filter(|_| system == 0).chain([system]) {
            (0..self.sets)
                .try_for_each(|set: usize| ive_isa::load(device, &self.image(set, program)))?;
        }
        Ok(())
    }
}
