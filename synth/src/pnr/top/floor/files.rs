//! The macros that hold the same words side by side stand in a *file*, one above another, from lane 0 up.

use std::collections::BTreeMap;

use crate::Error;
use crate::library::{Cell, CellId};
use crate::pnr::top::geometry::{Point, Rect};
use crate::pnr::top::hall::Hall;

pub(super) struct File {
    /// The name of its macros, without their last number.
    pub(super) name: String,
    /// Each one's gate and size.
    macros: Vec<(usize, Point)>,
}

impl File {
    pub(super) fn size_um(&self) -> Point {
        self.macros.iter().fold([0.0; 2], |[width, height]: Point, (_, size)| {
            [width.max(size[0]), height + size[1]]
        })
    }

    /// Its macros, spread from `corner` over `height_um`.
    pub(super) fn place(
        &self,
        corner: Point,
        height_um: f32,
    ) -> impl Iterator<Item = (usize, Rect)> {
        let gap_um: f32 = (height_um - self.size_um()[1]) / self.macros.len() as f32;
        self.macros.iter().scan(corner[1], move |y: &mut f32, &(gate, size)| {
            let rect: Rect = Rect::new([corner[0], *y], size);
            *y += size[1] + gap_um;
            Some((gate, rect))
        })
    }
}

/// The hall's files, in the order of their names. It also tells `hall` where a macro's pins are.
pub(super) fn of(hall: &mut Hall) -> Result<Vec<File>, Error> {
    let mut files: BTreeMap<&str, BTreeMap<usize, (usize, Point)>> = BTreeMap::new();
    let mut sizes: BTreeMap<CellId, Point> = BTreeMap::new();
    for sram in &hall.library.macros {
        let Some(id) = hall
            .library
            .find(&sram.name)
            .filter(|&id| hall.netlist.gates.iter().any(|gate| gate.cell == id))
        else {
            continue;
        };
        let ((size, pins), cell): (_, &Cell) = (sram.geometry()?, &hall.library[id]);
        let names = cell.pin_names().chain(cell.clock.iter().map(|pin| pin.name.as_str()));
        let offset = |at: &Point| [at[0] - size[0] / 2.0, at[1] - size[1] / 2.0];
        hall.offsets[usize::from(id)] =
            names.map(|name: &str| pins.get(name).map_or([0.0; 2], offset)).collect();
        sizes.insert(id, size);
    }
    for (gate, own) in hall.netlist.gates.iter().enumerate() {
        let Some(&size) = sizes.get(&own.cell) else { continue };
        // Its name is `MEMORY__macro_DEPTH_RANK`.
        let (file, rank) =
            own.name.as_deref().and_then(|name| name.rsplit_once('_')).expect("a macro has a name");
        files.entry(file).or_default().insert(rank.parse().unwrap_or_default(), (gate, size));
    }
    let file = |(name, macros): (&str, BTreeMap<_, _>)| File {
        name: name.to_owned(),
        macros: macros.into_values().collect(),
    };
    Ok(files.into_iter().map(file).collect())
}
