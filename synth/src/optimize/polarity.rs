//! Choosing which signals travel inverted.
//!
//! A flip-flop or a full adder works as well on complements, and a gate has a dual that does. With
//! the inverters taken out, every gate is given the variant that leaves the least area once they
//! are put back where a reader wants the other polarity. No register has an initial value, so
//! storing a complement changes nothing at the ports.

use std::collections::BTreeMap;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::library::{Cell, CellId, Kind, Library};
use crate::netlist::{Block, Gate, Net, Sink};

/// Passes of annealing, and the first one's temperature in inverters.
const SWEEPS: usize = 400;
const HEAT: f64 = 0.35;

const BUFFER: u64 = 0b10;
const XOR: u64 = 0b0110;
const XNOR: u64 = 0b1001;

/// A net with a driver that stays, and whether it is meant inverted.
type Literal = (Net, bool);

/// A cell that does a gate's work if the pins in `flips` are complemented.
#[derive(Clone, Copy)]
struct Variant {
    cell: CellId,
    flips: u8,
}

struct Node {
    gate: Gate,
    /// What each pin reads or drives when it is not flipped.
    pins: Vec<Literal>,
    chosen: Variant,
}

/// For each signal, whether it is driven inverted, and how many read it plain and inverted.
struct Demand {
    is_inverted: Vec<bool>,
    readers: Vec<[i32; 2]>,
}

/// Rewrites `block`, which may hold `blocks`, with the fewest inverters found and no buffers.
pub(crate) fn choose_polarities(block: &mut Block, blocks: &[Block], library: &Library) {
    let literals: Vec<Literal> = dissolve(block, blocks, library);
    let mut nodes: Vec<Node> = (std::mem::take(&mut block.gates).into_iter())
        .map(|gate: Gate| Node {
            pins: gate.pins.iter().map(|&net: &Net| literals[net as usize]).collect(),
            chosen: Variant { cell: gate.cell, flips: 0 },
            gate,
        })
        .collect();
    merge_half_adders(&mut nodes, library);
    let fixed: Vec<(Sink, Literal)> = (block.sinks(blocks, library).into_iter().zip(&literals))
        .flat_map(|(sinks, &literal)| sinks.into_iter().map(move |sink: Sink| (sink, literal)))
        .collect();
    let nets: usize = block.nets as usize;
    let mut demand: Demand = Demand { is_inverted: vec![false; nets], readers: vec![[0; 2]; nets] };
    for &(_, (net, inverted)) in &fixed {
        demand.readers[net as usize][usize::from(inverted)] += 1;
    }
    nodes.iter().for_each(|node: &Node| demand.count(node, 1, library));
    alternate_delay_lines(&mut nodes, &mut demand, library);
    anneal(&mut nodes, &mut demand, library);

    let mut complements: BTreeMap<Net, Net> = BTreeMap::new();
    let mut net_of = |block: &mut Block, (net, inverted): Literal| -> Net {
        if inverted == demand.is_inverted[net as usize] {
            return net;
        }
        *complements.entry(net).or_insert_with(|| {
            let complement: Net = block.new_net();
            block.gates.push(Gate::new(library.named("INVx1"), &[net, complement]));
            complement
        })
    };
    for node in nodes {
        let pins: Vec<Net> = node.flipped().map(|literal| net_of(block, literal)).collect();
        block.gates.push(Gate { cell: node.chosen.cell, pins, ..node.gate });
    }
    for (sink, literal) in fixed {
        let net: Net = net_of(block, literal);
        block.connect(sink, net);
    }
}

/// Removes inverters and buffers, and bypasses wires that only cross an instance. Returns what
/// each net has become.
fn dissolve(block: &mut Block, blocks: &[Block], library: &Library) -> Vec<Literal> {
    let mut sources: Vec<Literal> = (0..block.nets).map(|net: Net| (net, false)).collect();
    block.gates.retain(|gate: &Gate| {
        let cell: &Cell = &library[gate.cell];
        let is_wire: bool = cell.kind == Kind::Logic && cell.inputs.len() == 1;
        if is_wire {
            sources[gate.pins[1] as usize] = (gate.pins[0], cell.outputs[0].truth != BUFFER);
        }
        !is_wire
    });
    for instance in &block.instances {
        let child: &Block = &blocks[instance.block];
        let mut bits: Vec<(bool, (&Net, &Net))> =
            child.input_bits().zip(child.port_nets.iter().zip(&instance.pins)).collect();
        bits.sort_by_key(|(is_input, _)| !is_input);
        let mut first: BTreeMap<Net, Net> = BTreeMap::new();
        for (is_input, (&inner, &outer)) in bits {
            let source: Net = *first.entry(inner).or_insert(outer);
            if !is_input {
                sources[outer as usize] = (source, false);
            }
        }
    }
    let follow = |start: Net| -> Literal {
        let (mut net, mut inverted): Literal = (start, false);
        // The bound only matters in a loop of wires, which flattening reports.
        for _ in 0..sources.len() {
            match sources[net as usize] {
                (source, _) if source == net => break,
                (source, inverts) => (net, inverted) = (source, inverted ^ inverts),
            }
        }
        (net, inverted)
    };
    (0..block.nets).map(follow).collect()
}

/// Joins each XOR with an AND of the same two signals: the half adder is as small as the XOR alone.
fn merge_half_adders(nodes: &mut Vec<Node>, library: &Library) {
    let shape = |node: &Node| -> Option<([Net; 2], u64)> {
        let [(a, _), (b, _), _] = node.pins[..] else { return None };
        Some(([a.min(b), a.max(b)], library[node.gate.cell].outputs[0].truth))
    };
    let shapes: Vec<Option<([Net; 2], u64)>> = nodes.iter().map(shape).collect();
    let pairs = || shapes.iter().enumerate().filter_map(|(index, shape)| Some((index, (*shape)?)));
    let mut xors: BTreeMap<[Net; 2], (usize, u64)> = pairs()
        .filter(|(_, (_, truth))| [XOR, XNOR].contains(truth))
        .map(|(index, (signals, truth))| (signals, (index, truth)))
        .collect();
    for (index, (signals, truth)) in pairs().filter(|(_, (_, truth))| truth.count_ones() % 2 == 1) {
        let Some((partner, xor)) = xors.remove(&signals) else { continue };
        // The gate singles out one row of its table, and the half adder's NAND the row of two ones.
        let is_high_once: bool = truth.count_ones() == 1;
        let row: u32 = if is_high_once { truth.trailing_zeros() } else { truth.trailing_ones() };
        let (and, sum): (&[Literal], &[Literal]) = (&nodes[index].pins, &nodes[partner].pins);
        let [a, b]: [Literal; 2] =
            [0, 1].map(|i: usize| (and[i].0, and[i].1 ^ (row >> i & 1 == 0)));
        let sum_differs: bool = a.1 ^ b.1 ^ sum[0].1 ^ sum[1].1 ^ (xor == XOR);
        let pins: Vec<Literal> = vec![a, b, (and[2].0, is_high_once), (sum[2].0, sum_differs)];
        let cell: CellId = library.named("HAxp5");
        nodes[index] =
            Node { gate: Gate::new(cell, &[]), pins, chosen: Variant { cell, flips: 0 } };
        nodes[partner].pins.clear();
    }
    nodes.retain(|node: &Node| !node.pins.is_empty());
}

/// Has each flip-flop that follows another take its output as it comes. Annealing would be slow
/// to carry an inverter to the end of a long line.
fn alternate_delay_lines(nodes: &mut [Node], demand: &mut Demand, library: &Library) {
    let is_flop = |node: &Node| -> bool { library[node.gate.cell].kind == Kind::FlipFlop };
    let flops: Vec<usize> = (0..nodes.len()).filter(|&index| is_flop(&nodes[index])).collect();
    let mut waiting: BTreeMap<Net, usize> =
        flops.iter().map(|&i| (nodes[i].pins[1].0, i)).collect();
    for last in flops {
        let (mut line, mut net): (Vec<usize>, Net) = (Vec::new(), nodes[last].pins[1].0);
        while let Some(index) = waiting.remove(&net) {
            line.push(index);
            net = nodes[index].pins[0].0;
        }
        for &index in line.iter().rev() {
            let (net, inverted): Literal = nodes[index].pins[0];
            let flips: u8 = if inverted == demand.is_inverted[net as usize] { 0b00 } else { 0b11 };
            let variant: Variant = Variant { flips, ..nodes[index].chosen };
            demand.switch(&mut nodes[index], variant, library);
        }
    }
}

fn anneal(nodes: &mut [Node], demand: &mut Demand, library: &Library) {
    let mut choices: BTreeMap<CellId, Vec<Variant>> = BTreeMap::new();
    for node in &*nodes {
        choices.entry(node.gate.cell).or_insert_with(|| variants(node.gate.cell, library));
    }
    let inverter_um2: f64 = library[library.named("INVx1")].area_um2;
    let cost = |node: &Node, demand: &Demand| -> f64 {
        let inverters: usize = node.pins.iter().filter(|pin| demand.needs_inverter(pin.0)).count();
        inverters as f64 + library[node.chosen.cell].area_um2 / inverter_um2
    };
    let mut random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(0);
    for sweep in (0..SWEEPS).rev() {
        let heat: f64 = HEAT * sweep as f64 / SWEEPS as f64;
        for node in &mut *nodes {
            let (options, before): (&[Variant], Variant) = (&choices[&node.gate.cell], node.chosen);
            if options.len() > 1 {
                let limit: f64 = cost(node, demand) - heat * random.random_range(1e-9..1f64).ln();
                demand.switch(node, options[random.random_range(0..options.len())], library);
                if cost(node, demand) > limit {
                    demand.switch(node, before, library);
                }
            }
        }
    }
}

/// For each way to complement a cell's pins, the smallest cell that then does its work.
fn variants(id: CellId, library: &Library) -> Vec<Variant> {
    let cell: &Cell = &library[id];
    if matches!(cell.kind, Kind::Sram { .. } | Kind::ClockGate) {
        return Vec::new();
    }
    let inputs: usize = cell.inputs.len();
    let alike = library.cells().filter(|(_, c)| c.kind == cell.kind && c.inputs.len() == inputs);
    let by_function: BTreeMap<Vec<u64>, CellId> = alike.map(|(id, c)| (c.truths(), id)).collect();
    let variant = |flips: usize| -> Option<Variant> {
        let flipped = |(output, truth): (usize, u64)| -> u64 {
            let value = |row: usize| {
                truth >> (row ^ (flips % (1 << inputs))) ^ (flips >> (inputs + output)) as u64
            };
            (0..1 << inputs).map(|row: usize| (value(row) & 1) << row).sum()
        };
        let truths: Vec<u64> = cell.truths().into_iter().enumerate().map(flipped).collect();
        Some(Variant { cell: library.smallest(*by_function.get(&truths)?), flips: flips as u8 })
    };
    (0..1 << (inputs + cell.outputs.len())).filter_map(variant).collect()
}

impl Node {
    fn flipped(&self) -> impl Iterator<Item = Literal> {
        let is_flipped = |pin: u32| self.chosen.flips.checked_shr(pin).is_some_and(|f| f & 1 == 1);
        (0..).zip(&self.pins).map(move |(pin, &(net, inverted))| (net, inverted ^ is_flipped(pin)))
    }
}

impl Demand {
    /// Adds the node's reading and driving, or with a `sign` of −1 takes its reading away.
    fn count(&mut self, node: &Node, sign: i32, library: &Library) {
        let inputs: usize = library[node.gate.cell].inputs.len();
        for (pin, (net, inverted)) in node.flipped().enumerate() {
            match pin < inputs {
                true => self.readers[net as usize][usize::from(inverted)] += sign,
                false => self.is_inverted[net as usize] = inverted,
            }
        }
    }

    fn switch(&mut self, node: &mut Node, variant: Variant, library: &Library) {
        self.count(node, -1, library);
        node.chosen = variant;
        self.count(node, 1, library);
    }

    fn needs_inverter(&self, net: Net) -> bool {
        self.readers[net as usize][usize::from(!self.is_inverted[net as usize])] > 0
    }
}
