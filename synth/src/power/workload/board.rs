//! The host and the memories round a chip's gates. They only move bytes.

use std::collections::VecDeque;

use ive_isa::{Device, Geometry};

use crate::Simulator;

const BEAT: usize = Geometry::BEAT_BYTES;

/// The longest that a register may take, and a run.
const REGISTER_CYCLES: usize = 64;
const RUN_CYCLES: usize = 100_000;

/// Of a run's cycles, one in this many is measured. It is a prime, so it keeps step with no loop.
const STRIDE: usize = 101;

/// A burst's next byte, its beats that are left, and its ID.
type Burst = (usize, u64, u64);

/// A memory that takes every request at once, and answers in order.
#[derive(Default)]
struct Memory {
    bytes: Vec<u8>,
    reads: VecDeque<Burst>,
    writes: VecDeque<Burst>,
    /// Beats that have come before their address.
    written: VecDeque<Vec<u8>>,
    responses: usize,
}

impl Memory {
    fn at(&mut self, address: usize, length: usize) -> &mut [u8] {
        self.bytes.resize(self.bytes.len().max(address + length), 0);
        &mut self.bytes[address..][..length]
    }
}

/// Moves the first of `bursts` on by a beat, and returns whether that was its last.
fn advance(bursts: &mut VecDeque<Burst>) -> bool {
    bursts[0] = (bursts[0].0 + BEAT, bursts[0].1 - 1, bursts[0].2);
    bursts[0].1 == 0 && bursts.pop_front().is_some()
}

pub(super) struct Board<'a, 'b> {
    chip: &'a mut Simulator<'b>,
    memories: Vec<Memory>,
}

impl<'a, 'b> Board<'a, 'b> {
    /// For a chip that has been reset.
    pub(super) fn new(chip: &'a mut Simulator<'b>, cores: usize) -> Self {
        let mut board: Self =
            Self { chip, memories: (0..cores).map(|_| Memory::default()).collect() };
        for (port, value) in
            [("reset", 0), ("s_axil_wstrb", 15), ("s_axil_bready", 1), ("s_axil_rready", 1)]
        {
            board.set(port, value);
        }
        for (core, channel) in
            (0..cores).flat_map(|core| ["ar", "aw", "w"].map(|channel| (core, channel)))
        {
            board.set(&format!("m_axi_{core}_{channel}ready"), 1);
        }
        board
    }

    fn set(&mut self, port: &str, value: u64) {
        self.chip.set(port, value).expect("a chip has this input");
    }

    fn get(&self, port: &str) -> u64 {
        self.chip.get(port).expect("a chip has this output")
    }

    fn cycle(&mut self, is_measured: bool) {
        let mut memories: Vec<Memory> = std::mem::take(&mut self.memories);
        for (core, memory) in memories.iter_mut().enumerate() {
            let port = |name: &str| format!("m_axi_{core}_{name}");
            let (address, beats, id): Burst = memory.reads.front().copied().unwrap_or_default();
            let bits = memory
                .at(address, BEAT)
                .iter()
                .flat_map(|&byte| (0..8).map(move |bit| byte >> bit & 1 == 1));
            self.chip.set_bits(&port("rdata"), bits).expect("a chip has this input");
            let flags = [
                ("rvalid", beats > 0),
                ("rlast", beats == 1),
                ("rid", id == 1),
                ("bvalid", memory.responses > 0),
            ];
            flags.into_iter().for_each(|(name, flag)| self.set(&port(name), flag.into()));
        }
        if is_measured {
            self.chip.measured_cycle()
        } else {
            self.chip.cycle()
        }
        for (core, memory) in memories.iter_mut().enumerate() {
            let get = |name: &str| self.get(&format!("m_axi_{core}_{name}"));
            if !memory.reads.is_empty() && get("rready") == 1 {
                advance(&mut memory.reads);
            }
            memory.responses = memory.responses.saturating_sub(get("bready") as usize);
            for (bursts, channel) in [(&mut memory.reads, "ar"), (&mut memory.writes, "aw")] {
                let [valid, address, last, id] =
                    ["valid", "addr", "len", "id"].map(|name| get(&format!("{channel}{name}")));
                bursts.extend((valid == 1).then_some((address as usize, last + 1, id)));
            }
            if get("wvalid") == 1 {
                let bits: Vec<bool> =
                    self.chip.bits(&format!("m_axi_{core}_wdata")).expect("a chip has this output");
                let byte = |bits: &[bool]| {
                    bits.iter().rev().fold(0, |byte: u8, &bit| byte << 1 | u8::from(bit))
                };
                memory.written.push_back(bits.chunks(8).map(byte).collect());
            }
            if let Some(&(address, ..)) = memory.writes.front()
                && let Some(beat) = memory.written.pop_front()
            {
                memory.at(address, BEAT).copy_from_slice(&beat);
                memory.responses += usize::from(advance(&mut memory.writes));
            }
        }
        self.memories = memories;
    }

    /// Offers the host's `channels` until each is taken, and waits for the `answer`. A chip that gives none
    /// then fails on what the host reads.
    fn transact(&mut self, channels: &[&str], answer: &str) {
        channels.iter().for_each(|channel: &&str| self.set(&format!("s_axil_{channel}valid"), 1));
        for _ in 0..REGISTER_CYCLES {
            self.cycle(false);
            for channel in channels {
                if self.get(&format!("s_axil_{channel}ready")) == 1 {
                    self.set(&format!("s_axil_{channel}valid"), 0);
                }
            }
            if self.get(&format!("s_axil_{answer}valid")) == 1 {
                break;
            }
        }
    }
}

impl Device for Board<'_, '_> {
    fn read_register(&mut self, address: u32) -> u32 {
        self.set("s_axil_araddr", address.into());
        self.transact(&["ar"], "r");
        self.get("s_axil_rdata") as u32
    }

    fn write_register(&mut self, address: u32, value: u32) {
        self.set("s_axil_awaddr", address.into());
        self.set("s_axil_wdata", value.into());
        self.transact(&["aw", "w"], "b");
    }

    fn read_memory(&mut self, core: usize, address: u64, bytes: &mut [u8]) {
        bytes.copy_from_slice(self.memories[core].at(address as usize, bytes.len()));
    }

    fn write_memory(&mut self, core: usize, address: u64, bytes: &[u8]) {
        self.memories[core].at(address as usize, bytes.len()).copy_from_slice(bytes);
    }

    fn wait_for_interrupt(&mut self) -> Result<(), String> {
        let ends = |cycle: usize| {
            self.cycle(cycle.is_multiple_of(STRIDE));
            self.get("irq") == 1
        };
        (0..RUN_CYCLES)
            .any(ends)
            .then_some(())
            .ok_or_else(|| format!("it has not ended after {RUN_CYCLES} cycles"))
    }
}
