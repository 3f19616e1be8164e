//! From Verilog to C++.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use super::{Block, Design, sharing};
use crate::{Error, tool};

const FLAGS: &str = "--cc --Mdir . --timescale 1ns/1ps -Wno-fatal --x-initial unique \
    --x-assign unique --output-split 20000 --output-split-cfuncs 2000";
/// By default a trace omits vectors over 256 bits, and the nets that Yosys names `_123_`.
const TRACE_FLAGS: &str = "--trace --trace-max-width 1048576 --trace-underscore";
const COVERAGE_FLAGS: &str = "--coverage-line --coverage-toggle --coverage-max-width 65536";
/// An instance of a block is a few calls. Verilator spreads them over its threads only if it may
/// make them at once, and takes them to be costly.
const THREAD_FLAGS: &str = "--threads-dpi all --instr-count-dpi 1000000";

/// The block that is compiled apart. A waveform and coverage see inside only a flat model.
pub(super) fn block(design: &Design, trace: bool) -> Option<&Block> {
    design.block.as_ref().filter(|_| !trace && !design.has_coverage())
}

/// The arguments of each run of Verilator, but for the sources.
///
/// A hierarchical block takes two runs: one makes a library of the block, with a Verilog wrapper,
/// and the next takes that wrapper in its place. `--hierarchical` would make the same two, but
/// through a makefile that refuses paths with spaces.
pub(super) fn runs(design: &Design, trace: bool) -> Vec<String> {
    let mut top: String = format!("{FLAGS} --prefix Vmodel --top-module {}", design.top);
    for (is_wanted, flags) in [(trace, TRACE_FLAGS), (design.has_coverage(), COVERAGE_FLAGS)] {
        top += &if is_wanted { format!(" {flags}") } else { String::new() };
    }
    let Some(Block { module, threads }) = block(design, trace) else { return vec![top] };
    if *threads > 1 {
        top += &format!(" --threads {threads} {THREAD_FLAGS}");
    }
    vec![
        format!("{FLAGS} --prefix Vblock --top-module {module} --lib-create {module}"),
        format!("{top} {module}.sv"),
    ]
}

/// Leaves the model's C++ in `folder`.
pub(super) fn verilate(design: &Design, trace: bool, folder: &Path) -> Result<(), Error> {
    let mut sources: Vec<&str> = design.write_sources(folder)?;
    write(folder, "sharing.vlt", &sharing::directives(design))?;
    for flags in runs(design, trace) {
        write(folder, "files.f", &sources.join("\n"))?;
        let mut verilator: Command = Command::new("verilator");
        verilator.current_dir(folder).arg("sharing.vlt").args(flags.split_whitespace());
        tool::run(verilator.args(["-f", "files.f"]))?;
        if let Some(Block { module, .. }) = block(design, trace) {
            sources.retain(|name: &&str| name.strip_suffix(".v") != Some(module));
        }
    }
    Ok(())
}

pub(super) fn write(folder: &Path, name: &str, text: &str) -> Result<(), Error> {
    let path: PathBuf = folder.join(name);
    fs::write(&path, text).map_err(Error::file(&path))
}
