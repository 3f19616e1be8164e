//! Every gate of every instance, in an order that signals flow through.

use ive_hdl::PortDirection;

use super::{Block, CLOCK, Gate, Net};
use crate::Error;
use crate::library::{CellId, Kind, Library};

/// An index into [`Flat::gates`].
pub(crate) type GateId = u32;

/// The driver of an input of the top.
pub(crate) const NO_GATE: GateId = GateId::MAX;

/// The clock domain that no gate stops.
const FREE_CLOCK: usize = 0;

const NO_NET: Net = Net::MAX;

#[derive(Clone, Copy)]
pub(crate) struct FlatGate {
    pub(crate) cell: CellId,
    first_pin: u32,
    pub(crate) inputs: u8,
    outputs: u8,
    /// Which of [`Flat::scopes`] it is in, and which gate of that block it is.
    pub(crate) scope: u32,
    pub(crate) index: u32,
}

/// One instance of a block.
pub(crate) struct Scope {
    pub(crate) block: usize,
    /// The instances' names from the top, each followed by `__`.
    pub(crate) path: String,
    /// The clock domain at its port, and the one that its clock gate makes, or else the same.
    pub(crate) domains: [usize; 2],
}

/// One bit of a port of the top.
pub(crate) struct Terminal {
    pub(crate) port: usize,
    pub(crate) bit: usize,
    pub(crate) net: Net,
}

#[derive(Default)]
pub(crate) struct Flat {
    /// Flip-flops, clock gates and macros, then logic, each gate after those that it reads.
    pub(crate) gates: Vec<FlatGate>,
    /// How many of them have a clock.
    pub(crate) clocked: usize,
    pins: Vec<Net>,
    pub(crate) scopes: Vec<Scope>,
    /// The gate that drives each net.
    pub(crate) drivers: Vec<GateId>,
    /// All but the clock.
    pub(crate) inputs: Vec<Terminal>,
    pub(crate) outputs: Vec<Terminal>,
    /// How many clock domains there are: [`FREE_CLOCK`], and one behind each clock gate.
    pub(crate) domains: usize,
    /// What each net of the top block has become.
    pub(crate) top_nets: Vec<Net>,
    /// The wires of the blocks that are laid out.
    pub(crate) wires_ff: Vec<(Net, f32)>,
}

impl Flat {
    /// Expands the last of `blocks`. A loop of logic is an error.
    pub(crate) fn new(blocks: &[Block], library: &Library) -> Result<Self, Error> {
        let top: usize = blocks.len() - 1;
        let flat: Self = Self { domains: FREE_CLOCK + 1, ..Self::default() };
        let mut expansion: Expansion = Expansion { blocks, library, flat, merged: Vec::new() };
        let nets: Vec<Net> = blocks[top].port_nets.iter().map(|_| expansion.new_net()).collect();
        expansion.flat.top_nets = expansion.expand(top, String::new(), FREE_CLOCK, &nets);
        let Expansion { mut flat, merged, .. } = expansion;
        let wired = flat.wires_ff.iter_mut().map(|(net, _)| net);
        for net in flat.pins.iter_mut().chain(&mut flat.top_nets).chain(wired) {
            *net = root(&merged, *net);
        }
        let mut nets = nets.into_iter().map(|net: Net| root(&merged, net));
        for (index, port) in blocks[top].ports.iter().enumerate() {
            let bits =
                (0..port.bits).zip(&mut nets).map(|(bit, net)| Terminal { port: index, bit, net });
            match port.direction {
                PortDirection::Input => flat.inputs.extend(bits.filter(|_| port.name != CLOCK)),
                PortDirection::Output => flat.outputs.extend(bits),
            }
        }
        flat.find_drivers(merged.len());
        flat.sort(library).map_err(|gate: FlatGate| {
            Error::netlist(&blocks[flat.block_of(&gate)].name, "its logic is in a loop")
        })?;
        Ok(flat)
    }

    /// A gate's nets: inputs, then outputs.
    #[inline]
    pub(crate) fn pins(&self, gate: &FlatGate) -> &[Net] {
        &self.pins[gate.first_pin as usize..][..usize::from(gate.inputs + gate.outputs)]
    }

    #[inline]
    pub(crate) fn inputs_and_outputs(&self, gate: &FlatGate) -> (&[Net], &[Net]) {
        self.pins(gate).split_at(usize::from(gate.inputs))
    }

    pub(crate) fn block_of(&self, gate: &FlatGate) -> usize {
        self.scopes[gate.scope as usize].block
    }

    /// The clock domain of a clocked gate's clock pin.
    pub(crate) fn domain_of(&self, gate: &FlatGate, library: &Library) -> usize {
        let is_behind_gate: bool = library[gate.cell].kind != Kind::ClockGate;
        self.scopes[gate.scope as usize].domains[usize::from(is_behind_gate)]
    }

    pub(crate) fn nets(&self) -> usize {
        self.drivers.len()
    }

    fn find_drivers(&mut self, nets: usize) {
        let mut drivers: Vec<GateId> = vec![NO_GATE; nets];
        for (id, gate) in (0..).zip(&self.gates) {
            self.inputs_and_outputs(gate)
                .1
                .iter()
                .for_each(|&net: &Net| drivers[net as usize] = id);
        }
        self.drivers = drivers;
    }

    /// Orders the gates depth first, which keeps neighbours together. Fails with a gate in a loop.
    fn sort(&mut self, library: &Library) -> Result<(), FlatGate> {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            New,
            Open,
            Placed,
        }
        let is_clocked = |gate: &FlatGate| -> bool { library[gate.cell].kind != Kind::Logic };
        let mut sorted: Vec<FlatGate> = self.gates.iter().copied().filter(is_clocked).collect();
        self.clocked = sorted.len();
        let mut marks: Vec<Mark> = self
            .gates
            .iter()
            .map(|g| if is_clocked(g) { Mark::Placed } else { Mark::New })
            .collect();
        let mut stack: Vec<usize> = Vec::new();
        for start in 0..self.gates.len() {
            stack.extend((marks[start] == Mark::New).then_some(start));
            while let Some(&id) = stack.last() {
                marks[id] = Mark::Open;
                let (inputs, _) = self.inputs_and_outputs(&self.gates[id]);
                let mut drivers =
                    inputs.iter().map(|&net: &Net| self.drivers[net as usize] as usize);
                match drivers.find(|&driver| marks.get(driver).is_some_and(|m| *m != Mark::Placed))
                {
                    Some(driver) if marks[driver] == Mark::Open => return Err(self.gates[id]),
                    Some(driver) => stack.push(driver),
                    None => {
                        marks[id] = Mark::Placed;
                        sorted.push(self.gates[id]);
                        stack.pop();
                    }
                }
            }
        }
        self.gates = sorted;
        self.find_drivers(self.nets());
        Ok(())
    }
}

struct Expansion<'a> {
    blocks: &'a [Block],
    library: &'a Library,
    flat: Flat,
    /// For each net, itself or a net that a block's ports have joined it to.
    merged: Vec<Net>,
}

impl Expansion<'_> {
    fn new_net(&mut self) -> Net {
        self.merged.push(self.merged.len() as Net);
        self.merged.len() as Net - 1
    }

    /// Adds one instance of a block, and returns what its nets have become.
    fn expand(&mut self, index: usize, path: String, domain: usize, outside: &[Net]) -> Vec<Net> {
        let block: &Block = &self.blocks[index];
        let mut nets: Vec<Net> = vec![NO_NET; block.nets as usize];
        for (&inner, &outer) in block.port_nets.iter().zip(outside) {
            match nets[inner as usize] {
                NO_NET => nets[inner as usize] = outer,
                other => {
                    let outer: Net = root(&self.merged, outer);
                    self.merged[outer as usize] = root(&self.merged, other);
                }
            }
        }
        let mut global = |expansion: &mut Self, net: Net| -> Net {
            if nets[net as usize] == NO_NET {
                nets[net as usize] = expansion.new_net();
            }
            nets[net as usize]
        };
        let scope: u32 = self.flat.scopes.len() as u32;
        let inner: usize = if block.gated_clock.is_some() { self.flat.domains } else { domain };
        self.flat.domains = self.flat.domains.max(inner + 1);
        self.flat.scopes.push(Scope { block: index, path: path.clone(), domains: [domain, inner] });
        for (index, Gate { cell, pins, .. }) in (0..).zip(&block.gates) {
            let inputs: u8 = self.library[*cell].inputs.len() as u8;
            let (first_pin, outputs): (u32, u8) =
                (self.flat.pins.len() as u32, pins.len() as u8 - inputs);
            self.flat.gates.push(FlatGate {
                cell: *cell,
                first_pin,
                inputs,
                outputs,
                scope,
                index,
            });
            for &net in pins {
                let net: Net = global(self, net);
                self.flat.pins.push(net);
            }
        }
        for instance in &block.instances {
            let pins: Vec<Net> = instance.pins.iter().map(|&net: &Net| global(self, net)).collect();
            self.expand(instance.block, format!("{path}{}__", instance.name), inner, &pins);
        }
        for (net, &wire_ff) in (0..).zip(&block.wires_ff) {
            let net: Net = global(self, net);
            self.flat.wires_ff.push((net, wire_ff));
        }
        nets
    }
}

fn root(merged: &[Net], mut net: Net) -> Net {
    while let Some(&other) = merged.get(net as usize).filter(|&&other: &&Net| other != net) {
        net = other;
    }
    net
}
