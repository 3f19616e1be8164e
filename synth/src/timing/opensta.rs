//! Sign-off in OpenSTA.

use tempfile::TempDir;

use super::{CLOCK_SLEW_PS, DRIVING_CELL, OUTPUT_LOAD_FF, PERIOD_PS, UNCERTAINTY_PS};
use crate::Error;
use crate::cache::Cache;
use crate::library::{CORNERS, Library};
use crate::netlist::CLOCK;
use crate::tool::{self, Files, OPENSTA};

/// The worst path at one corner.
pub(crate) struct SignOff {
    pub(crate) slack_ps: f64,
    pub(crate) from: String,
    pub(crate) to: String,
}

/// The SDC file. The ports are timed against `port_clock`, which is virtual unless it is [`CLOCK`].
pub(crate) fn constraints(port_clock: &str, port_delay_ps: f32, library: &Library) -> String {
    let virtual_clock: String = format!("create_clock -name {port_clock} -period {PERIOD_PS}\n");
    (include_str!("../../opensta/constraints.sdc"))
        .replace("$more_clocks", if port_clock == CLOCK { "" } else { &virtual_clock })
        .replace("$port_clock", port_clock)
        .replace("$period_ps", &PERIOD_PS.to_string())
        .replace("$uncertainty_ps", &UNCERTAINTY_PS.to_string())
        .replace("$clock_slew_ps", &CLOCK_SLEW_PS.to_string())
        .replace("$port_delay_ps", &port_delay_ps.to_string())
        .replace("$output_load_ff", &OUTPUT_LOAD_FF.to_string())
        .replace("$driving_cell", &library[library.named(DRIVING_CELL)].name)
}

/// The libraries, constraints and scripts that time `top` in the file `netlist`.
pub(crate) fn scripts(top: &str, netlist: &str, port_delay_ps: f32, library: &Library) -> Files {
    let mut files: Files = library.timing_files().clone();
    files.insert("constraints.sdc".to_owned(), constraints(CLOCK, port_delay_ps, library));
    files.insert("timing.tcl".to_owned(), include_str!("../../opensta/timing.tcl").to_owned());
    for corner in CORNERS {
        let script: String = format!(
            "set corner {corner}\nset top {top}\nset netlist {netlist}\nsource timing.tcl\n"
        );
        files.insert(format!("{corner}.tcl"), script);
    }
    files
}

/// Runs [`scripts`], with their netlist added to `files`, at each of [`CORNERS`].
pub(crate) fn sign_off(files: &Files, top: &str, cache: &Cache) -> Result<[SignOff; 2], Error> {
    let folder: TempDir = cache.work_folder()?;
    tool::write_files(folder.path(), files)?;
    let at = |corner: &str| -> Result<SignOff, Error> {
        let flags: [&str; 4] = ["-no_init", "-no_splash", "-exit", &format!("{corner}.tcl")];
        let log: String = OPENSTA.run(folder.path(), &flags, top)?;
        read_report(&log).ok_or_else(|| OPENSTA.failure(top, &log))
    };
    Ok([at(CORNERS[0])?, at(CORNERS[1])?])
}

/// OpenSTA carries on after an error, and past a cell that it does not know, so both are looked for.
fn read_report(log: &str) -> Option<SignOff> {
    if log.contains("Error") || log.contains("not found") {
        return None;
    }
    // There is a path for each group of checks, and those of clock gates are a group of their own.
    let paths: Vec<SignOff> =
        log.split("Startpoint: ").skip(1).map(read_path).collect::<Option<_>>()?;
    paths.into_iter().min_by(|a: &SignOff, b: &SignOff| a.slack_ps.total_cmp(&b.slack_ps))
}

fn read_path(report: &str) -> Option<SignOff> {
    let first_word = |text: &str| Some(text.split_whitespace().next()?.to_owned());
    let slack_ps: f64 =
        report.split_once(" slack (")?.0.split_whitespace().next_back()?.parse().ok()?;
    let to: String = first_word(report.split_once("Endpoint: ")?.1)?;
    Some(SignOff { slack_ps, from: first_word(report)?, to })
}
