//! `ive export` and `ive import`, around simulators that no Rust drives.

use std::fs;
use std::path::{Path, PathBuf};

use gen_rtl::Unit;
use ive_config::Config;
use ive_interpreter::Interpreter;
use ive_isa::Device;
use serde_json::Value;
use tempfile::TempDir;

use crate::example::run;
use crate::exchange::succeed;
use crate::updates::{SCHEMES, write};
use crate::{TEXT, folder, ive, read};

/// Icarus runs some fifty cycles a second, so the chip and the database are the smallest.
const CHIP: [&str; 3] = ["chip.cores=2", "chip.multiplier=plain", "pir.d0=4"];
const INDICES: [usize; 2] = [3, 0];
const IMPORT: &str = "import job --out 0.response 1.response";

fn own(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn export(flags: &str) -> String {
    format!("export {flags} --db data --keys 0.keys 1.keys --query 0.query 1.query --out job")
}

/// A folder in which two clients' queries have been exported.
fn exported(flags: &str, bytes: usize) -> TempDir {
    let folder = folder();
    fs::write(folder.path().join("db"), &TEXT[..bytes]).unwrap();
    let size = bytes / 4;
    succeed(
        &folder,
        &format!("prepare db {flags} --record-size {size} --out data --params params"),
    );
    for (client, index) in INDICES.into_iter().enumerate() {
        let secret = format!("--secret {client}.secret");
        succeed(&folder, &format!("keygen --params params {secret} --keys {client}.keys"));
        succeed(&folder, &format!("query {secret} --index {index} --out {client}.query"));
    }
    succeed(&folder, &export(flags));
    folder
}

fn with_verilog() -> TempDir {
    let folder = exported(&format!("--config tiny --set {}", CHIP.join(" --set ")), 1024);
    let rtl = gen_rtl::generate(&Config::load("tiny", &CHIP).unwrap(), &[Unit::Chip]);
    rtl.write(&folder.path().join("rtl")).unwrap();
    folder
}

/// The responses must be the CPU server's, byte for byte, and decode.
fn import_and_decode(folder: &TempDir) {
    succeed(folder, IMPORT);
    succeed(
        folder,
        "answer --db data --keys 0.keys 1.keys --query 0.query 1.query --out 0.cpu 1.cpu",
    );
    let size = read(folder, "db").len() / 4;
    for (client, index) in INDICES.into_iter().enumerate() {
        let response = format!("{client}.response");
        assert!(read(folder, &response) == read(folder, &format!("{client}.cpu")));
        succeed(
            folder,
            &format!("decode --secret {client}.secret --response {response} --out record"),
        );
        assert_eq!(read(folder, "record"), TEXT[size * index..][..size]);
    }
}

/// Follows the manifest on the interpreter. With `runs` false, it dumps before the chip starts.
pub(crate) fn interpret(folder: &TempDir, runs: bool) {
    let job: Value = serde_json::from_slice(&read(folder, "job/manifest.json")).unwrap();
    let list = |key: &str| job[key].as_array().unwrap().clone();
    let number = |item: &Value, key: &str| item[key].as_u64().unwrap();
    let file = |item: &Value| folder.path().join("job").join(item["binary"].as_str().unwrap());
    let config = folder.path().join("chip.toml");
    let chip = job["config"]["chip"].as_object().unwrap().iter();
    let keys: String = chip.map(|(key, value)| format!("{key} = {value}\n")).collect();
    fs::write(&config, format!("[chip]\n{keys}[pir]\nd0 = 4\n")).unwrap();
    let mut chip = Interpreter::new(&Config::load(config.to_str().unwrap(), &[""; 0]).unwrap());
    for image in list("load") {
        chip.write_memory(number(&image, "core") as usize, 0, &fs::read(file(&image)).unwrap());
    }
    for write in list("write").iter().filter(|_| runs) {
        chip.write_register(number(write, "address") as u32, number(write, "value") as u32);
    }
    for dump in list("dump") {
        let mut bytes = vec![0; number(&dump, "bytes") as usize];
        chip.read_memory(number(&dump, "core") as usize, 0, &mut bytes);
        fs::write(file(&dump), bytes).unwrap();
    }
}

fn run_example(folder: &TempDir) {
    for name in ["testbench.v", "axi_memory.v"] {
        fs::copy(own("../../examples/answer-query").join(name), folder.path().join(name)).unwrap();
    }
    let sources = "-y rtl testbench.v axi_memory.v";
    let (succeeded, log) = run(folder.path(), "iverilog", &format!("-o simulation {sources}"));
    assert!(succeeded && log.is_empty(), "{log}");
    let (succeeded, log) = run(folder.path(), "vvp", "simulation");
    assert!(succeeded && log.starts_with("DONE in "), "{log}");
}

#[test]
fn the_example_answers_with_only_verilog_and_the_commands() {
    let folder = with_verilog();
    run_example(&folder);
    import_and_decode(&folder);
}

/// `import` refuses unknown bits, so this also shows that the program stores none.
#[test]
#[ignore = "for the step wide"]
fn wide_the_example_answers_a_stateless_query() {
    let (folder, stored) = (with_verilog(), own("tests/data/format-4").display().to_string());
    let chip = format!("--config tiny --set {}", CHIP.join(" --set "));
    succeed(&folder, &format!("export {chip} --db {stored}.data --query {stored}.query --out job"));
    run_example(&folder);
    succeed(&folder, "import job --out response");
    assert!(read(&folder, "response") == fs::read(format!("{stored}.response")).unwrap());
}

#[test]
fn cocotbext_axi_runs_the_chip_on_one_shared_memory() {
    let folder = with_verilog();
    fs::copy(own("tests/cocotb/answer.py"), folder.path().join("answer.py")).unwrap();
    let python = own("../../target/python/bin/python");
    let (succeeded, log) = run(folder.path(), python.to_str().unwrap(), "answer.py");
    assert!(succeeded, "{log}");
    import_and_decode(&folder);
}

#[test]
fn short_limbs_several_planes_and_two_queries_on_a_core_come_back() {
    for flags in [
        "--config lean --set chip.lanes=8 --set chip.cores=1",
        "--config lean-routed --set chip.lanes=8 --set chip.cores=1",
        "--config tiny",
    ] {
        let folder = exported(flags, 2400);
        interpret(&folder, true);
        import_and_decode(&folder);
    }
}

#[test]
fn the_job_header_fills_the_c_drivers_struct() {
    let folder = with_verilog();
    let job: Value = serde_json::from_slice(&read(&folder, "job/manifest.json")).unwrap();
    let [address, length, rows] = [0, 2, 3].map(|index| job["write"][index]["value"].clone());
    let host = format!(
        "#include \"ive_driver.h\"\n#include \"job.h\"\nint main(void) {{\n\
         const struct ive_job job = IVE_JOB;\n\
         return !(job.lanes == 8 && job.cores == 2 && job.program_address == {address} &&\n\
         job.program_length == {length} && job.memory_rows == {rows});\n}}\n"
    );
    fs::write(folder.path().join("host.c"), host).unwrap();
    let (succeeded, log) =
        run(folder.path(), "cc", "-std=c99 -Wall -Werror -Irtl -Ijob host.c -o host");
    assert!(succeeded, "{log}");
    assert!(run(folder.path(), folder.path().join("host").to_str().unwrap(), "").0);
}

#[test]
fn a_dump_that_is_missing_early_cut_or_another_exports_is_named() {
    let folder = exported("--config tiny", 1024);
    let path = |name: &str| folder.path().join("job").join(name);
    let refuse = |arguments: &str, message: &str| {
        let run = ive(&folder, arguments);
        assert!(run.status == 2 && run.stderr.contains(message), "{}", run.stderr);
        assert!(!folder.path().join("0.response").exists());
    };
    refuse(IMPORT, "save its memory as job/core0.dump.bin or job/core0.dump.hex");
    refuse("import job --out 0.response", "has 2 queries");
    refuse("import . --out 0.response", "name a folder that `ive export` wrote");
    interpret(&folder, false);
    refuse(IMPORT, "after `irq` rises");

    interpret(&folder, true);
    let whole = read(&folder, "job/core1.dump.bin");
    fs::write(path("core1.dump.bin"), &whole[..whole.len() - 1]).unwrap();
    refuse(IMPORT, "core1.dump.bin: the beat at byte");
    fs::write(path("core1.dump.hex"), "0123\n").unwrap();
    refuse(IMPORT, "two dumps");
    fs::remove_file(path("core1.dump.bin")).unwrap();
    refuse(IMPORT, "line 1 is not a word of 512 bits");
    fs::write(path("core1.dump.hex"), format!("{}\n", "x".repeat(128)).repeat(whole.len() / 64))
        .unwrap();
    refuse(IMPORT, "missing or unknown");
    fs::remove_file(path("core1.dump.hex")).unwrap();

    interpret(&folder, true);
    succeed(&folder, "query --secret 1.secret --index 1 --out 1.query");
    succeed(&folder, &export("--config tiny"));
    refuse(IMPORT, "it does not hold 1.query");
}

/// Two queries of this scheme, exported and run. It gives the command that exported them.
fn run_in(scheme: &str, data: &[u8]) -> (TempDir, String) {
    let folder = folder();
    write(&folder, "db", data);
    let flags = format!("--config tiny --scheme {scheme} --record-size 256");
    succeed(&folder, &format!("prepare db {flags} --out data --params params"));
    let is_keyed = scheme == "onion";
    for client in 0..2 {
        let mut own = format!("--params params --new-secret {client}.secret");
        if is_keyed {
            own = format!("--secret {client}.secret");
            succeed(&folder, &format!("keygen --params params {own} --keys {client}.keys"));
        }
        succeed(&folder, &format!("query {own} --index {client} --out {client}.query"));
    }
    let export = export("--config tiny");
    let export = if is_keyed { export } else { export.replace(" --keys 0.keys 1.keys", "") };
    succeed(&folder, &export);
    interpret(&folder, true);
    (folder, export)
}

fn refuse_import(folder: &TempDir, message: &str) {
    let run = ive(folder, "import job --out 0.refused 1.refused");
    assert!(run.status == 2 && run.stderr.contains(message), "{message}: {}", run.stderr);
    assert!(!folder.path().join("0.refused").exists());
}

/// Has `import` refuse the folder while one of its files has these bytes.
fn refuse_with(folder: &TempDir, name: &str, bytes: &[u8], message: &str) {
    let (name, own) = (format!("job/{name}"), read(folder, &format!("job/{name}")));
    write(folder, &name, bytes);
    refuse_import(folder, message);
    write(folder, &name, own);
}

fn imported_record(folder: &TempDir) -> String {
    succeed(folder, IMPORT);
    succeed(folder, "decode --secret 0.secret --response 0.response --out -")
}

#[test]
fn dumps_of_another_database_core_or_moment_are_refused() {
    for scheme in SCHEMES {
        let (folder, export) = run_in(scheme, &[b'a'; 1024]);
        let names = [0, 1, 2, 3].map(|core| format!("core{core}.dump.bin"));
        let dumps = || names.clone().map(|name| read(&folder, &format!("job/{name}")));
        let earlier = dumps();
        succeed(&folder, &export);
        assert_eq!(imported_record(&folder), "a".repeat(256), "the same export has the same run");

        write(&folder, "change", [b'b'; 256]);
        succeed(&folder, "update --db data --put change --index 0");
        succeed(&folder, &export);
        refuse_import(&folder, "of another export");
        interpret(&folder, false);
        let unrun = dumps();
        interpret(&folder, true);
        for (name, dump) in names.iter().zip(&earlier) {
            refuse_with(&folder, name, dump, &format!("{name}: it is of another export"));
        }
        refuse_with(&folder, &names[2], &dumps()[3], "or another core");
        refuse_with(&folder, &names[1], &unrun[1], "after `irq` rises");
        assert_eq!(imported_record(&folder), "b".repeat(256));
    }
}

#[test]
fn a_changed_query_program_or_manifest_is_refused() {
    for scheme in SCHEMES {
        let (folder, _) = run_in(scheme, &TEXT[..1024]);
        let foreign = "is not the file that was exported";
        refuse_with(&folder, "0.query", &read(&folder, "job/1.query"), foreign);
        if scheme == "stateless" {
            refuse_with(&folder, "job.ivep", include_bytes!("../data/format-4.ivep"), foreign);
        }
        let job: Value = serde_json::from_slice(&read(&folder, "job/manifest.json")).unwrap();
        let places = ["/responses/0/planes/0/address", "/responses/1/core", "/write/0/value"];
        for place in places.into_iter().chain(["/stamp/address", "/config/chip/cores"]) {
            let mut job = job.clone();
            let Some(number) = job.pointer_mut(place) else { continue };
            *number = (number.as_u64().unwrap() ^ 2048).into();
            refuse_with(&folder, "manifest.json", job.to_string().as_bytes(), "has been changed");
        }
        // An editor may save it in another form.
        write(&folder, "job/manifest.json", format!("\u{feff}{job}\r\n"));
        assert!(imported_record(&folder).as_bytes() == &TEXT[..256]);
    }
}

#[test]
fn zeros_come_back_and_only_cores_with_results_need_a_dump() {
    for scheme in SCHEMES {
        let (folder, _) = run_in(scheme, &[0; 1024]);
        assert_eq!(imported_record(&folder), "\0".repeat(256));
        fs::remove_file(folder.path().join("job/core3.dump.bin")).unwrap();
        let run = ive(&folder, IMPORT);
        assert!(run.stderr.contains("core 3 has no dump"), "{}", run.stderr);
        assert_eq!(run.status, if scheme == "onion" { 0 } else { 2 });
    }
}

#[test]
fn an_export_replaces_its_own_files_and_no_others() {
    let folder = exported("--config tiny", 1024);
    let path = |name: &str| folder.path().join("job").join(name);
    fs::write(path("notes"), "mine").unwrap();
    succeed(&folder, &export("--config tiny --set chip.cores=2 --format hex"));
    let present = ["notes", "core1.hex", "core1.bin", "core3.hex"].map(|name| path(name).exists());
    assert_eq!(present, [true, true, false, false]);

    fs::write(path("core3.hex"), "mine").unwrap();
    let run = ive(&folder, &export("--config tiny"));
    assert!(run.status == 2 && run.stderr.contains("core3.hex"), "{}", run.stderr);
    assert!(read(&folder, "job/core3.hex") == b"mine" && path("core1.hex").exists());
}

/// Each sample holds an export of `format-1.query`, and the part of a dump that `import` reads.
#[test]
fn an_export_of_format_1_still_imports_with_a_stamp_or_without() {
    let (folder, data) = (folder(), own("tests/data"));
    for (sample, is_stamped) in [("export-1", false), ("export-1-stamped", true)] {
        let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_ive"));
        command.current_dir(&folder).arg("import").arg(data.join(sample)).args(["--out", sample]);
        let run = crate::Run::of(&mut command);
        assert!(run.status == 0 && run.stderr.is_empty() == is_stamped, "{}", run.stderr);
        assert!(read(&folder, sample) == fs::read(data.join("format-1.response")).unwrap());
    }
}
