//! Buckets as updates change them and clients check them.

use std::collections::BTreeMap;

use ive_table::{Address, Bucket, Buckets, Error, Table};
use rand::Rng;

use crate::{check, csv};

#[test]
fn a_bucket_that_is_not_well_formed_is_refused() {
    let buckets = Buckets::new(1, 12, Some(1));
    let find = |start: &[u8]| {
        let bytes = [start, &[0; 12][start.len()..]].concat();
        buckets.find(buckets.address("b"), &bytes)
    };
    assert_eq!(find(b"\x081,a\x082,b"), Ok(Some(b"2,b\n".to_vec())));
    for bytes in [
        &b"\x081,a\0\x082,b"[..],
        b"\x081,a\0\0\0\0\0\0\0\x01",
        b"\x081,a\x80\0",
        b"\x88\x001,a",
        b"\x081,a\x082,a",
        b"\x081,a\x01",
        b"\x091,a",
        b"\x04a",
        b"\x081,\xff",
        b"\x0a1,\"a",
        b"\x101,a\n2,b",
    ] {
        assert_eq!(find(bytes), Err(Error::Damaged), "{bytes:?}");
    }
    assert_eq!(buckets.find(buckets.address("b"), b"\x081,a"), Err(Error::Damaged));

    let (two, table) = (Buckets::new(2, 64, Some(0)), csv("name\na\nb\nc\nd\ne\nf\n").unwrap());
    let (all, a) = (two.fill(&table).unwrap(), two.address("a"));
    assert_eq!(two.find(a, &all[64 * (1 - two.holding(a) as usize)..][..64]), Err(Error::Damaged));
}

/// Stored files depend on these.
#[test]
fn a_kind_keeps_its_meaning() {
    let of = |kind: u16| Buckets::of_kind(1, 64, kind, 0);
    assert_eq!(
        [0, 1, 2, 3, 4, 5, 6].map(|kind| of(kind).map(Buckets::kind).unwrap_or(0)),
        [0, 1, 2, 3, 4, 5, 0]
    );
    let are_same =
        |a, b| [2, 3, 4, 5].map(|kind| of(kind).unwrap().address(a) == Address::of_key(b));
    assert_eq!(are_same("Maß", "mass"), [false, true, false, true]);
    assert_eq!(are_same("\"a,b\"", "a,b"), [false, false, true, true]);
}

#[test]
fn random_changes_agree_with_a_map() {
    check(40, |random| {
        let buckets = Buckets::new(3, 2000, random.random_bool(0.5).then_some(0));
        let address = |key: u64| match buckets.key_column() {
            Some(_) => buckets.address(&key.to_string()),
            None => Address::of_index(key),
        };
        let (mut bytes, mut map) = (vec![0; 2000], BTreeMap::<u128, Vec<u8>>::new());
        for _ in 0..5 {
            let (mut bucket, before) = (Bucket::read(buckets, &bytes).unwrap(), map.clone());
            for _ in 0..100 {
                let (key, value) = (random.random_range(0..90), random.random_range(0..3));
                let (at, record) = (address(key), format!("{key},{value}\n").into_bytes());
                if buckets.holding(at) == 1 {
                    let was_there = bucket.set(at, (value > 0).then_some(&record));
                    let old = if value > 0 { map.insert(at.0, record) } else { map.remove(&at.0) };
                    assert_eq!(was_there, old.is_some());
                }
            }
            let old = std::mem::replace(&mut bytes, bucket.to_bytes().unwrap());
            let stored = Bucket::read(buckets, &bytes).unwrap();
            assert_eq!(
                map,
                stored.records(1).map(|(at, record)| (at.0, record.to_vec())).collect()
            );
            let added = map.keys().filter(|at| !before.contains_key(at)).count();
            let changed =
                map.iter().filter(|(at, new)| before.get(at).is_some_and(|old| old != *new));
            let expected = [added, changed.count(), before.len() + added - map.len()];
            assert_eq!(buckets.difference(&old, &bytes), Ok(expected.map(|count| count as u64)));
        }
    });
}

#[test]
fn lines_that_end_in_cr_reach_their_capacity() {
    for (first, line, capacity) in [
        ("first\r", "12345\r", 16_000),
        ("first\r", "\r", 16_000),
        ("", "12345\r", 16_000),
        ("1\r", "1\r", 1_000_000),
    ] {
        let table = Table::from_lines(first.into()).unwrap();
        let buckets = Buckets::choose(&table, 16384, Some(capacity as u64)).unwrap();
        let grown = first.to_owned() + &line.repeat((capacity - first.len()) / line.len());
        assert!(buckets.can_hold(&Table::from_lines(grown.into()).unwrap()), "{line:?} {capacity}");
    }
}

#[test]
fn a_row_longer_than_a_bucket_gets_advice_that_works() {
    let long = format!("long,{}\n", "x".repeat(20_000));
    let choose = |rows: &str, capacity| {
        let table = csv(format!("name,x\na,1\n{rows}")).unwrap();
        Buckets::choose(&table, 16384, Some(capacity)).unwrap()
    };
    let put = |buckets: Buckets| {
        let mut bucket = Bucket::read(buckets, &vec![0; buckets.bytes() as usize]).unwrap();
        bucket.set(buckets.address("long"), Some(long.as_bytes()));
        bucket.to_bytes().map(drop)
    };
    for capacity in [100_000, 10_000_000] {
        let error = put(choose("", capacity)).unwrap_err();
        assert_eq!(error, Error::LongRecord { bytes: 16384, needed: 20_008 });
        assert!(error.to_string().contains("add the record to the data and prepare"));
        assert_eq!(put(choose(&long, capacity)), Ok(()));
    }
}
