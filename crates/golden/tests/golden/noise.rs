//! The estimate against measured noise.

use std::io::Cursor;

use ive_config::Config;
use ive_golden::{Client, Database, Layout, Protocol, Randomness, Tuned, answer};
use ive_pir::internal::Switched;
use ive_pir::internal::onion::{response_bits, response_deviation};
use rand::{RngCore, SeedableRng};

const PAPERS_KEYS: &str = "pir.expand.base_bits=22 pir.expand.length=5";

fn layout(preset: &str, settings: &str, columns: u64) -> Layout {
    let config = Config::load(preset, &settings.split_whitespace().collect::<Vec<_>>()).unwrap();
    let poly_bytes = config.poly_bytes() as u64;
    Layout::new(&config, columns * config.pir().d0 as u64 * poly_bytes, poly_bytes).unwrap()
}

/// Random data, text, the largest constant, rows that alternate between extremes, random extremes.
fn files(layout: &Layout) -> [Vec<u8>; 5] {
    let (bytes, pir) = (layout.file_bytes() as usize, layout.config().pir());
    let repeat = |pattern: &[u8], bytes| -> Vec<u8> {
        pattern.iter().cycle().take(bytes).copied().collect()
    };
    let half = 1u32 << (pir.plain_bits - 1);
    let extremes =
        if pir.digits == ive_config::Digits::Signed { [half, half - 1] } else { [u32::MAX, 0] };
    let rows =
        extremes.map(|c| repeat(&c.to_le_bytes()[..pir.plain_bits / 8], layout.poly_bytes()));
    let mut random = vec![0; bytes];
    rand_chacha::ChaCha8Rng::seed_from_u64(0).fill_bytes(&mut random);
    let text = include_bytes!("../../../../LICENSE-APACHE");
    let coins = random.chunks(pir.plain_bits / 8).flat_map(|c| &rows[c[0] as usize % 2][..c.len()]);
    let coins = coins.copied().collect();
    [random, repeat(text, bytes), repeat(&rows[0], bytes), repeat(&rows.concat(), bytes), coins]
}

/// For each of `files`, the least margin among the clients, and whether all records were right.
fn measure(layout: &Layout, clients: u64) -> [(f64, bool); 5] {
    files(layout).map(|file| {
        let database = Database::new(layout, &file).unwrap();
        (0..clients).fold((f64::INFINITY, true), |(margin, right), seed| {
            let mut client = Client::unchecked(layout, Randomness::insecure_from_seed(seed));
            let index = (seed * 7919) % layout.records();
            let responses = answer(&database, &[client.request(index).unwrap()], &mut ()).unwrap();
            let record = client.decode(index, &responses[0]).unwrap();
            let expected = file.chunks(layout.poly_bytes()).nth(index as usize).unwrap();
            (margin.min(record.noise_margin_bits), right && record.bytes == expected)
        })
    })
}

/// The estimate must be below every measured margin, and within `slack` bits of the least.
fn compare(preset: &str, settings: &str, columns: u64, clients: u64, slack: f64) {
    let layout = layout(preset, settings, columns);
    let (estimate, measured) = (layout.estimated_margin_bits(), measure(&layout, clients));
    let margins = measured.map(|(margin, _)| margin);
    println!(
        "{preset} {settings}, {columns} columns: estimate {estimate:.1}, measured {margins:.1?}"
    );
    let least = margins.into_iter().fold(f64::INFINITY, f64::min);
    assert!((estimate..estimate + slack).contains(&least));
    assert!(estimate < 0.0 || measured.iter().all(|&(_, right)| right));
}

#[test]
fn the_estimate_is_safe_and_close_on_small_rings() {
    for digits in ["signed", "unsigned"] {
        for (preset, settings, columns) in [
            ("tiny", "", 1),
            ("tiny", "", 9),
            ("tiny", "pir.d0=4", 33),
            ("tiny", "pir.d0=64", 1),
            ("tiny", "pir.d0=44", 3),
            ("small", "pir.d0=100 pir.expand.base_bits=19 pir.expand.length=6", 3),
            ("tiny", PAPERS_KEYS, 4),
            ("tiny", "pir.expand.base_bits=19 pir.expand.length=8", 4),
            // With a small P, ColTor's noise is above RowSel's.
            ("tiny", "pir.plain_bits=8", 8),
            ("tiny", "pir.plain_bits=8 pir.rgsw.base_bits=16 pir.rgsw.length=7", 8),
            ("small", "", 3),
        ] {
            compare(preset, &format!("pir.digits={digits} {settings}"), columns, 8, 3.0);
        }
    }
}

#[test]
fn the_estimate_is_safe_and_close_at_paper_size() {
    compare("paper", "pir.digits=signed", 2, 1, 2.0);
    compare("paper", "pir.digits=unsigned", 2, 1, 4.0);
}

/// For each of `files`: the responses' deviation after their switch over the estimate of it, and
/// the least margin before the switch. Each client asks for the last record, whose column has the
/// most bits set.
fn against_the_estimate(layout: &Layout, clients: u64) -> [(f64, f64); 5] {
    let spare = response_bits(layout) - layout.config().pir().plain_bits;
    let index = layout.records() - 1;
    files(layout).map(|file| {
        let database = Tuned::prepare(layout, Cursor::new(&file)).unwrap();
        let (mut squares, mut margin) = (Vec::new(), f64::INFINITY);
        for seed in 0..clients {
            let mut client = Client::unchecked(layout, Randomness::insecure_from_seed(seed));
            let responses = Tuned::answer(&database, &[client.request(index).unwrap()]).unwrap();
            let record = client.decode(index, &responses[0]).unwrap();
            assert!(file.ends_with(&record.bytes));
            margin = margin.min(record.noise_margin_bits);
            let switched = Switched::new(&responses[0].planes[0], response_bits(layout));
            let steps = client.secret_key().switched_phases(&switched);
            let steps =
                steps.iter().map(|phase| (phase % (1 << spare)) as f64 / f64::from(1 << spare));
            squares.extend(steps.map(|step| (2.0 * (step - step.round())).powi(2)));
        }
        let measured = (squares.iter().sum::<f64>() / squares.len() as f64).sqrt();
        (measured / response_deviation(layout, spare), margin)
    })
}

/// In turn, most of the noise is RowSel's, the late keys', ColTor's and the response's switch's.
#[test]
fn leans_estimate_is_the_measured_noise_on_any_data() {
    for (settings, columns) in [
        ("pir.d0=800", 2),
        ("pir.d0=64 pir.late.base_bits=22 pir.late.length=4", 1),
        ("pir.d0=4 pir.rgsw.base_bits=21", 32),
        ("pir.d0=16", 1),
    ] {
        let ratios = against_the_estimate(&layout("lean", settings, columns), 1).map(|(r, _)| r);
        assert!(
            ratios.iter().all(|ratio| (0.95..1.04).contains(ratio)),
            "{settings}: {ratios:.3?}"
        );
    }
}

/// The point is found by asking, and the tail is integrated here, so neither is the estimate's own.
#[test]
fn the_chance_of_failure_is_that_of_passing_the_point_of_refusal() {
    let small = layout("tiny", "", 1);
    let database = Tuned::prepare(&small, Cursor::new(&files(&small)[0])).unwrap();
    let mut client = Client::unchecked(&small, Randomness::insecure_from_seed(0));
    let responses = Tuned::answer(&database, &[client.request(0).unwrap()]).unwrap();
    let mut record = client.decode(0, &responses[0]).unwrap();
    let accepted = (1..=128).map(f64::from).filter(|noise| {
        record.noise_margin_bits = (128.0 / noise).log2();
        record.is_quiet()
    });
    let point = accepted.fold(0.0, f64::max) / 128.0;
    assert_eq!(point, 15.0 / 16.0);

    for (preset, bytes) in [("paper", 34), ("paper-plus", 34), ("lean", 20), ("lean", 34)] {
        let layout = Layout::new(&crate::config(preset, ""), 1 << bytes, 1 << 14).unwrap();
        let spare = response_bits(&layout) - layout.config().pir().plain_bits;
        let z = point / response_deviation(&layout, spare);
        let density = |step| (-(z + (f64::from(step) + 0.5) / 1e3).powi(2) / 2.0).exp() / 1e3;
        let tail = (0..4000).map(density).sum::<f64>() * std::f64::consts::FRAC_2_PI.sqrt();
        let (true_bits, stated) = ((4096.0 * tail).log2(), layout.log2_failure());
        assert!((0.0..0.1).contains(&(stated - true_bits)), "{preset}: {stated}, {true_bits}");
        assert!(preset != "lean" || true_bits <= -40.0);
    }
}

#[test]
#[ignore = "takes three minutes; prints the table of presets in docs/protocol.md"]
fn failure_of_the_faster_presets() {
    for (preset, settings) in [("paper-plus", ""), ("lean", "pir.d0=800")] {
        let layout = layout(preset, settings, 4);
        let (estimate, failure) = (layout.estimated_margin_bits(), layout.log2_failure());
        let measured = against_the_estimate(&layout, 32);
        println!("{preset}: margin {estimate:.1}, failure {failure:.1}, measured {measured:.2?}");
    }
}

#[test]
#[ignore = "takes a minute; prints the table in docs/protocol.md"]
fn margins_at_paper_size() {
    for (bits, length) in [(14, 8), (16, 7), (19, 6), (22, 5)] {
        for digits in ["signed", "unsigned"] {
            let keys = format!("pir.expand.base_bits={bits} pir.expand.length={length}");
            compare("paper", &format!("pir.digits={digits} {keys}"), 4, 4, f64::INFINITY);
        }
    }
}

#[test]
fn the_papers_keys_are_refused_with_a_fix_that_works() {
    for digits in ["signed", "unsigned"] {
        for columns in [1, 512, 1 << 16] {
            let settings = format!("{PAPERS_KEYS} pir.digits={digits}");
            let refused = Client::new(
                &layout("paper", &settings, columns),
                Randomness::insecure_from_seed(0),
            );
            let message = refused.err().unwrap().to_string();
            let fix = message.split_once("; use ").unwrap().1.replace("--set", "");
            assert!(fix.contains("pir.expand.base_bits=14"), "{message}");
            layout("paper", &format!("{settings} {fix}"), columns).check_noise().unwrap();
        }
    }
}

#[test]
fn gadgets_that_round_too_much_are_refused_with_a_fix_that_works() {
    for coarse in
        ["pir.rgsw.base_bits=14", "pir.late.length=3", "pir.expand.length=2", "pir.d0=2048"]
    {
        let settings = format!("pir.d0=256 {coarse}");
        let message = layout("lean", &settings, 9).check_noise().unwrap_err().to_string();
        let fix = message.split_once("; use ").unwrap().1.replace("--set", "");
        layout("lean", &format!("{settings} {fix}"), 9).check_noise().unwrap();
    }
}

#[test]
fn the_papers_keys_do_not_decrypt() {
    let layout = layout("paper", &format!("{PAPERS_KEYS} pir.digits=unsigned"), 1);
    assert!(measure(&layout, 1).iter().all(|&(margin, right)| margin < 0.1 && !right));
}

#[test]
fn the_presets_decrypt_at_any_size() {
    for preset in ive_config::PRESETS {
        for columns in [1, 1 << 9, 1 << 20] {
            let settings = if preset.starts_with("lean") { "pir.d0=512" } else { "" };
            layout(preset, settings, columns).check_noise().unwrap();
        }
    }
}
