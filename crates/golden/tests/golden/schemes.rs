//! SimplePIR and KsPIR, from request to record.

use std::io::Cursor;

use crate::{check, config, random_file};
use ive_golden::kspir::KsPir;
use ive_golden::simple::Simple;
use ive_golden::{Layout, Onion, Protocol, Randomness, Scheme, Tuned};
use proptest::prelude::*;

/// Fetches the first record, the last and one more. Returns the least margin.
fn retrieve<P: Protocol>(layout: &Layout, file: &[u8], seed: u64) -> f64 {
    let database = P::prepare(layout, Cursor::new(file)).unwrap();
    let mut client = P::client(&database, Randomness::insecure_from_seed(seed)).unwrap();
    let fetch = |index| {
        let request = P::request(&mut client, index).unwrap();
        let responses = P::answer(&database, &[request]).unwrap();
        let record = P::decode(&client, index, &responses[0]).unwrap();
        let range = layout.record_range(index).unwrap();
        assert!(record.bytes == file[range.start as usize..range.end as usize], "record {index}");
        record.noise_margin_bits
    };
    let margins = [0, layout.records() - 1, seed % layout.records()].map(fetch);
    margins.into_iter().fold(f64::INFINITY, f64::min)
}

#[test]
fn any_file_and_record_size() {
    let gadget = proptest::sample::select(vec![(22, 5), (14, 8), (22, 8)]);
    let inputs = (1..40_000usize, 1..600u64, 1..=12usize, gadget, any::<bool>(), any::<u64>());
    check(40, inputs, |(bytes, record, d0, (base_bits, length), signed, seed)| {
        let digits = if signed { "signed" } else { "unsigned" };
        let settings = format!(
            "pir.d0={} pir.rgsw.base_bits={base_bits} pir.rgsw.length={length} pir.digits={digits}",
            4 * d0
        );
        let file = random_file(bytes, seed);
        let [simple, kspir] = [Scheme::Simple, Scheme::KsPir].map(|scheme| {
            Layout::of_scheme(scheme, &config("tiny", &settings), bytes as u64, record).unwrap()
        });
        retrieve::<Simple>(&simple, &file, seed);
        assert!(retrieve::<KsPir>(&kspir, &file, seed) > kspir.estimated_margin_bits());
    });
}

#[test]
fn kspir_beyond_n_matrices_and_at_the_papers_degree() {
    for (preset, bytes, record, planes) in [("tiny", 300_000, 100, 2), ("paper", 17 << 20, 8192, 1)]
    {
        let layout = Layout::of_scheme(Scheme::KsPir, &config(preset, ""), bytes, record).unwrap();
        assert_eq!(layout.planes(), planes);
        let margin = retrieve::<KsPir>(&layout, &random_file(bytes as usize, 1), 1234);
        assert!(margin > layout.estimated_margin_bits());
    }
}

/// With every entry at −p/2, all columns have one noise: a Gaussian of just the estimated deviation.
#[test]
fn simplepirs_estimate_is_the_deviation_of_its_worst_database() {
    let layout = Layout::of_scheme(Scheme::Simple, &config("paper", ""), 90 * 90, 90).unwrap();
    assert_eq!((layout.rows(), layout.columns()), (90, 80), "an entry has nine bits");
    let file: Vec<u8> = (0..90 * 90).map(|byte| (1u16 << (byte % 9) >> 1) as u8).collect();
    let database = Simple::prepare(&layout, Cursor::new(&file)).unwrap();
    let mut client = Simple::client(&database, Randomness::insecure_from_seed(0)).unwrap();
    let mut squared_noise = || {
        let request = Simple::request(&mut client, 5).unwrap();
        let response = &Simple::answer(&database, &[request]).unwrap()[0];
        (-2.0 * Simple::decode(&client, 5, response).unwrap().noise_margin_bits).exp2()
    };
    let deviation = ((0..400).map(|_| squared_noise()).sum::<f64>() / 400.0).sqrt();
    let measured = -(6.0 * deviation).log2();
    assert!((measured - layout.estimated_margin_bits()).abs() < 0.15, "{measured}");
}

#[test]
fn both_keep_a_margin_at_every_size() {
    let coarsest = config("paper", "pir.rgsw.base_bits=22 pir.rgsw.length=8 pir.d0=4096");
    for (bits, record) in (0..=50).flat_map(|bits| [(bits, 1), (bits, 1 << 14)]) {
        for scheme in [Scheme::Simple, Scheme::KsPir] {
            let layout = Layout::of_scheme(scheme, &coarsest, 1 << bits, record).unwrap();
            assert!(layout.estimated_margin_bits() > 0.4, "{scheme}, 2^{bits} bytes");
        }
    }
}

#[test]
fn layouts_and_requests_of_another_kind_are_refused() {
    let layout = |scheme, bytes| Layout::of_scheme(scheme, &config("tiny", ""), bytes, 10).unwrap();
    let file = |bytes| Cursor::new(vec![0; bytes]);
    let errors = [
        Onion::prepare(&layout(Scheme::KsPir, 99), file(99)).err(),
        Tuned::prepare(&layout(Scheme::Simple, 99), file(99)).err(),
        Simple::prepare(&layout(Scheme::Onion, 99), file(99)).err(),
        KsPir::prepare(&layout(Scheme::Onion, 99), file(99)).err(),
    ];
    assert!(errors.iter().all(|e| e.as_ref().unwrap().to_string().contains("for the scheme")));

    fn is_refused<P: Protocol>(small: &Layout, large: &Layout) -> bool {
        let [small, large] = [small, large].map(|layout| {
            P::prepare(layout, Cursor::new(vec![0; layout.file_bytes() as usize])).unwrap()
        });
        let mut client = P::client(&small, Randomness::insecure_from_seed(0)).unwrap();
        P::answer(&large, &[P::request(&mut client, 0).unwrap()]).is_err()
    }
    assert!(is_refused::<Simple>(&layout(Scheme::Simple, 99), &layout(Scheme::Simple, 9999)));
    assert!(is_refused::<KsPir>(&layout(Scheme::KsPir, 99), &layout(Scheme::KsPir, 9999)));
    assert!(is_refused::<Tuned>(&layout(Scheme::Onion, 99), &layout(Scheme::Onion, 9999)));
}
