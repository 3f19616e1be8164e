//! Lists as they come, through the commands. The table crate tests the many forms of a file.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

use crate::exchange::succeed;
use crate::{Run, folder, ive, read};

const SCHEMES: [&str; 2] = ["onion", "stateless"];

/// `printf 'zero\none\n' | gzip -n`
const GZIP: &[u8] = b"\x1f\x8b\x08\x00\x00\x00\x00\x00\x00\x03\xab\x4a\x2d\xca\xe7\xca\xcf\x4b\xe5\x02\x00\x95\xe0\x39\x0a\x09\x00\x00\x00";

fn write(folder: &TempDir, bytes: impl AsRef<[u8]>) {
    fs::write(folder.path().join("list"), bytes).unwrap();
}

/// Runs a line of shell, in which `$0` is `ive`.
fn shell(folder: &TempDir, line: &str) -> Run {
    let mut command = Command::new("sh");
    Run::of(command.args(["-c", line, env!("CARGO_BIN_EXE_ive")]).current_dir(folder))
}

#[test]
fn both_schemes_serve_lists_as_they_come() {
    let folder = folder();
    #[rustfmt::skip]
    let cases: [(&[u8], &str, &str, &str); 11] = [
        (b"id,states\n1,WA|OR\n2,MT|ID|WY\n3,NY|NJ|CT\n", "--csv --key id --lookup 3", "3,NY|NJ|CT\n", "3 served"),
        (b"1,a.example\n2,b.example\n", "--csv --no-header --key 1 --lookup 1", "1,a.example\n", "2 served"),
        (b"domain\n# ads\nb.example # May\n", "--csv --key domain --comment # --lookup b.example", "b.example\n", "1 skipped"),
        (GZIP, "--lines --index 1", "one\n", "2 served"),
        (b"k,v\ra,\"1\n2\"\rb,3\r", "--csv --key k --lookup a --lookup b", "a,\"1\n2\"\nb,3\n", "2 served"),
        (b"AAAA1111:5\r\n", "--csv --no-header --delimiter : --key 1 --ignore-case --lookup aaaa1111", "AAAA1111,5\n", "1 served"),
        (b"::1\t a.example\n", "--csv --no-header --delimiter space --key 2 --lookup a.example", "::1,a.example\n", "1 served"),
        (b"k,\na,1\n,2\na\n# 1 entry\n", "--csv --key k --comment # --duplicates all --lookup a", "a,1\na,\n", "1 served, 2 skipped and 1 merged"),
        (b"k\tv\n1\t\"Blue\" remix\n", "--csv --key k --delimiter tab --lookup 1", "1,\"\"\"Blue\"\" remix\"\n", "kept as text"),
        (b"url\nhttp://a/b,c\nhttp://d\n", "--csv --key url --lookup http://a/b,c", "\"http://a/b,c\"\n", "one column"),
        (b"Zo\xeb\n", "--list --encoding latin-1 --lookup Zoë", "Zoë\n", "1 served"),
    ];
    for scheme in SCHEMES {
        for (file, flags, rows, said) in cases {
            write(&folder, file);
            let args = format!("retrieve list {flags} --scheme {scheme} --config tiny --out -");
            let run = ive(&folder, &args);
            assert_eq!((run.status, run.stdout.as_str()), (0, rows), "{args}: {}", run.stderr);
            assert!(run.stderr.contains(said), "{args}: {}", run.stderr);
        }
    }
}

#[test]
fn a_client_needs_no_flag_for_a_list_that_ignores_case() {
    for (scheme, secret, keys) in [
        ("onion", "--secret secret", " --keys keys"),
        ("stateless", "--params params --new-secret secret", ""),
    ] {
        let folder = folder();
        write(&folder, "# Ads\r\nAds.example\r\n\r\nads.example\r\nStraße # Köln\r\n");
        let flags = format!("--scheme {scheme} --config tiny --out data --params params --json");
        let run =
            shell(&folder, &format!("cat list | \"$0\" prepare - --list --ignore-case {flags}"));
        let report: Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
        assert_eq!(["served", "skipped", "merged"].map(|key| report[key].clone()), [2, 2, 1]);
        if scheme == "onion" {
            succeed(&folder, "keygen --params params --secret secret --keys keys");
        }
        for (key, status, row) in
            [("ADS.EXAMPLE", 0, "Ads.example\n"), ("strasse", 0, "Straße\n"), ("Köln", 3, "")]
        {
            succeed(&folder, &format!("query {secret} --key {key} --out query"));
            succeed(&folder, &format!("answer --db data{keys} --query query --out response"));
            let run = ive(&folder, "decode --secret secret --response response --out -");
            assert_eq!((run.status, run.stdout.as_str()), (status, row));
        }
    }
}

#[test]
fn keys_to_look_up_may_come_from_a_file() {
    let folder = folder();
    write(&folder, b"a\nZo\xeb\nc\n");
    fs::write(folder.path().join("keys"), "\u{feff}# Mine\r\nZoë\r\nx\r\na\r\nZoë\r\n").unwrap();
    fs::write(folder.path().join("none"), "# Mine\n").unwrap();
    let retrieve = |flags: &str| ive(&folder, &format!("retrieve list {flags} --config tiny"));
    for scheme in SCHEMES {
        let flags = "--list --encoding latin-1 --lookup c --lookup-from keys --out - --json";
        let run = retrieve(&format!("{flags} --scheme {scheme}"));
        assert_eq!((run.status, run.stdout.as_str()), (3, "c\nZoë\na\n"), "{}", run.stderr);
        assert!(run.stderr.contains(r#""batch":4"#) && run.stderr.contains(r#""missing":["x"]"#));
    }
    for (flags, cause) in [
        ("--list --lookup-from none --out -", "none has no keys"),
        ("--list --lookup-from keys --out keys", "keys"),
        ("--lines --lookup-from keys --out -", "cannot be used with"),
        ("--list --out -", "--lookup-from"),
    ] {
        let run = retrieve(flags);
        assert!(run.status == 2 && run.stderr.contains(cause), "{flags}: {}", run.stderr);
    }
}

#[test]
fn a_long_row_is_named_with_what_it_costs() {
    let folder = folder();
    let rows: String = (0..200).map(|row| format!("k{row},{row}\n")).collect();
    for scheme in SCHEMES {
        let run = |command: &str| {
            let flags = format!("--csv --no-header --key 1 --scheme {scheme} --config tiny --json");
            let run = ive(&folder, &format!("{command} {flags}"));
            (serde_json::from_str::<Value>(&run.stdout).expect(&run.stderr), run.stderr)
        };
        write(&folder, &rows);
        let (short, _) = run("retrieve list --lookup k1 --out row");
        write(&folder, format!("{rows}big,{}\n", "x".repeat(2995)));
        let (long, warning) = run("retrieve list --lookup k1 --out row");
        let [with, without] = [&long, &short].map(|own| &own["response_bytes"]);
        let longest = json!([{ "line": 201, "key": "big", "bytes": 3000 }]);
        assert_eq!(short["long_rows"], Value::Null);
        assert_eq!(
            long["long_rows"],
            json!({ "count": 1, "longest": longest, "response_bytes": with, "response_bytes_without": without })
        );
        assert!(
            warning.contains(&format!("every response {with} bytes, where it would be {without}"))
        );
        let (prepared, warning) = run("prepare list --out data --params params");
        assert!(prepared["long_rows"]["longest"] == longest && warning.contains("line 201 (`big`"));
    }
}

#[test]
fn a_list_that_cannot_be_read_changes_nothing() {
    let folder = folder();
    write(&folder, GZIP);
    let prepare = |flags: &str| format!("prepare {flags} --config tiny --out data --params params");
    succeed(&folder, &prepare("list --list"));
    let before = read(&folder, "data");
    write(&folder, &GZIP[..GZIP.len() - 1]);
    for (flags, cause) in [
        ("list --list", "its gzip data is cut short"),
        ("db --csv --no-header --key name", "a column's number, from 1"),
        ("db --csv --no-header --key 0", "a column's number, from 1"),
        ("db --csv --key 1 --delimiter ab", "one character"),
        ("db --list --duplicates some", "refuse, first, last, all"),
        ("db --list --duplicates refuse", "keys must be unique"),
        ("db --list --no-header", "cannot be used with"),
        ("db --lines --ignore-case", "cannot be used with"),
        ("db --record-size 9 --comment #", "cannot be used with"),
    ] {
        let run = ive(&folder, &prepare(flags));
        assert!(run.status == 2 && run.stderr.contains(cause), "{flags}: {}", run.stderr);
    }
    write(&folder, ("x".repeat(999) + "\n").repeat(10_000));
    let run = shell(&folder, &format!("TMPDIR=absent \"$0\" {}", prepare("list --lines")));
    assert!(run.status == 1 && run.stderr.contains("set TMPDIR"), "{}", run.stderr);
    assert!(read(&folder, "data") == before);
}
