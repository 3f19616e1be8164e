//! Each paper-size unit in Verilator: the time to build its model from cold, and its speed.
//!
//! `cargo bench -p ive-testbenches` measures all; `-- sysnttu` after it, only that unit.

use std::error::Error;
use std::time::{Duration, Instant};

use gen_rtl::Unit;
use ive_config::Config;
use ive_hdl::{Port, PortDirection};
use ive_testbenches::Testbench;
use ive_testbenches::harness::{BuildOptions, Design, Input, Model, Simulation};
use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;
use tempfile::TempDir;

const MEASURE_FOR: Duration = Duration::from_secs(3);

fn main() -> Result<(), Box<dyn Error>> {
    let named = std::env::args().skip(1).filter(|argument: &String| !argument.starts_with('-'));
    let named: Vec<Unit> = named.map(|name: String| name.parse()).collect::<Result<_, _>>()?;
    println!("| Unit | Multiplier | Build, s | Cycles/s |\n|---|---|---|---|");
    for unit in Unit::streams().filter(|unit| named.is_empty() || named.contains(unit)) {
        let design = |form: &str| -> Result<Design, ive_config::Error> {
            let config: Config = Config::load("paper", &[format!("chip.multiplier={form}")])?;
            Ok(Testbench::new(&config, unit).design)
        };
        let (tree, plain): (Design, Design) = (design("tree")?, design("plain")?);
        if tree.sources == plain.sources {
            measure(unit, "none", &tree)?;
        } else {
            measure(unit, "tree", &tree)?;
            measure(unit, "plain", &plain)?;
        }
    }
    Ok(())
}

fn measure(unit: Unit, multiplier: &str, design: &Design) -> Result<(), Box<dyn Error>> {
    let cache: TempDir = TempDir::new()?;
    let started: Instant = Instant::now();
    let model: Model =
        Model::build(design, &BuildOptions { trace: false, cache: cache.path().into() })?;
    let build_seconds: f64 = started.elapsed().as_secs_f64();
    let speed: f64 = cycles_per_second(design, &model)?;
    println!("| {unit} | {multiplier} | {build_seconds:.1} | {speed:.0} |");
    Ok(())
}

/// With the unit full of work, and new random bits on every other input in every cycle.
fn cycles_per_second(design: &Design, model: &Model) -> Result<f64, ive_testbenches::Error> {
    let mut simulation: Simulation = Simulation::power_on(model, 1);
    let mut random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(1);
    let mut payloads: Vec<Input> = Vec::new();
    for port in design.ports.iter().filter(|port: &&Port| port.direction == PortDirection::Input) {
        let input: Input = simulation.input(&port.name)?;
        match port.name.as_str() {
            "clock" | "reset" => {}
            "in_valid" | "ntt_in_valid" => simulation.set(input, 1),
            "gemm_in_valid" => simulation.set(input, 0),
            _ => payloads.push(input),
        }
    }
    let reset: Input = simulation.input("reset")?;
    let started: Instant = Instant::now();
    while started.elapsed() < MEASURE_FOR {
        simulation.set(reset, (simulation.cycle() == 0).into());
        payloads.iter().for_each(|&input: &Input| simulation.scramble(input, &mut random));
        simulation.tick();
    }
    Ok(simulation.cycle() as f64 / started.elapsed().as_secs_f64())
}
