//! The host's PCIe link: its transfers reach each memory a beat at a time, while the chip runs.

use std::collections::VecDeque;

use ive_config::Config;
use ive_isa::{Geometry, Transfer};
use ive_sim::HostTraffic;

use super::memory_port::MemoryPort;

const BEAT: usize = Geometry::BEAT_BYTES;

/// The transfers of one run.
#[derive(Default)]
pub(super) struct Link {
    pub(super) transfers: Vec<Transfer>,
    /// For each core: the transfer and the offset of each beat to come, and the count of those made.
    beats: Vec<(VecDeque<(usize, usize)>, u64)>,
}

impl Link {
    pub(super) fn new(cores: usize, transfers: &[Transfer]) -> Self {
        let mut beats: Vec<(VecDeque<(usize, usize)>, u64)> = vec![Default::default(); cores];
        for (index, Transfer { core, bytes, .. }) in transfers.iter().enumerate() {
            beats[*core].0.extend((0..bytes.len()).step_by(BEAT).map(|offset| (index, offset)));
        }
        Self { transfers: transfers.to_vec(), beats }
    }

    /// One core's part, for its memory to time.
    pub(super) fn traffic(&self, config: &Config, core: usize) -> HostTraffic {
        let own = self.transfers.iter().filter(|transfer: &&Transfer| transfer.core == core);
        let runs =
            own.map(|t: &Transfer| (t.address..t.address + t.bytes.len() as u64, t.is_write));
        HostTraffic::new(config, runs, self.transfers.iter().map(|t| t.bytes.len() as u64).sum())
    }

    pub(super) fn is_idle(&self) -> bool {
        self.beats.iter().all(|(waiting, _)| waiting.is_empty())
    }

    /// Moves the data of each beat that a memory has taken since the last call.
    ///
    /// A memory's time starts with its core's first read, and a run may make none. So once the run
    /// `has_ended`, there is nothing left to time, and all the rest moves.
    pub(super) fn step(&mut self, memories: &mut [MemoryPort], has_ended: bool) {
        for ((waiting, made), memory) in self.beats.iter_mut().zip(memories) {
            while (has_ended || *made < memory.host_beats())
                && let Some((index, offset)) = waiting.pop_front()
            {
                let Transfer { address, bytes, is_write, .. } = &mut self.transfers[index];
                let (address, beat) = (*address + offset as u64, &mut bytes[offset..][..BEAT]);
                if *is_write {
                    memory.contents.write(address, beat)
                } else {
                    memory.contents.read(address, beat)
                }
                *made += 1;
            }
        }
    }
}
