//! The host's registers, for the manifest and as a C header.

use std::collections::BTreeMap;
use std::fmt::Write;

use ive_config::Config;
use ive_hdl::GENERATED_MARK;
use ive_isa::registers::{self, Register};
use ive_isa::{Cause, Geometry, Queue};
use serde_json::{Value, json};

/// The addresses of the first core's registers, by name.
fn core_registers() -> Vec<(String, u32)> {
    let counters = registers::COUNTERS.iter().enumerate();
    let counters = counters.map(|(i, name)| (name.to_string(), registers::counter(0, i)));
    let heads = Queue::ALL.map(|q| (format!("{}_head", q.name()), registers::queue_head(0, q)));
    let others = [
        ("pc", registers::program_counter(0)),
        ("base_low", registers::base(0)),
        ("base_high", registers::base(0) + 4),
    ];
    counters.chain(heads).chain(others.map(|(name, address)| (name.to_owned(), address))).collect()
}

pub(crate) fn json() -> Value {
    let core: BTreeMap<String, u32> = core_registers().into_iter().collect();
    json!({ "chip": registers::ALL, "core_0": core, "core_stride": registers::CORE_STRIDE })
}

pub(crate) fn c_header(config: &Config) -> String {
    let mut text: String = format!(
        "{GENERATED_MARK}\n/* Byte offsets of the 32-bit registers on ive_chip's AXI4-Lite port. */\n\
         #ifndef IVE_REGISTERS_H\n#define IVE_REGISTERS_H\n"
    );
    let mut section = |comment: &str, values: &[(String, u32)]| {
        _ = writeln!(text, "\n/* {comment} */");
        for (name, value) in values {
            _ = writeln!(text, "#define IVE_{} {value:#x}u", name.to_uppercase());
        }
    };
    for Register { name, address, writable, meaning } in registers::ALL {
        let access: &str = if *writable { "Read and write" } else { "Read only" };
        section(&format!("{access}. {meaning}"), &[(format!("REG_{name}"), *address)]);
    }
    let identity = registers::identity(&Geometry::of(config));
    section(
        "What this chip's registers read as.",
        &identity.map(|(r, v)| (format!("{}_VALUE", r.name), v)),
    );
    let bits: [(&str, u32); 5] = [
        ("CONTROL_START", registers::START),
        ("CONTROL_ABORT", registers::ABORT),
        ("STATUS_BUSY", registers::BUSY),
        ("STATUS_DONE", registers::DONE),
        ("STATUS_FAULTED", registers::FAULTED),
    ];
    section("Bits of CONTROL and STATUS.", &bits.map(|(name, mask)| (name.to_owned(), mask)));
    let bits: [(&str, u32); 3] = [
        ("PROTECTION_PRIVILEGED", registers::PRIVILEGED),
        ("PROTECTION_NON_SECURE", registers::NON_SECURE),
        ("PROTECTION_MARK_FETCHES", registers::MARK_FETCHES),
    ];
    section("Bits of PROTECTION.", &bits.map(|(name, mask)| (name.to_owned(), mask)));
    let causes: [(&str, Cause); 6] = [
        ("ILLEGAL_INSTRUCTION", Cause::IllegalInstruction),
        ("ADDRESS_OUT_OF_RANGE", Cause::AddressOutOfRange),
        ("BUS_ERROR", Cause::BusError),
        ("ABORTED", Cause::Aborted),
        ("MISALIGNED", Cause::Misaligned),
        ("STORE_OVER_PROGRAM", Cause::StoreOverProgram),
    ];
    section("Values of FAULT_CAUSE.", &causes.map(|(name, c)| (format!("FAULT_{name}"), c as u32)));

    text += "\n/* Each core's registers. A counter has 48 bits, and its high word follows its low one. */\n";
    for (name, address) in core_registers() {
        let (name, stride): (String, u32) = (name.to_uppercase(), registers::CORE_STRIDE);
        _ = writeln!(
            text,
            "#define IVE_REG_CORE_{name}(core) ({address:#x}u + {stride:#x}u * (core))"
        );
    }
    text + "\n#endif\n"
}
