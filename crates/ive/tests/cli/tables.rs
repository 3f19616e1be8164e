//! Lines, keyed rows, and data that changes.

use std::fs;

use serde_json::Value;
use tempfile::TempDir;

use crate::exchange::succeed;
use crate::{Run, TEXT, folder, ive, read};

const PEOPLE: &str =
    "Staff\r\nName;City\r\nAda;London\r\nEmmy;\"Erlangen, Bavaria\"\r\n-1;Nowhere\r\n";
const KEYGEN: &str = "keygen --params params --secret secret --keys keys";

fn write(folder: &TempDir, name: &str, bytes: impl AsRef<[u8]>) {
    fs::write(folder.path().join(name), bytes).unwrap();
}

fn json(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn prepare(folder: &TempDir, source: &str) -> Value {
    json(&succeed(
        folder,
        &format!("prepare {source} --config tiny --out data --params params --json"),
    ))
}

/// How the decoding of the answer to a query ends.
fn ask(folder: &TempDir, flags: &str) -> Run {
    succeed(folder, &format!("query --secret secret {flags} --out query"));
    succeed(folder, "answer --db data --keys keys --query query --out response");
    ive(folder, "decode --secret secret --response response --out - --json")
}

fn refused(folder: &TempDir, args: &str, status: i32, cause: &str) {
    let before = read(folder, "data");
    let run = ive(folder, args);
    assert!(run.status == status && run.stderr.contains(cause), "{args}: {}", run.stderr);
    assert!(read(folder, "data") == before, "{args}");
}

#[test]
fn every_scheme_and_backend_retrieves_lines_and_rows() {
    let folder = folder();
    write(&folder, "people", PEOPLE);
    let lines: Vec<&[u8]> = TEXT.split_inclusive(|byte| *byte == b'\n').collect();
    for flags in
        ["", " --scheme simple", " --scheme kspir", " --scheme stateless", " --backend isa --check"]
    {
        let retrieve =
            |args| ive(&folder, &format!("retrieve {args} --config tiny --out - --json{flags}"));
        assert_eq!(
            retrieve("db --lines --index 40,1,0").stdout.as_bytes(),
            [lines[40], lines[1], lines[0]].concat()
        );
        let run = retrieve("people --csv --key name --lookup Emmy --lookup -1");
        assert_eq!(
            (run.status, run.stdout.as_str()),
            (0, "Emmy,\"Erlangen, Bavaria\"\n-1,Nowhere\n")
        );
        assert!(
            run.stderr.contains("\"found\":true") && run.stderr.contains("line 2 is the header")
        );
        let run = retrieve("people --csv --key name --lookup ada --lookup Ada");
        assert_eq!((run.status, run.stdout.as_str()), (3, "Ada,London\n"));
        assert!(run.stderr.contains("\"found\":false") && run.stderr.contains("the key `ada`"));
    }
    for (args, cause) in [
        ("db --lines --index 9999", "no record 9999"),
        ("db --lines --lookup x", "cannot be used with"),
        ("people --csv --key name", "--lookup"),
        ("people --csv --lookup Ada", "--key"),
        ("people --csv --key town --lookup Ada", "seems to have `Name` and `City`"),
        ("db --index 0", "--record-size"),
    ] {
        let run = ive(&folder, &format!("retrieve {args} --out new"));
        assert!(run.status == 2 && run.stderr.contains(cause), "{args}: {}", run.stderr);
    }
}

#[test]
fn a_keyed_table_is_updated_under_the_same_keys() {
    let folder = folder();
    write(&folder, "people", PEOPLE);
    assert_eq!(prepare(&folder, "people --csv --key name --capacity 20KB")["records"], 3);
    succeed(&folder, KEYGEN);
    let lengths = || ["query", "response"].map(|name| read(&folder, name).len());
    assert_eq!(ask(&folder, "--key Ada").stdout, "Ada,London\n");
    let (present, absent) = (lengths(), ask(&folder, "--key Nobody-of-a-much-longer-name"));
    assert_eq!((absent.status, absent.stdout.as_str(), lengths()), (3, "", present));
    assert!(absent.stderr.contains("\"found\":false") && absent.stderr.contains("not found"));

    write(&folder, "changes", "city,name\nParis,Sophie\nOckham,Ada\n");
    let changes = json(&succeed(&folder, "update --db data --put changes --remove Emmy --json"));
    assert_eq!(
        changes,
        serde_json::json!({ "added": 1, "changed": 1, "removed": 1, "records": 3 })
    );
    let rows = ["Ada", "Sophie", "Emmy"].map(|key| ask(&folder, &format!("--key {key}")).stdout);
    assert_eq!(rows, ["Ada,Ockham\n", "Sophie,Paris\n", ""]);
    let golden = read(&folder, "response");
    succeed(
        &folder,
        "answer --db data --keys keys --query query --out response --backend isa --config tiny",
    );
    assert!(read(&folder, "response") == golden);

    write(&folder, "long", format!("name,city\nAda,{}\n", "x".repeat(99_999)));
    refused(
        &folder,
        "update --db data --put long --remove Sophie",
        2,
        "add the record to the data",
    );
    refused(&folder, "update --db data --put changes --remove Emmy", 3, "no record `Emmy`");
    refused(&folder, "update --db data --put changes --index 0", 2, "have keys");
    refused(&folder, "update --db people --remove Ada", 2, "not a prepared database");
    refused(&folder, "query --secret secret --index 0 --out query", 2, "have keys");

    // Rows this long would get other buckets, but they still fit the first.
    let params = read(&folder, "params");
    write(
        &folder,
        "people",
        (0..20).fold(PEOPLE.to_owned(), |all, row| format!("{all}p{row};{row:0200}\n")),
    );
    prepare(&folder, "people --csv --key name --capacity 20KB");
    assert!(read(&folder, "params") == params);
    assert_eq!(ask(&folder, "--key p7").stdout, format!("p7,{:0200}\n", 7));
}

#[test]
fn lines_keep_their_numbers() {
    let folder = folder();
    write(&folder, "lines", "zero\n\ntwo\nthree\n");
    write(&folder, "more", "A\nB");
    prepare(&folder, "lines --lines");
    succeed(&folder, KEYGEN);
    succeed(&folder, "update --db data --put more --remove 0");
    succeed(&folder, "update --db data --put more --index 3");
    let runs = [0, 1, 2, 3, 4, 5, 6].map(|index| ask(&folder, &format!("--index {index}")));
    assert_eq!(
        runs.each_ref().map(|run| run.stdout.as_str()),
        ["", "\n", "two\n", "A\n", "B", "B", ""]
    );
    assert_eq!(runs.map(|run| run.status), [3, 0, 0, 0, 0, 0, 3]);
    refused(&folder, "update --db data --put more --index 7", 2, "only 6 lines");
    refused(&folder, "query --secret secret --key two --out query", 2, "have numbers");
}

#[test]
fn a_file_grows_without_new_keys() {
    let folder = folder();
    let prepare_first = |bytes: usize, flags: &str| {
        write(&folder, "part", &TEXT[..bytes]);
        prepare(&folder, &format!("part --record-size 100{flags}"))
    };
    prepare_first(3550, "");
    succeed(&folder, KEYGEN);
    prepare_first(3551, "");
    assert_eq!(ask(&folder, "--index 35").stdout.as_bytes(), &TEXT[3500..3551]);
    write(&folder, "byte", &TEXT[3551..3552]);
    refused(&folder, "update --db data --put byte", 2, "larger capacity");
    refused(&folder, "update --db data --put byte --index 3", 2, "not whole records");

    // A third column takes another bit in the query, and no other key.
    let fingerprint = prepare_first(3551, " --capacity 9000")["fingerprint"].clone();
    refused(
        &folder,
        "answer --db data --keys keys --query query --out response",
        2,
        "`ive query --params`",
    );
    assert_eq!(ask(&folder, "--index 36 --params params").status, 3);
    write(&folder, "rest", &TEXT[3551..3620]);
    succeed(&folder, "update --db data --put rest");
    assert_eq!(ask(&folder, "--index 36 --params params").stdout.as_bytes(), &TEXT[3600..3620]);
    assert_eq!(prepare_first(5000, " --capacity 9000")["fingerprint"], fingerprint);
    refused(
        &folder,
        "prepare part --record-size 100 --capacity 4999 --out data --params params",
        2,
        "raise the capacity",
    );

    prepare_first(3551, " --capacity 1MB");
    refused(
        &folder,
        "query --secret secret --index 0 --params params --out query",
        2,
        "count of expansion keys",
    );
}

#[test]
fn an_update_waits_for_those_who_read() {
    let folder = folder();
    prepare(&folder, "db --lines");
    let (reader, before) =
        (fs::File::open(folder.path().join("data")).unwrap(), read(&folder, "data"));
    let database = ive_cpu::Prepared::open(&reader).unwrap();
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_ive"));
    command.args("update --db data --remove 0".split(' ')).current_dir(&folder);
    let mut child = command
        .stdout(std::process::Stdio::null())
        .stderr(std::process::Stdio::piped())
        .spawn()
        .unwrap();
    let mut notice = [0; 7];
    std::io::Read::read_exact(child.stderr.as_mut().unwrap(), &mut notice).unwrap();
    assert!(notice == *b"Waiting" && read(&folder, "data") == before);
    drop((database, reader));
    assert!(child.wait().unwrap().success() && read(&folder, "data") != before);
}

/// `format-3` is `PEOPLE` at `tiny` with `pir.d0=4` and a capacity of 200 bytes, and a query for Emmy.
/// `format-3-journal.data` is that database after a crash in the update that moves Emmy to Bryn Mawr.
#[test]
fn the_stored_table_and_its_journal_still_work() {
    let folder = crate::exchange::stored_files(3);
    let decoded = || succeed(&folder, "decode --secret secret --response response --out -");
    assert_eq!(decoded(), "Emmy,\"Erlangen, Bavaria\"\n");
    let stored = read(&folder, "response");
    succeed(&folder, "answer --db data --keys keys --query query --out response");
    assert!(read(&folder, "response") == stored);
    assert_eq!(ask(&folder, "--key Ada --params params").stdout, "Ada,London\n");

    write(&folder, "data", include_bytes!("../data/format-3-journal.data"));
    assert_eq!(ask(&folder, "--key Emmy").stdout, "Emmy,Bryn Mawr\n");
    succeed(&folder, "update --db data --remove Ada");
    assert_eq!(ask(&folder, "--key Emmy").stdout, "Emmy,Bryn Mawr\n");
}

#[test]
fn only_secure_parameters_pass_when_that_is_asked() {
    let folder = folder();
    assert_eq!(prepare(&folder, "db --lines")["secure"], false);
    refused(&folder, &format!("{KEYGEN} --secure-only"), 2, "hide nothing");
    assert_eq!(json(&succeed(&folder, &format!("{KEYGEN} --json")))["secure"], false);
    let query = "query --secret secret --index 0 --out query --secure-only --json";
    refused(&folder, query, 2, "hide nothing");

    ["secret", "keys"]
        .into_iter()
        .for_each(|name| fs::remove_file(folder.path().join(name)).unwrap());
    succeed(&folder, "prepare db --lines --out data --params params");
    for args in [&format!("{KEYGEN} --secure-only --json"), query] {
        assert_eq!(json(&succeed(&folder, args))["secure"], true);
    }
}
