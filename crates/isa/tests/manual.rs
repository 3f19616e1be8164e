//! The manual's tables are made from the instruction set's one description.

use ive_isa::{Field, Format, Limbs, Queue, registers};

fn tables() -> [(&'static str, String); 3] {
    let list = |items: Vec<&str>| items.join(", ");
    let operation = |format: &Format| {
        let queues = list(format.queues.iter().map(|queue| queue.name()).collect());
        let fields = list(format.fields.iter().map(|field| field.name).collect());
        let forms = Limbs::ALL.into_iter().skip(1).filter(|limbs| limbs.suits(format));
        let forms = list(forms.map(Limbs::suffix).collect());
        format!(
            "| {} | `{}` | {forms} | {queues} | {fields} | {} |\n",
            format.opcode, format.mnemonic, format.action
        )
    };
    let mut fields: Vec<Field> = vec![Field::OPCODE];
    fields.extend(Queue::ALL.map(|queue| Field {
        name: format!("after {}", queue.name()).leak(),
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
    let table = |head: &str, rows: String| {
        format!("{head}\n|{}\n{rows}", "---|".repeat(head.matches('|').count() - 1))
    };
    [
        (
            "operations",
            table(
                "| Opcode | Mnemonic | Other forms | Queues | Fields | Action |",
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
    for (name, table) in tables() {
        let marker = format!("<!-- {name} -->\n");
        let start = fresh.find(&marker).unwrap() + marker.len();
        let end = start + fresh[start..].find("<!-- end -->").unwrap();
        fresh.replace_range(start..end, &table);
    }
    if std::env::var_os("IVE_UPDATE").is_some() {
        return std::fs::write(path, fresh).unwrap();
    }
    assert!(fresh == committed, "docs/isa.md is stale; run `IVE_UPDATE=1 cargo test -p ive-isa`");
}
