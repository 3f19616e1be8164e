//! Trees of buffers for nets with too much load, inside a block and across its instances.

use crate::library::{CellId, Library, Output};
use crate::netlist::{Block, Gate, Net, Sink};

/// The slowest edge that a gate may give before it gets a buffer, and that a buffer may give.
const GATE_SLEW_PS: f32 = 130.0;
const BUFFER_SLEW_PS: f32 = 70.0;
const INPUT_SLEW_PS: f32 = 20.0;

/// The most that a block's input may load its parent, and that a parent may put on an output.
const INPUT_LOAD_FF: f32 = 2.5;
const OUTPUT_LOAD_FF: f32 = 4.0;

/// What a block expects on an output.
const USUAL_OUTPUT_LOAD_FF: f32 = 1.0;

/// Sizes `block`'s inverters and buffers its nets. Those of `blocks` that it holds are buffered.
pub(crate) fn buffer(block: &mut Block, blocks: &[Block], library: &Library) {
    let mut input_loads: Vec<Vec<f32>> = Vec::new();
    for child in blocks {
        let sinks: Vec<Vec<Sink>> = child.sinks(blocks, library);
        let load = |&net: &Net| -> f32 {
            let inside =
                sinks[net as usize].iter().filter(|sink| !matches!(sink, Sink::Port { .. }));
            inside.map(|&sink: &Sink| sink_load(child, sink, &input_loads, library)).sum()
        };
        input_loads.push(child.port_nets.iter().map(load).collect());
    }

    let mut limits: Vec<f32> = vec![OUTPUT_LOAD_FF; block.nets as usize];
    for (&net, _) in
        block.port_nets.iter().zip(block.input_bits()).filter(|(_, is_input)| *is_input)
    {
        limits[net as usize] = INPUT_LOAD_FF;
    }
    let sinks: Vec<Vec<Sink>> = block.sinks(blocks, library);
    let loads = |block: &Block, net: usize| -> Vec<(Sink, f32)> {
        sinks[net]
            .iter()
            .map(|&sink| (sink, sink_load(block, sink, &input_loads, library)))
            .collect()
    };
    let inverters: [CellId; 3] = ["INVx1", "INVx2", "INVx4"].map(|name| library.named(name));
    for index in 0..block.gates.len() {
        let Gate { cell, ref pins, .. } = block.gates[index];
        let outputs = library[cell].outputs.iter().zip(&pins[library[cell].inputs.len()..]);
        for (output, &net) in outputs {
            limits[net as usize] = capacity_ff(output, GATE_SLEW_PS);
        }
        if cell == inverters[0] {
            let net: usize = pins[1] as usize;
            if let Some(size) = fitting(&inverters, total(&loads(block, net)), library) {
                block.gates[index].cell = size;
                limits[net] = f32::INFINITY;
            }
        }
    }
    for (net, limit) in limits.into_iter().enumerate() {
        let sinks: Vec<(Sink, f32)> = loads(block, net);
        grow_tree(block, net as Net, sinks, limit, library);
    }
}

/// Puts `sinks` behind levels of buffers until what is left on `net` is within `limit_ff`.
fn grow_tree(
    block: &mut Block,
    net: Net,
    mut sinks: Vec<(Sink, f32)>,
    limit_ff: f32,
    library: &Library,
) {
    while total(&sinks) > limit_ff && sinks.len() > 1 {
        let sizes: [CellId; 2] = ["BUFx2", "BUFx4"].map(|name: &str| library.named(name));
        let most: f32 = capacity_ff(&library[sizes[1]].outputs[0], BUFFER_SLEW_PS);
        let buffers: usize = (total(&sinks) / most).ceil() as usize;
        let groups = sinks.chunks(sinks.len().div_ceil(buffers).max(2));
        let drive = |group: &[(Sink, f32)]| -> (Sink, f32) {
            let cell: CellId = fitting(&sizes, total(group), library).unwrap_or(sizes[1]);
            let gate: usize = block.insert_buffer(cell, net, group.iter().map(|(sink, _)| *sink));
            (Sink::Gate { gate, pin: 0 }, library[cell].inputs[0].wired_load_ff()[0])
        };
        sinks = groups.map(drive).collect();
    }
}

fn total(sinks: &[(Sink, f32)]) -> f32 {
    sinks.iter().map(|(_, load_ff)| load_ff).sum()
}

fn sink_load(block: &Block, sink: Sink, input_loads: &[Vec<f32>], library: &Library) -> f32 {
    match sink {
        Sink::Gate { gate, pin } => library[block.gates[gate].cell].inputs[pin].wired_load_ff()[0],
        Sink::Instance { instance, bit } => input_loads[block.instances[instance].block][bit],
        Sink::Port { .. } => USUAL_OUTPUT_LOAD_FF,
    }
}

/// The first of `sizes` that drives `load_ff` briskly.
fn fitting(sizes: &[CellId], load_ff: f32, library: &Library) -> Option<CellId> {
    let fits = |size: &CellId| load_ff <= capacity_ff(&library[*size].outputs[0], BUFFER_SLEW_PS);
    sizes.iter().copied().find(fits)
}

/// The load at which an output's edges take `slew_ps`. A tie cell has no edges and no limit.
fn capacity_ff(output: &Output, slew_ps: f32) -> f32 {
    let [light, heavy]: [f32; 2] = [1.0, 9.0].map(|load| output.worst_slew_ps(INPUT_SLEW_PS, load));
    1.0 + 8.0 * (slew_ps - light) / (heavy - light)
}
