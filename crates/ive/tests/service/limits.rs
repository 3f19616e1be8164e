//! What a server does with clients that send too much, too slowly, or nonsense.

use std::io::{Read, Write};
use std::net::TcpStream;
use std::thread::scope;
use std::time::Duration;

use crate::{SCHEMES, Site, connect, look_up, row, until};

fn open(url: &str) -> TcpStream {
    let stream = TcpStream::connect(url.trim_start_matches("http://")).unwrap();
    stream.set_read_timeout(Some(Duration::from_secs(60))).unwrap();
    stream
}

/// Starts a request that announces a body of `length`.
pub(crate) fn send(url: &str, request: &str, length: usize, start: &[u8]) -> TcpStream {
    let mut stream = open(url);
    let head = format!(
        "{request} HTTP/1.1\r\nhost: a\r\nconnection: close\r\ncontent-length: {length}\r\n\r\n"
    );
    stream.write_all(&[head.as_bytes(), start].concat()).unwrap();
    stream
}

/// The status and the body, once the server has closed the connection.
pub(crate) fn receive(stream: &mut TcpStream) -> (u16, Vec<u8>) {
    let mut all = Vec::new();
    _ = stream.read_to_end(&mut all);
    let body = all.windows(4).position(|own| own == b"\r\n\r\n").expect("there is a response") + 4;
    (std::str::from_utf8(&all[9..12]).unwrap().parse().unwrap(), all.split_off(body))
}

#[test]
fn a_slow_sender_is_cut_off_and_holds_up_nobody() {
    let site = Site::new("stateless");
    let (server, query) = (site.serve("--db db --patience 2 --queue 1"), site.query("me", 1));
    let mut silent = open(&server.url);
    let mut slow_head = open(&server.url);
    slow_head.write_all(b"POST /v1/query HTTP/1.1\r\nhost").unwrap();
    let mut stalled = send(&server.url, "POST /v1/query", query.len(), &query[..100]);
    let mut dripping = send(&server.url, "POST /v1/query", query.len(), &[]);
    let mut tap = dripping.try_clone().unwrap();
    scope(|scope| {
        scope.spawn(|| {
            let mut drops =
                query.iter().take(300).inspect(|_| std::thread::sleep(Duration::from_millis(100)));
            assert!(drops.any(|byte| tap.write_all(&[*byte]).is_err()), "it was never cut off");
        });
        assert_eq!(look_up(&mut connect(&server.url), 1), row(1, 0));
        assert_eq!([receive(&mut stalled).0, receive(&mut dripping).0], [408; 2]);
    });
    for stream in [&mut silent, &mut slow_head] {
        assert_eq!(stream.read(&mut [0]).unwrap(), 0);
    }
}

#[test]
fn bodies_and_the_queue_have_limits() {
    let site = Site::new("onion");
    let server = site.serve("--db db --queue 2 --window 600 --batch 3 --patience 600");
    let query = site.enrol(&server, "me", 1);
    for request in ["POST /v1/query", "PUT /v1/keys"] {
        assert_eq!(receive(&mut send(&server.url, request, 1 << 40, b"start")).0, 413);
        let mut endless = open(&server.url);
        write!(endless, "{request} HTTP/1.1\r\nhost: a\r\nconnection: close\r\ntransfer-encoding: chunked\r\n\r\nffffffff\r\n").unwrap();
        _ = endless.write_all(&vec![0; 2 << 20]);
        assert_eq!(receive(&mut endless).0, 413);
    }
    assert_eq!(server.http("POST /v1/query", &[], &query.repeat(3)).0, 413);
    assert_eq!(
        receive(&mut send(
            &server.url,
            &format!("GET / HTTP/1.1\r\nlong: {}", "a".repeat(65 << 10)),
            0,
            &[]
        ))
        .0,
        431
    );

    let waiting = [(); 2].map(|()| send(&server.url, "POST /v1/query", query.len(), &query));
    until("both wait", || (server.metric("queue_length") == 2.0).then_some(()));
    let (status, refusal) = server.http("POST /v1/query", &[], &query);
    assert!(status == 503 && String::from_utf8(refusal).unwrap().contains("queue is full"));

    // Clients that hang up give their places back.
    drop(waiting);
    until("a query is accepted", || {
        let _held = send(&server.url, "POST /v1/query", query.len(), &query);
        std::thread::sleep(Duration::from_millis(50));
        (server.metric("queue_length") == 1.0).then_some(())
    });
}

#[test]
fn connections_have_a_limit() {
    let site = Site::new("onion");
    let server = site.serve("--db db --connections 3 --patience 600");
    // They are its first, and it accepts them in order.
    let idle = [(); 3].map(|()| open(&server.url));
    assert_eq!(server.http("GET /healthz", &[], &[]).0, 503);
    drop(idle);
    until("it has room", || (server.http("GET /healthz", &[], &[]).0 == 200).then_some(()));
}

#[test]
fn a_bad_query_fails_alone() {
    for scheme in SCHEMES {
        let site = Site::new(scheme);
        let server = site.serve("--db db --window 600 --batch 2");
        let good = site.enrol(&server, "good", 1);
        let mut first = send(&server.url, "POST /v1/query", good.len(), &good);
        let mut flipped = good.clone();
        flipped[300] ^= 1;
        for bad in [&flipped, &good[..good.len() - 1], &[], &site.read("params")] {
            assert_eq!(server.http("POST /v1/query", &[], bad).0, 400);
        }
        site.prepare(&format!("--scheme {scheme} --name other --out other.db"));
        assert_eq!(server.http("POST /v1/query", &[], &site.query("other", 1)).0, 409);
        assert_eq!(site.decode("good", server.http("POST /v1/query", &[], &good)), row(1, 0));
        assert_eq!(site.decode("good", receive(&mut first)), row(1, 0));
    }
}

#[test]
fn tls_and_a_token_guard_all_but_the_health_check() {
    let site = Site::new("onion");
    site.certify();
    site.write("token", "s3cret\r\n");
    site.write("wrong", "s3cre");
    let server = site.serve("--db db --token-file token --tls-cert cert.pem --tls-key key.pem");
    let get = format!("get {} --allow-insecure --key key1", server.url);
    assert_eq!(site.succeed(&format!("{get} --ca cert.pem --token-file token")), row(1, 0));
    site.refuse(&format!("{get} --ca cert.pem --token-file wrong"), 2, "token");
    site.certify();
    site.refuse(&format!("{get} --ca cert.pem --token-file token"), 1, "certificate");

    let plain = site.serve("--db db --token-file token");
    for request in ["GET /v1/params", "PUT /v1/keys", "POST /v1/query", "GET /metrics"] {
        assert_eq!(plain.http(request, &[], &[]).0, 401);
        assert_ne!(plain.http(request, &[("authorization", "Bearer s3cret")], &[]).0, 401);
    }
    assert_eq!(plain.http("GET /healthz", &[], &[]).0, 200);
    assert!(!(plain.log() + &server.log()).contains("s3cre"));
}

#[test]
fn the_openapi_file_has_every_route_and_refusal() {
    let (described, site) = (include_str!("../../../../docs/openapi.yaml"), Site::new("onion"));
    let (server, mut route, mut requests) = (site.serve("--db db"), "", Vec::new());
    for line in described.lines().map(|line| line.trim_end_matches(':')) {
        route = line.strip_prefix("  ").filter(|own| own.starts_with('/')).unwrap_or(route);
        if let Some(method @ ("get" | "put" | "post")) = line.strip_prefix("    ") {
            requests.push(format!("{} {route}", method.to_uppercase()));
        }
    }
    assert_eq!(
        requests.iter().map(|own| server.http(own, &[], &[]).0).collect::<Vec<_>>(),
        [200, 400, 400, 200, 200]
    );
    let codes = include_str!("../../../server/src/refusal.rs").lines();
    let statuses: Vec<u16> = codes
        .filter_map(|line| line.split_once(" = ")?.1.trim_end_matches(',').parse().ok())
        .collect();
    assert!(statuses.len() > 5 && statuses.iter().all(|own| described.contains(&format!("{own}"))));
}
