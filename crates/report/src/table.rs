//! One figure of ours, beside the paper's.

use serde::Serialize;

/// A gap wider than this is explained.
const NOTABLE_GAP: f64 = 0.1;

/// How a figure of ours was obtained.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Basis {
    /// Timed on the machine that made the report.
    Measured,
    Simulated,
    Synthesized,
    /// Simulated or synthesized, with assumed costs for memories or wires.
    Mixed,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Row {
    pub(crate) label: String,
    pub(crate) unit: &'static str,
    pub(crate) ours: f64,
    pub(crate) basis: Basis,
    pub(crate) paper: Option<f64>,
    pub(crate) ratio: Option<f64>,
    /// Present when the two are over 10% apart.
    pub(crate) cause: Option<&'static str>,
}

impl Row {
    pub(crate) fn new(
        label: impl Into<String>,
        unit: &'static str,
        ours: f64,
        basis: Basis,
    ) -> Self {
        Self { label: label.into(), unit, ours, basis, paper: None, ratio: None, cause: None }
    }

    pub(crate) fn simulated(label: impl Into<String>, unit: &'static str, ours: f64) -> Self {
        Self::new(label, unit, ours, Basis::Simulated)
    }

    /// Adds the paper's figure, and what accounts for a gap.
    pub(crate) fn against(self, paper: f64, cause: &'static str) -> Self {
        let ratio: f64 = self.ours / paper;
        let cause: Option<&str> = ((ratio - 1.0).abs() > NOTABLE_GAP).then_some(cause);
        Self { paper: Some(paper), ratio: Some(ratio), cause, ..self }
    }
}

/// Three significant digits, or all before the point.
pub(crate) fn number(value: f64) -> String {
    let decimals: usize =
        if value == 0.0 { 0 } else { (2.0 - value.abs().log10().floor()).max(0.0) as usize };
    format!("{value:.decimals$}")
}
