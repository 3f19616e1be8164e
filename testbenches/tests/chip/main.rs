//! The whole chip in Verilator.

mod backend;
mod bus;
mod c_driver;
mod command;
mod faults;
mod gates;
mod lean;
mod lint;
mod programs;
mod random;
mod registers;
mod retrieval;
mod routed;
mod settings;
mod stopping;
mod strength;

use std::cell::RefCell;

use ive_compiler::LpddrPages;
use ive_config::Config;
use ive_isa::{Device, Geometry, Image, Operation, WaitPlanner};
use ive_testbenches::harness::Design;
use ive_testbenches::{Board, Pace, chip_design};

/// Several times the longest run at `tiny`.
const PATIENCE_CYCLES: u64 = 300_000;
const WINOGRAD: &str = "chip.array=winograd";
const PLAIN: &str = "chip.multiplier=plain";
const EIGHT_LANES: &[&str] = &["chip.lanes=8", "chip.cores=4"];
const TIMED: Pace = Pace::Timed(LpddrPages::NONE);

thread_local! {
    /// Verilog that this thread's tests run in place of the `tiny` chip's.
    static SUBSTITUTE: RefCell<Option<Design>> = const { RefCell::new(None) };
}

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

fn design(config: &Config) -> Design {
    SUBSTITUTE.with_borrow(Option::clone).unwrap_or_else(|| chip_design(config))
}

fn board(config: &Config, pace: Pace, seed: u64) -> Board {
    let mut board = Board::new(config, &design(config), pace, seed, None).unwrap();
    board.patience = PATIENCE_CYCLES * (config.chip().lanes as u64 / 8).pow(2);
    board
}

fn assemble(geometry: Geometry, ops: &[impl Into<Operation> + Copy]) -> Vec<u128> {
    let mut planner = WaitPlanner::new(geometry);
    ops.iter().map(|op| (*op).into().encode(planner.waits((*op).into()))).collect()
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
