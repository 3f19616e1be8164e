//! Encoding, decoding and waits.

use ive_config::Config;
use ive_isa::{Field, Format, Geometry, Instruction, Limbs, Op, Operation, Queue, WaitPlanner};
use proptest::prelude::*;
use proptest::test_runner::{Config as Cases, RngSeed, TestRunner};

fn geometry(preset: &str) -> Geometry {
    Geometry::of(&Config::load(preset, &[] as &[&str]).unwrap())
}

#[test]
fn no_two_fields_of_an_operation_overlap() {
    for (format, opcode) in Format::ALL.iter().zip(1..) {
        let common = Field::OPCODE.bits + Queue::COUNT * Field::wait(Queue::Load).bits;
        let bits: usize = format.fields.iter().map(|field| field.bits).sum();
        assert_eq!(
            (format.opcode, format.reserved().count_zeros() as usize),
            (opcode, common + bits)
        );
    }
}

#[test]
#[expect(deprecated, reason = "the released decoder must keep working")]
fn any_word_is_refused_or_encodes_back_to_itself() {
    let (geometry, accepted) = (geometry("paper"), std::cell::Cell::new(0));
    let cases = Cases {
        cases: 20_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Cases::default()
    };
    let words = (prop::sample::select(Format::ALL), any::<[u128; 2]>());
    let result = TestRunner::new(cases).run(&words, |(format, [a, b])| {
        let word = a & b & !format.reserved() & !Field::OPCODE.mask() | u128::from(format.opcode);
        if let Ok(instruction) = Instruction::decode(word, &geometry, u32::MAX) {
            accepted.set(accepted.get() + 1);
            prop_assert_eq!(instruction.encode(), word);
            prop_assert!(instruction.to_string().starts_with(format.mnemonic));
        }
        Ok(())
    });
    result.expect("rerun with `cargo test -p ive-isa --test words`");
    assert!(accepted.get() > 1000);
}

#[test]
fn an_instruction_waits_for_what_it_depends_on_and_nothing_else() {
    let load = |register: u16| Op::Load { row: 32 * register, count: 32, memory: 0, stride_log: 0 };
    let add = |dst, src| Op::Add { dst, src, addend: 0, add_a: false, add_b: false };
    let store = Op::Store { row: 96, count: 32, memory: 0, stride_log: 0 };
    let mut planner = WaitPlanner::new(geometry("tiny"));
    let waits = [load(0), load(1), add(2, 0), add(3, 2), load(0), store, load(4)].map(|op| {
        planner
            .next(op)
            .to_string()
            .split_once("after ")
            .map_or(String::new(), |(_, waits)| waits.to_owned())
    });
    assert_eq!(waits, ["", "", "load-2", "", "ewu-2", "load-1 ewu-1", "store-1"]);
}

#[test]
#[expect(deprecated, reason = "the released decoder must keep working")]
fn only_a_chip_of_variable_limbs_has_the_other_forms() {
    let sub = |dst| Op::Sub { dst, src: 1, addend: 1, add_a: true, add_b: true };
    let load = Op::Load { row: 0, count: 1, memory: 0, stride_log: 0 };
    let runs = |preset, operation: Operation| {
        let read = Operation::decode(operation.encode([2; 6]), &geometry(preset), 1);
        read.inspect(|read| assert_eq!(*read, (operation, [2; 6]))).is_ok()
    };
    for operation in [sub(47).on(Limbs::Short), sub(35).on(Limbs::First)] {
        assert!(runs("lean", operation) && !runs("paper-plus", operation));
        assert!(Instruction::decode(operation.encode([0; 6]), &geometry("lean"), 1).is_err());
    }
    let first_residues = Op::Residues { src: 0 }.on(Limbs::First);
    for operation in
        [sub(48).on(Limbs::Short), sub(36).on(Limbs::First), load.on(Limbs::Short), first_residues]
    {
        assert!(!runs("lean", operation), "{operation}");
    }
}

#[test]
fn three_limbs_take_three_quarters_of_the_rows_and_steps() {
    let (geometry, add) =
        (geometry("lean"), Op::Add { dst: 0, src: 0, addend: 0, add_a: true, add_b: true });
    let [long, short] = [Limbs::Long, Limbs::Short].map(|limbs| add.on(limbs));
    assert_eq!([long, short].map(|add| add.steps(Queue::Ewu, &geometry)), [256, 192]);
    assert_eq!([long, short].map(|add| add.rows(47, &geometry).end), [48 * 256, geometry.rows()]);
}

/// Short register 1 starts with the last limb of long register 0, which is still in the pipeline.
#[test]
fn the_ewu_waits_for_itself_between_kinds_of_register() {
    let add = |dst, src| Op::Add { dst, src, addend: 0, add_a: false, add_b: false };
    let mut planner = WaitPlanner::new(geometry("lean"));
    let program = [add(0, 9).into(), add(20, 1).on(Limbs::Short), add(21, 20).on(Limbs::Short)];
    assert_eq!(program.map(|operation| planner.waits(operation)[Queue::Ewu as usize]), [0, 1, 0]);
}

#[test]
fn rows_are_packed_at_28_bits() {
    let geometry = geometry("paper");
    let words: Vec<u32> = (0..256).map(|i| 0x0abc_def0 + i).collect();
    let bytes = geometry.pack(&words);
    assert_eq!(
        (bytes.len(), &bytes[..7]),
        (2 * 448, &[0xf0, 0xde, 0xbc, 0x1a, 0xef, 0xcd, 0xab][..])
    );
    let mut back = vec![0; 256];
    geometry.unpack(&bytes, &mut back);
    assert_eq!(back, words);
}
