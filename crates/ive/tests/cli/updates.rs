//! `ive update`, in both schemes. `crashes.rs` has its failures.

use std::fs::{self, File};
use std::io::Read;
use std::ops::Range;
use std::process::{Command, Stdio};

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use serde_json::{Value, json};
use tempfile::TempDir;

use crate::exchange::succeed;
use crate::{Run, ive, read};

pub(crate) const SCHEMES: [&str; 2] = ["onion", "stateless"];

pub(crate) fn write(folder: &TempDir, name: &str, bytes: impl AsRef<[u8]>) {
    fs::write(folder.path().join(name), bytes).unwrap();
}

pub(crate) fn rows(keys: Range<usize>, value: &str) -> String {
    keys.fold("name,value\n".to_owned(), |rows, key| format!("{rows}k{key},{value}\n"))
}

/// Writes a query for a key, and gives the flags that `answer` needs for it.
pub(crate) fn ask(folder: &TempDir, scheme: &str, key: &str) -> &'static str {
    if scheme == "stateless" {
        succeed(
            folder,
            &format!("query --params params --new-secret secret --key {key} --out query"),
        );
        return "";
    }
    if !folder.path().join("keys").exists() {
        succeed(folder, "keygen --params params --secret secret --keys keys");
    }
    succeed(folder, &format!("query --secret secret --key {key} --out query"));
    "--keys keys"
}

/// A folder with `data` prepared from `source`.
fn prepared(scheme: &str, flags: &str, source: impl AsRef<[u8]>) -> TempDir {
    let folder = TempDir::new().unwrap();
    write(&folder, "source", source);
    succeed(&folder, &prepare(scheme, flags, "data"));
    folder
}

fn prepare(scheme: &str, flags: &str, out: &str) -> String {
    format!("prepare source --config tiny --scheme {scheme} {flags} --out {out} --params params")
}

fn look_up(folder: &TempDir, scheme: &str, key: &str) -> String {
    let keys = ask(folder, scheme, key);
    succeed(folder, format!("answer --db data --query query --out response {keys}").trim_end());
    let run = ive(folder, "decode --secret secret --response response --out -");
    assert_eq!(run.status, if run.stdout.is_empty() { 3 } else { 0 }, "{}", run.stderr);
    run.stdout
}

/// The records that an update of `data` adds, changes, removes and leaves.
fn counts(folder: &TempDir, flags: &str) -> [u64; 4] {
    let report = succeed(folder, &format!("update --db data --json {flags}"));
    let report: Value = serde_json::from_str(&report).unwrap();
    ["added", "changed", "removed", "records"].map(|key| report[key].as_u64().unwrap())
}

fn refuse(folder: &TempDir, flags: &str, status: i32, cause: &str) {
    let (before, run) = (read(folder, "data"), ive(folder, &format!("update --db data {flags}")));
    assert!(run.status == status && run.stderr.contains(cause), "{flags}: {}", run.stderr);
    assert!(read(folder, "data") == before, "{flags}");
}

#[test]
fn a_record_that_is_named_twice_is_removed_once() {
    for scheme in SCHEMES {
        for (form, first, again) in [
            ("--list --ignore-case", "a", "A"),
            ("--csv --no-header --key 1", "a", "a"),
            ("--lines", "1", "01"),
            ("--record-size 2", "1", "1"),
        ] {
            let folder = prepared(scheme, form, "a\nb\nc\n");
            write(&folder, "gone", format!("{first}\r\n{again}\r\n"));
            let flags = format!("--remove {first} --remove {again} --remove-from gone");
            assert_eq!(counts(&folder, &flags)[2], 1, "{scheme} {form}");
        }
    }
}

#[test]
fn many_keys_are_removed_together_or_not_at_all() {
    for scheme in SCHEMES {
        let folder = prepared(scheme, "--csv --key name", rows(0..400, "a"));
        let keys = |keys: Range<usize>| keys.map(|key| format!("k{key}\n")).collect::<String>();
        write(&folder, "gone", keys(100..405));
        refuse(
            &folder,
            "--remove-from gone",
            3,
            "no record `k400` or `k401` or `k402`, nor 2 more",
        );
        write(&folder, "gone", format!("# Allowed\n\n{}", keys(100..400)));
        assert_eq!(counts(&folder, "--remove-from gone --remove k0"), [0, 0, 301, 99]);
        assert_eq!(["k99", "k100"].map(|key| look_up(&folder, scheme, key)), ["k99,a\n", ""]);

        let folder = prepared(scheme, "--lines", "a\nb\nc\n");
        write(&folder, "gone", "0\nb\n");
        refuse(&folder, "--remove-from gone", 2, "cannot remove `b`");
        write(&folder, "gone", "0\n3\n");
        refuse(&folder, "--remove-from gone", 3, "no record `3`");
    }
}

#[test]
fn a_list_is_made_equal_to_todays_copy() {
    for scheme in SCHEMES {
        let flags = "--list --ignore-case --capacity 1KB";
        let folder = prepared(scheme, flags, "a.example\nb.example\nc.example\n");
        write(&folder, "today", "; Today\r\nd.example\r\nB.example\r\na.example\r\nA.example\r\n");
        let (sync, before) = ("--sync today --list --comment ;", read(&folder, "data"));
        assert_eq!(counts(&folder, &format!("{sync} --dry-run")), [1, 1, 1, 3]);
        assert!(read(&folder, "data") == before);
        assert_eq!(counts(&folder, sync), [1, 1, 1, 3]);
        let found = ["b", "c", "d"].map(|key| look_up(&folder, scheme, &format!("{key}.example")));
        assert_eq!(found, ["B.example\n", "", "d.example\n"]);

        // With nothing to do it writes nothing, so a server need not load anything again.
        let file = File::open(folder.path().join("data")).unwrap();
        file.set_modified(std::time::UNIX_EPOCH).unwrap();
        write(&folder, "today", "a.example\na.example\nB.example\nd.example\n");
        let run = ive(&folder, "update --db data --sync today");
        assert!(run.stdout.starts_with("Added 0, changed 0 and removed 0"), "{}", run.stdout);
        assert!(run.stderr.contains("3 taken, 0 skipped and 1 merged"), "{}", run.stderr);
        assert_eq!(file.metadata().unwrap().modified().unwrap(), std::time::UNIX_EPOCH);

        write(
            &folder,
            "today",
            (0..2000).map(|key| format!("{key}.example\n")).collect::<String>(),
        );
        refuse(&folder, "--sync today", 2, "larger capacity");
        refuse(&folder, "--sync today --csv", 2, "prepared with --list");
        refuse(&folder, "--sync today --remove a.example", 2, "cannot be used with");
        refuse(&folder, "--sync missing", 2, "cannot read missing");
        refuse(&folder, "--remove a.example --list", 2, "how a file is read");
    }
    refuse(&prepared("onion", "--record-size 2", "abcd"), "--sync source", 2, "is no table");
}

#[test]
fn synced_lines_are_those_that_prepare_gives() {
    for scheme in SCHEMES {
        let flags = "--lines --capacity 4KB";
        let folder = prepared(scheme, flags, rows(0..60, "a"));
        succeed(&folder, "update --db data --remove 1 --remove 60");
        write(&folder, "source", rows(0..50, "a").replace("k7,a", "k7,b"));
        assert_eq!(counts(&folder, "--sync source"), [1, 1, 9, 51]);
        succeed(&folder, &prepare(scheme, flags, "fresh"));
        assert!(read(&folder, "data") == read(&folder, "fresh"), "{scheme}");
    }
}

#[test]
fn an_update_that_waits_goes_to_the_file_that_is_there_afterwards() {
    for (scheme, form) in SCHEMES.into_iter().zip(["--csv --key name", "--csv --key value"]) {
        let folder = prepared(scheme, "--csv --key name", rows(0..1, "old"));
        let reader = File::open(folder.path().join("data")).unwrap();
        reader.lock_shared().unwrap();
        write(&folder, "change", "name,value\nnew,new\n");
        let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
        command.args("update --db data --put change".split(' ')).current_dir(&folder);
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        child.stderr.as_mut().unwrap().read_exact(&mut [0; "Waiting".len()]).unwrap();
        write(&folder, "source", "name,value\nlater,later\n");
        succeed(&folder, &prepare(scheme, &format!("{form} --capacity 2KB"), "data"));
        drop(reader);
        assert!(child.wait().unwrap().success());
        let found = ["new", "later"].map(|key| look_up(&folder, scheme, key));
        assert_eq!(found, ["new,new\n", "later,later\n"]);
    }
}

#[test]
fn updates_that_start_together_all_take_effect() {
    for scheme in SCHEMES {
        let folder = prepared(scheme, "--lines --capacity 1KB", "a\n");
        let start = |_| {
            let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
            command.args("update --db data --put source".split(' ')).current_dir(&folder);
            command.stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap()
        };
        assert!([(); 8].map(start).iter_mut().all(|child| child.wait().unwrap().success()));
        assert_eq!(counts(&folder, "--sync source"), [0, 0, 8, 1]);
    }
}

#[test]
fn a_report_that_cannot_be_written_is_no_failure() {
    let folder = prepared("onion", "--lines", "a\nb\nc\n");
    // The limit on a file's size stops the report, which is appended to a file that is beyond it.
    File::create(folder.path().join("log")).unwrap().set_len(2 << 20).unwrap();
    for (line, redirections) in [(0, ">> log"), (1, "--json >> log 2>&1")] {
        let script =
            format!("ulimit -f 1024; \"$0\" update --db data --remove {line} {redirections}");
        let mut command = Command::new("bash");
        let run =
            Run::of(command.args(["-c", &script, env!("CARGO_BIN_EXE_ive")]).current_dir(&folder));
        assert_eq!(
            (run.status, run.stderr.contains("removed 1")),
            (0, line == 0),
            "{}",
            run.stderr
        );
        refuse(&folder, &format!("--remove {line}"), 3, "no record");
    }
}

/// The map keeps its rows in the order of their coming, as a bucket does. So after each update the
/// database, and each of its parts, must be the very file that preparing the map gives.
#[test]
fn random_updates_follow_a_map() {
    let seed = std::env::var("IVE_SEED").map_or(0, |text| text.parse().expect("it is a number"));
    println!("repeat: IVE_SEED={seed} cargo test -p ive --test cli random_updates_follow_a_map");
    let mut random = ChaCha8Rng::seed_from_u64(seed);
    let csv = |map: &[(u32, String)]| -> String {
        map.iter()
            .fold("name,value\n".into(), |rows, (key, value)| format!("{rows}k{key},{value}\n"))
    };
    let files = [("data", ""), ("first", " --shard 1/2"), ("second", " --shard 2/2")];
    for scheme in SCHEMES {
        let (flags, mut map) = ("--csv --key name --capacity 8KB", Vec::new());
        let folder = prepared(scheme, flags, csv(&map));
        let prepare =
            |shard: &str, out| succeed(&folder, &prepare(scheme, &format!("{flags}{shard}"), out));
        files.iter().for_each(|(name, shard)| _ = prepare(shard, name));
        for step in 0..6 {
            let (is_sync, share) = (step % 3 == 2, random.random_range(0.02..0.6));
            let (old, mut put, mut gone) = (map.clone(), Vec::new(), String::new());
            for key in (0..120).map(|key| key * 7 % 120) {
                let place = map.iter().position(|(own, _)| *own == key);
                let row = (key, format!("{step}{}", "x".repeat(random.random_range(0..40))));
                match (random.random_bool(share), place, random.random()) {
                    (false, ..) => continue,
                    (true, Some(place), true) => {
                        gone += &format!("k{}\n", map.remove(place).0);
                        continue;
                    }
                    (true, Some(place), false) => map[place] = row.clone(),
                    (true, None, _) => map.push(row.clone()),
                }
                put.push(row);
            }
            for (name, text) in [("source", csv(&map)), ("put", csv(&put)), ("gone", gone.clone())]
            {
                write(&folder, name, text);
            }
            let update = if is_sync { "--sync source" } else { "--put put --remove-from gone" };
            let removed = gone.lines().count();
            let added = map.len() + removed - old.len();
            let expected = json!([added, put.len() - added, removed, map.len()]);
            assert_eq!(json!(counts(&folder, update)), expected, "{scheme}, step {step}");
            let mut revisions = Vec::new();
            for (name, shard) in files {
                if !shard.is_empty() {
                    succeed(&folder, &format!("update --db {name} {update}"));
                    let part =
                        ive_cpu::Prepared::open(&File::open(folder.path().join(name)).unwrap());
                    revisions.push(part.unwrap().stored().revision());
                }
                prepare(shard, "fresh");
                // Only a part's head tells how it came to be, and after a sync not even that.
                let head = if shard.is_empty() || is_sync { 0 } else { 320 };
                let is_same = read(&folder, name)[head..] == read(&folder, "fresh")[head..];
                assert!(is_same, "{scheme}, step {step}, {name}");
            }
            assert_eq!(revisions[0], revisions[1], "{scheme}, step {step}");
        }
        let (key, value) = &map[0];
        assert_eq!(look_up(&folder, scheme, &format!("k{key}")), format!("k{key},{value}\n"));
    }
}

/// `pir.d0=0` may choose another D0 today than it did for a stored program.
#[test]
fn a_stored_program_keeps_its_own_d0() {
    let folder = TempDir::new().unwrap();
    write(&folder, "db", &crate::TEXT[..1000]);
    let flags = "--config tiny --record-size 100 --set pir.d0";
    succeed(&folder, &format!("compile {flags}=32 --db-size 1000 --batch 1 --out program"));
    succeed(
        &folder,
        &format!("retrieve db {flags}=0 --backend isa --program program --index 9 --out out"),
    );
    assert_eq!(read(&folder, "out"), crate::TEXT[900..1000]);
}
