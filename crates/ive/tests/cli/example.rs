//! The worked example, run as its page says, in a folder with an awkward name.

use std::fs;
use std::path::Path;
use std::process::Command;

use gen_rtl::Unit;
use ive_config::Config;

/// Whether it succeeded, and what it printed.
pub(crate) fn run(folder: &Path, program: &str, arguments: &str) -> (bool, String) {
    let output =
        Command::new(program).current_dir(folder).args(arguments.split_whitespace()).output();
    let output = output.unwrap_or_else(|_| panic!("no {program}; run scripts/install-tools.sh"));
    (
        output.status.success(),
        String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into(),
    )
}

#[test]
fn the_sysnttu_works_in_a_users_own_design() {
    let folder = tempfile::Builder::new().prefix("mön dësign $x;").tempdir().unwrap();
    let (folder, example) =
        (folder.path(), Path::new(env!("CARGO_MANIFEST_DIR")).join("../../examples/ntt-stream"));
    for name in ["ntt_stream.v", "testbench.v"] {
        fs::copy(example.join(name), folder.join(name)).unwrap();
    }
    let config = Config::load("tiny", &["chip.multiplier=plain"]).unwrap();
    gen_rtl::generate(&config, &[Unit::SysNttu]).write(&folder.join("rtl")).unwrap();
    for (program, arguments) in [
        (env!("CARGO_BIN_EXE_ive"), "vectors --config tiny --out vectors.hex"),
        ("iverilog", "-g2005 -Wall -o simulation -y rtl testbench.v ntt_stream.v"),
        ("verilator", "--lint-only -y rtl ntt_stream.v"),
    ] {
        let (succeeded, log) = run(folder, program, arguments);
        assert!(succeeded && !log.to_lowercase().contains("warning"), "{program}: {log}");
    }
    let (succeeded, log) = run(folder, "vvp", "simulation");
    assert!(succeeded && log.contains("PASS: 16 transforms"), "{log}");

    let mut vectors = fs::read(folder.join("vectors.hex")).unwrap();
    let last_digit = vectors.len() - 2;
    vectors[last_digit] = if vectors[last_digit] == b'0' { b'1' } else { b'0' };
    fs::write(folder.join("vectors.hex"), vectors).unwrap();
    let (succeeded, log) = run(folder, "vvp", "simulation");
    assert!(!succeeded && log.contains("beat 127 is"), "{log}");
}
