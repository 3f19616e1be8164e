//! From Verilog to a shared object: Verilator, then the C++ compiler.
//!
//! The compiler is called directly, because Verilator's makefiles refuse paths with spaces.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread::{self, ScopedJoinHandle};

use sha2::{Digest, Sha256};

use super::{Design, cache, header, sharing};
use crate::{Error, tool};

const SHIM: &str = include_str!("shim.cpp");
const INCLUDE: &str = env!("VERILATOR_INCLUDE");
const COMPILER: &str = "c++";

const VERILATOR_FLAGS: &str = "--cc --prefix Vmodel --Mdir . --timescale 1ns/1ps -Wno-fatal \
    --x-initial unique --x-assign unique --output-split 20000 --output-split-cfuncs 2000";
/// By default a trace omits vectors over 256 bits, and the nets that Yosys names `_123_`.
const TRACE_FLAGS: &str = "--trace --trace-max-width 1048576 --trace-underscore";
const COVERAGE_FLAGS: &str = "--coverage-line --coverage-toggle --coverage-max-width 65536";
const COMPILER_FLAGS: &str = "-std=gnu++17 -w -pipe -fPIC -fvisibility=hidden -fcf-protection=none";
/// Verilator's functions are long runs of stores. Without these limits, GCC spends half of its time
/// on asking which of them overlap, and on collecting its own garbage.
const EFFORT_FLAGS: &str = "--param=sccvn-max-alias-queries-per-access=20 \
    --param=dse-max-alias-queries-per-store=0 --param=max-dse-active-local-stores=0 \
    --param=ggc-min-heapsize=500000";
/// For code that runs in every cycle, where -O2 is no faster, and for code that runs once
/// or only within a waveform's window.
const FAST_FLAGS: &str = "-O1";
const SLOW_FLAGS: &str = "-O0";

/// What every batch includes first, and its text. It is precompiled once for all models.
const HEADER: &str = "common.h";
const COMMON: &str = "#include \"verilated.h\"\n";

/// Each compiler run reads the model's headers anew, so small files are compiled together.
const BATCH_BYTES: u64 = 2 << 20;

/// What tells one Verilator and one compiler from others.
fn tool_versions() -> Result<[String; 2], Error> {
    let version: PathBuf = Path::new(INCLUDE).join("verilated_config.h");
    Ok([
        fs::read_to_string(&version).map_err(Error::file(&version))?,
        tool::run(Command::new(COMPILER).arg("--version"))?,
    ])
}

/// A name for everything that decides what [`build`] makes.
pub(super) fn key(design: &Design, trace: bool) -> Result<String, Error> {
    let mut hash: Sha256 = Sha256::new();
    let mut absorb = |text: &str| {
        hash.update((text.len() as u64).to_le_bytes());
        hash.update(text);
    };
    tool_versions()?.iter().for_each(|text: &String| absorb(text));
    absorb(EFFORT_FLAGS);
    for text in [SHIM, VERILATOR_FLAGS, TRACE_FLAGS, COMPILER_FLAGS, FAST_FLAGS, SLOW_FLAGS] {
        absorb(text);
    }
    absorb(if design.has_coverage() { COVERAGE_FLAGS } else { "" });
    absorb(&sharing::directives(design));
    absorb(&format!("{} {:?} {trace} {}", design.top, design.ports, std::env::consts::ARCH));
    for (name, text) in &design.sources {
        absorb(name);
        absorb(text);
    }
    let label: String = design.top.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    Ok(format!("{label:.64}-{:.32}", format!("{:x}", hash.finalize())))
}

/// Builds the model in the empty `folder`, which is in `cache`, and returns its path.
pub(super) fn build(
    design: &Design,
    trace: bool,
    folder: &Path,
    cache: &Path,
) -> Result<PathBuf, Error> {
    verilate(design, trace, folder)?;
    let header: PathBuf = folder.join("Vmodel.h");
    let header: String = fs::read_to_string(&header).map_err(Error::file(&header))?;
    let members: Vec<String> = header::members(&header, &design.ports)
        .map_err(|problem: String| Error::design(&design.top, problem))?;
    let ports: String = members.iter().map(|member| format!("PORT({member})\n")).collect();
    write(folder, "ports.inc", &ports)?;
    write(folder, "shim.cpp", SHIM)?;

    let (trace, coverage): (u8, u8) = (trace.into(), design.has_coverage().into());
    let defines: [String; 2] = [format!("-DVM_TRACE={trace}"), format!("-DVM_COVERAGE={coverage}")];
    offer_precompiled_headers(&defines, folder, cache)?;
    let objects: Vec<String> = compile(&batches(folder)?, &defines, folder)?;
    let mut link: Command = Command::new(COMPILER);
    tool::run(link.current_dir(folder).args(["-shared", "-o", "model.so"]).args(objects))?;
    Ok(folder.join("model.so"))
}

fn compiler(flags: &str, folder: &Path) -> Command {
    let mut compiler: Command = Command::new(COMPILER);
    compiler.current_dir(folder);
    compiler
        .args([COMPILER_FLAGS, EFFORT_FLAGS, flags].into_iter().flat_map(str::split_whitespace));
    compiler.args([format!("-I{INCLUDE}"), format!("-I{INCLUDE}/vltstd")]);
    compiler
}

/// GCC takes whichever of these suits its flags. If none does, it reads the header itself.
fn offer_precompiled_headers(defines: &[String], folder: &Path, cache: &Path) -> Result<(), Error> {
    let offered: PathBuf = folder.join(format!("{HEADER}.gch"));
    write(folder, HEADER, COMMON)?;
    fs::create_dir(&offered).map_err(Error::file(&offered))?;
    let versions: String = tool_versions()?.concat() + &defines.concat();
    for flags in [FAST_FLAGS, SLOW_FLAGS] {
        let hash = Sha256::digest([&versions, COMPILER_FLAGS, EFFORT_FLAGS, flags].concat());
        let key: String = format!("header-{:.32}", format!("{hash:x}"));
        let built: PathBuf = cache::get_or_build(cache, &key, "gch", |work: &Path| {
            write(work, HEADER, COMMON)?;
            tool::run(compiler(flags, work).args(defines).args([
                "-x",
                "c++-header",
                HEADER,
                "-o",
                "all.gch",
            ]))?;
            Ok(work.join("all.gch"))
        })?;
        // Where there are no links, the model only builds more slowly.
        fs::hard_link(built, offered.join(key)).ok();
    }
    Ok(())
}

fn verilate(design: &Design, trace: bool, folder: &Path) -> Result<(), Error> {
    let sources: Vec<&str> = design.write_sources(folder)?;
    write(folder, "sharing.vlt", &sharing::directives(design))?;
    write(folder, "files.f", &sources.join("\n"))?;
    let mut verilator: Command = Command::new("verilator");
    verilator.current_dir(folder).args(VERILATOR_FLAGS.split_whitespace());
    if trace {
        verilator.args(TRACE_FLAGS.split_whitespace());
    }
    if design.has_coverage() {
        verilator.args(COVERAGE_FLAGS.split_whitespace());
    }
    verilator.args(["--top-module", &design.top, "sharing.vlt", "-f", "files.f"]);
    tool::run(&mut verilator).map(drop)
}

/// C++ files that one compiler run takes together.
struct Batch {
    flags: &'static str,
    includes: String,
    bytes: u64,
}

fn batches(folder: &Path) -> Result<Vec<Batch>, Error> {
    let mut files: Vec<(&'static str, String, u64)> = Vec::new();
    for entry in fs::read_dir(folder).map_err(Error::file(folder))? {
        let entry: fs::DirEntry = entry.map_err(Error::file(folder))?;
        let name: String = entry.file_name().to_string_lossy().into_owned();
        if name.ends_with(".cpp") {
            let slow: bool = ["__Slow", "__Syms", "__Trace"].iter().any(|part| name.contains(part));
            let bytes: u64 = entry.metadata().map_err(Error::file(folder))?.len();
            files.push((if slow { SLOW_FLAGS } else { FAST_FLAGS }, name, bytes));
        }
    }
    files.sort_by_key(|(flags, name, _)| (*flags == SLOW_FLAGS, name.clone()));
    let mut batches: Vec<Batch> = Vec::new();
    for (flags, name, bytes) in files {
        let include: String = format!("#include \"{name}\"\n");
        match batches.last_mut() {
            Some(batch) if batch.flags == flags && batch.bytes + bytes <= BATCH_BYTES => {
                batch.includes += &include;
                batch.bytes += bytes;
            }
            _ => batches.push(Batch { flags, includes: include, bytes }),
        }
    }
    Ok(batches)
}

/// Compiles the batches on all processors and returns the objects' names.
fn compile(batches: &[Batch], defines: &[String], folder: &Path) -> Result<Vec<String>, Error> {
    let compile_one = |(index, batch): (usize, &Batch)| -> Result<String, Error> {
        let (source, object): (String, String) =
            (format!("batch{index}.cc"), format!("batch{index}.o"));
        write(folder, &source, &format!("#include \"{HEADER}\"\n{}", batch.includes))?;
        let mut compiler: Command = compiler(batch.flags, folder);
        tool::run(compiler.args(defines).args(["-c", &source, "-o", &object])).map(|_| object)
    };
    let queue = std::sync::Mutex::new(batches.iter().enumerate());
    let next = || queue.lock().expect("taking a batch does not panic").next();
    let workers: usize = thread::available_parallelism().map_or(1, usize::from);
    thread::scope(|scope| {
        let work = || std::iter::from_fn(next).map(compile_one).collect();
        let running: Vec<ScopedJoinHandle<Vec<Result<String, Error>>>> =
            (0..workers).map(|_| scope.spawn(work)).collect();
        running.into_iter().flat_map(|worker| worker.join().expect("no worker panics")).collect()
    })
}

fn write(folder: &Path, name: &str, text: &str) -> Result<(), Error> {
    let path: PathBuf = folder.join(name);
    fs::write(&path, text).map_err(Error::file(&path))
}
