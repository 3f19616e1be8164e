//! One server.

use std::sync::Barrier;
use std::sync::atomic::{AtomicBool, Ordering};
use std::thread::scope;

use ive_client::Wanted;

use crate::{ROWS, SCHEMES, Site, connect, look_up, row, terminate, until};

#[test]
fn rows_are_fetched_by_key_alone_and_together() {
    for scheme in SCHEMES {
        let site = Site::new(scheme);
        let server = site.serve("--db db --batch 4 --log debug");
        let get = format!("get {} --allow-insecure", server.url);
        assert_eq!(site.succeed(&format!("{get} --key key7")), row(7, 0));
        site.refuse(&format!("{get} --key nobody"), 3, "not found");
        site.refuse(&format!("{get} --index 1"), 2, "by its key");

        site.write("wanted", "\u{feff}key2\r\n\r\nnobody\r\nkey1\r\n");
        let batches = server.metric("batch_size_count");
        let (status, report, _) =
            site.run(&format!("{get} --key key9 --keys-from wanted --out rows --json"));
        assert!(status == 3 && report.contains(r#""missing":["nobody"]"#), "{report}");
        assert_eq!(site.read("rows"), [9, 2, 1].map(|n| row(n, 0)).concat().as_bytes());
        assert_eq!(server.metric("batch_size_count"), batches + 1.0);
        let many: String = (0..9).map(|n| format!(" --key key{n}")).collect();
        assert_eq!(
            site.succeed(&format!("{get}{many}")),
            (0..9).map(|n| row(n, 0)).collect::<String>()
        );

        // A response is that of `ive answer`, and nothing of a request gets into the log or the metrics.
        let query = site.enrol(&server, "me", 5);
        site.succeed("answer --db db --keys . --query me.query --out expected");
        assert!(server.http("POST /v1/query", &[], &query) == (200, site.read("expected")));
        assert_eq!(server.http("GET /v1/params", &[], &[]), (200, site.read("params")));
        assert_eq!(server.http("POST /v1/query", &[], b"private words").0, 400);
        assert_eq!(server.http("GET /private", &[], &[]).0, 404);
        assert_eq!(server.http("GET /healthz", &[], &[]).0, 200);
        let shown =
            server.log() + &String::from_utf8(server.http("GET /metrics", &[], &[]).1).unwrap();
        assert!(
            shown.contains(r#"route="/v1/query",status="400"} 1"#)
                && shown.contains("window is set")
        );
        assert!(
            !shown.contains("private") && server.log().lines().all(|line| line.len() < 200),
            "{shown}"
        );
    }
}

#[test]
fn lines_and_growing_records_are_fetched_by_number() {
    let site = Site::new("onion");
    site.write("data", "0123456789".repeat(50));
    site.succeed(
        "prepare data --record-size 200 --capacity 1000 --config tiny --out db --params params",
    );
    let server = site.serve("--db db");
    let get = format!("get {} --allow-insecure --index", server.url);
    assert_eq!(site.succeed(&format!("{get} 2")), "0123456789".repeat(10));
    site.refuse(&format!("{get} 3"), 3, "not found");
    // The server sees a query even for a number that it has no place for.
    let answered = server.metric("batch_size_sum");
    site.refuse(&format!("{get} 5"), 2, "no record 5");
    assert_eq!(server.metric("batch_size_sum"), answered + 1.0);
    site.succeed("update --db db --put data");
    assert_eq!(site.succeed(&format!("{get} 3")), "0123456789".repeat(20));

    site.succeed("prepare table --lines --config tiny --out db --params params");
    assert_eq!(site.succeed(&format!("{get} 8,1")), row(7, 0) + &row(0, 0));
}

#[test]
fn two_hundred_clients_at_once_share_batches() {
    const CLIENTS: usize = 200;
    for scheme in SCHEMES {
        let site = Site::new(scheme);
        let (server, start) = (&site.serve("--db db --window 0.05"), &Barrier::new(CLIENTS));
        scope(|scope| {
            for number in 0..CLIENTS {
                scope.spawn(move || {
                    start.wait();
                    assert_eq!(look_up(&mut connect(&server.url), number), row(number, 0));
                });
            }
        });
        assert_eq!(server.metric("batch_size_sum"), CLIENTS as f64);
        assert!(server.metric("batch_size_count") < CLIENTS as f64);
    }
}

#[test]
fn updates_get_in_under_load_and_each_batch_sees_one_version() {
    const EDITIONS: usize = 3;
    let rows = [0, ROWS / 2, ROWS - 1, 77];
    for scheme in SCHEMES {
        let site = Site::new(scheme);
        // Each request fills a batch, so none is split.
        let (server, is_done) = (site.serve("--db db --batch 4"), AtomicBool::new(false));
        let edition = |client: &mut ive_client::Client| {
            let keys = rows.map(|number| format!("key{number}"));
            let found = client.get_many(&keys.each_ref().map(|key| Wanted::Key(key))).unwrap();
            let expected = |edition| rows.map(|number| Some(row(number, edition).into_bytes()));
            (0..=EDITIONS).find(|own| found == expected(*own)).expect("the rows are of one edition")
        };
        scope(|scope| {
            for _ in 0..3 {
                scope.spawn(|| {
                    let mut client = connect(&server.url);
                    let mut rounds = (0..20_000).map(|_| edition(&mut client));
                    assert!(
                        rounds.any(|_| is_done.load(Ordering::Relaxed)),
                        "the updates waited for the load to end"
                    );
                });
            }
            let mut client = connect(&server.url);
            for latest in 1..=EDITIONS {
                site.update("db", rows.into_iter(), latest);
                assert_eq!(edition(&mut client), latest);
            }
            is_done.store(true, Ordering::Relaxed);
        });
    }
}

#[test]
fn a_client_follows_the_server_to_other_parameters_and_another_scheme() {
    let site = Site::new("onion");
    let server = site.serve("--db db");
    let (mut client, old) = (connect(&server.url), site.enrol(&server, "old", 1));
    assert_eq!(look_up(&mut client, 1), row(1, 0));
    for flags in ["--capacity 300KB", "--scheme stateless", "--name other --set pir.d0=16"] {
        site.prepare(&format!("--out db {flags}"));
        assert_eq!(server.http("POST /v1/query", &[], &old).0, 409, "{flags}");
        assert_eq!(look_up(&mut client, 2), row(2, 0));
        assert_eq!(client.parameters().to_bytes(), site.read("params"));
    }

    // A file that is no database is not served, and nor is the one before it.
    let (good, query) = (site.read("db"), site.enrol(&server, "new", 3));
    let replace = |bytes: &[u8]| {
        site.write("next", bytes);
        std::fs::rename(site.0.path().join("next"), site.0.path().join("db")).unwrap();
    };
    replace(&good[..good.len() / 2]);
    assert_eq!(server.http("POST /v1/query", &[], &query).0, 503);
    assert_eq!(server.http("GET /healthz", &[], &[]).0, 503);
    replace(&good);
    until("it is well", || (server.http("GET /healthz", &[], &[]).0 == 200).then_some(()));
    assert_eq!(site.decode("new", server.http("POST /v1/query", &[], &query)), row(3, 0));
}

#[test]
fn sigterm_finishes_the_accepted_work() {
    let site = Site::new("stateless");
    let (mut server, query) = (site.serve("--db db --window 600"), site.query("me", 4));
    // The lock keeps the queries unanswered until the server has stopped listening.
    let (lock, url) = (std::fs::File::open(site.0.path().join("db")).unwrap(), server.url.clone());
    lock.lock().unwrap();
    let mut held =
        [(); 2].map(|()| crate::limits::send(&url, "POST /v1/query", query.len(), &query));
    let is_accepted = || server.metric("queue_length") == 2.0;
    until("both are accepted", || is_accepted().then_some(()));
    scope(|scope| {
        scope.spawn(|| {
            let address = url.trim_start_matches("http://");
            until("it stops listening", || std::net::TcpStream::connect(address).err());
            lock.unlock().unwrap();
        });
        assert!(terminate(&mut server));
    });
    for stream in &mut held {
        assert_eq!(site.decode("me", crate::limits::receive(stream)), row(4, 0));
    }
}

#[test]
fn a_server_that_cannot_start_says_why() {
    let site = Site::new("onion");
    let other = site.serve("--db db");
    site.prepare("--shard 1/2 --out part");
    site.write("empty", "\n");
    for (args, cause) in [
        ("--db absent", "cannot read absent"),
        ("--db params", "not a prepared database"),
        ("--db part", "only part 1/2"),
        ("--db db --keys table", "--keys"),
        ("--db db --keys-space 1KB", "raise --keys-space"),
        ("--db db --token-file empty", "holds no token"),
        ("--db db --tls-cert table --tls-key table", "in PEM"),
        ("--params params", "--nats"),
    ] {
        site.refuse(&format!("serve {args} --listen 127.0.0.1:0"), 2, cause);
    }
    site.refuse(
        &format!("serve --db db --listen {}", &other.url["http://".len()..]),
        2,
        "a free HOST:PORT",
    );
    site.query("me", 0);
    site.refuse(
        "answer --db part --keys me.keys --query me.query --out response",
        2,
        "only part 1/2",
    );
}
