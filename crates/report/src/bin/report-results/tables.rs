//! The manual's tables of results.

use crate::figures::{Figures, Row, Section, figure, papers_share, quoted};

const PRESETS: [&str; 4] = ["paper", "paper-plus", "lean", "lean-routed"];

/// The sections that have tables of their own on other pages.
const ELSEWHERE: [&str; 2] = ["schemes", "stateless"];

/// The sections whose table has a column for each preset.
const BY_PRESET: [&str; 2] = ["plus", "memory"];

/// A section, and the start of the labels of its rows that are left to the report: the manual has
/// the same figure in another table, or the row only itemises or divides others.
const LEFT_OUT: [(&str, &[&str]); 6] = [
    ("lean", &["Energy per query, "]),
    ("throughput", &["Throughput, ", "Energy "]),
    ("area", &["Area: Two", "Area: iCRTU", "Area: EWU", "Area: AutoU", "Area: one", "Area: NoC"]),
    ("area", &["Power: Two", "Power: iCRTU", "Power: EWU", "Power: AutoU", "Power: NoC"]),
    ("work", &["Share of "]),
    ("batches", &["16 GB, batch of 64: throughput per system"]),
];

/// Sentences of a section's method that the page says once for all.
const SAID_ONCE: [&str; 2] =
    [" By the noise estimate, every run decrypts.", " Long runs are timed from samples."];

/// A column's title, and its rule, which aligns it.
type Column = (String, &'static str);

const TEXT: &str = "---";
const NUMBER: &str = "--:";

/// One line of a table.
struct Line<'a> {
    label: String,
    numbers: Vec<String>,
    basis: String,
    note: Option<&'a str>,
}

impl<'a> Line<'a> {
    /// `rows` are those that it shows. A note is kept if it holds for all of them.
    fn new(label: &str, numbers: Vec<String>, rows: &[&'a Row]) -> Self {
        let Row { unit, basis, note, .. } = rows[0];
        let share: Option<String> = papers_share(rows);
        // A mixed row's note only gives its share.
        let is_noted: bool = share.is_none() && rows.iter().all(|row| row.note == *note);
        Self {
            label: match unit.as_str() {
                "" | "×" => label.to_owned(),
                _ => format!("{label} ({unit})"),
            },
            numbers,
            basis: share.map_or(basis.clone(), |share| format!("{basis}, {share}")),
            note: note.as_deref().filter(|_| is_noted),
        }
    }
}

pub(crate) fn schemes(figures: &Figures) -> String {
    let line = |case: &str| -> String {
        let [first, second]: [&Row; 2] = figures.pair([PRESETS[0], PRESETS[1]], case);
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

pub(crate) fn sections(figures: &Figures) -> String {
    let text = |section: &Section| -> String {
        let table: String = if BY_PRESET.contains(&section.name.as_str()) {
            by_preset(figures, section)
        } else {
            by_row(section)
        };
        let method: String =
            SAID_ONCE.iter().fold(section.method.clone(), |text, said| text.replace(said, ""));
        format!("\n## {}\n\n{method}\n\n{table}", section.title)
    };
    figures
        .sections
        .iter()
        .filter(|section| !ELSEWHERE.contains(&section.name.as_str()))
        .map(text)
        .collect()
}

fn by_row(Section { name, rows, .. }: &Section) -> String {
    let is_shown = |row: &&Row| {
        let own = LEFT_OUT.iter().filter(|(section, _)| section == name);
        !own.flat_map(|(_, starts)| *starts).any(|start| row.label.starts_with(start))
    };
    let line = |row| {
        let &Row { ref label, ours, paper, ratio, .. } = row;
        let ratio: String = ratio.map(|ratio| format!("{ratio:.2}")).unwrap_or_default();
        Line::new(label, vec![figure(ours), quoted(paper), ratio], &[row])
    };
    let lines: Vec<Line> = rows.iter().filter(is_shown).map(line).collect();
    table(&["Ours", "The paper's", "Ratio"].map(String::from), &lines)
}

/// Each label starts with its preset, and then `: ` or `, `.
fn by_preset(figures: &Figures, section: &Section) -> String {
    let tails = section.rows.iter().filter_map(|row| row.label.strip_prefix(PRESETS[0]));
    let is_in = |preset: &&str| {
        let mut tails = section.rows.iter().filter_map(|row| row.label.strip_prefix(preset));
        tails.any(|tail: &str| tail.starts_with([':', ',']))
    };
    let presets: Vec<&str> = PRESETS.into_iter().filter(is_in).collect();
    let line = |tail: &str| -> Option<Line> {
        let label: &str = tail.strip_prefix([':', ','])?.trim_start();
        let rows: Vec<&Row> =
            presets.iter().map(|preset| figures.row(&format!("{preset}{tail}"))).collect();
        let numbers = rows.iter().map(|row| figure(row.ours)).chain([quoted(rows[0].paper)]);
        Some(Line::new(&(label[..1].to_uppercase() + &label[1..]), numbers.collect(), &rows))
    };
    let titles = presets.iter().map(|preset| format!("`{preset}`")).chain(["The paper's".into()]);
    table(&titles.collect::<Vec<String>>(), &tails.filter_map(line).collect::<Vec<Line>>())
}

/// An empty column is left out, a basis that all lines share heads the first, and notes follow.
fn table(titles: &[String], lines: &[Line]) -> String {
    let used: Vec<usize> = (0..titles.len())
        .filter(|i| lines.iter().any(|line| !line.numbers[*i].is_empty()))
        .collect();
    let shared: Option<&String> = lines
        .first()
        .map(|line| &line.basis)
        .filter(|basis| lines.iter().all(|line| line.basis == **basis));
    let mut columns: Vec<Column> =
        vec![(shared.map(|basis| format!("Ours are {basis}")).unwrap_or_default(), TEXT)];
    columns.extend(used.iter().map(|i| (titles[*i].clone(), NUMBER)));
    columns.extend(shared.is_none().then(|| ("Basis".to_owned(), TEXT)));
    let (heading, rules): (Vec<String>, Vec<&str>) = columns.into_iter().unzip();
    let mut text: String = format!("| {} |\n|{}|\n", heading.join(" | "), rules.join("|"));

    let mut notes: Vec<&str> = Vec::new();
    for Line { label, numbers, basis, note } in lines {
        notes.extend(note.filter(|note| !notes.contains(note)));
        let number: Option<usize> = notes.iter().position(|known| Some(*known) == *note);
        let mark: String = number.map(|i| format!("<sup>{}</sup>", i + 1)).unwrap_or_default();
        let mut cells: Vec<&str> = used.iter().map(|i| numbers[*i].as_str()).collect();
        cells.extend(shared.is_none().then_some(basis.as_str()));
        text += &format!("| {label}{mark} | {} |\n", cells.join(" | "));
    }
    let list: String =
        (1..).zip(notes).map(|(number, note)| format!("{number}. {note}\n")).collect();
    if list.is_empty() { text } else { format!("{text}\n{list}") }
}
