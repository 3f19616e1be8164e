//! A floorplan for some columns of the sysNTTU. Each kind of array cell is laid out once, as a macro
//! that the flow's files call a *tile*, and the columns are stacks of those macros.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use ive_config::Array;
use ive_hdl::{Port, PortDirection};
use ive_sysnttu::SysNttu;

use super::plan::{Abstract, CHANNEL_UTILIZATION, CHANNELS, Grid, Plan, ROW_UM};
use super::scripts::{Scripts, scripts};
use crate::area::Area;
use crate::library::{Kind, Library};
use crate::netlist::{Block, CLOCK, Gate, Instance, Net, Sink};
use crate::{Design, Error, Orfs, Report};

/// The module that the columns are cut out as.
const NAME: &str = "ive_sysnttu_columns";

/// What a channel between columns needs for its buffers and for the tiles' pins, before any logic.
const LEAST_CHANNEL_UM: f64 = 4.5;

/// Winograd's tiles are tall and narrow, so fewer of an exchange's wires fit over them.
const WINOGRAD_CHANNEL_UM: f64 = 10.0;

/// They also subtract from their neighbours' words in the cycle in which those arrive. So their inputs must
/// leave time for a register, for the wire across a channel, and for the skew between two tiles' clocks.
const WINOGRAD_PORT_DELAY_PS: f32 = 300.0;

/// Between two tiles of a column, and between a tile and the rows of a channel.
const GAP_UM: f64 = 2.0 * ROW_UM;
const HALO_UM: f64 = 0.4;

const SCRIPTS: Scripts = scripts![
    "tcl/copies.tcl",
    "tcl/array/wires.tcl",
    "tcl/array/floorplan.tcl",
    "tcl/array/bands.tcl",
    "tcl/array/pins.tcl",
    "tcl/array/buffers.tcl",
    "tcl/array/channels.tcl",
    "tcl/array/clock_tree.tcl",
    "tcl/array/after_clock_tree.tcl",
    "tcl/array/delay.tcl",
    "tcl/array/repair.tcl",
    "tcl/array/before_global_route.tcl",
    "tcl/array/after_global_route.tcl",
];

/// Some neighbouring columns of a sysNTTU.
pub(super) struct Columns {
    pub(super) range: RangeInclusive<usize>,
    /// The columns of butterflies in each half, and the first of the second half.
    stages: usize,
    second_half: usize,
    is_winograd: bool,
}

impl Columns {
    pub(super) fn new(design: &Design, range: RangeInclusive<usize>) -> Result<Self, Error> {
        let (_, count): (usize, usize) = SysNttu::array_size(&design.config);
        let refuse = |why: String| -> Result<Self, Error> { Err(Error::Columns(why)) };
        if design.unit != Some(gen_rtl::Unit::SysNttu) {
            return refuse(format!(
                "{} has no columns; use --unit sysnttu and no --module",
                design.top()
            ));
        }
        if design.config.chip().array == Array::Separate {
            return refuse("separate arrays have no floorplan; use another chip.array".to_owned());
        }
        if range.is_empty() || *range.end() >= count {
            return refuse(format!(
                "this sysNTTU has columns 0 to {}; name the first and the last of some, such as 0-1",
                count - 1
            ));
        }
        let stages: usize = design.config.chip().lanes.ilog2() as usize;
        let is_winograd: bool = design.config.chip().array == Array::Winograd;
        Ok(Self { range, stages, second_half: count - stages, is_winograd })
    }

    /// The cell `name` of `unit`, as it is laid out for these columns.
    pub(super) fn tile(&self, unit: &Design, name: &str) -> Result<Design, Error> {
        let cell: Design = unit.module(name)?;
        Ok(if self.is_winograd {
            Design { port_delay_ps: WINOGRAD_PORT_DELAY_PS, ..cell }
        } else {
            cell
        })
    }

    /// The flow for the cell `name`. Winograd's Cooley–Tukey cell has the most wires, and built for late inputs
    /// it does not route unless it has more room.
    pub(super) fn tile_flow(&self, orfs: &Orfs, name: &str) -> Orfs {
        match self.is_winograd && name.contains("_ct_") {
            true => orfs.with_default("CORE_UTILIZATION", "76"),
            false => orfs.clone(),
        }
    }

    /// The channel that a child of the unit lies in, by the column to its right, and the column that
    /// it serves. A tile takes its twiddles on its right. The twist factors lie between the two
    /// columns that advance them.
    fn home(&self, instance: &str) -> Option<(usize, usize)> {
        let numbered = |prefix: &str| instance.strip_prefix(prefix)?.parse::<usize>().ok();
        if let Some(column) = numbered("columns_") {
            return Some((column, column));
        }
        let column: usize = match instance {
            "twist_factors" => self.stages + 2,
            _ => numbered("ct_twiddles_")
                .or(numbered("gs_twiddles_").map(|s| s + self.second_half))?,
        };
        Some((column + 1, column))
    }

    /// Moves the columns, their tables of constants and the gates that feed them, back to the nearest
    /// registers, out of the last of `blocks` into a block just before it.
    pub(super) fn cut(&self, blocks: &mut Vec<Block>, library: &Library) {
        let mut top: Block = blocks.pop().expect("a design has a top");
        let is_inside = |instance: &Instance| {
            self.home(&instance.name).is_some_and(|(_, column)| self.range.contains(&column))
        };
        let mut part: Block = Block { name: NAME.to_owned(), nets: top.nets, ..Block::default() };
        part.instances = top.instances.extract_if(.., |instance| is_inside(instance)).collect();
        let read_by = |block: &Block| -> BTreeSet<Net> {
            let sinks: Vec<Vec<Sink>> = block.sinks(blocks, library);
            (0..block.nets).filter(|&net: &Net| !sinks[net as usize].is_empty()).collect()
        };
        let outputs =
            |gate: &Gate| -> Vec<Net> { gate.pins[library[gate.cell].inputs.len()..].into() };
        let mut take_feeding = |kind: Kind| -> bool {
            let read: BTreeSet<Net> = read_by(&part);
            let feeds = |gate: &mut Gate| {
                library[gate.cell].kind == kind
                    && outputs(gate).iter().any(|net| read.contains(net))
            };
            let before: usize = part.gates.len();
            part.gates.extend(top.gates.extract_if(.., feeds));
            part.gates.len() > before
        };
        while take_feeding(Kind::Logic) {}
        take_feeding(Kind::FlipFlop);

        let mut driven: BTreeSet<Net> = part.gates.iter().flat_map(outputs).collect();
        for Instance { block, pins, .. } in &part.instances {
            let bits = pins.iter().zip(blocks[*block].input_bits());
            driven.extend(bits.filter(|(_, is_input)| !is_input).map(|(net, _)| net));
        }
        let port: Option<usize> = top.port_bit_names().position(|name: String| name == CLOCK);
        let clock: Net =
            top.gated_clock.unwrap_or(top.port_nets[port.expect("a unit has a clock")]);
        let entering =
            read_by(&part).difference(&driven).copied().filter(|net| *net != clock).collect();
        let leaving: Vec<Net> = read_by(&top).intersection(&driven).copied().collect();
        for (name, direction, nets) in [
            (CLOCK, PortDirection::Input, vec![clock]),
            ("entering", PortDirection::Input, entering),
            ("leaving", PortDirection::Output, leaving),
        ] {
            part.ports.push(Port { name: name.to_owned(), direction, bits: nets.len() });
            part.port_nets.extend(nets);
        }
        let pins: Vec<Net> = part.port_nets.clone();
        top.instances.push(Instance { name: "columns".to_owned(), block: blocks.len(), pins });
        blocks.extend([part, top]);
    }

    /// The tiles of the last of `blocks`, which was cut, in columns with a channel on each side.
    pub(super) fn plan(
        &self,
        blocks: &[Block],
        tiles: Vec<Abstract>,
        library: &Library,
    ) -> Result<Plan, Error> {
        let mut logic_um2: Vec<f64> = vec![0.0; self.range.end() + 2];
        let mut columns: Vec<(usize, &Instance)> = Vec::new();
        for instance in &blocks[blocks.len() - 1].instances {
            let (channel, column): (usize, usize) = self.home(&instance.name).unwrap_or_default();
            match channel == column {
                true => columns.push((column, instance)),
                false => {
                    logic_um2[channel] += Area::of(&blocks[..=instance.block], library).total_um2
                }
            }
        }
        columns.sort_by_key(|(column, _)| *column);
        let sizes_um: Vec<[f64; 2]> =
            tiles.iter().map(Abstract::size_um).collect::<Result<_, _>>()?;
        let pitch_um: f64 = sizes_um.iter().map(|size| size[1]).fold(0.0, f64::max) + GAP_UM;
        let rows: usize = blocks[columns[0].1.block].instances.len();
        let height_um: f64 = rows as f64 * pitch_um;
        let least_um: f64 = if self.is_winograd { WINOGRAD_CHANNEL_UM } else { LEAST_CHANNEL_UM };
        let channel_um =
            |channel: usize| least_um + logic_um2[channel] / CHANNEL_UTILIZATION / height_um;

        let (mut places, mut x_um): (Vec<(String, [f64; 2])>, f64) = Default::default();
        for (column, Instance { name, block, .. }) in columns {
            x_um += channel_um(column);
            let cells: &[Instance] = &blocks[*block].instances;
            for row in 0..rows {
                places.push((
                    format!("{name}/cells_{row}"),
                    [x_um, (rows - 1 - row) as f64 * pitch_um + ROW_UM],
                ));
            }
            let tile =
                tiles.iter().position(|tile: &Abstract| tile.name == blocks[cells[0].block].name);
            x_um += sizes_um[tile.expect("every cell of the columns is a tile")][0];
        }
        let core_um: [f64; 2] = [x_um + channel_um(self.range.end() + 1), height_um];
        let grid: Grid = Grid { macros: tiles, places, core_um, halo_um: HALO_UM };
        let more: &str =
            if self.is_winograd { include_str!("../../openroad/winograd.mk") } else { "" };
        let settings: [&str; 3] = [CHANNELS, include_str!("../../openroad/array.mk"), more];
        Ok(Plan::fixed(&grid, &settings.concat(), SCRIPTS))
    }
}

impl Report {
    /// The area of a sysNTTU's children that a floorplan of all its columns would hold.
    #[doc(hidden)]
    pub fn columns_mm2(&self) -> f64 {
        let is_inside = |name: &str| {
            ["_column", "_twiddles_", "twist_factors"].iter().any(|part| name.contains(part))
        };
        self.parts
            .iter()
            .filter(|(name, _)| is_inside(name))
            .map(|(_, part)| 1e-6 * part.area_um2)
            .sum()
    }
}

/// The blocks that are tiles of the last of `blocks`, which was cut.
pub(super) fn tiles(blocks: &[Block]) -> BTreeSet<usize> {
    let columns =
        blocks[blocks.len() - 1].instances.iter().filter(|i| i.name.starts_with("columns_"));
    columns.flat_map(|column| &blocks[column.block].instances).map(|cell| cell.block).collect()
}
