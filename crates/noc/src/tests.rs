//! How the network is driven, with 4 cores of 8 lanes. This run is the manual's timing diagram.

use ive_config::Config;
use ive_hdl::Recorder;
use ive_hdl::prelude::*;

use crate::Noc;

#[test]
fn one_block_is_transposed() {
    let config = Config::load("tiny", &[] as &[&str]).unwrap();
    let mut sim = Recorder::new(Noc::new(&config), |unit| &mut unit.clock);
    sim.block.reset.next = true;
    sim.run(1);
    sim.block.reset.next = false;

    // Each core gives two rows of an 8 × 8 matrix. A word's last two digits are its row and column.
    let entry = |row: usize, column: usize| (100 + 10 * row + column) as u32;
    sim.block.in_valid.next = true;
    for beat in 0..2 {
        for (core, port) in sim.block.in_data.iter_mut().enumerate() {
            port.next = (0..8).map(|lane| entry(2 * core + beat, lane).to_bits()).collect();
        }
        sim.run(1);
    }
    sim.block.in_valid.next = false;
    sim.run(Noc::latency(&config) + 1);

    for core in 0..4 {
        let column =
            |beat: usize| (0..8).map(|lane| entry(lane, 2 * core + beat)).collect::<Vec<_>>();
        assert_eq!(sim.beats("out_valid", &format!("out_data_{core}")), [0, 1].map(column));
    }
    let latency = sim.high("in_valid")[0]..sim.high("out_valid")[0];
    assert_eq!(latency.len(), Noc::latency(&config));

    let ports = [
        "reset",
        "in_valid in_data_0[0] in_data_0[2] in_data_1[0] in_data_1[2]",
        "out_valid out_data_0[0] out_data_0[2] out_data_1[0] out_data_1[2]",
    ];
    sim.diagram("NoC: 1rc is the word in row r and column c", &ports, latency)
        .assert_saved_as("../../docs/figures/noc-timing.svg");
}
