//! Charts, as data and as SVG.

use std::ops::Range;

use plotters::coord::Shift;
use plotters::prelude::*;
use serde::Serialize;

use crate::table::number;

const SIZE: (u32, u32) = (560, 340);
pub(crate) const FONT: &str = "sans-serif";
/// Okabe and Ito's colours, which the colour-blind can tell apart, with a grey for the paper.
pub(crate) const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(230, 159, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(86, 180, 233),
    RGBColor(213, 94, 0),
];
pub(crate) const PAPER_COLOUR: RGBColor = RGBColor(150, 150, 150);
/// The name of a series of the paper's figures.
pub(crate) const PAPER: &str = "the paper";

#[derive(Serialize)]
pub(crate) struct Series<T> {
    name: String,
    values: Vec<T>,
}

pub(crate) fn series<T>(name: impl ToString, values: impl IntoIterator<Item = T>) -> Series<T> {
    Series { name: name.to_string(), values: values.into_iter().collect() }
}

#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Marks {
    Bars {
        categories: Vec<String>,
        series: Vec<Series<f64>>,
        stacked: bool,
    },
    /// Both axes are logarithmic.
    Lines {
        series: Vec<Series<(f64, f64)>>,
    },
}

#[derive(Serialize)]
pub(crate) struct Chart {
    title: String,
    x_label: &'static str,
    y_label: &'static str,
    #[serde(flatten)]
    marks: Marks,
}

pub(crate) type Canvas<'a> = DrawingArea<SVGBackend<'a>, Shift>;
pub(crate) type Drawn = Result<(), Box<dyn std::error::Error>>;

fn colour<T>(index: usize, series: &Series<T>) -> RGBColor {
    if series.name == PAPER { PAPER_COLOUR } else { COLOURS[index % COLOURS.len()] }
}

impl Chart {
    pub(crate) fn bars(
        title: impl ToString,
        [x_label, y_label]: [&'static str; 2],
        categories: impl IntoIterator<Item = impl ToString>,
        series: impl IntoIterator<Item = Series<f64>>,
        stacked: bool,
    ) -> Self {
        let categories: Vec<String> = categories.into_iter().map(|name| name.to_string()).collect();
        let marks = Marks::Bars { categories, series: series.into_iter().collect(), stacked };
        Self { title: title.to_string(), x_label, y_label, marks }
    }

    pub(crate) fn lines(
        title: impl ToString,
        [x_label, y_label]: [&'static str; 2],
        series: Vec<Series<(f64, f64)>>,
    ) -> Self {
        Self { title: title.to_string(), x_label, y_label, marks: Marks::Lines { series } }
    }

    pub(crate) fn drop_the_papers(&mut self) {
        if let Marks::Bars { series, .. } = &mut self.marks {
            series.retain(|series: &Series<f64>| series.name != PAPER);
        }
    }

    pub(crate) fn to_svg(&self) -> String {
        let mut svg: String = String::new();
        self.draw(&SVGBackend::with_string(&mut svg, SIZE).into_drawing_area())
            .expect("drawing into a string cannot fail");
        svg
    }

    fn draw(&self, canvas: &Canvas) -> Drawn {
        canvas.fill(&WHITE)?;
        let (heading, plot): (Canvas, Canvas) = canvas.split_vertically(48);
        heading.draw(&Text::new(self.title.as_str(), (10, 6), (FONT, 18)))?;
        match &self.marks {
            Marks::Bars { categories, series, stacked } => {
                legend(&heading, series)?;
                self.draw_bars(&plot, categories, series, *stacked)
            }
            Marks::Lines { series } => {
                legend(&heading, series)?;
                self.draw_lines(&plot, series)
            }
        }
    }

    pub(crate) fn frame<'a, 'b>(plot: &'a Canvas<'b>) -> ChartBuilder<'a, 'static, SVGBackend<'b>> {
        let mut builder = ChartBuilder::on(plot);
        builder.margin(8).x_label_area_size(42).y_label_area_size(60);
        builder
    }

    fn draw_bars(
        &self,
        plot: &Canvas,
        categories: &[String],
        series: &[Series<f64>],
        stacked: bool,
    ) -> Drawn {
        let total = |category: usize| series.iter().map(move |series| series.values[category]);
        let height = |category: usize| {
            if stacked { total(category).sum() } else { total(category).fold(0.0, f64::max) }
        };
        let top: f64 = 1.12 * (0..categories.len()).map(height).fold(0.0, f64::max);
        let mut chart =
            Self::frame(plot).build_cartesian_2d(-0.5..categories.len() as f64 - 0.5, 0.0..top)?;
        let name = |x: &f64| {
            if (x - x.round()).abs() < 1e-6 {
                categories[x.round() as usize].clone()
            } else {
                String::new()
            }
        };
        (chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(BLACK.mix(0.1)))
        .x_labels(categories.len() + 1)
        .y_labels(6)
        .x_label_formatter(&name)
        .y_label_formatter(&|y: &f64| y.to_string().chars().take(7).collect())
        .label_style((FONT, 14))
        .x_desc(self.x_label)
        .y_desc(self.y_label)
        .draw()?;
        let width: f64 = if stacked { 0.6 } else { 0.84 / series.len() as f64 };
        let centred = plotters::style::text_anchor::Pos::new(
            plotters::style::text_anchor::HPos::Center,
            plotters::style::text_anchor::VPos::Bottom,
        );
        let style: TextStyle = TextStyle::from((FONT, 12)).pos(centred);
        for category in 0..categories.len() {
            let mut floor: f64 = 0.0;
            for (index, one) in series.iter().enumerate() {
                let left: f64 = category as f64
                    + if stacked { -width / 2.0 } else { index as f64 * width - 0.42 };
                let ceiling: f64 = floor + one.values[category];
                let bar = Rectangle::new(
                    [(left, floor), (left + width, ceiling)],
                    colour(index, one).filled(),
                );
                chart.draw_series([bar])?;
                if !stacked || index + 1 == series.len() {
                    chart.draw_series([Text::new(
                        number(ceiling),
                        (left + width / 2.0, ceiling + top / 100.0),
                        &style,
                    )])?;
                }
                floor = if stacked { ceiling } else { 0.0 };
            }
        }
        Ok(())
    }

    fn draw_lines(&self, plot: &Canvas, series: &[Series<(f64, f64)>]) -> Drawn {
        let span = |of: fn(&(f64, f64)) -> f64| -> Range<f64> {
            let values = || series.iter().flat_map(|series| &series.values).map(of);
            values().fold(f64::INFINITY, f64::min) / 1.3..values().fold(0.0, f64::max) * 1.3
        };
        let (across, up) = (span(|point| point.0).log_scale(), span(|point| point.1).log_scale());
        let mut chart = Self::frame(plot).build_cartesian_2d(across, up)?;
        let tick = |value: &f64| -> String { ((value * 1e6).round() / 1e6).to_string() };
        (chart.configure_mesh().light_line_style(BLACK.mix(0.04)).bold_line_style(BLACK.mix(0.1)))
            .x_label_formatter(&tick)
            .y_label_formatter(&tick)
            .label_style((FONT, 14))
            .x_desc(self.x_label)
            .y_desc(self.y_label)
            .draw()?;
        for (index, one) in series.iter().enumerate() {
            let colour: RGBColor = colour(index, one);
            chart
                .draw_series(LineSeries::new(one.values.iter().copied(), colour.stroke_width(2)))?;
            chart.draw_series(
                one.values.iter().map(|point| Circle::new(*point, 3, colour.filled())),
            )?;
        }
        Ok(())
    }
}

fn legend<T>(heading: &Canvas, series: &[Series<T>]) -> Drawn {
    let mut left: i32 = 12;
    for (index, one) in series.iter().enumerate() {
        heading
            .draw(&Rectangle::new([(left, 32), (left + 10, 42)], colour(index, one).filled()))?;
        heading.draw(&Text::new(one.name.as_str(), (left + 14, 32), (FONT, 14)))?;
        left += 30 + 6 * one.name.chars().count() as i32;
    }
    Ok(())
}
