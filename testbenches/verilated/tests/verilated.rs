//! The units' benches at `tiny`, on models that are compiled with this program and run on the
//! `verilated` crate. `scripts/test.sh verilated` writes their Verilog, and then runs this.

#![expect(unsafe_code, reason = "a model is C++")]

use gen_rtl::Unit;
use ive_config::Config;
use ive_testbenches::harness::{Linked, Model, Simulation};
use ive_testbenches::{Extent, Plan, Retrieval, Scenario, Testbench};
use verilated::RandomMode;

#[allow(unused_macros, reason = "no model is linked unless the script asks for them")]
macro_rules! model {
    ($top:ident, $new:ident, $eval:ident, $delete:ident, $ports:expr) => {{
        unsafe extern "C" {
            fn $new(seed: std::ffi::c_int, ports: *mut *mut u8) -> *mut std::ffi::c_void;
            fn $eval(instance: *mut std::ffi::c_void);
            fn $delete(instance: *mut std::ffi::c_void);
        }
        Linked { top: stringify!($top), ports: &$ports, new: $new, eval: $eval, delete: $delete }
    }};
}

const MODELS: &[Linked] = &include!(concat!(env!("OUT_DIR"), "/models.rs"));

fn linked(testbench: &Testbench) -> Model {
    let linked = MODELS.iter().find(|model| model.top == testbench.design.top);
    let linked = linked.expect("the model is not linked; run scripts/test.sh verilated");
    // SAFETY: build.rs makes each entry and its C++ from the same header.
    unsafe { Model::linked(&testbench.design, linked) }.unwrap()
}

/// The unit's outputs before its first reset.
fn at_power_on(testbench: &Testbench, seed: u64) -> Vec<Vec<u8>> {
    let simulation = Simulation::power_on(&linked(testbench), seed);
    let outputs = testbench.design.ports.iter().flat_map(|port| simulation.output(&port.name));
    outputs.map(|output| simulation.bytes(output).to_vec()).collect()
}

/// One test, since the crate has one context for the whole program.
#[test]
#[ignore = "scripts/test.sh verilated"]
fn every_unit_agrees_with_the_golden_model_and_with_the_loaded_model() {
    let config = Config::load("tiny", &[""; 0]).unwrap();
    let retrieval = Retrieval::from_default_file(&config, 1, Extent::All).unwrap();
    let scenarios =
        [Scenario::Boundary, Scenario::Random, Scenario::Reset, Scenario::Retrieval(&retrieval)];
    let plan = Plan::new(1, &scenarios);
    for unit in Unit::streams() {
        let testbench = Testbench::new(&config, unit);
        for (mode, is_random) in [(RandomMode::AllZeros, false), (RandomMode::Randomize, true)] {
            verilated::set_rand_reset(mode);
            assert_eq!(at_power_on(&testbench, 1) != at_power_on(&testbench, 2), is_random);
        }
        let report = testbench.run_on(&linked(&testbench), &plan).unwrap();
        println!("{:?} {:?}: {report}", verilated::product_name(), verilated::product_version());
        assert!(report.mismatches == 0 && report.beats > 0, "{report}");
        assert_eq!(report, testbench.run(&plan).unwrap());
    }
}
