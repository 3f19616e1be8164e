//! The ASAP7 library: its files, and the cells that the flow may use.

mod cell;
mod macros;
mod models;
mod syntax;
mod table;

use std::fs;
use std::io::Read;
use std::ops::Index;
use std::path::{Path, PathBuf};

use cell::Units;
pub(crate) use cell::{Arc, Cell, Edges, Input, Kind, Output, split_bit};
use flate2::read::MultiGzDecoder;
pub(crate) use macros::{DELAY_SELECT_BITS, Macro};
use syntax::Group;

use crate::Error;
use crate::tool::Files;

/// The supply at the typical corner.
pub(crate) const VOLTS: f32 = 0.7;

/// The wire that mapping expects for each pin that reads a net, chosen by the slack of routed
/// blocks. Their mean is higher, since it includes the long nets that have time to spare.
pub(crate) const WIRE_FF_PER_PIN: f32 = 0.2;

/// The most inputs of a gate: what ABC's mapper matches, and what a 64-bit truth table holds.
pub(crate) const MAX_INPUTS: usize = 6;

/// Sign-off, then the slow corner.
pub(crate) const CORNERS: [&str; 2] = ["tt", "ss"];

/// The standard cells' files, with the dates of the pinned ones.
const FAMILIES: [(&str, &str); 5] = [
    ("AO", "211120"),
    ("OA", "211120"),
    ("SIMPLE", "211120"),
    ("INVBUF", "220122"),
    ("SEQ", "220123"),
];
const SUFFIX: &str = "_ASAP7_75t_R";
const MACROS: [&str; 6] = ["64x4x32", "64x4x64", "128x4x32", "128x4x64", "256x4x32", "256x4x64"];

/// A library without the macros of this depth still serves, with larger memories.
const OPTIONAL_MACROS: &str = "128x";

/// Cells for clock trees and gating, hold fixing and scan, latches, and the flip-flops but `DFFHQN`.
const UNUSED: [&str; 9] = ["CKINV", "HB", "ICG", "SDF", "DHL", "DLL", "DFFA", "DFFL", "DFFHQx"];

/// The one clock gate that is used. A tree of buffers follows it, so the smallest is enough.
const CLOCK_GATE: &str = "ICGx1";

/// Cells that the flow names.
const REQUIRED: [&str; 13] = [
    CLOCK_GATE,
    "FAx1",
    "HAxp5",
    "DFFHQNx1",
    "AOI222xp33",
    "TIELOx1",
    "TIEHIx1",
    "INVx1",
    "INVx2",
    "INVx4",
    "BUFx2",
    "BUFx4",
    "BUFx10",
];

/// An index into a [`Library`].
pub(crate) type CellId = u16;

/// ASAP7's 7.5-track RVT cells at the TT and SS corners, and its SRAM macros if they are at hand.
#[derive(Debug)]
pub struct Pdk(pub(crate) Library);

impl Pdk {
    /// The folder that `ASAP7_DIR` names, if it is set.
    pub fn default_folder() -> Option<PathBuf> {
        std::env::var_os("ASAP7_DIR").filter(|value| !value.is_empty()).map(PathBuf::from)
    }

    /// Reads `folder`, which `scripts/fetch-asap7.sh` made or is OpenROAD-flow-scripts' platform.
    /// The macros are in `sram`, or by default in the subfolder of that name.
    pub fn open(folder: &Path, sram: Option<&Path>) -> Result<Self, Error> {
        Library::open(folder, sram).map(Self)
    }
}

#[derive(Debug)]
pub(crate) struct Library {
    cells: Vec<Cell>,
    /// For each corner, OpenSTA's Liberty files.
    timing_files: Files,
    pub(crate) macros: Vec<Macro>,
    /// The standard cells that the flow leaves out.
    pub(crate) unused: Vec<String>,
}

impl Library {
    fn open(folder: &Path, sram: Option<&Path>) -> Result<Self, Error> {
        let mut library: Self = Self {
            cells: Vec::new(),
            timing_files: Files::new(),
            macros: Vec::new(),
            unused: Vec::new(),
        };
        for corner in CORNERS {
            for (family, date) in FAMILIES {
                let stem: String =
                    format!("asap7sc7p5t_{family}_RVT_{}_nldm_", corner.to_uppercase());
                let path: PathBuf = find(&folder.join("lib/NLDM"), &stem, date)?;
                let text: String = read_text(&path).map_err(|error| refuse(&path, error))?;
                let text: String = library.read(&path, &text, corner == CORNERS[0])?;
                library.timing_files.insert(format!("lib/{corner}/{family}.lib"), text);
            }
        }
        if let Some(name) =
            REQUIRED.into_iter().find(|name| library.find(&full_name(name)).is_none())
        {
            return Err(refuse(folder, format!("it has no cell {name}")));
        }
        let macros: PathBuf = sram.map_or_else(|| folder.join("sram"), Path::to_owned);
        if sram.is_some() || macros.exists() {
            for shape in MACROS {
                let path: PathBuf = macros.join(format!("srambank_{shape}_6t122.lib"));
                if shape.starts_with(OPTIONAL_MACROS) && !path.exists() {
                    continue;
                }
                let sram: Macro = Macro::open(&path)?;
                let text: String = library.read(&path, &sram.liberty, true)?;
                library.timing_files.insert(format!("lib/sram/{shape}.lib"), text);
                library.macros.push(sram);
            }
        }
        let wire_load: String = include_str!("../../opensta/wires.lib")
            .replace("$pin_ff", &WIRE_FF_PER_PIN.to_string());
        library.timing_files.insert("lib/wires.lib".to_owned(), wire_load);
        Ok(library)
    }

    /// Adds a file's cells if `is_typical`, and returns its text with only what timing needs.
    fn read(&mut self, path: &Path, text: &str, is_typical: bool) -> Result<String, Error> {
        let file: Group = Group::parse(text).map_err(|reason: String| refuse(path, reason))?;
        let units: Units =
            Units::of(&file).ok_or_else(|| refuse(path, "its units are not ASAP7's"))?;
        for group in file.all("cell").filter(|_| is_typical) {
            if !is_allowed(group) {
                self.unused.push(group.name.to_owned());
                continue;
            }
            let reason = || refuse(path, format!("{} is not an NLDM cell of ASAP7", group.name));
            self.cells.push(Cell::new(group, units).ok_or_else(reason)?);
        }
        Ok(file.text_without(&|group: &Group| match group.kind {
            "cell" => !is_allowed(group),
            kind => kind == "internal_power" || kind == "leakage_power",
        }) + "\n")
    }

    pub(crate) fn cells(&self) -> impl Iterator<Item = (CellId, &Cell)> + Clone {
        (0..).zip(&self.cells)
    }

    pub(crate) fn find(&self, name: &str) -> Option<CellId> {
        self.cells().find(|(_, cell)| cell.name == name).map(|(id, _)| id)
    }

    /// One of the [`REQUIRED`] cells.
    pub(crate) fn named(&self, name: &str) -> CellId {
        self.find(&full_name(name)).expect("opening the library checked for the cell")
    }

    /// The cells that can stand in for `id` pin for pin, itself included.
    pub(crate) fn sizes(&self, id: CellId) -> impl Iterator<Item = CellId> {
        let shape = |cell: &Cell| (cell.kind, cell.inputs.len(), cell.truths());
        let wanted: (Kind, usize, Vec<u64>) = shape(&self[id]);
        self.cells().filter(move |(_, cell)| shape(cell) == wanted).map(|(id, _)| id)
    }

    pub(crate) fn timing_files(&self) -> &Files {
        &self.timing_files
    }
}

impl Index<CellId> for Library {
    type Output = Cell;

    fn index(&self, id: CellId) -> &Cell {
        &self.cells[usize::from(id)]
    }
}

/// A cell's name without the library's suffix.
pub(crate) fn short_name(cell: &Cell) -> &str {
    cell.name.trim_end_matches(SUFFIX)
}

fn full_name(name: &str) -> String {
    format!("{name}{SUFFIX}")
}

fn is_allowed(cell: &Group) -> bool {
    let inputs: usize = cell.all("pin").filter(|pin| pin.get("direction") == Some("input")).count();
    let is_unused: bool = UNUSED.iter().any(|prefix: &&str| cell.name.starts_with(prefix));
    inputs <= MAX_INPUTS && !is_unused || cell.name == full_name(CLOCK_GATE)
}

fn refuse(path: &Path, reason: impl ToString) -> Error {
    Error::Library { path: path.to_owned(), reason: reason.to_string() }
}

/// The Liberty file whose name starts with `stem`: the pinned `date`, or else the newest.
fn find(folder: &Path, stem: &str, date: &str) -> Result<PathBuf, Error> {
    let entries = fs::read_dir(folder).map_err(|error| refuse(folder, error))?;
    let names = entries.flatten().filter_map(|entry| entry.file_name().into_string().ok());
    let is_liberty = |name: &String| -> bool { name.trim_end_matches(".gz").ends_with(".lib") };
    let best: Option<String> = (names.filter(|name| name.starts_with(stem)).filter(is_liberty))
        .max_by_key(|name: &String| (name.contains(date), name.clone()));
    best.map(|name: String| folder.join(name))
        .ok_or_else(|| refuse(folder, format!("it has no {stem}{date}.lib")))
}

fn read_text(path: &Path) -> std::io::Result<String> {
    let mut text: String = String::new();
    let mut file: fs::File = fs::File::open(path)?;
    match path.extension().is_some_and(|extension| extension == "gz") {
        true => MultiGzDecoder::new(file).read_to_string(&mut text)?,
        false => file.read_to_string(&mut text)?,
    };
    Ok(text)
}
