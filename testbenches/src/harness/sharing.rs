//! Makes Verilator compile a repeated module once.
//!
//! Verilator merges the code of instances only where it is identical. That takes a module that is
//! not inlined, whose children are, and whose ports are public, so that no neighbour's logic is
//! substituted into it. The model is then far smaller: it builds sooner and fits the caches.

use std::collections::BTreeSet;

use ive_hdl::Module;

use super::Design;

/// A module is worth sharing if one parent has a row of it, and the design has several.
const LEAST_IN_A_PARENT: usize = 4;
const LEAST_IN_ALL: usize = 8;

/// The modules to share, among those of a design with their instance counts.
pub(super) fn choose(used: &[(&Module, usize)]) -> BTreeSet<String> {
    let in_a_row = |name: &String| -> bool {
        used.iter().any(|(parent, _)| parent.instances.get(name) >= Some(&LEAST_IN_A_PARENT))
    };
    // Logic with no register is cheaper as a part of its parent's expressions.
    let clocked = |module: &Module| module.verilog.lines().any(|line| port(line) == Some("clock"));
    used.iter()
        .filter(|(module, count)| {
            *count >= LEAST_IN_ALL && in_a_row(&module.name) && clocked(module)
        })
        .map(|(module, _)| module.name.clone())
        .collect()
}

/// The Verilator configuration file for `design`.
///
/// It reads one declaration a line, as the emitter and Yosys write them. A declaration that it
/// misses only makes the model slower.
pub(super) fn directives(design: &Design) -> String {
    let mut text: String = "`verilator_config\n".to_owned();
    let mut shared: Option<&str> = None;
    for line in design.sources.values().flat_map(|source: &String| source.lines()) {
        if let Some(name) = line.strip_prefix("module ").and_then(|rest| names(rest).next()) {
            shared = design.shared.contains(name).then_some(name);
            let directive: &str = if shared.is_some() { "no_inline" } else { "inline" };
            text += &format!("{directive} -module \"{name}\"\n");
        } else if let (Some(module), Some(port)) = (shared, port(line)) {
            // A public clock would be a separate event for each instance.
            if port != "clock" {
                text += &format!("public_flat_rd -module \"{module}\" -var \"{port}\"\n");
            }
        }
    }
    text
}

/// The port that a line declares.
fn port(line: &str) -> Option<&str> {
    let mut names = names(line.split("//").next()?);
    matches!(names.next()?, "input" | "output").then(|| names.last())?
}

fn names(text: &str) -> impl Iterator<Item = &str> {
    let separates = |c: char| -> bool { !c.is_ascii_alphanumeric() && c != '_' };
    text.split(separates).filter(|name: &&str| !name.is_empty())
}
