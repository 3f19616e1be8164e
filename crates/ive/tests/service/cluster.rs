//! Gateways and workers, on a real NATS server.

use std::fs::File;
use std::thread::scope;

use ive_client::Wanted;

use crate::limits::{receive, send};
use crate::process::Process;
use crate::{ROWS, SCHEMES, Site, connect, look_up, row, terminate, until};

const SETTINGS: &str = "max_payload: 8MB\njetstream { store_dir: \"store\" }\n";

struct Cluster {
    nats: Process,
    site: Site,
}

impl Cluster {
    /// Its parts are `1.db` and so on, beside the whole `db`.
    fn new(scheme: &str, parts: usize) -> Self {
        let site = Site::new(scheme);
        let whole = site.read("params");
        for part in 1..=parts {
            site.prepare(&format!("--scheme {scheme} --shard {part}/{parts} --out {part}.db"));
            assert!(site.read("params") == whole);
        }
        Self { nats: Process::nats(site.0.path(), "-1", SETTINGS), site }
    }

    fn worker(&self, part: &str) -> Process {
        self.site.serve(&format!("--db {part}.db --nats {}", self.nats.url))
    }

    fn gateway(&self, flags: &str) -> Process {
        self.site.serve(&format!("--params params --nats {} {flags}", self.nats.url))
    }
}

fn refusal(gateway: &Process, query: &[u8]) -> String {
    let (status, body) = gateway.http("POST /v1/query", &[], query);
    assert_eq!(status, 503);
    String::from_utf8(body).unwrap()
}

#[test]
fn parts_give_the_whole_databases_bits_before_and_after_updates() {
    for scheme in SCHEMES {
        let cluster @ Cluster { site, .. } = &Cluster::new(scheme, 3);
        let sizes = ["1.db", "2.db", "3.db", "db"].map(|name| site.read(name).len());
        assert!(
            sizes[..3].iter().all(|own| 10 * own > sizes[3] && 10 * own < 6 * sizes[3]),
            "{scheme}: {sizes:?}"
        );
        let (_workers, gateway) =
            (["1", "2", "3"].map(|part| cluster.worker(part)), cluster.gateway(""));
        let query = site.enrol(&gateway, "me", 7);
        let is_the_wholes = || {
            site.succeed("answer --db db --keys . --query me.query --out expected");
            gateway.http("POST /v1/query", &[], &query) == (200, site.read("expected"))
        };
        assert!(is_the_wholes());

        // Enough rows for every part, and for the buckets that two parts share.
        let changed = || (0..ROWS).step_by(7);
        for db in ["db", "1.db", "3.db"] {
            site.update(db, changed(), 1);
        }
        assert!(refusal(&gateway, &query).contains("different versions"));
        assert_eq!(gateway.http("GET /healthz", &[], &[]).0, 503);
        site.update("2.db", changed(), 1);
        assert!(is_the_wholes());

        // Only its own parts know that a key is absent, which a dry run finds out in time.
        let remove =
            |db: &str, flags: &str| site.run(&format!("update --db {db} --remove key1 {flags}")).0;
        assert_eq!(["db", "1.db", "2.db", "3.db"].map(|db| remove(db, "")), [0; 4]);
        assert!(["1.db", "2.db", "3.db"].map(|db| remove(db, "--dry-run")).contains(&3));
        assert!(is_the_wholes());

        site.write(
            "table",
            format!("name,value\n{}", (1..=ROWS).map(|n| row(n, 2)).collect::<String>()),
        );
        for db in ["db", "1.db", "2.db", "3.db"] {
            site.succeed(&format!("update --db {db} --sync table"));
        }
        assert!(is_the_wholes());
        let mut client = connect(&gateway.url);
        assert_eq!(look_up(&mut client, ROWS), row(ROWS, 2));
        assert_eq!(client.get(Wanted::Key("key0")).unwrap(), None);
    }
}

#[test]
fn a_replica_killed_in_mid_batch_costs_no_answer() {
    let test = |scheme| {
        let cluster @ Cluster { site, .. } = &Cluster::new(scheme, 2);
        site.write("copy.db", site.read("2.db"));
        let (_first, mut doomed) = (cluster.worker("1"), cluster.worker("copy"));
        let gateway = cluster.gateway("--window 0");
        // It is the only replica until it has a batch, in which the lock holds it.
        let (lock, before) = (
            File::open(site.0.path().join("copy.db")).unwrap(),
            doomed.metric("bus_received_bytes_total"),
        );
        lock.lock().unwrap();
        scope(|scope| {
            for client in 0..8 {
                let mut own = connect(&gateway.url);
                scope.spawn(move || {
                    (0..5).for_each(|n| {
                        assert_eq!(look_up(&mut own, 9 * n + client), row(9 * n + client, 0))
                    })
                });
            }
            until("it has a batch", || {
                (doomed.metric("bus_received_bytes_total") > before).then_some(())
            });
            let _spare = cluster.worker("2");
            doomed.child.kill().unwrap();
            until("all are answered", || {
                (gateway.metric("query_seconds_count") == 40.0).then_some(())
            });
        });
        let metrics = String::from_utf8(gateway.http("GET /metrics", &[], &[]).1).unwrap();
        assert!(
            gateway.metric("bus_retries_total") > 0.0 && !metrics.contains("503\""),
            "{metrics}"
        );
    };
    scope(|scope| {
        SCHEMES.map(|scheme| scope.spawn(move || test(scheme))).map(|own| own.join().unwrap())
    });
}

#[test]
fn workers_gateways_and_nats_can_each_be_restarted() {
    let mut cluster = Cluster::new("onion", 2);
    let (_first, gateway) = (cluster.worker("1"), cluster.gateway(""));
    let query = cluster.site.enrol(&gateway, "me", 3);
    assert!(refusal(&gateway, &query).contains("part 2 has no"));
    let mut second = cluster.worker("2");
    let mut client = connect(&gateway.url);
    assert_eq!(look_up(&mut client, 1), row(1, 0));

    // A worker that is told to stop finishes its batch.
    let (lock, before) = (
        File::open(cluster.site.0.path().join("2.db")).unwrap(),
        second.metric("bus_received_bytes_total"),
    );
    lock.lock().unwrap();
    let mut held = send(&gateway.url, "POST /v1/query", query.len(), &query);
    until("it has the batch", || {
        (second.metric("bus_received_bytes_total") > before).then_some(())
    });
    let address = second.url["http://".len()..].to_owned();
    scope(|scope| {
        scope.spawn(|| {
            (
                until("it stops listening", || std::net::TcpStream::connect(&address).err()),
                lock.unlock(),
            )
        });
        assert!(terminate(&mut second));
    });
    assert_eq!(cluster.site.decode("me", receive(&mut held)), row(3, 0));

    // Another gateway has the keys that the first was given.
    let (_second, other) = (cluster.worker("2"), cluster.gateway(""));
    assert_eq!(cluster.site.decode("me", other.http("POST /v1/query", &[], &query)), row(3, 0));

    // NATS comes back without its store, so the client uploads its keys again.
    cluster.nats.child.kill().and_then(|()| cluster.nats.child.wait()).unwrap();
    until("the loss is seen", || (gateway.http("GET /healthz", &[], &[]).0 == 503).then_some(()));
    refusal(&gateway, &query);
    let port = cluster.nats.url.rsplit(':').next().unwrap().to_owned();
    cluster.nats =
        Process::nats(cluster.site.0.path(), &port, &SETTINGS.replace("\"store", "\"new"));
    until("it is well", || (gateway.http("GET /healthz", &[], &[]).0 == 200).then_some(()));
    assert_eq!(look_up(&mut client, 2), row(2, 0));

    // All follow their files to new parameters.
    for part in 1..=2 {
        cluster.site.prepare(&format!("--scheme stateless --shard {part}/2 --out {part}.db"));
    }
    assert_eq!(look_up(&mut client, 4), row(4, 0));
}

#[test]
fn the_object_store_keeps_to_its_space() {
    let cluster @ Cluster { site, .. } = &Cluster::new("onion", 1);
    site.query("size", 0);
    let (_worker, gateway) = (
        cluster.worker("1"),
        cluster.gateway(&format!("--keys-space {}", 5 * site.read("size.keys").len() / 2)),
    );
    let [a, b] = ["a", "b"].map(|name| site.enrol(&gateway, name, 1));
    assert_eq!(gateway.http("POST /v1/query", &[], &a).0, 200);
    let c = site.enrol(&gateway, "c", 1);
    assert_eq!([a, b, c].map(|own| gateway.http("POST /v1/query", &[], &own).0), [200, 428, 200]);
}

#[test]
fn a_message_may_be_longer_than_nats_allows() {
    const RECORD: usize = 300_000;
    let cluster @ Cluster { site, .. } = &Cluster::new("onion", 0);
    let data: Vec<u8> = (0..2 * RECORD).map(|at| (at % 251) as u8).collect();
    site.write("data", &data);
    for part in 1..=2 {
        site.succeed(&format!("prepare data --record-size {RECORD} --config tiny --shard {part}/2 --out {part}.db --params params"));
    }
    // The database has one column, so one part is empty.
    let (_workers, gateway) =
        (["1", "2"].map(|part| cluster.worker(part)), cluster.gateway("--window 0"));
    let before = gateway.metric("bus_received_bytes_total");
    let records = connect(&gateway.url).get_many(&[0, 1, 0, 1].map(Wanted::Index)).unwrap();
    assert!(records.into_iter().flatten().flatten().eq(data.repeat(2)));
    assert!(gateway.metric("bus_received_bytes_total") - before > f64::from(8 << 20));
}

#[test]
fn nats_own_settings_credentials_and_tls_are_used() {
    let site = Site::new("stateless");
    let serve = |url: &str| format!("serve --db db --nats {url}");
    for (settings, missing) in [
        ("max_payload: 8MB", "jetstream"),
        ("jetstream { store_dir: \"store\" }", "max_payload: 8MB"),
    ] {
        site.refuse(&serve(&Process::nats(site.0.path(), "-1", settings).url), 2, missing);
    }
    site.certify();
    let guards = "authorization { user: me, password: \"p@ss\" }\ntls { cert_file: \"cert.pem\", key_file: \"key.pem\" }";
    let nats = Process::nats(site.0.path(), "-1", &format!("{SETTINGS}{guards}"));
    let with = |password: &str| {
        nats.url.replace("//", &format!("//me:{password}@")) + " --nats-ca cert.pem"
    };
    let (status, _, error) = site.run(&serve(&with("guess")));
    assert!(status == 1 && error.contains("authorization") && !error.contains("guess"), "{error}");
    let [_worker, gateway] = ["--db db", "--params params"]
        .map(|own| site.serve(&format!("{own} --nats {}", with("p%40ss"))));
    assert_eq!(look_up(&mut connect(&gateway.url), 1), row(1, 0));
}
