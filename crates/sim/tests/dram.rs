//! DRAMsim3 behind a core's memory port.
#![cfg(feature = "dramsim3")]

use std::ops::Range;

use ive_compiler::Options;
use ive_config::Config;
use ive_pir::Layout;
use ive_sim::{HostTraffic, Outcome, Port, Workload, check_memory, simulate};

const IN_HBM: Range<u64> = 0..0;
const IN_LPDDR: Range<u64> = 0..1 << 40;

fn config(preset: &str, settings: &[&str]) -> Config {
    Config::load(preset, &[&["hbm.model=dramsim3", "lpddr.model=dramsim3"], settings].concat())
        .unwrap()
}

/// The cycles that it takes to read bursts of `beats` beats, `stride` bytes apart.
fn read(mapping: &str, lpddr: Range<u64>, bursts: u64, beats: u64, stride: u64) -> u64 {
    let config = config("paper", &[&format!("hbm.mapping={mapping}")]);
    let mut port = Port::new(&config, lpddr, HostTraffic::default()).unwrap();
    (0..bursts).for_each(|burst| port.request(0, burst * stride, beats as usize, false));
    let mut arrivals = (1..).filter(|cycle| port.step(*cycle, true, None).read.is_some());
    arrivals.nth((bursts * beats - 1) as usize).unwrap()
}

fn run(preset: &str, settings: &[&str], bytes: u64, batch: usize) -> Outcome {
    let config = config(preset, settings);
    let layout = Layout::new(&config, bytes, config.poly_bytes() as u64).unwrap();
    simulate(&Workload { layout, batch, options: Options::default() }, &mut ()).unwrap()
}

#[test]
fn a_lone_read_takes_the_configured_latency() {
    assert_eq!([IN_HBM, IN_LPDDR].map(|lpddr| read("hashed", lpddr, 1, 1, 0)), [100, 150]);
}

#[test]
fn a_stream_loses_only_refresh_and_a_bad_stride_loses_far_more() {
    let share = |mapping, lpddr, beats, stride, peak| {
        let bursts = 40_000 / beats;
        (64 * bursts * beats) as f64 / read(mapping, lpddr, bursts, beats, stride) as f64 / peak
    };
    // Refresh takes tRFC of every tREFI. Half of the LPDDR's fall on the rank that is not being read.
    for (lpddr, peak, refresh) in [(IN_HBM, 64.0, 260.0 / 3900.0), (IN_LPDDR, 16.0, 196.0 / 8660.0)]
    {
        let stream = share("hashed", lpddr, 64, 4096, peak);
        assert!(
            (0.5 * refresh..2.0 * refresh).contains(&(1.0 - stream)),
            "{stream} of {peak} GB/s"
        );
    }
    let [hashed, plain] = ["hashed", "plain"].map(|m| share(m, IN_HBM, 7, 56 * 2048, 64.0));
    assert!(plain < 0.5 && hashed > 0.7, "{plain}, {hashed}");
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_samples_are_within_two_percent_of_a_whole_run() {
    let [whole, sampled] = ["sim.whole_cycles=15000000", "sim.whole_cycles=0"]
        .map(|setting| run("paper-plus", &[setting], 1 << 30, 32));
    assert_eq!((whole.sampled, sampled.sampled), (false, true));
    // A shorter run would be all samples.
    assert!(whole.cycles > 4_000_000);
    for ratio in [sampled.qps / whole.qps, sampled.dramsim3_j / whole.dramsim3_j] {
        assert!((ratio - 1.0).abs() < 0.02, "{ratio}");
    }
}

#[test]
fn it_is_slower_than_the_ideal_and_counts_energy_that_follows_the_traffic() {
    let ideal = run("small", &["hbm.model=ideal"], 1 << 20, 8);
    let [less, more] = [1 << 20, 4 << 20].map(|bytes| run("small", &[], bytes, 8));
    assert_eq!([&ideal.memory_model, &less.memory_model], ["ideal", "dramsim3"]);
    assert!(less.cycles > ideal.cycles && ideal.dramsim3_j == 0.0);
    assert!(less.dramsim3_j > 0.0 && more.dramsim3_j > 1.5 * less.dramsim3_j);
}

#[test]
fn a_memory_that_is_no_whole_count_of_channels_is_refused_with_the_choices() {
    for (setting, fix) in [
        ("hbm.gb_per_s=3000", "1024, 2048, 4096, 8192"),
        ("lpddr.gb_per_s=100", "lpddr.model=ideal"),
        ("hbm.latency_cycles=5", "or more"),
    ] {
        let error = check_memory(&config("paper", &[setting])).unwrap_err().to_string();
        assert!(error.contains(fix), "{error}");
    }
}
