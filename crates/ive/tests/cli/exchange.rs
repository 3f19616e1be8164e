//! A client and a server that share only files, run as users run them.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::process::{Command, Stdio};

use crate::{TEXT, folder, ive, read};
use tempfile::TempDir;

const ANSWER: &str = "answer --db data --keys keys --query query --out response";
const DECODE: &str = "decode --secret secret --response response --out record";

pub(crate) fn succeed(folder: &TempDir, args: &str) -> String {
    let run = ive(folder, args);
    assert_eq!(run.status, 0, "{args}: {}", run.stderr);
    run.stdout
}

/// A folder after all five steps, for record 7.
pub(crate) fn exchanged(config: &str) -> TempDir {
    let folder = folder();
    for step in [
        &format!("prepare db --config {config} --record-size 100 --out data --params params"),
        "keygen --params params --secret secret --keys keys",
        "query --secret secret --index 7 --out query",
        ANSWER,
        DECODE,
    ] {
        succeed(&folder, step);
    }
    assert_eq!(read(&folder, "record"), TEXT[700..800]);
    folder
}

fn names(folder: &TempDir) -> Vec<std::ffi::OsString> {
    let mut names: Vec<_> = fs::read_dir(folder).unwrap().map(|e| e.unwrap().file_name()).collect();
    names.sort();
    names
}

#[test]
fn five_steps_at_the_papers_parameters() {
    let folder = exchanged("paper");
    let mode = fs::metadata(folder.path().join("secret")).unwrap().permissions().mode();
    assert_eq!(mode & 0o777, 0o600);
    assert_eq!(read(&folder, "response").len() / 1024, 40);
    let first = read(&folder, "query");
    succeed(&folder, "query --secret secret --index 7 --out query");
    assert!(read(&folder, "query")[116..148] != first[116..148], "each query is fresh");
}

#[test]
fn a_batch_of_two_clients_gets_the_same_bytes_from_both_backends() {
    let folder = exchanged("tiny");
    succeed(&folder, "keygen --params params --secret secret2 --keys keys2");
    succeed(&folder, "query --secret secret2 --index 30 --out query2");
    let batch = "answer --db data --keys keys2 keys --query query query2";
    succeed(&folder, &format!("{batch} --out a b"));
    succeed(&folder, &format!("{batch} --out c d --backend isa --config tiny --check"));
    assert!([read(&folder, "a"), read(&folder, "b")] == [read(&folder, "c"), read(&folder, "d")]);
    let json = succeed(&folder, "decode --secret secret2 --response b --out record --json");
    assert!(json.contains("\"index\":30"), "{json}");
    assert_eq!(read(&folder, "record"), TEXT[3000..3100]);
}

#[test]
fn a_wrong_file_is_refused_by_name_and_nothing_is_written() {
    let folder = exchanged("tiny");
    succeed(&folder, "keygen --params params --secret secret2 --keys keys2");
    succeed(&folder, "prepare db --config tiny --record-size 99 --out data2 --params params2");
    for (name, from) in [("cut", "data"), ("cut-query", "query")] {
        fs::write(folder.path().join(name), &read(&folder, from)[..500]).unwrap();
    }
    let mut flipped = read(&folder, "data");
    flipped[5000] ^= 4;
    fs::write(folder.path().join("flipped"), flipped).unwrap();

    let (before, secret) = (names(&folder), read(&folder, "secret"));
    let (answer, decode) = (ANSWER.replace("response", "new"), DECODE.replace("record", "new"));
    let prepare = "prepare db --config tiny --record-size 100";
    for (args, message) in [
        (answer.replace("data", "cut"), "cut: the prepared database is truncated"),
        (answer.replace("data", "flipped"), "flipped: the prepared database is corrupt"),
        (answer.replace("data", "db"), "db: it is not a prepared database"),
        (answer.replace("data", "data2"), "query: the query was made for other parameters"),
        (answer.replace(" keys", " keys2"), "query: the query belongs to another key"),
        (answer.replace(" keys", " secret"), "secret: it is a secret key, not a public key file"),
        (answer.replace(" query", " cut-query"), "cut-query: the query is truncated"),
        (answer.replace(" query", " query query"), "an output for each query"),
        (answer.replace(" query", " query query") + " new", "two outputs"),
        (answer.replace("new", "secret"), "is not a response"),
        (answer.clone() + " --backend isa", "a chip of 8 lanes, not 64"),
        (decode.replace(" secret", " secret2"), "response: the response belongs to another key"),
        (decode.replace(" response", " query"), "query: it is a query, not a response"),
        (decode.replace("new", "secret2"), "it is a secret key"),
        ("query --secret secret --index 99999 --out new".into(), "no record 99999"),
        ("query --secret secret --index 1 --out secret".into(), "is not a query"),
        ("keygen --params params --secret secret --keys new".into(), "never overwritten"),
        ("keygen --params params --secret new --keys new".into(), "two outputs"),
        ("keygen --params /dev/zero --secret a --keys b".into(), "not a parameter file"),
        (format!("{prepare} --out db --params new"), "is not a prepared database"),
        (format!("{prepare} --out new --params new"), "two outputs"),
    ] {
        let run = ive(&folder, &args);
        assert!(run.status == 2 && run.stderr.contains(message), "{args}: {}", run.stderr);
        assert_eq!(names(&folder), before, "{args}");
    }
    assert_eq!(read(&folder, "secret"), secret);
}

#[cfg(target_os = "linux")]
#[test]
fn a_killed_prepare_leaves_the_folder_as_it_was() {
    let folder = exchanged("tiny");
    fs::File::create(folder.path().join("large")).unwrap().set_len(100 << 20).unwrap();
    let (before, data) = (names(&folder), read(&folder, "data"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
    command
        .args("prepare large --config tiny --record-size 256 --out data --params new".split(' '));
    let mut child = command.current_dir(&folder).stderr(Stdio::null()).spawn().unwrap();
    let is_half_written = |entry: fs::DirEntry| {
        let length = fs::metadata(entry.path()).map_or(0, |file| file.len());
        (1 << 20..100 << 20).contains(&length)
    };
    while !fs::read_dir(format!("/proc/{}/fd", child.id())).unwrap().flatten().any(is_half_written)
    {
        assert!(child.try_wait().unwrap().is_none(), "it ended before it could be killed");
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(names(&folder) == before && read(&folder, "data") == data);
}

/// The files were made from the numbers 0 to 19, each padded with zeros to 100 digits, at `tiny` with `pir.d0=4`, in
/// records of 100 bytes, for record 13. Every release must open them.
#[test]
fn the_files_of_each_format_still_work() {
    [1, 2].into_iter().for_each(use_stored_files);
}

pub(crate) fn stored_files(version: u8) -> TempDir {
    let folder = TempDir::new().unwrap();
    for name in ["params", "data", "secret", "keys", "query", "response"] {
        let stored = format!("{}/tests/data/format-{version}.{name}", env!("CARGO_MANIFEST_DIR"));
        fs::copy(stored, folder.path().join(name)).unwrap();
    }
    folder
}

fn use_stored_files(version: u8) {
    let folder = stored_files(version);
    let stored_response = read(&folder, "response");
    assert_eq!(stored_response[8], version);
    assert!(succeed(&folder, DECODE).contains("record 13"));
    assert_eq!(read(&folder, "record"), format!("{:0100}", 13).as_bytes());
    succeed(&folder, ANSWER);
    assert!(read(&folder, "response") == stored_response);
    for chip in [
        "--config tiny",
        "--config lean --set chip.lanes=8 --set chip.cores=4",
        "--config lean-routed --set chip.lanes=8 --set chip.cores=4",
    ] {
        succeed(&folder, &format!("{ANSWER} --backend isa {chip}"));
        assert!(read(&folder, "response") == stored_response, "{chip}");
    }

    succeed(&folder, "keygen --params params --secret secret2 --keys keys2");
    for (secret, keys) in [("secret", "keys"), ("secret2", "keys2")] {
        fs::remove_file(folder.path().join("record")).unwrap();
        succeed(&folder, &format!("query --secret {secret} --index 19 --out query"));
        succeed(&folder, &ANSWER.replace(" keys", &format!(" {keys}")));
        succeed(&folder, &DECODE.replace(" secret", &format!(" {secret}")));
        assert_eq!(read(&folder, "record"), format!("{:0100}", 19).as_bytes());
    }

    // An old query is answered from an updated database, and from one that is prepared anew.
    let folder = stored_files(version);
    fs::write(folder.path().join("new"), [7; 100]).unwrap();
    for step in ["update --db data --put new --index 13", ANSWER, DECODE] {
        succeed(&folder, step);
    }
    assert_eq!(read(&folder, "record"), [7; 100]);
    let stored = ive_store::Parameters::read(&read(&folder, "params")[..]).unwrap();
    let (numbers, settings): (String, _) =
        ((0..20).map(|n| format!("{n:0100}")).collect(), stored.settings().join(" --set "));
    fs::write(folder.path().join("db"), numbers).unwrap();
    succeed(
        &folder,
        &format!(
            "prepare db --config tiny --set {settings} --record-size 100 --out data --params again"
        ),
    );
    succeed(&folder, ANSWER);
    assert!(
        read(&folder, "again") == read(&folder, "params")
            && read(&folder, "response") == stored_response
    );
}
