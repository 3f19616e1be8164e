//! Clients' keys, on both sides.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use crate::{Site, row};

fn files_under(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    entries.flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

#[test]
fn the_least_recently_used_keys_go_first_even_after_a_restart() {
    let site = Site::new("onion");
    let [a, b, c] = ["a", "b", "c"].map(|name| site.query(name, 1));
    let keys = |name: &str| site.read(&format!("{name}.keys"));
    let stored =
        |name: &str| site.0.path().join(format!("kept/{:x}.keys", Sha256::digest(keys(name))));
    fs::create_dir(site.0.path().join("kept")).unwrap();
    site.write("kept/mine.keys", keys("c"));
    let flags = format!("--db db --keys kept --keys-space {}", 5 * keys("a").len() / 2);

    let server = site.serve(&flags);
    for name in ["a", "b"] {
        assert_eq!(server.http("PUT /v1/keys", &[], &keys(name)).0, 200);
    }
    // A file's time may be coarse.
    fs::File::open(stored("b")).unwrap().set_modified(std::time::UNIX_EPOCH).unwrap();
    assert_eq!(server.http("POST /v1/query", &[], &a).0, 200);
    drop(server);
    let server = site.serve(&flags);
    assert_eq!(server.http("PUT /v1/keys", &[], &keys("c")).0, 200);
    assert_eq!([&c, &b, &a].map(|own| server.http("POST /v1/query", &[], own).0), [200, 428, 200]);
    assert_eq!(server.http("PUT /v1/keys", &[], &keys("b")).0, 200);
    assert_eq!(["a", "b", "c"].map(|name| stored(name).exists()), [true, true, false]);
    assert!(site.read("kept/mine.keys") == keys("c"));

    // Damaged keys are found out in their batch, which goes on without them.
    drop(server);
    fs::write(stored("a"), &keys("a")[..1000]).unwrap();
    let server = site.serve(&format!("{flags} --window 600 --batch 2"));
    let mut damaged = crate::limits::send(&server.url, "POST /v1/query", a.len(), &a);
    assert_eq!(site.decode("b", server.http("POST /v1/query", &[], &b)), row(1, 0));
    assert_eq!(crate::limits::receive(&mut damaged).0, 428);
    assert_eq!(server.http("PUT /v1/keys", &[], &keys("a")).0, 200);
    assert_eq!(server.http("POST /v1/query", &[], &a.repeat(2)).0, 200);
}

#[test]
fn nobody_replaces_anothers_keys() {
    let site = Site::new("onion");
    let server = site.serve("--db db");
    let query = site.enrol(&server, "me", 1);
    let mut forged = site.read("me.keys");
    forged.truncate(forged.len() - 32);
    forged[500..600].fill(0);
    let hash = format!("{:x}", Sha256::digest(&forged));
    forged.extend(Sha256::digest(&forged));
    assert_eq!(server.http("PUT /v1/keys", &[], &forged).0, 403);
    assert_eq!(server.http("POST /v1/query", &[("ive-keys", &hash)], &query).0, 428);
    assert_eq!(site.decode("me", server.http("POST /v1/query", &[], &query)), row(1, 0));
}

#[test]
fn a_client_keeps_its_keys_private_and_uploads_them_again() {
    let site = Site::new("onion");
    let server = site.serve("--db db");
    let get = || site.succeed(&format!("get {} --allow-insecure --key key1", server.url));
    let uploads = || server.metric(r#"requests_total{route="/v1/keys",status="200"}"#);
    assert_eq!([get(), get()], [row(1, 0), row(1, 0)]);
    let (own, stored) = (
        files_under(&site.0.path().join("home/ive")),
        files_under(&site.0.path().join("db.clients")),
    );
    assert!(
        own.len() == 2
            && own
                .iter()
                .all(|path| path.metadata().unwrap().permissions().mode() & 0o777 == 0o600)
    );
    assert_eq!((stored.len(), uploads()), (1, 1.0));

    fs::remove_file(&stored[0]).unwrap();
    assert_eq!((get(), uploads()), (row(1, 0), 2.0));
    assert!(stored[0].exists() && files_under(&site.0.path().join("home")) == own);
}
