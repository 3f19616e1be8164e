//! The `cosim` program.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;

const TEXT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../LICENSE-APACHE");

/// The exit status, stdout and stderr of `cosim unit` at `tiny`.
fn cosim(folder: &Path, arguments: &[&str]) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cosim"));
    command.current_dir(folder).args(["unit", "--config", "tiny"]).args(arguments);
    let output = command.output().unwrap();
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    (output.status.code().unwrap(), stdout, stderr)
}

fn json(arguments: &[&str]) -> Value {
    let (status, stdout, stderr) = cosim(".".as_ref(), &[arguments, &["--json"]].concat());
    assert_eq!(status, 0, "{stderr}");
    serde_json::from_str(&stdout).unwrap()
}

#[test]
fn a_run_follows_its_seed() {
    let report = json(&["noc", "--seed", "5"]);
    assert_eq!((&report["unit"], &report["mismatches"]), (&"noc".into(), &0.into()));
    assert!(report["cycles"].as_u64().unwrap() > 10_000);
    assert_eq!(json(&["noc", "--seed", "5"]), report);
    assert_ne!(json(&["noc", "--seed", "6"])["beats"], report["beats"]);
}

#[test]
fn any_file_gives_the_operands() {
    let sample =
        ["ewu", "--scenario", "retrieval", "--file", TEXT, "--record-size", "100", "--index", "77"];
    let beats = |arguments: &[&str]| json(arguments)["beats"].as_u64().unwrap();
    assert!(beats(&[&sample[..], &["--all-operands"]].concat()) > 2 * beats(&sample));
}

#[test]
fn other_primes_get_every_scenario_but_the_retrieval() {
    assert_eq!(json(&["autou", "--primes", "3329,257"])["mismatches"], 0);
}

#[test]
fn a_waveform_is_written_on_request() {
    let folder = tempfile::tempdir().unwrap();
    let arguments = ["noc", "--scenario", "boundary", "--vcd", "the wave.vcd", "--vcd-from", "20"];
    cosim(folder.path(), &arguments);
    let (status, stdout, stderr) = cosim(folder.path(), &arguments);
    assert!(status == 0 && stdout.ends_with(" 0 mismatches\n"), "{stderr}");
    let text = fs::read_to_string(folder.path().join("the wave.vcd")).unwrap();
    assert!(text.contains("$scope module ive_noc $end") && text.contains("\n#20500\n"));
    assert!(!text.contains("\n#19500\n"));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("notes.txt"), "keep").unwrap();
    fs::write(folder.path().join("empty"), "").unwrap();
    for (arguments, cause) in [
        (&["nttu"][..], "sysnttu"),
        (&["noc", "--set", "chip.cores=3"], "chip.cores"),
        (&["noc", "--scenario", "fuzz"], "boundary"),
        (&["noc", "--vcd", "missing/wave.vcd"], "folder takes no new file"),
        (&["noc", "--vcd", "notes.txt"], "not a waveform"),
        (&["noc", "--file", "absent", "--record-size", "8"], "cannot read absent"),
        (&["noc", "--file", "empty", "--record-size", "8"], "empty"),
        (&["noc", "--file", "notes.txt"], "--record-size"),
        (&["noc", "--file", "notes.txt", "--record-size", "2", "--index", "99"], "99"),
        (&["noc", "--scenario", "random", "--all-operands"], "need `retrieval`"),
        (&["ewu", "--scenario", "retrieval", "--primes", "3329"], "the chip's own primes"),
        (&["icrtu", "--primes", "3329"], "sysnttu, ewu or autou"),
    ] {
        let (status, stdout, stderr) = cosim(folder.path(), arguments);
        assert!(
            status == 2 && stdout.is_empty() && stderr.contains(cause),
            "{arguments:?}: {stderr}"
        );
    }
    assert_eq!(fs::read_to_string(folder.path().join("notes.txt")).unwrap(), "keep");
}
