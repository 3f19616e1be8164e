//! One figure of ours, beside the paper's.

use serde::Serialize;

/// A gap wider than this is worth a cause.
const NOTABLE_GAP: f64 = 0.1;

/// How a figure of ours was obtained.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Basis {
    /// Timed on the machine that made the report.
    Measured,
    Simulated,
    Synthesized,
    /// Worked out by the noise estimate.
    Estimated,
    /// Partly the paper's: its costs or areas are added to ours.
    Mixed,
    /// A baseline that the paper quotes or measured, set against our simulation.
    Rescaled,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Row {
    pub(crate) label: String,
    pub(crate) unit: &'static str,
    pub(crate) ours: f64,
    pub(crate) basis: Basis,
    pub(crate) paper: Option<f64>,
    /// Absent if the two figures are not of the same thing.
    pub(crate) ratio: Option<f64>,
    /// What the run shows about a gap of over 10%.
    pub(crate) cause: Option<String>,
    /// What the figure rests on, or leaves out.
    pub(crate) note: Option<String>,
    /// The share of a mixed figure that is the paper's.
    pub(crate) paper_share: Option<f64>,
}

impl Row {
    pub(crate) fn new(
        label: impl Into<String>,
        unit: &'static str,
        ours: f64,
        basis: Basis,
    ) -> Self {
        let label: String = label.into();
        let (paper, ratio, cause, note, paper_share) = Default::default();
        Self { label, unit, ours, basis, paper, ratio, cause, note, paper_share }
    }

    pub(crate) fn simulated(label: impl Into<String>, unit: &'static str, ours: f64) -> Self {
        Self::new(label, unit, ours, Basis::Simulated)
    }

    /// A figure of which `share` is the paper's.
    pub(crate) fn mixed(
        label: impl Into<String>,
        unit: &'static str,
        ours: f64,
        share: f64,
    ) -> Self {
        Self { paper_share: Some(share), ..Self::new(label, unit, ours, Basis::Mixed) }
            .note(format!("{} of this figure is taken from the paper.", percent(share)))
    }

    /// Adds the paper's figure for the same thing, if it has one.
    pub(crate) fn against(self, paper: impl Into<Option<f64>>) -> Self {
        let paper: Option<f64> = paper.into();
        Self { paper, ratio: paper.map(|paper: f64| self.ours / paper), ..self }
    }

    /// Adds a figure of the paper's that is not quite the same thing, and says how it differs.
    pub(crate) fn beside(self, paper: f64, difference: impl Into<String>) -> Self {
        Self { paper: Some(paper), ..self }.note(difference)
    }

    /// Keeps `cause` if there is a gap to explain. It must be computed from the run.
    pub(crate) fn because(self, cause: String) -> Self {
        let is_far: bool = self.ratio.is_some_and(|ratio: f64| (ratio - 1.0).abs() > NOTABLE_GAP);
        Self { cause: is_far.then_some(cause), ..self }
    }

    pub(crate) fn note(self, note: impl Into<String>) -> Self {
        let earlier: String = self.note.map_or(String::new(), |earlier: String| earlier + " ");
        Self { note: Some(earlier + &note.into()), ..self }
    }
}

/// Three significant digits, or all before the point.
pub(crate) fn number(value: f64) -> String {
    let decimals: usize =
        if value == 0.0 { 0 } else { (2.0 - value.abs().log10().floor()).max(0.0) as usize };
    format!("{value:.decimals$}")
}

pub(crate) fn percent(share: f64) -> String {
    format!("{:.0}%", 100.0 * share)
}
