//! Random programs: the RTL against the interpreter, and the simulator against the RTL.

use ive_config::Config;
use ive_interpreter::Interpreter;
use ive_isa::{Geometry, Image, Op, run};
use ive_sim::{HostTraffic, Port};
use ive_testbenches::{Board, Pace};

use crate::random::Generator;
use crate::{TIMED, assemble, board, config, dump, rerun, seed};

/// Runs a program on a board that may have run others, and returns its cycles and the prediction.
pub(crate) fn agree(config: &Config, board: &mut Board, seed: u64, length: usize) -> (u64, u64) {
    let geometry = Geometry::of(config);
    let words = assemble(geometry, &Generator::program(geometry, seed, length));
    let image = Image { geometry, words: &words, memory_rows: Generator::memory_rows(&geometry) };
    let mut interpreter = Interpreter::new(config);
    Generator::fill(&mut interpreter, &geometry, seed);
    Generator::fill(board, &geometry, seed);
    run(&mut interpreter, &image).unwrap();
    let cycles = run(board, &image).unwrap_or_else(|error| panic!("{error}\n{}", rerun(""))).cycles;
    for (core, (rtl, model)) in
        dump(board, &image).iter().zip(dump(&mut interpreter, &image)).enumerate()
    {
        let differs = rtl.iter().zip(model).position(|(a, b)| *a != b);
        let row = differs.map(|byte| byte / geometry.row_bytes());
        assert_eq!(
            row,
            None,
            "program {seed}: core {core}'s memory differs in a row; {}",
            rerun("")
        );
    }
    let port = Port::new(config, 0..0, HostTraffic::default()).unwrap();
    (cycles, ive_sim::time_on(config, &image, port, &mut ()).unwrap())
}

pub(crate) fn check(config: &Config, programs: u64) {
    let (mut timed, mut erratic) =
        (board(config, TIMED, seed()), board(config, Pace::Erratic, seed() + 1));
    for seed in (0..programs).map(|index| 1000 * seed() + index) {
        let (cycles, predicted) = agree(config, &mut timed, seed, 80);
        assert_eq!(cycles, predicted, "program {seed}: the simulator's cycles; {}", rerun(""));
        agree(config, &mut erratic, seed + 500, 80);
    }
}

#[test]
pub(crate) fn random_programs_at_tiny() {
    check(&config("tiny", &[]), 6);
}

#[test]
pub(crate) fn random_programs_on_slow_and_fast_memory() {
    for settings in [
        ["hbm.gb_per_s=100", "hbm.latency_cycles=300"],
        ["hbm.gb_per_s=900", "hbm.latency_cycles=1"],
    ] {
        check(&config("tiny", &settings), 1);
    }
}

#[test]
#[cfg(feature = "dramsim3")]
fn random_programs_on_dramsim3() {
    check(&config("tiny", &["hbm.model=dramsim3"]), 2);
}

#[test]
pub(crate) fn an_empty_program_ends_and_a_second_run_counts_from_zero() {
    let config = config("tiny", &[]);
    let (geometry, mut board) = (Geometry::of(&config), board(&config, TIMED, seed()));
    let rows = geometry.register_rows() as u64;
    let ops = [
        Op::Load { row: 0, count: rows as u16, memory: 0, stride_log: 0 },
        Op::Residues { src: 0 },
        Op::Decompose { side: 0, base_bits: 22, length: 5, centred: true, bank: 0, first: 0 },
        Op::Automorph { dst: 1, dst_side: 0, src: 0, side: 0, exponent: 3 },
        Op::Add { dst: 2, src: 0, addend: 0, add_a: true, add_b: true },
        Op::Sub { dst: 2, src: 0, addend: 0, add_a: true, add_b: true },
        Op::Scatter { row: 0, count: 3, pitch: 9, side: 0 },
        Op::Gemm {
            row: 0,
            count: 24,
            lane: 0,
            slices_log: 0,
            slice_lanes_log: 0,
            db: 0,
            width_log: 0,
            result: 0,
            segment: 0,
            prime: 0,
        },
        Op::Store { row: 0, count: 5, memory: 0, stride_log: 0 },
    ];
    let words = assemble(geometry, &ops);
    let mut count =
        |words| run(&mut board, &Image { geometry, words, memory_rows: rows as u32 }).unwrap();
    let (first, empty, again) = (count(&words), count(&[]), count(&words));
    assert_eq!(first, again);
    assert!(
        empty.cycles < 10 && empty.cores.iter().all(|core| core.values().all(|count| *count == 0))
    );
    let expected = [
        ("ntt_cycles", rows),
        ("gemm_cycles", 24),
        ("icrtu_cycles", 5 * 8),
        ("ewu_cycles", 2 * rows),
        ("autou_cycles", rows),
        ("noc_cycles", 3 * 2),
        ("read_beats", rows + 4),
        ("write_beats", 5),
    ];
    assert_eq!(first.cores, vec![expected.into(); 4]);
}

/// Random programs keep to a few rows, so that their instructions meet.
#[test]
pub(crate) fn every_row_on_chip_and_every_bit_of_a_memory_address() {
    let config = config("tiny", &[]);
    let (geometry, mut board) = (Geometry::of(&config), board(&config, TIMED, seed()));
    let (count, source) = (Generator::memory_rows(&geometry) as u16 / 2, 3 << 20);
    let mut ops = Vec::new();
    for row in (0..geometry.rows() as u16).step_by(count.into()) {
        let count = count.min(geometry.rows() as u16 - row);
        ops.push(Op::Load { row, count, memory: u32::from(row) % 97, stride_log: 0 });
    }
    ops.push(Op::Store { row: 0, count: geometry.rows() as u16, memory: source, stride_log: 0 });
    // Each of these crosses a power of two, and the strides take turns.
    for bit in 12..32 {
        let (row, memory, stride_log) = (32 * bit, (1 << bit) - 1, bit % 16);
        ops.push(Op::Store { row, count: 3, memory, stride_log });
        ops.push(Op::Load { row: 1100, count: 3, memory, stride_log });
        ops.push(Op::Store { row: 1100, count: 3, memory: source + u32::from(row), stride_log: 0 });
    }
    // The planner would track every row, so each instruction just waits for all before it.
    let encode = |op: &Op| ive_isa::Instruction { op: *op, waits: [1; 6] }.encode();
    let words: Vec<_> = ops.iter().map(encode).collect();
    let image = Image { geometry, words: &words, memory_rows: u32::MAX };
    let results =
        [&mut board as &mut dyn ive_isa::Device, &mut Interpreter::new(&config)].map(|device| {
            Generator::fill(device, &geometry, seed());
            run(device, &image).unwrap();
            let stores = ops.iter().filter_map(|op| match *op {
                Op::Store { count, memory, stride_log, .. } => Some(
                    (0..u64::from(count)).map(move |row| u64::from(memory) + (row << stride_log)),
                ),
                _ => None,
            });
            let read = |row| {
                let mut bytes = vec![0; geometry.row_bytes()];
                device.read_memory(3, row * geometry.row_bytes() as u64, &mut bytes);
                bytes
            };
            stores.flatten().map(read).collect::<Vec<_>>()
        });
    assert!(results[0] == results[1] && results[0].iter().all(|row| row[..8] != [0; 8]));
}
