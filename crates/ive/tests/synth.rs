//! `ive synth` as a user runs it.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

fn synth(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
    command.args(["synth", "--config", "tiny"]).args(arguments.split_whitespace());
    command.env_remove("ASAP7_DIR");
    command.env("IVE_SYNTH_CACHE", Path::new(env!("CARGO_TARGET_TMPDIR")).join("synth"));
    command
}

fn refusal(command: &mut Command, status: i32) -> String {
    let output = command.output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(status) && output.stdout.is_empty(), "{message}");
    message
}

fn asap7(test: &str) -> Option<PathBuf> {
    let folder = ive_synth::Pdk::default_folder();
    if folder.is_none() {
        writeln!(std::io::stderr().lock(), "skipped, since ASAP7_DIR is not set: {test}").unwrap();
    }
    folder
}

#[test]
fn bad_input_names_the_fix() {
    let empty = tempfile::tempdir().unwrap();
    assert!(refusal(&mut synth(""), 2).contains("scripts/fetch-asap7.sh"));
    assert!(refusal(synth("").env("ASAP7_DIR", ""), 2).contains("--pdk"));
    let message = refusal(synth("--pdk").arg(empty.path()), 2);
    assert!(message.contains("lib/NLDM") && message.contains("fetch-asap7.sh"), "{message}");
    assert!(refusal(&mut synth("--unit fpu"), 2).contains("sysnttu, icrtu"));
    assert!(refusal(&mut synth("--pdk . --module fpu"), 2).contains("has no module `fpu`"));
}

#[test]
fn a_missing_tool_names_its_package() {
    let Some(folder) = asap7("ive synth without Yosys") else { return };
    let empty = tempfile::tempdir().unwrap();
    let message = refusal(synth("--pdk").arg(folder).env("PATH", empty.path()), 1);
    assert!(message.contains("apt-get install yosys"), "{message}");
}

#[test]
fn json_has_the_figures_and_out_has_the_same() {
    let Some(folder) = asap7("ive synth --json") else { return };
    let out = tempfile::tempdir().unwrap();
    let output =
        synth("--unit noc --json --out").arg(out.path()).env("ASAP7_DIR", folder).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert!(["area_mm2", "slack_ps", "power_w"].iter().all(|key| report[key].as_f64() > Some(0.0)));
    let written = std::fs::read(out.path().join("report.json")).unwrap();
    assert_eq!(serde_json::from_slice::<Value>(&written).unwrap(), report);
}
