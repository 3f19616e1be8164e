//! Data that changes, and the keys and queries that outlive it.

use std::fs::File;
use std::io::{Cursor, Read, Seek};

use ive_golden::files::{Keys, Parameters, Query, Secret};
use ive_golden::{Client, Error, Layout, Prepared, Randomness, Scheme, Update, Vectors};
use ive_table::{Buckets, Table};
use proptest::collection::{btree_map, vec};
use proptest::prelude::*;

use crate::{check, config, random_file};

const LEAN: &str = "chip.lanes=8 chip.cores=4";

fn generate(parameters: &Parameters) -> (Secret, Vec<u8>) {
    let (secret, keys) = Secret::generate(parameters, &mut Randomness::insecure_from_seed(0));
    (secret, keys.to_bytes())
}

fn fetch(
    database: &Prepared,
    (secret, keys): &(Secret, Vec<u8>),
    query: Query,
) -> Result<Vec<u8>, Error> {
    let keys = Keys::read(keys.as_slice())?.with_parameters(database.parameters())?;
    let query = database.admit(query)?;
    let responses = database.answer(&[keys.request(&query)?], Vectors::best(), &|_| ())?;
    Ok(secret.decode(&query.reply(&responses[0])?)?.1.bytes)
}

fn written(write: impl FnOnce(&File) -> Result<(), Error>) -> File {
    let file = tempfile::tempfile().unwrap();
    write(&file).map(|()| file).unwrap()
}

fn bytes_of(mut file: &File) -> Vec<u8> {
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).unwrap();
    bytes
}

fn any_config(lean: bool, plain: usize) -> ive_config::Config {
    let digits = if plain == 3 { "unsigned" } else { "signed" };
    let plain = format!("pir.d0=12 pir.plain_bits={}", 8 * plain);
    if lean {
        config("lean", &format!("{LEAN} {plain}"))
    } else {
        config("tiny", &format!("{plain} pir.digits={digits}"))
    }
}

#[test]
fn an_updated_file_is_the_one_that_the_new_data_gives() {
    let sizes = (1..40_000usize, 1..900usize, 0..3000usize);
    check(
        40,
        (sizes, any::<bool>(), 1..=4usize, any::<u64>()),
        |((bytes, record, more), lean, plain, seed)| {
            let layout = Layout::new(&any_config(lean, plain), 43_000, record as u64).unwrap();
            let (parameters, mut data) =
                (Parameters::growing_to(&layout).unwrap(), random_file(bytes, seed));
            let prepare =
                |data: &[u8]| written(|out| Prepared::write(&parameters, Cursor::new(data), out));
            let (file, client) = (prepare(&data), generate(&parameters));

            let mut update = Update::open(file.try_clone().unwrap()).unwrap();
            let (index, new) =
                (seed as usize % bytes.div_ceil(record), random_file(record + more, 1));
            update.put_bytes(Some(index as u64), &new[..record]).unwrap();
            update
                .put_bytes(None, &new[record..])
                .unwrap_or_else(|_| assert!(bytes + record + more > 43_000));
            update.remove_index(0).unwrap();
            update.commit().unwrap();
            data.splice(index * record..bytes.min((index + 1) * record), new[..record].to_vec());
            data.extend(if data.len() + more <= 43_000 { &new[record..] } else { &[] });
            data[..record].fill(0);
            assert!(bytes_of(&file) == bytes_of(&prepare(&data)));

            let database = Prepared::open(&file).unwrap();
            let ask =
                |index| client.0.query(index as u64, &mut Randomness::insecure_from_seed(seed));
            let last = data.len().div_ceil(record) - 1;
            assert_eq!(
                fetch(&database, &client, ask(last).unwrap()).unwrap(),
                data[last * record..]
            );
            if let Ok(query) = ask(last + 1) {
                assert!(matches!(fetch(&database, &client, query), Err(Error::NotFound { .. })));
            }
        },
    );
}

#[test]
fn a_table_follows_its_updates() {
    let rows = || {
        btree_map(
            0..30u8,
            vec(prop::sample::select(vec!["x", "é", ",", "\n", "\"\""]), 0..40),
            0..20,
        )
    };
    check(12, (rows(), rows(), vec(0..30u8, 0..9), any::<bool>()), |(old, new, removed, lean)| {
        let csv = |rows: &std::collections::BTreeMap<u8, Vec<&str>>| {
            let rows: String =
                rows.iter().map(|(key, text)| format!("\",{}\",k{key}\n", text.concat())).collect();
            (format!("text,key\n{rows}"), rows)
        };
        let table = |rows| Table::from_csv(csv(rows).0.into(), "key", None).unwrap();
        let config = any_config(lean, 4);
        let buckets = Buckets::new(5, 2048, Some(1));
        let parameters = Parameters::of_table(&config, buckets, None).unwrap();
        let file = written(|out| Prepared::write_table(&parameters, &table(&old), out));
        let client = generate(&Parameters::read(parameters.to_bytes().as_slice()).unwrap());

        let (mut update, mut now) = (Update::open(file.try_clone().unwrap()).unwrap(), old.clone());
        for key in removed {
            assert_eq!(update.remove_key(&format!("k{key}")).is_ok(), now.remove(&key).is_some());
        }
        update.put_table(None, &table(&new)).unwrap();
        now.extend(new.clone());
        assert_eq!(update.commit().unwrap().records, now.len() as u64);

        let database = Prepared::open(&file).unwrap();
        for key in 0..30 {
            let query = client.0.lookup(&format!("k{key}"), &mut Randomness::insecure_from_seed(1));
            match (fetch(&database, &client, query.unwrap()), now.get(&key)) {
                (Ok(row), Some(text)) => {
                    assert_eq!(row, csv(&[(key, text.clone())].into()).1.as_bytes())
                }
                (Err(Error::NotFound { index: None }), None) => {}
                other => panic!("k{key}: {other:?}"),
            }
        }
    });
}

#[test]
fn a_query_for_an_older_layout_is_answered_rightly_or_refused() {
    let outcomes = std::cell::RefCell::new(std::collections::BTreeSet::new());
    let changes = (-3000..9000i64, prop_oneof![4 => Just(0), 1 => 1..3u64]);
    check(
        120,
        (3001..9000u64, changes, any::<bool>(), any::<u64>()),
        |(bytes, (grown, wider), lean, seed)| {
            let config = if lean { config("lean", LEAN) } else { config("tiny", "") };
            let parameters = |bytes, record| {
                Parameters::new(&Layout::new(&config, bytes, record).unwrap()).unwrap()
            };
            let (client, index) = (generate(&parameters(bytes, 100)), seed % bytes.div_ceil(100));
            let query = client.0.query(index, &mut Randomness::insecure_from_seed(seed)).unwrap();

            let data = random_file((bytes as i64 + grown) as usize, seed);
            let database =
                Prepared::new(&parameters(data.len() as u64, 100 + wider), Cursor::new(&data))
                    .unwrap();
            let expected = data.chunks(100 + wider as usize).nth(index as usize);
            let outcome = match fetch(&database, &client, query) {
                Ok(record) => (assert_eq!(Some(&record[..]), expected), "right").1,
                Err(Error::NotFound { .. }) => (assert_eq!(expected, None), "gone").1,
                Err(error) => {
                    (assert!(error.to_string().contains("made for other parameters")), "refused").1
                }
            };
            outcomes.borrow_mut().insert(outcome);
        },
    );
    assert!(["right", "refused"].iter().all(|outcome| outcomes.borrow().contains(outcome)));
}

#[test]
fn any_record_size_fills_its_slots() {
    let paper = config("paper", "");
    for record in [1, 288, 5500, 8200, 16384, 16385, 40_000, 1 << 20, 10 << 20] {
        let layout = Layout::compact(Scheme::Onion, &paper, 20 << 20, record).unwrap();
        let ratio = Prepared::file_bytes(&layout) as f64 / f64::from(20 << 20);
        assert!((3.5..4.02).contains(&ratio), "{record}: {ratio}");
        let stored = Parameters::new(&layout).unwrap().to_bytes();
        assert_eq!(Parameters::read(stored.as_slice()).unwrap().layout().planes(), layout.planes());
        let is_as_narrow = layout == Layout::new(&paper, 20 << 20, record).unwrap();
        assert_eq!(is_as_narrow, ![5500, 8200, 16385, 40_000].contains(&record), "{record}");
    }
}

#[test]
fn the_checked_constructors_refuse_a_small_ring() {
    for (preset, is_secure) in [("small", false), ("paper", true)] {
        let layout = Layout::new(&config(preset, "pir.d0=4"), 100, 10).unwrap();
        let (parameters, mut randomness) =
            (Parameters::new(&layout).unwrap(), Randomness::insecure_from_seed(0));
        let results = [
            Secret::generate_secure(&parameters, &mut randomness).map(drop),
            Client::new_secure(&layout, randomness).map(drop),
        ];
        for result in results {
            assert!(matches!(
                (result, is_secure),
                (Ok(()), true) | (Err(Error::Insecure(256)), false)
            ));
        }
    }
}
