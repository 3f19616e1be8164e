//! A report's figures, as its JSON has them, and how the docs print one.

use ive_report::Report;
use serde::Deserialize;

#[derive(Deserialize)]
pub(crate) struct Figures {
    pub(crate) sections: Vec<Section>,
}

#[derive(Deserialize)]
pub(crate) struct Section {
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) method: String,
    #[cfg(test)]
    pub(crate) sampled: bool,
    pub(crate) rows: Vec<Row>,
}

#[derive(Deserialize)]
pub(crate) struct Row {
    pub(crate) label: String,
    pub(crate) unit: String,
    pub(crate) ours: f64,
    pub(crate) basis: String,
    pub(crate) paper: Option<f64>,
    pub(crate) ratio: Option<f64>,
    pub(crate) note: Option<String>,
    pub(crate) paper_share: Option<f64>,
}

impl Figures {
    /// The sections of these reports, in order.
    pub(crate) fn of(reports: &[Report]) -> Self {
        let read = |report: &Report| -> Self {
            serde_json::from_str(&report.to_json()).expect("a report has these keys")
        };
        Self { sections: reports.iter().flat_map(|report| read(report).sections).collect() }
    }

    pub(crate) fn row(&self, label: &str) -> &Row {
        let mut rows = self.sections.iter().flat_map(|section: &Section| &section.rows);
        rows.find(|row: &&Row| row.label == label).unwrap_or_else(|| panic!("no row is `{label}`"))
    }

    /// The same row for each of two presets.
    pub(crate) fn pair(&self, presets: [&str; 2], what: &str) -> [&Row; 2] {
        presets.map(|preset: &str| self.row(&format!("{preset}: {what}")))
    }
}

/// Three significant digits, or all before the point with commas.
pub(crate) fn figure(value: f64) -> String {
    let whole: u64 = value.round() as u64;
    if whole >= 1000 {
        return format!("{},{:03}", whole / 1000, whole % 1000);
    }
    format!("{value:.*}", (2.0 - value.log10().floor()).clamp(0.0, 4.0) as usize)
}

/// A figure of the paper's, with no more digits than it gives.
pub(crate) fn quoted(value: Option<f64>) -> String {
    let text = |value: f64| {
        if value >= 1000.0 { figure(value) } else { ((value * 100.0).round() / 100.0).to_string() }
    };
    value.map(text).unwrap_or_default()
}

/// The least and the greatest of some values as printed, or just one if they print alike.
pub(crate) fn range(values: &[f64], print: impl Fn(f64) -> String) -> String {
    let [least, most]: [String; 2] =
        [f64::min, f64::max].map(|pick| print(values.iter().copied().fold(f64::NAN, pick)));
    if least == most { least } else { format!("{least} to {most}") }
}

/// How much of these rows is taken from the paper, if any is.
pub(crate) fn papers_share(rows: &[&Row]) -> Option<String> {
    let shares: Vec<f64> = rows.iter().filter_map(|row| row.paper_share).collect();
    let percent = |share: f64| format!("{:.*}", usize::from(share < 0.01), 100.0 * share);
    (!shares.is_empty()).then(|| range(&shares, percent) + "%")
}
