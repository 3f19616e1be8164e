//! Puts each fault through the tests, in a process of its own, since it may hang or crash.

use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use gen_rtl::Unit;
use ive_testbenches::harness::{BuildOptions, Model};
use rayon::prelude::*;

use super::Part;
use super::mutation::{Mutation, is_instance};
use crate::seed;

/// Faults that no port can show, each followed by an indented reason.
const HARMLESS: &str = include_str!("harmless.txt");

/// Ten times what the slowest part's tests take.
const PATIENCE: Duration = Duration::from_secs(600);

pub(super) fn number(name: &str) -> Option<usize> {
    std::env::var(name).ok().map(|text| text.parse().expect(name))
}

fn mutations(part: Part, count: usize) -> Vec<Mutation> {
    let is_own: &dyn Fn(&str, &str) -> bool = match part {
        // Much of a feature is in what it connects to the ports of instances.
        Part::Lean(feature) => &feature.owns(),
        _ => &|_, statement| !is_instance(statement),
    };
    Mutation::draw(&part.design(), &part.files(), is_own, seed(), count)
}

/// Whether the part passes its tests with fault `index`, or with none.
fn passes(part: Part, index: Option<usize>) -> bool {
    let mut command = Command::new(std::env::current_exe().unwrap());
    command
        .args(["--ignored", "--exact", "strength::inject::one"])
        .env("IVE_PARTS", part.to_string());
    command.envs(index.map(|index| ("IVE_FAULT", index.to_string())));
    let mut child = command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    let start = Instant::now();
    while start.elapsed() < PATIENCE && child.try_wait().unwrap().is_none() {
        std::thread::sleep(Duration::from_millis(20));
    }
    child.kill().unwrap();
    child.wait().unwrap().success()
}

/// Prints each fault's fate, and returns the commands that repeat those that got through.
fn inject(part: Part, count: usize) -> Vec<String> {
    assert!(passes(part, None), "{part} fails its tests with no fault");
    let design = part.design();
    let fate = |(index, mutation): (usize, &Mutation)| {
        // A fault that does not compile would fail the tests for the wrong reason.
        Model::build(&mutation.apply(design.clone()), &BuildOptions::default()).unwrap();
        let fate = match passes(part, Some(index)) {
            false => "caught",
            true if HARMLESS.lines().any(|line| line == format!("{part} {mutation}")) => "harmless",
            true => "MISSED",
        };
        println!("{fate:9}{index:3} {part} {mutation}");
        fate
    };
    let fates: Vec<_> =
        mutations(part, count).par_iter().with_max_len(1).enumerate().map(fate).collect();
    let [caught, harmless] =
        ["caught", "harmless"].map(|kind| fates.iter().filter(|f| **f == kind).count());
    println!("== {part}: {} faults, {caught} caught, {harmless} harmless", fates.len());
    let repeat = |index| {
        format!(
            "IVE_SEED={} IVE_PARTS={part} IVE_FAULT={index} cargo test -p ive-testbenches --test chip \
             inject::one -- --ignored",
            seed()
        )
    };
    (0..fates.len()).filter(|index| fates[*index] == "MISSED").map(repeat).collect()
}

#[test]
#[ignore = "builds a model for each fault; see docs/verification.md"]
fn all() {
    let count = number("IVE_FAULTS").unwrap_or(12);
    let missed: Vec<_> = Part::chosen().into_iter().flat_map(|part| inject(part, count)).collect();
    assert!(missed.is_empty(), "faults got through; to repeat each:\n{}", missed.join("\n"));
}

#[test]
#[ignore = "runs the tests on fault IVE_FAULT of IVE_PARTS"]
fn one() {
    let part = Part::chosen()[0];
    let design = part.design();
    let mutation = number("IVE_FAULT").map(|index| mutations(part, index + 1).remove(index));
    part.test(mutation.map_or(design.clone(), |mutation| mutation.apply(design)));
}

#[test]
fn a_fault_of_each_kind_in_the_autou_is_caught() {
    assert_eq!(inject(Part::Unit(Unit::AutoU), 4), [""; 0]);
}
