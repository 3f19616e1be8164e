//! A folder in which every step can be run by hand, and which is a design for OpenROAD.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path};

use crate::library::Library;
use crate::map::sram;
use crate::pnr::Plan;
use crate::tool::{self, Files};
use crate::{Error, Mapped, Report};

/// Names the files that were written, one a line, so that the next run knows what it may replace.
const LIST: &str = "files.txt";
const LIST_HEADING: &str = "# Written by ive synth, format 1";

pub(crate) const RUNNER: &str = "openroad.sh";
pub(crate) const NETLIST: &str = "netlist.v";

impl Mapped<'_> {
    /// Writes the report, the netlist, the scripts of each tool and an OpenROAD design.
    ///
    /// It replaces and removes only what an earlier call wrote.
    pub fn write(&self, report: &Report, folder: &Path) -> Result<(), Error> {
        let mut files: Files = self.timing_files();
        files.insert("report.json".to_owned(), format!("{:#}\n", serde_json::json!(report)));
        files.insert("cells.v".to_owned(), self.cell_models());
        for (group, &effort) in self.design.groups().iter().zip(&self.efforts) {
            let job = self.flow.mapper.job(group, effort)?.into_iter();
            files.extend(job.map(|(name, text)| (format!("map/{}/{name}", group.root.name), text)));
        }
        files.extend(self.openroad_files()?);
        replace(folder, &files)
    }

    /// The netlist, the RTL, and the rest of a design for OpenROAD-flow-scripts.
    pub(crate) fn openroad_files(&self) -> Result<Files, Error> {
        let (library, mut files): (&Library, Files) = (self.flow.library, Files::new());
        for module in &self.design.modules {
            let macros: Option<String> = sram::from_macros(module, library)?;
            files.insert(
                format!("rtl/{}.v", module.name),
                macros.unwrap_or_else(|| module.verilog.clone()),
            );
        }
        let rtl: Vec<&str> = files.keys().map(String::as_str).collect();
        let plan: Plan = Plan::of(&self.blocks, library)?;
        files.extend(plan.files(self.design.top(), &rtl, self.design.port_delay_ps, library));
        files.insert(NETLIST.to_owned(), self.netlist());
        Ok(files)
    }
}

/// Writes `files` in place of those that an earlier call wrote.
pub(crate) fn replace(folder: &Path, files: &Files) -> Result<(), Error> {
    let list: String = fs::read_to_string(folder.join(LIST)).unwrap_or_default();
    let is_inside =
        |name: &&str| Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
    let earlier: BTreeSet<&str> = match list.strip_prefix(LIST_HEADING) {
        Some(names) => names.lines().skip(1).filter(is_inside).chain([LIST]).collect(),
        None => BTreeSet::new(),
    };
    let names: Vec<&str> = files.keys().map(String::as_str).collect();
    let is_foreign =
        |name: &&&str| !earlier.contains(**name) && folder.join(name).symlink_metadata().is_ok();
    if let Some(name) = names.iter().chain([&LIST]).find(is_foreign) {
        return Err(Error::NotOurs(folder.join(name)));
    }
    for stale in earlier.iter().filter(|&&name| name != LIST && !files.contains_key(name)) {
        // One that is gone already needs no removing.
        fs::remove_file(folder.join(stale)).ok();
    }
    // The list goes first, so that a run that is cut short can be repeated.
    let list: String = format!("{LIST_HEADING}\n{}\n", names.join("\n"));
    tool::write_files(folder, &[(LIST.to_owned(), list)].into())?;
    tool::write_files(folder, files)?;
    make_executable(&folder.join(RUNNER))
}

#[cfg(unix)]
fn make_executable(path: &Path) -> Result<(), Error> {
    use std::os::unix::fs::PermissionsExt;
    fs::set_permissions(path, fs::Permissions::from_mode(0o755)).map_err(Error::file(path))
}

#[cfg(not(unix))]
fn make_executable(_: &Path) -> Result<(), Error> {
    Ok(())
}
