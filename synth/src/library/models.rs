//! The cells in other tools' languages: Verilog models, and ABC's genlib.

use super::{Cell, DELAY_SELECT_BITS, Kind, Library, Output};

/// ABC's mapper knows no loads, so it sees each gate at this slew and load.
const MAPPING_SLEW_PS: f32 = 30.0;
const MAPPING_LOAD_FF: f32 = 1.2;

/// The clock gate's ports and body.
const CLOCK_GATE: [&str; 2] = [
    "input wire CLK, ENA, SE, output wire GCLK",
    "  reg is_open;\n  always @(CLK or ENA or SE) if (!CLK) is_open <= ENA | SE;\n  \
     assign GCLK = CLK & is_open;\n",
];

impl Library {
    /// The smallest gate of each function.
    pub(crate) fn genlib(&self) -> String {
        let mut text: String = "GATE ZERO 0 Y=CONST0;\nGATE ONE 0 Y=CONST1;\n".to_owned();
        for (id, cell) in self.cells() {
            let [output]: &[Output] = &cell.outputs else { continue };
            if cell.kind != Kind::Logic || cell.inputs.is_empty() || self.smallest(id) != id {
                continue;
            }
            let function: String = sum_of_products(cell, output, ["!", "*", "+"]);
            let area: f64 = cell.area_um2 * 100.0;
            text += &format!("GATE {} {area:.3} {}={function};\n", cell.name, output.name);
            for (index, pin) in cell.inputs.iter().enumerate() {
                let arcs = output.arcs.iter().filter(|arc| arc.from == Some(index));
                let delays = arcs.map(|arc| arc.delay_ps.at(MAPPING_SLEW_PS, MAPPING_LOAD_FF));
                let delay: f32 = delays.fold(0.0, f32::max);
                text += &format!("  PIN {} UNKNOWN 1 999 {delay:.1} 0 {delay:.1} 0\n", pin.name);
            }
        }
        text
    }

    /// The smallest size of a cell, and of sizes with equal area the fastest.
    pub(crate) fn smallest(&self, id: super::CellId) -> super::CellId {
        let cost = |size: &super::CellId| -> (f64, f32) {
            let cell: &Cell = &self[*size];
            let inputs: usize = cell.inputs.len();
            (
                cell.area_um2,
                cell.outputs[0].typical_delay_ps(inputs, MAPPING_SLEW_PS, MAPPING_LOAD_FF),
            )
        };
        let by_cost = |a: &_, b: &_| cost(a).partial_cmp(&cost(b)).unwrap_or(a.cmp(b));
        self.sizes(id).min_by(by_cost).unwrap_or(id)
    }
}

impl Cell {
    /// A zero-delay Verilog module, from the functions in the Liberty file.
    pub(crate) fn model(&self) -> String {
        let (ports, body): (String, String) = match self.kind {
            Kind::Sram { address_bits } => sram(address_bits, self.outputs.len()),
            Kind::ClockGate => CLOCK_GATE.map(str::to_owned).into(),
            _ => self.gate(),
        };
        format!("module {} ({ports});\n{body}endmodule\n", self.name)
    }

    fn gate(&self) -> (String, String) {
        let inputs = self.clock.iter().chain(&self.inputs);
        let mut ports: Vec<String> = inputs.map(|pin| format!("input wire {}", pin.name)).collect();
        let mut body: String = String::new();
        for output in &self.outputs {
            let (name, function) =
                (&output.name, sum_of_products(self, output, ["~", " & ", " | "]));
            let (kind, statement): (&str, String) = match &self.clock {
                Some(clock) => ("reg", format!("always @(posedge {}) {name} <=", clock.name)),
                None => ("wire", format!("assign {name} =")),
            };
            ports.push(format!("output {kind} {name}"));
            body += &format!("  {statement} {function};\n");
        }
        (ports.join(", "), body)
    }
}

fn sram(address_bits: usize, bits: usize) -> (String, String) {
    let (address, top, last): (usize, usize, usize) =
        (address_bits - 1, bits - 1, (1 << address_bits) - 1);
    let ports: String = format!(
        "input wire clk, banksel, read, write, input wire [{address}:0] ADDRESS, \
         input wire [{}:0] sdel, input wire [{top}:0] wd, output reg [{top}:0] dataout",
        DELAY_SELECT_BITS - 1
    );
    let body: String = format!(
        "  reg [{top}:0] words [0:{last}];\n  \
         always @(posedge clk) if (banksel && write) words[ADDRESS] <= wd;\n  \
         always @(posedge clk) if (banksel && read && !write) dataout <= words[ADDRESS];\n"
    );
    (ports, body)
}

/// The function as the sum of its prime implicants, in the given `not`, `and` and `or`.
fn sum_of_products(cell: &Cell, output: &Output, [not, and, or]: [&str; 3]) -> String {
    let inputs: usize = cell.inputs.len();
    if inputs == 0 {
        return format!("1'b{}", output.truth);
    }
    let rows = || 0..1usize << inputs;
    // A cube fixes the inputs in `care` at their bits in `value`.
    let implies = |care: usize, value: usize| -> bool {
        rows().all(|row: usize| (row ^ value) & care != 0 || output.truth >> row & 1 == 1)
    };
    let mut terms: Vec<String> = Vec::new();
    for (care, value) in rows().flat_map(|care: usize| rows().map(move |value| (care, value))) {
        let pins = || (0..inputs).filter(move |pin: &usize| care >> pin & 1 == 1);
        if value & !care == 0
            && implies(care, value)
            && !pins().any(|p| implies(care ^ 1 << p, value))
        {
            let literal = |pin: usize| -> String {
                format!("{}{}", if value >> pin & 1 == 1 { "" } else { not }, cell.inputs[pin].name)
            };
            terms.push(pins().map(literal).collect::<Vec<String>>().join(and));
        }
    }
    terms.join(or)
}
