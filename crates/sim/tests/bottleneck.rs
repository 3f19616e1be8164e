//! The bottleneck that is named is the thing to double.

use ive_compiler::{Options, Schedule};
use ive_config::Config;
use ive_pir::{Layout, Scheme};
use ive_sim::{Outcome, Resource, Workload, gains_by_doubling, simulate};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const WITHOUT_STAGES: &[&str] = &["paper", "paper-plus", "lean"];

/// A workload on one of `presets`, and the flags of `ive sim` that repeat it.
fn random_point(
    seed: u64,
    presets: &[&str],
    lanes: &[usize],
    most_polynomials: u64,
) -> (Workload, String) {
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    loop {
        let mut pick = |values: &[usize]| *values.choose(&mut random).unwrap();
        let lanes = pick(lanes);
        let cores = lanes / pick(&[2, 2, 4, 8]);
        let settings = [
            format!("chip.lanes={lanes}"),
            format!("chip.cores={cores}"),
            format!("chip.registers={}", pick(&[16, 18, 24, 36, 48, 72])),
            format!("chip.mhz={}", pick(&[500, 800, 1000, 1000, 1500])),
            format!("pir.d0={}", lanes * pick(&[1, 2, 4])),
            format!("hbm.gb_per_s={}", (cores * pick(&[8, 16, 32, 48, 64, 128, 256])).max(16)),
            format!("hbm.latency_cycles={}", pick(&[50, 100, 100, 300, 1000, 3000])),
            format!("hbm.capacity_gib={}", pick(&[1, 2, 96, 96])),
            format!("pcie.gb_per_s={}", cores * pick(&[1, 4, 4, 16])),
        ];
        let preset = presets[pick(&Vec::from_iter(0..presets.len()))];
        let scheme = [Scheme::Onion, Scheme::Stateless, Scheme::Simple, Scheme::KsPir]
            [pick(&[0, 0, 0, 1, 1, 2, 3])];
        let (batch, mut options) =
            (cores * pick(&[1, 2, 4, 8]) / pick(&[2, 2, 8]), Options::default());
        options.schedule = [Schedule::HsDfs, Schedule::Bfs, Schedule::Dfs][pick(&[0, 0, 0, 1, 2])];
        let config = Config::load(preset, &settings).unwrap();
        let bytes = config.poly_bytes() as u64 * (most_polynomials >> random.random_range(0..4));
        let Ok(layout) = Layout::of_scheme(scheme, &config, bytes, scheme.record_bytes(&config))
        else {
            continue;
        };
        if ive_sim::Placement::of(&layout, batch, options).is_ok() {
            let flags = format!(
                "--config {preset} --scheme {scheme} --db-size {bytes} --batch {batch} --schedule {} --set {}",
                options.schedule,
                settings.join(" --set ")
            );
            return (Workload { layout, batch, options }, flags);
        }
    }
}

fn check(seeds: std::ops::Range<u64>, presets: &[&str], lanes: &[usize], most_polynomials: u64) {
    let first: u64 = std::env::var("IVE_SEED").map_or(0, |seed| seed.parse().unwrap());
    let mut wrong = Vec::new();
    for seed in seeds {
        let (workload, flags) = random_point(first + seed, presets, lanes, most_polynomials);
        let Outcome { bottleneck, critical_chain, .. } = simulate(&workload, &mut ()).unwrap();
        assert!((critical_chain.values().sum::<f64>() - 1.0).abs() < 1e-9, "{flags}");
        assert!(
            critical_chain
                .values()
                .all(|share| (0.0..=critical_chain[&bottleneck]).contains(share))
        );
        let gains = gains_by_doubling(&workload).unwrap();
        let (best, most) = gains.iter().max_by(|a, b| a.1.total_cmp(b.1)).unwrap();
        if *most > 1.05 * gains[&bottleneck] {
            let named = gains[&bottleneck];
            wrong.push(format!("{bottleneck} gains {named:.3}, {best} {most:.3}: ive sim --doubling {flags}\n {critical_chain:.2?}"));
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn doubling_the_bottleneck_gains_the_most_on_small_chips() {
    check(0..12, WITHOUT_STAGES, &[8, 16], 1 << 9);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_doubling_the_bottleneck_gains_the_most_at_every_small_size() {
    check(100..160, WITHOUT_STAGES, &[8, 16, 32], 1 << 12);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_doubling_the_bottleneck_gains_the_most_at_full_size() {
    check(200..216, WITHOUT_STAGES, &[64], 1 << 14);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_doubling_the_bottleneck_gains_the_most_with_stages() {
    check(300..320, &["lean-routed"], &[8, 16, 32], 1 << 12);
    check(400..404, &["lean-routed"], &[64], 1 << 14);
}

fn run(preset: &str, settings: &[&str]) -> Outcome {
    let config = Config::load(preset, settings).unwrap();
    let layout = Layout::new(&config, 2 << 30, 1 << 14).unwrap();
    simulate(&Workload { layout, batch: 64, options: Options::default() }, &mut ()).unwrap()
}

#[test]
fn a_narrow_port_and_a_long_latency_are_named() {
    for bandwidth in ["hbm.gb_per_s=1024", "hbm.gb_per_s=8192"] {
        let outcome = run("lean", &["chip.cores=8", "chip.registers=18", bandwidth]);
        assert_eq!(outcome.bottleneck, Resource::CorePort, "{:.2?}", outcome.critical_chain);
    }
    let outcome = run("paper", &["hbm.latency_cycles=1000"]);
    assert_eq!(outcome.bottleneck, Resource::MemoryLatency, "{:.2?}", outcome.critical_chain);
}
