//! Tables that go through temporary files.

use std::io::{Cursor, Read};

use ive_table::{Buckets, Duplicates, Error, Form, Reading, Spool};
use rand::Rng;

use crate::{check, read};

fn spool(file: &str, reading: &Reading) -> Result<Spool, Error> {
    Spool::read(Cursor::new(file), reading)
}

fn assert_alike(file: &str, reading: &Reading, unit: u64, capacity: Option<u64>) {
    let (table, spool) = match (read(file, reading), spool(file, reading)) {
        (Ok(table), Ok(spool)) => (table, spool),
        (table, spool) => return assert_eq!(table.err(), spool.err()),
    };
    assert_eq!((table.count(), table.bytes()), (spool.count(), spool.bytes()));
    assert_eq!((table.counts(), table.notes()), (spool.counts(), spool.notes()));
    let buckets = Buckets::choose(&table, unit, capacity).unwrap();
    assert_eq!((spool.choose(unit, capacity), spool.fits(buckets)), (Ok(buckets), Ok(true)));
    let (mut filled, mut bytes) = (spool.fill(buckets).unwrap(), Vec::new());
    filled.read_to_end(&mut bytes).unwrap();
    assert!(bytes == buckets.fill(&table).unwrap());
    assert_eq!(u64::from(filled.records().iter().sum::<u32>()), table.count());
}

#[test]
fn a_spool_gives_the_same_buckets_as_a_table() {
    check(40, |random| {
        let keys = random.random_range(1..5000);
        let file: String = (0..random.random_range(1..1500))
            .map(|row| format!("k{},{row:01$}\n", random.random_range(0..keys), row % 90))
            .collect();
        let forms = [Form::Lines, Form::List, Form::Headless(0), Form::Headless(0)];
        let mut reading = Reading::new(forms[random.random_range(0..4)].clone());
        let all = [Duplicates::Refuse, Duplicates::First, Duplicates::Last, Duplicates::All];
        reading.duplicates = Some(all[random.random_range(0..4)]);
        assert_alike(&file, &reading, 256, random.random_bool(0.3).then_some(200_000));
    });
}

/// It takes over 8 MB, and has more buckets than there are heaps.
#[test]
fn so_does_one_that_outgrows_memory() {
    let (value, long) = ("x".repeat(500), "y".repeat(70_000));
    let rows: String = (0..20_000).map(|row| format!("{},{row}{value}\n", row % 19_000)).collect();
    let mut reading = Reading::new(Form::Headless(0));
    reading.duplicates = Some(Duplicates::Last);
    assert_alike(&rows, &reading, 256, None);
    assert_alike(&format!("long,{long}\n{rows}5,{long}\n"), &reading, 16384, None);
}

#[test]
fn buckets_that_do_not_suit_a_spool_are_refused() {
    let list = || spool("a\nb\n", &Reading::new(Form::List)).unwrap();
    let kind = list().choose(64, None).unwrap().kind();
    for buckets in [Buckets::new(1, 64, Some(0)), Buckets::of_kind(1, 3, kind, 0).unwrap()] {
        assert!(list().fits(buckets) == Ok(false) && list().fill(buckets).is_err());
    }
}

#[test]
fn long_rows_are_named_only_if_they_cost_something() {
    let rows: String = (0..50_000).map(|row| format!("k{row},{row}\n")).collect();
    let long_in = |file: String| {
        let spool = spool(&file, &Reading::new(Form::Headless(0))).unwrap();
        spool.long_records(spool.choose(16384, None).unwrap(), 16384, None).unwrap()
    };
    let row = |key: &str, bytes: usize| format!("{key},{}\n", "x".repeat(bytes - key.len() - 2));
    let long = long_in(row("big", 30_000) + &rows + &row("huge", 1_000_000)).unwrap();
    assert_eq!(
        long.to_string(),
        "line 50002 (`huge`, 1000000 bytes) and line 1 (`big`, 30000 bytes)"
    );
    assert_eq!((long.count, long.without.bytes()), (2, 16384));
    assert!(long_in(rows + &row("some", 600)).is_none());
    assert!(long_in(row("a", 50_000) + &row("b", 60_000)).is_none());
}
