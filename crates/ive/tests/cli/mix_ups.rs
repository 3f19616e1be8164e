//! A client that is given another table's answer, another query's, or an altered one.

use std::fs;
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};

use sha2::{Digest, Sha256};
use tempfile::TempDir;

use crate::exchange::succeed;
use crate::{Run, TEXT, folder, ive, read};

const SCHEMES: [&str; 2] = ["onion", "stateless"];
const DECODE: &str = "decode --secret secret --response response --out -";

fn write(folder: &TempDir, name: &str, bytes: impl AsRef<[u8]>) {
    fs::write(folder.path().join(name), bytes).unwrap();
}

fn prepare(folder: &TempDir, scheme: &str, flags: &str) {
    succeed(
        folder,
        &format!("prepare db --config tiny --scheme {scheme} --out data --params params {flags}"),
    );
}

/// Makes `query` from `params`, with the keys of an earlier call if there are any.
fn query(folder: &TempDir, what: &str) {
    ive(folder, "keygen --params params --secret secret --keys keys");
    let secret = if folder.path().join("keys").exists() { "--secret" } else { "--new-secret" };
    succeed(folder, &format!("query --params params {secret} secret --out query {what}"));
}

fn answer(folder: &TempDir) -> Run {
    ive(folder, "answer --db data --keys . --query query --out response")
}

#[test]
fn a_query_for_one_table_is_refused_by_another() {
    let flags = |name: &str| format!("--csv --key id --capacity 5000{name}");
    for scheme in SCHEMES {
        for (first, header, second, is_same) in [
            ("", "id,phone", "", false),
            ("", "ID,City", "", true),
            (" --name a", "id,city", " --name b", false),
            (" --name a", "id,city", "", false),
            (" --name a", "id,town", " --name a", true),
        ] {
            let folder = folder();
            write(&folder, "db", "id,city\n1,London\n");
            prepare(&folder, scheme, &flags(first));
            query(&folder, "--key 1");
            write(&folder, "db", format!("{header}\n1,Paris\n"));
            prepare(&folder, scheme, &flags(second));
            let run = answer(&folder);
            assert_eq!(
                (run.status, run.stderr.contains("another table")),
                if is_same { (0, false) } else { (2, true) }
            );
            // The same keys serve the other table, once the client has its parameters.
            if !is_same {
                query(&folder, "--key 1");
                answer(&folder);
            }
            assert_eq!(succeed(&folder, DECODE), "1,Paris\n");
        }
    }
}

#[test]
fn a_client_from_before_the_name_gets_a_response_of_its_own_version() {
    for scheme in SCHEMES {
        let folder = folder();
        prepare(&folder, scheme, "--lines");
        query(&folder, "--index 2");
        prepare(&folder, scheme, "--lines --name new");
        assert_eq!(answer(&folder).status, 0);
        assert_eq!(succeed(&folder, DECODE), "use std::fs;\n");
        let [params, query, response] =
            ["params", "query", "response"].map(|name| read(&folder, name)[8]);
        assert!(response == query && query < 5 && params >= 5);
    }
}

#[test]
fn the_response_to_another_query_is_refused() {
    let folder = folder();
    prepare(&folder, "onion", "--record-size 100");
    query(&folder, "--index 5");
    answer(&folder);
    assert_eq!(succeed(&folder, &format!("{DECODE} --query query")).as_bytes(), &TEXT[500..600]);
    for what in ["--index 9", "--index 5"] {
        query(&folder, what);
        let run = ive(&folder, &format!("{DECODE} --query query"));
        assert!(run.status == 2 && run.stderr.contains("another query") && run.stdout.is_empty());
    }
}

fn end_of_parameters(file: &[u8]) -> usize {
    (16..).find(|end| Sha256::digest(&file[16..*end])[..16] == file[*end..][..16]).unwrap()
}

/// The response with some bytes replaced, and its fingerprint and checksum mended.
fn altered(response: &[u8], at: usize, new: &[u8]) -> Vec<u8> {
    let end = end_of_parameters(response);
    let mut bytes = response[..response.len() - 32].to_vec();
    bytes[at..][..new.len()].copy_from_slice(new);
    let fingerprint = Sha256::digest(&bytes[16..end]);
    bytes[end..][..16].copy_from_slice(&fingerprint[..16]);
    [&bytes[..], &Sha256::digest(&bytes)].concat()
}

/// Whatever the server does to the parameters and the data's length, the client gets the true
/// result or an error.
#[test]
fn nothing_in_the_clear_changes_what_a_response_means() {
    use ive_pir::Error;
    use ive_store::{Reply, Secret};

    for scheme in SCHEMES {
        for (flags, what) in [
            ("--record-size 100", "--index 7"),
            ("--record-size 100 --set chip.limbs=variable --set pir.whitening=5", "--index 7"),
            ("--record-size 100 --capacity 3000", "--index 7"),
            ("--record-size 100 --capacity 3000", "--index 20"),
            ("--record-size 100 --capacity 3000", "--index 25"),
            ("--lines --name lines", "--index 3"),
        ] {
            let folder = folder();
            write(&folder, "db", &TEXT[..2050]);
            prepare(&folder, scheme, flags);
            query(&folder, what);
            answer(&folder);
            let (secret, response) =
                (Secret::read(&read(&folder, "secret")[..]).unwrap(), read(&folder, "response"));
            let verdict =
                |bytes: &[u8]| match Reply::read(bytes).and_then(|reply| secret.decode(&reply)) {
                    Ok((_, record)) => Some(Some(record.bytes)),
                    Err(Error::NotFound { .. }) => Some(None),
                    Err(_) => None,
                };
            let truth = verdict(&response).unwrap();
            assert_eq!(truth.is_none(), what == "--index 25");
            let check = |bytes: &[u8], change: String| {
                assert!(
                    verdict(bytes).is_none_or(|own| own == truth),
                    "{scheme} {flags} {what}: {change}"
                );
            };

            let end = end_of_parameters(&response);
            let (stated, size) = (end + 16 + 96, if scheme == "onion" { 16 + 32 } else { 16 + 4 });
            for length in [0u64, 700, 750, 2000, 2040, 2100, 2550, 3000, u64::MAX] {
                let one = altered(&response, stated, &length.to_le_bytes());
                check(&one, format!("a length of {length}"));
                assert!(flags.contains("--capacity") || verdict(&one).is_none());
                check(&altered(&one, size, &length.to_le_bytes()), format!("a size of {length}"));
            }
            for (at, bit) in (16..end).flat_map(|at| [(at, 1), (at, 2), (at, 64)]) {
                check(&altered(&response, at, &[response[at] ^ bit]), format!("byte {at}"));
            }
        }
    }
}

#[test]
fn data_that_has_shrunk_is_an_error_and_not_an_absence() {
    let folder = folder();
    write(&folder, "db", &TEXT[..1000]);
    prepare(&folder, "onion", "--record-size 100");
    query(&folder, "--index 9");
    write(&folder, "db", &TEXT[..900]);
    prepare(&folder, "onion", "--record-size 100");
    answer(&folder);
    let run = ive(&folder, DECODE);
    assert!(run.status == 2 && run.stderr.contains("--params"), "{}", run.stderr);
}

/// A reader holds the lock and a second starts while an update waits, as loops that overlap do.
#[test]
fn a_waiting_update_goes_before_later_answers() {
    use std::io::{BufRead, BufReader};

    let folder = folder();
    prepare(&folder, "onion", "--lines");
    query(&folder, "--index 2");
    let reader = fs::File::open(folder.path().join("data")).unwrap();
    reader.lock_shared().unwrap();
    let mut update = Command::new(env!("CARGO_BIN_EXE_ive"))
        .args("update --db data --remove 2".split(' '))
        .current_dir(&folder)
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut said = BufReader::new(update.stderr.take().unwrap()).lines();
    assert!(said.next().unwrap().unwrap().contains("Waiting"));
    let (is_released, pause) =
        (AtomicBool::new(false), || std::thread::sleep(std::time::Duration::from_millis(500)));
    pause();
    std::thread::scope(|scope| {
        scope.spawn(|| assert!(answer(&folder).status == 0 && is_released.load(Ordering::Relaxed)));
        pause();
        is_released.store(true, Ordering::Relaxed);
        reader.unlock().unwrap();
    });
    assert!(update.wait().unwrap().success());
    assert_eq!(ive(&folder, DECODE).status, 3);
}

/// The attack that docs/files.md warns of is real.
#[test]
fn a_dishonest_response_can_decode_to_the_secret_key() {
    let folder = folder();
    prepare(&folder, "onion", "--record-size 256");
    query(&folder, "--index 0");
    answer(&folder);
    let (response, secret) = (read(&folder, "response"), read(&folder, "secret"));
    let (start, width) = (end_of_parameters(&response) + 16 + 104, response[64]);
    // a = −Δ and b = 0.
    let mut body = vec![0; response.len() - 32 - start];
    body[..8].copy_from_slice(&((1u64 << width) - (1 << (width - 32))).to_le_bytes());
    write(&folder, "response", altered(&response, start, &body));
    succeed(&folder, "decode --secret secret --response response --out record");
    assert!(read(&folder, "record").iter().step_by(4).eq(&secret[secret.len() - 32 - 64..][..64]));
}

/// `format-5` and `format-6` are a named list that ignores case, in each scheme at `tiny`, with a query
/// for `Ada`. `format-7` is the two parts of the second.
#[test]
fn the_stored_named_files_and_parts_still_work() {
    let stored =
        |name: &str| fs::read(format!("{}/tests/data/format-{name}", env!("CARGO_MANIFEST_DIR")));
    for (version, scheme) in [5, 6].into_iter().zip(SCHEMES) {
        let folder = folder();
        for name in ["params", "data", "secret", "keys", "query", "response"] {
            stored(&format!("{version}.{name}"))
                .into_iter()
                .for_each(|bytes| write(&folder, name, bytes));
        }
        let (response, data) = (read(&folder, "response"), read(&folder, "data"));
        assert_eq!([response[8], data[8]], [version; 2]);
        assert_eq!(succeed(&folder, DECODE), "ADA\n");
        assert!(answer(&folder).status == 0 && read(&folder, "response") == response);

        write(&folder, "db", (0..100).map(|n| format!("key{n}\n")).collect::<String>() + "ADA\n");
        prepare(&folder, scheme, "--list --ignore-case --name people");
        assert!(read(&folder, "data") == data);
        for part in (1..=2).filter(|_| version == 6) {
            prepare(
                &folder,
                scheme,
                &format!("--list --ignore-case --name people --shard {part}/2"),
            );
            let own = stored(&format!("7.{part}.data")).unwrap();
            assert!(own[8] == 7 && read(&folder, "data") == own);
            assert!(succeed(&folder, "update --db data --remove ada").contains("removed 1"));
        }
    }
}
