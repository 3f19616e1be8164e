//! How the unit is driven, at 8 lanes. This run is the manual's timing diagram.

use ive_config::Config;
use ive_hdl::Recorder;
use ive_hdl::prelude::*;

use crate::AutoU;

#[test]
fn x_becomes_x_to_the_fifth() {
    let config = Config::load("tiny", &[] as &[&str]).unwrap();
    let mut sim = Recorder::new(AutoU::new(&config), |unit| &mut unit.clock);
    sim.block.reset.next = true;
    sim.run(1);
    sim.block.reset.next = false;

    // Word k holds k, so each word of the result says where it came from.
    sim.block.in_r.next = 5.into();
    sim.block.in_valid.next = true;
    for beat in 0..8_u32 {
        sim.block.in_data.next = (0..8).map(|lane| (8 * lane + beat).to_bits()).collect();
        sim.run(1);
    }
    sim.block.in_valid.next = false;
    sim.run(AutoU::latency(&config) + 1);

    // Word k is the value at ψ^(2k+1). The result's is the input's at ψ^(5(2k+1)), and ψ^128 = 1.
    let source = |k: u32| 5 * (2 * k + 1) % 128 / 2;
    let beat = |beat: u32| (0..8).map(|lane| source(8 * lane + beat)).collect::<Vec<_>>();
    assert_eq!(sim.beats("out_valid", "out_data"), (0..8).map(beat).collect::<Vec<_>>());
    assert_eq!(sim.high("out_last"), sim.high("out_valid")[7..]);
    let latency = sim.high("in_valid")[0]..sim.high("out_valid")[0];
    assert_eq!(latency.len(), AutoU::latency(&config));

    let ports = [
        "reset",
        "in_valid in_r in_data[0] in_data[1]",
        "out_valid out_data[0] out_data[1]",
        "out_last",
    ];
    sim.diagram("AutoU: X becomes X^5, on a polynomial whose word k holds k", &ports, latency)
        .assert_saved_as("../../docs/figures/autou-timing.svg");
}
