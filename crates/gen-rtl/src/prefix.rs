//! Module names that do not clash with another configuration's.

use std::collections::BTreeSet;
use std::str::FromStr;

use ive_hdl::Module;

use crate::Rtl;

/// Verilator shortens longer names, and file systems refuse much longer ones.
const MOST_CHARACTERS: usize = 32;

/// The start of a Verilog name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Prefix(String);

impl FromStr for Prefix {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_name: bool = text.chars().all(is_word)
            && !text.starts_with(|c: char| !c.is_ascii_alphabetic())
            && !text.contains("__");
        if is_name && text.len() <= MOST_CHARACTERS {
            return Ok(Self(text.to_owned()));
        }
        Err(format!(
            "use up to {MOST_CHARACTERS} letters, digits and single underscores, with a letter \
             first, such as small_"
        ))
    }
}

pub(crate) fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

/// `text` with `prefix` before each of its words that `is_module` knows.
pub(crate) fn prefixed(text: &str, prefix: &str, is_module: impl Fn(&str) -> bool) -> String {
    let pieces = text.split_inclusive(|c: char| !is_word(c));
    let lead = |piece: &str| is_module(piece.trim_end_matches(|c: char| !is_word(c)));
    pieces.flat_map(|piece: &str| [if lead(piece) { prefix } else { "" }, piece]).collect()
}

impl Rtl {
    /// The same with `prefix` before the name of every module, and so of every Verilog file, and
    /// before every name in the C sources.
    #[must_use]
    pub fn with_prefix(mut self, Prefix(prefix): &Prefix) -> Self {
        let names = self.modules.iter().flat_map(|m: &Module| m.instances.keys().chain([&m.name]));
        let names: BTreeSet<String> = names.cloned().collect();
        let rename =
            |text: &mut String| *text = prefixed(text, prefix, |word| names.contains(word));
        for Module { name, verilog, instances } in &mut self.modules {
            [name, verilog].into_iter().for_each(rename);
            *instances =
                instances.iter().map(|(name, n)| (format!("{prefix}{name}"), *n)).collect();
        }
        for top in &mut self.tops {
            top.files.iter_mut().chain([&mut top.module]).for_each(rename);
        }
        self.external_memories.iter_mut().flatten().for_each(|memory| rename(&mut memory.module));
        self.prefix.insert_str(0, prefix);
        self
    }
}
