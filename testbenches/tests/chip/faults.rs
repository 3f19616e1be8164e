//! Whatever goes wrong, the chip says what and where, and runs again afterwards.

use ive_config::Config;
use ive_interpreter::Interpreter;
use ive_isa::{
    Cause, Device, Fault, Field, Format, Geometry, Image, Limbs, Op, Operation, Queue, RunError,
    registers, run,
};
use ive_testbenches::{Board, Pace};
use rand::seq::IndexedRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use crate::programs::agree;
use crate::random::Generator;
use crate::{TIMED, WINOGRAD, assemble, board, config, dump, rerun, seed};

pub(crate) fn setup(pace: Pace) -> (Config, Geometry, Board) {
    let config = config("tiny", &[]);
    (config.clone(), Geometry::of(&config), board(&config, pace, seed()))
}

fn image(geometry: Geometry, words: &[u128]) -> Image<'_> {
    Image { geometry, words, memory_rows: Generator::memory_rows(&geometry) }
}

#[test]
pub(crate) fn the_hardware_refuses_exactly_what_the_specification_does() {
    try_edges(&config("tiny", &[]));
}

#[test]
fn so_does_winograds_array() {
    try_edges(&config("tiny", &[WINOGRAD]));
}

/// Walks one field of a legal word to the edge of what is allowed, and tries both sides of it.
pub(crate) fn try_edges(config: &Config) {
    let (geometry, mut board) = (Geometry::of(config), board(config, TIMED, seed()));
    let memory_rows = Generator::memory_rows(&geometry);
    let mut random = ChaCha8Rng::seed_from_u64(seed());
    let ops =
        Generator::program(geometry, seed(), if geometry.has_variable_limbs { 1200 } else { 400 });
    let verdict = |word| Operation::decode(word, &geometry, memory_rows).err();
    let mut words = vec![0, u128::MAX, Format::ALL.len() as u128 + 1];
    let forms = Format::ALL.iter().flat_map(|format| Limbs::ALL.map(|limbs| (format, limbs)));
    let has_form = |(format, limbs): &(&Format, Limbs)| {
        *limbs == Limbs::Long || geometry.has_variable_limbs && limbs.suits(format)
    };
    for (format, limbs) in forms.filter(has_form) {
        let legal: Vec<_> =
            ops.iter().filter(|own| (own.op.format(), own.limbs) == (format, limbs)).collect();
        let word = assemble(geometry, &[**legal.choose(&mut random).unwrap()])[0];
        let reserved: Vec<_> = (0..128).filter(|bit| format.reserved() >> bit & 1 == 1).collect();
        words.push(word | 1 << reserved.choose(&mut random).unwrap());
        words.extend((1..4).map(|form| word | form << Limbs::FIELD.offset));
        for field in format.fields {
            let with = |value: u32| word & !field.mask() | u128::from(value) << field.offset;
            let edges: Vec<u32> = (1..=field.max().min(3000))
                .filter(|v| verdict(with(v - 1)) != verdict(with(*v)))
                .collect();
            let in_range = |v: &u32| verdict(with(*v)) != Some(Cause::AddressOutOfRange);
            let last = edges.iter().rev().find(|v| verdict(with(**v - 1)).is_none());
            let beyond = edges.iter().find(|v| !in_range(v));
            words.extend(
                [edges.first(), last, beyond]
                    .into_iter()
                    .flatten()
                    .flat_map(|v| [with(v - 1), with(*v)]),
            );
            words.extend([with(field.max()), with(random.random_range(0..=field.max()))]);
        }
    }
    words.sort();
    words.dedup();
    let mut seen = Vec::new();
    for word in words {
        let expected = verdict(word).map(|cause| RunError::Fault(Fault { cause, core: 0, pc: 0 }));
        assert_eq!(
            run(&mut board, &image(geometry, &[word])).err(),
            expected,
            "{word:#x}; {}",
            rerun("refuses")
        );
        seen.push(verdict(word));
    }
    for kind in [None, Some(Cause::IllegalInstruction), Some(Cause::AddressOutOfRange)] {
        assert!(seen.iter().filter(|seen| **seen == kind).count() > 30, "{kind:?}");
    }
}

#[test]
pub(crate) fn a_refused_instruction_halts_after_all_before_it_and_the_chip_runs_again() {
    refuse_in_mid_run(&config("tiny", &[]));
}

pub(crate) fn refuse_in_mid_run(config: &Config) {
    let (geometry, mut board) = (Geometry::of(config), board(config, Pace::Erratic, seed()));
    let mut words = assemble(geometry, &Generator::program(geometry, seed(), 30));
    let pc = words.len();
    let wipe = Op::Store { row: 0, count: 8, memory: 0, stride_log: 0 };
    words.extend([0, assemble(geometry, &[wipe])[0]]);
    let (image, mut interpreter) = (image(geometry, &words), Interpreter::new(config));
    let halt = |device: &mut dyn Device| {
        Generator::fill(device, &geometry, seed());
        let Err(RunError::Fault(fault)) = run(device, &image) else { panic!("no fault") };
        assert_eq!((fault.cause, fault.pc), (Cause::IllegalInstruction, pc));
        assert_eq!(device.read_register(registers::STATUS.address), registers::FAULTED);
        fault.core
    };
    // The first core to get there aborts the others, wherever they are.
    let (core, _) = (halt(&mut board), halt(&mut interpreter));
    assert!(dump(&mut board, &image)[core] == dump(&mut interpreter, &image)[core]);
    agree(config, &mut board, seed(), 20);
}

#[test]
pub(crate) fn a_bus_error_on_one_core_stops_them_all_with_its_instruction() {
    fail_one_core(&config("tiny", &[]));
}

pub(crate) fn fail_one_core(config: &Config) {
    let (geometry, mut board) = (Geometry::of(config), board(config, Pace::Erratic, seed()));
    let row = geometry.row_bytes() as u64;
    let mut ops = vec![Op::Scatter { row: 0, count: 9, pitch: 9, side: 0 }; 60];
    ops[5] = Op::Load { row: 0, count: 100, memory: 0, stride_log: 0 };
    ops[22] = Op::Store { row: 0, count: 50, memory: 200, stride_log: 1 };
    let words = assemble(geometry, &ops);
    let image = image(geometry, &words);
    for (core, address, pc) in
        [(2, 70 * row, 5), (1, 220 * row, 22), (3, image.program_address() + 40 * 16, 40)]
    {
        board.fail(core, address..address + 1);
        assert_eq!(run(&mut board, &image), Err(Fault { cause: Cause::BusError, core, pc }.into()));
        board.fail(core, 0..0);
        agree(config, &mut board, seed(), 10);
    }
}

#[test]
pub(crate) fn a_hang_times_out_saying_where_and_an_abort_ends_it() {
    abort_a_hang(&config("tiny", &[]));
}

pub(crate) fn abort_a_hang(config: &Config) {
    let (geometry, mut board) = (Geometry::of(config), board(config, TIMED, seed()));
    let load = Op::Load { row: 0, count: 9, memory: 0, stride_log: 0 };
    let words = assemble(geometry, &[load, Op::Scatter { row: 0, count: 1, pitch: 1, side: 0 }]);
    board.silence(2, true);
    let patience = std::mem::replace(&mut board.patience, 1000);
    let message = run(&mut board, &image(geometry, &words)).unwrap_err().to_string();
    for part in [
        "did not finish in 1000 cycles; core 2's bus has 1 reads",
        "core 2 has queued 0 of 2",
        "move queue waits at 1: scatter",
    ] {
        assert!(message.contains(part), "{message}");
    }
    assert_eq!(board.read_register(registers::STATUS.address), registers::BUSY);
    assert_eq!(board.read_register(registers::queue_head(0, Queue::Ewu)), u32::MAX);
    board.write_register(registers::PROGRAM_LENGTH.address, 99);
    assert_eq!(board.read_register(registers::PROGRAM_LENGTH.address), 2);
    board.write_register(registers::CONTROL.address, registers::ABORT);
    board.silence(2, false);
    board.wait_for_interrupt().unwrap();
    assert_eq!(board.read_register(registers::FAULT_CAUSE.address), Cause::Aborted as u32);
    board.patience = patience;
    agree(config, &mut board, seed(), 10);
}

#[test]
pub(crate) fn a_reset_in_mid_run_leaves_nothing_behind() {
    reset_in_mid_run(&config("tiny", &[]));
}

pub(crate) fn reset_in_mid_run(config: &Config) {
    let (geometry, mut board) = (Geometry::of(config), board(config, Pace::Erratic, seed()));
    let mut random = ChaCha8Rng::seed_from_u64(seed());
    for round in 0..5 {
        let words = assemble(geometry, &Generator::program(geometry, seed() + round, 200));
        let patience = std::mem::replace(&mut board.patience, random.random_range(1..4000));
        assert!(matches!(run(&mut board, &image(geometry, &words)), Err(RunError::Stuck(_))));
        board.reset();
        assert!(board.is_quiet());
        for register in
            registers::ALL.iter().filter(|register| register.address >= registers::CONTROL.address)
        {
            assert_eq!(board.read_register(register.address), 0, "{}", register.name);
        }
        for core in 0..geometry.cores {
            for (index, name) in registers::COUNTERS.iter().enumerate() {
                assert_eq!(board.read_register(registers::counter(core, index)), 0, "{name}");
            }
        }
        board.patience = patience;
        agree(config, &mut board, seed() + round, 15);
    }
}

#[test]
pub(crate) fn an_abort_in_mid_run_leaves_nothing_behind() {
    abort_in_mid_run(&config("tiny", &[]));
}

/// The abort finds the units at work, where those of `stopping` find only transfers.
pub(crate) fn abort_in_mid_run(config: &Config) {
    let (geometry, mut board) = (Geometry::of(config), board(config, Pace::Erratic, seed()));
    let mut random = ChaCha8Rng::seed_from_u64(seed());
    for round in 0..5 {
        let words = assemble(geometry, &Generator::program(geometry, seed() + round, 200));
        let patience = std::mem::replace(&mut board.patience, random.random_range(1000..4000));
        assert!(matches!(run(&mut board, &image(geometry, &words)), Err(RunError::Stuck(_))));
        board.patience = patience;
        board.write_register(registers::CONTROL.address, registers::ABORT);
        board.wait_for_interrupt().unwrap_or_else(|error| panic!("{error}; {}", rerun("abort")));
        assert_eq!(board.read_register(registers::FAULT_CAUSE.address), Cause::Aborted as u32);
        agree(config, &mut board, seed() + round, 15);
    }
}

/// The hardware checks no dependence itself, so the random tests can only pass if waits work.
#[test]
fn without_its_waits_a_program_goes_wrong() {
    let (_, geometry, mut board) = setup(TIMED);
    let words = assemble(geometry, &Generator::program(geometry, seed(), 30));
    let waits = Queue::ALL.into_iter().fold(0, |mask, queue| mask | Field::wait(queue).mask());
    let results = [words.clone(), words.iter().map(|word| word & !waits).collect()].map(
        |words: Vec<u128>| {
            Generator::fill(&mut board, &geometry, seed());
            run(&mut board, &image(geometry, &words)).unwrap();
            dump(&mut board, &image(geometry, &words))
        },
    );
    assert!(results[0] != results[1]);
}

#[test]
fn the_driver_refuses_another_chips_program() {
    let (_, _, mut board) = setup(TIMED);
    let error = run(&mut board, &image(Geometry::of(&config("small", &[])), &[])).unwrap_err();
    assert_eq!(error, RunError::WrongChip { name: "LANES", found: 8, needed: 16 });
}
