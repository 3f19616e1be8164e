//! Adding up a netlist's area. Each of the three breakdowns in a report has the same total.

use std::collections::BTreeMap;

use crate::Item;
use crate::library::{Kind, Library, short_name};
use crate::netlist::Block;
use crate::report::rounded;

/// The area under the last of some blocks.
#[derive(Default)]
pub(crate) struct Area {
    pub(crate) total_um2: f64,
    pub(crate) sram_um2: f64,
    pub(crate) parts: BTreeMap<String, Item>,
    pub(crate) modules: BTreeMap<String, Item>,
    pub(crate) cells: BTreeMap<String, Item>,
}

impl Area {
    pub(crate) fn of(blocks: &[Block], library: &Library) -> Self {
        let mut whole_um2: Vec<f64> = Vec::new();
        for block in blocks {
            let below_um2: f64 =
                block.instances.iter().map(|instance| whole_um2[instance.block]).sum();
            whole_um2.push(block.own_area_um2(library) + below_um2);
        }
        let top: usize = blocks.len() - 1;
        let mut area: Self = Self { total_um2: whole_um2[top], ..Self::default() };
        add(&mut area.parts, &blocks[top].name, 1, blocks[top].own_area_um2(library));
        for instance in &blocks[top].instances {
            add(&mut area.parts, &blocks[instance.block].name, 1, whole_um2[instance.block]);
        }

        let mut counts: Vec<usize> =
            (0..blocks.len()).map(|index| usize::from(index == top)).collect();
        for (index, block) in blocks.iter().enumerate().rev() {
            let count: usize = counts[index];
            block.instances.iter().for_each(|instance| counts[instance.block] += count);
            add(&mut area.modules, &block.name, count, block.own_area_um2(library));
            for cell in block.gates.iter().map(|gate| &library[gate.cell]) {
                add(&mut area.cells, short_name(cell), count, cell.area_um2);
                if matches!(cell.kind, Kind::Sram { .. }) {
                    area.sram_um2 += count as f64 * cell.area_um2;
                }
            }
        }
        for items in [&mut area.parts, &mut area.modules, &mut area.cells] {
            items.values_mut().for_each(|item: &mut Item| item.area_um2 = rounded(item.area_um2));
        }
        area
    }
}

fn add(items: &mut BTreeMap<String, Item>, name: &str, count: usize, each_um2: f64) {
    let item: &mut Item = items.entry(name.to_owned()).or_default();
    item.count += count;
    item.area_um2 += count as f64 * each_um2;
}
