//! From a placed top level to its figures, through OpenROAD.

use std::collections::BTreeMap;
use std::path::Path;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::def::Placed;
use super::outline::Outline;
use super::report::{FORMAT, Floorplan};
use super::{energy, sizes};
use crate::library::Macro;
use crate::pnr::layout::{clock_mhz, tenths};
use crate::pnr::orfs::{Job, REPORT};
use crate::pnr::picture;
use crate::pnr::plan::Plan;
use crate::pnr::scripts::{Scripts, owned, scripts};
use crate::report::{chip_table, rounded};
use crate::timing::{PERIOD_PS, UNCERTAINTY_PS};
use crate::tool::Files;
use crate::{Design, Error, Flow, Layout, Orfs, Stage, published_layouts};

const NETLIST: &str = "netlist.def";

const SCRIPTS: Scripts =
    scripts!["tcl/array/wires.tcl", "tcl/top/close_timing.tcl", "tcl/top/route.tcl",];

/// What `close_timing.tcl` finds.
#[derive(Deserialize)]
struct Timed {
    openroad: String,
    slack_ps: f64,
    hold_slack_ps: f64,
    from: String,
    to: String,
    clock_latency_ps: Option<[f64; 2]>,
    slew_violations: usize,
    load_violations: usize,
    cells: usize,
    buffers: usize,
    cell_area_um2: f64,
}

/// How much longer a routed cell's worst path is at SS than at TT.
fn slowness() -> f32 {
    let Layout { slack_ps, slack_ss_ps, .. } = published_layouts()["gs-cell-lean"];
    let path_ps = |slack_ps: f64| PERIOD_PS - UNCERTAINTY_PS - slack_ps as f32;
    path_ps(slack_ss_ps.expect("that cell was timed at SS")) / path_ps(slack_ps)
}

impl Placed<'_> {
    /// Has OpenROAD mend and check it, and then run `more` scripts, each with a variable.
    pub(super) fn close_timing<'a>(
        &self,
        core: &Design,
        orfs: &'a Orfs,
        stage: Stage,
        folder: &Path,
        more: &[(&str, &str)],
    ) -> Result<Job<'a>, Error> {
        let job: Job = Job::open(orfs, core.top(), self.files(core, stage)?, stage, folder)?;
        job.run_scripts(&[&[("top/close_timing", "CORNER=TC")], more].concat())?;
        Ok(job)
    }

    /// The design for OpenROAD-flow-scripts.
    fn files(&self, core: &Design, stage: Stage) -> Result<Files, Error> {
        let (library, mut files) = (self.hall.library, owned(SCRIPTS));
        let is_used = |sram: &&Macro| {
            self.floor
                .macros
                .iter()
                .any(|&(gate, _)| library[self.hall.cell(gate)].name == sram.name)
        };
        for sram in library.macros.iter().filter(is_used) {
            files.insert(format!("macros/{}.lef", sram.name), sram.lef()?);
            files.insert(format!("macros/{}.lib", sram.name), sram.liberty.clone());
        }
        let blocks = self.hall.blocks.iter().zip(&self.floor.stands);
        let blocks: BTreeMap<&str, (&Outline, usize)> = blocks
            .map(|((_, outline), stand)| (outline.name.as_str(), (*outline, stand.metals)))
            .collect();
        for (name, (outline, metals)) in blocks {
            // An ideal clock reaches every register at once.
            let latency_ps: f32 = if stage == Stage::Place { 0.0 } else { outline.latency_ps };
            let outline: Outline = Outline { latency_ps, ..outline.clone() };
            files.insert(format!("macros/{name}.lef"), outline.lef(metals));
            files.insert(format!("macros/TC/{name}.lib"), outline.liberty(1.0));
            files.insert(format!("macros/WC/{name}.lib"), outline.liberty(slowness()));
        }
        files.insert(NETLIST.to_owned(), self.def());
        let plan: Plan = Plan::given(include_str!("../../../openroad/top.mk"), files);
        Ok(plan.files(core.top(), &[], core.port_delay_ps, library))
    }
}

fn read<T: DeserializeOwned>(job: &Job, name: &str) -> Result<T, Error> {
    serde_json::from_str(&job.read(name)?).map_err(|error| job.unreadable(name, error))
}

impl Flow<'_> {
    pub(super) fn sign_off(
        &self,
        core: &Design,
        placed: &Placed,
        orfs: &Orfs,
        stage: Stage,
        folder: &Path,
    ) -> Result<Floorplan, Error> {
        let (has_tree, is_routed): (bool, bool) =
            (stage >= Stage::Cts, stage >= Stage::GlobalRoute);
        let more =
            [(has_tree, ("slow_corner", "CORNER=WC")), (is_routed, ("top/route", "CORNER=TC"))];
        let more: Vec<(&str, &str)> =
            more.into_iter().filter_map(|(is_due, step)| is_due.then_some(step)).collect();
        let job: Job = placed.close_timing(core, orfs, stage.min(Stage::Cts), folder, &more)?;
        job.write("layout.png", &picture::draw(&placed.shapes()).expect("the shapes are our own"))?;

        let timed: Timed = read(&job, "timed.json")?;
        let Placed { hall, floor, .. } = placed;
        let macros = floor.macros.iter().map(|&(gate, _)| self.library[hall.cell(gate)].area_um2);
        let inside_um2: f64 =
            macros.chain(hall.blocks.iter().map(|(_, outline)| outline.area_um2)).sum();
        let die_um: [f64; 2] = floor.die_um.map(|um: f32| f64::from(um).round());
        let tools = [("yosys", &self.mapper.version), ("openroad", &timed.openroad)];
        let floorplan: Floorplan = Floorplan {
            format: FORMAT,
            chip: chip_table(&core.config),
            verilog_sha256: core.verilog_sha256(),
            tools: tools.map(|(tool, version)| (tool.to_owned(), version.clone())).into(),
            stage,
            slack_ps: tenths(timed.slack_ps),
            max_clock_mhz: clock_mhz(timed.slack_ps),
            critical_path: [timed.from, timed.to],
            hold_slack_ps: has_tree.then(|| tenths(timed.hold_slack_ps)),
            slack_ss_ps: has_tree.then(|| read(&job, "slow_slack.txt").map(tenths)).transpose()?,
            clock_latency_ps: timed.clock_latency_ps,
            overflow: is_routed.then(|| read(&job, "overflow.txt")).transpose()?,
            slew_violations: timed.slew_violations,
            load_violations: timed.load_violations,
            die_um,
            die_area_mm2: rounded(1e-6 * die_um[0] * die_um[1]),
            cell_area_mm2: rounded(1e-6 * (inside_um2 + timed.cell_area_um2)),
            cells: timed.cells,
            buffers: timed.buffers,
            wire_length_um: sizes::wires(hall)
                .iter()
                .flatten()
                .map(|wire| f64::from(wire.length_um))
                .sum::<f64>()
                .round(),
            wire_energy: energy::measure(hall),
        };
        job.write(REPORT, format!("{:#}\n", serde_json::json!(floorplan)).as_bytes())?;
        Ok(floorplan)
    }
}
