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

pub(crate) fn refusal(command: &mut Command, status: i32) -> String {
    let output = command.output().unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.code() == Some(status) && output.stdout.is_empty(), "{message}");
    message
}

pub(crate) fn asap7(test: &str) -> Option<PathBuf> {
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

#[test]
fn runs_share_a_cache_in_an_awkward_folder_after_one_is_killed_and_an_entry_is_cut() {
    let Some(library) = asap7("ive synth in an awkward folder") else { return };
    let folder = tempfile::Builder::new().prefix("mön [dësign] $x;\"").tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    std::os::unix::fs::symlink(library.canonicalize().unwrap(), path("cell library")).unwrap();
    let start = |out: &str| {
        let mut command = synth("--unit noc --json --out");
        command.arg(path(out)).arg("--pdk").arg(path("cell library"));
        command.env("IVE_SYNTH_CACHE", path("cäche")).env("TMPDIR", folder.path());
        command.current_dir(&folder).stdout(std::process::Stdio::piped()).spawn().unwrap()
    };
    let entry = || {
        let entries = std::fs::read_dir(path("cäche")).into_iter().flatten().flatten();
        entries
            .map(|entry| entry.path())
            .find(|path| path.extension().is_some_and(|end| end == "gz"))
    };
    let mut killed = start("first");
    while entry().is_none() && killed.try_wait().unwrap().is_none() {
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    killed.kill().unwrap();
    killed.wait().unwrap();
    std::fs::File::options().write(true).open(entry().unwrap()).unwrap().set_len(40).unwrap();

    let outputs = [start("öne"), start("t wo")].map(|child| child.wait_with_output().unwrap());
    let alone = synth("--unit noc --json --pdk").arg(library).output().unwrap();
    assert!(outputs.iter().all(|output| output.status.success() && output.stdout == alone.stdout));
}

#[test]
fn on_an_fpga_products_take_dsps_memories_block_ram_and_queues_lut_ram() {
    for target in ["xcup", "ECP5"] {
        let usage = |design: &str| -> [u64; 5] {
            let output = synth(&format!("--target {target} {design} --json")).output().unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            let usage: Value = serde_json::from_slice(&output.stdout).unwrap();
            ["luts", "memory_luts", "flip_flops", "dsps", "rams"]
                .map(|key| usage[key].as_u64().unwrap())
        };
        let [luts, _, flip_flops, found, rams] = usage("--module ct_cell");
        assert!(luts > 100 && flip_flops > 100 && (found, rams) == (4, 0), "{target}");
        // Both banks count, though their module is mapped once.
        assert!(usage("--unit autou")[4] >= 2 * 224 / 72, "{target}");
        let [_, memory_luts, flip_flops, ..] = usage("--unit core --module fifo_32x33");
        assert!(memory_luts > 0 && flip_flops < 33, "{target}");
    }
    assert!(refusal(&mut synth("--target ice40"), 2).contains("asap7, xcup or ecp5"));
    assert!(refusal(&mut synth("--target xcup --out x"), 2).contains("--target asap7"));
    assert!(refusal(synth("--target ecp5").env("PATH", ""), 1).contains("install yosys"));
}

#[test]
fn a_small_prime_needs_one_dsp_and_the_report_names_it() {
    let output = synth("--target ecp5 --module mod_mul_1 --primes 12289 --json").output().unwrap();
    let usage: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((&usage["dsps"], &usage["primes"]), (&1.into(), &serde_json::json!([12_289])));
    assert!(refusal(&mut synth("--target ecp5 --primes 12291"), 2).contains("works is 12289"));
}
