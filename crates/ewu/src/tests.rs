//! How the unit is driven, at 8 lanes. This run is the manual's timing diagram.

use ive_config::{Config, PRIMES, to_montgomery};
use ive_hdl::prelude::*;
use ive_hdl::{Lanes, Recorder};

use crate::{Ewu, EwuOp};

fn vector(word: impl Fn(u32) -> u32) -> Lanes {
    (0..8).map(|lane| word(lane).to_bits()).collect()
}

#[test]
fn each_operation_in_turn() {
    let config = Config::load("tiny", &[] as &[&str]).unwrap();
    let mut sim = Recorder::new(Ewu::new(&config), |unit| &mut unit.clock);
    sim.block.reset.next = true;
    sim.run(1);
    sim.block.reset.next = false;

    // A product carries the factor R^-1, so the matrix goes in times R.
    let q = PRIMES[2];
    sim.block.in_prime.next = 2.into();
    sim.block.in_k00.next = vector(|_| to_montgomery(2, q));
    sim.block.in_k01.next = vector(|_| to_montgomery(3, q));
    sim.block.in_k10.next = vector(|_| to_montgomery(4, q));
    sim.block.in_k11.next = vector(|_| to_montgomery(5, q));
    sim.block.in_x0.next = vector(|lane| 10 + lane);
    sim.block.in_x1.next = vector(|_| 7);
    sim.block.in_c0.next = vector(|_| 100);
    sim.block.in_c1.next = vector(|_| 1);
    sim.block.in_valid.next = true;
    for op in [EwuOp::Add, EwuOp::Subtract, EwuOp::MultiplyAdd, EwuOp::Matrix] {
        sim.block.in_op.next = op;
        sim.run(1);
    }
    sim.block.in_valid.next = false;
    sim.run(Ewu::LATENCY + 1);

    let (y0, y1) = (sim.beats("out_valid", "out_y0"), sim.beats("out_valid", "out_y1"));
    for (lane, x0) in (0..8).zip(10..) {
        let results = |beats: &[Vec<u32>]| beats.iter().map(|y| y[lane]).collect::<Vec<_>>();
        assert_eq!(results(&y0), [100 + x0, 100 - x0, 100 + 2 * x0, 100 + 2 * x0 + 3 * 7]);
        assert_eq!(results(&y1), [1 + 7, q + 1 - 7, 1 + 4 * x0, 1 + 4 * x0 + 5 * 7]);
    }
    let latency = sim.high("in_valid")[0]..sim.high("out_valid")[0];
    assert_eq!(latency.len(), Ewu::LATENCY);

    let ports = [
        "reset",
        "in_valid in_op in_prime in_x0[0] in_x1[0] in_c0[0] in_c1[0]",
        "out_valid out_y0[0] out_y1[0]",
    ];
    sim.diagram(
        "EWU: its four operations, with k00, k01, k10, k11 = 2R, 3R, 4R, 5R",
        &ports,
        latency,
    )
    .assert_saved_as("../../docs/figures/ewu-timing.svg");
}
