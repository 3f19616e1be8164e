//! The units' Verilog against the golden model. One program, so that its tests share the cores.

mod chain;
mod cli;
mod faults;
mod primes;
mod rates;
mod units;
mod verilated;

use ive_config::Config;

fn config(preset: &str, settings: &[&str]) -> Config {
    Config::load(preset, settings).unwrap()
}
