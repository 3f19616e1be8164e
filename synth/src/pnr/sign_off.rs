//! From finished layouts to their figures: simulated in place, and measured by OpenSTA.

use std::collections::BTreeMap;

use gen_rtl::Unit;
use serde::Deserialize;

use super::layout::{FORMAT, Layout, LayoutPower, clock_mhz, tenths};
use super::orfs::{Job, REPORT};
use super::picture;
use super::power::{self, Groups};
use super::routed::Routed;
use crate::library::Library;
use crate::netlist::{Block, Flat};
use crate::power::workload::{self, IDLE, Measured};
use crate::power::{Activity, Meter};
use crate::report::{chip_table, rounded};
use crate::timing::Timer;
use crate::{Design, Error, Flow, Simulator};

const FIGURES: &str = "measured.json";
const NETLIST: &str = "layout.v";
const SLOW_SLACK: &str = "slow_slack.txt";
const SHAPES: &str = "shapes.txt";

/// What `measure.tcl` finds.
#[derive(Deserialize)]
struct Figures {
    openroad: String,
    slack_ps: f64,
    /// Of a routed block's paths that pass none of its ports.
    inner_slack_ps: Option<f64>,
    hold_slack_ps: f64,
    crosstalk_slack_ps: Option<f64>,
    drc_violations: Option<usize>,
    slew_violations: usize,
    load_violations: usize,
    cell_area_um2: f64,
    macro_area_um2: f64,
    die_width_um: f64,
    die_height_um: f64,
    wire_length_um: Option<f64>,
}

/// A layout, read back.
pub(super) struct Laid<'a> {
    pub(super) job: Job<'a>,
    figures: Figures,
    pub(super) routed: Routed,
}

impl<'a> Laid<'a> {
    /// Measures and draws what `job` makes of the last of `blocks`, in its last attempt.
    pub(super) fn read(
        mut job: Job<'a>,
        blocks: &[Block],
        library: &Library,
    ) -> Result<Self, Error> {
        let figures: Figures = loop {
            job.script("measure", &[])?;
            let figures: Figures = serde_json::from_str(&job.read(FIGURES)?)
                .map_err(|error| job.unreadable(FIGURES, error))?;
            if !job.retry(figures.slack_ps)? {
                break figures;
            }
        };
        let picture: Vec<u8> = picture::draw(&job.read(SHAPES)?)
            .ok_or_else(|| job.unreadable(SHAPES, "it is no list of shapes"))?;
        job.write("layout.png", &picture)?;
        let (top, below): (&Block, &[Block]) = blocks.split_last().expect("a design has a top");
        let routed: Routed =
            Routed::read(&job.read(NETLIST)?, &job.read("wires.txt")?, top, below, library)
                .map_err(|reason: String| job.unreadable(NETLIST, reason))?;
        Ok(Self { job, figures, routed })
    }

    /// The setup slack with the library that the flow calls its worst case.
    fn slack_ss_ps(&self) -> Result<f64, Error> {
        self.job.script("slow_corner", &["CORNER=WC".to_owned()])?;
        let slack_ps = self.job.read(SLOW_SLACK)?.trim().parse();
        slack_ps.map(tenths).map_err(|error| self.job.unreadable(SLOW_SLACK, error))
    }
}

/// Layouts, and the design whose workloads exercise them.
pub(super) struct Setting<'a> {
    pub(super) design: &'a Design,
    /// The design's netlist, the top last.
    pub(super) blocks: Vec<Block>,
    /// Each layout, and the block that it replaces. The last is the subject, and holds the others.
    pub(super) parts: Vec<(usize, Laid<'a>)>,
}

impl Setting<'_> {
    /// The subject's figures, as a layout of `design` that had `area_um2` and `synthesized_slack_ps` before.
    pub(super) fn measure(
        &mut self,
        flow: &Flow,
        design: &Design,
        area_um2: f64,
        synthesized_slack_ps: f64,
    ) -> Result<Layout, Error> {
        let library: &Library = flow.library;
        for (index, laid) in &self.parts {
            self.blocks[*index] = laid.routed.block.clone();
        }
        let modes: BTreeMap<String, LayoutPower> = self.modes(library)?;
        let ((_, subject), tiles) = self.parts.split_last().expect("there is a subject");
        let Laid { job, figures, routed } = subject;
        // A fault inside a tile is a fault of the array.
        let all = || self.parts.iter().map(|(_, laid)| &laid.figures);
        let worst_ps = |slack: fn(&Figures) -> f64| -> f64 {
            tenths(all().map(slack).fold(f64::INFINITY, f64::min))
        };
        // The array times the paths through a tile's ports, with their real neighbours.
        let inner_ps = tiles
            .iter()
            .map(|(_, Laid { figures: own, .. })| own.inner_slack_ps.unwrap_or(own.slack_ps));
        let slack_ps: f64 = tenths(inner_ps.fold(figures.slack_ps, f64::min));
        let drc_violations: usize = all().filter_map(|figures| figures.drc_violations).sum();
        let mut tools: BTreeMap<String, String> = flow.tools();
        tools.insert("openroad".to_owned(), figures.openroad.clone());
        Ok(Layout {
            format: FORMAT,
            top: design.top().to_owned(),
            columns: None,
            chip: chip_table(&design.config),
            verilog_sha256: design.verilog_sha256(),
            tools,
            stage: job.stage,
            slack_ps,
            hold_slack_ps: worst_ps(|figures| figures.hold_slack_ps),
            crosstalk_slack_ps: (figures.crosstalk_slack_ps)
                .map(|_| worst_ps(|figures| figures.crosstalk_slack_ps.unwrap_or(f64::INFINITY))),
            slack_ss_ps: tiles.is_empty().then(|| subject.slack_ss_ps()).transpose()?,
            max_clock_mhz: clock_mhz(slack_ps),
            drc_violations: (figures.drc_violations.is_some() || drc_violations > 0)
                .then_some(drc_violations),
            slew_violations: all().map(|figures| figures.slew_violations).sum(),
            load_violations: all().map(|figures| figures.load_violations).sum(),
            cell_area_mm2: rounded(1e-6 * (figures.cell_area_um2 + figures.macro_area_um2)),
            macro_area_mm2: rounded(1e-6 * figures.macro_area_um2),
            die_area_mm2: rounded(1e-6 * figures.die_width_um * figures.die_height_um),
            wire_length_um: figures.wire_length_um.map(f64::round),
            wire_ff_per_pin: rounded(routed.wire_ff_per_pin(&self.blocks, library)),
            power_w: modes.values().map(|mode| mode.power_w).fold(0.0, f64::max),
            matches_golden: modes.keys().any(|mode: &String| mode != IDLE),
            modes,
            synthesized_area_mm2: rounded(1e-6 * area_um2),
            synthesized_slack_ps,
        })
    }

    /// Writes the subject's figures beside its picture.
    pub(super) fn save(self, layout: Layout) -> Result<Layout, Error> {
        let (_, Laid { job, .. }) = &self.parts[self.parts.len() - 1];
        job.write(REPORT, format!("{:#}\n", serde_json::json!(layout)).as_bytes())?;
        Ok(layout)
    }

    /// Runs the workloads against the golden model, and finds the subject's power in each.
    fn modes(&self, library: &Library) -> Result<BTreeMap<String, LayoutPower>, Error> {
        let (whole, port_delay_ps) = (Flat::new(&self.blocks, library)?, self.design.port_delay_ps);
        eprintln!("{}: simulating with the netlist from OpenROAD", self.design.top());
        let mut simulator: Simulator =
            Simulator::new(&self.blocks, &Timer::new(&whole, library, port_delay_ps, 0.0));
        let (subject, _) = self.parts[self.parts.len() - 1];
        let is_core_in_chip: bool =
            self.design.unit == Some(Unit::Chip) && subject + 1 < self.blocks.len();
        let measured: Vec<Measured> =
            workload::measure(&mut simulator, self.design, is_core_in_chip)?;

        let (mut sums, mut models_w): (Vec<Groups>, Vec<f64>) =
            (vec![Groups::default(); measured.len()], Vec::new());
        for (index, Laid { job, routed, .. }) in &self.parts {
            let part: Flat = Flat::new(&self.blocks[..=*index], library)?;
            let activities: Vec<(&str, Activity)> = measured
                .iter()
                .map(|m| (m.mode, m.activity.of_part(&whole, &part, library)))
                .collect();
            let count: usize =
                self.blocks[subject].instances.iter().filter(|i| i.block == *index).count();
            for (sum, groups) in
                sums.iter_mut().zip(power::analyse(job, routed, &part, &activities)?)
            {
                *sum += groups.times(count.max(1));
            }
            if *index == subject {
                let meter: Meter =
                    Meter::new(&Timer::new(&part, library, port_delay_ps, 0.0), &self.blocks);
                models_w =
                    activities.iter().map(|(_, activity)| meter.power(activity).power_w).collect();
            }
        }
        let power = |(groups, model_w): (Groups, f64)| LayoutPower {
            power_w: rounded(groups.total_w),
            clock_tree_w: rounded(groups.clock_w),
            macro_w: rounded(groups.macro_w),
            model_w,
            synthesized_w: None,
        };
        Ok(measured
            .iter()
            .map(|m| m.mode.to_owned())
            .zip(sums.into_iter().zip(models_w).map(power))
            .collect())
    }
}
