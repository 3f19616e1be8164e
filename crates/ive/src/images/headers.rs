//! The manifest's numbers for C and for Verilog, which read no JSON.

use ive_compiler::LpddrPages;
use ive_isa::Image;
use ive_isa::registers;

const MARK: &str = "Written by ive export, for the images beside this file.";

/// In the order of the C driver's `struct ive_job`.
fn values(image: &Image) -> Vec<(String, u64)> {
    let identity = registers::identity(&image.geometry).into_iter().skip(1);
    let identity = identity.map(|(register, value)| (register.name, u64::from(value)));
    let program: [(&str, u64); 3] = [
        ("PROGRAM_ADDRESS", image.program_address()),
        ("PROGRAM_LENGTH", image.words.len() as u64),
        ("MEMORY_ROWS", image.memory_rows.into()),
    ];
    identity.chain(program).map(|(name, value)| (format!("IVE_JOB_{name}"), value)).collect()
}

/// What the interconnect needs to choose a memory. All are 0 if everything is in the HBM.
fn pages(LpddrPages { start, end, share, .. }: LpddrPages) -> [(String, u64); 3] {
    [("START_ADDRESS", start), ("END_ADDRESS", end), ("SHARE", share)]
        .map(|(name, value)| (format!("IVE_JOB_LPDDR_{name}"), value))
}

pub(super) fn for_c(image: &Image, image_bytes: u64, lpddr: LpddrPages) -> String {
    let values: Vec<(String, u64)> = values(image);
    let all = values.iter().cloned().chain(pages(lpddr));
    let lines: String = all.map(|(name, v)| format!("#define {name} {v}u\n")).collect();
    let names: Vec<&str> = values.iter().map(|(name, _)| name.as_str()).collect();
    format!(
        "/* {MARK} */\n#define IVE_JOB_IMAGE_BYTES {image_bytes}u\n{lines}\n\
         /* What fills a struct ive_job. */\n#define IVE_JOB {{ \\\n    {} }}\n",
        names.join(", \\\n    ")
    )
}

pub(super) fn for_verilog(image: &Image, image_bytes: u64, lpddr: LpddrPages) -> String {
    let line = |(name, value): (String, u64)| -> String {
        let bits: usize = if name.ends_with("ADDRESS") { 64 } else { 32 };
        format!("localparam [{}:0] {name} = {bits}'d{value};\n", bits - 1)
    };
    let lines: String = values(image).into_iter().chain(pages(lpddr)).map(line).collect();
    format!(
        "// {MARK}\nlocalparam IVE_JOB_IMAGE_BEATS = {};\n{lines}",
        image_bytes / super::BEAT as u64
    )
}
