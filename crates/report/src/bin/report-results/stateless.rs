//! The stateless scheme's tables.

use crate::figures::{Figures, Row, figure, papers_share, quoted};

const SIZES: [&str; 5] = ["2 GB", "4 GB", "8 GB", "16 GB", "128 GB"];

/// For the README: the paper, and our two schemes on `lean-routed`.
pub(crate) fn side_by_side(figures: &Figures) -> String {
    let mut text: String =
        "| | The paper's scheme, quoted | Our `onion` | Our `stateless` |\n|---|--:|--:|--:|\n\
                            | Queries in a batch | 64 | 64 | 128 |\n"
            .to_owned();
    for size in &SIZES[..4] {
        let onion: &Row = figures.row(&format!("lean-routed: throughput, {size}"));
        let own: f64 = figures.row(&format!("{size}: throughput, batch of 128")).ours;
        text += &format!(
            "| Queries a second at {size}, simulated | {} | {} | {} |\n",
            quoted(onion.paper),
            figure(onion.ours),
            figure(own)
        );
    }
    for (title, what) in [
        ("A query and its response at 4 GB, KB", "query and response"),
        ("Keys that the server keeps for a client, MB", "keys for each client"),
        ("The prepared database ÷ the data", "prepared database ÷ data"),
        (
            "How much of it a changed record redoes, %",
            "share of it that changing the first record redoes",
        ),
    ] {
        let print = |scheme: &str| match figures.row(&format!("{scheme}, 4 GB: {what}")).ours {
            0.0 => "none".to_owned(),
            value => figure(value),
        };
        text += &format!("| {title} | | {} | {} |\n", print("onion"), print("stateless"));
    }
    text
}

/// For its own page: a column for each size.
pub(crate) fn by_size(figures: &Figures) -> String {
    let section = figures
        .sections
        .iter()
        .find(|section| section.name == "stateless")
        .expect("it is published");
    let mut text: String =
        format!("| | {} |\n|---|{}\n", SIZES.join(" | "), "--:|".repeat(SIZES.len()));
    for (first, what) in
        section.rows.iter().filter_map(|row| Some((row, row.label.strip_prefix("2 GB: ")?)))
    {
        let rows = SIZES
            .map(|size| section.rows.iter().find(|row| row.label == format!("{size}: {what}")));
        let share = papers_share(&rows.into_iter().flatten().collect::<Vec<&Row>>());
        let share: String =
            share.map(|share| format!("; {share} is assumed from the paper")).unwrap_or_default();
        let cells: [String; 5] =
            rows.map(|row| row.map(|row: &Row| figure(row.ours)).unwrap_or_default());
        let title: String =
            what.chars().take(1).flat_map(char::to_uppercase).chain(what.chars().skip(1)).collect();
        text += &format!("| {title} ({}{share}) | {} |\n", first.unit, cells.join(" | "));
    }
    text
}
