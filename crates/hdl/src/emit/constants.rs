//! A module's `localparam`s: the enum values, named constants and field offsets that it uses.

use std::collections::BTreeMap;

/// The declaration of each name.
#[derive(Default)]
pub(super) struct Constants(BTreeMap<String, String>);

impl Constants {
    /// Declares the constant that Rust calls `path`, and returns its name in Verilog.
    pub(super) fn declare(&mut self, path: &str, range: &str, value: &str) -> String {
        let mut name: String = shouted(path);
        // One constant may be needed at several widths.
        for attempt in 2.. {
            let declaration: String = format!("localparam {range}{name} = {value};");
            if *self.0.entry(name.clone()).or_insert_with(|| declaration.clone()) == declaration {
                break;
            }
            name = format!("{}_{attempt}", shouted(path));
        }
        name
    }

    pub(super) fn into_declarations(self) -> Vec<String> {
        self.0.into_values().collect()
    }
}

/// `Opcode$LoadDb` as `OPCODE_LOAD_DB`.
fn shouted(path: &str) -> String {
    let mut name: String = String::new();
    for (before, letter) in ['$'].into_iter().chain(path.chars()).zip(path.chars()) {
        if letter.is_uppercase() && before.is_lowercase() {
            name.push('_');
        }
        name.push(if letter == '$' { '_' } else { letter.to_ascii_uppercase() });
    }
    name
}
