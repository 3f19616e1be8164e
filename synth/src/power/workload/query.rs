//! A whole chip's gates answer one query, which goes through every step of the protocol.

use std::io::Cursor;

use ive_compiler::{Compiled, OnChip, Options, compile};
use ive_config::Config;
use ive_pir::{Layout, Onion, Protocol, Randomness};

use super::Measured;
use super::board::Board;
use crate::{Error, Simulator};

/// The database's rows and columns, each record being a polynomial, and the record that is asked for.
const ROWS: usize = 4;
const COLUMNS: usize = 2;
const WANTED: u64 = 6;

/// Fails unless the response is the golden model's, bit for bit.
pub(super) fn measure(simulator: &mut Simulator, config: &Config) -> Result<Measured, Error> {
    let operation_cycles: usize =
        answer(simulator, config).map_err(|error| simulator.failure(error.to_string()))?;
    let operation: String = format!("a query to {} records", ROWS * COLUMNS);
    Ok(Measured { mode: "query", operation, operation_cycles, activity: simulator.take_activity() })
}

/// Returns the cycles that the chip took.
fn answer(simulator: &mut Simulator, config: &Config) -> Result<usize, Box<dyn std::error::Error>> {
    let config: Config = config.changed(&[format!("pir.d0={ROWS}")])?;
    let text = include_bytes!("text.txt").iter().cycle();
    let file: Vec<u8> = text.take(ROWS * COLUMNS * config.poly_bytes()).copied().collect();
    let layout: Layout = Layout::new(&config, file.len() as u64, config.poly_bytes() as u64)?;
    let database = Onion::prepare(&layout, Cursor::new(file))?;
    let requests = [Onion::request(
        &mut Onion::client(&database, Randomness::insecure_from_seed(0))?,
        WANTED,
    )?];
    let compiled: Compiled = compile(&layout, 1, Options::default())?;
    let mut boards: [Board; 1] = [Board::new(simulator, config.chip().cores)];
    let (responses, counters) =
        Onion::answer_batches_on(&compiled, &mut boards, &database, &[&requests])?.remove(0);
    if responses != Onion::answer(&database, &requests)? {
        return Err("its response to a query differs from the golden model's".into());
    }
    Ok(counters.iter().map(|run| run.cycles as usize).sum())
}
