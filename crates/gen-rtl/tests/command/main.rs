//! `gen-rtl` as users run it.

mod primes;
mod readable;

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use std::process::{Command, Output};

fn gen_rtl(out: &Path, args: &[&str]) -> Output {
    // With no PATH, no Verilog tool can be helping.
    let mut command = Command::new(env!("CARGO_BIN_EXE_gen-rtl"));
    command.env("PATH", "").arg("--out").arg(out).args(args).output().unwrap()
}

fn passes(folder: &Path, command: &str) {
    let output = Command::new("sh").current_dir(folder).args(["-c", command]).output().unwrap();
    assert!(output.status.success(), "{command}: {}", String::from_utf8_lossy(&output.stderr));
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
    assert!(fresh.values().all(|text| !text.contains("lint_off") && !text.contains("initial ")));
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
    for (args, message) in [
        (["--unit", "alu"], "sysnttu"),
        (["--prefix", "2nd-"], "a letter first"),
        (["--set", "chip.cores=3"], "chip.cores = 3"),
        (["--unit=noc", "--set=chip.lanes=16"], "chip.cores = 32"),
        (["--unit=ewu", "--set=chip.cores=128"], "chip.cores = 128"),
        (["--unit=ewu", "--set=chip.lanes=0"], "chip.lanes = 0"),
    ] {
        let output = gen_rtl(out.path(), &args);
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains(message));
    }
}

#[test]
fn the_verilog_has_the_rusts_names_and_comments_and_no_deep_nests() {
    let rtl = contents(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../rtl"));
    for (file, text) in [
        ("ive_core.v", "  // Instructions in the program.\n  input  wire [31:0] program_length,"),
        ("ive_brake.v", "  // The same for the write address.\n  reg write_waits_q;"),
        ("ive_run_control.v", "assign run = state_q == STATE_RUNNING;"),
        ("ive_sequencer.v", "localparam [2:0] BUS_ERROR = 3'd3;"),
        ("ive_ct_cell.v", "token_q[TOKEN_PRIME +: 2]"),
        ("ive_fetch.v", "always @(*) case (position)"),
        ("ive_chip.v", ".m_axi_wdata(m_axi_31_wdata)"),
    ] {
        assert!(rtl[file].contains(text), "{file} lacks {text}");
    }
    for (name, text) in rtl.iter().filter(|(name, _)| name.ends_with(".v")) {
        let deepest = text.split([';', ',']).map(|part| part.matches('?').count()).max();
        assert!(text.is_ascii() && deepest <= Some(3), "{name}");
    }
}

#[test]
fn two_prefixed_chips_share_a_design() {
    let out = tempfile::tempdir().unwrap();
    for (prefix, setting) in [("a_", "chip.lanes=8"), ("b_", "chip.lanes=16")] {
        let args =
            ["--config", "tiny", "--set", "chip.cores=1", "--set", setting, "--prefix", prefix];
        assert!(gen_rtl(&out.path().join(prefix), &args).status.success());
        let files = contents(&out.path().join(prefix));
        let manifest: serde_json::Value = files["manifest.json"].parse().unwrap();
        let chip = manifest["units"].as_array().unwrap().last().unwrap();
        assert_eq!(chip["top"], format!("{prefix}ive_chip"));
        let needed = chip["files"].as_array().unwrap().iter().map(|name| name.as_str().unwrap());
        assert!(needed.chain(files["files.f"].lines()).all(|name| files.contains_key(name)));
        assert!(files["hierarchical.vlt"].contains(&format!("\"{prefix}ive_core\"")));
    }
    // Yosys refuses a module that is defined twice, or not at all.
    let script = "read_verilog -defer a_/*.v b_/*.v; design -save all; hierarchy -check -top a_ive_noc; \
                  design -load all; hierarchy -check -top b_ive_chip";
    assert!(
        Command::new("yosys")
            .current_dir(&out)
            .args(["-q", "-p", script])
            .status()
            .unwrap()
            .success()
    );
}

#[test]
fn two_prefixed_chips_share_a_c_program_and_one_keeps_the_plain_names() {
    const PROGRAM: &str = r#"
        #include "a_/ive_driver.h"
        #include "a_/ive_registers.h"
        #include "b_/ive_driver.h"
        #include "b_/ive_registers.h"
        static uint32_t echo(void *context, uint32_t offset) { return context ? 0 : offset; }
        int main(void) {
            const struct ive_chip plain = {echo, 0, 0};
            const struct b_ive_chip b = {echo, 0, 0};
            return A_IVE_LANES_VALUE != 8 || B_IVE_LANES_VALUE != 16 || IVE_LANES_VALUE != 8 ||
                   (uint32_t)ive_counter(&plain, IVE_REG_CORE_PC(1)) != A_IVE_REG_CORE_PC(1) ||
                   a_ive_set_protection(&plain, 0) != IVE_WRONG_CHIP ||
                   b_ive_set_protection(&b, 0) != B_IVE_WRONG_CHIP;
        }"#;
    let out = tempfile::tempdir().unwrap();
    for (folder, flags) in
        [("a_", "--prefix a_"), ("b_", "--prefix b_ --set chip.lanes=16"), ("none", "--json")]
    {
        let flags = format!("--config tiny --set chip.cores=1 --unit chip {flags}");
        let flags: Vec<_> = flags.split(' ').collect();
        assert!(gen_rtl(&out.path().join(folder), &flags).status.success());
    }
    fs::write(out.path().join("host.c"), PROGRAM).unwrap();
    passes(
        out.path(),
        "cc -std=c99 -Wall -Wextra -Wpedantic -Werror host.c */ive_driver.c -o host && ./host",
    );
}

#[test]
fn a_unit_lints_under_a_top_with_a_timescale_or_without() {
    const TOP: &str = "module top(input [27:0] a, output [27:0] y);\n\
                       ive_mod_add add(.prime(2'd0), .a(a), .b(a), .y(y));\nendmodule\n";
    let out = tempfile::tempdir().unwrap();
    assert!(gen_rtl(out.path(), &["--config", "tiny", "--unit", "ewu"]).status.success());
    for timescale in ["`timescale 1ns/1ps\n", "`timescale 1us/1ns\n", ""] {
        fs::write(out.path().join("top.v"), format!("{timescale}{TOP}")).unwrap();
        for files in [
            "-y . top.v",
            "-f files.f top.v",
            "top.v -f files.f",
            "--default-language 1364-2005 -f files.f top.v",
        ] {
            passes(out.path(), &format!("verilator --lint-only --top-module top {files}"));
        }
    }
    passes(out.path(), "test -z \"$(iverilog -g2005 -Wall -t null top.v -c files.f 2>&1)\"");
}

/// `scripts/check-current-tools.sh` runs the target.
#[test]
fn fusesoc_lints_the_chip_one_core_at_a_time() {
    let core = &contents(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../../rtl"))["ive.core"];
    let (others, chip) = core.split_once("lint_chip:").unwrap();
    assert!(others.contains("hierarchy:\n    file_type: vlt\n    files: [hierarchical.vlt]"));
    for part in ["[hierarchy, all]", "mode: cc", "[--hierarchical]", "make_options: [--version]"] {
        assert!(chip.contains(part) && !others.contains(part), "{part}");
    }
}

#[test]
fn a_key_that_a_unit_does_not_use_is_no_reason_to_refuse_it() {
    let out = tempfile::tempdir().unwrap();
    let verilog = |flags: String| {
        let output = gen_rtl(out.path(), &flags.split(' ').collect::<Vec<_>>());
        assert!(output.status.success(), "{flags}: {}", String::from_utf8_lossy(&output.stderr));
        contents(out.path())
            .into_iter()
            .filter(|(name, _)| name.ends_with(".v"))
            .collect::<Vec<_>>()
    };
    let fixed = "--config lean --set chip.lanes=8 --set chip.limbs=fixed";
    for (unit, flags, same) in [
        ("sysnttu", "--set chip.lanes=16", "--config small"),
        ("ewu", "--set chip.lanes=8", "--config tiny"),
        ("autou", "--config paper-plus --set chip.lanes=8", "--config tiny"),
        ("icrtu", fixed, "--config tiny --set chip.clock=gated"),
        ("noc", "--config paper-plus --set chip.lanes=32", "--set chip.lanes=32"),
        ("chip", "--set chip.lanes=8 --set chip.cores=4", "--config tiny"),
    ] {
        let [fitted, same] = [flags, same].map(|flags| verilog(format!("--unit {unit} {flags}")));
        assert!(fitted == same, "{unit} {flags}");
    }
}

#[test]
fn a_memory_of_an_earlier_release_is_replaced() {
    let (out, flags) = (tempfile::tempdir().unwrap(), ["--config", "tiny", "--unit", "autou"]);
    assert!(gen_rtl(out.path(), &flags).status.success());
    let (path, files) = (out.path().join("ive_sram_8x224.v"), contents(out.path()));
    let text = fs::read_to_string(&path).unwrap();
    fs::write(&path, text.split_inclusive("endmodule\n").next().unwrap()).unwrap();
    assert!(contents(out.path()) != files && gen_rtl(out.path(), &flags).status.success());
    assert!(contents(out.path()) == files);
}

#[test]
fn a_users_memory_is_never_overwritten_or_removed() {
    const SRAM: &str = "x_ive_sram_8x224.v";
    let out = tempfile::tempdir().unwrap();
    let run = |more: &[&str]| {
        gen_rtl(out.path(), &[&["--config", "tiny", "--prefix", "x_"], more].concat())
    };
    let (autou, external) = (["--unit", "autou"], ["--unit", "autou", "--external-memories"]);
    assert!(run(&external).status.success());
    let files = contents(out.path());
    assert!(!files.contains_key(SRAM) && !files["files.f"].contains("sram"));
    let manifest: serde_json::Value = files["manifest.json"].parse().unwrap();
    let listed = serde_json::json!([{ "module": "x_ive_sram_8x224", "depth": 8, "bits": 224 }]);
    assert_eq!(manifest["external_memories"], listed);

    assert!(run(&autou).status.success() && run(&autou).status.success());
    for mine in [contents(out.path())[SRAM].clone() + "// edited\n", "// replaced".to_owned()] {
        fs::write(out.path().join(SRAM), &mine).unwrap();
        let refusal = run(&autou);
        assert_eq!(refusal.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&refusal.stderr).contains("--external-memories"));
        assert!(run(&["--unit", "noc"]).status.success() && run(&external).status.success());
        assert_eq!(contents(out.path())[SRAM], mine);
    }
}

#[test]
fn a_memory_as_the_last_release_wrote_it_is_replaced() {
    const SRAM: &str = "ive_sram_64x1792.v";
    let (out, released) =
        (tempfile::tempdir().unwrap(), include_str!("released/ive_sram_64x1792.v"));
    fs::write(out.path().join(SRAM), released).unwrap();
    assert!(gen_rtl(out.path(), &["--unit", "autou"]).status.success());
    assert_ne!(contents(out.path())[SRAM], released);
}

/// Whether the one bench of a run's summary passes, and what it prints.
fn run_bench(summary: &Output) -> (bool, String) {
    let summary: serde_json::Value = serde_json::from_slice(&summary.stdout).unwrap();
    let command = summary["benches"][0].as_str().unwrap();
    let output = Command::new("sh").args(["-c", command]).output().unwrap();
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
    )
}

/// The manual's own test runs the sysNTTU's.
#[test]
fn a_unit_passes_its_bench_which_fails_on_a_wrong_or_missing_line() {
    for unit in ["icrtu --prefix my_", "ewu --primes 3329,8380417", "autou --seed 5", "noc"] {
        let out = tempfile::Builder::new().prefix("it's a bench").tempdir().unwrap();
        let flags =
            format!("--config tiny --set chip.multiplier=plain --bench --json --unit {unit}");
        let summary = gen_rtl(out.path(), &flags.split(' ').collect::<Vec<_>>());
        let (passed, log) = run_bench(&summary);
        assert!(passed && log.starts_with("PASS"), "{unit}: {log}");

        let manifest: serde_json::Value =
            fs::read_to_string(out.path().join("manifest.json")).unwrap().parse().unwrap();
        let path = out.path().join(manifest["benches"][0]["vectors"].as_str().unwrap());
        let vectors = fs::read_to_string(&path).unwrap();
        // Outputs come last in a line, and are zeros until some are due.
        let line =
            vectors.lines().find(|l| !l.starts_with("//") && !l.ends_with("0000000")).unwrap();
        let wrong = format!("{}0000000", &line[..line.len() - 7]);
        for (line_now, verdict) in [(wrong.as_str(), "FAIL in cycle"), ("", "lacks cycle")] {
            fs::write(&path, vectors.replace(line, line_now)).unwrap();
            let (passed, log) = run_bench(&summary);
            assert!(!passed && log.contains(verdict) && !log.contains("PASS"), "{unit}: {log}");
        }
    }
}

#[test]
fn benches_follow_their_seed_and_leave_with_their_flag() {
    let out = tempfile::tempdir().unwrap();
    let write = |flags: &[&str]| {
        let output = gen_rtl(out.path(), &[&["--config", "tiny", "--unit", "noc"], flags].concat());
        assert!(output.status.success());
        contents(out.path())
    };
    let (plain, first) = (write(&[]), write(&["--bench"]));
    let [first_cycles, other_cycles] = [&first, &write(&["--bench", "--seed", "2"])]
        .map(|files| files["ive_noc_vectors.hex"].split_once("// reset").unwrap().1.to_owned());
    assert!(first_cycles != other_cycles && first == write(&["--bench", "--seed", "1"]));
    assert_eq!(first["files.f"], plain["files.f"]);
    assert!(plain == write(&[]));

    fs::write(out.path().join("ive_noc_bench.v"), "// mine").unwrap();
    for (flags, cause) in [
        ("--unit noc --bench", "was not written by gen-rtl"),
        ("--unit chip --bench", "--bench is for"),
        ("--unit noc --seed 2", "--bench"),
    ] {
        let output =
            gen_rtl(out.path(), &format!("--config tiny {flags}").split(' ').collect::<Vec<_>>());
        assert_eq!(output.status.code(), Some(2), "{flags}");
        assert!(String::from_utf8_lossy(&output.stderr).contains(cause), "{flags}");
    }
}
