//! When each port of each engine acts, and how deep the queues are.

use ive_autou::AutoU;
use ive_config::Config;
use ive_ewu::Ewu;
use ive_icrtu::ICrtu;
use ive_isa::{Geometry, Queue};
use ive_noc::Noc;
use ive_sysnttu::SysNttu;

const BANKS: usize = Geometry::BANKS;

/// The core's schedule, worked out from the units' latencies. The hardware is built from it, and
/// the simulator runs on it.
///
/// The register file has eight banks, each with one port, and row r is in bank r mod 8. An
/// instruction launches when a free-running count modulo 8, the *phase*, equals its first row's bank.
/// It then handles one row a cycle, and each such cycle is a *step*.
///
/// Each port acts a fixed time τ after the step, so it is always τ banks behind the phase. Eight ports
/// whose times differ modulo 8 therefore never meet in a bank. The fields here are those times, and
/// extra registers, called *pads*, make them differ. They are the times of the requests, which the
/// memories obey [`stages`](Self::stages) cycles later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Timing {
    /// A transformed row is back from the sysNTTUs, and the EWU's other operands come level with it.
    /// The sysNTTUs' own read is at time 0.
    pub ntt_out: usize,
    /// The EWU's reads: x, k0, k1 and the addend.
    pub ewu_reads: [usize; 4],
    /// The EWU's write.
    pub ewu_write: usize,
    /// The first write of a tile's results, from its last query row, in the slot of the EWU's write.
    pub gemm_write: usize,
    /// The AutoU's read.
    pub auto_read: usize,
    /// The write of a result of the AutoU or of an NTT.
    pub move_write: usize,
    /// The NoC's read, in the slot of the AutoU's.
    pub noc_read: usize,
    /// The NoC's write, in the slot of the AutoU's.
    pub noc_write: usize,
    /// Steps from one block of the NoC to the next: 1 modulo 8, so that the banks stay in turn.
    pub noc_period: usize,
    /// The write of a digit.
    pub digit_write: usize,
    /// Registers on each wire that runs the length of the core.
    pub stages: usize,
    /// Cycles from the last core's request for the NoC to the grant.
    pub grant: usize,
    geometry: Geometry,
    gemm_out: usize,
}

impl Timing {
    /// Cycles from a memory's command to read until its data, in any memory of the core.
    pub const READ: usize = 2 + ive_hdl::Sram::LATENCY;
    /// Instructions that each queue holds.
    pub const QUEUE_DEPTH: usize = 16;
    /// Beats of instructions that may be requested or waiting.
    pub const FETCH_BEATS: usize = 16;
    /// Beats in a burst of instructions.
    pub const FETCH_BURST: usize = Geometry::PROGRAM_ALIGN / Geometry::BEAT_BYTES;
    /// Beats in the 4 KB that no burst crosses.
    pub const PAGE_BEATS: usize = 4096 / Geometry::BEAT_BYTES;
    /// Slots in each register slice of the bus, and for loaded rows.
    pub const SLICE_DEPTH: usize = 2;
    /// Loads, and stores, that may have started and still have rows to move.
    pub const DMA_JOBS: usize = 16;
    /// A load asks for another burst while fewer beats than this are on their way. That
    /// covers a DRAM's refresh, or its turn to writing, on top of its latency.
    pub const LOAD_BEATS: usize = 960;
    /// Rows that a store may have read and not yet sent.
    pub const STORE_ROWS: usize = 4;
    /// Write bursts that may be announced and not yet sent.
    pub const STORE_BURSTS: usize = 4;
    /// Write bursts that may await their responses.
    pub const STORE_RESPONSES: usize = 32;

    /// A register between the window on a row and the array, and one before the NoC's wires.
    pub(crate) const STAGE: usize = 1;

    /// Cycles from a read request until its row is at an end of the core: at the AutoU, the NoC or the
    /// memory port, or before the sysNTTUs.
    pub fn far_read(&self) -> usize {
        Self::READ + 2 * self.stages
    }

    /// The register just before a unit's inputs, which a core with stages has.
    pub(crate) fn entry(&self) -> usize {
        self.stages.min(1)
    }

    /// The schedule for this configuration: of all that work, the one with the fewest pads.
    pub fn of(config: &Config) -> Self {
        let pads = (0..BANKS).flat_map(|ntt: usize| (0..BANKS).map(move |ewu: usize| (ntt, ewu)));
        pads.filter_map(|(ntt_pad, ewu_pad)| Self::padded(config, ntt_pad, ewu_pad))
            // The instruction set promises that the EWU's next instruction reads what this one wrote.
            .filter(|own: &Self| own.ewu_write - own.ewu_reads[3] < own.geometry.short_rows())
            .min_by_key(|timing: &Self| timing.pad_vectors(config))
            .expect("three ports can always be given different slots")
    }

    fn padded(config: &Config, ntt_pad: usize, ewu_pad: usize) -> Option<Self> {
        let geometry: Geometry = Geometry::of(config);
        let stages: usize = config.chip().core_stages;
        let (far_read, entry): (usize, usize) = (Self::READ + 2 * stages, stages.min(1));
        let ntt_out: usize = far_read + entry + SysNttu::ntt_latency(config);
        let (move_write, ewu_write) = (ntt_out + ntt_pad, ntt_out + entry + Ewu::LATENCY + ewu_pad);
        let taken: [usize; 3] = [0, move_write % BANKS, ewu_write % BANKS];
        let free: Vec<usize> = (0..BANKS)
            .map(|skew: usize| ntt_out - Self::READ - skew)
            .filter(|time: &usize| !taken.contains(&(time % BANKS)))
            .collect();
        let [x, k0, k1, addend, last] = free[..] else { return None };
        let first_in_slot =
            |slot: usize, from: usize| from + (slot % BANKS + BANKS - from % BANKS) % BANKS;
        let noc_read: usize = last % BANKS;
        let noc_out: usize = noc_read + far_read + Self::STAGE + Noc::latency(config);
        let gemm_out: usize =
            geometry.tile_steps(0) + far_read + Self::STAGE + entry + SysNttu::gemm_latency(config);
        Some(Self {
            ntt_out,
            ewu_reads: [x, k0, k1, addend],
            ewu_write,
            // A tile's last query row is one short of a whole turn of the banks.
            gemm_write: first_in_slot(ewu_write + 1, gemm_out),
            auto_read: first_in_slot(
                last,
                move_write - far_read - AutoU::latency(config) - (BANKS - 1),
            ),
            move_write,
            noc_read,
            noc_write: first_in_slot(move_write, noc_out + Self::STAGE),
            noc_period: geometry.block_rows().max(BANKS) + 1,
            // Rounding takes a cycle more, and a short vector's last beat comes one sooner.
            digit_write: (ive_config::PRIME_COUNT - 1) + Self::READ + entry + ICrtu::LATENCY,
            stages,
            grant: 1 + config.chip().noc_stages,
            geometry,
            gemm_out,
        })
    }

    /// The vectors that the pads hold.
    #[doc(hidden)]
    pub fn pad_vectors(&self, config: &Config) -> usize {
        let skews: usize = self.ewu_reads.iter().map(|read: &usize| self.ewu_skew(*read)).sum();
        2 * (skews + self.ntt_pad() + self.ewu_pad()) + self.auto_pad(config) + self.noc_pad(config)
    }

    /// Cycles from an instruction's last step until it counts as done, in an engine's queue.
    ///
    /// # Panics
    /// For the DMA's queues, which memory times.
    pub fn done(&self, queue: Queue) -> usize {
        let rows: usize = self.geometry.tile_width();
        match queue {
            // By then the array is ready for either mode.
            Queue::Ntt => self.ntt_out.max(self.gemm_out + rows),
            Queue::Icrt => self.digit_write,
            Queue::Ewu => self.ewu_write.max(self.gemm_write + rows),
            Queue::Move => self.move_write.max(self.noc_write),
            Queue::Load | Queue::Store => panic!("a transfer has no fixed latency"),
        }
    }

    pub(crate) fn ewu_skew(&self, read: usize) -> usize {
        self.ntt_out - Self::READ - read
    }

    pub(crate) fn ewu_pad(&self) -> usize {
        self.ewu_write - self.ntt_out - self.entry() - Ewu::LATENCY
    }

    pub(crate) fn gemm_pad(&self) -> usize {
        self.gemm_write - self.gemm_out
    }

    pub(crate) fn ntt_pad(&self) -> usize {
        self.move_write - self.ntt_out
    }

    pub(crate) fn auto_pad(&self, config: &Config) -> usize {
        self.move_write - self.auto_read - self.far_read() - AutoU::latency(config)
    }

    pub(crate) fn noc_pad(&self, config: &Config) -> usize {
        self.noc_write - self.noc_read - self.far_read() - Self::STAGE - Noc::latency(config)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_port_has_a_slot_of_its_own_at_every_geometry() {
        for lanes in [8, 16, 32, 64] {
            for cores in (0..7).map(|bits| 1 << bits).filter(|cores| *cores <= lanes) {
                let exchanges = ["direct", "registered"].into_iter();
                for (exchange, stages) in exchanges.flat_map(|e| (0..=8).map(move |s| (e, s))) {
                    let settings = [
                        format!("chip.lanes={lanes}"),
                        format!("chip.cores={cores}"),
                        format!("chip.exchange={exchange}"),
                        format!("chip.core_stages={stages}"),
                        format!("chip.noc_stages={}", 3 * stages),
                    ];
                    let t = Timing::of(&Config::load("tiny", &settings).unwrap());
                    let mut slots =
                        [&[0, t.ewu_write, t.auto_read, t.move_write], &t.ewu_reads[..]].concat();
                    slots.iter_mut().for_each(|time| *time %= BANKS);
                    let shared =
                        [t.gemm_write - 1, t.noc_read, t.noc_write].map(|time| time % BANKS);
                    assert_eq!(shared, slots[1..4]);
                    slots.sort();
                    assert_eq!(slots, [0, 1, 2, 3, 4, 5, 6, 7]);
                }
            }
        }
    }
}
