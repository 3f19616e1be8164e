//! Which modules are mapped on their own, and which are flattened into their parents.

use std::collections::{BTreeMap, BTreeSet};

use ive_hdl::{Module, Sram};

/// Modules that `rows.v` maps to the library's own cells. They are always flattened.
pub(super) const PRIMITIVES: [&str; 3] = ["ive_full_adders", "ive_multiple", CLOCK_GATE];

/// A module that holds this is flattened too, so that the gate lies in the block that it clocks.
const CLOCK_GATE: &str = "ive_clock_gate";

/// The generic reducer must not see the constants that its primes come from.
const SEALED: &str = "ive_reduce_generic";

/// A parent keeps a child apart if it has this many: clocked ones, or ones of logic alone.
const MANY_CLOCKED: usize = 4;
const MANY_UNCLOCKED: usize = 16;

/// A module with a port of more bits is kept apart.
const WIDE_BITS: usize = 256;

/// A module, with all that is flattened into it.
pub(crate) struct Group<'a> {
    pub(crate) root: &'a Module,
    pub(crate) flattened: BTreeMap<&'a str, &'a Module>,
    /// The roots of the groups that it instantiates.
    pub(crate) kept: BTreeMap<&'a str, &'a Module>,
}

impl Group<'_> {
    /// A module with its ports alone, as its parent's group sees it.
    pub(crate) fn black_box(module: &Module) -> String {
        format!("(* blackbox *)\n{}endmodule\n", header(&module.verilog))
    }
}

/// The modules that `top` needs, itself last, each after those that it instantiates.
pub(crate) fn needed<'a>(modules: &'a [Module], top: &str) -> Vec<&'a Module> {
    let mut wanted: BTreeSet<&str> = [top].into();
    for module in modules.iter().rev() {
        if wanted.contains(module.name.as_str()) {
            wanted.extend(module.instances.keys().map(String::as_str));
        }
    }
    modules.iter().filter(|module: &&Module| wanted.contains(module.name.as_str())).collect()
}

/// The groups of the last of `modules`, each after those that it instantiates. With `itemise`,
/// all of the top's children are kept apart. The module `apart` is too, if it can be.
pub(crate) fn partition<'a>(
    modules: &'a [Module],
    itemise: bool,
    apart: Option<&str>,
) -> Vec<Group<'a>> {
    let by_name: BTreeMap<&str, &Module> = modules.iter().map(|m| (m.name.as_str(), m)).collect();
    let mut kept_by: BTreeMap<&str, BTreeSet<&str>> = BTreeMap::new();
    for (index, module) in modules.iter().enumerate() {
        let keeps = |&(name, &count): &(&String, &usize)| -> bool {
            let text: &str = &by_name[name.as_str()].verilog;
            let is_clocked: bool = text.contains("input  wire clock");
            let many: usize = if is_clocked { MANY_CLOCKED } else { MANY_UNCLOCKED };
            !PRIMITIVES.contains(&name.as_str())
                && !by_name[name.as_str()].instances.contains_key(CLOCK_GATE)
                && (itemise && index + 1 == modules.len()
                    || count >= many
                    || widest_port(text) > WIDE_BITS
                    || name == SEALED
                    || apart == Some(name)
                    || Sram::shape(name).is_some()
                    || !kept_by[name.as_str()].is_empty())
        };
        let kept = module.instances.iter().filter(keeps).map(|(name, _)| name.as_str()).collect();
        kept_by.insert(&module.name, kept);
    }

    let mut roots: BTreeSet<&str> =
        modules.last().map(|top| top.name.as_str()).into_iter().collect();
    let mut groups: Vec<Group> = Vec::new();
    for root in modules.iter().rev() {
        if !roots.contains(root.name.as_str()) {
            continue;
        }
        let kept: &BTreeSet<&str> = &kept_by[root.name.as_str()];
        let mut flattened: BTreeMap<&str, &Module> = BTreeMap::new();
        let mut pending: Vec<&String> = root.instances.keys().collect();
        while let Some(name) = pending.pop().map(String::as_str) {
            if !kept.contains(name) && flattened.insert(name, by_name[name]).is_none() {
                pending.extend(by_name[name].instances.keys());
            }
        }
        roots.extend(kept);
        let kept = kept.iter().map(|&name: &&str| (name, by_name[name])).collect();
        groups.push(Group { root, flattened, kept });
    }
    groups.reverse();
    groups
}

/// A module's text up to the end of its ports.
pub(super) fn header(verilog: &str) -> &str {
    verilog.find("\n);\n").map_or(verilog, |end: usize| &verilog[..end + 4])
}

fn widest_port(verilog: &str) -> usize {
    let top_bit = |rest: &str| -> Option<usize> { rest.split_once(':')?.0.parse().ok() };
    header(verilog).split("wire [").filter_map(top_bit).max().unwrap_or(0) + 1
}
