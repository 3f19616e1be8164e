//! Floorplans for blocks that are mostly SRAM macros.

use std::collections::BTreeMap;

use ive_isa::Geometry;

use super::plan::{Abstract, CHANNEL_UTILIZATION, CHANNELS, Grid, Plan, ROW_UM};
use super::scripts::{Scripts, scripts};
use crate::Error;
use crate::design::REGISTER_SLICE;
use crate::library::{Library, Macro};
use crate::netlist::{Block, Gate};

/// Between the rows and a memory.
const HALO_UM: f64 = 0.6;
const LEAST_CHANNEL_UM: f64 = 3.2;

const SCRIPTS: Scripts =
    scripts!["tcl/supplies.tcl", "tcl/memory_power.tcl", "tcl/memory_clocks.tcl"];
const SLICE_SCRIPTS: Scripts = scripts![
    "tcl/supplies.tcl",
    "tcl/memory_power.tcl",
    "tcl/memory_clocks.tcl",
    "tcl/array/floorplan.tcl",
    "tcl/array/channels.tcl",
    "tcl/array/wires.tcl",
    "tcl/copies.tcl",
    "tcl/slice/pins.tcl",
    "tcl/slice/controls.tcl",
    "tcl/slice/clock_tree.tcl",
    "tcl/slice/before_global_route.tcl",
];

/// One macro of a design.
struct Memory {
    /// Its name once the design is flattened.
    path: String,
    size_um: [f64; 2],
}

/// For the last of `blocks`, whose cells take `logic_um2`.
pub(super) fn plan(blocks: &[Block], logic_um2: f64, library: &Library) -> Result<Plan, Error> {
    let (top, mut found): (&Block, Vec<(String, &Macro)>) = (&blocks[blocks.len() - 1], Vec::new());
    find(top, "", blocks, library, &mut found);
    let (mut macros, mut sizes_um): (Vec<Abstract>, BTreeMap<&str, [f64; 2]>) = Default::default();
    for sram in library.macros.iter().filter(|sram| found.iter().any(|(_, m)| m.name == sram.name))
    {
        let hard: Abstract =
            Abstract { name: sram.name.clone(), lef: sram.lef()?, liberty: sram.liberty.clone() };
        sizes_um.insert(&sram.name, hard.size_um()?);
        macros.push(hard);
    }
    let memory = |(path, sram): (String, &Macro)| Memory { path, size_um: sizes_um[&*sram.name] };
    let memories: Vec<Memory> = found.into_iter().map(memory).collect();
    let settings: &str = include_str!("../../openroad/memory.mk");
    Ok(if top.name == REGISTER_SLICE {
        let settings: String =
            [settings, CHANNELS, include_str!("../../openroad/slice.mk")].concat();
        Plan::fixed(&strips(macros, memories, logic_um2), &settings, SLICE_SCRIPTS)
    } else {
        Plan::fixed(&ranks(macros, memories, logic_um2), settings, SCRIPTS)
    })
}

/// The room that the largest of some memories takes.
fn slot_um<'a>(memories: impl IntoIterator<Item = &'a Memory>) -> [f64; 2] {
    memories.into_iter().fold([0.0; 2], |slot_um: [f64; 2], Memory { size_um, .. }| {
        [0, 1].map(|axis: usize| slot_um[axis].max(size_um[axis] + 2.0 * HALO_UM))
    })
}

/// The memories in ranks that make about a square, with the logic in a channel beside each.
fn ranks(macros: Vec<Abstract>, memories: Vec<Memory>, logic_um2: f64) -> Grid {
    let (slot_um, count): ([f64; 2], f64) = (slot_um(&memories), memories.len() as f64);
    let channel_um: f64 =
        LEAST_CHANNEL_UM.max(logic_um2 / CHANNEL_UTILIZATION / (count * slot_um[1]));
    let pitch_um: [f64; 2] = [slot_um[0] + channel_um, slot_um[1] + 2.0 * ROW_UM];
    let ranks: usize = ((count * pitch_um[0] / pitch_um[1]).sqrt().round() as usize).max(1);
    let files: usize = memories.len().div_ceil(ranks);
    let place = |(index, Memory { path, .. }): (usize, Memory)| {
        let [file, rank]: [f64; 2] = [index % files, index / files].map(|at: usize| at as f64);
        (path, [channel_um + file * pitch_um[0], rank * pitch_um[1]].map(|um| um + HALO_UM))
    };
    Grid {
        macros,
        places: memories.into_iter().enumerate().map(place).collect(),
        core_um: [files as f64 * pitch_um[0] + LEAST_CHANNEL_UM, ranks as f64 * pitch_um[1]],
        halo_um: HALO_UM,
    }
}

/// A slice of the register file. A macro has its bits one above another, so the macros that hold the
/// same bits of all the banks stand in a *strip*, and each bit's wires run straight along it. They end
/// in the crossbar, which has half of the banks on each side. Each bank has a channel after its first macro.
fn strips(macros: Vec<Abstract>, memories: Vec<Memory>, logic_um2: f64) -> Grid {
    // A path is `banks_BANK/macro_DEPTH_STRIP`.
    let numbers = |Memory { path, .. }: &Memory| -> [usize; 3] {
        let numbers: Vec<usize> = path.split(['_', '/']).flat_map(str::parse).collect();
        numbers.try_into().expect("a slice's macros are all in its banks")
    };
    let (mut files, mut strips): (BTreeMap<_, Vec<&Memory>>, BTreeMap<_, Vec<&Memory>>) =
        Default::default();
    for (memory, [bank, depth, strip]) in memories.iter().zip(memories.iter().map(numbers)) {
        files.entry((bank, depth)).or_default().push(memory);
        strips.entry(strip).or_default().push(memory);
    }
    let (mut bottoms_um, mut height_um): (Vec<f64>, f64) = Default::default();
    for strip in strips.into_values() {
        bottoms_um.push(height_um);
        height_um += slot_um(strip)[1];
    }
    let mut places: Vec<(String, [f64; 2])> = Vec::new();
    let mut x_um: f64 = LEAST_CHANNEL_UM;
    for ((bank, depth), file) in files {
        if (bank, depth) == (Geometry::BANKS / 2, 0) {
            x_um += logic_um2 / CHANNEL_UTILIZATION / height_um;
        }
        places.extend(file.iter().map(|memory: &&Memory| {
            let [.., strip]: [usize; 3] = numbers(memory);
            (memory.path.clone(), [x_um + HALO_UM, bottoms_um[strip] + HALO_UM])
        }));
        x_um += slot_um(file)[0] + if depth == 0 { LEAST_CHANNEL_UM } else { 0.0 };
    }
    Grid { macros, places, core_um: [x_um, height_um], halo_um: HALO_UM }
}

/// Lists the macros under `block`, by the names that they have once it is flattened.
fn find<'a>(
    block: &Block,
    path: &str,
    blocks: &[Block],
    library: &'a Library,
    found: &mut Vec<(String, &'a Macro)>,
) {
    for (index, gate @ Gate { cell, .. }) in block.gates.iter().enumerate() {
        let sram: Option<&Macro> = library.macros.iter().find(|m| m.name == library[*cell].name);
        found.extend(sram.map(|sram: &Macro| (format!("{path}{}", gate.label(index)), sram)));
    }
    for instance in &block.instances {
        let path: String = format!("{path}{}/", instance.name);
        find(&blocks[instance.block], &path, blocks, library, found);
    }
}
