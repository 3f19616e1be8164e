//! The C driver that `gen-rtl` writes, as the host of the chip's Verilog.

#![expect(unsafe_code, reason = "the driver is C, loaded at run time")]

use std::ffi::{c_int, c_void};
use std::process::Command;

use gen_rtl::Unit;
use ive_interpreter::Interpreter;
use ive_isa::{Cause, Device, Geometry, Image, registers};
use ive_testbenches::{Board, Pace};
use libloading::Library;

use crate::random::Generator;
use crate::{assemble, board, config, seed};

#[repr(C)]
struct Chip {
    read: extern "C" fn(*mut c_void, u32) -> u32,
    write: extern "C" fn(*mut c_void, u32, u32),
    context: *mut c_void,
}

#[repr(C)]
#[derive(Clone, Copy)]
struct Job {
    identity: [u32; 5],
    program_address: u64,
    program_length: u32,
    memory_rows: u32,
}

#[repr(C)]
#[derive(Default)]
struct Outcome {
    cause: u32,
    core: u32,
    instruction: u32,
    cycles: u64,
}

const STATUSES: [&str; 6] = ["ok", "busy", "not started", "wrong chip", "bad argument", "faulted"];

extern "C" fn read(board: *mut c_void, address: u32) -> u32 {
    // SAFETY: the context is a board that nothing else uses during a call of the driver.
    unsafe { &mut *board.cast::<Board>() }.read_register(address)
}

extern "C" fn write(board: *mut c_void, address: u32, value: u32) {
    // SAFETY: as in `read`.
    unsafe { &mut *board.cast::<Board>() }.write_register(address, value);
}

/// Calls a function of the driver with the board as its chip.
macro_rules! call {
    ($driver:ident, $board:ident, $name:ident($($value:expr => $kind:ty),*) -> $result:ty) => {{
        let chip = Chip { read, write, context: (&raw mut $board).cast() };
        // SAFETY: each use gives the types of ive_driver.h.
        unsafe {
            type Function = unsafe extern "C" fn(*const Chip $(, $kind)*) -> $result;
            $driver.get::<Function>(stringify!($name).as_bytes()).unwrap()(&chip $(, $value)*)
        }
    }};
    ($driver:ident, $board:ident, $name:ident($($arguments:tt)*)) => {
        STATUSES[call!($driver, $board, $name($($arguments)*) -> c_int) as usize]
    };
}

#[test]
fn it_sets_up_runs_aborts_and_reports() {
    let (config, folder) = (config("tiny", &[]), tempfile::tempdir().unwrap());
    gen_rtl::generate(&config, &[Unit::Chip]).write(folder.path()).unwrap();
    let strict = "-Wall -Wextra -Wpedantic -Wconversion -Werror ive_driver.c";
    for (compiler, flags) in [
        ("cc", "-std=c99 -ffreestanding -nostdlib -shared -fPIC -o driver.so"),
        ("c++", "-fsyntax-only"),
    ] {
        let flags = flags.split(' ').chain(strict.split(' '));
        assert!(
            Command::new(compiler).current_dir(&folder).args(flags).status().unwrap().success()
        );
    }
    // SAFETY: the library has no code that runs as it is loaded.
    let driver = unsafe { Library::new(folder.path().join("driver.so")) }.unwrap();

    let (geometry, mut board) = (Geometry::of(&config), board(&config, Pace::Erratic, seed()));
    let words = assemble(geometry, &Generator::program(geometry, seed(), 40));
    let image = Image { geometry, words: &words, memory_rows: Generator::memory_rows(&geometry) };
    let mut model = Interpreter::new(&config);
    Generator::fill(&mut model, &geometry, seed());
    ive_isa::load(&mut model, &image).unwrap();
    let memory = |device: &mut dyn Device, core, base| {
        let mut bytes = vec![0; image.program_address() as usize + image.program_bytes().len()];
        device.read_memory(core, base, &mut bytes);
        bytes
    };
    let base = |core: usize| (core as u64) << 33 | 0x5000;
    for core in 0..4 {
        board.write_memory(core, base(core), &memory(&mut model, core, 0));
        assert_eq!(call!(driver, board, ive_set_base(core as u32 => u32, base(core) => u64)), "ok");
    }
    ive_isa::run(&mut model, &image).unwrap();

    let job = Job {
        identity: std::array::from_fn(|i| registers::identity(&geometry)[i + 1].1),
        program_address: image.program_address(),
        program_length: words.len() as u32,
        memory_rows: image.memory_rows,
    };
    let mut outcome = Outcome::default();
    macro_rules! start {
        ($job:expr) => { call!(driver, board, ive_start(&$job => *const Job)) };
    }
    macro_rules! wait {
        ($polls:expr) => { call!(driver, board, ive_wait($polls => u32, &mut outcome => *mut Outcome)) };
    }
    assert_eq!(call!(driver, board, ive_set_base(4 => u32, 0 => u64)), "bad argument");
    assert_eq!(call!(driver, board, ive_set_base(0 => u32, 64 => u64)), "bad argument");
    assert_eq!(call!(driver, board, ive_set_protection(registers::NON_SECURE => u32)), "ok");
    assert_eq!(start!(Job { identity: [1, 16, 4, 36, 1], ..job }), "wrong chip");
    assert_eq!(start!(Job { program_address: 64, ..job }), "bad argument");
    assert_eq!(wait!(1), "not started");

    assert_eq!([start!(job), start!(job), wait!(2), wait!(100_000)], ["ok", "busy", "busy", "ok"]);
    assert!((0..4).all(|core| memory(&mut board, core, base(core)) == memory(&mut model, core, 0)));
    assert!(board.log(0).protections.iter().all(|(.., bits)| *bits == 2));
    assert_eq!(outcome.cycles, u64::from(board.read_register(registers::CYCLES_LOW.address)));
    let beats = call!(driver, board, ive_counter(registers::counter(2, 6) => u32) -> u64);
    assert!(beats > 0 && beats == u64::from(board.read_register(registers::counter(2, 6))));

    assert_eq!(start!(job), "ok");
    call!(driver, board, ive_abort() -> ());
    assert_eq!((wait!(100_000), outcome.cause), ("faulted", Cause::Aborted as u32));
    board.write_memory(3, base(3) + image.program_address() + 16, &[0; 16]);
    assert_eq!([start!(job), wait!(100_000)], ["ok", "faulted"]);
    let Outcome { cause, core, instruction, .. } = outcome;
    assert_eq!([cause, core, instruction], [Cause::IllegalInstruction as u32, 3, 1]);
}
