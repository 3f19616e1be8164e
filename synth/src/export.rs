//! A folder in which every step can be run by hand, and which is a design for OpenROAD.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Component, Path, PathBuf};

use crate::map::sram;
use crate::tool::{self, Files};
use crate::{Error, Mapped, Report};

/// Names the files that were written, one a line, so that the next run knows what it may replace.
const LIST: &str = "files.txt";
const LIST_HEADING: &str = "# Written by ive synth, format 1";

const RUNNER: &str = "openroad.sh";

impl Mapped<'_> {
    /// Writes the report, the netlist, the scripts of each tool and an OpenROAD design.
    ///
    /// It replaces and removes only what an earlier call wrote.
    pub fn write(&self, report: &Report, folder: &Path) -> Result<(), Error> {
        let mut files: Files = self.timing_files();
        files.insert("report.json".to_owned(), format!("{:#}\n", serde_json::json!(report)));
        files.insert("netlist.v".to_owned(), self.netlist());
        files.insert("cells.v".to_owned(), self.cell_models());
        for (group, &effort) in self.design.groups().iter().zip(&self.efforts) {
            let job = self.flow.mapper.job(group, effort)?.into_iter();
            files.extend(job.map(|(name, text)| (format!("map/{}/{name}", group.root.name), text)));
        }
        files.extend(self.openroad_files()?);
        replace(folder, &files)?;
        make_executable(&folder.join(RUNNER))
    }

    fn openroad_files(&self) -> Result<Files, Error> {
        let mut files: Files = Files::new();
        for module in &self.design.modules {
            let macros: Option<String> = sram::from_macros(module, self.flow.library)?;
            files.insert(
                format!("rtl/{}.v", module.name),
                macros.unwrap_or_else(|| module.verilog.clone()),
            );
        }
        let rtl: Vec<&str> = files.keys().map(String::as_str).collect();
        let mut config: String = (include_str!("../openroad/config.mk"))
            .replace("$top", self.design.top())
            .replace("$rtl", &rtl.join(" \\\n  "));

        let (models, mut macros): (String, Vec<String>) = (self.cell_models(), Vec::new());
        for stem in &self.flow.library.macro_paths {
            let name: String = stem.file_name().unwrap_or_default().to_string_lossy().into_owned();
            if !models.contains(&name) {
                continue;
            }
            for extension in ["lef", "lib"] {
                let path: PathBuf = stem.with_extension(extension);
                let text: String = fs::read_to_string(&path).map_err(Error::file(&path))?;
                files.insert(format!("macros/{name}.{extension}"), text);
            }
            macros.push(format!("macros/{name}"));
        }
        if !macros.is_empty() {
            config += &include_str!("../openroad/macros.mk").replace("$macros", &macros.join(" "));
        }
        files.insert("config.mk".to_owned(), config);
        files.insert(RUNNER.to_owned(), include_str!("../openroad/openroad.sh").to_owned());
        Ok(files)
    }
}

fn replace(folder: &Path, files: &Files) -> Result<(), Error> {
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
    tool::write_files(folder, files)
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
