//! The example chips that a sweep found, beside `lean`: as the sweep saw them, and as confirmed.

use ive_cli::Failure;
use ive_compiler::Options;
use ive_config::Config;
use ive_pir::{Layout, Scheme};
use ive_report::{Area, Simulate};
use ive_sim::Workload;

use crate::figures::figure;

const DATABASE_BYTES: u64 = 4 << 30;

/// One scheme on one chip.
pub(crate) struct Line {
    scheme: Scheme,
    name: String,
    ideal_qps: f64,
    modelled_mm2: f64,
    energy_j: f64,
    pub(crate) dramsim3_qps: f64,
    pub(crate) synthesized_mm2: f64,
    pub(crate) slack_ps: f64,
}

/// For each scheme, `lean` and then its example.
pub(crate) fn lines(simulate: &Simulate) -> Result<Vec<Line>, Failure> {
    let mut lines: Vec<Line> = Vec::new();
    for (scheme, batch) in [(Scheme::Onion, 64), (Scheme::Stateless, 128)] {
        let file: String = format!("examples/chips/{scheme}.toml");
        for (name, source, core) in [
            ("`lean`".to_owned(), "lean".to_owned(), "core-lean".to_owned()),
            (
                format!("[`{scheme}.toml`](../{file})"),
                crate::path(&file).display().to_string(),
                format!("core-for-{scheme}"),
            ),
        ] {
            let line = line(simulate, (scheme, batch), name, &source, &core);
            lines.push(line.map_err(Failure::failed)?);
        }
    }
    Ok(lines)
}

fn line(
    simulate: &Simulate,
    (scheme, batch): (Scheme, usize),
    name: String,
    source: &str,
    core: &str,
) -> Result<Line, ive_report::Error> {
    let workload = |model: &str| -> Result<Workload, ive_report::Error> {
        let models = ["hbm", "lpddr"].map(|table: &str| format!("{table}.model={model}"));
        let config: Config = Config::load(source, &models)?.changed(&[crate::WHOLE_RUNS])?;
        let layout =
            Layout::of_scheme(scheme, &config, DATABASE_BYTES, scheme.record_bytes(&config))?;
        layout.check_noise()?;
        Ok(Workload { layout, batch, options: Options::default() })
    };
    let ideal: Workload = workload("ideal")?;
    let (outcome, config) = (simulate(&ideal)?, ideal.layout.config());
    let (area, core) = (Area::of(config), &ive_synth::published()[core]);
    Ok(Line {
        scheme,
        name,
        ideal_qps: outcome.qps,
        modelled_mm2: area.total_mm2,
        energy_j: ive_report::energy(&ideal, &outcome).expect("any chip has a cost").total_j,
        dramsim3_qps: simulate(&workload("dramsim3")?)?.qps,
        synthesized_mm2: area.total_mm2 - area.cores_mm2
            + config.chip().cores as f64 * core.area_mm2,
        slack_ps: core.slack_ps,
    })
}

pub(crate) fn table(lines: &[Line]) -> String {
    let mut text: String = "| Scheme | Chip | The sweep: queries a second | mm² | mJ a query | \
        On DRAMsim3, queries a second | With its cores synthesized, mm² | Their slack, ps |\n\
        |---|---|--:|--:|--:|--:|--:|--:|\n"
        .to_owned();
    for line @ Line { scheme, name, modelled_mm2, synthesized_mm2, slack_ps, .. } in lines {
        let [ideal, millijoules, dramsim3] =
            [line.ideal_qps, line.energy_j * 1e3, line.dramsim3_qps].map(figure);
        text += &format!(
            "| `{scheme}` | {name} | {ideal} | {modelled_mm2:.2} | {millijoules} | {dramsim3} | {synthesized_mm2:.2} | {slack_ps:+.1} |\n"
        );
    }
    text
}
