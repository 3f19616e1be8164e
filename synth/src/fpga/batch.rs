//! One run of Yosys, on several groups of modules side by side.
//!
//! Yosys takes seconds to load a family's rules, which is longer than most groups take to map.

use std::collections::BTreeMap;

use super::{Cells, Family};
use crate::Error;
use crate::cache::Cache;
use crate::map::Group;
use crate::tool::Files;

/// A module may be a group's root, lie flat in another, and be a black box in a third. The first
/// and the last get names of their own.
const ROOT: &str = "root_";
const BOX: &str = "box_";

/// The cells of each group, by its root's name. An instance of another group counts as a cell.
pub(super) fn map(
    groups: &[&Group],
    family: Family,
    cache: &Cache,
    yosys: &str,
) -> Result<BTreeMap<String, Cells>, Error> {
    // A constant bit takes a pass for each stage of its delay line. Only its own group should wait.
    let tidy = |group: &&Group| format!("opt -fast {ROOT}{}\n", group.root.name);
    // Left to itself, Yosys builds the shallower SRAMs from LUTs.
    let script: String = format!(
        "read_verilog -DIVE_FREE_CLOCK design.v\nsetattr -set ram_style \"block\" m:vectors\n\
         hierarchy -top batch\nproc\nflatten\n{}{} -top batch\nopt_clean\ntee -q -o cells.txt stat\n",
        groups.iter().map(tidy).collect::<String>(),
        family.command()
    );
    let (design, name): (String, &str) = (verilog(groups), &groups[0].root.name);
    let key: String = ive_cli::digest([design.as_str(), &script, yosys]);
    let job: Files = [("design.v".to_owned(), design), ("fpga.ys".to_owned(), script)].into();
    let listing: String = cache.get_or_make(&format!("{family}-{key:.32}.txt"), || {
        cache.run_yosys(&job, "fpga.ys", "cells.txt", name)
    })?;
    let section = |text: &str| -> Option<(String, Cells)> {
        let (name, lines): (&str, &str) = text.strip_prefix(ROOT)?.split_once(" ===")?;
        Some((name.to_owned(), lines.lines().filter_map(cell_count).collect()))
    };
    Ok(listing.split("\n=== ").filter_map(section).collect())
}

fn verilog(groups: &[&Group]) -> String {
    let renamed = |text: &str, name: &str, prefix: &str| -> String {
        text.replacen(&format!("module {name} ("), &format!("module {prefix}{name} ("), 1)
    };
    let (mut modules, mut instances): (BTreeMap<String, String>, String) = Default::default();
    for (index, Group { root, flattened, kept }) in groups.iter().enumerate() {
        let mut text: String = renamed(&root.verilog, &root.name, ROOT);
        for (name, module) in kept {
            text = text.replace(&format!("\n  {name} "), &format!("\n  {BOX}{name} "));
            modules.insert(format!("{BOX}{name}"), renamed(&Group::black_box(module), name, BOX));
        }
        modules.insert(format!("{ROOT}{}", root.name), format!("(* keep_hierarchy *)\n{text}"));
        modules.extend(flattened.values().map(|m| (m.name.clone(), m.verilog.clone())));
        instances += &format!("  (* keep *) {ROOT}{} group{index} ();\n", root.name);
    }
    modules.into_values().chain([format!("module batch;\n{instances}endmodule\n")]).collect()
}

/// A line of Yosys's statistics that counts one kind of cell. Newer versions put the count first,
/// and use the same form for totals such as `12 wires`.
fn cell_count(line: &str) -> Option<(String, u64)> {
    let [a, b]: [&str; 2] = line.split_whitespace().collect::<Vec<&str>>().try_into().ok()?;
    let (kind, count): (&str, u64) =
        b.parse().map(|n| (a, n)).or(a.parse().map(|n| (b, n))).ok()?;
    let is_total: bool = kind.chars().all(|c: char| c.is_ascii_lowercase());
    (!is_total).then(|| (kind.trim_start_matches(BOX).to_owned(), count))
}
