//! The settings that place the cores on a shared bus.

use ive_interpreter::Interpreter;
use ive_isa::{Device, Geometry, Image, Op, registers, run_loaded};

use crate::{TIMED, assemble, board, config, seed};

const COPY: [Op; 2] = [
    Op::Load { row: 0, count: 100, memory: 0, stride_log: 0 },
    Op::Store { row: 0, count: 100, memory: 100, stride_log: 0 },
];

#[test]
pub(crate) fn each_core_works_at_its_own_base() {
    let config = config("tiny", &[]);
    let geometry = Geometry::of(&config);
    let words = assemble(geometry, &COPY);
    let image = Image { geometry, words: &words, memory_rows: 200 };
    // A page in, the second carries into the high word and the third through most of it.
    let bases = [0x1000u64, 0xffff_f000, 0x7fff_ffff_f000, 0xaaaa_5555_5000];
    let data =
        |core| (0..100 * 64).map(move |i| if i % 64 < 56 { (i / 7 + core) as u8 } else { 0 });
    for device in
        [&mut board(&config, TIMED, seed()) as &mut dyn Device, &mut Interpreter::new(&config)]
    {
        for (core, base) in bases.into_iter().enumerate() {
            device.write_register(registers::base(core), base as u32);
            device.write_register(registers::base(core) + 4, (base >> 32) as u32);
            device.write_memory(core, base, &data(core).collect::<Vec<_>>());
            device.write_memory(core, base + image.program_address(), &image.program_bytes());
        }
        run_loaded(device, &image, &mut []).unwrap();
        for (core, base) in bases.into_iter().enumerate() {
            let mut copy = vec![0; 100 * 64];
            device.read_memory(core, base + 100 * 64, &mut copy);
            assert!(copy.into_iter().eq(data(core)), "core {core}");
        }
    }
}

#[test]
pub(crate) fn bursts_carry_the_protection_that_was_set() {
    let config = config("tiny", &[]);
    let geometry = Geometry::of(&config);
    let words = assemble(geometry, &COPY);
    for value in [0, registers::PRIVILEGED, registers::NON_SECURE, registers::MARK_FETCHES] {
        let mut board = board(&config, TIMED, seed());
        board.write_register(registers::PROTECTION.address, value);
        ive_isa::run(&mut board, &Image { geometry, words: &words, memory_rows: 200 }).unwrap();
        let (data, fetch) = (value as u8 & 3, value as u8);
        let expected = [("ar", false, data), ("ar", true, fetch), ("aw", false, data)];
        (0..4).for_each(|core| assert_eq!(board.log(core).protections, expected.into()));
    }
}
