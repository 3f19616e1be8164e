//! The macros of a core, found as synthesis finds them.

use ive_config::{Config, WORD_BITS};
use ive_isa::Geometry;

use crate::map::tiling::{self, Row, Shape};

/// ASAP7's, cited from its files.
const SHAPES: [Shape; 6] = [
    Shape { name: "srambank_64x4x32_6t122", address_bits: 8, bits: 32, area_um2: 415.2384 },
    Shape { name: "srambank_64x4x64_6t122", address_bits: 8, bits: 64, area_um2: 747.42912 },
    Shape { name: "srambank_128x4x32_6t122", address_bits: 9, bits: 32, area_um2: 691.2 },
    Shape { name: "srambank_128x4x64_6t122", address_bits: 9, bits: 64, area_um2: 1244.16 },
    Shape { name: "srambank_256x4x32_6t122", address_bits: 10, bits: 32, area_um2: 1311.0336 },
    Shape { name: "srambank_256x4x64_6t122", address_bits: 10, bits: 64, area_um2: 2359.86048 },
];

/// How many there are of a memory, its depth, and its width in words.
type Memory = (usize, usize, usize);

/// Some macros.
#[derive(Clone, Copy, Default)]
pub(super) struct Macros {
    pub(super) count: usize,
    pub(super) area_mm2: f64,
}

impl Macros {
    pub(super) fn of_autou(config: &Config) -> Self {
        Self::of(&[autou(config)])
    }

    /// Those of the register file and the buffers.
    pub(super) fn outside_units(config: &Config) -> Self {
        Self::of(&outside_units(config))
    }

    fn of(memories: &[Memory]) -> Self {
        let mut all: Self = Self::default();
        for &(count, depth, words) in memories {
            let rows: Vec<Row> =
                tiling::rows(depth, words * WORD_BITS, &SHAPES).expect("there are shapes");
            all.count += count * rows.iter().map(Vec::len).sum::<usize>();
            all.area_mm2 += count as f64 * tiling::area_um2(&rows) * 1e-6;
        }
        all
    }
}

fn autou(config: &Config) -> Memory {
    (2, config.chip().lanes, config.chip().lanes)
}

fn outside_units(config: &Config) -> [Memory; 4] {
    let geometry @ Geometry { lanes, .. } = Geometry::of(config);
    let banks: usize = 2 * geometry.segments() * Geometry::BANKS;
    [
        (banks, geometry.rows() / Geometry::BANKS, geometry.segment_lanes()),
        (2, geometry.db_rows(), lanes),
        (2, geometry.register_rows(), lanes),
        (4, Geometry::BANK_DIGITS / 2 * lanes, lanes),
    ]
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use crate::Pdk;

    #[test]
    fn the_shapes_are_the_librarys() {
        let Some(folder) = Pdk::default_folder() else {
            let skipped = "skipped, since ASAP7_DIR is not set: the model's macros";
            return writeln!(std::io::stderr().lock(), "{skipped}").unwrap();
        };
        let Pdk(library) = Pdk::open(&folder, None).unwrap();
        let shapes = crate::map::sram::shapes(&library);
        assert_eq!(shapes.len(), super::SHAPES.len());
        assert!(super::SHAPES.iter().all(|shape| shapes.contains(shape)), "{shapes:?}");
    }
}
