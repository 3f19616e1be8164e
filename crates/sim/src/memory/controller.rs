//! Between a core's bus and DRAMsim3: bursts become beats, and read data is put back in order.
//!
//! Nothing here schedules. Each channel is offered its reads in the order of the bus, a write beat
//! holds the bus until its channel takes it, and all reordering is DRAMsim3's.

use std::collections::VecDeque;

use ive_compiler::LpddrPages;
use ive_config::{Config, Memory, MemoryModel};
use ive_isa::Geometry;

use super::Moves;
use super::channel::Share;
use super::devices::{Device, HBM2, LPDDR4};
use super::dram::Dram;
use super::mapping::Mapper;
use crate::Error;
use crate::clock::Clock;

const BEAT: u64 = Geometry::BEAT_BYTES as u64;
const NOT_YET: u64 = u64::MAX;

/// The HBM's and the LPDDR's devices, each with its count of channels unless it is ideal.
pub(super) fn devices(config: &Config) -> Result<[Option<(&'static Device, usize)>; 2], Error> {
    let of = |device: &'static Device, memory: &Memory| match memory.model {
        MemoryModel::Ideal => Ok(None),
        _ => device.channels(config, memory).map(|channels: usize| Some((device, channels))),
    };
    Ok([of(&HBM2, config.hbm())?, of(&LPDDR4, config.lpddr())?])
}

/// A beat that the core has asked for.
struct Wanted {
    /// Its place among all the core's read beats.
    serial: u64,
    address: u64,
    requested: u64,
}

enum Timer {
    /// Beside a memory that DRAMsim3 times.
    Ideal(Share),
    Dramsim3(Dram, Mapper),
}

/// The HBM or the LPDDR.
struct Side {
    timer: Timer,
    clock: Clock,
    /// What the wires and the controller add to the DRAM's own latency.
    delay: u64,
    /// The reads that wait for each channel.
    waiting: Vec<VecDeque<Wanted>>,
    /// The address and the serial of each read that it has. The host's have no serial.
    reading: VecDeque<(u64, Option<u64>)>,
}

impl Side {
    fn new(
        config: &Config,
        memory: &Memory,
        dram: Option<(&Device, usize)>,
    ) -> Result<Self, Error> {
        let (timer, own_latency, channels): (Timer, usize, usize) = match dram {
            None => (Timer::Ideal(Share::new(config, memory)), 1, 1),
            Some((device, channels)) => {
                let mapper: Mapper = Mapper::new(memory.mapping, device, channels);
                (
                    Timer::Dramsim3(Dram::new(device, channels)?, mapper),
                    device.own_latency,
                    channels,
                )
            }
        };
        let clock: Clock = Clock::of(config);
        Ok(Self {
            timer,
            clock,
            delay: clock.cycles(memory.latency_cycles - own_latency),
            waiting: (0..channels).map(|_| VecDeque::new()).collect(),
            reading: VecDeque::new(),
        })
    }

    fn locate(&self, address: u64) -> (usize, u64) {
        match &self.timer {
            Timer::Ideal(_) => (0, address),
            Timer::Dramsim3(_, mapper) => mapper.locate(address),
        }
    }

    /// Hands over a located beat, if there is room. `serial` is that of a read for the core.
    fn add(&mut self, address: u64, is_write: bool, serial: Option<u64>) -> bool {
        let is_taken: bool = match &mut self.timer {
            Timer::Ideal(share) => share.pay(),
            Timer::Dramsim3(dram, _) => dram.add(address, is_write),
        };
        if is_taken && !is_write {
            self.reading.push_back((address, serial));
        }
        is_taken
    }

    /// One cycle. `on_read` gets the serial of each of the core's reads that ends in it.
    fn step(&mut self, cycle: u64, mut on_read: impl FnMut(u64)) {
        let ticks: u64 = match self.timer {
            Timer::Ideal(_) => 1,
            Timer::Dramsim3(..) => {
                self.clock.nanoseconds(cycle + 1) - self.clock.nanoseconds(cycle)
            }
        };
        (0..ticks).for_each(|_| self.tick(cycle, &mut on_read));
    }

    /// One cycle of its timer's: DRAMsim3 has a clock of its own.
    fn tick(&mut self, cycle: u64, mut on_read: impl FnMut(u64)) {
        for channel in 0..self.waiting.len() {
            if let Some(&Wanted { serial, address, requested }) = self.waiting[channel].front()
                && requested < cycle
                && self.add(address, false, Some(serial))
            {
                self.waiting[channel].pop_front();
            }
        }
        match &mut self.timer {
            Timer::Ideal(share) => {
                share.fill(1);
                self.reading.drain(..).filter_map(|(_, serial)| serial).for_each(on_read);
            }
            Timer::Dramsim3(dram, _) => dram.tick(|address: u64| {
                let at: Option<usize> = self.reading.iter().position(|read| read.0 == address);
                let (_, serial) =
                    at.and_then(|at| self.reading.remove(at)).expect("it was asked for");
                serial.into_iter().for_each(&mut on_read);
            }),
        }
    }
}

pub(super) struct Controller {
    /// The HBM, and then the LPDDR if it holds anything.
    sides: Vec<Side>,
    lpddr: LpddrPages,
    /// For each beat that the core has yet to take: the cycle in which it may, and its ID.
    reads: VecDeque<(u64, bool)>,
    taken: u64,
    /// The next address of each write burst that has data to come.
    writes: VecDeque<u64>,
    write_latency: u64,
    responses: VecDeque<u64>,
}

impl Controller {
    pub(super) fn new(config: &Config, lpddr: LpddrPages) -> Result<Self, Error> {
        let memories = [config.hbm(), config.lpddr()].into_iter().zip(devices(config)?);
        let used = memories.take(1 + usize::from(!lpddr.is_empty()));
        Ok(Self {
            sides: used
                .map(|(memory, dram)| Side::new(config, memory, dram))
                .collect::<Result<_, _>>()?,
            lpddr,
            reads: VecDeque::new(),
            taken: 0,
            writes: VecDeque::new(),
            write_latency: Clock::of(config).cycles(config.hbm().latency_cycles),
            responses: VecDeque::new(),
        })
    }

    pub(super) fn request(&mut self, cycle: u64, first: u64, beats: usize, id: bool) {
        let (is_lpddr, first): (bool, u64) = self.lpddr.locate(first);
        let side: &mut Side = &mut self.sides[usize::from(is_lpddr)];
        for beat in 0..beats as u64 {
            let (channel, address): (usize, u64) = side.locate(first + beat * BEAT);
            let serial: u64 = self.taken + self.reads.len() as u64;
            side.waiting[channel].push_back(Wanted { serial, address, requested: cycle });
            self.reads.push_back((NOT_YET, id));
        }
    }

    pub(super) fn announce_write(&mut self, address: u64) {
        self.writes.push_back(address);
    }

    /// Whether the HBM takes a beat whose data the core does not wait for.
    pub(super) fn takes_beat(&mut self, address: u64, is_write: bool) -> bool {
        let (_, address): (usize, u64) = self.sides[0].locate(self.lpddr.locate(address).1);
        self.sides[0].add(address, is_write, None)
    }

    /// One cycle. None may be left out.
    pub(super) fn step(&mut self, cycle: u64, takes_read: bool, write: Option<bool>) -> Moves {
        let mut moves: Moves = Moves::default();
        if self.responses.front().is_some_and(|due: &u64| *due <= cycle) {
            moves.response = self.responses.pop_front().is_some();
        }
        if let Some((is_last, &address)) = write.zip(self.writes.front())
            && self.takes_beat(address, true)
        {
            (moves.write, self.writes[0]) = (true, address + BEAT);
            if is_last {
                self.writes.pop_front();
                self.responses.push_back(cycle + self.write_latency);
            }
        }
        for side in &mut self.sides {
            let due: u64 = cycle + side.delay;
            side.step(cycle, |serial: u64| self.reads[(serial - self.taken) as usize].0 = due);
        }
        moves.read = self.reads.front().filter(|(due, _)| *due <= cycle).map(|(_, id)| *id);
        if takes_read && moves.read.is_some() {
            self.reads.pop_front();
            self.taken += 1;
        }
        moves
    }

    pub(super) fn joules(self) -> Result<f64, Error> {
        let of = |side: Side| match side.timer {
            Timer::Ideal(_) => Ok(0.0),
            Timer::Dramsim3(dram, _) => dram.joules(),
        };
        self.sides.into_iter().map(of).sum()
    }
}
