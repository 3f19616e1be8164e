//! Simulating a block while keeping the value of each of its ports in each cycle.

use std::collections::HashMap;

use rust_hdl::prelude::*;

use crate::lanes::BUS_TYPE;
use crate::settle;

/// A block in RustHDL's simulator, with a record of its ports that a test can check or
/// [draw](Self::diagram).
///
/// Set the inputs of [`block`](Self::block), then [`run`](Self::run) it. Ports go by their names in
/// the Verilog, and a method panics if the block has no port of the name that it is given.
pub struct Recorder<B> {
    /// The block.
    pub block: B,
    clock: fn(&mut B) -> &mut Signal<In, Clock>,
    pub(crate) cycles: Vec<Sample>,
}

impl<B: Block> Recorder<B> {
    /// Starts at cycle 0. `clock` finds the block's clock.
    pub fn new(block: B, clock: fn(&mut B) -> &mut Signal<In, Clock>) -> Self {
        Self { block, clock, cycles: Vec::new() }
    }

    /// Runs some cycles with the inputs as they stand. Each is recorded just before its rising edge.
    pub fn run(&mut self, cycles: usize) {
        for _ in 0..cycles {
            (self.clock)(&mut self.block).next = false.into();
            settle(&mut self.block);
            let mut sample: Sample = Sample::default();
            self.block.accept("top", &mut sample);
            self.cycles.push(sample);
            (self.clock)(&mut self.block).next = true.into();
            settle(&mut self.block);
        }
    }

    /// The cycles in which the one-bit port `bit` was high.
    pub fn high(&self, bit: &str) -> Vec<usize> {
        (0..self.cycles.len()).filter(|cycle: &usize| self.cycles[*cycle].is_high(bit)).collect()
    }

    /// The lanes of the port `data`, of up to 32 bits each, in each cycle in which `valid` was high.
    pub fn beats(&self, valid: &str, data: &str) -> Vec<Vec<u32>> {
        let number = |text: &String| -> u32 { text.parse().expect("the port carries numbers") };
        let beat = |cycle: usize| self.cycles[cycle].lanes(data).iter().map(number).collect();
        self.high(valid).into_iter().map(beat).collect()
    }
}

/// The top block's ports in one cycle: for each, its lanes as decimal numbers or an enum's names.
#[derive(Default)]
pub(crate) struct Sample {
    ports: HashMap<String, Vec<String>>,
    /// How many blocks the walk that fills it is inside.
    depth: usize,
    /// The interfaces that it is inside, such as a bus whose signals share a prefix.
    prefixes: Vec<String>,
}

impl Sample {
    pub(crate) fn lanes(&self, port: &str) -> &[String] {
        self.ports.get(port).unwrap_or_else(|| panic!("the block has no port `{port}`"))
    }

    pub(crate) fn is_high(&self, port: &str) -> bool {
        self.lanes(port) == ["1"]
    }
}

impl Probe for Sample {
    fn visit_start_scope(&mut self, _: &str, _: &dyn Block) {
        self.depth += 1;
    }

    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        self.depth -= 1;
    }

    fn visit_start_namespace(&mut self, name: &str, _: &dyn Block) {
        self.prefixes.push(format!("{name}_"));
    }

    fn visit_end_namespace(&mut self, _: &str, _: &dyn Block) {
        self.prefixes.pop();
    }

    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        let is_port =
            || matches!(atom.kind(), AtomKind::InputParameter | AtomKind::OutputParameter);
        if self.depth == 1 && is_port() {
            let lanes: Vec<String> = match atom.vcd() {
                VCDValue::Composite(lanes) if atom.descriptor().name == BUS_TYPE => {
                    lanes.iter().map(|lane| text(lane)).collect()
                }
                whole => vec![text(&whole)],
            };
            self.ports.insert((self.prefixes.concat() + name).replace('$', "_"), lanes);
        }
    }
}

fn text(value: &VCDValue) -> String {
    match value {
        VCDValue::Single(bit) => bit.to_string(),
        VCDValue::Vector(bits) => {
            let binary: String = bits.iter().map(ToString::to_string).collect();
            u128::from_str_radix(&binary, 2).map_or(binary, |number: u128| number.to_string())
        }
        VCDValue::String(name) => name.clone(),
        VCDValue::Composite(fields) => {
            fields.iter().map(|field| text(field)).collect::<Vec<String>>().join(",")
        }
    }
}
