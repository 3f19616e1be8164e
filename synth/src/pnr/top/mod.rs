//! The top level of a core: its blocks as outlines, and all the logic and the wires between them.
//!
//! That is about a million cells, most of them registers and buffers along wires that cross the core.
//! They are placed, buffered and given a clock tree here. OpenROAD then checks their places, mends what
//! its own timing finds, and routes the nets. Every figure of timing is OpenROAD's. A small core can go
//! through the same steps [whole], with no blocks.

mod blocks;
mod buffers;
mod check;
mod chip;
mod clock;
mod copies;
mod def;
mod energy;
mod floor;
mod geometry;
mod graph;
mod hall;
mod outline;
mod place;
mod report;
mod sign_off;
mod sites;
mod sizes;
mod spread;
mod springs;
#[cfg(test)]
mod tests;
mod traffic;
mod views;
mod whole;
mod wire;

use std::path::Path;

use check::Fingerprint;
pub use chip::Arrangement;
use clock::ClockTree;
use def::Placed;
use floor::Floor;
use gen_rtl::Unit;
use hall::Hall;
use outline::Outline;
pub use report::{Floorplan, WireEnergy, published_floorplans};
use sites::Sites;
use spread::Room;
use traffic::Traffic;

use crate::{Design, Error, Flow, Orfs, Stage};

impl Flow<'_> {
    /// Lays out the top level of `core` up to `stage`, and measures it.
    ///
    /// The design is written to `folder`, and the results to `pnr` in that. The blocks are made first, in
    /// `blocks`, and a later call keeps those whose Verilog is the same. Progress goes to stderr.
    pub fn floorplan(
        &self,
        core: &Design,
        orfs: &Orfs,
        stage: Stage,
        folder: &Path,
    ) -> Result<Floorplan, Error> {
        core.check_floorplan(stage)?;
        let outlines: Vec<Outline> = self.outlines(core, orfs, &folder.join("blocks"))?;
        let placed: Placed = Placed::new(self.hall(core, &outlines)?, stage)?;
        self.sign_off(core, &placed, orfs, stage, folder)
    }
}

impl Design {
    /// Checks that this is a whole core, and that its top level can be taken to `stage`.
    pub fn check_floorplan(&self, stage: Stage) -> Result<(), Error> {
        if self.unit != Some(Unit::Core) {
            return Err(Error::Floorplan(format!(
                "{} has no top level to plan; use --unit core and no --module",
                self.top()
            )));
        }
        match stage {
            Stage::Place | Stage::Cts | Stage::GlobalRoute => Ok(()),
            _ => Err(Error::Floorplan(format!(
                "a core's top level has no stage {stage}; use --stage place, cts or global-route"
            ))),
        }
    }
}

impl<'a> Placed<'a> {
    fn new(mut hall: Hall<'a>, stage: Stage) -> Result<Self, Error> {
        let name: String = hall.netlist.name.clone();
        eprintln!("{name}: placing {} cells", hall.places.len());
        let before: Fingerprint = Fingerprint::of(&hall)?;
        let floor: Floor = Floor::new(&mut hall)?;
        let mut sites: Sites = Sites::new(&floor);
        let room: Room = Room::new(&sites, floor.density);
        place::follow_data(&mut hall, &floor)?;
        copies::copy_controls(&mut hall)?;
        copies::copy_for_the_urgent(&mut hall)?;
        place::place(&mut hall, &floor, &room)?;
        sites.settle(&mut hall)?;
        eprintln!("{name}: buffering");
        let mut traffic: Traffic = Traffic::new(&floor, &room);
        buffers::buffer(&mut hall, &floor, &mut sites, &mut traffic)?;
        let slack_ps: f32 = sizes::resize(&mut hall, &mut sites)?;
        eprintln!(
            "{name}: {} cells, and by our own estimate {slack_ps:+.0} ps of slack",
            hall.places.len()
        );
        let tree: ClockTree = match stage {
            Stage::Place => ClockTree::ideal(&hall, &floor),
            _ => ClockTree::new(&hall, &floor, &mut sites, &mut traffic)?,
        };
        before.compare(&hall)?;
        Ok(Self { hall, floor, sites, tree })
    }
}
