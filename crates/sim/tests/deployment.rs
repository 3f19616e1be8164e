//! Whole workloads on the paper's configuration.

use ive_compiler::{Options, Schedule, Step};
use ive_config::Config;
use ive_pir::{Layout, Scheme};
use ive_sim::{Activity, Error, Outcome, Placement, Resource, Timeline, Workload, simulate};
use serde_json::Value;

fn workload(preset: &str, settings: &[&str], bytes: u64, batch: usize) -> Workload {
    let config = Config::load(preset, settings).unwrap();
    let layout = Layout::new(&config, bytes, config.poly_bytes() as u64).unwrap();
    Workload { layout, batch, options: Options::default() }
}

fn run(workload: &Workload) -> Outcome {
    simulate(workload, &mut ()).unwrap()
}

#[test]
fn the_papers_chip_reaches_the_papers_throughput_and_no_ceiling_is_broken() {
    for (gibibytes, paper_qps) in [(2, 4261.0), (4, 2350.0), (8, 1242.0), (16, 639.0)] {
        let workload = workload("paper", &[], gibibytes << 30, 64);
        workload.layout.check_noise().unwrap();
        let outcome = run(&workload);
        assert!(outcome.qps >= paper_qps, "{gibibytes} GB: {}", outcome.qps);

        // Each 4-byte coefficient is 4 residues, each multiplied by both halves of each query.
        let products = (gibibytes << 30) * 2 * 64;
        let least_cycles = products / (32 * 2 * 512);
        assert!(outcome.activity.row_sel.cycles >= least_cycles);
        assert!(outcome.activity.row_sel.gemm_cycles >= least_cycles);
        assert!(outcome.dram_bytes.row_sel >= (gibibytes << 30) * 7 / 2);
        assert!(outcome.utilisation.values().all(|share| (0.0..=1.0).contains(share)));
        assert_eq!((outcome.placement, outcome.bottleneck), (Placement::Hbm, Resource::SysNttu));
    }
}

#[test]
fn the_upload_shares_the_hbm_and_a_slow_link_sets_the_rate() {
    let [fast, slow] = ["pcie.gb_per_s=128", "pcie.gb_per_s=8"]
        .map(|setting| run(&workload("paper-plus", &[setting], 1 << 30, 64)));
    let steps = Step::ALL.map(|step| fast.activity[step]);
    let host_bytes: u64 = steps.iter().map(|step| 32 * step.host_bytes).sum();
    assert!((host_bytes as f64 / (fast.link_s * 128e9) - 1.0).abs() < 0.01, "{host_bytes}");
    let own_bytes: u64 = Step::ALL.map(|step| fast.dram_bytes[step]).iter().sum();
    assert!(fast.cycles >= (own_bytes + host_bytes) / 2048);
    assert_eq!((fast.bottleneck, slow.bottleneck), (Resource::Hbm, Resource::Pcie));
    assert!((slow.qps * slow.link_s / 64.0 - 1.0).abs() < 1e-6);
}

#[test]
fn a_lone_query_waits_for_memory_and_faster_memory_helps_it() {
    let [slow, fast] = ["hbm.gb_per_s=512", "hbm.gb_per_s=1024"]
        .map(|setting| run(&workload("paper", &[setting], 1 << 30, 1)));
    assert_eq!(slow.step_bottlenecks[Step::RowSel], Resource::Hbm);
    let gain = slow.seconds.row_sel / fast.seconds.row_sel;
    assert!((1.8..=2.01).contains(&gain), "{gain}");
}

#[test]
fn subtrees_and_overlapping_each_save_traffic() {
    let bytes = |schedule, overlap| {
        let mut workload = workload("paper", &[], 1 << 30, 32);
        (workload.options.schedule, workload.options.overlap) = (schedule, overlap);
        run(&workload).dram_bytes.col_tor
    };
    let subtrees = bytes(Schedule::HsDfs, false);
    assert!(subtrees < bytes(Schedule::Bfs, false) && subtrees < bytes(Schedule::Dfs, false));
    assert!(bytes(Schedule::HsDfs, true) <= subtrees);
}

#[test]
fn a_database_goes_to_the_hbm_then_the_lpddr_then_to_more_systems() {
    let place = |gibibytes: u64, systems| {
        let mut workload = workload("paper", &[], gibibytes << 30, 64);
        workload.options.systems = systems;
        Placement::of(&workload.layout, 64, workload.options).map(|(_, placement)| placement)
    };
    assert_eq!(place(16, 1).unwrap(), Placement::Hbm);
    assert_eq!(place(128, 1).unwrap(), Placement::Lpddr);
    let error = place(1024, 1).unwrap_err();
    let Error::Database { needed: Some(needed), .. } = error else { panic!("{error}") };
    assert!(error.to_string().contains(&format!("--systems {needed}")));
    assert!(place(1024, needed).is_ok() && place(1024, needed - 1).is_err());
}

#[test]
fn streaming_from_the_lpddr_costs_a_small_batch_and_systems_share_the_work() {
    let in_hbm = workload("paper", &[], 2 << 30, 4);
    let streamed = run(&workload("paper", &["hbm.capacity_gib=6"], 2 << 30, 4));
    assert_eq!((streamed.placement, streamed.bottleneck), (Placement::Lpddr, Resource::Lpddr));
    let mut shared = in_hbm.clone();
    shared.options.systems = 4;
    let (alone, shared) = (run(&in_hbm), run(&shared));
    assert!(streamed.seconds.row_sel > 2.0 * alone.seconds.row_sel);
    assert!(shared.seconds.row_sel < 0.35 * alone.seconds.row_sel && shared.link_s > alone.link_s);
}

#[test]
fn a_split_database_is_read_from_both_memories_at_once() {
    // The gibibytes of records, and of an HBM that holds much of them.
    let cases = [
        (Scheme::Onion, 1, 5),
        (Scheme::KsPir, 1, 8),
        (Scheme::Simple, 1, 3),
        (Scheme::Stateless, 2, 3),
    ];
    for (scheme, size, room) in cases {
        let [split, whole] = ["split", "whole"].map(|overflow| {
            let settings =
                [format!("hbm.capacity_gib={room}"), format!("database.overflow={overflow}")];
            let config = Config::load("paper-plus", &settings).unwrap();
            let layout =
                Layout::of_scheme(scheme, &config, size << 30, scheme.record_bytes(&config));
            run(&Workload { layout: layout.unwrap(), batch: 1, options: Options::default() })
        });
        assert_eq!((split.placement, whole.placement), (Placement::Split, Placement::Lpddr));
        let Activity { hbm_bytes, lpddr_bytes, cycles, .. } = split.activity.row_sel;
        // A core gets 64 bytes a cycle from the HBM, and 16 from the LPDDR.
        let [hbm, lpddr] = [hbm_bytes / 64, lpddr_bytes / 16];
        assert!(
            hbm.max(lpddr) <= split.cycles && cycles < hbm + lpddr,
            "{scheme}: {hbm} {lpddr} {cycles}"
        );
        assert!(split.qps > 1.5 * whole.qps, "{scheme}");
    }
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_lean_keeps_its_pace_past_the_edge_of_the_hbm() {
    let mebibytes = [24 << 10, (28 << 10) + 512, 32 << 10];
    let [fits, edge, past] = mebibytes.map(|size| run(&workload("lean", &[], size << 20, 64)));
    assert_eq!((fits.placement, past.placement), (Placement::Hbm, Placement::Split));
    // In gigabytes of records a second.
    assert!(28.5 * edge.qps > 24.0 * fits.qps, "{} {}", fits.qps, edge.qps);
    assert!(past.qps >= 800.0, "{}", past.qps);
}

#[test]
fn a_timeline_has_every_instruction_and_no_track_overlaps_itself() {
    let mut timeline = Timeline::new(0..u64::MAX);
    let outcome = simulate(&workload("tiny", &[], 20_000, 3), &mut timeline).unwrap();
    let trace: Value = serde_json::from_str(&timeline.to_json()).unwrap();
    let slices = trace["traceEvents"].as_array().unwrap().iter().filter(|e| e["ph"] == "X");
    let (mut ends, mut counters) = (std::collections::HashMap::new(), Vec::new());
    for slice in slices {
        let [start, length] = ["ts", "dur"].map(|k| (slice[k].as_f64().unwrap() * 1e3).round());
        let last_end = ends.insert(slice["tid"].as_u64(), start + length).unwrap_or(0.0);
        assert!(last_end <= start && start + length <= outcome.cycles as f64, "{slice}");
        counters.push(slice["args"]["pc"].as_u64().unwrap() as usize);
    }
    counters.sort();
    // An instruction that goes to two queues has a slice in each.
    counters.dedup();
    assert_eq!(counters, (0..outcome.instructions).collect::<Vec<_>>());
}
