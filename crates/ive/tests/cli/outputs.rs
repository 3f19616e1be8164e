//! Streams, links, modes, and a machine that runs out of room.

#![cfg(target_os = "linux")]

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};
use std::process::Command;

use tempfile::TempDir;

use crate::exchange::{exchanged, succeed};
use crate::{Run, TEXT, folder, ive, read};

const DECODE: &str = "decode --secret secret --response response";

/// Runs a script in which `ive` is the command.
fn shell(folder: &TempDir, script: &str) -> Run {
    let script = format!("set -eo pipefail; ive() {{ \"$0\" \"$@\"; }}; {script}");
    let mut command = Command::new("bash");
    command.args(["-c", &script, env!("CARGO_BIN_EXE_ive")]).env("RAYON_NUM_THREADS", "2");
    Run::of(command.current_dir(folder))
}

#[test]
fn a_descriptor_is_written_where_it_stands_and_no_link_is_replaced() {
    let (folder, record) = (exchanged("tiny"), &TEXT[700..800]);
    let path = |name| folder.path().join(name);
    for (link, target) in
        [("stdout", "/proc/self/fd/1"), ("third", "/proc/self/fd/3"), ("dangling", "new")]
    {
        symlink(target, path(link)).unwrap();
    }
    for script in [
        "echo a > all; { DECODE stdout; DECODE -; } >> all; echo z >> all",
        "{ echo a; DECODE stdout; DECODE stdout --json; echo z; } > all",
        "{ echo a; DECODE stdout; DECODE - --json; echo z; } | cat > all",
        "{ echo a >&3; DECODE third; DECODE third; echo z >&3; } 3> all",
        "{ echo a; DECODE all; DECODE third 3>&1; echo z; } > all",
    ] {
        let run = shell(&folder, &script.replace("DECODE", &format!("ive {DECODE} --out")));
        assert!(
            run.status == 0 && (run.stdout + &run.stderr).contains("Wrote record 7"),
            "{script}"
        );
        assert_eq!(read(&folder, "all"), [b"a\n", record, record, b"z\n"].concat(), "{script}");
    }
    succeed(&folder, &format!("{DECODE} --out dangling"));
    assert!(read(&folder, "new") == record && !path("-").exists());
    assert!(["stdout", "third", "dangling"].iter().all(|link| path(link).is_symlink()));

    for (script, cause) in [
        (format!("ive {DECODE} --out - >> secret"), "it is the input file"),
        (format!("ive {DECODE} --out third 3>&-"), "cannot write third"),
        ("ive decode --secret - --response - --out new < secret".into(), "named twice"),
        ("ive prepare db --lines --out - --params stdout".into(), "two outputs"),
        ("ive report --out -".into(), "takes a folder"),
    ] {
        let run = shell(&folder, &script);
        assert!(run.status == 2 && run.stderr.contains(cause), "{script}: {}", run.stderr);
    }
}

#[test]
fn every_step_works_through_pipes() {
    let run = shell(
        &folder(),
        "cat db | ive prepare - --config tiny --record-size 100 --out - --params params | cat > data
         cat params | ive keygen --params - --secret secret --keys - | cat > keys
         ive query --secret <(cat secret) --index 7 --out - |
             ive answer --db <(cat data) --keys <(cat keys) --query - --out - |
             ive decode --secret secret --response - --out -
         ive compile --config tiny --db-size 200 --record-size 100 --batch 1 --out - |
             ive retrieve <(head -c 200 db) --config tiny --record-size 100 --index 1 --backend isa --program - --out -",
    );
    assert_eq!(
        run.stdout.as_bytes(),
        [&TEXT[700..800], &TEXT[100..200]].concat(),
        "{}",
        run.stderr
    );
}

#[test]
fn a_replaced_file_keeps_its_mode() {
    let folder = exchanged("tiny");
    for mode in [0o600, 0o664] {
        let record = folder.path().join("record");
        fs::set_permissions(&record, fs::Permissions::from_mode(mode)).unwrap();
        succeed(&folder, &format!("{DECODE} --out record"));
        assert_eq!(record.metadata().unwrap().permissions().mode() & 0o777, mode);
    }
}

#[test]
fn good_queries_are_answered_and_bad_ones_named() {
    let folder = exchanged("tiny");
    let run = shell(
        &folder,
        "mkdir ring; cp keys db ring; head -c 500 query > cut
         for client in torn lost idle; do
             ive keygen --params params --secret $client --keys $client.keys
             ive query --secret $client --index 1 --out $client.query
         done > /dev/null
         head -c 900 torn.keys > ring/torn; head -c 900 idle.keys > ring/idle
         ive answer --db data --keys ring --query query --out a 2> quiet > /dev/null
         ive answer --db data --keys db ring --query cut torn.query query lost.query --out b c d e --json",
    );
    let json: serde_json::Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
    assert_eq!((run.status, &json["batch"], read(&folder, "quiet").len()), (2, &1.into(), 0));
    for (index, cause) in [
        "cut: the query is truncated",
        "torn.query: its keys are in ring/torn",
        "lost.query: the query belongs to another key",
    ]
    .into_iter()
    .enumerate()
    {
        assert!(
            json["failed"][index]["error"].as_str().unwrap().contains(cause)
                && run.stderr.contains(cause)
        );
    }
    assert!(["a", "d"].iter().all(|name| read(&folder, name) == read(&folder, "response")));
    assert!(["b", "c", "e"].iter().all(|name| !folder.path().join(name).exists()));
}

/// A limit on the size of files stands for a full disk.
#[test]
fn a_full_disk_leaves_nothing_half_done() {
    let folder = exchanged("tiny");
    let (data, keygen) = (read(&folder, "data"), "keygen --params params --secret s --keys k");
    for (blocks, args) in [(8, keygen), (data.len() / 1024 + 2, "update --db data --remove 3")] {
        let run = shell(&folder, &format!("trap '' XFSZ; ulimit -f {blocks}; ive {args}"));
        assert!(run.status == 1 && run.stderr.contains("cannot write"), "{args}: {}", run.stderr);
        assert!(read(&folder, "data") == data);
        succeed(&folder, args);
    }
}

#[test]
fn too_little_memory_is_named() {
    let folder = folder();
    fs::File::create(folder.path().join("large")).unwrap().set_len(50 << 20).unwrap();
    for (kib, args, cause) in [
        (100_000, "prepare large --record-size 16KB --out o --params p", "MB of memory"),
        (100_000, "prepare large --lines --out o --params p", "MB of memory"),
        (250_000, "retrieve large --record-size 16KB --index 0 --out o", "memory"),
        (100_000, "compile --db-size 64GB --batch 512 --json", "out of memory"),
    ] {
        let run = shell(&folder, &format!("ulimit -v {kib}; ive {args}"));
        assert!(run.status == 2 && run.stderr.contains(cause), "{args}: {}", run.stderr);
    }
}

/// `answer` has opened its database by the time that it opens its query, which here is a pipe.
#[test]
fn a_database_may_be_updated_while_a_query_is_awaited_but_not_overwritten() {
    for (change, status) in
        [(": > data", 1), ("echo other > data", 1), ("ive update --db data --remove 0", 0)]
    {
        let folder = exchanged("tiny");
        let run = shell(
            &folder,
            &format!(
                "mkfifo pipe; {{ {change} 2>&1 | cat >&2; cat query; }} > pipe &
                 ive answer --db data --keys keys --query pipe --out new"
            ),
        );
        assert!(run.status == status && !run.stderr.contains("Waiting"), "{}", run.stderr);
        assert_eq!(run.stderr.contains("data was overwritten"), status == 1, "{}", run.stderr);
        assert_eq!(folder.path().join("new").exists(), status == 0);
    }
}

#[test]
fn a_sweep_goes_on_past_a_point_that_does_not_fit() {
    let run = ive(&folder(), "sweep --config tiny --vary db-size=20KB,900TB,40KB");
    let sizes: Vec<_> = run.stdout.lines().map(|line| line.split(',').next().unwrap()).collect();
    assert_eq!((run.status, &sizes[..]), (2, &["db_size", "20480", "40960"][..]));
    assert!(run.stderr.contains("at db_size=900TB: "), "{}", run.stderr);
    assert!(ive(&folder(), "sweep --vary batch=1,2").stderr.contains("give --db-size"));
}
