//! `ive update` when a write, an allocation or the process fails. `tests/faults/shim.c` makes them.

#![cfg(all(target_os = "linux", target_env = "gnu"))]

use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::sync::LazyLock;

use ive_cpu::{Prepared, Update};
use tempfile::TempDir;

use crate::exchange::succeed;
use crate::updates::{SCHEMES, ask, rows, write};
use crate::{Run, read};

const UPDATE: &str = "update --db data --put change";

static SHIM: LazyLock<String> = LazyLock::new(|| {
    let (source, folder) = (env!("CARGO_MANIFEST_DIR"), env!("CARGO_TARGET_TMPDIR"));
    let built = tempfile::NamedTempFile::new_in(folder).unwrap().into_temp_path();
    let mut cc = Command::new("cc");
    cc.args(["-shared", "-fPIC", "-Wall", "-Werror", "-o"]).arg(&built);
    let run = Run::of(cc.arg(format!("{source}/tests/faults/shim.c")));
    assert_eq!(run.status, 0, "{}", run.stderr);
    let path = format!("{folder}/shim.so");
    built.persist(&path).map(|()| path).unwrap()
});

/// A database, an update to it, and its file before and after that.
struct Case {
    folder: TempDir,
    prepare: String,
    old: Vec<u8>,
    new: Vec<u8>,
}

impl Case {
    fn new(flags: &str, data: impl AsRef<[u8]>, change: impl AsRef<[u8]>) -> Self {
        let folder = TempDir::new().unwrap();
        write(&folder, "source", data);
        write(&folder, "change", change);
        let prepare = format!("prepare source {flags} --out data --params params");
        succeed(&folder, &prepare);
        let old = read(&folder, "data");
        succeed(&folder, UPDATE);
        Self { new: read(&folder, "data"), old, prepare, folder }
    }

    /// Lines, since a line that is appended twice shows.
    fn lines(scheme: &str, capacity: &str, added: usize) -> Self {
        let flags = format!("--config tiny --scheme {scheme} --lines --capacity {capacity}");
        Self::new(&flags, "an old line\n".repeat(9), "a new line\n".repeat(added))
    }

    /// The update, on the old file.
    fn command(&self, fault: Option<(&str, usize)>) -> Command {
        write(&self.folder, "data", &self.old);
        let mut command = Command::new(env!("CARGO_BIN_EXE_ive"));
        command.current_dir(&self.folder).args(UPDATE.split(' '));
        command.env("LD_PRELOAD", &*SHIM).env("RAYON_NUM_THREADS", "1");
        if let Some((kind, step)) = fault {
            command.env("FAULT_KIND", kind).env("FAULT_STEP", step.to_string());
        }
        command
    }

    /// Runs it with a fault at each of these steps that it has.
    fn each(&self, kind: &str, stride: usize) -> impl Iterator<Item = (String, Run)> {
        let run = move |step| {
            let run = Run::of(&mut self.command(Some((kind, step))));
            (format!("{}: {kind} at {step}: {}", self.prepare, run.stderr), run)
        };
        (0..).step_by(stride).map(run).take_while(|(_, run)| run.stderr.contains("injected"))
    }

    /// Starts it, and returns once it has paused at this write.
    fn paused(&self, step: usize) -> Option<Child> {
        let mut command = self.command(Some(("pause", step)));
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let (mut child, mut line) = (command.spawn().unwrap(), String::new());
        BufReader::new(child.stderr.as_mut().unwrap()).read_line(&mut line).unwrap();
        if line == "injected\n" {
            return Some(child);
        }
        assert!(child.wait().unwrap().success());
        None
    }

    /// Its file with a whole journal, of which nothing has been carried out.
    fn journalled(&self) -> Vec<u8> {
        let (_, run) = self.each("onward", 1).find(|(_, run)| run.status == 0).unwrap();
        assert!(run.stderr.contains("could not be tidied"), "{}", run.stderr);
        let file = read(&self.folder, "data");
        [&self.old, &file[self.old.len()..]].concat()
    }

    /// Whether the file is the new database and not the old. Readers and the next update must agree.
    fn is_new(&self, what: &str) -> bool {
        let path = self.folder.path().join("data");
        let (found, seen) = (fs::read(&path).unwrap(), seen(&path));
        assert!(fs::read(&path).unwrap() == found, "a reader changes nothing: {what}");
        drop(Update::open(File::options().read(true).write(true).open(&path).unwrap()).unwrap());
        let tidied = fs::read(&path).unwrap();
        assert!((tidied == self.old || tidied == self.new) && seen == self::seen(&path), "{what}");
        tidied == self.new
    }
}

/// All that a reader gets from a database, which is checked against its checksums.
fn seen(path: &Path) -> (u64, Vec<u8>) {
    let prepared = Prepared::open(&File::open(path).unwrap()).unwrap();
    let (stored, layout) = (prepared.stored(), prepared.parameters().layout());
    let count = match layout.scheme() {
        ive_pir::Scheme::Stateless => layout.columns().div_ceil(layout.config().degree() / 2),
        _ => layout.planes() * ive_store::internal::onion::Stripes::of(layout, 3).per_plane(),
    };
    let stripes = (0..count).map(|index| stored.stripe(index).unwrap().as_flattened());
    (stored.data_bytes(), stripes.collect::<Vec<_>>().concat())
}

#[test]
fn a_failure_at_each_write_leaves_what_the_status_says() {
    for scheme in SCHEMES {
        // The journal takes several writes.
        let case = Case::lines(scheme, "30KB", 150);
        for kind in ["once", "onward"] {
            let mut statuses = Vec::new();
            for (what, run) in case.each(kind, 1) {
                let is_untouched = read(&case.folder, "data") == case.old;
                assert!(run.status == 0 || is_untouched || kind == "onward", "{what}");
                assert_eq!(case.is_new(&what), run.status == 0, "{what}");
                statuses.push(run.status);
            }
            statuses.dedup();
            assert_eq!(statuses, [1, 0], "{scheme} {kind}");
        }
    }
}

#[test]
fn a_crash_at_each_write_leaves_the_old_database_and_then_the_new() {
    for scheme in SCHEMES {
        let case = Case::lines(scheme, "30KB", 150);
        let mut are_new: Vec<_> =
            case.each("crash", 1).map(|(what, _)| case.is_new(&what)).collect();
        are_new.dedup();
        assert_eq!(are_new, [false, true], "{scheme}");
    }
}

#[test]
fn a_failure_at_each_allocation_leaves_what_the_status_says() {
    for scheme in SCHEMES {
        let case = Case::lines(scheme, "200", 1);
        // Nothing is written before the commit, so some of the allocations there are enough.
        for (kind, stride) in [("writing", 1), ("locked", 307)] {
            let mut statuses = Vec::new();
            for (what, run) in case.each(kind, stride) {
                let expected = if run.status == 0 { &case.new } else { &case.old };
                assert!(read(&case.folder, "data") == *expected, "{what}");
                statuses.push(run.status);
            }
            statuses.dedup();
            assert!(statuses == [2, 0] || stride > 1 && statuses == [2], "{scheme}: {statuses:?}");
        }
    }
}

/// When the machine fails, pages that were not synced reach the disk in any order, or not at all.
#[test]
fn a_power_cut_leaves_the_old_database_or_the_new() {
    for scheme in SCHEMES {
        let case @ Case { old, new, .. } = &Case::lines(scheme, "1KB", 4);
        let journalled = case.journalled();
        let is_new = |file: &[u8]| {
            write(&case.folder, "data", file);
            case.is_new(scheme)
        };
        let cuts = (old.len()..journalled.len()).step_by(1997).chain(old.len()..old.len() + 14);
        assert!(!cuts.chain([journalled.len() - 1]).any(|cut| is_new(&journalled[..cut])));
        let mut holed = journalled.clone();
        holed[old.len() + 100..][..500].fill(0);
        assert!(!is_new(&holed));
        for done in (0..old.len()).step_by(old.len() / 13).chain([130, old.len()]) {
            assert!(is_new(&[&new[..done], &journalled[done..]].concat()));
            assert!(is_new(&[&old[..done], &new[done..], &journalled[old.len()..]].concat()));
        }
    }
}

#[test]
fn a_file_that_is_replaced_at_any_write_is_no_success() {
    for scheme in SCHEMES {
        let case = Case::lines(scheme, "200", 1);
        let mut count = 0;
        while let Some(child) = case.paused(count) {
            succeed(&case.folder, &case.prepare);
            let output = child.wait_with_output().unwrap();
            let stderr = String::from_utf8_lossy(&output.stderr);
            assert!(output.status.code() == Some(1) && stderr.contains("was replaced"), "{stderr}");
            assert!(output.stdout.is_empty() && read(&case.folder, "data") == case.old);
            count += 1;
        }
        assert!(count > 8, "{scheme}");
    }
}

#[test]
fn a_polite_signal_at_any_write_leaves_what_the_status_says() {
    let (case, mut are_new) = (Case::lines("onion", "200", 1), Vec::new());
    while let Some(mut child) = case.paused(are_new.len()) {
        let kill = format!("kill -TERM {}", child.id());
        assert_eq!(Run::of(Command::new("bash").args(["-c", &kill])).status, 0);
        are_new.push(child.wait().unwrap().success());
        assert_eq!(are_new.last(), Some(&case.is_new("a signal")));
    }
    are_new.dedup();
    assert_eq!(are_new, [false, true]);
}

#[test]
fn memory_follows_the_change_and_not_the_file() {
    for (scheme, capacity) in [("onion", "4MB"), ("stateless", "8MB")] {
        let flags = format!("--config tiny --scheme {scheme} --csv --key name --capacity");
        let [small, large] = ["20KB", capacity]
            .map(|room| Case::new(&format!("{flags} {room}"), rows(0..50, "a"), rows(0..300, "b")));
        let [little, more] = [&small, &large].map(|case| {
            let status = Run::of(&mut case.command(None)).stderr;
            let peak = status.split("VmHWM:").nth(1).unwrap().split_whitespace().next();
            peak.unwrap().parse::<usize>().unwrap() << 10
        });
        assert!(more < little + large.old.len() / 4, "{scheme}: {little}, {more}");

        // Neither the update nor a reader of its journal may take room for the whole file.
        write(&large.folder, "change", rows(7..8, "c"));
        let limited = |args: &str| {
            let script =
                format!("ulimit -d {}; exec \"$0\" {args}", (large.old.len() >> 10) * 3 / 4);
            let mut command = Command::new("bash");
            command.args(["-c", &script, env!("CARGO_BIN_EXE_ive")]).env("RAYON_NUM_THREADS", "1");
            let run = Run::of(command.current_dir(&large.folder));
            assert_eq!(run.status, 0, "{scheme}, {args}: {}", run.stderr);
        };
        limited(UPDATE);
        write(&large.folder, "data", large.journalled());
        let keys = ask(&large.folder, scheme, "k7");
        limited(&format!("answer --db data {keys} --query query --out response"));
        let row = succeed(&large.folder, "decode --secret secret --response response --out -");
        assert_eq!(row, "k7,c\n");
    }
}

/// Its patches reach more pages of a stripe than a reader keeps in memory.
#[test]
fn a_large_journal_is_read_through_a_temporary_file() {
    let flags = "--record-size 16KB --capacity 3MB";
    let case = Case::new(flags, "old ".repeat(1 << 12), "new ".repeat(190 << 12));
    let mut crashes = case.each("crash", 50).map(|_| read(&case.folder, "data"));
    let is_sealed = |file: &Vec<u8>| file[file.len() - 24..][..8] == case.old.len().to_le_bytes();
    assert!(crashes.find(is_sealed).unwrap()[..case.old.len()] != case.new);
    assert!(case.is_new("a large journal"));
}
