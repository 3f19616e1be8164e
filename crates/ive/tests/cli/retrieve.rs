//! `ive retrieve`, run as a user runs it.

use std::fs;
use std::ops::Range;

use crate::{Run, TEXT, folder, ive, read};
use clap::Parser;
use ive_backend::{Backend, Error, KeyRing, Partial, Plain, Results, Served};
use tempfile::TempDir;

fn retrieve(folder: &TempDir, args: &str) -> Run {
    ive(folder, &format!("retrieve {args}"))
}

fn margin(run: &Run) -> f64 {
    let json: serde_json::Value = serde_json::from_str(&run.stdout).expect(&run.stderr);
    assert!(json["server_seconds"].as_f64().unwrap() > 0.0);
    json["noise_margin_bits"].as_f64().unwrap()
}

#[test]
fn the_default_is_the_paper_and_needs_no_warning() {
    let folder = folder();
    let run = retrieve(&folder, "db --record-size 1KiB --index 2 --out out --json");
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    assert_eq!(read(&folder, "out"), TEXT[2048..3072]);
    assert!(margin(&run) > 4.0);
}

#[test]
fn records_are_joined_in_order_and_the_last_is_short() {
    let folder = folder();
    let size = TEXT.len() / 2 + 1;
    let run =
        retrieve(&folder, &format!("db --config tiny --record-size {size} --index 1,0,1 --out o"));
    assert_eq!(run.status, 0, "{}", run.stderr);
    assert_eq!(read(&folder, "o"), [&TEXT[size..], &TEXT[..size], &TEXT[size..]].concat());
    assert!(run.stderr.contains("N = 64 is insecure"));
}

#[test]
fn every_scheme_on_both_backends() {
    let folder = folder();
    for scheme in ["Onion", "SimplePIR", "kspir", "Stateless"] {
        for backend in ["golden --threads 1", "isa --check"] {
            let flags = format!("--scheme {scheme} --backend {backend} --out o --json");
            let run = retrieve(
                &folder,
                &format!("db --config tiny --record-size 99 --index 40,2 {flags}"),
            );
            assert!(margin(&run) > 0.5, "{flags}");
            assert_eq!(read(&folder, "o"), [&TEXT[3960..4059], &TEXT[198..297]].concat());
        }
    }
}

#[test]
fn only_a_seed_repeats_a_run_and_it_warns() {
    let folder = folder();
    let run = |more| {
        retrieve(&folder, &format!("db --config tiny --record-size 9 --index 5 --out o {more}"))
    };
    let (seeded, fresh) = (run("--json --seed 1"), run("--json"));
    assert!(seeded.stderr.contains("warning: --seed") && !fresh.stderr.contains("--seed"));
    assert_eq!(margin(&seeded), margin(&run("--json --seed 1")));
    assert_ne!(margin(&fresh), margin(&run("--json")));
}

#[test]
fn bad_input_is_named_and_writes_nothing() {
    let folder = folder();
    fs::write(folder.path().join("empty"), "").unwrap();
    let papers_keys = "--set pir.expand.base_bits=22 --set pir.expand.length=5";
    for (args, message) in [
        ("missing --record-size 8 --index 0 --out o", "cannot read missing"),
        (". --record-size 8 --index 0 --out o", "not a file"),
        ("empty --record-size 8 --index 0 --out o", "database is empty"),
        ("db --record-size 0 --index 0 --out o", "record size is 0"),
        ("db --record-size 2lb --index 0 --out o", "not a size"),
        ("db --record-size 1TB --index 0,1 --out o", "no record 1; use an index from 0 to 0"),
        ("db --record-size 8 --index -1 --out o", "record numbers from 0"),
        ("db --record-size 8 --index 0 --out .", "names a folder"),
        ("db --record-size 8 --index 0 --out o/", "names a folder"),
        ("db --record-size 8 --index 0 --out no/o", "folder takes no new file"),
        ("db --record-size 8 --index 0 --out ./db", "it is the input file"),
        ("db --record-size 8 --index 0 --out o --set pir.do=4", "pir.d0"),
        (&format!("db --record-size 8 --index 0 --out o {papers_keys}"), "pir.expand.length=8"),
    ] {
        let run = retrieve(&folder, args);
        assert_eq!((run.status, run.stdout.as_str()), (2, ""), "{args}");
        assert!(run.stderr.contains(message), "{args}: {}", run.stderr);
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 2, "{args}");
    }
    assert_eq!(read(&folder, "db"), TEXT);
}

#[cfg(unix)]
#[test]
fn links_to_the_input_are_refused_and_other_links_are_followed() {
    let folder = folder();
    let path = |name| folder.path().join(name);
    fs::write(path("old"), "old").unwrap();
    fs::hard_link(path("db"), path("hard")).unwrap();
    std::os::unix::fs::symlink("db", path("soft")).unwrap();
    std::os::unix::fs::symlink("old", path("link")).unwrap();
    for (input, out, status) in
        [("db", "hard", 2), ("db", "soft", 2), ("soft", "db", 2), ("db", "link", 0)]
    {
        let run = retrieve(
            &folder,
            &format!("{input} --config tiny --record-size 8 --index 0 --out {out}"),
        );
        assert_eq!(run.status, status, "{out}: {}", run.stderr);
    }
    assert_eq!((read(&folder, "db"), read(&folder, "old")), (TEXT.to_vec(), TEXT[..8].to_vec()));
}

#[cfg(target_os = "linux")]
#[test]
fn a_file_beyond_memory_is_refused_unread() {
    let folder = folder();
    fs::File::create(folder.path().join("sparse")).unwrap().set_len(2 << 40).unwrap();
    let run = retrieve(&folder, "sparse --record-size 16KiB --index 0 --out o");
    assert_eq!(run.status, 2);
    assert!(run.stderr.contains("GB of memory"), "{}", run.stderr);
}

#[test]
fn a_faulty_server_writes_nothing() {
    #[derive(Parser)]
    struct Cli {
        #[command(flatten)]
        round_trip: ive::RoundTrip,
    }

    let folder = folder();
    let [db, out] = ["db", "out"].map(|name| folder.path().join(name).display().to_string());
    let config = ive_config::Config::load("tiny", &[""; 0]).unwrap();
    for (scheme, lost, message) in [
        ("onion", 0, "does not decrypt"),
        ("simple", 0, "decoded wrongly"),
        ("onion", 1, "answered 1 of 2"),
    ] {
        let cli = Cli::parse_from([
            "",
            &db,
            "--record-size=99",
            "--index=0,9",
            "--out",
            &out,
            "--scheme",
            scheme,
        ]);
        let error = cli.round_trip.run(&config, &mut Faulty(lost)).unwrap_err();
        assert!(format!("{error:?}").contains(message), "{error}");
        assert!(!fs::exists(&out).unwrap());
    }
}

struct Faulty(usize);

impl ive::Machine for Faulty {
    fn backend<S: Served>(
        &mut self,
        _: &ive_pir::Layout,
        _: usize,
    ) -> Result<Box<dyn Backend<S>>, ive_cli::Failure> {
        Ok(Box::new(Reversed(Plain::default(), self.0)))
    }
}

/// It gives each client another's response, and loses this many.
struct Reversed<S: Served>(Plain<S>, usize);

impl<S: Served> Backend<S> for Reversed<S> {
    fn load(&mut self, database: &S::Prepared, columns: Range<usize>) -> Result<(), Error> {
        self.0.load(database, columns)
    }

    fn update(&mut self, database: &S::Prepared, changed: &[Range<usize>]) -> Result<(), Error> {
        self.0.update(database, changed)
    }

    fn keys(&mut self) -> &mut KeyRing {
        self.0.keys()
    }

    fn answer(&mut self, queries: &[&S::Query]) -> Results<Partial<S>> {
        Ok(self.0.answer(queries)?.into_iter().rev().skip(self.1).collect())
    }

    fn merge(&mut self, batch: Vec<(&S::Query, Partial<S>)>) -> Results<S::Response> {
        self.0.merge(batch)
    }
}
