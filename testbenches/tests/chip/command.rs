//! `cosim retrieve`, run as a user runs it.

use std::process::Command;

use serde_json::Value;

const TEXT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../LICENSE-APACHE");

#[test]
fn it_returns_the_records_in_the_cycles_that_were_predicted() {
    let folder = tempfile::tempdir().unwrap();
    let flags = "--config tiny --record-size 100 --index 3,97,0 --systems 2 --out out --json";
    let mut command = Command::new(env!("CARGO_BIN_EXE_cosim"));
    let output = command
        .current_dir(&folder)
        .args(["retrieve", TEXT])
        .args(flags.split(' '))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = std::fs::read(TEXT).unwrap();
    let records = [&text[300..400], &text[9700..9800], &text[..100]].concat();
    assert_eq!(std::fs::read(folder.path().join("out")).unwrap(), records);
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    let [cycles, predicted] =
        ["cycles", "predicted_cycles"].map(|key| report[key].as_f64().unwrap());
    assert!((predicted / cycles - 1.0).abs() <= 0.03, "{report}");
}
