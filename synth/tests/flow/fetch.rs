//! `scripts/fetch-asap7.sh`, against local git repositories.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::{run, succeed};

/// The repository, the path in it, and the path in the fetched folder. Each file holds the last.
const FILES: [[&str; 3]; 3] = [
    ["ORFS", "flow/platforms/asap7/lib/NLDM/cells.lib.gz", "lib/NLDM/cells.lib.gz"],
    ["SRAM", "generated/LIB/bank.lib", "sram/bank.lib"],
    ["SRAM", "generated/LEF/bank.lef", "sram/bank.lef"],
];

struct Sources {
    root: TempDir,
    settings: Vec<(String, String)>,
}

fn git(folder: &Path, arguments: &str) -> String {
    let identity = [
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ];
    succeed(Command::new("git").current_dir(folder).args(identity).args(arguments.split(' ')))
        .trim()
        .to_owned()
}

impl Sources {
    /// Repositories whose pinned commit has the files, and whose newest has other contents.
    fn new() -> Self {
        let root = TempDir::with_prefix("sources é ").unwrap();
        let sums: String =
            FILES.map(|[.., file]| format!("{:x}  {file}\n", Sha256::digest(file))).concat();
        fs::write(root.path().join("sums"), sums).unwrap();
        let mut settings =
            vec![("ASAP7_SUMS".to_owned(), root.path().join("sums").display().to_string())];
        for name in ["ORFS", "SRAM"] {
            let folder = root.path().join(name);
            git(root.path(), &format!("init --quiet {name}"));
            git(&folder, "config uploadpack.allowFilter true");
            for change in ["", "changed"] {
                for [_, path, file] in FILES.into_iter().filter(|file| file[0] == name) {
                    fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
                    fs::write(folder.join(path), format!("{file}{change}")).unwrap();
                }
                git(&folder, "add .");
                git(&folder, "commit --quiet -m files");
            }
            settings.push((format!("{name}_REPOSITORY"), folder.display().to_string()));
            settings.push((format!("{name}_COMMIT"), git(&folder, "rev-parse HEAD~1")));
        }
        Self { root, settings }
    }

    fn fetched(&self, file: &str) -> PathBuf {
        self.root.path().join("asap 7").join(file)
    }

    fn fetch(&self, overrides: &[(&str, &str)]) -> (i32, String) {
        let mut script =
            Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../scripts/fetch-asap7.sh"));
        script
            .env("GIT_ALLOW_PROTOCOL", "file")
            .envs(self.settings.clone())
            .envs(overrides.to_vec());
        run(script.arg(self.fetched("")))
    }
}

#[test]
fn it_fetches_the_pinned_commit_and_then_needs_no_source() {
    let sources = Sources::new();
    let (status, log) = sources.fetch(&[]);
    assert_eq!(status, 0, "{log}");
    for [.., file] in FILES {
        assert_eq!(fs::read_to_string(sources.fetched(file)).unwrap(), file);
    }
    assert_eq!(fs::read_dir(sources.fetched("")).unwrap().count(), 2);
    fs::remove_dir_all(sources.root.path().join("ORFS")).unwrap();
    assert_eq!(sources.fetch(&[]).0, 0);
}

#[test]
fn a_file_with_another_sum_is_not_kept() {
    let sources = Sources::new();
    let newest = git(&sources.root.path().join("SRAM"), "rev-parse HEAD");
    let (status, log) = sources.fetch(&[("SRAM_COMMIT", &newest)]);
    assert!(status == 1 && log.contains("sram/bank.lib does not have its pinned"), "{log}");
    assert!(!sources.fetched("sram/bank.lib").exists());
}

#[test]
fn a_missing_commit_is_named() {
    let (status, log) = Sources::new().fetch(&[("ORFS_COMMIT", &"1".repeat(40))]);
    assert!(status == 1 && log.contains("cannot fetch commit 1111"), "{log}");
}

#[test]
fn a_users_file_is_left_alone() {
    let sources = Sources::new();
    fs::create_dir_all(sources.fetched("sram")).unwrap();
    fs::write(sources.fetched("sram/bank.lef"), "mine").unwrap();
    let (status, log) = sources.fetch(&[]);
    assert!(status == 2 && log.contains("move it away"), "{log}");
    assert_eq!(fs::read_to_string(sources.fetched("sram/bank.lef")).unwrap(), "mine");
}
