//! Mapped logic: one block for each module that is mapped, and the flat view of them all.

mod flat;
pub(crate) mod read;
mod verilog;

use std::collections::BTreeSet;

pub(crate) use flat::{Flat, FlatGate, GateId, NO_GATE};
use ive_hdl::{Port, PortDirection};

use crate::library::{CellId, Library};

/// A one-bit wire, numbered within its block or within a [`Flat`].
pub(crate) type Net = u32;

/// The port that clocks a block's flip-flops, macros and instances: directly, or all through one
/// clock gate. Clock pins of gates have no net.
pub(crate) const CLOCK: &str = "clock";

/// A library cell in use.
#[derive(Clone, Debug)]
pub(crate) struct Gate {
    pub(crate) cell: CellId,
    /// The net of each of the cell's pins.
    pub(crate) pins: Vec<Net>,
    /// For a flip-flop or a macro, its name in the RTL.
    pub(crate) name: Option<String>,
}

impl Gate {
    pub(crate) fn new(cell: CellId, pins: &[Net]) -> Self {
        Self { cell, pins: pins.to_vec(), name: None }
    }
}

/// A block inside another.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub(crate) name: String,
    /// Which block. It comes before its parent in the list of blocks.
    pub(crate) block: usize,
    /// The net of each bit of the block's ports.
    pub(crate) pins: Vec<Net>,
}

/// One module of the netlist.
#[derive(Clone, Debug, Default)]
pub(crate) struct Block {
    pub(crate) name: String,
    pub(crate) ports: Vec<Port>,
    /// The net of each bit of the ports. An output may share its net with other ports.
    pub(crate) port_nets: Vec<Net>,
    pub(crate) gates: Vec<Gate>,
    pub(crate) instances: Vec<Instance>,
    pub(crate) nets: Net,
    /// The output of its clock gate, if it has one.
    pub(crate) gated_clock: Option<Net>,
    /// After layout, the wire of each net. Before, it is empty.
    pub(crate) wires_ff: Vec<f32>,
    /// After layout, what a cycle costs in its clock trees: before its clock gate, and behind it.
    pub(crate) clock_trees_fj: [f64; 2],
}

/// A place where a block reads a net.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sink {
    Gate { gate: usize, pin: usize },
    Instance { instance: usize, bit: usize },
    Port { bit: usize },
}

impl Block {
    pub(crate) fn new_net(&mut self) -> Net {
        self.nets += 1;
        self.nets - 1
    }

    /// Whether each bit of the ports is an input.
    pub(crate) fn input_bits(&self) -> impl Iterator<Item = bool> {
        (self.ports.iter()).flat_map(|port: &Port| {
            std::iter::repeat_n(port.direction == PortDirection::Input, port.bits)
        })
    }

    /// The readers of every net. `blocks` are those that it may hold.
    pub(crate) fn sinks(&self, blocks: &[Self], library: &Library) -> Vec<Vec<Sink>> {
        let mut sinks: Vec<Vec<Sink>> = vec![Vec::new(); self.nets as usize];
        for (gate, Gate { cell, pins, .. }) in self.gates.iter().enumerate() {
            for pin in 0..library[*cell].inputs.len() {
                sinks[pins[pin] as usize].push(Sink::Gate { gate, pin });
            }
        }
        for (instance, Instance { block, pins, .. }) in self.instances.iter().enumerate() {
            for (bit, _) in
                blocks[*block].input_bits().enumerate().filter(|(_, is_input)| *is_input)
            {
                sinks[pins[bit] as usize].push(Sink::Instance { instance, bit });
            }
        }
        for (bit, _) in self.input_bits().enumerate().filter(|(_, is_input)| !is_input) {
            sinks[self.port_nets[bit] as usize].push(Sink::Port { bit });
        }
        sinks
    }

    /// The nets that are read, and that no input, gate or instance drives.
    pub(crate) fn undriven(&self, blocks: &[Self], library: &Library) -> BTreeSet<Net> {
        let mut is_driven: Vec<bool> = vec![false; self.nets as usize];
        let mut drive = |net: &Net| is_driven[*net as usize] = true;
        for Gate { cell, pins, .. } in &self.gates {
            pins[library[*cell].inputs.len()..].iter().for_each(&mut drive);
        }
        for Instance { block, pins, .. } in &self.instances {
            let bits = pins.iter().zip(blocks[*block].input_bits());
            bits.filter(|(_, is_input)| !is_input).for_each(|(net, _)| drive(net));
        }
        let bits = self.port_nets.iter().zip(self.input_bits());
        bits.filter(|(_, is_input)| *is_input).for_each(|(net, _)| drive(net));
        let sinks: Vec<Vec<Sink>> = self.sinks(blocks, library);
        (0..self.nets)
            .filter(|&net: &Net| !is_driven[net as usize] && !sinks[net as usize].is_empty())
            .collect()
    }

    pub(crate) fn connect(&mut self, sink: Sink, net: Net) {
        match sink {
            Sink::Gate { gate, pin } => self.gates[gate].pins[pin] = net,
            Sink::Instance { instance, bit } => self.instances[instance].pins[bit] = net,
            Sink::Port { bit } => self.port_nets[bit] = net,
        }
    }

    /// Puts `sinks` behind a new buffer on `net`, and returns the buffer's index.
    pub(crate) fn insert_buffer(
        &mut self,
        cell: CellId,
        net: Net,
        sinks: impl IntoIterator<Item = Sink>,
    ) -> usize {
        let buffered: Net = self.new_net();
        sinks.into_iter().for_each(|sink: Sink| self.connect(sink, buffered));
        self.gates.push(Gate::new(cell, &[net, buffered]));
        self.gates.len() - 1
    }

    /// The area of its own gates, without its instances.
    pub(crate) fn own_area_um2(&self, library: &Library) -> f64 {
        self.gates.iter().fold(0.0, |sum: f64, gate: &Gate| sum + library[gate.cell].area_um2)
    }
}
