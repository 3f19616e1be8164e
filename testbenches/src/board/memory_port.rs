//! The memory on one core's AXI4 master.

use std::collections::{BTreeSet, VecDeque};
use std::hash::{DefaultHasher, Hash};
use std::ops::Range;

use ive_isa::Geometry;
use rand_chacha::ChaCha8Rng;

use super::pace::{self, Decision, Offers};
use super::rules::Outgoing;
use crate::Error;
use crate::harness::{Input, Output, Simulation};

const BEAT: usize = Geometry::BEAT_BYTES;
const PAGE: u64 = 4096;
const ADDRESS_SIGNALS: [&str; 6] = ["addr", "len", "id", "size", "burst", "prot"];
const SLAVE_ERROR: u128 = 2;

#[derive(Clone, Copy, Hash)]
struct Burst {
    address: u64,
    beats: usize,
    id: bool,
    protection: u8,
}

impl Burst {
    fn read(simulation: &Simulation, channel: &Outgoing) -> Result<Self, String> {
        let [address, length, id, size, kind, protection] =
            std::array::from_fn(|i| simulation.get(channel.signal(i)) as u64);
        let beats: usize = length as usize + 1;
        if size != u64::from(BEAT.ilog2()) || kind != 1 || !address.is_multiple_of(BEAT as u64) {
            return Err(format!("the burst at {address:#x} is not an aligned INCR of whole beats"));
        }
        if address % PAGE + (beats * BEAT) as u64 > PAGE {
            return Err(format!(
                "the burst of {beats} beats at {address:#x} crosses a 4 KB boundary"
            ));
        }
        Ok(Self { address, beats, id: id == 1, protection: protection as u8 })
    }
}

/// The transactions that are open.
#[derive(Default)]
struct Open {
    /// For each ID.
    reads: [VecDeque<Burst>; 2],
    is_offering: bool,
    writes: VecDeque<Burst>,
    /// The data of whole bursts, and of the burst that is coming.
    written: VecDeque<Vec<u8>>,
    writing: Vec<u8>,
}

/// What a core has done on its bus since power-on.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BusLog {
    /// Bursts that it has offered an address or data for.
    pub bursts: u64,
    /// The same count when memory first refused one of them.
    pub bursts_at_error: Option<u64>,
    /// Each different channel (`ar` or `aw`), ID and AxPROT.
    pub protections: BTreeSet<(&'static str, bool, u8)>,
}

/// A write takes effect only with its response, so a load that does not wait for it gets old data.
pub(super) struct MemoryPort {
    pub(super) contents: ive_interpreter::Memory,
    pub(super) failing: Range<u64>,
    pub(super) is_silent: bool,
    pub(super) log: BusLog,
    /// Write bursts whose data it has taken whole.
    bursts_written: u64,
    pace: pace::Memory,
    cycle: u64,
    open: Open,
    read_address: Outgoing,
    write_address: Outgoing,
    write_data: Outgoing,
    /// rvalid, rid, rdata, rresp and rlast; then bvalid, bid and bresp.
    read: [Input; 5],
    response: [Input; 3],
    rready: Output,
    bready: Output,
}

impl MemoryPort {
    pub(super) fn new(
        simulation: &Simulation,
        prefix: &str,
        pace: pace::Memory,
    ) -> Result<Self, Error> {
        let name = |signal: &str| -> String { format!("{prefix}_{signal}") };
        let input = |signal: &str| simulation.input(&name(signal));
        Ok(Self {
            contents: ive_interpreter::Memory::default(),
            failing: 0..0,
            is_silent: false,
            log: BusLog::default(),
            bursts_written: 0,
            pace,
            cycle: 0,
            open: Open::default(),
            read_address: Outgoing::new(simulation, name("ar"), &ADDRESS_SIGNALS)?,
            write_address: Outgoing::new(simulation, name("aw"), &ADDRESS_SIGNALS)?,
            write_data: Outgoing::new(simulation, name("w"), &["data", "last", "strb"])?,
            read: [
                input("rvalid")?,
                input("rid")?,
                input("rdata")?,
                input("rresp")?,
                input("rlast")?,
            ],
            response: [input("bvalid")?, input("bid")?, input("bresp")?],
            rready: simulation.output(&name("rready"))?,
            bready: simulation.output(&name("bready"))?,
        })
    }

    pub(super) fn reset(&mut self, simulation: &mut Simulation, pace: pace::Memory) {
        (self.pace, self.cycle, self.open) = (pace, 0, Open::default());
        for channel in [&mut self.read_address, &mut self.write_address, &mut self.write_data] {
            channel.rest(simulation);
        }
        simulation.set(self.read[0], 0);
        simulation.set(self.response[0], 0);
    }

    /// How many of the host's beats it has taken since its reset.
    pub(super) fn host_beats(&self) -> u64 {
        self.pace.host_beats(self.cycle)
    }

    pub(super) fn is_quiet(&self, simulation: &Simulation) -> bool {
        self.awaited(simulation).is_none()
    }

    /// What is open, in words.
    pub(super) fn awaited(&self, simulation: &Simulation) -> Option<String> {
        let Open { reads, writes, written, writing, .. } = &self.open;
        let offers = |channel: &Outgoing| usize::from(channel.is_valid(simulation));
        let reads: usize = reads[0].len() + reads[1].len() + offers(&self.read_address);
        let data: usize =
            written.len() + usize::from(!writing.is_empty()).max(offers(&self.write_data));
        let writes: usize = data.max(writes.len() + offers(&self.write_address));
        (reads + writes > 0).then(|| format!("{reads} reads and {writes} writes open"))
    }

    /// Drives the inputs for one cycle. Fails with the rule that the chip breaks in it.
    pub(super) fn step(
        &mut self,
        simulation: &mut Simulation,
        random: &mut ChaCha8Rng,
        trace: &mut DefaultHasher,
    ) -> Result<(), String> {
        self.cycle += 1;
        let is_last: bool = simulation.get(self.write_data.signal(1)) == 1;
        let offers = Offers {
            takes_read: simulation.get(self.rready) == 1,
            write: self.write_data.is_valid(simulation).then_some(is_last),
            has_written: !self.open.writes.is_empty() && !self.open.written.is_empty(),
        };
        let Decision { takes_read_address, takes_write_address, moves } =
            self.pace.decide(self.cycle, offers, random);
        let read_fails: bool = self.offer_read(simulation, moves.read, offers.takes_read, random);
        let write_fails: bool = self.respond(simulation, moves.response, random)?;
        let data_bursts: u64 = self.bursts_written
            + u64::from(offers.write.is_some() || !self.open.writing.is_empty());

        if self.read_address.step(simulation, takes_read_address && !self.is_silent)? {
            let burst: Burst = Burst::read(simulation, &self.read_address)?;
            ("read", self.cycle, burst).hash(trace);
            self.log.protections.insert(("ar", burst.id, burst.protection));
            self.pace.request(self.cycle, burst.address, burst.beats, burst.id, random);
            self.open.reads[usize::from(burst.id)].push_back(burst);
        }
        if self.write_address.step(simulation, takes_write_address)? {
            let burst: Burst = Burst::read(simulation, &self.write_address)?;
            ("write", self.cycle, burst).hash(trace);
            self.log.protections.insert(("aw", burst.id, burst.protection));
            self.pace.announce_write(burst.address);
            self.open.writes.push_back(burst);
        }
        if self.write_data.step(simulation, moves.write)? {
            if simulation.get(self.write_data.signal(2)) != u64::MAX.into() {
                return Err("a write leaves bytes out".to_owned());
            }
            self.open.writing.extend(simulation.bytes(self.write_data.signal(0)));
            if is_last {
                self.open.written.push_back(std::mem::take(&mut self.open.writing));
                self.bursts_written += 1;
            }
        }
        self.log.bursts = self.read_address.offers + self.write_address.offers.max(data_bursts);
        if read_fails || write_fails {
            self.log.bursts_at_error.get_or_insert(self.log.bursts);
        }
        Ok(())
    }

    /// Returns whether the chip takes a beat with an error.
    fn offer_read(
        &mut self,
        simulation: &mut Simulation,
        id: Option<bool>,
        is_taken: bool,
        random: &mut ChaCha8Rng,
    ) -> bool {
        let [valid, id_pin, data, response, last] = self.read;
        simulation.set(valid, id.is_some().into());
        let Some(id) = id else {
            [id_pin, data, response, last]
                .into_iter()
                .for_each(|pin| simulation.scramble(pin, random));
            return false;
        };
        let bursts: &mut VecDeque<Burst> = &mut self.open.reads[usize::from(id)];
        let burst: &mut Burst = bursts.front_mut().expect("only a requested beat is offered");
        let fails: bool = self.failing.contains(&burst.address);
        if !std::mem::replace(&mut self.open.is_offering, !is_taken) {
            let mut bytes: [u8; BEAT] = [0; BEAT];
            self.contents.read(burst.address, &mut bytes);
            simulation.set_bytes(data, &bytes);
            simulation.set(id_pin, id.into());
            simulation.set(response, if fails { SLAVE_ERROR } else { 0 });
            simulation.set(last, (burst.beats == 1).into());
        }
        if is_taken {
            (burst.address, burst.beats) = (burst.address + BEAT as u64, burst.beats - 1);
            if burst.beats == 0 {
                bursts.pop_front();
            }
        }
        fails && is_taken
    }

    /// Returns whether it answers a write with an error.
    fn respond(
        &mut self,
        simulation: &mut Simulation,
        responds: bool,
        random: &mut ChaCha8Rng,
    ) -> Result<bool, String> {
        let [valid, id, response] = self.response;
        simulation.set(valid, responds.into());
        if !responds {
            simulation.scramble(response, random);
            return Ok(false);
        }
        let (Some(burst), Some(bytes)) =
            (self.open.writes.pop_front(), self.open.written.pop_front())
        else {
            return Err("a burst's data came with no address".to_owned());
        };
        if bytes.len() != burst.beats * BEAT || simulation.get(self.bready) == 0 {
            return Err(format!(
                "the write at {:#x} has wlast on the wrong beat, or bready is low",
                burst.address
            ));
        }
        let fails: bool = burst.address < self.failing.end
            && self.failing.start < burst.address + bytes.len() as u64;
        if !fails {
            self.contents.write(burst.address, &bytes);
        }
        simulation.set(id, burst.id.into());
        simulation.set(response, if fails { SLAVE_ERROR } else { 0 });
        Ok(fails)
    }
}
