//! The plot of a sweep: throughput against area, and against energy.

use plotters::prelude::*;

use crate::chart::{COLOURS, Canvas, Chart, Drawn, FONT, PAPER_COLOUR};
use crate::table::number;

const HEADING: &str = "<!-- ive sweep -->\n";
const WIDTH: u32 = 1000;
const PLOT_HEIGHT: u32 = 440;
const LINE_HEIGHT: u32 = 17;

/// The fastest of the front's points are numbered, and listed under the plots.
const MOST_LISTED: usize = 24;

/// One point of a sweep.
#[doc(hidden)]
pub struct Mark {
    /// Its values.
    pub label: String,
    pub qps: f64,
    pub area_mm2: f64,
    pub energy_j: f64,
    pub is_usable: bool,
    pub is_on_front: bool,
}

/// A sweep of at least one point.
#[doc(hidden)]
pub struct Scatter {
    /// What the labels' values are of.
    pub keys: String,
    pub marks: Vec<Mark>,
}

impl Scatter {
    /// Whether `bytes`, the start of a file, are those of such a plot.
    pub fn has_heading(bytes: &[u8]) -> bool {
        bytes.split_inclusive(|byte: &u8| *byte == b'\n').nth(1) == Some(HEADING.as_bytes())
    }

    pub fn to_svg(&self) -> String {
        let mut listed: Vec<&Mark> = self.marks.iter().filter(|mark| mark.is_on_front).collect();
        listed.sort_by(|a, b| b.qps.total_cmp(&a.qps));
        listed.truncate(MOST_LISTED);
        let size = (WIDTH, PLOT_HEIGHT + LINE_HEIGHT * (listed.len().div_ceil(2) as u32 + 2));
        let mut svg: String = String::new();
        self.draw(&SVGBackend::with_string(&mut svg, size).into_drawing_area(), &listed)
            .expect("drawing into a string cannot fail");
        svg.replacen('\n', &format!("\n{HEADING}"), 1)
    }

    fn draw(&self, canvas: &Canvas, listed: &[&Mark]) -> Drawn {
        canvas.fill(&WHITE)?;
        let (above, list): (Canvas, Canvas) = canvas.split_vertically(PLOT_HEIGHT);
        let (legend, plots): (Canvas, Canvas) = above.split_vertically(30);
        legend.draw(&Circle::new((76, 17), 4, COLOURS[0].filled()))?;
        legend.draw(&Circle::new((256, 17), 3, PAPER_COLOUR.filled()))?;
        legend.draw(&Cross::new((346, 17), 4, COLOURS[5]))?;
        for (left, text) in
            [(86, "on the Pareto front"), (266, "beaten"), (356, "insecure, or does not decrypt")]
        {
            legend.draw(&Text::new(text, (left, 11), (FONT, 15)))?;
        }
        let (left, right): (Canvas, Canvas) = plots.split_horizontally(WIDTH / 2);
        self.plot(&left, "area, mm², modelled", |mark| mark.area_mm2, listed)?;
        self.plot(&right, "energy for a query, mJ, modelled", |mark| mark.energy_j * 1e3, listed)?;

        list.draw(&Text::new(
            format!("The front's values of {}:", self.keys),
            (68, 0),
            (FONT, 15),
        ))?;
        let rows: usize = listed.len().div_ceil(2);
        for (index, Mark { label, qps, .. }) in listed.iter().enumerate() {
            let (column, row) = ((index / rows) as u32, (index % rows) as u32);
            let at = ((68 + column * WIDTH / 2) as i32, ((row + 1) * LINE_HEIGHT + 4) as i32);
            let line: String =
                format!("{}: {label} ({} queries a second)", index + 1, number(*qps));
            list.draw(&Text::new(line, at, (FONT, 14)))?;
        }
        Ok(())
    }

    fn plot(&self, plot: &Canvas, label: &str, cost: fn(&Mark) -> f64, listed: &[&Mark]) -> Drawn {
        let most = |of: fn(&Mark) -> f64| 1.08 * self.marks.iter().map(of).fold(0.0, f64::max);
        let mut chart =
            Chart::frame(plot).build_cartesian_2d(0.0..most(cost), 0.0..most(|mark| mark.qps))?;
        let tick = |value: &f64| if *value > 0.0 { number(*value) } else { "0".to_owned() };
        (chart.configure_mesh().max_light_lines(0).bold_line_style(BLACK.mix(0.1)))
            .x_labels(7)
            .x_label_formatter(&tick)
            .y_label_formatter(&tick)
            .label_style((FONT, 14))
            .x_desc(label)
            .y_desc("queries a second, simulated")
            .draw()?;
        let at = |mark: &Mark| (cost(mark), mark.qps);
        let marks = |is: fn(&&Mark) -> bool| self.marks.iter().filter(is).map(at);
        let beaten = marks(|mark| mark.is_usable && !mark.is_on_front);
        chart.draw_series(beaten.map(|at| Circle::new(at, 3, PAPER_COLOUR.filled())))?;
        let front = marks(|mark| mark.is_on_front);
        chart.draw_series(front.map(|at| Circle::new(at, 4, COLOURS[0].filled())))?;
        chart.draw_series(marks(|mark| !mark.is_usable).map(|at| Cross::new(at, 4, COLOURS[5])))?;
        let mut numbered: Vec<(i32, i32)> = Vec::new();
        for (index, mark) in listed.iter().enumerate() {
            let (x, y): (i32, i32) = chart.backend_coord(&at(mark));
            // Where the points crowd, only the fastest has room for its number.
            if numbered.iter().all(|other| (x - other.0).abs() > 16 || (y - other.1).abs() > 11) {
                numbered.push((x, y));
                let text = Text::new((index + 1).to_string(), (-19, -12), (FONT, 12));
                chart.draw_series([EmptyElement::at(at(mark)) + text])?;
            }
        }
        Ok(())
    }
}
