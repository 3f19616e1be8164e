//! Place and route in OpenROAD-flow-scripts, and the checks of what comes back.

mod array;
mod layout;
mod memories;
mod orfs;
mod picture;
mod plan;
mod power;
mod routed;
mod scripts;
mod sign_off;
mod top;

use std::collections::BTreeSet;
use std::ops::RangeInclusive;
use std::path::Path;

use array::Columns;
use gen_rtl::Unit;
pub use layout::{Layout, LayoutPower, published_layouts};
use orfs::Job;
pub use orfs::{Orfs, Stage};
use plan::Abstract;
pub(crate) use plan::Plan;
use sign_off::{Laid, Setting};
pub use top::{Arrangement, Floorplan, WireEnergy, published_floorplans};

use crate::area::Area;
use crate::export::NETLIST;
use crate::library::Library;
use crate::map::{Group, partition};
use crate::netlist::Block;
use crate::tool::Files;
use crate::{Design, Error, Flow, Mapped};

impl Flow<'_> {
    /// Synthesizes `design` and lays it out in the way that suits it: as tiles if `columns` are given, by
    /// [the floorplan's steps](Self::floorplan) if it is a small core, and else [in OpenROAD](Mapped::place_and_route).
    pub fn lay_out(
        &self,
        design: &Design,
        columns: Option<RangeInclusive<usize>>,
        orfs: &Orfs,
        stage: Stage,
        folder: &Path,
    ) -> Result<Layout, Error> {
        design.check_layout(columns.clone(), stage)?;
        if design.is_laid_out_whole(stage) {
            return self.lay_out_whole(design, orfs, stage, folder);
        }
        if design.unit == Some(Unit::Core) {
            eprintln!(
                "warning: OpenROAD may need many hours for a whole core; see --top-level, or use 8 lanes and --stage cts"
            );
        }
        eprintln!("{}: synthesis", design.top());
        let mapped: Mapped = self.map(design)?;
        match columns {
            Some(columns) => mapped.place_and_route_columns(orfs, columns, stage, folder),
            None => mapped.place_and_route(orfs, stage, folder),
        }
    }
}

impl Mapped<'_> {
    /// Lays the netlist out up to `stage`, simulates the result, and measures it.
    ///
    /// The design is written to `folder`, and the results to `pnr` in that. A later call with the
    /// same design skips the stages that have finished. Progress goes to stderr.
    pub fn place_and_route(
        &self,
        orfs: &Orfs,
        stage: Stage,
        folder: &Path,
    ) -> Result<Layout, Error> {
        let laid: Laid = self.lay_out(orfs, stage, folder)?;
        let mut setting: Setting = self.setting_for(laid)?;
        let area_um2: f64 = Area::of(&self.blocks, self.flow.library).total_um2;
        let mut layout: Layout =
            setting.measure(self.flow, &self.design, area_um2, self.sign_off()?[0].slack_ps)?;
        if self.design.unit.is_some() {
            for (name, mode) in self.modes()? {
                layout
                    .modes
                    .entry(name)
                    .and_modify(|power| power.synthesized_w = Some(mode.power.power_w));
            }
        }
        setting.save(layout)
    }

    /// Lays out some `columns` of a sysNTTU as a floorplan of tiles, with the tables of constants
    /// that they read. Each kind of cell is first routed alone, in `tiles` under `folder`.
    pub fn place_and_route_columns(
        &self,
        orfs: &Orfs,
        columns: RangeInclusive<usize>,
        stage: Stage,
        folder: &Path,
    ) -> Result<Layout, Error> {
        let (columns, library): (Columns, &Library) =
            (Columns::new(&self.design, columns)?, self.flow.library);
        let mut blocks: Vec<Block> = self.blocks.clone();
        columns.cut(&mut blocks, library);
        let index: usize = blocks.len() - 2;
        let (cut, tiles): (&[Block], BTreeSet<usize>) =
            (&blocks[..=index], array::tiles(&blocks[..=index]));

        let (mut parts, mut abstracts): (Vec<(usize, Laid)>, Vec<Abstract>) = Default::default();
        let flows: Vec<Orfs> =
            tiles.iter().map(|&tile| columns.tile_flow(orfs, &blocks[tile].name)).collect();
        for (&tile, orfs) in tiles.iter().zip(&flows) {
            let name: String = blocks[tile].name.clone();
            let mapped: Mapped = self.flow.map(&columns.tile(&self.design, &name)?)?;
            let laid: Laid =
                mapped.lay_out(orfs, Stage::Route, &folder.join("tiles").join(&name))?;
            let [lef, liberty] =
                ["abstract.lef", "abstract.lib"].map(|file: &str| laid.job.read(file));
            abstracts.push(Abstract { name, lef: lef?, liberty: liberty? });
            parts.push((tile, laid));
        }
        let plan: Plan = columns.plan(cut, abstracts, library)?;
        let top: &str = &cut[index].name;
        let mut files: Files = plan.files(top, &[NETLIST], self.design.port_delay_ps, library);
        let area: Area = Area::of(cut, library);
        let is_soft = |(index, block): &(usize, &Block)| {
            !tiles.contains(index) && area.modules[&block.name].count > 0
        };
        let soft = cut.iter().enumerate().filter(is_soft);
        files.insert(
            NETLIST.to_owned(),
            soft.map(|(_, block)| block.verilog(cut, library)).collect(),
        );
        parts.push((index, Laid::read(Job::run(orfs, top, files, stage, folder)?, cut, library)?));

        let mut setting: Setting = Setting { design: &self.design, blocks, parts };
        let layout: Layout = setting.measure(
            self.flow,
            &self.design,
            area.total_um2,
            self.sign_off()?[0].slack_ps,
        )?;
        setting.save(Layout {
            columns: Some([*columns.range.start(), *columns.range.end()]),
            ..layout
        })
    }

    fn lay_out<'a>(&self, orfs: &'a Orfs, stage: Stage, folder: &Path) -> Result<Laid<'a>, Error> {
        let job: Job = Job::run(orfs, self.design.top(), self.openroad_files()?, stage, folder)?;
        Laid::read(job, &self.blocks, self.flow.library)
    }

    /// A module is put back in its unit if that has workloads. Anything else stands alone.
    fn setting_for<'a>(&'a self, laid: Laid<'a>) -> Result<Setting<'a>, Error> {
        let is_stream = |whole: &&Design| Unit::streams().any(|unit| whole.unit == Some(unit));
        if let Some(design) = self.design.whole.as_deref().filter(is_stream) {
            let groups: Vec<Group> = partition(&design.modules, true, Some(self.design.top()));
            if let Some(index) =
                groups.iter().position(|group| group.root.name == self.design.top())
            {
                let blocks: Vec<Block> = self.flow.sketch(&groups)?;
                return Ok(Setting { design, blocks, parts: vec![(index, laid)] });
            }
        }
        Ok(Setting { design: &self.design, blocks: vec![Block::default()], parts: vec![(0, laid)] })
    }
}

impl Design {
    /// Checks what [`Flow::lay_out`] would refuse at once, which needs no cell library.
    #[doc(hidden)]
    pub fn check_layout(
        &self,
        columns: Option<RangeInclusive<usize>>,
        stage: Stage,
    ) -> Result<(), Error> {
        match columns {
            Some(columns) => self.check_columns(columns),
            None if self.is_laid_out_whole(stage) => self.check_clocks(),
            None => Ok(()),
        }
    }

    /// Checks that this is a sysNTTU with such `columns`, which is quicker than mapping it.
    pub fn check_columns(&self, columns: RangeInclusive<usize>) -> Result<(), Error> {
        Columns::new(self, columns).map(drop)
    }
}
