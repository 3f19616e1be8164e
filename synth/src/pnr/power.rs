//! Handing a layout's activity to OpenSTA, and reading the power that it finds.

use std::fmt::Write;
use std::ops::AddAssign;

use super::orfs::Job;
use super::routed::Routed;
use crate::Error;
use crate::netlist::Flat;
use crate::power::Activity;
use crate::timing::PERIOD_PS;

/// OpenSTA's figures for one mode.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Groups {
    pub(super) total_w: f64,
    /// The tree's buffers and every net of the clock.
    pub(super) clock_w: f64,
    pub(super) macro_w: f64,
}

impl Groups {
    pub(super) fn times(self, count: usize) -> Self {
        let [total_w, clock_w, macro_w] =
            [self.total_w, self.clock_w, self.macro_w].map(|w| w * count as f64);
        Self { total_w, clock_w, macro_w }
    }

    /// From `report_activity_annotation` and `report_power`, after `pins` were annotated.
    fn read(report: &str, pins: usize) -> Result<Self, String> {
        let field = |label: &str, index: usize| -> Result<f64, String> {
            let line =
                report.lines().find(|line: &&str| line.split_whitespace().next() == Some(label));
            let number =
                line.and_then(|line: &str| line.split_whitespace().nth(index)?.parse().ok());
            number
                .filter(|n: &f64| n.is_finite())
                .ok_or_else(|| format!("it has no line for {label}"))
        };
        // For a pin that it is not told of, OpenSTA makes an activity up.
        let annotated: f64 = field("saif", 1)?;
        if annotated < pins as f64 {
            return Err(format!("only {annotated} of {pins} pins took their activity"));
        }
        Ok(Self {
            total_w: field("Total", 4)?,
            clock_w: field("Clock", 4)?,
            macro_w: field("Macro", 4)?,
        })
    }
}

impl AddAssign for Groups {
    fn add_assign(&mut self, other: Self) {
        self.total_w += other.total_w;
        self.clock_w += other.clock_w;
        self.macro_w += other.macro_w;
    }
}

/// The power of `routed` in each mode. The activities are those of `flat`, its expansion.
pub(super) fn analyse(
    job: &Job,
    routed: &Routed,
    flat: &Flat,
    modes: &[(&str, Activity)],
) -> Result<Vec<Groups>, Error> {
    let mut pins: usize = 0;
    for (mode, activity) in modes {
        let text: String;
        (text, pins) = saif(routed, flat, activity);
        job.write(&format!("{mode}.saif"), text.as_bytes())?;
    }
    let names: Vec<&str> = modes.iter().map(|(mode, _)| *mode).collect();
    job.script("power", &[format!("IVE_MODES={}", names.join(","))])?;
    let groups = |mode: &&str| -> Result<Groups, Error> {
        let name: String = format!("{mode}.rpt");
        Groups::read(&job.read(&name)?, pins)
            .map_err(|reason: String| job.unreadable(&name, reason))
    };
    names.iter().map(groups).collect()
}

/// The switching activity file (IEEE 1801's SAIF) for every pin, and how many pins that is.
fn saif(routed: &Routed, flat: &Flat, activity: &Activity) -> (String, usize) {
    let period_ps: u64 = PERIOD_PS as u64;
    let duration_ps: u64 = u64::from(activity.cycles) * period_ps;
    let mut text: String = format!(
        "(SAIFILE\n(SAIFVERSION \"2.0\")\n(DIRECTION \"backward\")\n(DIVIDER / )\n(TIMESCALE 1 ps)\n\
         (DURATION {duration_ps})\n(INSTANCE top\n"
    );
    let mut pins: usize = 0;
    for part in &routed.structure.components {
        _ = write!(text, "(INSTANCE {} (NET", part.name);
        for (port, bits) in &part.ports {
            for (bit, name) in bits.iter().enumerate() {
                let (high_ps, toggles): (u64, u64) = if let Some(branch) = routed.branches.get(name)
                {
                    let domain: usize = flat.scopes[0].domains[usize::from(branch.is_gated)];
                    let pulses: u64 = activity.pulses[domain].into();
                    (pulses * period_ps / 2, 2 * pulses)
                } else {
                    let net = flat.top_nets[routed.nets[routed.structure.source(name)] as usize];
                    let counts = activity.nets[net as usize];
                    (u64::from(counts.highs) * period_ps, (counts.changes + counts.glitches).into())
                };
                let index: String =
                    if bits.len() > 1 { format!("\\[{bit}\\]") } else { String::new() };
                let low_ps: u64 = duration_ps - high_ps;
                _ = write!(text, " ({port}{index} (T0 {low_ps}) (T1 {high_ps}) (TC {toggles}))");
                pins += 1;
            }
        }
        text += "))\n";
    }
    (text + "))\n", pins)
}

#[cfg(test)]
mod tests {
    use super::*;

    const RECORDED: &str = include_str!("../../tests/recorded/transpose.rpt");

    #[test]
    fn a_recorded_report_is_read_only_if_every_pin_had_its_activity() {
        let Groups { total_w, clock_w, macro_w } = Groups::read(RECORDED, 1).unwrap();
        assert!(0.0 < clock_w && clock_w < total_w && macro_w == 0.0);
        assert!(RECORDED.contains(&format!("{:.5}e-04 100.0%", total_w * 1e4)));
        assert!(Groups::read(RECORDED, 100_000).unwrap_err().contains("of 100000 pins"));
        assert!(Groups::read(&RECORDED[..RECORDED.len() / 2], 1).is_err());
    }
}
