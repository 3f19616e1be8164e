//! What the unit is built from, at the paper's size.

use ive_config::Config;
use ive_hdl::{Design, emit};

use crate::SysNttu;

fn paper(setting: &str) -> Design {
    let config = Config::load("paper", &[setting]).unwrap();
    emit(&SysNttu::new(&config)).unwrap()
}

#[test]
fn both_modes_share_512_multipliers_and_512_adders() {
    let tree = paper("chip.multiplier=tree");
    let cells = ["ct", "twist", "gs"].map(|role| tree.count(&format!("ive_{role}_cell")));
    assert_eq!(cells, [192, 128, 192]);
    for part in ["ive_mod_mul_1", "ive_partial_products_28x28", "ive_reduce", "ive_mod_add"] {
        assert_eq!(tree.count(part), 512, "{part}");
    }

    let operators = |design: &Design| -> usize {
        let code =
            |text: &str| text.lines().filter(|l| !l.starts_with("//") && l.contains(" * ")).count();
        design.modules.iter().map(|m| design.count(&m.name) * code(&m.verilog)).sum()
    };
    assert_eq!((operators(&paper("chip.multiplier=plain")), operators(&tree)), (512, 0));
}

#[test]
fn separate_arrays_have_512_multipliers_each() {
    let separate = paper("chip.array=separate");
    let counts = ["ive_gemm_cell", "ive_mod_mul_1"].map(|part| separate.count(part));
    assert_eq!(counts, [512, 1024]);
}

#[test]
fn winograds_array_adds_one_row_of_multipliers() {
    let winograd = paper("chip.array=winograd");
    let counts = ["ive_gemm_cell", "ive_mod_mul_1"].map(|part| winograd.count(part));
    assert_eq!(counts, [16, 528]);
}
