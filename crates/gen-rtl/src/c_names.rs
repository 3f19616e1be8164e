//! C names that do not clash with another configuration's.

use std::collections::BTreeSet;

use crate::prefix::is_word;

/// A C source, with `prefix` before every name of ours, and in capitals before a macro's.
///
/// A header also gives each its plain name, unless another chip's header of the same kind came
/// first. So a program with one chip need not know the prefix.
pub(crate) fn prefixed(file: &str, text: &str, prefix: &str) -> String {
    if prefix.is_empty() {
        return text.to_owned();
    }
    let mut names: BTreeSet<(&str, String)> = BTreeSet::new();
    let (mut renamed, mut rest): (String, &str) = (String::new(), text);
    while let Some(start) = rest.find(is_word) {
        let end: usize = rest[start..].find(|c| !is_word(c)).map_or(rest.len(), |n| start + n);
        let (word, after): (&str, &str) = (&rest[start..end], &rest[end..]);
        renamed += &rest[..start];
        let lead: String = match word {
            // Files keep their names, and `ive export` defines the job.
            _ if after.starts_with(".h") || word == "IVE_JOB" => String::new(),
            _ if word.starts_with("IVE_") => prefix.to_uppercase(),
            _ if word.starts_with("ive_") => prefix.to_owned(),
            _ => String::new(),
        };
        let is_comment: bool = renamed.rfind("/*") > renamed.rfind("*/");
        if !lead.is_empty() && !is_comment {
            names.insert((word, format!("{lead}{word}")));
        }
        renamed.extend([&lead, word]);
        rest = after;
    }
    renamed += rest;
    if let Some(stem) = file.strip_suffix(".h") {
        renamed += "\n/* The plain names mean the chip whose header is included first. */\n";
        renamed += &format!("#ifndef {}_H\n", stem.to_uppercase());
        renamed.extend(names.iter().map(|(plain, own)| format!("#define {plain} {own}\n")));
        renamed += "#endif\n";
    }
    renamed
}
