//! Verilator's line and toggle coverage of each unit, under its own tests.

use std::collections::BTreeMap;
use std::fs;

use gen_rtl::Unit;
use ive_testbenches::Testbench;
use ive_testbenches::harness::Instrument;

use super::{Part, bare};
use crate::PLAIN;

/// A point's file, line and name, and whether any instance of its module reached it.
type Points = BTreeMap<(String, usize, String), bool>;

/// The line and branch points, and the toggle points.
fn measure(part: Part) -> [Points; 2] {
    // Trees of adders take most of the time, and the other array's figure has them.
    let settings: &[&str] = if part == Part::Winograd { &[PLAIN] } else { &[] };
    let (folder, config) = (tempfile::tempdir().unwrap(), part.config().changed(settings).unwrap());
    let mut testbench = Testbench::new(&config, part.unit().unwrap());
    testbench.design = bare(testbench.design, &config);
    testbench.design.instrument = Some(Instrument::Coverage(folder.path().to_owned()));
    part.run_scenarios(&testbench);
    let mut points = [Points::new(), Points::new()];
    for entry in fs::read_dir(&folder).unwrap() {
        // A line is C '<fields>' <count>, and a field is \x01 key \x02 value.
        for line in fs::read_to_string(entry.unwrap().path()).unwrap().lines().skip(1) {
            let (fields, count) = line.rsplit_once("' ").unwrap();
            let fields: BTreeMap<_, _> =
                fields.split('\x01').filter_map(|f| f.split_once('\x02')).collect();
            let name = format!("{} {}", fields["n"], fields["o"]);
            let point = (fields["f"].to_owned(), fields["l"].parse().unwrap(), name);
            let kind = usize::from(fields["page"].starts_with("v_toggle"));
            // Every signal may change once, from its random state at power-on.
            *points[kind].entry(point).or_default() |= count.parse::<usize>().unwrap() > 2 * kind;
        }
    }
    points
}

fn hits(points: &Points) -> usize {
    points.values().filter(|hit| **hit).count()
}

fn share(points: &Points) -> f64 {
    hits(points) as f64 / points.len() as f64
}

#[test]
#[ignore = "builds an instrumented model of each unit; see docs/verification.md"]
fn all() {
    let is_a_unit = |part: &Part| matches!(part, Part::Unit(_) | Part::Winograd);
    for part in Part::chosen().into_iter().filter(is_a_unit) {
        let points = measure(part);
        let mut missed: BTreeMap<(&str, &str), usize> = BTreeMap::new();
        for ((file, _, name), _) in points.iter().flatten().filter(|(_, hit)| !**hit) {
            *missed.entry((file, name.split([' ', '[']).nth(1).unwrap())).or_default() += 1;
        }
        missed
            .iter()
            .for_each(|((file, name), count)| println!("   {file} {name}: {count} missed"));
        let [lines, toggles] = points.each_ref().map(|p| format!("{} of {}", hits(p), p.len()));
        println!("== {part}: lines {lines}, toggles {toggles}");
        assert_eq!(share(&points[0]), 1.0, "a line of {part} never ran");
    }
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_the_autous_tests_reach_every_line_and_nearly_every_bit() {
    let [lines, toggles] = measure(Part::Unit(Unit::AutoU)).each_ref().map(share);
    assert!(lines == 1.0 && toggles > 0.98, "{lines} {toggles}");
}
