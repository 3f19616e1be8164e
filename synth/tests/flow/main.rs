//! The flow on the real tools. One program, so that its tests share the library and the cores.

mod cells;
mod fetch;
mod folder;
mod generic;
mod library;
mod units;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

use gen_rtl::Unit;
use ive_config::Config;
use ive_synth::{Design, Flow, Pdk};

/// The library's folder. Without one, it says which test is skipped, past the harness's capture.
fn asap7() -> Option<PathBuf> {
    let folder = Pdk::default_folder();
    if folder.is_none() {
        let test = std::thread::current().name().unwrap_or("a test").to_owned();
        writeln!(std::io::stderr().lock(), "skipped, since ASAP7_DIR is not set: {test}").unwrap();
    }
    folder
}

fn cache() -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("synth")
}

fn flow() -> Option<Flow<'static>> {
    static PDK: OnceLock<Pdk> = OnceLock::new();
    let folder = asap7()?;
    Some(Flow::new(PDK.get_or_init(|| Pdk::open(&folder, None).unwrap()), &cache()).unwrap())
}

fn config(preset: &str) -> Config {
    Config::load(preset, &[""; 0]).unwrap()
}

fn tiny(unit: Unit) -> Design {
    Design::new(&config("tiny"), unit)
}

/// The exit status, and all that was printed.
fn run(command: &mut Command) -> (i32, String) {
    let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
    let text = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    (output.status.code().unwrap(), text)
}

fn succeed(command: &mut Command) -> String {
    let (status, text) = run(command);
    assert_eq!(status, 0, "{command:?}\n{text}");
    text
}
