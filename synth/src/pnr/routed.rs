//! OpenROAD's netlist as a block that can be simulated, with its wires and its clock tree.

use std::collections::{BTreeSet, HashMap};

use ive_hdl::Port;

use crate::library::{Cell, Kind, Library, split_bit};
use crate::netlist::read::{Component, Structure};
use crate::netlist::{Block, CLOCK, Gate, Instance, Net};
use crate::power::charging_fj;
use crate::timing::CLOCK_SLEW_PS;

/// A net of the clock tree.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Branch {
    pub(super) is_gated: bool,
    is_inverted: bool,
}

/// A netlist after layout.
pub(super) struct Routed {
    /// All but the clock tree's buffers, which it holds only as their energy.
    pub(super) block: Block,
    pub(super) structure: Structure,
    pub(super) nets: HashMap<String, Net>,
    pub(super) branches: HashMap<String, Branch>,
}

impl Routed {
    /// Reads the layout of `original`, which may hold `blocks` as macros. `wires` has a line for
    /// each net, with its name and its femtofarads.
    pub(super) fn read(
        verilog: &str,
        wires: &str,
        original: &Block,
        blocks: &[Block],
        library: &Library,
    ) -> Result<Self, String> {
        let structure: Structure = Structure::read(verilog)?;
        let cells: HashMap<&str, _> =
            library.cells().map(|(id, c)| (c.name.as_str(), id)).collect();
        let cell_of = |part: &Component| cells.get(part.kind.as_str()).map(|&id| &library[id]);
        let branches: HashMap<String, Branch> = trace_clock(&structure, cell_of);
        let is_gated: bool = branches.values().any(|branch: &Branch| branch.is_gated);

        let (name, ports): (String, Vec<Port>) = (original.name.clone(), original.ports.clone());
        let mut block: Block = Block { name, ports, ..Block::default() };
        let mut nets: HashMap<String, Net> = HashMap::new();
        let mut net = |block: &mut Block, name: &str| -> Net {
            *nets.entry(structure.source(name).to_owned()).or_insert_with(|| block.new_net())
        };
        for name in original.port_bit_names() {
            let net: Net = net(&mut block, &name);
            block.port_nets.push(net);
        }
        let mut buffers: Vec<(&Cell, &str)> = Vec::new();
        let mut clock_pins_ff: HashMap<&str, f32> = HashMap::new();
        for part in &structure.components {
            let mut pin = |block: &mut Block, port: &str, bit: usize, is_input: bool| match part
                .ports
                .get(port)
                .and_then(|bits: &Vec<String>| bits.get(bit))
            {
                Some(name) => Ok(net(block, name)),
                None if is_input => Err(format!("the input {port} of {} floats", part.name)),
                None => Ok(block.new_net()),
            };
            let check_clock = |port: &str, is_gated: bool| -> Result<&str, String> {
                let wanted: Branch = Branch { is_gated, is_inverted: false };
                let source =
                    part.net(port).filter(|net: &&str| branches.get(*net) == Some(&wanted));
                source.ok_or_else(|| format!("{} is not on the clock", part.name))
            };
            if let Some(index) = blocks.iter().position(|block: &Block| block.name == part.kind) {
                check_clock(CLOCK, is_gated)?;
                let bits =
                    blocks[index].ports.iter().flat_map(|p| (0..p.bits).map(move |bit| (p, bit)));
                let pins: Vec<Net> = (bits.zip(blocks[index].input_bits()))
                    .map(|((port, bit), is_input)| pin(&mut block, &port.name, bit, is_input))
                    .collect::<Result<_, _>>()?;
                block.instances.push(Instance { name: part.name.clone(), block: index, pins });
                continue;
            }
            let cell: &Cell =
                cell_of(part).ok_or_else(|| format!("{} is no cell of the flow", part.kind))?;
            if let Some((source, sink)) =
                repeats(part, cell).filter(|(net, _)| branches.contains_key(*net))
            {
                let load_ff: f32 = cell.inputs[0].load_ff[0];
                *clock_pins_ff.entry(source).or_default() += load_ff;
                block.clock_trees_fj[usize::from(branches[source].is_gated)] +=
                    f64::from(2.0 * charging_fj(load_ff));
                buffers.push((cell, sink));
                continue;
            }
            let pins: Vec<Net> = (cell.pin_names().map(split_bit).enumerate())
                .map(|(i, (port, bit))| {
                    pin(&mut block, port, bit.unwrap_or(0), i < cell.inputs.len())
                })
                .collect::<Result<_, _>>()?;
            if let Some(clock) = &cell.clock {
                let source: &str =
                    check_clock(&clock.name, is_gated && cell.kind != Kind::ClockGate)?;
                *clock_pins_ff.entry(source).or_default() += clock.load_ff[0];
            }
            if cell.kind == Kind::ClockGate
                && block.gated_clock.replace(pins[cell.inputs.len()]).is_some()
            {
                return Err("it has several clock gates; lay out one unit at a time".to_owned());
            }
            block.gates.push(Gate::new(cells[cell.name.as_str()], &pins));
        }

        let undriven: BTreeSet<Net> = block.undriven(blocks, library);
        // The clock tree's buffers are not in the block.
        let loose = nets
            .iter()
            .filter(|(name, net)| undriven.contains(net) && !branches.contains_key(*name));
        if let Some((name, _)) = loose.min() {
            return Err(format!("nothing drives the net {name}"));
        }

        block.wires_ff = vec![0.0; block.nets as usize];
        for line in wires.lines() {
            let (name, wire_ff): (String, f32) = (line.split_once(' '))
                .and_then(|(name, number)| Some((name.replace('\\', ""), number.parse().ok()?)))
                .ok_or_else(|| format!("`{line:.80}` is not a net and its load"))?;
            if let Some((name, branch)) = branches.get_key_value(&name) {
                *clock_pins_ff.entry(name).or_default() += wire_ff;
                block.clock_trees_fj[usize::from(branch.is_gated)] +=
                    f64::from(2.0 * charging_fj(wire_ff));
            } else if let Some(&net) = nets.get(structure.source(&name)) {
                block.wires_ff[net as usize] += wire_ff;
            }
        }
        for (cell, sink) in buffers {
            let load_ff: f32 = clock_pins_ff.get(sink).copied().unwrap_or_default();
            let edge_fj: f32 = cell.inputs[0].toggle_fj.at(CLOCK_SLEW_PS, 0.0)
                + cell.outputs[0].toggle_fj.at(CLOCK_SLEW_PS, load_ff);
            block.clock_trees_fj[usize::from(branches[sink].is_gated)] += f64::from(2.0 * edge_fj);
        }
        Ok(Self { block, structure, nets, branches })
    }

    /// The mean wire for each pin that reads a net, without the clock's.
    pub(super) fn wire_ff_per_pin(&self, blocks: &[Block], library: &Library) -> f64 {
        let pins: usize = self.block.sinks(blocks, library).iter().map(Vec::len).sum();
        self.block.wires_ff.iter().map(|&ff: &f32| f64::from(ff)).sum::<f64>() / pins.max(1) as f64
    }
}

impl Component {
    /// The net on a port of one bit.
    fn net(&self, port: &str) -> Option<&str> {
        Some(self.ports.get(port)?.first()?)
    }
}

/// The nets before and after a buffer or an inverter.
fn repeats<'a>(part: &'a Component, cell: &Cell) -> Option<(&'a str, &'a str)> {
    let ([input], [output], Kind::Logic) = (&cell.inputs[..], &cell.outputs[..], cell.kind) else {
        return None;
    };
    part.net(&input.name).zip(part.net(&output.name))
}

/// The nets that the clock port reaches through buffers, inverters and a clock gate.
fn trace_clock<'a>(
    structure: &Structure,
    cell_of: impl Fn(&Component) -> Option<&'a Cell>,
) -> HashMap<String, Branch> {
    // For each net, the nets that repeat it and what is done to it on the way.
    let mut links: HashMap<&str, Vec<(&str, Branch)>> = HashMap::new();
    for (part, cell) in structure.components.iter().filter_map(|part| Some((part, cell_of(part)?)))
    {
        let (ends, change): (Option<(&str, &str)>, Branch) = match (&cell.clock, cell.kind) {
            (Some(clock), Kind::ClockGate) => (
                part.net(&clock.name).zip(part.net(&cell.outputs[0].name)),
                Branch { is_gated: true, is_inverted: false },
            ),
            _ => (
                repeats(part, cell),
                Branch { is_gated: false, is_inverted: cell.truths() == [0b01] },
            ),
        };
        ends.into_iter().for_each(|(from, to)| links.entry(from).or_default().push((to, change)));
    }
    let mut branches: HashMap<String, Branch> = HashMap::new();
    let mut pending: Vec<(&str, Branch)> = vec![(CLOCK, Branch::default())];
    while let Some((net, branch)) = pending.pop() {
        branches.insert(net.to_owned(), branch);
        for (next, Branch { is_gated, is_inverted }) in links.remove(net).unwrap_or_default() {
            let (is_gated, is_inverted) =
                (branch.is_gated | is_gated, branch.is_inverted ^ is_inverted);
            pending.push((next, Branch { is_gated, is_inverted }));
        }
    }
    branches
}
