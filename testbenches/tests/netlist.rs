//! The ASAP7 netlists, as Verilog, the gated units and the ablations' baselines, under the unit benches.

use std::io::Write;
use std::path::Path;
use std::sync::OnceLock;

use gen_rtl::Unit;
use ive_config::Config;
use ive_synth::{Design, Flow, Pdk};
use ive_testbenches::{Plan, Report, Scenario, Testbench};

const GATED: &str = "chip.clock=gated";

fn tiny(settings: &[&str]) -> Config {
    Config::load("tiny", settings).unwrap()
}

fn run(testbench: &Testbench) -> Report {
    let report =
        testbench.run(&Plan::new(1, &[Scenario::Boundary, Scenario::Random, Scenario::Reset]));
    report.unwrap_or_else(|error| panic!("{error}"))
}

fn check_netlist(unit: Unit, settings: &[&str]) {
    static PDK: OnceLock<Pdk> = OnceLock::new();
    let Some(folder) = Pdk::default_folder() else {
        let note = format!("skipped, since ASAP7_DIR is not set: the netlist of {unit}");
        return writeln!(std::io::stderr().lock(), "{note}").unwrap();
    };
    let pdk = PDK.get_or_init(|| Pdk::open(&folder, None).unwrap());
    let flow = Flow::new(pdk, &Path::new(env!("CARGO_TARGET_TMPDIR")).join("synth")).unwrap();
    let mapped = flow.map(&Design::new(&tiny(settings), unit)).unwrap();

    let mut testbench = Testbench::new(&tiny(settings), unit);
    let sources = [("netlist.v", mapped.netlist()), ("cells.v", mapped.cell_models())];
    testbench.design.sources = sources.map(|(name, text)| (name.to_owned(), text)).into();
    let report = run(&testbench);
    let rerun = format!(
        "to reproduce: cargo test -p ive-testbenches --test netlist -- --include-ignored {unit}"
    );
    assert!(report.mismatches == 0 && report.beats > 0, "{report}\n{rerun}");
}

macro_rules! netlists {
    ($($(#[$attribute:meta])* $test:ident $unit:ident),*) => {$(
        #[test]
        $(#[$attribute])*
        fn $test() {
            check_netlist(Unit::$unit, &[]);
        }
    )*};
}

netlists! {
    icrtu ICrtu, autou AutoU, noc Noc,
    #[ignore = "scripts/test.sh wide"] wide_sysnttu SysNttu,
    #[ignore = "scripts/test.sh wide"] wide_ewu Ewu
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_icrtu_that_rounds() {
    check_netlist(Unit::ICrtu, &["chip.limbs=variable"]);
}

#[test]
fn autou_behind_the_librarys_clock_gate() {
    check_netlist(Unit::AutoU, &[GATED]);
}

/// The report has a hash of every valid bit, ready bit and valid word, with its cycle.
#[test]
fn a_gated_unit_gives_the_same_outputs_in_every_cycle() {
    for unit in Unit::streams() {
        let [free, gated] = [&[][..], &[GATED]].map(|s| run(&Testbench::new(&tiny(s), unit)));
        let rerun =
            format!("cargo run -p ive-testbenches -- unit {unit} --config tiny --set {GATED}");
        assert!(gated.mismatches == 0 && gated == free, "{gated}\nto reproduce: {rerun}");
    }
}

#[test]
fn the_clock_gate_can_be_left_out() {
    let mut testbench = Testbench::new(&tiny(&[GATED]), Unit::Noc);
    let gated = run(&testbench);
    let gate = testbench.design.sources.get_mut("ive_clock_gate.v").unwrap();
    // With the latch spoilt, only the wire can pass.
    *gate = format!("`define IVE_FREE_CLOCK\n{}", gate.replace("clock & is_open", "1'b0"));
    assert!(gate.contains("1'b0") && run(&testbench) == gated);
}

#[test]
fn the_baselines_agree_with_the_design_cycle_for_cycle() {
    let (generic, separate) = ("chip.reducer=generic", "chip.array=separate");
    for (unit, setting) in
        [(Unit::SysNttu, generic), (Unit::SysNttu, separate), (Unit::Ewu, generic)]
    {
        let [design, baseline] =
            [&[][..], &[setting]].map(|s| run(&Testbench::new(&tiny(s), unit)));
        let rerun = format!(
            "to reproduce: cargo run -p ive-testbenches -- unit {unit} --config tiny --set {setting}"
        );
        assert!(baseline.mismatches == 0 && baseline == design, "{baseline}\n{rerun}");
    }
}
