//! Yosys on its own gates, which needs no library.

use std::process::Command;

use gen_rtl::Unit;

use crate::{config, succeed};

#[test]
fn every_unit_synthesizes_to_generic_gates() {
    for unit in Unit::streams() {
        let folder = tempfile::tempdir().unwrap();
        let rtl = gen_rtl::generate(&config("tiny"), &[unit]);
        rtl.write(folder.path()).unwrap();
        let script = concat!(env!("CARGO_MANIFEST_DIR"), "/yosys/generic.ys");
        let log = succeed(
            Command::new("yosys")
                .current_dir(&folder)
                .args(["-s", script])
                .args(&rtl.tops[0].files),
        );
        assert!(log.contains(&format!("=== ive_{unit} ===")) && log.contains("$_DFF_P_"), "{log}");
    }
}
