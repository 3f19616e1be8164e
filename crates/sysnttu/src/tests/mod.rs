//! How the unit is driven in each mode, at 8 lanes. These runs are the manual's timing diagrams.

mod parts;

use ive_config::{Config, PRIMES, pow_mod, root_of_unity, to_montgomery};
use ive_hdl::Recorder;
use ive_hdl::prelude::*;

use crate::SysNttu;

fn after_reset() -> (Config, Recorder<SysNttu>) {
    let config = Config::load("tiny", &["chip.multiplier=plain"]).unwrap();
    let mut sim = Recorder::new(SysNttu::new(&config), |unit| &mut unit.clock);
    sim.block.reset.next = true;
    sim.run(1);
    sim.block.reset.next = false;
    (config, sim)
}

#[test]
fn a_polynomial_is_transformed() {
    let (config, mut sim) = after_reset();

    // Coefficient j is j. It goes in beat j mod 8 and lane j div 8.
    sim.block.ntt_in_prime.next = 1.into();
    sim.block.ntt_in_valid.next = true;
    for beat in 0..8_u32 {
        sim.block.ntt_in_data.next = (0..8).map(|lane| (8 * lane + beat).to_bits()).collect();
        sim.run(1);
    }
    sim.block.ntt_in_valid.next = false;
    sim.run(SysNttu::ntt_latency(&config) + 1);

    // Word k of the result is the polynomial's value at ψ^(2k+1).
    let (q, psi) = (PRIMES[1], root_of_unity(PRIMES[1], 64));
    let value = |k: u64| {
        let terms = (0..64).map(|j| j * u64::from(pow_mod(psi, (2 * k + 1) * j, q)));
        (terms.sum::<u64>() % u64::from(q)) as u32
    };
    let beat = |beat: u64| (0..8).map(|lane| value(8 * lane + beat)).collect::<Vec<_>>();
    assert_eq!(sim.beats("ntt_out_valid", "ntt_out_data"), (0..8).map(beat).collect::<Vec<_>>());
    let latency = sim.high("ntt_in_valid")[0]..sim.high("ntt_out_valid")[0];
    assert_eq!(latency.len(), SysNttu::ntt_latency(&config));

    let ports = [
        "reset",
        "ntt_ready",
        "gemm_ready",
        "ntt_in_valid ntt_in_prime ntt_in_inverse ntt_in_data[0] ntt_in_data[1]",
        "ntt_out_valid ntt_out_data[0]",
        "ntt_out_last",
    ];
    sim.diagram("sysNTTU in NTT mode: one polynomial of 64 coefficients", &ports, latency)
        .assert_saved_as("../../docs/figures/sysnttu-ntt-timing.svg");
}

#[test]
fn a_tile_is_multiplied() {
    let (config, mut sim) = after_reset();
    let db = |row: u32, beat: u32| 1 + row + beat;
    let query = |beat: u32, column: u32| 10 * (beat + 1) + column;

    // The array has 4 rows and 10 columns. Products carry R^-1, so the database goes in times R.
    for beat in 0..3 {
        sim.block.gemm_in_valid.next = true;
        sim.block.gemm_in_last.next = beat == 2;
        let word = |row| to_montgomery(db(row, beat), PRIMES[0]).to_bits();
        sim.block.gemm_in_db.next = (0..4).map(word).collect();
        sim.block.gemm_in_query.next =
            (0..10).map(|column| query(beat, column).to_bits()).collect();
        sim.run(1);
        // A gap may come anywhere.
        sim.block.gemm_in_valid.next = false;
        sim.run(usize::from(beat == 1));
    }
    sim.run(SysNttu::gemm_latency(&config) + 6);

    let sum = |row, column| (0..3).map(|beat| db(row, beat) * query(beat, column)).sum();
    let row = |row| (0..10).map(|column| sum(row, column)).collect::<Vec<u32>>();
    assert_eq!(sim.beats("gemm_out_valid", "gemm_out_data"), [0, 1, 2, 3].map(row));
    let latency = sim.high("gemm_in_valid")[2]..sim.high("gemm_out_valid")[0];
    assert_eq!(latency.len(), SysNttu::gemm_latency(&config));

    let ports = [
        "reset",
        "ntt_ready",
        "gemm_ready",
        "gemm_in_valid gemm_in_last gemm_in_db[0] gemm_in_query[0] gemm_in_query[1]",
        "gemm_out_valid gemm_out_data[0] gemm_out_data[1]",
        "gemm_out_last",
    ];
    sim.diagram("sysNTTU in GEMM mode: a tile of three beats, with a gap", &ports, latency)
        .assert_saved_as("../../docs/figures/sysnttu-gemm-timing.svg");
}
