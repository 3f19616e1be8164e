//! The manual's tables and examples are made from the instruction set's one description.

use ive_config::Config;
use ive_isa::{
    Field, Format, Geometry, Instruction, Limbs, Op, Operation, Queue, WaitPlanner, registers,
};

/// One for each operation, by opcode. The manual's prose says what each does.
#[rustfmt::skip]
const EXAMPLES: [Op; Format::ALL.len()] = [
    Op::Load { row: 512, count: 256, memory: 1024, stride_log: 2 },
    Op::LoadDb { row: 0, count: 64, memory: 4096, stride_log: 0 },
    Op::Store { row: 256, count: 256, memory: 2048, stride_log: 0 },
    Op::Ntt { dst: 1, src: 0, inverse: true, scale: false },
    Op::Residues { src: 1 },
    Op::Decompose { side: 0, base_bits: 14, length: 8, centred: true, bank: 1, first: 0 },
    Op::DigitNtt { dst: 4, bank: 1, pair: 1, single: false },
    Op::DigitMac { dst: 5, bank: 1, pair: 1, single: false, k0: 10, k1: 11, addend: 5, add_a: true, add_b: true },
    Op::Add { dst: 2, src: 1, addend: 0, add_a: true, add_b: true },
    Op::Sub { dst: 2, src: 1, addend: 0, add_a: true, add_b: true },
    Op::MulAdd { dst: 5, src: 4, k0: 10, addend: 0, add_a: false, add_b: false },
    Op::Matrix { dst: 5, src: 4, k0: 10, k1: 11, addend: 5, add_a: true, add_b: true },
    Op::Automorph { dst: 1, dst_side: 0, src: 0, side: 0, exponent: 4097 },
    Op::Gemm { row: 0, count: 256, lane: 16, slices_log: 0, slice_lanes_log: 0, db: 0, width_log: 5, result: 512, segment: 1, prime: 0 },
    Op::Scatter { row: 0, count: 256, pitch: 257, side: 0 },
    Op::Gather { row: 512, count: 32, pitch: 33, side: 0 },
];

fn paper() -> Geometry {
    Geometry::of(&Config::load("paper", &[] as &[&str]).unwrap())
}

fn table(head: &str, rows: String) -> String {
    format!("{head}\n|{}\n{rows}", "---|".repeat(head.matches('|').count() - 1))
}

/// An operation's example, which names all its fields, with the word that encodes it.
fn example((format, op): (&Format, Op)) -> (&'static str, String) {
    let instruction = Instruction { op, waits: [0; Queue::COUNT] };
    let word = instruction.encode();
    assert_eq!(op.format(), format);
    assert_eq!(
        Operation::decode(word, &paper(), 8192),
        Ok((op.into(), instruction.waits)),
        "the chip refuses {op}"
    );

    for field in format.fields {
        assert!(op.to_string().contains(&format!(" {}=", field.name)), "{op} lacks {}", field.name);
    }
    let hex = [96, 64, 32, 0].map(|shift| format!("{:08x}", (word >> shift) as u32)).join("_");
    (format.mnemonic, format!("```text\n{instruction}\n0x{hex}\n```\n"))
}

/// A short program with the waits that the planner gives it.
fn waits() -> (&'static str, String) {
    let mut planner = WaitPlanner::new(paper());
    let lines = [
        Op::Load { row: 0, count: 256, memory: 0, stride_log: 0 },
        Op::Load { row: 256, count: 256, memory: 256, stride_log: 0 },
        Op::Ntt { dst: 2, src: 0, inverse: false, scale: false },
        Op::Add { dst: 3, src: 2, addend: 1, add_a: true, add_b: true },
    ]
    .map(|op| planner.next(op).to_string());
    ("waits", format!("```text\n{}\n```\n", lines.join("\n")))
}

fn tables() -> [(&'static str, String); 3] {
    let list = |items: Vec<&str>| items.join(", ");
    let operation = |format: &Format| {
        let queues = list(format.queues.iter().map(|queue| queue.name()).collect());
        let anchor = format.mnemonic.replace('.', "");
        let forms = Limbs::ALL.into_iter().skip(1).filter(|limbs| limbs.suits(format));
        let forms = list(forms.map(Limbs::suffix).collect());
        format!(
            "| {} | [`{}`](#{anchor}) | {} | {queues} | {forms} |\n",
            format.opcode, format.mnemonic, format.action
        )
    };
    let mut fields: Vec<Field> = vec![Field::OPCODE];
    fields.extend(Queue::ALL.map(|queue| Field {
        name: format!("after {}", queue.name()).leak(),
        meaning: "A [wait](#waits).",
        ..Field::wait(queue)
    }));
    for field in Format::ALL.iter().flat_map(|format| format.fields) {
        if !fields.contains(field) {
            fields.push(*field);
        }
    }
    fields.push(Limbs::FIELD);
    let field = |f: &Field| {
        format!("| `{}` | {}:{} | {} |\n", f.name, f.offset + f.bits - 1, f.offset, f.meaning)
    };
    let register = |r: &registers::Register| {
        format!(
            "| {:#04x} | `{}` | {} | {} |\n",
            r.address,
            r.name,
            if r.writable { "RW" } else { "R" },
            r.meaning
        )
    };
    [
        (
            "operations",
            table(
                "| Opcode | Mnemonic | Action | Queues | Other forms |",
                Format::ALL.iter().map(operation).collect(),
            ),
        ),
        ("fields", table("| Field | Bits | Meaning |", fields.iter().map(field).collect())),
        (
            "registers",
            table(
                "| Address | Name | Access | Holds |",
                registers::ALL.iter().map(register).collect(),
            ),
        ),
    ]
}

#[test]
fn the_manual_is_current() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/isa.md");
    let committed = std::fs::read_to_string(path).unwrap();
    let mut fresh = committed.clone();
    let examples = Format::ALL.iter().zip(EXAMPLES).map(example);
    for (name, table) in tables().into_iter().chain(examples).chain([waits()]) {
        let marker = format!("<!-- {name} -->\n");
        let start = fresh.find(&marker).expect(&marker) + marker.len();
        let end = start + fresh[start..].find("<!-- end -->").unwrap();
        fresh.replace_range(start..end, &table);
    }
    if std::env::var_os("IVE_UPDATE").is_some() {
        return std::fs::write(path, fresh).unwrap();
    }
    assert!(fresh == committed, "docs/isa.md is stale; run `IVE_UPDATE=1 cargo test -p ive-isa`");
}
