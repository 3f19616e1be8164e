//! The estimate against measured noise.

use ive_config::Config;
use rand::{RngCore, SeedableRng};

use crate::{Client, Database, Layout, Randomness, answer};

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
    let text = include_bytes!("../../../../../LICENSE-APACHE");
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
fn the_papers_keys_do_not_decrypt() {
    let layout = layout("paper", &format!("{PAPERS_KEYS} pir.digits=unsigned"), 1);
    assert!(measure(&layout, 1).iter().all(|&(margin, right)| margin < 0.1 && !right));
}

#[test]
fn the_presets_decrypt_at_any_size() {
    for preset in ive_config::PRESETS {
        for columns in [1, 1 << 9, 1 << 20] {
            layout(preset, "", columns).check_noise().unwrap();
        }
    }
}
