//! Whether `scripts/test.sh` runs the `verilated` crate's check, skips it, or fails.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::path::{Path, PathBuf};
use std::process::Command;

const RUNS: i32 = 0;
const FAILS: i32 = 1;
const SKIPS: i32 = 3;

/// The script's exit status and words.
fn decide(path: &str) -> (i32, String) {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../scripts/check-verilated.sh");
    let output = Command::new(script).env("PATH", path).output().unwrap();
    let words = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    (output.status.code().unwrap(), words)
}

/// The same with these stand-ins, each a name and a version, in place of any real Verilator. Their
/// runtime has the header `vcd`, if there is one.
fn decide_on(programs: &[(&str, &str)], vcd: Option<&str>) -> (i32, String) {
    let folder = tempfile::tempdir().unwrap();
    let (root, path) = (folder.path(), std::env::var_os("PATH").unwrap());
    for tool in ["bash", "dirname", "grep", "c++"] {
        let mut places = std::env::split_paths(&path).map(|folder| folder.join(tool));
        let real: PathBuf = places.find(|place| place.exists()).unwrap().canonicalize().unwrap();
        symlink(real, root.join(tool)).unwrap();
    }
    for (name, version) in programs {
        let answer = format!("[ $1 = --version ] && echo '{version}' || echo \"${{0%/*}}\"");
        fs::write(root.join(name), format!("#!/bin/sh\n{answer}\n")).unwrap();
        fs::set_permissions(root.join(name), fs::Permissions::from_mode(0o755)).unwrap();
    }
    if let Some(text) = vcd {
        fs::create_dir(root.join("include")).unwrap();
        fs::write(root.join("include/verilated.cpp"), "").unwrap();
        fs::write(root.join("include/verilated_vcd_c.h"), text).unwrap();
    }
    decide(root.to_str().unwrap())
}

#[test]
fn a_verilator_that_the_crate_cannot_drive_is_skipped_with_the_reason() {
    const HEADER: &str = "typedef long vluint64_t;\n\
        struct Verilated { static void calcUnusedSigs(bool); static void addFlushCb(void*, void*); };\n\
        struct VerilatedVcdC { void rolloverSize(long); void dump(long); };\n";
    let both = |version| [("verilator", version), ("verilator_bin", version)];
    let (usual, changed) = (both("Verilator 5.100"), HEADER.replace("rolloverSize", "rollover"));
    assert_eq!(decide_on(&usual, Some(HEADER)), (RUNS, String::new()));
    for (programs, header, reason) in [
        (&usual[..1], Some(HEADER), "verilator_bin on PATH"),
        (&[usual[0], ("verilator_bin", "Verilator 5.006")], Some(HEADER), "is not that of"),
        (&both("Verilator rev v5"), Some(HEADER), "no version number"),
        (&usual, None, "no runtime"),
        (&usual, Some(&changed), "rolloverSize"),
    ] {
        let (status, words) = decide_on(programs, header);
        assert!(status == SKIPS && words.contains(reason), "{reason}: {status} {words}");
    }
}

#[test]
fn a_missing_verilator_is_a_failure() {
    let (status, words) = decide_on(&[], None);
    assert!(status == FAILS && words.contains("install-tools.sh"), "{status} {words}");
}

#[test]
fn debians_verilator_is_never_skipped() {
    let version = Command::new("verilator").arg("--version").output().unwrap().stdout;
    let (status, words) = decide(&std::env::var("PATH").unwrap());
    let may_skip = !String::from_utf8_lossy(&version).contains("Debian");
    assert!(status == RUNS || status == SKIPS && may_skip, "{status} {words}");
}
