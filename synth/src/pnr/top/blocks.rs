//! A core taken apart: the outlines of its blocks, and the logic between them in library cells.

use std::collections::BTreeSet;
use std::path::Path;

use gen_rtl::Unit;

use super::hall::Hall;
use super::outline::Outline;
use crate::cache::Cache;
use crate::design::REGISTER_SLICE;
use crate::map::{EFFORTS, Group};
use crate::netlist::Block;
use crate::pnr::orfs::Job;
use crate::{
    Design, Error, Flow, Layout, Mapped, Orfs, Report, Stage, published, published_layouts,
};

const UNITS: [Unit; 4] = [Unit::SysNttu, Unit::ICrtu, Unit::Ewu, Unit::AutoU];
const SPREAD_STEP: f64 = 0.05;

/// A unit's die over its synthesized area, as the published layouts have it. It is rounded, so that redoing one
/// of those seldom moves the floorplan.
fn spread(unit: Unit) -> f64 {
    let of = |name: &str| -> f64 {
        let Layout { die_area_mm2, synthesized_area_mm2, .. } = published_layouts()[name];
        die_area_mm2 / synthesized_area_mm2
    };
    let array: &Report = &published()["sysnttu-lean"];
    let share: f64 = if unit == Unit::SysNttu { array.columns_mm2() / array.area_mm2 } else { 0.0 };
    ((share * of("columns-lean") + (1.0 - share) * of(unit.name())) / SPREAD_STEP).round()
        * SPREAD_STEP
}

impl Flow<'_> {
    /// Lays out a slice of `core`'s register file, and synthesizes each unit. `folder` keeps their outlines
    /// for the next run.
    pub(super) fn outlines(
        &self,
        core: &Design,
        orfs: &Orfs,
        folder: &Path,
    ) -> Result<Vec<Outline>, Error> {
        let store: Cache = Cache::open(folder)?;
        let kept = |design: &Design,
                    inputs: &[String],
                    make: &dyn Fn(&Mapped) -> Result<Outline, Error>| {
            let inputs = [design.verilog_sha256(), self.mapper.version.clone()]
                .into_iter()
                .chain(inputs.to_vec());
            let inputs: Vec<String> = inputs.collect();
            let name: String = format!(
                "{}-{:.32}.json",
                design.top(),
                ive_cli::digest(inputs.iter().map(String::as_str))
            );
            let text: String = store.get_or_make(&name, || {
                eprintln!("{}: synthesis", design.top());
                Ok(serde_json::json!(make(&self.map(design)?)?).to_string())
            })?;
            serde_json::from_str::<Outline>(&text)
                .map_err(|error| Error::netlist(design.top(), error))
        };
        let slice: Outline =
            kept(&core.module(REGISTER_SLICE)?, orfs.variables(), &|mapped: &Mapped| {
                let (files, own) = (mapped.openroad_files()?, folder.join(REGISTER_SLICE));
                let job: Job = Job::run(orfs, REGISTER_SLICE, files, Stage::GlobalRoute, &own)?;
                Outline::laid_out(&job, &mapped.blocks[mapped.blocks.len() - 1])
            })?;
        let wall_um: f32 = slice.size_um[0];
        let mut outlines: Vec<Outline> = vec![slice];
        for unit in UNITS {
            // It is mapped as a unit is, so that its ports leave time for the wires outside them.
            let design: Design = Design {
                unit: Some(unit),
                port_delay_ps: core.port_delay_ps,
                ..core.module(unit.name())?
            };
            let spread: f64 = spread(unit);
            outlines.push(kept(&design, &[wall_um.to_string(), spread.to_string()], &|mapped| {
                Ok(Outline::estimated(mapped, unit, spread, wall_um))
            })?);
        }
        Ok(outlines)
    }

    /// All of `core` but the blocks that have `outlines`, as one flat netlist.
    pub(super) fn hall<'a>(
        &'a self,
        core: &Design,
        outlines: &'a [Outline],
    ) -> Result<Hall<'a>, Error> {
        eprintln!("{}: synthesis", core.top());
        let stand_ins: Vec<Block> =
            outlines.iter().map(|own: &Outline| own.stand_in(self.library)).collect();
        Hall::new(&self.map_around(core, &stand_ins)?, outlines, self.library)
    }

    /// The blocks of `design`, of which some are `given`. The rest are mapped for the most speed, since wires
    /// will take much of each cycle, and have no buffers.
    pub(super) fn map_around(&self, design: &Design, given: &[Block]) -> Result<Vec<Block>, Error> {
        let groups: Vec<Group> = design.groups();
        let mut wanted: BTreeSet<&str> = [design.top()].into();
        let given = |group: &Group| given.iter().find(|own: &&Block| own.name == group.root.name);
        for group in groups.iter().rev().filter(|group: &&Group| given(group).is_none()) {
            if wanted.contains(group.root.name.as_str()) {
                wanted.extend(group.kept.keys());
            }
        }
        let (mut blocks, progress) =
            (Vec::new(), ive_cli::progress_bar("Mapping", wanted.len() as u64));
        for group in progress
            .wrap_iter(groups.iter().filter(|group| wanted.contains(group.root.name.as_str())))
        {
            let block: Block = match given(group) {
                Some(block) => block.clone(),
                None => self.mapper.map(group, EFFORTS.len() - 1, &blocks)?,
            };
            blocks.push(block);
        }
        Ok(blocks)
    }
}
