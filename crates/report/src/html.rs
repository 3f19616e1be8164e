//! The report as one page, with no script and nothing fetched.

use crate::chart::Chart;
use crate::table::{Row, number};
use crate::{GENERATOR, Report, Section};

const STYLE: &str = "\
body{font:15px/1.5 system-ui,sans-serif;color:#1b1b1b;background:#fff;max-width:1160px;margin:2em auto;padding:0 1em}
h2{margin-top:2em;border-bottom:1px solid #ddd}p{max-width:54em}nav a{margin-right:1em}
table{border-collapse:collapse;margin:1em 0}th,td{padding:.25em .7em;text-align:left;vertical-align:top;border-bottom:1px solid #eee}
.n{text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}.why{color:#555;max-width:36em}
svg{max-width:100%}pre{white-space:pre-wrap}";

const INTRODUCTION: &str = "\
An independent implementation of IVE (Kim et al., “IVE: An Accelerator for Single-Server Private \
Information Retrieval Using Versatile Processing Elements”), measured as the paper measured it. \
<b>Simulated</b> figures come from the compiler's real programs on the cycle-level simulator at 1 GHz. \
<b>Synthesized</b> figures are ASAP7 standard cells before layout, with no wires and no clock tree. \
<b>Measured</b> figures are wall-clock times of our software. \
<b>Mixed</b> figures add the paper's costs or areas to ours, and say how much. \
<b>Rescaled</b> figures set our simulation against a baseline that we did not run. The paper's figures are \
quoted, and the ratio is ours over theirs. There is none where the two are not of the same thing. \
QPS is queries a second, and docs/glossary.md in the repository explains the other terms.";

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

impl Report {
    /// The page.
    pub fn to_html(&self) -> String {
        let link =
            |Section { name, title, .. }: &Section| format!("<a href=\"#{name}\">{title}</a>\n");
        let links: String = self.sections.iter().map(link).collect();
        let sections: String = self.sections.iter().map(section).collect();
        let config: String = escape(&serde_json::json!(self.config).to_string());
        format!(
            "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"generator\" content=\"{GENERATOR}\">\n\
             <meta name=\"viewport\" content=\"width=device-width\">\n<title>ive: the paper's evaluation, rerun</title>\n\
             <style>{STYLE}</style>\n<h1>The paper's evaluation, rerun</h1>\n<p>{INTRODUCTION}</p>\n<nav>{links}</nav>\n\
             {sections}<h2>Configuration</h2>\n<pre>{config}</pre>\n</html>\n"
        )
    }
}

fn section(Section { name, title, method, memory_models, rows, charts, .. }: &Section) -> String {
    let charts: String = charts.iter().map(Chart::to_svg).collect();
    let memory: String = match memory_models.as_slice() {
        [] => String::new(),
        models => format!(" Memory model: {}.", models.join(" and ")),
    };
    let line = |Row { label, unit, ours, basis, paper, ratio, cause, note, .. }: &Row| -> String {
        let paper: String =
            paper.map(|p: f64| ((p * 1e3).round() / 1e3).to_string()).unwrap_or_default();
        let remarks: Vec<&str> = note.iter().chain(cause).map(String::as_str).collect();
        format!(
            "<tr><td>{}<td class=n>{}<td class=n>{paper}<td>{unit}<td class=n>{}<td>{}<td class=why>{}\n",
            escape(label),
            number(*ours),
            ratio.map(number).unwrap_or_default(),
            format!("{basis:?}").to_lowercase(),
            escape(&remarks.join(" "))
        )
    };
    format!(
        "<h2 id=\"{name}\">{title}</h2>\n<p>{}{memory}</p>\n{charts}\n<table>\n<tr><th><th class=n>Ours<th class=n>Paper<th>\
         <th class=n>Ours ÷ paper<th>Basis<th>Notes, and what the run shows of a gap over 10%\n{}</table>\n",
        escape(method),
        rows.iter().map(line).collect::<String>()
    )
}
