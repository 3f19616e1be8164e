//! The committed runs are today's, and the docs show them.

use ive_compiler::Options;
use ive_config::Config;
use ive_pir::Layout;
use ive_sim::Workload;

use crate::figures::{Figures, Row};
use crate::pages;
use crate::runs::{PROBES, Runs};

const REFRESH: &str = "run `cargo run --release -p ive-report --features dramsim3`";

#[test]
fn every_published_figure_is_of_todays_programs_and_simulator_and_has_not_regressed() {
    let runs = Runs::open().unwrap();
    let committed = |workload: &Workload| {
        Ok(runs.get(workload)?.unwrap_or_else(|| panic!("a run is stale; {REFRESH}")))
    };
    let reports = crate::reports(&committed).unwrap();
    let chips = crate::chips::lines(&committed).unwrap();
    for pair in chips.chunks(2) {
        let [lean, example] = pair else { panic!("each scheme has two") };
        assert!(
            example.synthesized_mm2 <= ive_synth::Quoted::CHIP.area_mm2 && example.slack_ps >= 0.0
        );
        assert!(example.dramsim3_qps >= lean.dramsim3_qps);
    }
    for (page, text) in pages::all(&reports, &chips).unwrap() {
        assert!(crate::read(page).unwrap() == text, "{page} is stale; {REFRESH}");
    }

    let figures = Figures::of(&reports);
    for name in ["plus", "routed", "throughput"] {
        let section = figures.sections.iter().find(|section| section.name == name).unwrap();
        assert!(!section.sampled, "the README's figures in `{name}` must be of whole runs");
    }
    let ours = |label: String| figures.row(&label).ours;
    for (preset, size, least) in [
        ("paper", 2, 4600.0),
        ("paper", 16, 690.0),
        ("paper-plus", 2, 5300.0),
        ("paper-plus", 16, 1000.0),
        ("lean", 2, 7000.0),
        ("lean", 16, 1550.0),
    ] {
        let case = format!("{preset}, {size} GB");
        assert!(ours(format!("{preset}: throughput, {size} GB")) >= least, "{case}");
        assert!(
            (ours(format!("{case}: throughput with the plain address mapping ÷ normal")) - 1.0)
                .abs()
                < 0.05,
            "{case}"
        );
        if size == 2 {
            let sampled = ours(format!("{case}: throughput timed from samples ÷ timed in full"));
            assert!((sampled - 1.0).abs() < 0.02, "{case}");
        }
        if preset != "paper" {
            assert!(ours(format!("{case}: HBM bandwidth used in RowSel")) >= 85.0, "{case}");
        }
    }
    for preset in ["paper", "paper-plus", "lean", "lean-routed"] {
        // The two energies differ only in the cost of a bit, and only the paper's has a ratio.
        let [assumed, counted, bit] = [
            "energy per query",
            "energy per query with DRAMsim3's count",
            "DRAMsim3's energy for a bit",
        ]
        .map(|what| figures.row(&format!("{preset}: {what}, 8 GB")));
        let papers_j = |row: &Row| row.ours * row.paper_share.unwrap();
        let dram_j = papers_j(assumed) - papers_j(counted);
        let saved_j = dram_j * (1.0 - bit.ours / bit.paper.unwrap());
        assert!((assumed.ours - saved_j - counted.ours).abs() < 1e-9, "{preset}");
        assert!(assumed.ratio.is_some() && counted.ratio.is_none(), "{preset}");
    }
    for (size, least) in [(2, 26_000.0), (4, 14_000.0), (8, 7400.0), (16, 3850.0)] {
        assert!(ours(format!("{size} GB: throughput, batch of 128")) >= least, "{size} GB");
        assert!(ours(format!("{size} GB: throughput, batch of 64")) >= 0.85 * least, "{size} GB");
    }
    for (size, least) in [(2, 7000.0), (4, 4500.0), (8, 2700.0), (16, 1550.0)] {
        assert!(ours(format!("lean: throughput, {size} GB")) >= least, "{size} GB");
        for case in ["onion", "stateless"].map(|scheme| format!("{scheme}, {size} GB")) {
            assert!(ours(format!("{case}: throughput of lean-routed ÷ lean")) >= 97.0, "{case}");
        }
        assert!(
            ours(format!("Energy per query, lean ÷ paper-plus, {size} GB")) <= 0.75,
            "{size} GB"
        );
    }
}

#[test]
fn a_run_is_stale_once_its_program_differs() {
    let (runs, config) = (Runs::open().unwrap(), Config::load("paper", &[] as &[&str]).unwrap());
    // Both have the same name.
    let is_kept = [2 << 30, (2 << 30) + (1 << 28)].map(|bytes| {
        let layout = Layout::new(&config, bytes, 1 << 14).unwrap();
        runs.get(&Workload { layout, batch: 64, options: Options::default() }).unwrap().is_some()
    });
    assert_eq!(is_kept, [true, false]);
}

#[test]
fn a_run_is_stale_once_timing_that_only_lean_has_differs() {
    let config = Config::load("lean", &[crate::WHOLE_RUNS]).unwrap();
    let layout = Layout::new(&config, 2 << 30, 1 << 14).unwrap();
    let workload = Workload { layout, batch: 64, options: Options::default() };
    // Each setting stands in for a change to the simulator that no other probe would see.
    let is_kept = ["pir.limbs=3", "pir.limbs=4", "chip.exchange=direct"].map(|change| {
        let mut probes = PROBES;
        let lean = probes.iter_mut().find(|(preset, _)| *preset == "lean").unwrap();
        let settings = format!("{} {change}", lean.1);
        lean.1 = &settings;
        Runs::probed_by(&probes).unwrap().get(&workload).unwrap().is_some()
    });
    assert_eq!(is_kept, [true, false, false]);
}
