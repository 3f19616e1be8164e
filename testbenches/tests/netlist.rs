//! The ASAP7 netlists, as Verilog, and the ablations' baselines, under the unit benches.

use std::io::Write;
use std::path::Path;
use std::sync::OnceLock;

use gen_rtl::Unit;
use ive_config::Config;
use ive_synth::{Design, Flow, Pdk};
use ive_testbenches::{Plan, Report, Scenario, Testbench};

fn tiny(settings: &[&str]) -> Config {
    Config::load("tiny", settings).unwrap()
}

fn run(testbench: &Testbench) -> Report {
    let report =
        testbench.run(&Plan::new(1, &[Scenario::Boundary, Scenario::Random, Scenario::Reset]));
    report.unwrap_or_else(|error| panic!("{error}"))
}

fn check_netlist(unit: Unit) {
    static PDK: OnceLock<Pdk> = OnceLock::new();
    let Some(folder) = Pdk::default_folder() else {
        let note = format!("skipped, since ASAP7_DIR is not set: the netlist of {unit}");
        return writeln!(std::io::stderr().lock(), "{note}").unwrap();
    };
    let pdk = PDK.get_or_init(|| Pdk::open(&folder, None).unwrap());
    let flow = Flow::new(pdk, &Path::new(env!("CARGO_TARGET_TMPDIR")).join("synth")).unwrap();
    let mapped = flow.map(&Design::new(&tiny(&[]), unit)).unwrap();

    let mut testbench = Testbench::new(&tiny(&[]), unit);
    let sources = [("netlist.v", mapped.netlist()), ("cells.v", mapped.cell_models())];
    testbench.design.sources = sources.map(|(name, text)| (name.to_owned(), text)).into();
    let report = run(&testbench);
    let rerun = format!("to reproduce: cargo test -p ive-testbenches --test netlist {unit}");
    assert!(report.mismatches == 0 && report.beats > 0, "{report}\n{rerun}");
}

macro_rules! netlists {
    ($($test:ident $unit:ident),*) => {$(
        #[test]
        fn $test() {
            check_netlist(Unit::$unit);
        }
    )*};
}

netlists!(sysnttu SysNttu, icrtu ICrtu, ewu Ewu, autou AutoU, noc Noc);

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
