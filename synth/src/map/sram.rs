//! `ive_sram_<depth>x<bits>` as whole ASAP7 macros.

use std::collections::BTreeSet;

use ive_hdl::{Module, Sram};

use super::partition::header;
use crate::Error;
use crate::library::{Cell, DELAY_SELECT_BITS, Kind, Library};

/// Macros side by side, which hold 2^`address_bits` words.
#[derive(Clone)]
struct Row<'a> {
    address_bits: usize,
    macros: Vec<&'a Cell>,
}

/// The memory's module, built from the rows of macros that take the least area.
pub(crate) fn from_macros(memory: &Module, library: &Library) -> Result<Option<String>, Error> {
    let Some((depth, bits)) = Sram::shape(&memory.name) else { return Ok(None) };
    let rows: Vec<Row> =
        rows(depth, bits, library).ok_or_else(|| Error::NoSram(memory.name.clone()))?;
    let top: usize =
        rows[0].macros.iter().map(|cell: &&Cell| cell.outputs.len()).sum::<usize>() - 1;
    let mut text: String = header(&memory.verilog).to_owned();
    text += &format!("  wire [31:0] word = address;\n  wire [{top}:0] padded = write_data;\n");
    let (mut base, mut fetched): (usize, String) = (0, "fetched_0".to_owned());
    for (r, Row { address_bits, macros }) in rows.iter().enumerate() {
        text += &format!("  wire hit_{r} = word >> {address_bits} == {};\n", base >> address_bits);
        text += &format!("  wire [{top}:0] fetched_{r};\n");
        let mut low: usize = 0;
        for (column, cell) in macros.iter().enumerate() {
            let slice: String = format!("[{}:{low}]", low + cell.outputs.len() - 1);
            text += &format!(
                "  {} macro_{r}_{column} (.clk(clock), .banksel(enable && hit_{r}), .read(!write), \
                 .write(write), .ADDRESS(word[{}:0]), .sdel({DELAY_SELECT_BITS}'d0), .wd(padded{slice}), \
                 .dataout(fetched_{r}{slice}));\n",
                cell.name,
                address_bits - 1
            );
            low += cell.outputs.len();
        }
        if r > 0 {
            text += &format!("  reg hit_{r}_q;\n  always @(posedge clock) hit_{r}_q <= hit_{r};\n");
            fetched = format!("hit_{r}_q ? fetched_{r} : {fetched}");
        }
        base += 1 << address_bits;
    }
    Ok(Some(format!("{text}  assign read_data = {fetched};\nendmodule\n")))
}

/// The rows that hold `depth` words in the least area, the deepest first.
fn rows(depth: usize, bits: usize, library: &Library) -> Option<Vec<Row<'_>>> {
    let depths: BTreeSet<usize> = (library.cells())
        .filter_map(|(_, cell)| match cell.kind {
            Kind::Sram { address_bits } => Some(address_bits),
            _ => None,
        })
        .collect();
    let row = |address_bits: usize| Row { address_bits, macros: row(address_bits, bits, library) };
    tiling(depth, &depths.into_iter().rev().map(row).collect::<Vec<Row>>())
}

/// A deep row costs less than its words in shallower ones, so each kind takes all the rows that it
/// can fill. What is left gets one more, or goes to the next kinds.
fn tiling<'a>(depth: usize, kinds: &[Row<'a>]) -> Option<Vec<Row<'a>>> {
    let (kind, shallower): (&Row, &[Row]) = kinds.split_first()?;
    let words: usize = 1 << kind.address_bits;
    let alone: Vec<Row> = vec![kind.clone(); depth.div_ceil(words)];
    let mixed: Option<Vec<Row>> = tiling(depth % words, shallower)
        .map(|rest: Vec<Row>| [vec![kind.clone(); depth / words], rest].concat());
    let area_um2 = |rows: &[Row]| -> f64 {
        rows.iter().flat_map(|row| &row.macros).map(|cell| cell.area_um2).sum()
    };
    Some(mixed.filter(|rows: &Vec<Row>| area_um2(rows) < area_um2(&alone)).unwrap_or(alone))
}

/// Macros of one depth that hold `bits` side by side: the widest, and last the narrowest that fits.
fn row(address_bits: usize, mut bits: usize, library: &Library) -> Vec<&Cell> {
    let cells = library.cells().map(|(_, cell)| cell);
    let mut choices: Vec<&Cell> = cells.filter(|c| c.kind == Kind::Sram { address_bits }).collect();
    choices.sort_by_key(|cell: &&Cell| cell.outputs.len());
    let mut row: Vec<&Cell> = Vec::new();
    while bits > 0 {
        let fitting: Option<&&Cell> = choices.iter().find(|cell| cell.outputs.len() >= bits);
        let cell: &Cell = fitting.unwrap_or(&choices[choices.len() - 1]);
        bits = bits.saturating_sub(cell.outputs.len());
        row.push(cell);
    }
    row
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use crate::{Design, Flow, Pdk};

    #[test]
    fn memories_of_any_shape_keep_their_words_in_the_least_area() {
        let Some(folder) = Pdk::default_folder() else {
            return writeln!(
                std::io::stderr().lock(),
                "skipped, since ASAP7_DIR is not set: SRAM shapes"
            )
            .unwrap();
        };
        let (pdk, cache) = (Pdk::open(&folder, None).unwrap(), tempfile::tempdir().unwrap());
        let flow = Flow::new(&pdk, cache.path()).unwrap();
        for (depth, lanes, macros) in [
            (2, 1, vec![("64x4x32", 1)]),
            (300, 3, vec![("128x4x32", 1), ("128x4x64", 1)]),
            (1400, 2, vec![("256x4x64", 1), ("128x4x64", 1)]),
            (1024, 4, vec![("256x4x64", 2)]),
            (1152, 2, vec![("256x4x64", 1), ("64x4x64", 1)]),
            (3000, 2, vec![("256x4x64", 3)]),
        ] {
            let config = ive_config::Config::load("tiny", &[""; 0]).unwrap();
            let modules = ive_hdl::emit(&ive_hdl::Sram::new(depth, lanes)).unwrap().modules;
            let design = Design {
                config,
                primes: Default::default(),
                unit: None,
                latencies: [].into(),
                modules,
                whole: None,
            };
            let mapped = flow.map(&design).unwrap();
            let cells = mapped.report().unwrap().cells;
            for (shape, count) in macros {
                assert_eq!(cells[&format!("srambank_{shape}_6t122")].count, count, "{depth} deep");
            }

            let vector = |address: usize| -> Vec<u32> {
                (0..lanes)
                    .map(|lane| ((address * lanes + lane + 1) * 0x9e3_779b % (1 << 28)) as u32)
                    .collect()
            };
            let mut memory = mapped.simulator();
            memory.set("enable", 1).unwrap();
            for write in [1, 0] {
                memory.set("write", write).unwrap();
                for address in 0..depth {
                    memory.set("address", address as u64).unwrap();
                    memory.set_words("write_data", &vector(address)).unwrap();
                    memory.cycle();
                    if write == 0 && address > 0 {
                        assert_eq!(memory.words("read_data").unwrap(), vector(address - 1));
                    }
                }
            }
        }
    }
}
