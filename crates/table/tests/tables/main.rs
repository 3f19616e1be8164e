//! Tables as people save them, and buckets that return every record.

mod buckets;
mod inputs;
mod lists;
mod spools;

use std::io::Cursor;

use ive_table::{Address, Bucket, Buckets, Error, Reading, Table};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

const PLAIN: &str =
    "name,city,note\nZoë,Köln,\"a, b; c\"\nBob,Paris,\"two\nlines\"\nCy,,5\" disk\n";
const ROWS: &str = "Zoë,Köln,\"a, b; c\"\nBob,Paris,\"two\nlines\"\nCy,,\"5\"\" disk\"\n";

fn csv(file: impl Into<Vec<u8>>) -> Result<Table, Error> {
    Table::from_csv(file.into(), "name", None)
}

fn read(file: impl AsRef<[u8]>, reading: &Reading) -> Result<Table, Error> {
    Table::read(Cursor::new(file), reading)
}

fn text_of(table: &Table) -> String {
    table.records().map(|(_, row)| String::from_utf8_lossy(row)).collect()
}

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn fetch(buckets: Buckets, all: &[u8], address: Address) -> Option<Vec<u8>> {
    let bucket = all.chunks(buckets.bytes() as usize).nth(buckets.holding(address) as usize);
    buckets.find(address, bucket.unwrap()).unwrap()
}

/// Runs a property on some seeds, or on `IVE_SEED`. A failure says how to repeat it.
fn check(cases: u64, test: impl Fn(&mut ChaCha8Rng) + std::panic::RefUnwindSafe) {
    let given: Option<u64> = std::env::var("IVE_SEED").ok().map(|seed| seed.parse().unwrap());
    for seed in given.map_or(0..cases, |seed| seed..seed + 1) {
        let result = std::panic::catch_unwind(|| test(&mut ChaCha8Rng::seed_from_u64(seed)));
        assert!(result.is_ok(), "repeat: IVE_SEED={seed} cargo test -p ive-table");
    }
}

#[test]
fn a_table_gives_the_same_rows_however_it_was_saved() {
    let with =
        |separator: &str| PLAIN.replace(',', separator).replace(&format!("a{separator}"), "a,");
    let marked = format!("\u{feff}{PLAIN}");
    let files: Vec<Vec<u8>> = vec![
        PLAIN.into(),
        marked.clone().into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(&with("\t").replace('\n', "\r\n"), u16::to_le_bytes),
        PLAIN.chars().map(|c| c as u8).collect(),
        with(";").into(),
        with("|").into(),
        with(", ").into(),
        format!("sep=;\n{}", with(";")).into(),
        PLAIN.replace('\n', "\r\n").into(),
        PLAIN.replace('\n', "\r").into(),
        PLAIN.trim_end().into(),
        format!("\n{},,\n\n", PLAIN.replace("Bob", "\n,,\n  \nBob")).into(),
        format!("People by name\n\n{PLAIN}").into(),
        format!("Name,,\n,,\n{PLAIN}").into(),
        format!("Name\n{}", with(";")).into(),
        format!("name,Export\ndate,today\n{PLAIN}").into(),
        PLAIN.replace("name", "\" NAME \"").into(),
        PLAIN.replace("note\n", "note,\n").replace("disk", "disk,").into(),
    ];
    for file in files {
        let shown = String::from_utf8_lossy(&file).into_owned();
        let table = csv(file).unwrap_or_else(|error| panic!("{error}: {shown}"));
        assert_eq!(text_of(&table), ROWS, "{shown}");
        assert_eq!(table.records().next().unwrap().0, Address::of_key(" Zoe\u{308}"), "{shown}");
    }
}

#[test]
fn what_is_unclear_is_refused_with_its_line() {
    let cyrillic = b"name,city\n\xc8\xe2\xe0\xed,\xcc\xee\xf1\xea\xe2\xe0\n";
    for (file, cause) in [
        (
            &b"name,x\na,1\n\nb,\"2\n2\"\n a,3\nb,4\na,5"[..],
            "`a` is on lines 2, 6 and 8 and `b` is on lines 4 and 7",
        ),
        (b"title\n\nname,x\na,\"1\nb,2\n", "line 4 opens a quote"),
        (b"name,x\na,\"1\nb,\"2\"\n", "line 2 opens a quote"),
        (b"name,x\na,1\nb,2,5\n", "line 3 has 3 fields"),
        (b"name,x\na,1\n\nTotal\n", "line 4 has 1 of the header's 2"),
        (b"name,x\n ,1\n", "line 2 has no key in `name`"),
        (b"id;city\n1;Oslo\n", "no column `name`; its header seems to have `id` and `city`"),
        (b"Name,NAME\n1,2\n", "several columns"),
        (b"", "it is empty"),
        (b"PK\x03\x04", "a workbook"),
        (b"name\nK\xc3\xb6ln\nZo\xeb\n", "line 3 is not UTF-8"),
        (cyrillic, "--encoding"),
        (b"\xff\xfen\0a", "not valid UTF-16LE"),
    ] {
        let message = csv(file).unwrap_err().to_string();
        assert!(message.contains(cause), "{message}");
    }
    let table = Table::from_csv(cyrillic.into(), "name", Some("windows-1251")).unwrap();
    assert_eq!(text_of(&table), "Иван,Москва\n");
}

#[test]
fn a_row_that_holds_the_keys_name_is_no_header() {
    assert_eq!(text_of(&csv("name,x\nname,1\nb,2\n").unwrap()), "name,1\nb,2\n");
    assert_eq!(text_of(&csv("name\na\nname\n").unwrap()), "a\nname\n");
}

#[test]
fn new_rows_take_the_tables_order_of_columns() {
    let columns = csv(PLAIN).unwrap().columns().to_vec();
    let read = |file: &str| Table::from_csv_with_columns(file.into(), &columns, 0, None);
    assert_eq!(text_of(&read("NOTE;name;City\nx;Di;Rome\n").unwrap()), "Di,Rome,x\n");
    for file in ["name,city\nDi,Rome\n", "name,city,note,more\nDi,Rome,x,y\n"] {
        assert!(read(file).unwrap_err().to_string().contains("give it the table's"));
    }
}

#[test]
fn no_text_makes_the_reader_panic() {
    let pieces = ["name", ",", ";", "\"", "\n", "\r", " ", "é", "x", "\u{feff}", "\0"];
    check(3000, |random| {
        let text: String = (0..20).map(|_| pieces[random.random_range(0..pieces.len())]).collect();
        let Ok(table) = csv(format!("{}{text}", ["", "name\n", "x,name\n"][text.len() % 3])) else {
            return;
        };
        let buckets = Buckets::choose(&table, 64, Some(1000)).unwrap();
        let all = buckets.fill(&table).unwrap();
        table.records().for_each(|(at, row)| assert_eq!(fetch(buckets, &all, at).unwrap(), row));
    });
}

#[test]
fn every_line_comes_back_at_its_true_length() {
    check(60, |random| {
        let most = 1usize << random.random_range(0..15);
        let mut file = b"first".to_vec();
        for _ in 0..random.random_range(0..200) {
            let length = random.random_range(0..most) >> random.random_range(0..6);
            file.push(b'\n');
            file.extend(vec![random.random::<u8>() | 16; length]);
        }
        let table = Table::from_lines(file.clone()).unwrap();
        let capacity = random.random_bool(0.3).then_some(2 * table.bytes());
        let buckets = Buckets::choose(&table, 256, capacity).unwrap();
        let all = buckets.fill(&table).unwrap();
        let lines = (0..).map_while(|index| fetch(buckets, &all, Address::of_index(index)));
        assert!(lines.eq(file.split_inclusive(|byte| *byte == b'\n')));
    });
}

/// Stored tables depend on these. They are from other implementations of the two hashes.
#[test]
fn a_records_bucket_never_changes() {
    assert_eq!(Buckets::new(1000, 64, Some(0)).holding(Address::of_key("Zoë")), 718);
    assert_eq!(Buckets::new(1000, 64, None).holding(Address::of_index(4321)), 777);
}

#[test]
fn a_million_short_rows_use_most_of_their_space() {
    let rows: String = (0..1_000_000).map(|row| format!("{row},{}\n", row * 7 % 1000)).collect();
    let table = csv(format!("name,x\n{rows}")).unwrap();
    for unit in [256, 16384] {
        let buckets = Buckets::choose(&table, unit, None).unwrap();
        let used = table.bytes() as f64 / (buckets.count() * buckets.bytes()) as f64;
        assert!(used > 0.7 && buckets.bytes() <= 16384, "{used} of {buckets:?}");
    }
}

#[test]
fn a_table_keeps_its_buckets_up_to_its_capacity() {
    let table = |rows| {
        csv((0..rows).fold("name,x\n".to_owned(), |all, row| {
            all + &format!("{row:09},0123456789012345678901234567\n")
        }))
        .unwrap()
    };
    let choose = |table: &Table| Buckets::choose(table, 16384, Some(39 * 20_000));
    let first = choose(&table(0)).unwrap();
    assert_eq!([choose(&table(3)), choose(&table(20_000))], [Ok(first), Ok(first)]);
    assert!(matches!(choose(&table(20_001)), Err(Error::OverCapacity { .. })));
}

#[test]
fn a_bucket_can_be_changed_until_it_is_full() {
    for (key_column, [a, b]) in
        [(Some(0), ["a", "b"].map(Address::of_key)), (None, [0, 1].map(Address::of_index))]
    {
        let buckets = Buckets::new(1, 10, key_column);
        let mut bucket = Bucket::read(buckets, &[0; 10]).unwrap();
        assert!(!bucket.set(a, Some(b"a,1\n")) && !bucket.set(b, Some(b"b,2\n")));
        assert!(bucket.set(b, Some(b"b,23456\n")));
        assert_eq!(bucket.to_bytes(), Err(Error::Full { bytes: 10, needed: 12 }));
        assert!(bucket.set(a, None) && !bucket.set(a, None));
        let bucket = Bucket::read(buckets, &bucket.to_bytes().unwrap()).unwrap();
        assert_eq!([bucket.get(a), bucket.get(b)], [None, Some(&b"b,23456\n"[..])]);
        assert_eq!(Bucket::read(buckets, &[100; 10]).unwrap_err(), Error::Damaged);
    }
}
