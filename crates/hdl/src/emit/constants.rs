//! A module's `localparam`s: the enum values, named constants and field offsets that it uses.

use std::collections::BTreeMap;

/// For each name, its path in Rust and its declaration.
#[derive(Default)]
pub(super) struct Constants(BTreeMap<String, (String, String)>);

impl Constants {
    /// Declares the constant that Rust calls `path`, and returns its name in Verilog.
    pub(super) fn declare(&mut self, path: &str, range: &str, value: &str) -> String {
        let mut name: String = shouted(path);
        // One constant may be needed at several widths.
        for attempt in 2.. {
            let declaration: String = format!("localparam {range}{name} = {value};");
            let new = || (path.to_owned(), declaration.clone());
            if self.0.entry(name.clone()).or_insert_with(new).1 == declaration {
                break;
            }
            name = format!("{}_{attempt}", shouted(path));
        }
        name
    }

    /// Each constant's path and declaration, by name. A table's entries are in the order of their numbers.
    pub(super) fn into_declarations(self) -> Vec<(String, String)> {
        let mut all: Vec<(String, (String, String))> = self.0.into_iter().collect();
        all.sort_by_key(|(name, _)| {
            (name.trim_end_matches(char::is_numeric).to_owned(), name.len())
        });
        all.into_iter().map(|(_, constant)| constant).collect()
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
