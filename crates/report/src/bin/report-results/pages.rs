//! The docs' figures, from a report.

use ive_cli::{Failure, fill_between_markers};
use ive_report::Report;
use serde::Deserialize;

/// The presets of the README's table, and of the other schemes'.
const HEADLINE: [&str; 2] = ["paper", "lean"];
const SCHEMES: [&str; 2] = ["paper", "paper-plus"];
const SIZES: [&str; 4] = ["2 GB", "4 GB", "8 GB", "16 GB"];

/// The section that has a table of its own on another page.
const ELSEWHERE: &str = "schemes";

#[derive(Deserialize)]
pub(crate) struct Figures {
    sections: Vec<Section>,
}

#[derive(Deserialize)]
struct Section {
    name: String,
    title: String,
    method: String,
    rows: Vec<Row>,
}

#[derive(Deserialize)]
pub(crate) struct Row {
    label: String,
    unit: String,
    pub(crate) ours: f64,
    basis: String,
    paper: Option<f64>,
    ratio: Option<f64>,
    note: Option<String>,
}

/// Each page's path, and its text with today's figures.
pub(crate) fn all(report: &Report) -> Result<Vec<(&'static str, String)>, Failure> {
    let figures: Figures = Figures::of(report);
    let mut pages: Vec<(&str, String)> =
        vec![("docs/throughput.svg", report.first_plot().expect("the report has plots"))];
    for (page, parts) in [
        ("README.md", vec![("headline", figures.headline()), ("clock", clock())]),
        ("docs/results.md", vec![("sections", figures.sections())]),
        ("docs/schemes.md", vec![("throughput", figures.schemes())]),
    ] {
        let fill = |text: String, (name, body): &(&str, String)| {
            fill_between_markers(page, &text, name, body)
        };
        pages.push((page, parts.iter().try_fold(crate::read(page)?, fill)?));
    }
    Ok(pages)
}

/// Three significant digits, or all before the point with commas.
fn figure(value: f64) -> String {
    let whole: u64 = value.round() as u64;
    if whole >= 1000 {
        return format!("{},{:03}", whole / 1000, whole % 1000);
    }
    format!("{value:.*}", (2.0 - value.log10().floor()).clamp(0.0, 4.0) as usize)
}

/// A figure of the paper's, with no more digits than it gives.
fn quoted(value: Option<f64>) -> String {
    let text = |value: f64| {
        if value >= 1000.0 { figure(value) } else { ((value * 100.0).round() / 100.0).to_string() }
    };
    value.map(text).unwrap_or_default()
}

fn clock() -> String {
    let direct_mhz: f64 = ive_synth::published_layouts()["columns"].max_clock_mhz;
    format!(
        "- Once its wires are laid out, the largest unit (the sysNTTU) reaches {direct_mhz} MHz at most as `paper` and `paper-plus` build it.\n"
    )
}

impl Figures {
    pub(crate) fn of(report: &Report) -> Self {
        serde_json::from_str(&report.to_json()).expect("a report has these keys")
    }

    pub(crate) fn row(&self, label: &str) -> &Row {
        let mut rows = self.sections.iter().flat_map(|section: &Section| &section.rows);
        rows.find(|row: &&Row| row.label == label).unwrap_or_else(|| panic!("no row is `{label}`"))
    }

    fn pair(&self, presets: [&str; 2], what: &str) -> [&Row; 2] {
        presets.map(|preset: &str| self.row(&format!("{preset}: {what}")))
    }

    fn presets(&self, what: &str) -> [&Row; 2] {
        self.pair(HEADLINE, what)
    }

    fn headline(&self) -> String {
        let mut text: String =
            "| | The paper, quoted | Our `paper` | Our `lean` | How ours is found |\n|---|--:|--:|--:|---|\n"
                .to_owned();
        let mut line = |title: &str, what: &str, basis: &str, aside: &dyn Fn(usize) -> String| {
            let rows: [&Row; 2] = self.presets(what);
            let [first, second]: [String; 2] =
                [0, 1].map(|i: usize| figure(rows[i].ours) + &aside(i));
            text += &format!(
                "| {title} | {} | {first} | {second} | {basis} |\n",
                quoted(rows[0].paper)
            );
        };
        for size in SIZES {
            let ideal: [&Row; 2] = self.presets(&format!("throughput on ideal memory, {size}"));
            let aside = |i: usize| format!(" ({})", figure(ideal[i].ours));
            line(
                &format!("Queries a second at {size}"),
                &format!("throughput, {size}"),
                "simulated",
                &aside,
            );
        }
        for (title, what, basis) in [
            ("A core's area, with SRAM, mm²", "area of a core", "synthesized"),
            ("Of which its arithmetic units, mm²", "area of a core's units", "synthesized"),
            (
                "Queries a second for each mm² of cores, at 16 GB",
                "throughput ÷ area of all cores, 16 GB",
                "simulated throughput ÷ synthesized area",
            ),
            (
                "Peak power of a core's units, W",
                "peak power of a core's units",
                "simulated on synthesized gates",
            ),
        ] {
            line(title, what, basis, &|_| String::new());
        }
        let energy: &str = "energy per query, 8 GB";
        let share = |i: usize| {
            let note: &str = self.presets(energy)[i].note.as_deref().unwrap_or_default();
            format!(" ({} assumed from the paper)", note.split(' ').next().unwrap_or_default())
        };
        line(
            "Energy for a query at 8 GB, J",
            energy,
            "simulated: gates' power scaled by layout, and DRAMsim3's energy",
            &share,
        );

        let [paper, lean]: [String; 2] = [0, 1].map(|i: usize| {
            let ratios = SIZES.map(|size| {
                self.presets(&format!("throughput, {size}"))[i].ratio.unwrap_or(f64::NAN)
            });
            let [least, most]: [f64; 2] =
                [f64::min, f64::max].map(|pick| ratios.into_iter().fold(f64::NAN, pick));
            format!("{least:.2} to {most:.2}")
        });
        let note: &str = self.row("paper: throughput, 16 GB").note.as_deref().unwrap_or_default();
        let mean: f64 =
            self.row("Throughput of lean ÷ the paper's, geometric mean over 2 to 16 GB").ours;
        text + &format!(
            "\nOn DRAMsim3, `paper` has {paper} times the paper's throughput, and `lean` {lean} times, with a geometric mean of {mean:.2}.\nThe 16 GB row needs care. {note}\n"
        )
    }

    fn schemes(&self) -> String {
        let line = |case: &str| -> String {
            let [first, second]: [&Row; 2] = self.pair(SCHEMES, case);
            format!(
                "| {case} | {} | {} | {} |\n",
                quoted(first.paper),
                figure(first.ours),
                figure(second.ours)
            )
        };
        "| Queries a second, batch of 64 | The paper, quoted | `paper` | `paper-plus` |\n|---|--:|--:|--:|\n".to_owned()
            + &["SimplePIR, 2 GB", "SimplePIR, 4 GB", "KsPIR, 2 GB", "KsPIR, 4 GB"].map(line).concat()
    }

    fn sections(&self) -> String {
        let line = |Row { label, unit, ours, basis, paper, ratio, note }: &Row| -> String {
            let ratio: String = ratio.map(|ratio: f64| format!("{ratio:.2}")).unwrap_or_default();
            let note: &str = note.as_deref().unwrap_or_default();
            format!(
                "| {label} | {} {unit} | {} | {ratio} | {basis} | {note} |\n",
                figure(*ours),
                quoted(*paper)
            )
        };
        let section = |Section { title, method, rows, .. }: &Section| -> String {
            let rows: String = rows.iter().map(line).collect();
            format!(
                "\n## {title}\n\n{method}\n\n| | Ours | The paper's | Ours ÷ the paper's | Basis | Note |\n|---|--:|--:|--:|---|---|\n{rows}"
            )
        };
        self.sections.iter().filter(|section| section.name != ELSEWHERE).map(section).collect()
    }
}
