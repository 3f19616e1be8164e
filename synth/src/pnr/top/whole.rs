//! A small core laid out whole, with no blocks, and then run in its chip.

use std::path::Path;

use gen_rtl::Unit;
use ive_config::Clocking;

use super::def::Placed;
use super::graph::Graph;
use super::hall::Hall;
use crate::netlist::Block;
use crate::pnr::layout::tenths;
use crate::pnr::sign_off::{Laid, Setting};
use crate::{Design, Error, Flow, Layout, Orfs, Stage};

/// A larger core has several million cells.
const MOST_LANES: usize = 16;

impl Design {
    /// Whether it is a core that [`Flow::lay_out_whole`] takes to `stage`.
    pub(crate) fn is_laid_out_whole(&self, stage: Stage) -> bool {
        self.unit == Some(Unit::Core)
            && self.config.chip().lanes <= MOST_LANES
            && matches!(stage, Stage::Place | Stage::Cts)
    }

    /// Checks that such a core has no clock gates, which only a floorplan of blocks can have.
    pub(crate) fn check_clocks(&self) -> Result<(), Error> {
        if self.config.chip().clock == Clocking::Gated {
            return Err(Error::Floorplan(
                "a whole core's clock tree has no gates; set chip.clock=free, or use --top-level"
                    .to_owned(),
            ));
        }
        Ok(())
    }
}

impl Flow<'_> {
    /// Lays out all of a small `core` up to `stage`, as [`floorplan`](Self::floorplan) does a top level. Its
    /// netlist then answers a query in its chip, and must give the golden model's response.
    pub(crate) fn lay_out_whole(
        &self,
        core: &Design,
        orfs: &Orfs,
        stage: Stage,
        folder: &Path,
    ) -> Result<Layout, Error> {
        let blocks: Vec<Block> = self.map_around(core, &[])?;
        let hall: Hall = Hall::new(&blocks, &[], self.library)?;
        let area_um2: f64 = hall.netlist.own_area_um2(self.library);
        let slack_ps: f32 =
            Graph::new(&hall)?.wireless_slacks_ps().into_iter().fold(f32::INFINITY, f32::min);
        let job = Placed::new(hall, stage)?.close_timing(core, orfs, stage, folder, &[])?;
        let laid: Laid = Laid::read(job, &blocks, self.library)?;

        let chip: Design = Design::new(&core.config, Unit::Chip);
        let blocks: Vec<Block> =
            self.map_around(&chip, std::slice::from_ref(&laid.routed.block))?;
        let index: usize =
            blocks.iter().position(|own| own.name == core.top()).expect("a chip has cores");
        let mut setting: Setting = Setting { design: &chip, blocks, parts: vec![(index, laid)] };
        let layout: Layout = setting.measure(self, core, area_um2, tenths(slack_ps.into()))?;
        setting.save(layout)
    }
}
