//! What a fault does to the bus and to memory, and what it leaves in the registers.

use ive_config::Config;
use ive_interpreter::Interpreter;
use ive_isa::{
    Cause, Device, Fault, Geometry, Image, Instruction, Op, Queue, RunError, registers, run,
};
use ive_testbenches::Pace;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::faults::setup;
use crate::programs::agree;
use crate::{TIMED, assemble, board, config, rerun, seed};

const ROWS: u32 = 4000;

/// Loads and stores that run side by side, in bursts of one beat and of many.
fn transfers() -> Vec<u128> {
    let ops = [
        Op::Store { row: 0, count: 256, memory: 0, stride_log: 1 },
        Op::Load { row: 300, count: 256, memory: 1000, stride_log: 1 },
        Op::Store { row: 0, count: 256, memory: 2000, stride_log: 0 },
        Op::Load { row: 300, count: 256, memory: 3000, stride_log: 0 },
    ];
    ops.map(|op| Instruction { op, waits: [0; 6] }.encode()).into()
}

#[test]
pub(crate) fn no_burst_starts_after_an_abort() {
    abort_transfers(&config("tiny", &[]));
}

pub(crate) fn abort_transfers(config: &Config) {
    let words = transfers();
    let mut random = ChaCha8Rng::seed_from_u64(seed());
    for pace in [TIMED, Pace::Erratic] {
        let (geometry, mut board) = (Geometry::of(config), board(config, pace, seed()));
        for _ in 0..25 {
            let patience = std::mem::replace(&mut board.patience, random.random_range(1..900));
            let stuck = run(&mut board, &Image { geometry, words: &words, memory_rows: ROWS });
            board.patience = patience;
            if stuck.is_ok() {
                continue;
            }
            board.write_register(registers::CONTROL.address, registers::ABORT);
            // The abort reaches the ports within the time of one read.
            board.read_register(registers::STATUS.address);
            let bursts = board.log(0).bursts;
            board.wait_for_interrupt().unwrap();
            assert_eq!(board.log(0).bursts, bursts, "{}", rerun("abort"));
            assert!(board.read_register(registers::FAULT_PC.address) < words.len() as u32);
        }
        agree(config, &mut board, seed(), 10);
    }
}

#[test]
pub(crate) fn no_burst_starts_after_a_bus_error() {
    fail_transfers(&config("tiny", &[]));
}

pub(crate) fn fail_transfers(config: &Config) {
    let words = transfers();
    let mut random = ChaCha8Rng::seed_from_u64(seed());
    for pace in [TIMED, Pace::Erratic] {
        let (geometry, mut board) = (Geometry::of(config), board(config, pace, seed()));
        for pc in (0..4).cycle().take(24) {
            let address = (1000 * pc as u64 + 2 * random.random_range(0..128)) * 64;
            board.fail(1, address..address + 1);
            let outcome = run(&mut board, &Image { geometry, words: &words, memory_rows: ROWS });
            assert_eq!(outcome, Err(Fault { cause: Cause::BusError, core: 1, pc }.into()));
            assert_eq!(
                board.log(1).bursts_at_error,
                Some(board.log(1).bursts),
                "{}",
                rerun("error")
            );
        }
        board.fail(1, 0..0);
        agree(config, &mut board, seed(), 10);
    }
}

/// Runs the program at `address` and returns the cause, the core and the instruction of its fault.
fn start(device: &mut dyn Device, address: u32, length: usize) -> [u32; 3] {
    for (register, value) in [
        (registers::PROGRAM_LOW, address),
        (registers::PROGRAM_LENGTH, length as u32),
        (registers::MEMORY_ROWS, ROWS),
        (registers::INTERRUPT_ENABLE, 1),
        (registers::CONTROL, registers::START),
    ] {
        device.write_register(register.address, value);
    }
    device.wait_for_interrupt().unwrap();
    [registers::FAULT_CAUSE, registers::FAULT_CORE, registers::FAULT_PC]
        .map(|register| device.read_register(register.address))
}

#[test]
pub(crate) fn a_misaligned_program_or_base_faults_before_any_fetch() {
    let (config, _, mut board) = setup(TIMED);
    let cause = Cause::Misaligned as u32;
    let mut interpreter = Interpreter::new(&config);
    for device in [&mut board as &mut dyn Device, &mut interpreter] {
        for (bit, length) in (0..8).zip([0, 1].into_iter().cycle()) {
            assert_eq!(start(device, 0x20000 | 1 << bit, length), [cause, 0, 0]);
        }
    }
    assert_eq!(board.log(0).bursts, 0);
    for device in [&mut board as &mut dyn Device, &mut interpreter] {
        for bit in 0..12 {
            device.write_register(registers::base(2), 1 << bit);
            assert_eq!(start(device, 0x20000, 1), [cause, 2, 0]);
        }
    }
    assert_eq!(board.log(2).bursts, 0);
}

#[test]
pub(crate) fn a_store_over_the_program_faults_and_one_beside_it_does_not() {
    let (config, geometry, mut board) = setup(Pace::Erratic);
    let mut interpreter = Interpreter::new(&config);
    // A row is one beat here. The program's eight or nine instructions start in row 200.
    for (length, memory, count, stride_log, overwrites) in [
        (8, 100, 100, 0, false),
        (8, 100, 101, 0, true),
        (8, 100, 300, 0, true),
        (8, 201, 1, 0, true),
        (8, 202, 50, 0, false),
        (9, 202, 50, 0, true),
        (8, 102, 60, 2, false),
        (8, 101, 60, 2, true),
    ] {
        let mut ops = vec![Op::Load { row: 0, count: 1, memory: 0, stride_log: 0 }; length];
        ops[3] = Op::Store { row: 0, count, memory, stride_log };
        let words = assemble(geometry, &ops);
        let program: Vec<u8> = words.iter().flat_map(|word| word.to_le_bytes()).collect();
        for device in [&mut board as &mut dyn Device, &mut interpreter] {
            (0..4).for_each(|core| device.write_memory(core, 200 * 64, &program));
            let [cause, _, pc] = start(device, 200 * 64, length);
            let expected = if overwrites { [Cause::StoreOverProgram as u32, 3] } else { [0, 0] };
            assert_eq!([cause, pc], expected, "{:?}", ops[3]);
            for core in 0..4 {
                let mut after = vec![0; program.len()];
                device.read_memory(core, 200 * 64, &mut after);
                assert!(after == program, "{:?}", ops[3]);
            }
        }
    }
}

#[test]
pub(crate) fn the_queues_can_be_read_after_a_fault() {
    let (_, geometry, mut board) = setup(TIMED);
    let ops = [
        Op::Load { row: 0, count: 200, memory: 0, stride_log: 0 },
        Op::Add { dst: 1, src: 0, addend: 0, add_a: true, add_b: true },
        Op::Store { row: 0, count: 200, memory: 0, stride_log: 0 },
    ];
    let words = assemble(geometry, &ops);
    board.fail(3, 640..641);
    let outcome = run(&mut board, &Image { geometry, words: &words, memory_rows: ROWS });
    assert!(matches!(outcome, Err(RunError::Fault(Fault { core: 3, pc: 0, .. }))), "{outcome:?}");
    for core in 0..4 {
        let heads = [Queue::Load, Queue::Ewu, Queue::Store]
            .map(|queue| board.read_register(registers::queue_head(core, queue)));
        assert_eq!(heads, [u32::MAX, 1, 2]);
        assert_eq!(board.read_register(registers::program_counter(core)), 3);
    }
}
