//! Running OpenROAD-flow-scripts a stage at a time, and taking up where a run stopped.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus};
use std::time::Instant;
use std::{env, fmt};

use serde::{Deserialize, Serialize};

use super::scripts::{Scripts, owned, scripts};
use crate::Error;
use crate::export::{self, RUNNER};
use crate::tool::{self, Files};

/// The subfolder that OpenROAD works in, and in which the results are written.
const WORK: &str = "pnr";

/// Lists the inputs' digest, and then each step that has finished with those inputs.
const PROGRESS: &str = "progress.txt";

/// The figures of the last run, if it got to its end.
pub(super) const REPORT: &str = "report.json";

/// Reads the netlist into OpenROAD. It comes before every stage.
const IMPORT: &str = "synth";

/// The flow's name for the estimated slack that timing repair aims for.
const MARGIN: &str = "SETUP_SLACK_MARGIN";

/// Global routing's estimate of slack is mostly tens of picoseconds below what extraction then
/// finds. So a design that goes on to be routed is at first repaired only this far.
const FIRST_MARGIN_PS: i32 = -25;

/// Each further attempt aims this much higher than the last one's miss calls for.
const SPARE_PS: i32 = 12;

/// A design that would need more has a fault that repair does not mend.
const LAST_MARGIN_PS: i32 = 60;

const SCRIPTS: Scripts = scripts![
    "tcl/open.tcl",
    "tcl/measure.tcl",
    "tcl/slow_corner.tcl",
    "tcl/power.tcl",
    "tcl/ports.tcl"
];

/// How far a layout is taken. Each stage includes those before it.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, clap::ValueEnum,
)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Stage {
    /// The die, its rows, its macros and its power grid
    Floorplan,
    /// Every cell placed, with wires estimated and an ideal clock
    Place,
    /// The clock tree built, and setup and hold repaired
    Cts,
    /// Every net given a corridor, with wires estimated from those
    GlobalRoute,
    /// Every wire drawn and checked, and its resistance and capacitance extracted
    Route,
}

impl Stage {
    /// Each stage with its name and its make target, which runs whatever its files' times are.
    const ALL: [(Self, &str, &str); 5] = [
        (Self::Floorplan, "floorplan", "do-floorplan"),
        (Self::Place, "place", "do-place"),
        (Self::Cts, "cts", "do-cts"),
        (Self::GlobalRoute, "global-route", "do-grt"),
        (Self::Route, "route", "do-5_2_route"),
    ];

    /// The name and make's arguments of each step that leads here.
    fn steps(self, margin_ps: i32) -> Vec<(&'static str, String)> {
        let step = |&(stage, name, target): &(Self, &'static str, &str)| match (stage, self) {
            (Self::GlobalRoute, Self::Route) => {
                (name, format!("{target} {MARGIN}={margin_ps} POST_GLOBAL_ROUTE_TCL="))
            }
            _ => (name, target.to_owned()),
        };
        let stages = Self::ALL[..=self as usize].iter().map(step);
        [("netlist", IMPORT.to_owned())].into_iter().chain(stages).collect()
    }
}

impl fmt::Display for Stage {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(Self::ALL[*self as usize].1)
    }
}

/// A copy of OpenROAD-flow-scripts, and settings that override the design's own.
#[derive(Clone, Debug)]
pub struct Orfs {
    folder: PathBuf,
    variables: Vec<String>,
}

impl Orfs {
    /// Checks that `folder` holds one. Each of `variables` is `NAME=VALUE`, and goes to its make.
    pub fn open(folder: Option<&Path>, variables: &[String]) -> Result<Self, Error> {
        let is_name = |name: &str| -> bool {
            !name.is_empty() && name.bytes().all(|c: u8| c.is_ascii_alphanumeric() || c == b'_')
        };
        let is_bad = |text: &&String| !text.split_once('=').is_some_and(|(name, _)| is_name(name));
        if let Some(text) = variables.iter().find(is_bad) {
            return Err(Error::FlowVariable(text.clone()));
        }
        let folder: &Path =
            folder.ok_or_else(|| Error::NoOpenRoad("no --orfs was given".into()))?;
        if !folder.join("flow/Makefile").is_file() {
            return Err(Error::NoOpenRoad(format!("{} has no flow/Makefile", folder.display())));
        }
        if !has_openroad(folder) {
            let reason: &str =
                "has no built openroad, and there is none at OPENROAD_EXE or on the PATH";
            return Err(Error::NoOpenRoad(format!("{} {reason}", folder.display())));
        }
        let folder: PathBuf = std::path::absolute(folder).map_err(Error::file(folder))?;
        Ok(Self { folder, variables: variables.to_vec() })
    }

    /// With one more variable, unless that is set already.
    pub(super) fn with_default(&self, name: &str, value: &str) -> Self {
        let mut orfs: Self = self.clone();
        orfs.variables.extend((!self.sets(name)).then(|| format!("{name}={value}")));
        orfs
    }

    fn sets(&self, name: &str) -> bool {
        self.variables.iter().any(|text: &String| text.split('=').next() == Some(name))
    }

    pub(super) fn variables(&self) -> &[String] {
        &self.variables
    }
}

/// Whether `openroad.sh` will find the program.
fn has_openroad(folder: &Path) -> bool {
    if let Some(path) = env::var_os("OPENROAD_EXE").filter(|path| !path.is_empty()) {
        return Path::new(&path).is_file();
    }
    let built: PathBuf = folder.join("tools/install/OpenROAD/bin");
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).chain([built]).any(|bin: PathBuf| bin.join("openroad").is_file())
}

/// One design's folder, held against other runs.
pub(super) struct Job<'a> {
    orfs: &'a Orfs,
    pub(super) top: String,
    pub(super) stage: Stage,
    folder: PathBuf,
    lock: File,
    digest: String,
    /// The slack that global routing repairs to, before detailed routing.
    margin_ps: i32,
}

impl<'a> Job<'a> {
    /// Writes the design `files` of the module `top`, and runs the stages up to `stage` that have
    /// not finished with these same files.
    pub(super) fn run(
        orfs: &'a Orfs,
        top: &str,
        files: Files,
        stage: Stage,
        folder: &Path,
    ) -> Result<Self, Error> {
        let job: Self = Self::open(orfs, top, files, stage, folder)?;
        job.run_steps(job.stage.steps(job.margin_ps))?;
        Ok(job)
    }

    /// Writes them, and runs nothing.
    pub(super) fn open(
        orfs: &'a Orfs,
        top: &str,
        mut files: Files,
        stage: Stage,
        folder: &Path,
    ) -> Result<Self, Error> {
        let folder: PathBuf = std::path::absolute(folder).map_err(Error::file(folder))?;
        let digest: String =
            ive_cli::digest(files.values().chain(&orfs.variables).map(String::as_str));
        files.extend(owned(SCRIPTS));
        let lock: File = claim(&folder)?;
        export::replace(&folder, &files)?;
        let (top, margin_ps): (String, i32) = (top.to_owned(), FIRST_MARGIN_PS);
        let mut job: Self = Self { orfs, top, stage, folder, lock, digest, margin_ps };

        // One that is absent needs no removing.
        fs::remove_file(job.path(REPORT)).ok();
        job.margin_ps = job.earlier_margin_ps().unwrap_or(margin_ps);
        Ok(job)
    }

    /// Routes again with more repair, if that may close a routed layout's `slack_ps`. Returns
    /// whether it did.
    pub(super) fn retry(&mut self, slack_ps: f64) -> Result<bool, Error> {
        let margin_ps: f64 = f64::from(self.margin_ps + SPARE_PS) - slack_ps.floor();
        if self.stage != Stage::Route
            || slack_ps >= 0.0
            || margin_ps > f64::from(LAST_MARGIN_PS)
            || self.orfs.sets(MARGIN)
        {
            return Ok(false);
        }
        self.margin_ps = margin_ps as i32;
        eprintln!(
            "{}: setup is missed by {:.1} ps, so routing again with repair to {margin_ps} ps",
            self.top, -slack_ps
        );
        self.run_steps(self.stage.steps(self.margin_ps))?;
        Ok(true)
    }

    /// The margin of the attempt that an earlier run on the same files had reached.
    fn earlier_margin_ps(&self) -> Option<i32> {
        let earlier: String = self.read(PROGRESS).ok()?;
        let mut words = earlier.strip_prefix(&self.digest)?.split_whitespace();
        words.find_map(|word: &str| word.strip_prefix(MARGIN)?.strip_prefix('=')?.parse().ok())
    }

    /// Runs each step, which is a name and make's arguments, unless it has finished after the same steps.
    fn run_steps(&self, steps: Vec<(&str, String)>) -> Result<(), Error> {
        let earlier: String = self.read(PROGRESS).unwrap_or_default();
        let mut progress: String = self.digest.clone();
        for (name, step) in steps {
            let after: String = format!("{progress}\n{step}");
            if format!("{earlier}\n").starts_with(&format!("{after}\n")) {
                eprintln!("{}: {name} is done already", self.top);
            } else {
                self.write(PROGRESS, progress.as_bytes())?;
                self.make(name, &step.split(' ').map(str::to_owned).collect::<Vec<String>>())?;
                self.write(PROGRESS, after.as_bytes())?;
            }
            progress = after;
        }
        Ok(())
    }

    /// Runs `tcl/NAME.tcl` on the layout, with more `variables`, each as `NAME=VALUE`.
    pub(super) fn script(&self, name: &str, variables: &[String]) -> Result<(), Error> {
        self.make(name, &[&self.script_arguments(name), variables].concat())
    }

    /// Runs scripts as steps, each with one more variable.
    pub(super) fn run_scripts<'b>(&self, scripts: &[(&'b str, &str)]) -> Result<(), Error> {
        let step = |&(name, variable): &(&'b str, &str)| {
            (file_stem(name), format!("{} {variable}", self.script_arguments(name).join(" ")))
        };
        self.run_steps(scripts.iter().map(step).collect())
    }

    fn script_arguments(&self, name: &str) -> [String; 5] {
        [
            "run".to_owned(),
            format!("RUN_SCRIPT={}/tcl/{name}.tcl", self.folder.display()),
            format!("RUN_LOG_NAME_STEM={}", file_stem(name)),
            format!("IVE_STAGE={}", self.stage),
            format!("IVE_FILES={}", self.folder.join(WORK).display()),
        ]
    }

    pub(super) fn path(&self, name: &str) -> PathBuf {
        self.folder.join(WORK).join(name)
    }

    pub(super) fn read(&self, name: &str) -> Result<String, Error> {
        fs::read_to_string(self.path(name)).map_err(Error::file(&self.path(name)))
    }

    pub(super) fn write(&self, name: &str, bytes: &[u8]) -> Result<(), Error> {
        ive_cli::write_atomically(&self.path(name), bytes).map_err(Error::file(&self.path(name)))
    }

    /// The error for a file of OpenROAD's that makes no sense.
    pub(super) fn unreadable(&self, name: &str, reason: impl fmt::Display) -> Error {
        let problem: String = format!(
            "cannot use {}, which OpenROAD wrote: {reason}; see the docs for the version that is known to work",
            self.path(name).display()
        );
        Error::netlist(&self.top, problem)
    }

    fn make(&self, name: &str, arguments: &[String]) -> Result<(), Error> {
        let (log_path, started): (PathBuf, Instant) =
            (self.path(&format!("{name}.log")), Instant::now());
        eprintln!("{}: {name}, logging to {}", self.top, log_path.display());
        let status = || -> std::io::Result<ExitStatus> {
            let log: File = File::create(&log_path)?;
            Command::new("bash")
                .args([&self.folder.join(RUNNER), &self.orfs.folder])
                .args(arguments)
                .arg(format!("WORK_HOME={}", self.folder.join(WORK).display()))
                .args(&self.orfs.variables)
                // A tool that outlives this process keeps the lock, and so the folder.
                .stdin(self.lock.try_clone()?)
                .stdout(log.try_clone()?)
                .stderr(log)
                .status()
        };
        if status().map_err(Error::file(&log_path))?.success() {
            eprintln!("{}: {name} took {} s", self.top, started.elapsed().as_secs());
            return Ok(());
        }
        let log: String = String::from_utf8_lossy(&fs::read(&log_path).unwrap_or_default()).into();
        match log.strip_prefix("error: ") {
            // The runner's own refusal, before make started.
            Some(refusal) => Err(Error::Runner(refusal.trim_end().to_owned())),
            None => Err(tool::failure("openroad", &format!("{} in step {name}", self.top), &log)),
        }
    }
}

/// A script's name without its folder.
fn file_stem(name: &str) -> &str {
    name.rsplit('/').next().unwrap_or(name)
}

/// Makes and locks the work folder under `folder`, unless it is someone else's.
fn claim(folder: &Path) -> Result<File, Error> {
    // Make and Tcl would take any other character for syntax.
    let is_plain = |c: char| -> bool { c.is_alphanumeric() || "/._-+".contains(c) };
    if !folder.to_str().is_some_and(|path: &str| path.chars().all(is_plain)) {
        return Err(Error::AwkwardFolder(folder.to_owned()));
    }
    let (work, path): (PathBuf, PathBuf) = (folder.join(WORK), folder.join(WORK).join("ive.lock"));
    if !path.exists() && fs::read_dir(&work).is_ok_and(|mut entries| entries.next().is_some()) {
        return Err(Error::NotOurs(work));
    }
    fs::create_dir_all(&work).map_err(Error::file(&work))?;
    let lock: File = File::options()
        .read(true)
        .append(true)
        .create(true)
        .open(&path)
        .map_err(Error::file(&path))?;
    lock.try_lock().map_err(|_| Error::Busy(folder.to_owned()))?;
    Ok(lock)
}
