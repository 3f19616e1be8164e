//! The two files: the vectors, and the bench that reads them.

use ive_config::WORD_BITS;
use ive_hdl::{GENERATED_MARK, Port, PortDirection};
use rand::Rng;

use crate::script::{Cycle, Script};

const TEMPLATE: &str = include_str!("bench.v");

const GATE: &str = include_str!("gate.v");

/// A line starts with its cycle's number, so that the bench notices any that is missing.
const NUMBER_BITS: usize = 24;

/// One seed's vectors for one unit.
#[derive(Clone, Debug)]
pub struct Vectors {
    ports: Vec<Port>,
    seed: u64,
    is_gated: bool,
    cycles: usize,
    lines: String,
}

fn is_input(port: &Port) -> bool {
    port.direction == PortDirection::Input
}

impl Vectors {
    pub(crate) fn new(
        Script { ports, cycles, mut random, .. }: Script,
        seed: u64,
        is_gated: bool,
    ) -> Self {
        let mut lines: String = String::new();
        for (number, Cycle { values, note }) in cycles.iter().enumerate() {
            lines.extend(note.iter().map(|note: &String| format!("// {note}\n")));
            lines += &format!("{number:0digits$x}", digits = NUMBER_BITS / 4);
            for port @ Port { name, bits, .. } in &ports {
                let (lanes, lane_bits) = (bits.div_ceil(WORD_BITS), WORD_BITS.min(*bits));
                let is_garbage: bool =
                    is_input(port) && name != "reset" && !name.ends_with("valid");
                let unsaid = |_| match is_garbage {
                    true => random.random_range(0..1 << lane_bits),
                    false => name.ends_with("ready").into(),
                };
                let words: Vec<u32> =
                    values.get(name).cloned().unwrap_or_else(|| (0..lanes).map(unsaid).collect());
                assert!(
                    words.len() == lanes && words.iter().all(|w| w >> lane_bits == 0),
                    "{name}"
                );
                let digits: usize = lane_bits.div_ceil(4);
                lines.push('_');
                lines.extend(words.iter().rev().map(|word: &u32| format!("{word:0digits$x}")));
            }
            lines.push('\n');
        }
        Self { ports, seed, is_gated, cycles: cycles.len(), lines }
    }

    /// The names and texts of the bench and of its vectors, for a unit whose top module is `top`.
    pub fn files(&self, top: &str) -> [(String, String); 2] {
        let Self { ports, seed, cycles, lines, .. } = self;
        let names: Vec<&str> = ports.iter().map(|port: &Port| port.name.as_str()).collect();
        let vectors: String = format!(
            "{GENERATED_MARK}\n// Vectors for {top}, format 1, seed {seed}. A line is one cycle, in \
             hexadecimal with lane 0 on the right:\n// cycle {}\n{lines}",
            names.join(" ")
        );
        let [bench_file, vectors_file] = Self::file_names(top);
        [(bench_file, self.bench(top, *cycles)), (vectors_file, vectors)]
    }

    /// The seed that they were drawn from.
    pub fn seed(&self) -> u64 {
        self.seed
    }

    /// The names of the [`files`](Self::files).
    pub fn file_names(top: &str) -> [String; 2] {
        [format!("{top}_bench.v"), format!("{top}_vectors.hex")]
    }

    fn bench(&self, top: &str, cycles: usize) -> String {
        let field_bits = |port: &Port| port.bits.next_multiple_of(4);
        let port_bits: usize = self.ports.iter().map(field_bits).sum();
        let (mut wires, mut pins, mut checks): (String, String, String) = Default::default();
        let mut low: usize = port_bits;
        for port @ Port { name, bits, .. } in &self.ports {
            low -= field_bits(port);
            let range: String =
                if *bits > 1 { format!(" [{}:0]", bits - 1) } else { String::new() };
            let field: String = format!("line[{low} +: {bits}]");
            pins += &format!(",\n    .{name}({name})");
            if is_input(port) {
                wires += &format!("  wire{range} {name} = {field};\n");
                continue;
            }
            wires += &format!("  wire{range} {name};\n  wire{range} {name}_due = {field};\n");
            let is_due: String =
                self.valid_of(port).map_or(String::new(), |v| format!("{v}_due && "));
            checks += &format!(
                "      if ({is_due}{name} !== {name}_due)\n        \
                 $fatal(1, \"FAIL in cycle %0d (line %h): {name} is %h, not %h\",\n               \
                 cycle, number, {name}, {name}_due);\n"
            );
        }
        let [_, vectors_file] = Self::file_names(top);
        let blanks: [(&str, String); 10] = [
            ("MARK", GENERATED_MARK.to_owned()),
            ("TOP", top.to_owned()),
            ("VECTORS", vectors_file),
            ("CYCLES", cycles.to_string()),
            ("NUMBER_BITS", NUMBER_BITS.to_string()),
            ("PORT_BITS", port_bits.to_string()),
            ("WIRES", wires.trim_end().to_owned()),
            ("PINS", pins),
            ("GATE", if self.is_gated { GATE } else { "" }.to_owned()),
            ("CHECKS", checks.trim_end().to_owned()),
        ];
        let fill = |text: String, (name, value): (&str, String)| {
            text.replace(&format!("@{name}@"), &value)
        };
        blanks.into_iter().fold(TEMPLATE.to_owned(), fill)
    }

    /// The valid bit without which an output means nothing.
    fn valid_of(&self, Port { name, .. }: &Port) -> Option<&str> {
        let covers = |valid: &&str| {
            valid != name && valid.strip_suffix("valid").is_some_and(|stem| name.starts_with(stem))
        };
        self.ports.iter().filter(|port| !is_input(port)).map(|port| port.name.as_str()).find(covers)
    }
}
