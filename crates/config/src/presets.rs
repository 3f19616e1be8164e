//! The named starting points.

use crate::{
    Array, Chip, Clocking, Config, Digits, Exchange, Gadget, GemmUnit, LimbCount, Link, Mapping,
    Memory, MemoryModel, Multiplier, Overflow, Pir, Reducer, SHORT_LIMBS, Sim, Storage,
};

/// The names of the presets.
pub const PRESETS: &[&str] =
    &["tiny", "small", "paper-core", "paper", "paper-plus", "lean", "lean-routed"];

/// The preset that applies when none is named.
pub const DEFAULT_PRESET: &str = "paper";

pub(crate) fn preset(name: &str) -> Option<Config> {
    let (lanes, cores, d0): (usize, usize, usize) =
        match name.trim().to_lowercase().replace('_', "-").as_str() {
            "tiny" => (8, 4, 16),
            "small" => (16, 4, 64),
            "paper-core" => (64, 1, 256),
            "paper" => (64, 32, 256),
            "paper-plus" => return preset("paper").map(plus),
            "lean" => return preset("paper").map(lean),
            "lean-routed" => return preset("lean").map(routed),
            _ => return None,
        };
    Some(Config {
        chip: Chip {
            lanes,
            cores,
            registers: 36,
            multiplier: Multiplier::Tree,
            reducer: Reducer::Special,
            array: Array::Shared,
            exchange: Exchange::Direct,
            clock: Clocking::Free,
            limbs: LimbCount::Fixed,
            core_stages: 0,
            noc_stages: 0,
            mhz: Chip::DEFAULT_MHZ,
        },
        pir: Pir {
            d0,
            plain_bits: 32,
            digits: Digits::Signed,
            // ExpandQuery's noise is multiplied by the database, so its keys get the finer gadget.
            expand: Gadget { base_bits: 14, length: 8 },
            rgsw: Gadget::COARSEST,
            late: Pir::default_late(),
            late_levels: 0,
            limbs: Pir::default_limbs(),
            whitening: 0,
        },
        // The paper's four stacks give each of its 32 cores 64 GB/s, and its four LPDDR modules
        // 16 GB/s. It states no latencies.
        hbm: memory(64 * cores, 100, 96),
        lpddr: memory(16 * cores, 150, 512),
        database: Storage { overflow: Overflow::Whole },
        pcie: Link { gb_per_s: 128, latency_cycles: 2000 },
        sim: Sim { gemm: GemmUnit::SysNttu, whole_cycles: Sim::default_whole_cycles() },
    })
}

fn memory(gb_per_s: usize, latency_cycles: usize, capacity_gib: usize) -> Memory {
    let (model, mapping) = (MemoryModel::default(), Mapping::default());
    Memory { gb_per_s, latency_cycles, capacity_gib, model, mapping }
}

/// Winograd's array leaves memory as the limit, so the parameters are those that move the least.
fn plus(mut config: Config) -> Config {
    config.chip.array = Array::Winograd;
    // With the column bits' leaves, it still fits a tree of nine levels.
    config.pir.d0 = 400;
    // Four levels of these keys fit the register file.
    config.pir.expand = Gadget { base_bits: 19, length: 6 };
    config.database.overflow = Overflow::Split;
    config
}

/// Three limbs after ExpandQuery, with registered exchanges and gated clocks.
fn lean(mut config: Config) -> Config {
    let Config { chip, pir, .. } = &mut config;
    (chip.array, chip.limbs) = (Array::Winograd, LimbCount::Variable);
    (chip.exchange, chip.clock) = (Exchange::Registered, Clocking::Gated);
    (pir.d0, pir.limbs, pir.whitening) = (0, SHORT_LIMBS, 1);
    // Each level doubles the noise of those before it, and they have few nodes.
    pir.expand = Gadget { base_bits: 16, length: 6 };
    (pir.late, pir.late_levels) = (Gadget { base_bits: 18, length: 5 }, 6);
    pir.rgsw = Gadget { base_bits: 22, length: 2 };
    config.database.overflow = Overflow::Split;
    config
}

/// Registers on the long wires, as many as the distances of `docs/floorplan.md` need at 1 GHz.
fn routed(mut config: Config) -> Config {
    (config.chip.core_stages, config.chip.noc_stages) = (3, 10);
    config
}
