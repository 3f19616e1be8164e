//! A recorded simulation as a timing diagram, in SVG.

use std::ops::Range;
use std::path::Path;

use crate::Recorder;
use crate::recorder::Sample;

// Sizes in pixels.
const LEFT: usize = 150;
const TOP: usize = 58;
const ROW: usize = 26;
const HEIGHT: usize = 18;
const CHARACTER: usize = 7;

/// A longer run of cycles in which nothing changes is drawn as its two ends and a gap.
const LONGEST_RUN: usize = 3;

const STYLE: &str = "text{font:11px monospace;fill:#1f2328;text-anchor:middle}\
    .title{font:bold 14px sans-serif;text-anchor:start}.name{text-anchor:end}\
    path{fill:none;stroke:#1f2328}.grid{stroke:#d8dee4}.latency{stroke:#b3261e}\
    .in{fill:#dbeafe}.out{fill:#dcfce7}.gap{fill:#eef0f2}";

/// A timing diagram, from [`Recorder::diagram`].
pub struct Diagram(String);

/// What one row shows in one cycle.
#[derive(Clone, PartialEq)]
enum Level {
    Bit(bool),
    Value(String),
    /// Data whose valid bit is low.
    Idle,
}

/// A row's name, and its level in each cycle.
type Row<'a> = (&'a str, Vec<Level>);

impl<B> Recorder<B> {
    /// Draws the record, with a bracket over the cycles of `latency`.
    ///
    /// Each of `groups` is a one-bit port, and then the ports that mean something only while it is
    /// high, with spaces between. `data[3]` is lane 3 of `data`.
    pub fn diagram(&self, title: &str, groups: &[&str], latency: Range<usize>) -> Diagram {
        let rows: Vec<Row> = groups.iter().flat_map(|group| rows(&self.cycles, group)).collect();
        let columns: Vec<Option<usize>> = columns(&rows, self.cycles.len(), &latency);
        let values = rows.iter().flat_map(|(_, levels)| levels);
        let length = |level: &Level| if let Level::Value(text) = level { text.len() } else { 0 };
        let step: usize = CHARACTER * values.map(length).fold(4, usize::max) + 6;
        let left = |column: usize| -> usize { LEFT + column * step };
        let bottom: usize = TOP + (rows.len() + 1) * ROW;
        let (width, height): (usize, usize) = (left(columns.len()) + 12, bottom + 34);

        let mut svg: Vec<String> = vec![
            format!(
                r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" width="{width}" height="{height}">"#
            ),
            "<!-- Drawn from a simulation by the unit's test. Change the test, not this file. -->"
                .into(),
            format!("<title>{}</title>\n<style>{STYLE}</style>", escape(title)),
            format!(r#"<rect width="{width}" height="{height}" fill="white"/>"#),
            label("title", 12, 22, title),
            label("name", LEFT - 8, TOP - 10, "cycle"),
            label("name", LEFT - 8, TOP + 13, "clock"),
        ];
        for (column, cycle) in columns.iter().enumerate() {
            let (x, half): (usize, usize) = (left(column), step / 2);
            let number: String = cycle.map_or("…".into(), |cycle: usize| cycle.to_string());
            svg.push(label("cycle", x + half, TOP - 10, &number));
            svg.push(format!(r#"<path class="grid" d="M{x} {}V{bottom}"/>"#, TOP - 22));
            svg.push(match cycle {
                Some(_) => format!(
                    r#"<path d="M{x} {}V{TOP}h{half}v{HEIGHT}H{}"/>"#,
                    TOP + HEIGHT,
                    x + step
                ),
                None => format!(
                    r#"<rect class="gap" x="{x}" y="{TOP}" width="{step}" height="{}"/>"#,
                    bottom - TOP
                ),
            });
        }
        for (index, (name, levels)) in rows.iter().enumerate() {
            let y: usize = TOP + (index + 1) * ROW;
            svg.push(label("name", LEFT - 8, y + 13, name));
            // A gap shows what the cycle before it does.
            let shown = (0..columns.len()).filter_map(|c| columns[c].or_else(|| columns[c - 1]));
            let shown: Vec<&Level> = shown.map(|cycle: usize| &levels[cycle]).collect();
            svg.extend(trace(&shown, if name.contains("out") { "out" } else { "in" }, y, step));
        }
        let [from, to]: [usize; 2] = [latency.start, latency.end].map(|cycle: usize| {
            left(columns.iter().position(|c| *c == Some(cycle)).expect("the latency was recorded"))
        });
        svg.push(format!(r#"<path class="latency" d="M{from} {bottom}v10H{to}v-10"/>"#));
        let words: String = format!("latency: {} cycles", latency.len());
        svg.push(label("cycle", (from + to) / 2, bottom + 25, &words));
        Diagram(svg.join("\n") + "\n</svg>\n")
    }
}

impl Diagram {
    /// For a test: checks that the file at `path` is this diagram. With the environment variable
    /// `IVE_UPDATE` set, it writes the file instead.
    ///
    /// # Panics
    /// If the file differs, or cannot be written.
    pub fn assert_saved_as(&self, path: impl AsRef<Path>) {
        let path: &Path = path.as_ref();
        if std::env::var_os("IVE_UPDATE").is_some() {
            let draft = path.with_extension("svg.new");
            let written =
                std::fs::write(&draft, &self.0).and_then(|()| std::fs::rename(draft, path));
            return written.unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        }
        let is_current: bool = std::fs::read_to_string(path).is_ok_and(|saved| saved == self.0);
        assert!(is_current, "{} is stale; run this test with IVE_UPDATE=1", path.display());
    }
}

fn rows<'a>(cycles: &[Sample], group: &'a str) -> Vec<Row<'a>> {
    let valid: &str = group.split(' ').next().unwrap_or_default();
    let row = |name: &'a str| -> Row<'a> {
        let (port, lane): (&str, &str) =
            name.trim_end_matches(']').split_once('[').unwrap_or((name, "0"));
        let lane: usize = lane.parse().expect("a lane is a number");
        let level = |sample: &Sample| match sample.is_high(valid) {
            is_high if name == valid => Level::Bit(is_high),
            true => Level::Value(sample.lanes(port)[lane].clone()),
            false => Level::Idle,
        };
        (name, cycles.iter().map(level).collect())
    };
    group.split(' ').map(row).collect()
}

/// The cycle of each column, or `None` for a gap.
fn columns(rows: &[Row], cycles: usize, latency: &Range<usize>) -> Vec<Option<usize>> {
    let continues = |before: &usize, cycle: &usize| {
        ![latency.start, latency.end].contains(cycle)
            && rows.iter().all(|(_, levels)| levels[*before] == levels[*cycle])
    };
    let drawn = |run: &[usize]| match run {
        [first, .., last] if run.len() > LONGEST_RUN => vec![Some(*first), None, Some(*last)],
        _ => run.iter().copied().map(Some).collect(),
    };
    (0..cycles).collect::<Vec<usize>>().chunk_by(continues).flat_map(drawn).collect()
}

/// One row's shapes, with its top at `y`.
fn trace(levels: &[&Level], class: &str, y: usize, step: usize) -> Vec<String> {
    let (mut shapes, mut line): (Vec<String>, String) = Default::default();
    let (mut x, half): (usize, usize) = (LEFT, HEIGHT / 2);
    for run in levels.chunk_by(|a, b| a == b) {
        let width: usize = run.len() * step;
        match run[0] {
            Level::Bit(is_high) => {
                let pen: char = if line.is_empty() { 'M' } else { 'L' };
                line += &format!("{pen}{x} {}h{width}", if *is_high { y } else { y + HEIGHT });
            }
            Level::Idle => line += &format!("M{x} {}h{width}", y + half),
            Level::Value(text) => {
                let flat: usize = width - 6;
                let outline: String = format!("l3 -{half}h{flat}l3 {half}l-3 {half}h-{flat}z");
                shapes.push(format!(r#"<path class="{class}" d="M{x} {}{outline}"/>"#, y + half));
                shapes.push(label("value", x + width / 2, y + 13, text));
            }
        }
        x += width;
    }
    shapes.extend((!line.is_empty()).then(|| format!(r#"<path d="{line}"/>"#)));
    shapes
}

fn label(class: &str, x: usize, y: usize, text: &str) -> String {
    format!(r#"<text class="{class}" x="{x}" y="{y}">{}</text>"#, escape(text))
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}
