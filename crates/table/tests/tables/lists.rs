//! Lists and CSV files as they are published.

use ive_table::{Buckets, Duplicates, Form, Reading, Table};
use rand::Rng;

use crate::{check, fetch, read, text_of};

/// From words such as `key=name comment=#`. With no `key` or `column` it is a list's.
fn reading(words: &str) -> Reading {
    let mut reading = Reading::new(Form::List);
    for word in words.split_whitespace() {
        match word.split_once('=').unwrap_or((word, "")) {
            ("key", name) => reading.form = Form::Csv(name.into()),
            ("column", number) => reading.form = Form::Headless(number.parse().unwrap()),
            ("delimiter", own) => reading.delimiter = Some(own.parse().unwrap_or(' ')),
            ("comment", marker) => reading.comment = Some(marker.into()),
            ("fold", _) => reading.ignore_case = true,
            ("refuse", _) => reading.duplicates = Some(Duplicates::Refuse),
            ("first", _) => reading.duplicates = Some(Duplicates::First),
            ("last", _) => reading.duplicates = Some(Duplicates::Last),
            ("all", _) => reading.duplicates = Some(Duplicates::All),
            _ => panic!("{word}"),
        }
    }
    reading
}

/// What a client that knows only the stored kind finds.
fn look_up(table: &Table, key: &str) -> Option<String> {
    let own = Buckets::choose(table, 64, None).unwrap();
    let stated = Buckets::of_kind(own.count(), own.bytes(), own.kind(), own.key_column().unwrap());
    let (buckets, all) = (stated.unwrap(), own.fill(table).unwrap());
    fetch(buckets, &all, buckets.address(key)).map(|row| String::from_utf8(row).unwrap())
}

const HOSTS: &str = "# Hosts\n127.0.0.1\tlocalhost\n::1 localhost\n 0.0.0.0  a.example # ad\n0.0.0.0 b.example#ad\n";

/// A file, how it is read, a key, its record, the rows served, skipped and merged, and part of a
/// note. If that is empty there must be none.
type Case = (&'static str, &'static str, &'static str, &'static str, [u64; 3], &'static str);

#[rustfmt::skip]
const SERVED: &[Case] = &[
    // Finding the header.
    ("id,states\n1,WA|OR\n2,MT|ID|WY\n3,NY|NJ|CT\n", "key=id", "3", "3,NY|NJ|CT\n", [3, 0, 0], "if line 3 is, give --delimiter '|'"),
    ("id,a,b\n1,WA|OR\n2,MT|ID|WY\n3,NY|NJ|CT\n", "key=ID", "1", "1,WA|OR,\n", [3, 0, 0], "too few fields"),
    ("id\nWA|OR\nMT|ID|WY\nNY|NJ|CT\n", "key=id", "WA|OR", "WA|OR\n", [3, 0, 0], "line 1 was taken for the header"),
    ("id\nMT|ID|WY\nNY|NJ|CT\n", "key=id", "NJ", "NY,NJ,CT\n", [1, 1, 0], "if line 1 is, give --delimiter ','"),
    ("id\nMT|ID|WY\nNY|NJ|CT\n", "key=id delimiter=,", "MT|ID|WY", "MT|ID|WY\n", [2, 0, 0], "several fields"),
    ("id,x,y\n1,2\nID,b,c\n", "key=id", "1", "1,2,\n", [2, 0, 0], "line 2: it has too few"),
    ("Export, name\nname;v\na;1,5\nb;2,5\n", "key=name", "a", "a,\"1,5\"\n", [2, 1, 0], "line 2 is the header"),
    ("code,\nA,1\nCODE,2\nB,\n", "key=code", "A", "A,1\n", [3, 0, 0], ""),
    ("####\n# id,url\n\"1\",\"http://x\"\n# 1 entry\n", "key=id comment=#", "1", "1,http://x\n", [1, 2, 0], "lines 1 and 4: skipped"),
    ("sep=:\nk:v\na:1\n", "key=k", "a", "a,1\n", [1, 1, 0], "names the delimiter"),
    // No header.
    ("1,a.example\n2,b.example\n", "key=1", "2", "2,b.example\n", [1, 0, 0], "give --no-header"),
    ("1,a.example\n2,b.example\n", "column=0", "1", "1,a.example\n", [2, 0, 0], ""),
    ("1;a.example;;\r\n2;b.example;;\r\n", "column=1", "b.example", "2,b.example\n", [2, 0, 0], ""),
    ("1,WA|OR\n2,MT|ID|WY\n", "column=0", "2", "2,MT|ID|WY\n", [2, 0, 0], "taken to be ','"),
    ("AAAA1111:5\r\nBBBB2222:7\r\n", "column=0 delimiter=:", "AAAA1111", "AAAA1111,5\n", [2, 0, 0], ""),
    (HOSTS, "column=1 delimiter= comment=# first", "a.example", "0.0.0.0,a.example\n", [3, 1, 1], "`localhost` is on lines 2 and 3"),
    (HOSTS, "column=1 delimiter= comment=# first", "b.example", "0.0.0.0,b.example\n", [3, 1, 1], "lines 4 and 5: a comment was cut"),
    ("::1 a b\n::1 c\n::1 d\n", "column=1 delimiter=", "a", "::1,a,b\n", [3, 0, 0], "line 1: it has more fields"),
    // Comments.
    ("domain\n# advertising\nb.example # since May, 2020\n", "key=domain comment=#", "b.example", "b.example\n", [1, 1, 0], "line 2: skipped as a comment"),
    ("k,street,city\na,Flat # 5,Unit #2\n", "key=k comment=#", "a", "a,Flat # 5,Unit #2\n", [1, 0, 0], ""),
    ("k,v\na,\"1 # 2\" # one, \"two\n", "key=k comment=#", "a", "a,1 # 2\n", [1, 0, 0], "a comment was cut"),
    ("k,v\na,\"1\n# 2\"\n", "key=k comment=#", "a", "a,\"1\n# 2\"\n", [1, 0, 0], ""),
    ("k,v\na,1\n# 1 entry\n", "key=k", "a", "a,1\n", [2, 0, 0], "line 3: it is served, but may be or hold a comment"),
    ("v,k\n1,a\n# 1 entry\n", "key=k", "a", "1,a\n", [1, 1, 0], "line 3: skipped, since it has no key"),
    // Rows that are not whole, and quotes.
    ("k,v\na,1\n ,2\n,\n", "key=k", "a", "a,1\n", [1, 2, 0], "line 3: skipped, since it has no key"),
    ("k,v,w\na,1\nb,2,3\n", "key=k", "a", "a,1,\n", [2, 0, 0], "line 2: it has too few"),
    ("k\tv\n1\t\"Blue\" remix\n", "key=k", "1", "1,\"\"\"Blue\"\" remix\"\n", [1, 0, 0], "kept as text"),
    ("k\tv\n1\t\"Open\n2\tx\n3\t12\"\n", "key=k", "2", "2,x\n", [3, 0, 0], "line 2: a quote"),
    ("k,v\n1,\"Open\n2,12\"\n", "key=k", "1", "1,\"Open\n2,12\"\n", [1, 0, 0], "look like rows"),
    ("url\nhttp://a/b,c\nhttp://d\n", "key=url", "http://a/b,c", "\"http://a/b,c\"\n", [2, 0, 0], "line 2: the file has one column"),
    ("http://a/b,c\nhttp://d\n", "column=0", "http://a/b,c", "\"http://a/b,c\"\n", [2, 0, 0], "line 1: the file has one column"),
    ("k,v\ra,\"1\n2\"\rb,\"3\r4\"\r", "key=k", "b", "b,\"3\n4\"\n", [2, 0, 0], ""),
    // Repeated keys, and case.
    ("k,v\na,1\nb,2\n a,3\na,4\n", "key=k first", "a", "a,1\n", [2, 0, 2], "the first is served: `a` is on lines 2, 4 and 5"),
    ("k,v\na,1\nb,2\n a,3\na,4\n", "key=k last", "a", "a,4\n", [2, 0, 2], "the last is served"),
    ("k,v\na,1\nb,2\nA,\"3\n\"\n", "key=k all fold", "A", "a,1\nA,\"3\n\"\n", [2, 0, 1], "all are served"),
    ("Straße\nΟΔΟΣ\n", "fold", "STRASSE", "Straße\n", [2, 0, 0], ""),
    ("Straße\nΟΔΟΣ\nZOË\n", "fold", "οδοσ", "ΟΔΟΣ\n", [3, 0, 0], ""),
    ("ZOË\n", "fold", "zoe\u{308}", "ZOË\n", [1, 0, 0], ""),
    ("a\nA\na\n", "", "A", "A\n", [2, 0, 1], "`a` is on lines 1 and 3"),
    // Lists.
    ("# Ads\n\n a.example \nb.example\t#May\n", "", "b.example", "b.example\n", [2, 2, 0], "line 4: a comment was cut"),
    ("#1 fan\nx #2\n", "comment=", "x #2", "x #2\n", [2, 0, 0], "give --comment '#'"),
    ("; DROP\n1.2.3.4 ; SBL1\n", "comment=;", "1.2.3.4", "1.2.3.4\n", [1, 1, 0], "line 1: skipped"),
    ("http://a/b,c#d\n\"Blue\" remix\n\"x\"\n", "", "http://a/b,c#d", "http://a/b,c#d\n", [3, 0, 0], ""),
    ("\"x\"\nx\n", "", "\"x\"", "\"x\"\n", [2, 0, 0], ""),
    ("\"a,b\"\nx\n", "", "\"a,b\"", "a,b\n", [2, 0, 0], "quotes around the key"),
    ("2024-01-02\n10.0.0.100\n+15550100\n", "", "+15550100", "+15550100\n", [3, 0, 0], ""),
];

#[test]
fn every_row_is_served_or_counted() {
    for (file, words, key, record, expected, note) in SERVED {
        let table = read(file, &reading(words)).unwrap_or_else(|error| panic!("{file}: {error}"));
        let (counts, notes) = (table.counts(), table.notes().join("\n"));
        assert_eq!(look_up(&table, key).as_deref(), Some(*record), "{file}");
        assert_eq!([counts.served, counts.skipped, counts.merged], *expected, "{file}");
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{file}: {notes}");
    }
}

#[test]
fn a_likely_false_not_found_is_foretold_with_its_fix() {
    let hash = "5BAA61E4C9B93F3F0682250B6CF8331B7EE68FD8\n";
    for (file, words, key, note) in [
        (
            "domain\n# ads\nb.example # May\n",
            "key=domain",
            "b.example",
            "lines 2 and 3: it is served",
        ),
        ("1,a.example\n2,b.example\n", "key=1", "1", "--no-header"),
        (HOSTS, "", "a.example", "--delimiter space --key 2"),
        ("AAAA1111:5\n", "", "AAAA1111", "--delimiter : --key 1"),
        ("AAAA1111:5\n", "column=0", "AAAA1111", "--delimiter : --key 1"),
        ("name\na;1\nb;2\n", "key=name", "a", "several fields"),
        ("1,a.example\n2,b.example\n", "", "a.example", "several fields"),
        ("    12 secret\n", "", "secret", "several fields"),
        ("||a.example^\n", "", "a.example", "Adblock"),
        ("a.example ! May\n", "", "a.example", "--comment '!'"),
        ("a.example#May\n", "", "a.example", "needs a space"),
        ("*.a.example\n", "", "b.a.example", "wildcard"),
        ("10.0.0.0/8\n", "", "10.0.0.1", "range"),
        ("+1 555 010 0100\n", "", "+15550100100", "phone number"),
        ("n,k\nx,555-010-0100\n", "key=k", "5550100100", "phone number"),
        ("n;k\nx;1,5555E+10\n", "key=k", "15555000001", "rounded"),
        ("\u{200b}a.example\n", "", "a.example", "invisible"),
        (hash, "", &hash.to_lowercase(), "--ignore-case"),
        ("#1fan\nx\n", "", "#1fan", "--comment ''"),
    ] {
        let table = read(file, &reading(words)).unwrap();
        assert_eq!(look_up(&table, key), None, "{file}");
        assert!(table.notes().join("\n").contains(note), "{file}: {:?}", table.notes());
    }
}

#[test]
fn what_could_go_either_way_is_refused_with_the_flag_that_settles_it() {
    for (file, words, cause) in [
        ("1,WA|OR\n2,MT|ID\n", "column=0", "could be ',' or '|'; name it with --delimiter"),
        ("1,a\n2,b\n", "column=2", "no column 3"),
        ("1,a\n2,b\n", "key=domain", "give --no-header"),
        ("url\na,1\nb,2\n", "key=url", "line 2 has 2 fields"),
        ("k,v\na,1\n# x, y, z\n", "key=k", "give --comment"),
        ("k,v\na,1\na,1\n", "key=k", "lines 2 and 3; give --duplicates"),
        ("k,v\ra,\"1\n2\"\ra,3\r", "key=k", "`a` is on lines 2 and 4"),
        ("a\nA\n", "fold refuse", "`a` is on lines 1 and 2"),
        ("k,v\n1,\"Blue\" remix\n", "key=k", "line 2 opens a quote"),
        ("k\n", "key=k delimiter=\"", "cannot be the delimiter"),
    ] {
        let message = read(file, &reading(words)).unwrap_err().to_string();
        assert!(message.contains(cause), "{file}: {message}");
    }
}

#[test]
fn a_list_gives_the_same_keys_however_it_was_saved() {
    let clean = "a.example\nZoë\nx,y\n";
    let wide = format!("\u{feff}{}", clean.replace('\n', "\r\n"));
    for file in [
        wide.clone().into_bytes(),
        crate::utf16(&wide, u16::to_le_bytes),
        crate::utf16(clean, u16::to_be_bytes),
        clean.chars().map(|c| c as u8).collect(),
        clean.replace('\n', "\r").into(),
        clean.replace('\n', " \r\r\n").into(),
        format!("{}\x1a", clean.trim_end()).into(),
        "a.example\n\u{feff}# Another file\nZoë\n\"x,y\"".into(),
        "\"# Ads\"\n\"a.example\"\n\"Zoë\"\n\"x,y\"\n".into(),
        "a.example,,\n,,\nZoë,,\n\"x,y\",,\n".into(),
        "a.example\t\t\nZoë\t\t\nx,y\t\t\n".into(),
    ] {
        assert_eq!(text_of(&read(&file, &reading("")).unwrap()), clean, "{file:?}");
    }
}

#[test]
fn new_rows_are_read_as_their_table_was() {
    for (file, words, new, key, expected) in [
        ("a\n", "fold", "# New\nB\n", "b", "B\n"),
        ("1,a\n", "column=1", "2;b\n", "b", "2,b\n"),
        ("k,v\na,1\n", "key=v fold", "V;K\nX;b\n", "x", "b,X\n"),
        ("code,\nA,1\n", "key=code", "code\nB\n", "B", "B,\n"),
    ] {
        let table = read(file, &reading(words)).unwrap();
        let buckets = Buckets::choose(&table, 64, None).unwrap();
        let rows = read(new, &Reading::joining(buckets, table.columns())).unwrap();
        assert!(buckets.suit(&rows) && rows.columns() == table.columns(), "{file}");
        assert!(rows.records().eq([(buckets.address(key), expected.as_bytes())]), "{file}");
    }
}

#[test]
fn whatever_is_read_can_be_found_and_no_line_is_lost() {
    let pieces =
        ["k", "K", ",", ";", "\t", "\"", "\n", "\n", "\r", " ", "é", "a.b", "#", "\u{feff}"];
    let forms = ["", "key=k", "column=0", "column=1", "column=0 delimiter=", "key=k delimiter=é"];
    check(4000, |random| {
        let text: String = (0..24).map(|_| pieces[random.random_range(0..pieces.len())]).collect();
        let mut pick = |words: &[&'static str]| words[random.random_range(0..words.len())];
        let words =
            [pick(&forms), pick(&["", "comment=#"]), pick(&["", "fold"]), pick(&["all", "last"])];
        let reading = reading(&words.join(" "));
        let Ok(table) = read(&text, &reading) else { return };
        for (key, (_, record)) in table.keys().zip(table.records()) {
            assert_eq!(look_up(&table, &key).unwrap().as_bytes(), record, "{text:?} {words:?}");
        }
        if !text.contains('"') {
            let (counts, header) = (table.counts(), matches!(reading.form, Form::Csv(_)));
            let unmarked = text.strip_prefix('\u{feff}').unwrap_or(&text);
            let lines = unmarked.replace("\r\n", "\n").replace('\r', "\n").lines().count() as u64;
            assert_eq!(counts.served + counts.skipped + counts.merged + u64::from(header), lines);
        }
    });
}
