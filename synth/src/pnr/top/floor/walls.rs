//! Where a core's blocks stand.
//!
//! ```text
//!  ┌─────────┬──┬─────────┐
//!  │ sysNTTU │  │ sysNTTU │   The aisle between them has their inputs.
//!  ├─────┬───┘  └───┬─────┤
//!  │slice│ ┃ ▪▪▪▪ ┃ │slice│   Lanes count upwards. Side 0 is on the left.
//!  ├─────┤ ┃ ▪▪▪▪ ┃ ├─────┤   ┃ The buffers' macros, each level with its lanes.
//!  │slice│ ┃ ▪▪▪▪ ┃ │slice│   ▪ The EWU and the iCRTU, or their pieces.
//!  └─────┤          ├─────┤
//!        │ control  │AutoU│
//!        └──ports───┴─────┘
//! ```
//!
//! No buffer can lie on a block, so every pin faces the hall, and no wire has to go round a wall.

use super::files::File;
use super::{Floor, Stand, cells_um2, ports_um};
use crate::pnr::top::geometry::{Point, Rect};
use crate::pnr::top::hall::Hall;
use crate::pnr::top::outline::{ARRAY_PINS_SHARE, Outline, Pin};
use crate::pnr::top::wire::WIRES_PER_UM;

const DENSITY: f32 = 0.55;
const MOST_TRAFFIC: f32 = 0.9;

/// The share of the aisle's tracks that the arrays' inputs take.
const AISLE_FILL: f32 = 0.8;

/// The most of the hall that its cells may take before any buffer or clock is added.
const MOST_FILL: f32 = 0.25;

/// The metals that a block takes: all in a wall, and in the hall those that a unit is routed on.
const WALL_METALS: usize = 9;
const UNIT_METALS: usize = 7;

pub(super) fn plan(hall: &Hall, files: &[File]) -> Floor {
    // The instances of a module, in the order of their numbers.
    let named = |module: &str| -> Vec<usize> {
        let mut found: Vec<usize> = (0..hall.blocks.len()).collect();
        found.retain(|&block: &usize| hall.blocks[block].1.name == module);
        found.sort_by_key(|&block: &usize| &hall.blocks[block].0);
        found
    };
    let kinds =
        ["ive_register_slice", "ive_sysnttu", "ive_ewu", "ive_icrtu", "ive_autou"].map(named);
    let [slice, array, ewu, icrtu, autou] =
        kinds.each_ref().map(|own| hall.blocks[own[0]].1.size_um);
    let [slices, arrays, ewus, icrtus, autous] = kinds;

    let outline: &Outline = hall.blocks[arrays[0]].1;
    let inputs: usize = outline.pins.iter().filter(|pin: &&Pin| pin.at[0] == 0.0).count();
    // The arrays share the database's words, which are half of each one's.
    let aisle_um: f32 = 1.5 * inputs as f32 / WIRES_PER_UM / AISLE_FILL;
    let (base_um, lanes_um): (f32, f32) = (autou[1], slice[1] * (slices.len() / 2) as f32);
    let top_um: f32 = base_um + lanes_um;
    let macros_um2: f32 = files.iter().map(|file: &File| file.size_um()[0] * lanes_um).sum();
    let width_um: f32 = (aisle_um + 2.0 * (array[0] - slice[0]).max(ARRAY_PINS_SHARE * array[0]))
        .max(ewu[0] + (macros_um2 + cells_um2(hall) / MOST_FILL) / lanes_um)
        .max(ports_um(hall));
    let [left, middle, right]: [f32; 3] = [0.0, 0.5, 1.0].map(|share| slice[0] + share * width_um);

    let mut stands: Vec<Stand> = vec![Stand::default(); hall.blocks.len()];
    // A wall's blocks have their pins on their left, so those of the left wall are turned over.
    let in_wall = |side: usize, edges: [f32; 2], y: f32, size: Point| Stand {
        rect: Rect::new([if side == 0 { edges[0] - size[0] } else { edges[1] }, y], size),
        is_mirrored: side == 0,
        metals: WALL_METALS,
    };
    let aisle: [f32; 2] = [middle - aisle_um / 2.0, middle + aisle_um / 2.0];
    for (side, own) in slices.chunks(slices.len() / 2).enumerate() {
        for (segment, &block) in own.iter().enumerate() {
            stands[block] =
                in_wall(side, [left, right], base_um + segment as f32 * slice[1], slice);
        }
        stands[arrays[side]] = in_wall(side, aisle, top_um, array);
    }
    stands[autous[0]] = in_wall(1, [left, right], 0.0, autou);
    // They keep clear of the wires that gather at the aisle's mouth.
    let band_um: f32 = (top_um - aisle_um / 2.0 - base_um) / ewus.len() as f32;
    let gap_um: f32 = (band_um - ewu[1] - icrtu[1]) / 2.0;
    for (piece, blocks) in ewus.into_iter().zip(icrtus).enumerate() {
        let mut y: f32 = base_um + piece as f32 * band_um + gap_um / 2.0;
        for (block, size) in [(blocks.0, ewu), (blocks.1, icrtu)] {
            let rect: Rect = Rect::new([middle - size[0] / 2.0, y], size);
            stands[block] = Stand { rect, is_mirrored: false, metals: UNIT_METALS };
            y += size[1] + gap_um;
        }
    }

    let mut macros: Vec<(usize, Rect)> = Vec::new();
    for (side, mut x) in [left, middle + ewu[0] / 2.0].into_iter().enumerate() {
        let mut own: Vec<&File> =
            files.iter().filter(|file| file.name.contains(&format!("banks_{side}"))).collect();
        if side == 1 {
            own.reverse();
        }
        let taken_um: f32 = own.iter().map(|file: &&File| file.size_um()[0]).sum();
        let gap_um: f32 = ((width_um - ewu[0]) / 2.0 - taken_um) / (own.len() + 1) as f32;
        for file in own {
            macros.extend(file.place([x + gap_um, base_um], lanes_um));
            x += gap_um + file.size_um()[0];
        }
    }
    Floor {
        die_um: [right + slice[0], top_um + array[1]],
        rooms: vec![
            Rect::new([left, 0.0], [width_um, top_um]),
            Rect::new([aisle[0], top_um], [aisle_um, array[1]]),
        ],
        density: DENSITY,
        most_traffic: MOST_TRAFFIC,
        stands,
        macros,
    }
}
