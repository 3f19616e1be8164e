//! How busy one core of the paper's chip keeps its sysNTTUs, by the RTL's own counters, and whether
//! the simulator predicts its cycles. The programs are stretches of a real one: 2 GB, a batch of 64.
//!
//! Name a preset to measure another. `plain` multipliers have the same timing and simulate faster.

use ive_compiler::{Options, Plan, Program, Schedule, Step};
use ive_config::{Config, DEFAULT_PRESET};
use ive_isa::{Counters, Image, Op, Operation, WaitPlanner};
use ive_pir::Layout;
use ive_testbenches::LoneCore;

type Failure = Box<dyn std::error::Error>;

fn main() -> Result<(), Failure> {
    let preset: Option<String> = std::env::args().skip(1).find(|word| !word.starts_with('-'));
    let config: Config =
        Config::load(preset.as_deref().unwrap_or(DEFAULT_PRESET), &["chip.multiplier=plain"])?;
    let layout: Layout = Layout::new(&config, 2 << 30, 16 << 10)?;
    let core: LoneCore = LoneCore::new(&config)?;
    println!("{:<44}{:>10}{:>11}{:>7}", "steady state of", "cycles", "predicted", "busy");
    for (name, step, schedule, is_on_chip, length) in [
        ("RowSel", Step::RowSel, Schedule::HsDfs, false, 4000),
        ("ExpandQuery", Step::ExpandQuery, Schedule::HsDfs, false, 300),
        ("ColTor", Step::ColTor, Schedule::HsDfs, false, 300),
        ("external products, operands on chip (bfs)", Step::ColTor, Schedule::Bfs, true, 300),
        ("external products, operands on chip (hs-dfs)", Step::ColTor, Schedule::HsDfs, true, 300),
    ] {
        let mut options: Options = Options::default();
        options.schedule = schedule;
        let plan: Plan = Plan::new(&layout, 64, options)?;
        let program: Program = plan.program(0);
        let whole: Image = plan.image(&program);
        let first: usize =
            program.steps().iter().find(|(_, found)| *found == step).ok_or("no such step")?.0;
        let mut planner: WaitPlanner = WaitPlanner::new(whole.geometry);
        let words: Vec<u128> = (whole.words[first..].iter())
            .filter_map(|word: &u128| {
                Some(Operation::decode(*word, &whole.geometry, whole.memory_rows).ok()?.0)
            })
            .filter(|operation| {
                !(is_on_chip && matches!(operation.op, Op::Load { .. } | Op::Store { .. }))
            })
            .take(2 * length)
            .map(|operation: Operation| operation.encode(planner.waits(operation)))
            .collect();

        // The difference of a long run and a short one leaves out starting and ending.
        let measure = |words: &[u128]| -> Result<[u64; 3], Failure> {
            let image = Image { words, ..whole };
            let predicted: u64 = ive_sim::time(&config, &image, 0..0, &mut ())?;
            let Counters { cycles, cores } = core.run(&image, 2 * predicted)?;
            Ok([cycles, predicted, cores[0]["ntt_cycles"] + cores[0]["gemm_cycles"]])
        };
        let (short, long): ([u64; 3], [u64; 3]) = (measure(&words[..length])?, measure(&words)?);
        let [cycles, predicted, busy] = std::array::from_fn(|i: usize| long[i] - short[i]);
        println!(
            "{name:<44}{cycles:>10}{predicted:>11}{:>6.1}%",
            100.0 * busy as f64 / cycles as f64
        );
    }
    Ok(())
}
