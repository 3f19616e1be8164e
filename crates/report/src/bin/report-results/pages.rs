//! Which figures go where in the docs.

use ive_cli::{Failure, fill_between_markers};
use ive_report::Report;

use crate::figures::Figures;
use crate::{chips, headline, stateless, tables};

/// Each page's path, and its text with today's figures.
pub(crate) fn all(
    reports: &[Report],
    chips: &[chips::Line],
) -> Result<Vec<(&'static str, String)>, Failure> {
    let figures: Figures = Figures::of(reports);
    let plot: String = reports.iter().find_map(Report::first_plot).expect("the report has plots");
    let mut pages: Vec<(&str, String)> = vec![("docs/throughput.svg", plot)];
    for (page, parts) in [
        (
            "README.md",
            vec![
                ("headline", headline::results(&figures)),
                ("schemes", stateless::side_by_side(&figures)),
                ("clock", headline::clock()),
            ],
        ),
        ("docs/results.md", vec![("sections", tables::sections(&figures))]),
        ("docs/stateless.md", vec![("figures", stateless::by_size(&figures))]),
        ("docs/cost.md", vec![("chips", chips::table(chips))]),
        ("docs/schemes.md", vec![("throughput", tables::schemes(&figures))]),
    ] {
        let fill = |text: String, (name, body): &(&str, String)| {
            fill_between_markers(page, &text, name, body)
        };
        pages.push((page, parts.iter().try_fold(crate::read(page)?, fill)?));
    }
    Ok(pages)
}
