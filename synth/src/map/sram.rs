//! `ive_sram_<depth>x<bits>` as whole ASAP7 macros.

use ive_hdl::{Module, Sram};

use super::partition::header;
use super::tiling::{Row, Shape, rows};
use crate::Error;
use crate::library::{Cell, DELAY_SELECT_BITS, Kind, Library};

/// The memory's module, built from the rows of macros that take the least area.
pub(crate) fn from_macros(memory: &Module, library: &Library) -> Result<Option<String>, Error> {
    let Some((depth, bits)) = Sram::shape(&memory.name) else { return Ok(None) };
    let rows: Vec<Row> =
        rows(depth, bits, &shapes(library)).ok_or_else(|| Error::NoSram(memory.name.clone()))?;
    let top: usize = rows[0].iter().map(|shape: &Shape| shape.bits).sum::<usize>() - 1;
    let mut text: String = header(&memory.verilog).to_owned();
    text += &format!("  wire [31:0] word = address;\n  wire [{top}:0] padded = write_data;\n");
    let (mut base, mut fetched): (usize, String) = (0, "fetched_0".to_owned());
    for (r, macros) in rows.iter().enumerate() {
        let address_bits: usize = macros[0].address_bits;
        text += &format!("  wire hit_{r} = word >> {address_bits} == {};\n", base >> address_bits);
        text += &format!("  wire [{top}:0] fetched_{r};\n");
        let mut low: usize = 0;
        for (column, shape) in macros.iter().enumerate() {
            let slice: String = format!("[{}:{low}]", low + shape.bits - 1);
            text += &format!(
                "  {} macro_{r}_{column} (.clk(clock), .banksel(enable && hit_{r}), .read(!write), \
                 .write(write), .ADDRESS(word[{}:0]), .sdel({DELAY_SELECT_BITS}'d0), .wd(padded{slice}), \
                 .dataout(fetched_{r}{slice}));\n",
                shape.name,
                address_bits - 1
            );
            low += shape.bits;
        }
        if r > 0 {
            text += &format!("  reg hit_{r}_q;\n  always @(posedge clock) hit_{r}_q <= hit_{r};\n");
            fetched = format!("hit_{r}_q ? fetched_{r} : {fetched}");
        }
        base += 1 << address_bits;
    }
    Ok(Some(format!("{text}  assign read_data = {fetched};\nendmodule\n")))
}

/// The library's macros.
pub(crate) fn shapes(library: &Library) -> Vec<Shape<'_>> {
    let shapes = library.cells().filter_map(|(_, Cell { name, kind, outputs, area_um2, .. })| {
        let Kind::Sram { address_bits } = *kind else { return None };
        Some(Shape { name, address_bits, bits: outputs.len(), area_um2: *area_um2 })
    });
    shapes.collect()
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
                port_delay_ps: crate::timing::MODULE_PORT_DELAY_PS,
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
