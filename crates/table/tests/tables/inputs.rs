//! Compressed files, encodings, and files longer than what is read at once.

use std::io::Write;

use flate2::write::GzEncoder;
use ive_table::{Form, Reading, Table};
use ruzstd::encoding::{CompressionLevel, compress_to_vec};

use crate::{PLAIN, ROWS, csv, read, text_of, utf16};

/// `printf 'a\nb\n' | zstd`, which ends with a checksum.
const ZSTD: &[u8] = b"\x28\xb5\x2f\xfd\x04\x58\x21\x00\x00\x61\x0a\x62\x0a\x25\x50\xb3\x23";

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).and_then(|()| encoder.finish()).unwrap()
}

fn zstd(bytes: &[u8]) -> Vec<u8> {
    compress_to_vec(bytes, CompressionLevel::Fastest)
}

#[test]
fn a_compressed_file_gives_its_contents() {
    let (first, second) = PLAIN.as_bytes().split_at(19);
    let skippable = b"\x50\x2a\x4d\x18\x02\0\0\0xy".to_vec();
    for file in [
        gzip(PLAIN.as_bytes()),
        zstd(PLAIN.as_bytes()),
        [gzip(first), gzip(b""), gzip(second)].concat(),
        [skippable.clone(), zstd(first), skippable, zstd(second)].concat(),
        gzip(&zstd(PLAIN.as_bytes())),
        gzip(&utf16(&format!("\u{feff}{PLAIN}"), u16::to_le_bytes)),
    ] {
        assert_eq!(text_of(&csv(file.clone()).unwrap()), ROWS);
        assert_eq!(text_of(&Table::from_lines(file).unwrap()), PLAIN);
    }
    assert_eq!(text_of(&Table::from_lines(ZSTD.into()).unwrap()), "a\nb\n");
}

#[test]
fn a_compressed_file_that_is_cut_short_or_changed_is_refused() {
    for (name, whole) in [("gzip", gzip(b"a\nb\n")), ("zstd", ZSTD.to_vec())] {
        let twice = whole.repeat(2);
        let cut =
            (4..twice.len()).filter(|end| *end != whole.len()).map(|end| twice[..end].to_vec());
        let mut changed = whole.clone();
        changed[whole.len() - 6] ^= 1;
        for file in cut.chain([changed, [&whole[..], b"more"].concat()]) {
            for form in [Form::Lines, Form::List] {
                let message = read(&file, &Reading::new(form)).unwrap_err().to_string();
                assert!(message.contains(&format!("its {name} data is cut short")), "{message}");
            }
        }
    }
}

#[test]
fn another_archive_is_named() {
    let tar = [&[b'x'; 257][..], b"ustar\0"].concat();
    for (file, what) in [(&b"\xfd7zXZ\0"[..], "xz"), (b"BZh91AY&SY", "bzip2"), (&gzip(&tar), "tar")]
    {
        assert!(read(file, &Reading::new(Form::List)).unwrap_err().to_string().contains(what));
        assert!(Table::from_lines(file.into()).unwrap().notes()[0].contains(what));
    }
}

#[test]
fn an_encoding_is_known_by_its_usual_spellings() {
    for (labels, file, text) in [
        (
            "latin-1 latin_1 Latin1 ISO8859-1 iso_8859_1 cp1252 Windows_1252 ANSI 1252",
            &b"\xeb"[..],
            "ë",
        ),
        ("utf_8 UTF8 utf-8-sig utf_8_sig UTF-8-BOM cp65001", b"\xc3\xab", "ë"),
        ("utf-8-sig", b"\xef\xbb\xbf\xc3\xab", "ë"),
        ("utf_16_le UTF-16LE utf16", b"\xeb\0", "ë"),
        ("utf_16_be utf-16", b"\0\xeb", "ë"),
        ("latin-9 iso8859_15", b"\xa4", "€"),
        ("win1251 cp-1251 windows1251", b"\xc8", "И"),
        ("koi8_r", b"\xe9", "И"),
        ("mac_roman MacRoman", b"\x91", "ë"),
        ("cp932 shift-jis sjis", b"\x82\xa0", "あ"),
        ("euc_jp", b"\xa4\xa2", "あ"),
    ] {
        for label in labels.split(' ') {
            let mut reading = Reading::new(Form::List);
            reading.encoding = Some(label.into());
            assert!(read(file, &reading).unwrap().keys().eq([text]), "{label}");
        }
    }
    let unknown = Table::from_csv(PLAIN.into(), "name", Some("latin-99")).unwrap_err();
    assert!(unknown.to_string().contains("no encoding `latin-99`"));
}

/// Rows of 15 bytes put every byte of one at the edge of some piece of 64 KB.
#[test]
fn nothing_depends_on_where_a_long_file_is_cut_into_pieces() {
    let rows: String = (0..70_000).map(|row| format!("{row:05},\"é\n\"\n")).collect();
    let long = format!("long,\"{}\"\n", "x\n".repeat(100_000));
    let saved = format!("name,x\n{rows}{long}").replace('\n', "\r\n").replace(",\"é", ", \"é");
    for file in [saved.clone().into(), zstd(saved.as_bytes())] {
        assert!(text_of(&csv(file).unwrap()) == rows.clone() + &long);
    }
    let damaged = csv([saved.as_bytes(), b"\xff"].concat()).unwrap_err().to_string();
    assert!(damaged.contains("line 240003 is not UTF-8"), "{damaged}");
    let late = csv([b"name\n", &b"\n".repeat(200_000)[..], b"Zo\xeb"].concat()).unwrap();
    assert_eq!(text_of(&late), "Zoë\n");
}
