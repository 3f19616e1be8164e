//! `gen-rtl` as users run it.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn gen_rtl(out: &Path, args: &[&str]) -> Output {
    // With no PATH, no Verilog tool can be helping.
    let mut command = Command::new(env!("CARGO_BIN_EXE_gen-rtl"));
    command.env("PATH", "").arg("--out").arg(out).args(args).output().unwrap()
}

fn contents(folder: &Path) -> BTreeMap<String, String> {
    let entry = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
    };
    fs::read_dir(folder).unwrap().map(entry).collect()
}

#[test]
fn the_committed_verilog_is_what_a_fresh_run_writes() {
    let out = tempfile::tempdir().unwrap();
    assert!(gen_rtl(out.path(), &[]).status.success());
    let fresh = contents(out.path());
    let committed = contents(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../rtl"));
    let stale: Vec<_> = fresh
        .keys()
        .chain(committed.keys())
        .filter(|f| fresh.get(*f) != committed.get(*f))
        .collect();
    assert!(stale.is_empty(), "rtl/ is stale; run `cargo run -p gen-rtl`: {stale:?}");
    assert!(fresh.values().all(|text| !text.contains("lint_off") && !text.contains("initial")));
}

#[test]
fn the_manifest_and_the_file_list_describe_the_folder() {
    let out = tempfile::tempdir().unwrap();
    assert!(gen_rtl(out.path(), &["--config", "tiny", "--unit", "EWU"]).status.success());
    let mut files = contents(out.path());
    let manifest: serde_json::Value = files.remove("manifest.json").unwrap().parse().unwrap();
    let mut listed: Vec<String> =
        files.remove("files.f").unwrap().lines().map(Into::into).collect();
    let core = files.remove("ive.core").unwrap();
    assert!(core.contains("name: ::ive_ewu:") && listed.iter().all(|file| core.contains(file)));
    listed.sort();
    assert_eq!(listed, files.into_keys().collect::<Vec<_>>());
    assert_eq!(manifest["config"]["chip"]["lanes"], 8);
    assert_eq!(manifest["units"][0]["top"], "ive_ewu");
    let port = serde_json::json!({ "name": "out_y0", "direction": "output", "bits": 8 * 28 });
    assert!(manifest["units"][0]["ports"].as_array().unwrap().contains(&port));
}

#[test]
fn the_c_header_compiles_and_has_the_manifests_addresses() {
    let out = tempfile::tempdir().unwrap();
    assert!(gen_rtl(out.path(), &["--config", "tiny"]).status.success());
    let manifest: serde_json::Value = contents(out.path())["manifest.json"].parse().unwrap();
    let map = &manifest["registers"];
    let chip = map["chip"].as_array().unwrap().iter();
    let chip = chip.map(|r| format!("IVE_REG_{} == {}", r["name"].as_str().unwrap(), r["address"]));
    let core = map["core_0"].as_object().unwrap().iter().map(|(name, address)| {
        format!(
            "IVE_REG_CORE_{}(1 + 2) == {address} + 3 * {}",
            name.to_uppercase(),
            map["core_stride"]
        )
    });
    let claims = chip.chain(core).chain(["IVE_LANES_VALUE == 8".to_owned()]);
    let claims: String = claims.map(|claim| format!("_Static_assert({claim}, \"\");\n")).collect();
    fs::write(out.path().join("host.c"), format!("#include \"ive_registers.h\"\n{claims}"))
        .unwrap();
    let flags = ["-std=c11", "-Wall", "-Wpedantic", "-Werror", "-fsyntax-only", "host.c"];
    assert!(Command::new("cc").current_dir(&out).args(flags).status().unwrap().success());

    assert!(gen_rtl(out.path(), &["--config", "tiny", "--unit", "noc"]).status.success());
    assert!(!out.path().join("ive_registers.h").exists());
}

#[test]
fn completions_name_the_flags() {
    let output =
        Command::new(env!("CARGO_BIN_EXE_gen-rtl")).args(["--completions", "zsh"]).output();
    assert!(String::from_utf8(output.unwrap().stdout).unwrap().contains("--unit"));
}

#[test]
fn a_second_run_removes_its_own_stale_files_and_no_others() {
    let out = tempfile::tempdir().unwrap();
    assert!(gen_rtl(out.path(), &["--config", "tiny", "--unit", "ewu"]).status.success());
    fs::write(out.path().join("notes.txt"), "mine").unwrap();
    fs::write(out.path().join("ive_mod_add.v"), "// rewritten by hand").unwrap();
    assert!(gen_rtl(out.path(), &["--config", "tiny", "--unit", "noc"]).status.success());
    let files = contents(out.path());
    assert!(files.contains_key("ive_noc.v") && !files.contains_key("ive_ewu.v"));
    assert_eq!((&*files["notes.txt"], &*files["ive_mod_add.v"]), ("mine", "// rewritten by hand"));
}

#[test]
fn a_users_file_in_the_way_stops_the_run() {
    for name in ["ive_noc.v", "files.f", "manifest.json", "ive.core"] {
        let out = tempfile::tempdir().unwrap();
        fs::write(out.path().join(name), "mine").unwrap();
        let output = gen_rtl(out.path(), &["--config", "tiny", "--unit", "noc"]);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(name));
        assert_eq!(contents(out.path()), [(name.into(), "mine".into())].into());
    }
}

#[test]
fn bad_input_is_named() {
    let out = tempfile::tempdir().unwrap();
    for (args, message) in
        [(["--unit", "alu"], "sysnttu"), (["--set", "chip.cores=3"], "chip.cores = 3")]
    {
        let output = gen_rtl(out.path(), &args);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(message));
    }
}
