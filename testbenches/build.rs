//! Completes the Verilator runtime that the `verilated` crate links, and lets loaded models use it.

use std::path::PathBuf;
use std::process::{Command, ExitCode, Output};

fn main() -> ExitCode {
    let Some(root) = verilator_root() else {
        eprintln!("cannot run verilator; install it with scripts/install-tools.sh");
        return ExitCode::FAILURE;
    };
    let include: PathBuf = root.join("include");
    // Verilator 5 needs its thread pool even for one thread. The crate predates that.
    let threads: PathBuf = include.join("verilated_threads.cpp");
    cc::Build::new()
        .cpp(true)
        .std("gnu++17")
        .warnings(false)
        .include(&include)
        .include(include.join("vltstd"))
        .file(&threads)
        .link_lib_modifier("+whole-archive")
        .compile("verilated_threads");
    println!("cargo::rerun-if-changed={}", threads.display());
    println!("cargo::rustc-env=VERILATOR_INCLUDE={}", include.display());
    // A model carries no runtime of its own: it binds to this program's when it is loaded.
    println!("cargo::rustc-link-arg=-Wl,--export-dynamic");
    ExitCode::SUCCESS
}

fn verilator_root() -> Option<PathBuf> {
    let output: Output =
        Command::new("verilator").args(["--getenv", "VERILATOR_ROOT"]).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().into())
}
