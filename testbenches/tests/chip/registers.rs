//! The host's registers, as docs/isa.md describes them.

use ive_isa::registers::{self, Register};
use ive_isa::{Cause, Device, Geometry};
use ive_testbenches::Pace;
use rand::{Rng, SeedableRng};

use crate::{TIMED, board, config, seed};

#[test]
pub(crate) fn each_register_keeps_its_bits_and_no_other_address_answers() {
    let config = config("tiny", &[]);
    let mut board = board(&config, Pace::Erratic, seed());
    let mut random = rand_chacha::ChaCha8Rng::seed_from_u64(seed());
    let kept = [
        (registers::PROTECTION, 7),
        (registers::INTERRUPT_ENABLE, 1),
        (registers::PROGRAM_LOW, u32::MAX),
        (registers::PROGRAM_HIGH, 0xffff),
        (registers::PROGRAM_LENGTH, u32::MAX),
        (registers::MEMORY_ROWS, u32::MAX),
    ];
    let mut kept = kept.map(|(register, mask)| (register.address, mask)).to_vec();
    for base in (0..config.chip().cores).map(registers::base) {
        kept.extend([(base, u32::MAX), (base + 4, 0xffff)]);
    }
    let revision = (registers::REVISION.address, registers::LATEST_REVISION);
    let mut expected = std::collections::BTreeMap::from([revision]);
    expected
        .extend(registers::identity(&Geometry::of(&config)).map(|(r, value)| (r.address, value)));
    for core in 0..config.chip().cores {
        expected.extend(
            ive_isa::Queue::ALL.map(|queue| (registers::queue_head(core, queue), u32::MAX)),
        );
    }
    // Each page of registers, and what a lost address bit would confuse with it.
    let pages = [0, registers::CORE_BASE + 0x80]
        .into_iter()
        .flat_map(|page| (7..16).map(move |bit| page ^ 1 << bit).chain([page]));
    let addresses: Vec<u32> = pages.flat_map(|page| (page..page + 0x80).step_by(4)).collect();
    for strobes in [15, 1, 2, 4, 8, 15, 0, 14, 15] {
        let bytes = u32::from_le_bytes([0, 1, 2, 3].map(|byte| 255 * (strobes >> byte & 1)));
        for &address in addresses.iter().filter(|address| **address != registers::CONTROL.address) {
            let value: u32 = random.random();
            board.write_bytes(address, value, strobes);
            if let Some((_, mask)) = kept.iter().find(|(at, _)| *at == address) {
                let held = expected.entry(address).or_default();
                *held = (*held & !bytes | value & bytes) & mask;
            }
        }
        for address in &addresses {
            let value = expected.get(address).copied().unwrap_or(0);
            assert_eq!(board.read_register(*address), value, "at {address:#x}");
        }
    }
}

#[test]
pub(crate) fn the_interrupt_and_the_status_follow_a_run() {
    let mut board = board(&config("tiny", &[]), TIMED, seed());
    board.patience = 1000;
    // The memory holds zeros, which are no instruction. The interrupt is not yet enabled.
    let mut step = |register: Register, value, status, interrupts| {
        board.write_register(register.address, value);
        assert_eq!(board.wait_for_interrupt().is_ok(), interrupts, "{} = {value}", register.name);
        assert_eq!(
            board.read_register(registers::STATUS.address),
            status,
            "{} = {value}",
            register.name
        );
        board.read_register(registers::FAULT_CAUSE.address)
    };
    let (done, faulted) = (registers::DONE, registers::FAULTED);
    step(registers::CONTROL, registers::ABORT, 0, false);
    step(registers::PROGRAM_LENGTH, 1, 0, false);
    let cause = step(registers::CONTROL, registers::START, done | faulted, false);
    assert_eq!(cause, Cause::IllegalInstruction as u32);
    step(registers::INTERRUPT_ENABLE, 1, done | faulted, true);
    step(registers::STATUS, !done, done | faulted, true);
    step(registers::STATUS, done, faulted, false);
    step(registers::PROGRAM_LENGTH, 0, faulted, false);
    assert_eq!(step(registers::CONTROL, registers::START, done, true), 0);
}

#[test]
pub(crate) fn a_read_shows_the_count_of_two_cycles_after_its_address() {
    let mut board = board(&config("tiny", &[]), TIMED, seed());
    board.write_register(registers::PROGRAM_LENGTH.address, 1);
    board.write_register(registers::CONTROL.address, registers::START);
    // The run's cycle 0 is that of the write's response. A read takes five, and follows at once.
    let counts = [(); 2].map(|()| board.read_register(registers::CYCLES_LOW.address));
    assert_eq!(counts, [1 + 2, 6 + 2]);
}
