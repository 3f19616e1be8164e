//! The tables of docs/fpga.md.

use std::collections::BTreeMap;

use ive_synth::{Family, Usage};

use super::{Table, heading};
use crate::entries::{ON_FPGAS, Ring};

/// A design that needs more than this share of a board's LUTs is unlikely to route.
const MOST_LUT_SHARE: f64 = 0.8;

/// LUTs, flip-flops, DSPs and block RAMs, nominal for each device. Each family's smallest is first.
const BOARDS: [(&str, Family, [u64; 4]); 7] = [
    ("Kria KV260", Family::Xcup, [117_120, 234_240, 1_248, 144]),
    ("ZCU104", Family::Xcup, [230_400, 460_800, 1_728, 312]),
    ("ZCU102", Family::Xcup, [274_080, 548_160, 2_520, 912]),
    ("Alveo U55C or U280", Family::Xcup, [1_303_680, 2_607_360, 9_024, 2_016]),
    ("Alveo U250", Family::Xcup, [1_728_000, 3_456_000, 12_288, 2_688]),
    ("OrangeCrab 25F", Family::Ecp5, [24_288, 24_288, 28, 56]),
    ("ULX3S 85F", Family::Ecp5, [83_640, 83_640, 156, 208]),
];

const RESOURCES: [&str; 4] = ["LUTs", "flip-flops", "DSPs", "block RAMs"];

pub(super) fn tables(all: &BTreeMap<String, Usage>) -> Vec<Table> {
    let counts = |counts: [u64; 4]| counts.map(grouped).join(" | ");
    let mut boards: Vec<String> =
        heading("Board | Family | LUTs | Flip-flops | DSPs | Block RAMs", 2);
    boards
        .extend(BOARDS.map(|(name, family, has)| format!("{name} | `{family}` | {}", counts(has))));

    let mut designs: Vec<String> = heading(
        "Preset | Unit | Family | Smallest board that holds it | LUTs | Flip-flops | DSPs | Block RAMs",
        4,
    );
    let mut primes: Vec<String> = heading(
        "Prime | N | Unit | Smallest board that holds it | LUTs | Flip-flops | DSPs | Block RAMs",
        4,
    );
    for entry in ON_FPGAS {
        let Usage { target, luts, flip_flops, dsps, rams, .. } = all[entry.name];
        let needs: [u64; 4] = [luts, flip_flops, dsps, rams];
        let (preset, unit, verdict) = (entry.preset, entry.unit, verdict(target, needs));
        let figures: String = format!("{verdict} | {}", counts(needs));
        match entry.ring {
            Some(Ring { label, lanes, .. }) => {
                primes.push(format!("{label} | {} | {unit} | {figures}", lanes * lanes));
            }
            None => designs.push(format!("`{preset}` | {unit} | `{target}` | {figures}")),
        }
    }
    vec![("boards", boards), ("designs", designs), ("primes", primes)]
}

fn verdict(family: Family, needs: [u64; 4]) -> String {
    let mut lacking: Vec<&str> = Vec::new();
    for (name, _, mut has) in BOARDS.into_iter().filter(|(_, own, _)| *own == family) {
        has[0] = (has[0] as f64 * MOST_LUT_SHARE) as u64;
        lacking = (0..4).filter(|i: &usize| needs[*i] > has[*i]).map(|i| RESOURCES[i]).collect();
        if lacking.is_empty() {
            return name.to_owned();
        }
    }
    format!("None: too many {}", lacking.join(", "))
}

/// With a comma before each three digits.
fn grouped(count: u64) -> String {
    if count < 1000 {
        count.to_string()
    } else {
        format!("{},{:03}", grouped(count / 1000), count % 1000)
    }
}
