//! The whole chip in Verilator.

mod command;
mod faults;
mod lint;
mod programs;
mod random;
mod retrieval;

use ive_config::Config;
use ive_isa::{Device, Geometry, Image, Op, WaitPlanner};
use ive_testbenches::{Board, Pace, chip_design};

const WINOGRAD: &str = "chip.array=winograd";
const TIMED: Pace = Pace::Timed(0..0);

/// The base of every test's seeds.
fn seed() -> u64 {
    std::env::var("IVE_SEED").map_or(1, |seed| seed.parse().expect("IVE_SEED is a number"))
}

fn rerun(test: &str) -> String {
    format!("rerun with `IVE_SEED={} cargo test -p ive-testbenches --test chip {test}`", seed())
}

fn config(preset: &str, settings: &[&str]) -> Config {
    Config::load(preset, settings).unwrap()
}

fn board(config: &Config, pace: Pace, seed: u64) -> Board {
    let mut board = Board::new(config, &chip_design(config), pace, seed, None).unwrap();
    board.patience = 2_000_000;
    board
}

fn assemble(geometry: Geometry, ops: &[Op]) -> Vec<u128> {
    let mut planner = WaitPlanner::new(geometry);
    ops.iter().map(|op| planner.next(*op).encode()).collect()
}

/// The rows that `image` may reach, core by core.
fn dump(device: &mut dyn Device, image: &Image) -> Vec<Vec<u8>> {
    let read = |core| {
        let mut bytes = vec![0; image.memory_rows as usize * image.geometry.row_bytes()];
        device.read_memory(core, 0, &mut bytes);
        bytes
    };
    (0..image.geometry.cores).map(read).collect()
}
