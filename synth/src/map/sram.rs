//! `ive_sram_<depth>x<bits>` as whole ASAP7 macros.

use ive_hdl::Module;

use super::partition::header;
use crate::Error;
use crate::library::{Cell, Kind, Library};

/// The depth and width of the memory that a module's name stands for.
pub(crate) fn shape(module: &str) -> Option<(usize, usize)> {
    let (depth, bits): (&str, &str) = module.strip_prefix("ive_sram_")?.split_once('x')?;
    Some((depth.parse().ok()?, bits.parse().ok()?))
}

/// The memory's module, built from the rows of macros that take the least area.
pub(crate) fn from_macros(memory: &Module, library: &Library) -> Result<Option<String>, Error> {
    let Some((depth, bits)) = shape(&memory.name) else { return Ok(None) };
    let tilings = library.cells().filter_map(|(_, cell)| match cell.kind {
        Kind::Sram { address_bits } => Some((address_bits, row(address_bits, bits, library))),
        _ => None,
    });
    let area = |(address_bits, row): &(usize, Vec<&Cell>)| -> f64 {
        row.iter().map(|cell| cell.area_um2).sum::<f64>() * depth.div_ceil(1 << address_bits) as f64
    };
    let (macro_bits, row): (usize, Vec<&Cell>) = tilings
        .min_by(|a, b| area(a).total_cmp(&area(b)))
        .ok_or_else(|| Error::NoSram(memory.name.clone()))?;

    let (rows, top): (usize, usize) =
        (depth.div_ceil(1 << macro_bits), (depth - 1).max(1).ilog2() as usize);
    let width: usize = row.iter().map(|cell: &&Cell| cell.outputs.len()).sum();
    let mut text: String = header(&memory.verilog).to_owned();
    text += &format!("  wire [{}:0] word = address;\n", macro_bits - 1);
    text += &format!("  wire [{}:0] padded = write_data;\n", width - 1);
    let mut fetched: String = "fetched_0".to_owned();
    if rows > 1 {
        text += &format!("  wire [{}:0] row = address[{top}:{macro_bits}];\n", top - macro_bits);
        text += &format!(
            "  reg [{}:0] row_q;\n  always @(posedge clock) row_q <= row;\n",
            top - macro_bits
        );
    }
    for r in 0..rows {
        let select: String =
            if rows > 1 { format!("enable && row == {r}") } else { "enable".into() };
        text += &format!("  wire [{}:0] fetched_{r};\n", width - 1);
        let mut low: usize = 0;
        for (column, cell) in row.iter().enumerate() {
            let slice: String = format!("[{}:{low}]", low + cell.outputs.len() - 1);
            text += &format!(
                "  {} macro_{r}_{column} (.clk(clock), .banksel({select}), .read(!write), \
                 .write(write), .ADDRESS(word), .wd(padded{slice}), .dataout(fetched_{r}{slice}));\n",
                cell.name
            );
            low += cell.outputs.len();
        }
        if r > 0 {
            fetched = format!("row_q == {r} ? fetched_{r} : {fetched}");
        }
    }
    Ok(Some(format!("{text}  assign read_data = {fetched};\nendmodule\n")))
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
