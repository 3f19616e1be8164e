//! How the unit is driven, at 8 lanes. This run is the manual's timing diagram.

use ive_config::{Config, MODULUS, PRIMES, pow_mod};
use ive_hdl::Recorder;
use ive_hdl::prelude::*;

use crate::ICrtu;

/// The digits, in base 2^22 and lowest first, of the coefficient in one lane of one vector.
fn digits(vector: i32, lane: i32) -> [i32; 5] {
    [1 + lane, -2, 3, 4, 5].map(|digit| digit + 10 * vector)
}

/// That coefficient times (Q/q)^-1 mod q, as a scaled inverse transform gives it.
fn scaled_residue(digits: [i32; 5], q: u32) -> u32 {
    let coefficient = digits.iter().rfold(0, |high, digit| (high << 22) + i128::from(*digit));
    let inverse = pow_mod((MODULUS / u128::from(q) % u128::from(q)) as u32, u64::from(q - 2), q);
    (coefficient % i128::from(q) * i128::from(inverse) % i128::from(q)) as u32
}

#[test]
fn two_vectors_become_five_signed_digits_each() {
    let config = Config::load("tiny", &[] as &[&str]).unwrap();
    let mut sim = Recorder::new(ICrtu::new(&config), |unit| &mut unit.clock);
    sim.block.reset.next = true;
    sim.run(1);
    sim.block.reset.next = false;

    sim.block.in_base_bits.next = 22.into();
    sim.block.in_length.next = 5.into();
    sim.block.in_signed.next = true;
    sim.block.in_valid.next = true;
    for vector in 0..2 {
        for q in PRIMES {
            let word = |lane| scaled_residue(digits(vector, lane), q).to_bits();
            sim.block.in_data.next = (0..8).map(word).collect();
            // Five digits take a cycle longer than four residues, so the second vector waits.
            if !sim.block.in_ready.val() {
                sim.run(1);
            }
            sim.run(1);
        }
    }
    sim.block.in_valid.next = false;
    sim.run(ICrtu::latency(&config) + 5);

    let word = |digit: i32| digit as u32 % (1 << 28);
    let beat = |n: i32| (0..8).map(|lane| word(digits(n / 5, lane)[n as usize % 5])).collect();
    assert_eq!(sim.beats("out_valid", "out_data"), (0..10).map(beat).collect::<Vec<Vec<_>>>());
    let given = sim.high("out_valid");
    assert_eq!(sim.high("out_last"), [given[4], given[9]]);
    let latency = sim.high("in_valid")[3]..given[0];
    assert_eq!(latency.len(), ICrtu::latency(&config));

    let ports = [
        "reset",
        "in_ready",
        "in_valid in_base_bits in_length in_signed in_data[0]",
        "out_valid out_data[0]",
        "out_last",
    ];
    sim.diagram("iCRTU: two vectors, each four residues in and five digits out", &ports, latency)
        .assert_saved_as("../../docs/figures/icrtu-timing.svg");
}
