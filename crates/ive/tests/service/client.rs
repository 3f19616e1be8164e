//! The client, against a server that misbehaves: a relay in front of a real one.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};

use sha2::{Digest, Sha256};

use crate::process::Process;
use crate::{SCHEMES, Site, row};

/// Runs `ive get` through a relay, which lets `alter` change each query's answer. It gives the
/// command's status and messages, and the bodies of the queries that were sent.
fn relayed(
    site: &Site,
    server: &Process,
    flags: &str,
    mut alter: impl FnMut(&mut (u16, Vec<u8>)) + Send,
) -> (i32, String, Vec<Vec<u8>>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = listener.local_addr().unwrap();
    let relay = move || {
        let mut queries = Vec::new();
        for stream in listener.incoming().take(40) {
            let mut stream = BufReader::new(stream.unwrap());
            let head: Vec<_> = stream
                .by_ref()
                .lines()
                .map(Result::unwrap)
                .take_while(|own| !own.is_empty())
                .collect();
            let Some((request, _)) = head.first().and_then(|own| own.rsplit_once(' ')) else {
                break;
            };
            let length =
                head.iter().find_map(|own| own.strip_prefix("content-length: ")?.parse().ok());
            let mut body = vec![0; length.unwrap_or(0)];
            stream.read_exact(&mut body).unwrap();
            let mut answer = server.http(request, &[], &body);
            if request.starts_with("POST") {
                queries.push(body);
                alter(&mut answer);
            }
            let head = format!(
                "HTTP/1.1 {} \r\nconnection: close\r\ncontent-length: {}\r\n\r\n",
                answer.0,
                answer.1.len()
            );
            _ = stream.into_inner().write_all(&[head.as_bytes(), &answer.1].concat());
        }
        queries
    };
    std::thread::scope(|scope| {
        let relay = scope.spawn(relay);
        let (status, out, error) =
            site.run(&format!("get http://{address} --allow-insecure {flags}"));
        drop(TcpStream::connect(address));
        (status, out + &error, relay.join().unwrap())
    })
}

#[test]
fn only_what_tells_the_server_nothing_is_repeated() {
    for scheme in SCHEMES {
        let site = Site::new(scheme);
        let server = site.serve("--db db");

        let mut is_busy = true;
        let busy = |answer: &mut (u16, Vec<u8>)| {
            answer.0 = if std::mem::take(&mut is_busy) { 503 } else { 200 }
        };
        let (status, said, queries) = relayed(&site, &server, "--key key1", busy);
        assert!(status == 0 && said.contains(&row(1, 0)), "{said}");
        assert!(queries.len() == 2 && queries[0] == queries[1]);

        // The relay takes one query a request. Those after the garbled one are sent as if it were sound.
        let garble = |(_, response): &mut (u16, Vec<u8>)| {
            response.truncate(response.len() - 32);
            response[250..].iter_mut().for_each(|byte| *byte = byte.wrapping_mul(167) ^ 0x5a);
            response.extend(Sha256::digest(&response));
        };
        let (status, said, queries) = relayed(&site, &server, "--key key1 --key key2", garble);
        assert!(
            status == 1 && said.contains("does not decrypt") && !said.contains("ask again"),
            "{said}"
        );
        assert_eq!(queries.len(), 2);

        let mut first = None;
        let replay =
            |answer: &mut (u16, Vec<u8>)| *answer = first.get_or_insert(answer.clone()).clone();
        let (status, said, queries) = relayed(&site, &server, "--key key1 --key key2", replay);
        assert!(status == 1 && said.contains("another query") && queries.len() == 2, "{said}");

        let rude =
            |answer: &mut (u16, Vec<u8>)| *answer = (500, br#"{"error":"a\u001b[2Jb"}"#.into());
        assert!(relayed(&site, &server, "--key key1", rude).1.contains("500: a[2Jb"));
    }
}

#[test]
fn insecure_parameters_another_table_and_a_silent_server_are_refused() {
    let site = Site::new("stateless");
    let server = site.serve("--db db");
    let get = format!("get {} --key key1", server.url);
    site.refuse(&get, 2, "--allow-insecure");
    site.refuse(
        &format!("{get} --allow-insecure --fingerprint {:032}", 0),
        2,
        "has the fingerprint",
    );
    assert_eq!(server.metric("batch_size_count"), 0.0);
    let fingerprint = ive_store::Parameters::read(&site.read("params")[..]).unwrap().fingerprint();
    assert_eq!(
        site.succeed(&format!("{get} --allow-insecure --fingerprint {fingerprint}")),
        row(1, 0)
    );

    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    site.refuse(
        &format!("get http://{} --key a --timeout 0.2", silent.local_addr().unwrap()),
        1,
        "timeout",
    );
    site.refuse("get nowhere --key a", 2, "no server's address");
}

#[test]
fn the_default_parameters_need_no_flag() {
    let site = Site::new("onion");
    site.succeed("prepare table --csv --key name --config lean --out db --params params");
    let server = site.serve("--db db --window 0");
    assert_eq!(site.succeed(&format!("get {} --key key1", server.url)), row(1, 0));
}
