//! A small core with no blocks. The register file's macros stand along the left edge, the others along the
//! right, and the logic lies between them.

use super::files::File;
use super::{Floor, cells_um2, ports_um};
use crate::pnr::top::geometry::Rect;
use crate::pnr::top::hall::Hall;

const DENSITY: f32 = 0.6;

/// Its wires are short, so they have M2 and M3 too.
const MOST_TRAFFIC: f32 = 1.2;

/// The share of that room that the cells fill, so that the placer has some choice.
const FILL: f32 = 0.85;

/// Beside each file, for the buffers at its pins; and above it.
const CHANNEL_UM: f32 = 8.0;

pub(super) fn plan(hall: &Hall, files: &[File]) -> Floor {
    let tier_um: f32 =
        CHANNEL_UM + files.iter().map(|file: &File| file.size_um()[1]).fold(0.0, f32::max);
    let files_um: f32 = files.iter().map(|file: &File| file.size_um()[0] + CHANNEL_UM).sum();
    let area_um2: f32 = cells_um2(hall) / DENSITY / FILL + files_um * tier_um;
    let tiers: usize = ((area_um2.sqrt() / tier_um).round() as usize).max(1);
    let height_um: f32 = tiers as f32 * tier_um;
    let width_um: f32 = (area_um2 / height_um).max(ports_um(hall));
    let mut macros: Vec<(usize, Rect)> = Vec::new();
    for is_left in [true, false] {
        let own: Vec<&File> =
            files.iter().filter(|file| file.name.starts_with("register_file") == is_left).collect();
        for (tier, files) in own.chunks(own.len().div_ceil(tiers)).enumerate() {
            let mut edge_um: f32 = CHANNEL_UM;
            for file in files {
                let [width, height] = file.size_um();
                let x: f32 = if is_left { edge_um } else { width_um - edge_um - width };
                macros.extend(file.place([x, tier as f32 * tier_um + CHANNEL_UM / 2.0], height));
                edge_um += width + CHANNEL_UM;
            }
        }
    }
    let die_um = [width_um, height_um];
    Floor {
        die_um,
        rooms: vec![Rect::new([0.0; 2], die_um)],
        density: DENSITY,
        most_traffic: MOST_TRAFFIC,
        stands: Vec::new(),
        macros,
    }
}
