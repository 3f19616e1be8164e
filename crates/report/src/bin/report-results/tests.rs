//! The committed runs are today's, and the docs show them.

use ive_compiler::Options;
use ive_config::Config;
use ive_golden::Layout;
use ive_sim::Workload;

use crate::pages::{self, Figures};
use crate::runs::Runs;

const REFRESH: &str = "run `cargo run --release -p ive-report --features dramsim3`";

#[test]
fn every_published_figure_is_of_todays_programs_and_simulator_and_has_not_regressed() {
    let runs = Runs::open().unwrap();
    let committed = |workload: &Workload| {
        Ok(runs.get(workload)?.unwrap_or_else(|| panic!("a run is stale; {REFRESH}")))
    };
    let report = crate::report(&committed).unwrap();
    for (page, text) in pages::all(&report).unwrap() {
        assert!(crate::read(page).unwrap() == text, "{page} is stale; {REFRESH}");
    }

    let figures = Figures::of(&report);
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
    for (size, least) in [(2, 7000.0), (4, 4500.0), (8, 2700.0), (16, 1550.0)] {
        assert!(ours(format!("lean: throughput, {size} GB")) >= least, "{size} GB");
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
