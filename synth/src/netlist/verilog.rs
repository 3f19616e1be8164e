//! A block as structural Verilog.

use ive_hdl::{Port, PortDirection};

use super::{Block, CLOCK, Gate, Net};
use crate::library::{Cell, Kind, Library, split_bit};

/// Verilator limits the length of a line.
const NETS_PER_LINE: usize = 12;

impl Gate {
    /// Its instance name, if it is gate `index` of its block.
    pub(crate) fn label(&self, index: usize) -> String {
        self.name.clone().unwrap_or_else(|| format!("g{index}"))
    }
}

impl Block {
    pub(crate) fn verilog(&self, blocks: &[Self], library: &Library) -> String {
        let names: Vec<&str> = self.ports.iter().map(|port: &Port| port.name.as_str()).collect();
        let mut text: String = format!("module {} (\n  {}\n);\n", self.name, names.join(",\n  "));
        for Port { name, direction, bits } in &self.ports {
            let side: &str = if *direction == PortDirection::Input { "input" } else { "output" };
            let range: String =
                if *bits > 1 { format!("[{}:0] ", bits - 1) } else { String::new() };
            text += &format!("  {side} {range}{name};\n");
        }
        let (names, wiring): (Vec<String>, String) = self.net_names();
        text += &wiring;
        let connection = |port: &str, nets: &[Net]| -> String {
            let bits: Vec<&str> =
                nets.iter().rev().map(|&net| names[net as usize].as_str()).collect();
            let lines: Vec<String> =
                bits.chunks(NETS_PER_LINE).map(|line| line.join(", ")).collect();
            match bits[..] {
                [bit] => format!(".{port}({bit})"),
                _ => format!(".{port}({{{}}})", lines.join(",\n      ")),
            }
        };
        for (index, gate) in self.gates.iter().enumerate() {
            let cell: &Cell = &library[gate.cell];
            let buses: Vec<&str> = cell.pin_names().map(|name: &str| split_bit(name).0).collect();
            let widths = buses.chunk_by(|a, b| a == b).map(|bus: &[&str]| (bus[0], bus.len()));
            let gated: Option<Net> = self.gated_clock.filter(|_| cell.kind != Kind::ClockGate);
            let source: &str = gated.map_or(CLOCK, |net: Net| &names[net as usize]);
            let clock = cell.clock.iter().map(|pin| format!(".{}({source})", pin.name));
            let pins: Vec<String> = clock.chain(by_port(widths, &gate.pins, connection)).collect();
            text += &format!("  {} {} ({});\n", cell.name, gate.label(index), pins.join(", "));
        }
        for instance in &self.instances {
            let Self { name, ports, .. } = &blocks[instance.block];
            let widths = ports.iter().map(|port: &Port| (port.name.as_str(), port.bits));
            let pins: Vec<String> = by_port(widths, &instance.pins, connection);
            text += &format!("  {name} {} (\n    {}\n  );\n", instance.name, pins.join(",\n    "));
        }
        text + "endmodule\n"
    }

    /// The name of each bit of the ports.
    pub(crate) fn port_bit_names(&self) -> impl Iterator<Item = String> {
        self.ports.iter().flat_map(|Port { name, bits, .. }: &Port| {
            (0..*bits)
                .map(move |bit| if *bits > 1 { format!("{name}[{bit}]") } else { name.clone() })
        })
    }

    /// The name of each net, and the declarations and assignments that go with them.
    fn net_names(&self) -> (Vec<String>, String) {
        let mut bits: Vec<((bool, &Net), String)> =
            self.input_bits().zip(&self.port_nets).zip(self.port_bit_names()).collect();
        bits.sort_by_key(|((is_input, _), _)| !is_input);
        let mut names: Vec<String> = vec![String::new(); self.nets as usize];
        let (mut wires, mut assignments): (String, String) = Default::default();
        for ((_, &net), bit) in bits {
            match names[net as usize].as_str() {
                "" => names[net as usize] = bit,
                source => assignments += &format!("  assign {bit} = {source};\n"),
            }
        }
        let gate_pins = self.gates.iter().flat_map(|gate: &Gate| &gate.pins);
        for &net in gate_pins.chain(self.instances.iter().flat_map(|instance| &instance.pins)) {
            if names[net as usize].is_empty() {
                names[net as usize] = format!("n{net}");
                wires += &format!("  wire n{net};\n");
            }
        }
        (names, wires + &assignments)
    }
}

/// Cuts `nets` into ports of the given widths, and writes each connection.
fn by_port<'a>(
    widths: impl Iterator<Item = (&'a str, usize)>,
    mut nets: &[Net],
    connection: impl Fn(&str, &[Net]) -> String,
) -> Vec<String> {
    let mut connections: Vec<String> = Vec::new();
    for (name, bits) in widths {
        connections.push(connection(name, &nets[..bits]));
        nets = &nets[bits..];
    }
    connections
}
