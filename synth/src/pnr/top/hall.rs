//! The *hall* is the room between a core's blocks. This is the logic in it, as one flat netlist: all
//! of the core but its units and its register file's slices.

use ive_hdl::{Port, PortDirection};

use super::geometry::Point;
use super::outline::Outline;
use crate::Error;
use crate::library::{CellId, Kind, Library};
use crate::netlist::{Block, CLOCK, Flat, Gate, Net, Sink};
use crate::optimize;
use crate::timing::{OUTPUT_LOAD_FF, UNIT_PORT_DELAY_PS};

/// Where a net leaves the hall, at a block's pin or at a port of the core.
#[derive(Clone)]
pub(super) struct Terminal {
    /// Which of [`Hall::blocks`], and which of its outline's pins.
    pub(super) owner: Option<(usize, usize)>,
    pub(super) name: String,
    pub(super) at: Point,
    pub(super) load_ff: f32,
    /// What is taken of the cycle beyond it.
    pub(super) late_ps: f32,
}

/// What drives a net.
#[derive(Clone, Copy)]
pub(super) enum Source {
    Gate { gate: usize, pin: usize },
    Terminal(usize),
}

#[derive(Clone)]
pub(super) struct Hall<'a> {
    pub(super) library: &'a Library,
    /// Its ports are the terminals: first all that drive a net, and then all that read one.
    pub(super) netlist: Block,
    pub(super) terminals: Vec<Terminal>,
    /// Each block's name in the core, and its outline.
    pub(super) blocks: Vec<(String, &'a Outline)>,
    /// Each gate's centre.
    pub(super) places: Vec<Point>,
    /// By cell: where each pin of a macro is from its centre, the clock last. Other cells have none.
    pub(super) offsets: Vec<Vec<Point>>,
}

impl Outline {
    /// A block that stands for it while its parents are mapped. Gate i marks bit i of the ports.
    pub(super) fn stand_in(&self, library: &Library) -> Block {
        let mut block: Block = Block { name: self.name.clone(), ..Block::default() };
        for pin in &self.pins {
            let (name, net) = (crate::library::split_bit(&pin.name).0, block.new_net());
            let direction = if pin.is_input { PortDirection::Input } else { PortDirection::Output };
            match block.ports.last_mut().filter(|port: &&mut Port| port.name == name) {
                Some(port) => port.bits += 1,
                None => block.ports.push(Port { name: name.to_owned(), direction, bits: 1 }),
            }
            let marker: Gate = match pin.is_input {
                true => Gate::new(library.named("BUFx2"), &[net, block.new_net()]),
                false => Gate::new(library.named("TIELOx1"), &[net]),
            };
            block.port_nets.push(net);
            block.gates.push(marker);
        }
        block
    }
}

impl<'a> Hall<'a> {
    /// Flattens the last of `blocks`, among which are the stand-ins of `outlines`.
    pub(super) fn new(
        blocks: &[Block],
        outlines: &'a [Outline],
        library: &'a Library,
    ) -> Result<Self, Error> {
        let (flat, top): (Flat, &Block) = (Flat::new(blocks, library)?, &blocks[blocks.len() - 1]);
        let mut hall: Self = Self {
            library,
            netlist: Block { name: top.name.clone(), nets: flat.nets() as Net, ..Block::default() },
            terminals: Vec::new(),
            blocks: Vec::new(),
            places: Vec::new(),
            offsets: vec![Vec::new(); library.cells().count()],
        };
        let mut owners: Vec<Option<usize>> = Vec::new();
        for scope in &flat.scopes {
            let outline =
                outlines.iter().find(|own: &&Outline| own.name == blocks[scope.block].name);
            owners.push(outline.map(|_| hall.blocks.len()));
            hall.blocks
                .extend(outline.map(|own| (scope.path.trim_end_matches('_').to_owned(), own)));
        }
        // Each terminal, whether it reads its net, and the net.
        let mut ends: Vec<(bool, Terminal, Net)> = Vec::new();
        for ((name, is_input), &net) in
            top.port_bit_names().zip(top.input_bits()).zip(&top.port_nets)
        {
            let (load_ff, late_ps) = (OUTPUT_LOAD_FF, UNIT_PORT_DELAY_PS);
            let port: Terminal = Terminal { owner: None, name, at: [0.0; 2], load_ff, late_ps };
            ends.push((!is_input, port, flat.top_nets[net as usize]));
        }
        for gate in &flat.gates {
            let (scope, index) = (&flat.scopes[gate.scope as usize], gate.index as usize);
            if let Some(owner) = owners[gate.scope as usize] {
                let pin = &hall.blocks[owner].1.pins[index];
                let (name, load_ff, late_ps) = (pin.name.clone(), pin.load_ff, pin.late_ps);
                let terminal =
                    Terminal { owner: Some((owner, index)), name, at: [0.0; 2], load_ff, late_ps };
                ends.push((pin.is_input, terminal, flat.pins(gate)[0]));
            } else {
                let name = library[gate.cell].clock.as_ref().map(|_| {
                    format!("{}{}", scope.path, blocks[scope.block].gates[index].label(index))
                });
                hall.netlist.gates.push(Gate { name, ..Gate::new(gate.cell, flat.pins(gate)) });
            }
        }
        ends.retain(|(_, terminal, _)| terminal.name != CLOCK);
        ends.sort_by_key(|(reads, ..)| *reads);
        let driving: usize = ends.partition_point(|(reads, ..)| !reads);
        hall.netlist.ports = vec![
            Port { name: "entering".to_owned(), direction: PortDirection::Input, bits: driving },
            Port {
                name: "leaving".to_owned(),
                direction: PortDirection::Output,
                bits: ends.len() - driving,
            },
        ];
        (hall.terminals, hall.netlist.port_nets) =
            ends.into_iter().map(|(_, end, net)| (end, net)).unzip();
        hall.sweep();
        optimize::choose_polarities(&mut hall.netlist, &[], library);
        hall.places = vec![[0.0; 2]; hall.netlist.gates.len()];
        hall.tie_each_reader();
        Ok(hall)
    }

    /// Removes the gates that lead to no terminal.
    fn sweep(&mut self) {
        let (sources, gates) = (self.sources(), &self.netlist.gates);
        let mut is_live: Vec<bool> = vec![false; gates.len()];
        let mut pending: Vec<Net> = self.netlist.port_nets.clone();
        while let Some(net) = pending.pop() {
            if let Some(Source::Gate { gate, .. }) = sources[net as usize]
                && !std::mem::replace(&mut is_live[gate], true)
            {
                pending.extend(self.inputs(gate));
            }
        }
        let mut is_live = is_live.into_iter();
        self.netlist.gates.retain(|_| is_live.next() == Some(true));
    }

    /// A constant is made again beside each reader, and needs no wire.
    fn tie_each_reader(&mut self) {
        for (source, sinks) in self.sources().into_iter().zip(self.sinks()) {
            if let Some(Source::Gate { gate, .. }) = source
                && self.inputs(gate).is_empty()
            {
                for &sink in sinks.iter().skip(1) {
                    let net: Net = self.netlist.new_net();
                    self.add(Gate::new(self.netlist.gates[gate].cell, &[net]), [0.0; 2]);
                    self.netlist.connect(sink, net);
                }
            }
        }
    }

    /// Returns the new gate's index.
    pub(super) fn add(&mut self, gate: Gate, at: Point) -> usize {
        self.netlist.gates.push(gate);
        self.places.push(at);
        self.places.len() - 1
    }

    pub(super) fn cell(&self, gate: usize) -> CellId {
        self.netlist.gates[gate].cell
    }

    pub(super) fn kind(&self, gate: usize) -> Kind {
        self.library[self.cell(gate)].kind
    }

    pub(super) fn is_macro(&self, gate: usize) -> bool {
        matches!(self.kind(gate), Kind::Sram { .. })
    }

    pub(super) fn inputs(&self, gate: usize) -> &[Net] {
        &self.netlist.gates[gate].pins[..self.library[self.cell(gate)].inputs.len()]
    }

    pub(super) fn outputs(&self, gate: usize) -> &[Net] {
        &self.netlist.gates[gate].pins[self.library[self.cell(gate)].inputs.len()..]
    }

    /// The terminals before this one drive their nets.
    pub(super) fn first_reader(&self) -> usize {
        self.netlist.ports[0].bits
    }

    /// By net. One that is no longer used has none.
    pub(super) fn sources(&self) -> Vec<Option<Source>> {
        let mut sources: Vec<Option<Source>> = vec![None; self.netlist.nets as usize];
        for (terminal, &net) in self.netlist.port_nets[..self.first_reader()].iter().enumerate() {
            sources[net as usize] = Some(Source::Terminal(terminal));
        }
        for gate in 0..self.netlist.gates.len() {
            for (pin, &net) in (self.inputs(gate).len()..).zip(self.outputs(gate)) {
                sources[net as usize] = Some(Source::Gate { gate, pin });
            }
        }
        sources
    }

    pub(super) fn sinks(&self) -> Vec<Vec<Sink>> {
        self.netlist.sinks(&[], self.library)
    }

    /// Where a gate's pin is. The clock comes after the last.
    pub(super) fn pin_at(&self, gate: usize, pin: usize) -> Point {
        let offset: Option<&Point> = self.offsets[usize::from(self.cell(gate))].get(pin);
        let ([x, y], [dx, dy]): (Point, Point) = (self.places[gate], *offset.unwrap_or(&[0.0; 2]));
        [x + dx, y + dy]
    }

    pub(super) fn source_at(&self, source: Source) -> Point {
        match source {
            Source::Gate { gate, pin } => self.pin_at(gate, pin),
            Source::Terminal(terminal) => self.terminals[terminal].at,
        }
    }

    /// A reader's place, and its load.
    pub(super) fn reader(&self, sink: Sink) -> (Point, f32) {
        match sink {
            Sink::Gate { gate, pin } => {
                (self.pin_at(gate, pin), self.library[self.cell(gate)].inputs[pin].load_ff[0])
            }
            Sink::Port { bit } => (self.terminals[bit].at, self.terminals[bit].load_ff),
            Sink::Instance { .. } => unreachable!("the hall is flat"),
        }
    }
}
