//! The stateless scheme through files.

use std::fs;
use std::os::unix::fs::PermissionsExt;

use tempfile::TempDir;

use crate::exchange::succeed;
use crate::{TEXT, folder, ive, read};

const PREPARE: &str = "prepare db --scheme stateless --config tiny --out data --params params";
const QUERY: &str = "query --params params --new-secret secret --out query";
const ANSWER: &str = "answer --db data --query query --out response";
const DECODE: &str = "decode --secret secret --response response --out record";

fn fetch(folder: &TempDir, what: &str) -> Option<Vec<u8>> {
    succeed(folder, &format!("{QUERY} {what}"));
    succeed(folder, ANSWER);
    let run = ive(folder, DECODE);
    assert!([0, 3].contains(&run.status), "{}", run.stderr);
    (run.status == 0).then(|| read(folder, "record"))
}

#[test]
fn records_lines_and_rows_are_served_and_updated_with_no_keys() {
    let folder = folder();
    succeed(&folder, &format!("{PREPARE} --record-size 100"));
    assert_eq!(fetch(&folder, "--index 17").unwrap(), TEXT[1700..1800]);
    let (secret, response) = (read(&folder, "secret"), read(&folder, "response"));
    succeed(
        &folder,
        &format!(
            "{ANSWER} --backend isa --check --config lean --set chip.lanes=8 --set chip.cores=4 --systems 2"
        ),
    );
    assert!(read(&folder, "response") == response);
    // Each query has a new secret, which only its owner can read.
    fs::set_permissions(folder.path().join("secret"), fs::Permissions::from_mode(0o644)).unwrap();
    assert_eq!(fetch(&folder, "--index 17").unwrap(), TEXT[1700..1800]);
    assert!(read(&folder, "secret") != secret);
    assert_eq!(
        fs::metadata(folder.path().join("secret")).unwrap().permissions().mode() & 0o777,
        0o600
    );

    succeed(&folder, &format!("{PREPARE} --lines"));
    assert_eq!(fetch(&folder, "--index 2").unwrap(), b"use std::fs;\n");

    fs::write(folder.path().join("db"), "name,city\nAda,London\nEmmy,Erlangen\n").unwrap();
    fs::write(folder.path().join("new"), "name,city\nEmmy,Bryn Mawr\nSofya,Stockholm\n").unwrap();
    succeed(&folder, &format!("{PREPARE} --csv --key name --capacity 5000"));
    assert_eq!(fetch(&folder, "--key Emmy").unwrap(), b"Emmy,Erlangen\n");
    assert_eq!(fetch(&folder, "--key Sofya"), None);
    succeed(&folder, "update --db data --put new --remove Ada");
    assert_eq!(fetch(&folder, "--key Sofya").unwrap(), b"Sofya,Stockholm\n");
    assert_eq!(fetch(&folder, "--key Ada"), None);
}

#[test]
fn no_command_takes_a_secret_for_a_second_query_or_mixes_the_schemes() {
    let folder = folder();
    succeed(
        &folder,
        "prepare db --config tiny --record-size 100 --out onion.data --params onion.params",
    );
    succeed(&folder, "keygen --params onion.params --secret onion.secret --keys keys");
    succeed(&folder, "query --secret onion.secret --index 1 --out onion.query");
    succeed(&folder, &format!("{PREPARE} --record-size 100"));
    fetch(&folder, "--index 1");
    succeed(&folder, "query --params params --new-secret other --index 1 --out other.query");
    for (args, cause) in [
        ("query --secret secret --index 2 --out new", "--new-secret"),
        ("query --secret secret --params onion.params --index 2 --out new", "--new-secret"),
        (
            "query --secret onion.secret --params params --index 2 --out new",
            "scheme onion, not stateless",
        ),
        ("query --params onion.params --new-secret new --index 2 --out new.query", "ive keygen"),
        (
            "query --params params --new-secret onion.secret --index 2 --out new",
            "never overwritten",
        ),
        ("query --params params --new-secret db --index 2 --out new", "never overwritten"),
        (
            "query --params params --new-secret new --index 2 --out new.query --secure-only",
            "hide nothing",
        ),
        ("query --params params --new-secret new --index 9999 --out new.query", "no record 9999"),
        ("keygen --params params --secret new --keys new.keys", "has no keys"),
        ("answer --db data --query onion.query --out new", "scheme onion, not stateless"),
        (
            "answer --db onion.data --keys keys --query query --out new",
            "scheme stateless, not onion",
        ),
        ("answer --db onion.data --query onion.query --out new", "--keys"),
        ("decode --secret other --response response --out new", "another query"),
        ("prepare db --scheme kspir --lines --out new --params new.params", "onion or stateless"),
    ] {
        let run = ive(&folder, args);
        assert!(run.status == 2 && run.stderr.contains(cause), "{args}: {}", run.stderr);
        assert!(!folder.path().join("new").exists(), "{args}");
    }
}

#[test]
fn a_batch_goes_through_export_and_import() {
    let folder = folder();
    succeed(&folder, &format!("{PREPARE} --record-size 100"));
    for index in 0..3 {
        succeed(
            &folder,
            &format!(
                "query --params params --new-secret {index}.secret --index {index} --out {index}.query"
            ),
        );
    }
    let (batch, import) =
        ("--db data --query 0.query 1.query 2.query", "import job --out 0.chip 1.chip 2.chip");
    succeed(
        &folder,
        &format!("export --config lean --set chip.lanes=8 --set chip.cores=4 {batch} --out job"),
    );
    succeed(&folder, &format!("answer {batch} --out 0.cpu 1.cpu 2.cpu"));
    crate::images::interpret(&folder, false);
    assert!(ive(&folder, import).stderr.contains("zeros for a response"));
    crate::images::interpret(&folder, true);
    succeed(&folder, import);
    assert!(
        (0..3).all(|index| read(&folder, &format!("{index}.chip"))
            == read(&folder, &format!("{index}.cpu")))
    );
}

/// `format-4` is twenty numbers of 100 digits at `tiny`, and a query for number 13. `export-2` is that
/// query's export to two cores, with the parts of their dumps that `import` reads.
#[test]
fn the_stored_files_still_work() {
    let (folder, stored) =
        (TempDir::new().unwrap(), format!("{}/tests/data", env!("CARGO_MANIFEST_DIR")));
    for name in ["params", "data", "secret", "query", "response"] {
        fs::copy(format!("{stored}/format-4.{name}"), folder.path().join(name)).unwrap();
        assert_eq!(read(&folder, name)[8], 4);
    }
    let (response, data) = (read(&folder, "response"), read(&folder, "data"));
    succeed(&folder, DECODE);
    assert_eq!(read(&folder, "record"), format!("{:0100}", 13).as_bytes());
    for command in [ANSWER, &format!("import {stored}/export-2 --out response")] {
        fs::remove_file(folder.path().join("response")).unwrap();
        succeed(&folder, command);
        assert!(read(&folder, "response") == response, "{command}");
    }
    assert_eq!(fetch(&folder, "--index 19").unwrap(), format!("{:0100}", 19).as_bytes());
    fs::write(folder.path().join("db"), (0..20).map(|n| format!("{n:0100}")).collect::<String>())
        .unwrap();
    succeed(&folder, &format!("{PREPARE} --record-size 100"));
    assert!(read(&folder, "data") == data);
}
