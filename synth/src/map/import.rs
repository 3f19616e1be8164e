//! From Yosys's JSON to a block. Anything but a library cell or a mapped module is refused.

use std::collections::{BTreeMap, BTreeSet};

use ive_hdl::{Port, PortDirection};
use serde::Deserialize;

use crate::library::{CellId, Kind, Library, split_bit};
use crate::netlist::{Block, CLOCK, Gate, Instance, Net};

#[derive(Deserialize)]
struct File {
    modules: BTreeMap<String, Module>,
}

#[derive(Deserialize)]
struct Module {
    ports: BTreeMap<String, JsonPort>,
    cells: BTreeMap<String, JsonCell>,
}

#[derive(Deserialize)]
struct JsonPort {
    direction: String,
    bits: Vec<Bit>,
}

#[derive(Deserialize)]
struct JsonCell {
    #[serde(rename = "type")]
    kind: String,
    connections: BTreeMap<String, Vec<Bit>>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(untagged)]
enum Bit {
    Net(u32),
    Constant(char),
}

struct Import<'a> {
    library: &'a Library,
    block: Block,
    nets: BTreeMap<Bit, Net>,
}

/// Reads the module `name`, which may instantiate `blocks`.
pub(super) fn import(
    json: &str,
    name: &str,
    blocks: &[Block],
    library: &Library,
) -> Result<Block, String> {
    let mut file: File = serde_json::from_str(json).map_err(|error| error.to_string())?;
    let module: Module = file.modules.remove(name).ok_or("Yosys did not write it")?;
    let block: Block = Block { name: name.to_owned(), ..Block::default() };
    let mut import: Import = Import { library, block, nets: BTreeMap::new() };
    for (name, JsonPort { direction, bits }) in &module.ports {
        let direction: PortDirection =
            if direction == "input" { PortDirection::Input } else { PortDirection::Output };
        import.block.ports.push(Port { name: name.clone(), direction, bits: bits.len() });
        let nets: Vec<Net> = bits.iter().map(|bit: &Bit| import.net(Some(bit))).collect();
        import.block.port_nets.extend(nets);
    }
    let clock: Option<&Vec<Bit>> = module.ports.get(CLOCK).map(|port: &JsonPort| &port.bits);
    let is_gate = |cell: &&JsonCell| -> bool {
        library.find(&cell.kind).is_some_and(|id: CellId| library[id].kind == Kind::ClockGate)
    };
    let gated: Option<&Vec<Bit>> =
        module.cells.values().find(is_gate).and_then(|gate| gate.connections.get("GCLK"));
    import.block.gated_clock = gated.map(|bits: &Vec<Bit>| import.net(bits.first()));
    let mut labels: BTreeSet<String> = BTreeSet::new();
    for (label, cell) in &module.cells {
        let JsonCell { kind, connections } = cell;
        let clock: Option<&Vec<Bit>> = if is_gate(&cell) { clock } else { gated.or(clock) };
        let label: Option<String> = identifier(label).filter(|label| labels.insert(label.clone()));
        let mut net = |port: &str, bit: usize| -> Net {
            import.net(connections.get(port).and_then(|bits: &Vec<Bit>| bits.get(bit)))
        };
        let clock_pin: Option<&str> = if let Some(cell) = library.find(kind) {
            let bits = library[cell].pin_names().map(split_bit);
            let pins: Vec<Net> = bits.map(|(port, bit)| net(port, bit.unwrap_or(0))).collect();
            let clock_pin: Option<&str> = library[cell].clock.as_ref().map(|pin| pin.name.as_str());
            import.block.gates.push(Gate { cell, pins, name: clock_pin.and(label) });
            clock_pin
        } else if let Some(block) = blocks.iter().position(|block: &Block| block.name == *kind) {
            let bits =
                blocks[block].ports.iter().flat_map(|p| (0..p.bits).map(move |bit| (p, bit)));
            let pins: Vec<Net> = bits.map(|(port, bit)| net(&port.name, bit)).collect();
            let name: String =
                label.unwrap_or_else(|| format!("u{}", import.block.instances.len()));
            import.block.instances.push(Instance { name, block, pins });
            connections.contains_key(CLOCK).then_some(CLOCK)
        } else {
            return Err(format!("Yosys left a {kind} unmapped"));
        };
        if clock_pin.is_some_and(|pin: &str| connections.get(pin) != clock) {
            return Err(format!("a {kind} is not on the one clock of its module"));
        }
    }
    Ok(import.block)
}

impl Import<'_> {
    /// A constant gets a tie cell, and an open output a net of its own.
    fn net(&mut self, bit: Option<&Bit>) -> Net {
        let Some(&bit) = bit else { return self.block.new_net() };
        *self.nets.entry(bit).or_insert_with(|| {
            let net: Net = self.block.new_net();
            if let Bit::Constant(value) = bit {
                let tie: CellId =
                    self.library.named(if value == '1' { "TIEHIx1" } else { "TIELOx1" });
                self.block.gates.push(Gate::new(tie, &[net]));
            }
            net
        })
    }
}

/// A name that came from the RTL, as a plain identifier.
fn identifier(name: &str) -> Option<String> {
    let parts = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
    (!name.starts_with('$')).then(|| parts.collect::<Vec<&str>>().join("_"))
}
