//! From Verilator's C++ to a shared object.
//!
//! The compiler is called directly, because Verilator's makefiles refuse paths with spaces.
//! So `CXXFLAGS` and the like have no effect.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::thread::{self, ScopedJoinHandle};

use super::toolchain::{COMPILER, Toolchain};
use super::verilate::{self, write};
use super::{Block, Design, cache, header, sharing};
use crate::{Error, tool};

const SHIM: &str = include_str!("shim.cpp");

const COMPILER_FLAGS: &str =
    "-std=gnu++17 -w -pipe -pthread -fPIC -fvisibility=hidden -DVL_TIME_CONTEXT";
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

/// A short name for a list of texts, and for the tools and the flags that every build uses.
fn digest<'a>(tools: &'a Toolchain, texts: impl IntoIterator<Item = &'a str>) -> String {
    let common: [&str; 6] = [
        &tools.versions,
        COMPILER_FLAGS,
        EFFORT_FLAGS,
        FAST_FLAGS,
        SLOW_FLAGS,
        std::env::consts::ARCH,
    ];
    format!("{:.32}", ive_cli::digest(common.into_iter().chain(texts)))
}

/// A name for everything that decides what [`build`] makes.
pub(super) fn key(design: &Design, trace: bool) -> Result<String, Error> {
    let (runs, directives) = (verilate::runs(design, trace).concat(), sharing::directives(design));
    let ports: String = format!("{:?}", design.ports);
    let sources = design.sources.iter().flat_map(|(name, text)| [name.as_str(), text]);
    let texts = [SHIM, &runs, &directives, &ports].into_iter().chain(sources);
    let label: String = design.top.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    Ok(format!("{label:.64}-{}", digest(Toolchain::find()?, texts)))
}

/// Builds the model in the empty `folder`, which is in `cache`, and returns its path.
pub(super) fn build(
    design: &Design,
    trace: bool,
    folder: &Path,
    cache: &Path,
) -> Result<PathBuf, Error> {
    verilate::verilate(design, trace, folder)?;
    let header: PathBuf = folder.join("Vmodel.h");
    let header: String = fs::read_to_string(&header).map_err(Error::file(&header))?;
    let members: Vec<String> = header::members(&header, &design.ports)
        .map_err(|problem: String| Error::design(&design.top, problem))?;
    let ports: String = members.iter().map(|member| format!("PORT({member})\n")).collect();
    let block: Option<&Block> = verilate::block(design, trace);
    let threads: usize = block.map_or(1, |block: &Block| block.threads);
    write(folder, "ports.inc", &ports)?;
    write(folder, "shim.cpp", &format!("#define IVE_THREADS {threads}\n{SHIM}"))?;

    let coverage: bool = design.has_coverage();
    let defines: [String; 2] = [
        format!("-DVM_TRACE={}", u8::from(trace)),
        format!("-DVM_COVERAGE={}", u8::from(coverage)),
    ];
    let mut link: Command = Command::new(COMPILER);
    link.current_dir(folder).args(["-shared", "-pthread", "-o", "model.so"]);
    for (is_needed, file, flags) in [
        (true, "verilated", SLOW_FLAGS),
        (true, "verilated_threads", FAST_FLAGS),
        (block.is_some(), "verilated_dpi", SLOW_FLAGS),
        (trace, "verilated_vcd_c", FAST_FLAGS),
        (coverage, "verilated_cov", SLOW_FLAGS),
    ] {
        link.args(is_needed.then(|| runtime(file, flags, cache)).transpose()?);
    }
    offer_precompiled_headers(&defines, folder, cache)?;
    tool::run(link.args(compile(&batches(folder)?, &defines, folder)?))?;
    Ok(folder.join("model.so"))
}

fn compiler(flags: &str, folder: &Path) -> Result<Command, Error> {
    let include: PathBuf = Toolchain::find()?.include();
    let mut compiler: Command = Command::new(COMPILER);
    compiler.current_dir(folder);
    compiler
        .args([COMPILER_FLAGS, EFFORT_FLAGS, flags].into_iter().flat_map(str::split_whitespace));
    compiler.arg("-I").arg(&include).arg("-I").arg(include.join("vltstd"));
    Ok(compiler)
}

/// Runs the compiler on code that no person wrote, so a failure is the tools', and takes one line.
fn run_compiler(compiler: &mut Command) -> Result<(), Error> {
    match tool::run(compiler) {
        Err(Error::Tool { log, .. }) => {
            let cause =
                log.lines().find(|line: &&str| line.contains("error")).or(log.lines().last());
            let versions: Vec<&str> = Toolchain::find()?.versions.lines().take(2).collect();
            Err(Error::Toolchain(format!(
                "a model does not compile with {} ({:.300}); free some memory and disk, or use \
                 versions that docs/integration.md lists",
                versions.join(" and "),
                cause.unwrap_or_default()
            )))
        }
        other => other.map(drop),
    }
}

/// One file of Verilator's runtime, compiled once for all models.
fn runtime(file: &str, flags: &str, cache: &Path) -> Result<PathBuf, Error> {
    let tools: &Toolchain = Toolchain::find()?;
    cache::get_or_build(cache, &format!("{file}-{}", digest(tools, [flags])), "o", |work: &Path| {
        let source: PathBuf = tools.include().join(format!("{file}.cpp"));
        run_compiler(compiler(flags, work)?.arg("-c").arg(source).args(["-o", "runtime.o"]))?;
        Ok(work.join("runtime.o"))
    })
}

/// GCC takes whichever of these suits its flags. If none does, it reads the header itself.
fn offer_precompiled_headers(defines: &[String], folder: &Path, cache: &Path) -> Result<(), Error> {
    let offered: PathBuf = folder.join(format!("{HEADER}.gch"));
    write(folder, HEADER, COMMON)?;
    fs::create_dir(&offered).map_err(Error::file(&offered))?;
    for flags in [FAST_FLAGS, SLOW_FLAGS] {
        let key: String =
            format!("header-{}", digest(Toolchain::find()?, [&defines.concat(), flags]));
        let built: PathBuf = cache::get_or_build(cache, &key, "gch", |work: &Path| {
            write(work, HEADER, COMMON)?;
            let task: [&str; 5] = ["-x", "c++-header", HEADER, "-o", "all.gch"];
            run_compiler(compiler(flags, work)?.args(defines).args(task))?;
            Ok(work.join("all.gch"))
        })?;
        // Where there are no links, the model only builds more slowly.
        fs::hard_link(built, offered.join(key)).ok();
    }
    Ok(())
}

/// C++ files that one compiler run takes together.
struct Batch {
    flags: &'static str,
    /// They are a hierarchical block's, whose wrapper the rest declares in another way.
    is_block: bool,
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
        let is_block: bool = !name.starts_with("Vmodel") && name != "shim.cpp";
        match batches.last_mut() {
            Some(batch)
                if batch.flags == flags
                    && batch.is_block == is_block
                    && batch.bytes + bytes <= BATCH_BYTES =>
            {
                batch.includes += &include;
                batch.bytes += bytes;
            }
            _ => batches.push(Batch { flags, is_block, includes: include, bytes }),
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
        let mut compiler: Command = compiler(batch.flags, folder)?;
        run_compiler(compiler.args(defines).args(["-c", &source, "-o", &object])).map(|()| object)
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
