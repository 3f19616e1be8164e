//! `cosim retrieve`, `cosim answer` and `cosim serve`, run as a user runs them.

use std::fs;
use std::io::Cursor;
use std::process::Command;

use ive_client::{Client, Options, Wanted};
use ive_cpu::Prepared;
use ive_pir::{Layout, Randomness, Scheme};
use ive_store::{Parameters, Reply, Secret};
use ive_table::{Buckets, Table};
use serde_json::Value;
use tempfile::TempDir;

use crate::{WINOGRAD, config};

const TEXT: &[u8] = include_bytes!("../../../LICENSE-APACHE");

/// Runs `cosim` on the `tiny` chip, and holds it to the simulator's cycles.
fn cosim(folder: &TempDir, arguments: &str) -> Value {
    let mut command = Command::new(env!("CARGO_BIN_EXE_cosim"));
    command.current_dir(folder).args(arguments.split_whitespace());
    // No build of a model reads the flags of a user's own builds.
    command.env("CXXFLAGS", "--no-such-flag");
    let output = command.args(["--config", "tiny", "--json"]).output().unwrap();
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    let report: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(report["cycles"].as_u64().unwrap(), report["predicted_cycles"], "{arguments}");
    report
}

#[test]
fn every_scheme_returns_the_records_in_the_cycles_that_were_predicted() {
    let folder = TempDir::new().unwrap();
    // Enough for four of KsPIR's matrices, and for several of SimplePIR's stretches.
    let text = TEXT.repeat(2);
    fs::write(folder.path().join("db"), &text[..12_000]).unwrap();
    fs::write(folder.path().join("large"), text.repeat(2)).unwrap();
    for flags in [
        "db --systems 2",
        "db --scheme kspir --threads 2",
        "large --scheme simple",
        "db --scheme stateless",
        &format!("large --scheme simple --systems 2 --set {WINOGRAD}"),
    ] {
        cosim(&folder, &format!("retrieve {flags} --record-size 100 --index 3,97,0 --out out"));
        let records = [&text[300..400], &text[9700..9800], &text[..100]].concat();
        assert_eq!(fs::read(folder.path().join("out")).unwrap(), records, "{flags}");
    }
}

/// Retrieves with this share of a database in the LPDDR, and returns the cycles.
fn retrieve_from_both_memories(bytes: usize, flags: &str, percent: u64) -> u64 {
    let (folder, text) = (TempDir::new().unwrap(), TEXT.repeat(4));
    fs::write(folder.path().join("db"), &text[..bytes]).unwrap();
    let own = format!("--in-lpddr {percent} --record-size 100 --index 97,3 --out out");
    let report = cosim(&folder, &format!("retrieve db {flags} {own}"));
    let records = [&text[9700..9800], &text[300..400]].concat();
    assert_eq!(fs::read(folder.path().join("out")).unwrap(), records, "{flags}");
    assert!(report["lpddr_bytes"].as_u64().unwrap() > 0, "{flags}");
    report["cycles"].as_u64().unwrap()
}

#[test]
fn a_database_in_both_memories_gives_the_records_in_the_cycles_that_were_predicted() {
    retrieve_from_both_memories(12_000, "", 60);
}

#[test]
#[ignore = "scripts/test.sh wide"]
fn wide_every_scheme_is_sooner_from_both_memories_than_from_the_lpddr_alone() {
    for (bytes, scheme) in
        [(12_000, "onion"), (44_000, "kspir"), (44_000, "simple"), (12_000, "stateless")]
    {
        let flags = format!("--scheme {scheme} --set lpddr.gb_per_s=16");
        let [both, alone] = [40, 100].map(|own| retrieve_from_both_memories(bytes, &flags, own));
        assert!(both < alone, "{scheme}: {both}, {alone}");
    }
    retrieve_from_both_memories(12_000, "--batches 2", 70);
    if cfg!(feature = "dramsim3") {
        retrieve_from_both_memories(
            12_000,
            "--set hbm.model=dramsim3 --set lpddr.model=dramsim3",
            40,
        );
    }
}

#[test]
fn a_row_is_looked_up_by_its_key() {
    let folder = TempDir::new().unwrap();
    let rows: String = (0..300).map(|row| format!("{};key {row}\n", row * row)).collect();
    fs::write(folder.path().join("table"), format!("square;name\n{}", rows.replace(' ', "-")))
        .unwrap();
    let report = cosim(&folder, "retrieve table --csv --key name --lookup key-217 --out row");
    assert_eq!(fs::read(folder.path().join("row")).unwrap(), b"47089,key-217\n");
    // The server's time is that of the cycles, whether or not the model had to be built.
    let figure = |name: &str| report[name].as_f64().unwrap();
    assert!(
        (figure("server_seconds") * figure("cycles_per_second") - figure("cycles")).abs() < 1.0
    );
}

#[test]
fn consecutive_batches_overlap_their_uploads_on_either_memory() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("db"), &TEXT[..9000]).unwrap();
    // A query for each core, so that the host's traffic is the same on all of them.
    let indices = [3, 87, 0, 41, 5, 66, 1, 2, 89, 7, 7, 50];
    let list = indices.map(|index| index.to_string()).join(",");
    let retrieve = format!("retrieve db --record-size 100 --index {list} --batches 3 --out out");
    let mut cases = vec![("ideal", ""), ("ideal", "--scheme simple")];
    if cfg!(feature = "dramsim3") {
        cases.extend([("dramsim3", ""), ("dramsim3", "--set hbm.mapping=plain")]);
    }
    for (model, flags) in cases {
        let report = cosim(&folder, &format!("{retrieve} --set hbm.model={model} {flags}"));
        assert_eq!(report["memory_model"], model);
        let records = indices.map(|index| &TEXT[100 * index..][..100]).concat();
        assert_eq!(fs::read(folder.path().join("out")).unwrap(), records, "{model} {flags}");
    }
}

#[test]
fn it_answers_a_clients_files() {
    let folder = TempDir::new().unwrap();
    let path = |name| folder.path().join(name);
    let layout = Layout::new(&config("tiny", &["pir.d0=8"]), TEXT.len() as u64, 100).unwrap();
    let (parameters, mut randomness) =
        (Parameters::new(&layout).unwrap(), Randomness::insecure_from_seed(1));
    Prepared::write(&parameters, Cursor::new(TEXT), fs::File::create(path("db")).unwrap()).unwrap();
    let (secret, keys) = Secret::generate(&parameters, &mut randomness);
    fs::write(path("keys"), keys.to_bytes()).unwrap();
    fs::write(path("query"), secret.query(77, &mut randomness).unwrap().to_bytes()).unwrap();

    cosim(&folder, "answer --db db --keys keys --query query --out response");
    let reply = Reply::read(fs::File::open(path("response")).unwrap()).unwrap();
    assert_eq!(secret.decode(&reply).unwrap().1.bytes, TEXT[7700..7800]);
}

#[test]
fn a_verilator_that_cannot_serve_is_named_in_one_line() {
    use std::os::unix::fs::PermissionsExt;

    let folder = TempDir::new().unwrap();
    let path = folder.path().join("verilator");
    for (script, message) in [
        ("echo Verilator 4.228 2022-10-01", "is too old"),
        (
            "[ $1 = --version ] && echo Verilator 5.040 || echo /nowhere",
            "does not hold the headers",
        ),
        ("echo no verilator_bin; echo more; exit 1", "does not start"),
    ] {
        fs::write(&path, format!("#!/bin/sh\n{script}\n")).unwrap();
        fs::set_permissions(&path, fs::Permissions::from_mode(0o755)).unwrap();
        let mut command = Command::new(env!("CARGO_BIN_EXE_cosim"));
        command.env("PATH", folder.path()).args([
            "unit",
            "noc",
            "--config",
            "tiny",
            "--scenario",
            "random",
        ]);
        let output = command.output().unwrap();
        let errors = String::from_utf8(output.stderr).unwrap();
        let last = errors.lines().last().unwrap();
        assert!(
            !output.status.success() && last.starts_with("error:") && last.contains(message),
            "{errors}"
        );
    }
}

/// With one column the second system has an empty program, and still gets the next batch's queries.
#[test]
fn a_system_with_nothing_to_do_takes_consecutive_batches() {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("db"), &TEXT[..600]).unwrap();
    cosim(
        &folder,
        "retrieve db --record-size 64 --index 0,1,2,3,4,5,6,7 --systems 2 --batches 2 --out out",
    );
    assert_eq!(fs::read(folder.path().join("out")).unwrap(), TEXT[..512]);
}

#[test]
fn a_client_looks_a_row_up_in_the_served_verilog() {
    use std::io::{BufRead, BufReader};

    let rows: String = (0..300).map(|row| format!("key {row},{}\n", row * row)).collect();
    let table = Table::from_csv(format!("name,square\n{rows}").into(), "name", None).unwrap();
    for scheme in [Scheme::Onion, Scheme::Stateless] {
        let (folder, config) = (TempDir::new().unwrap(), config("tiny", &[]));
        let buckets = Buckets::choose(&table, scheme.record_bytes(&config), None).unwrap();
        let parameters = Parameters::of_table_in(scheme, &config, buckets, None).unwrap();
        let [db, log] =
            ["db", "log"].map(|name| fs::File::create(folder.path().join(name)).unwrap());
        Prepared::write_table(&parameters, &table, db).unwrap();

        // It ends with this thread, whatever happens here.
        let mut server = Command::new("setpriv")
            .args(["--pdeathsig", "KILL", env!("CARGO_BIN_EXE_cosim")])
            .args("serve --config tiny --db db --listen 127.0.0.1:0 --window 0 --json".split(' '))
            .current_dir(&folder)
            .stdout(std::process::Stdio::piped())
            .stderr(log)
            .spawn()
            .unwrap();
        let log = || fs::read_to_string(folder.path().join("log")).unwrap();
        let ready = BufReader::new(server.stdout.take().unwrap()).lines().next();
        let ready: Value =
            serde_json::from_str(&ready.unwrap_or_else(|| panic!("{}", log())).unwrap()).unwrap();
        let mut options = Options::default();
        options.allow_insecure = true;
        let mut client = Client::connect(ready["url"].as_str().unwrap(), options).unwrap();
        let found = client.get_many(&["key 217", "nobody"].map(Wanted::Key)).unwrap();
        server.kill().and_then(|()| server.wait()).unwrap();
        assert_eq!(found, [Some(b"key 217,47089\n".to_vec()), None]);
        // One batch at its start, and the client's.
        assert!(
            log().matches("has run a batch cycles=").count() == 2 && !log().contains("cycles=0"),
            "{}",
            log()
        );
    }
}
