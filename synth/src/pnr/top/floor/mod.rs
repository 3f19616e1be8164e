//! The die: where its blocks, macros and ports stand, and the rooms that are left for cells.

mod files;
mod flat;
mod walls;

use super::geometry::{Point, Rect, distance_um};
use super::hall::Hall;
use super::outline::Pin;
use crate::Error;

/// The pitch of the core's ports.
const PORT_PITCH_UM: f32 = 0.096;

/// A block in its place.
#[derive(Clone, Copy, Default)]
pub(super) struct Stand {
    pub(super) rect: Rect,
    /// It is turned over from left to right.
    pub(super) is_mirrored: bool,
    pub(super) metals: usize,
}

impl Stand {
    pub(super) fn pin_at(&self, Pin { at: [x, y], .. }: &Pin) -> Point {
        let Rect { low, high } = self.rect;
        [if self.is_mirrored { high[0] - x } else { low[0] + x }, low[1] + y]
    }
}

pub(super) struct Floor {
    pub(super) die_um: Point,
    /// The hall, and any aisle that leads from it.
    pub(super) rooms: Vec<Rect>,
    /// The share of the rooms that cells may take at any place. The rest is for buffers and the clock tree.
    pub(super) density: f32,
    /// Cells move apart where the wires over them would take more than this share of the tracks above M3.
    pub(super) most_traffic: f32,
    /// For each of the hall's blocks.
    pub(super) stands: Vec<Stand>,
    /// Each macro's gate, and its room.
    pub(super) macros: Vec<(usize, Rect)>,
}

impl Floor {
    /// Plans it, and puts the hall's terminals and macros in their places.
    pub(super) fn new(hall: &mut Hall) -> Result<Self, Error> {
        let files: Vec<files::File> = files::of(hall)?;
        let floor: Self = if hall.blocks.is_empty() {
            flat::plan(hall, &files)
        } else {
            walls::plan(hall, &files)
        };
        floor.macros.iter().for_each(|(gate, rect)| hall.places[*gate] = rect.centre());
        let mut x: f32 = floor.clock_port(hall)[0];
        for terminal in &mut hall.terminals {
            terminal.at = match terminal.owner {
                Some((block, pin)) => floor.stands[block].pin_at(&hall.blocks[block].1.pins[pin]),
                None => {
                    x += PORT_PITCH_UM;
                    [x, 0.0]
                }
            };
        }
        Ok(floor)
    }

    /// The ports are in the middle of the hall's lower edge, and the clock is the first.
    pub(super) fn clock_port(&self, hall: &Hall) -> Point {
        [self.rooms[0].centre()[0] - ports_um(hall) / 2.0 + PORT_PITCH_UM, 0.0]
    }

    /// All that can have cells.
    pub(super) fn rows(&self) -> Rect {
        Rect::around(self.rooms.iter().flat_map(|room: &Rect| [room.low, room.high]))
    }

    /// The nearest point of a room.
    pub(super) fn indoors(&self, point: Point) -> Point {
        let nearest = self.rooms.iter().map(|room: &Rect| room.nearest(point));
        nearest
            .min_by(|a, b| distance_um(*a, point).total_cmp(&distance_um(*b, point)))
            .unwrap_or(point)
    }
}

/// The edge that the ports take.
fn ports_um(hall: &Hall) -> f32 {
    PORT_PITCH_UM
        * (hall.terminals.iter().filter(|terminal| terminal.owner.is_none()).count() + 3) as f32
}

/// The area of the hall's cells, without its macros.
fn cells_um2(hall: &Hall) -> f32 {
    let cells = (0..hall.places.len()).filter(|&gate: &usize| !hall.is_macro(gate));
    cells.map(|gate: usize| hall.library[hall.cell(gate)].area_um2).sum::<f64>() as f32
}
