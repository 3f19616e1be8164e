//! The part of a netlist that has all of its distinct timing.
//!
//! Two nets are timed alike if the same cell drives them from nets that are timed alike, and the
//! same pins load them. So one endpoint of each such class, with all the logic that feeds it and
//! every pin that loads that logic, has the slack of the whole design at any corner.

use std::collections::HashSet;
use std::hash::{DefaultHasher, Hash, Hasher};

use ive_hdl::{Port, PortDirection};

use crate::netlist::{Block, CLOCK, Flat, FlatGate, Gate, Net};

/// The distinct cones of `flat`, the expansion of the last of `blocks`, as one flat module.
pub(crate) fn distinct_cones(flat: &Flat, blocks: &[Block]) -> Block {
    let classes: Vec<u64> = classes(flat);
    let mut is_timed: Vec<bool> = vec![false; flat.nets()];
    let mut seen: HashSet<u64> = HashSet::new();
    // A net's class covers its readers, so it covers the setup checks on it too.
    let clocked =
        flat.gates[..flat.clocked].iter().flat_map(|gate| flat.inputs_and_outputs(gate).0);
    for &net in clocked.chain(flat.outputs.iter().map(|output| &output.net)) {
        is_timed[net as usize] |= seen.insert(classes[net as usize]);
    }
    for gate in flat.gates[flat.clocked..].iter().rev() {
        if flat.inputs_and_outputs(gate).1.iter().any(|&net: &Net| is_timed[net as usize]) {
            flat.pins(gate).iter().for_each(|&net: &Net| is_timed[net as usize] = true);
        }
    }

    let top: &Block = &blocks[blocks.len() - 1];
    let mut cones: Block =
        Block { name: top.name.clone(), nets: flat.nets() as Net, ..Block::default() };
    let clock: Net = cones.new_net();
    let mut add_port = |name: String, direction: PortDirection, net: Net| {
        cones.ports.push(Port { name, direction, bits: 1 });
        cones.port_nets.push(net);
    };
    add_port(CLOCK.to_owned(), PortDirection::Input, clock);
    for terminal in flat.inputs.iter().chain(&flat.outputs).filter(|end| is_timed[end.net as usize])
    {
        let Port { name, direction, .. } = &top.ports[terminal.port];
        add_port(format!("{name}__{}", terminal.bit), *direction, terminal.net);
    }
    for gate in
        flat.gates.iter().filter(|gate| flat.pins(gate).iter().any(|&net| is_timed[net as usize]))
    {
        // The other pins of a gate that is only a load are left open.
        let pin =
            |&net: &Net| -> Net { if is_timed[net as usize] { net } else { cones.new_net() } };
        let pins: Vec<Net> = flat.pins(gate).iter().map(pin).collect();
        cones.gates.push(Gate { cell: gate.cell, pins, name: Some(path(flat, gate, blocks)) });
    }
    cones
}

fn path(flat: &Flat, gate: &FlatGate, blocks: &[Block]) -> String {
    let index: usize = gate.index as usize;
    flat.scopes[gate.scope as usize].path.clone()
        + &blocks[flat.block_of(gate)].gates[index].label(index)
}

/// A 64-bit hash of all that decides each net's timing.
fn classes(flat: &Flat) -> Vec<u64> {
    // First the readers alone, summed so that their order does not count.
    let mut classes: Vec<u64> = vec![0; flat.nets()];
    let mut load =
        |net: Net, reader: u64| classes[net as usize] = classes[net as usize].wrapping_add(reader);
    for gate in &flat.gates {
        for (pin, &net) in flat.inputs_and_outputs(gate).0.iter().enumerate() {
            load(net, hash((gate.cell, pin)));
        }
    }
    flat.outputs.iter().for_each(|output| load(output.net, hash("port")));

    for (id, gate) in flat.gates.iter().enumerate() {
        let (pins, (_, outputs)) = (flat.pins(gate), flat.inputs_and_outputs(gate));
        // No path runs through a clocked gate, and its outputs do not load each other.
        let through: &[Net] = if id < flat.clocked { &[] } else { pins };
        let driver: u64 =
            through.iter().fold(hash(gate.cell), |h, &net| hash((h, classes[net as usize])));
        for (output, &net) in outputs.iter().enumerate() {
            classes[net as usize] = hash((driver, output, classes[net as usize]));
        }
    }
    classes
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher: DefaultHasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
