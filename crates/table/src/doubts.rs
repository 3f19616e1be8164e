//! Keys that are served as they are, but probably not as a client will ask for them.
//!
//! A key is matched whole, so each of these would be a false "not found" if it went unremarked.

use std::net::IpAddr;

use crate::keys::Keys;
use crate::remarks::Remark::{self, Any, Most};

const HOSTS: Remark = Any(
    "it looks like a hosts file's, but the whole line is the key; to look up the name, give --csv \
     --no-header --delimiter space --key 2 --comment '#' --duplicates first",
);
const FILTER: Remark = Any(
    "it looks like an Adblock rule, but the whole line is the key; look up `||NAME^`, or serve a \
     list of plain names",
);
const COLON: Remark = Most(
    "it looks like KEY:VALUE, but the whole line is the key; to look up the first part, give --csv \
     --no-header --delimiter : --key 1",
);
const FIELDS: Remark = Most(
    "it seems to have several fields, but the whole line is the key; to look up one, give --csv, \
     its --delimiter and its --key, and --no-header if it has none",
);
const ATTACHED: Remark =
    Any("the `#` and what follows it are part of the key; a comment needs a space before it");
const WILDCARD: Remark =
    Any("the key looks like a wildcard or a range, but only that very text will find it");
const PHONE: Remark = Any(
    "the key looks like a phone number, and is found only with the same spaces and punctuation",
);
const ROUNDED: Remark = Any(
    "the key looks like a number that a spreadsheet has rounded; save that column as text instead",
);
const INVISIBLE: Remark =
    Any("the key has an invisible character or an unusual space, and is not found without it");
const UPPER_HEX: Remark = Most(
    "the key is a hash in capitals, and is not found in small letters unless you give --ignore-case",
);

/// What starts comments in published lists.
const MARKERS: [(&str, Remark); 4] = [
    ("#", Any("it is served, but may be or hold a comment; to skip comments, give --comment '#'")),
    ("!", Any("it is served, but may be or hold a comment; to skip comments, give --comment '!'")),
    (";", Any("it is served, but may be or hold a comment; to skip comments, give --comment ';'")),
    ("//", Any("it is served, but may be or hold a comment; to skip comments, give --comment //")),
];

/// The shortest hash in use, MD5, has this many hexadecimal digits.
const LEAST_HASH_DIGITS: usize = 32;

/// Most keys are, and they need few of the checks.
fn is_plain(key: &str) -> bool {
    key.bytes().all(|byte: u8| byte.is_ascii_alphanumeric() || b".-_@".contains(&byte))
}

pub(crate) fn is_host_name(text: &str) -> bool {
    is_plain(text) && text.contains('.')
}

/// Of a line that starts like a comment.
pub(crate) fn of_start(line: &str) -> Option<Remark> {
    MARKERS.iter().find(|(marker, _)| line.starts_with(marker)).map(|(_, remark)| *remark)
}

/// Of any key.
pub(crate) fn of_key(key: &str, keys: Keys) -> Option<Remark> {
    if is_phone_number(key) {
        return Some(PHONE);
    }
    if is_plain(key) {
        let is_upper_hex: bool = key.len() >= LEAST_HASH_DIGITS
            && key.bytes().all(|byte: u8| matches!(byte, b'0'..=b'9' | b'A'..=b'F'))
            && key.bytes().any(|byte: u8| byte.is_ascii_uppercase());
        return (is_upper_hex && !keys.ignores_case).then_some(UPPER_HEX);
    }
    let is_range = |(address, bits): (&str, &str)| {
        address.parse::<IpAddr>().is_ok() && bits.parse::<u8>().is_ok()
    };
    let is_invisible = |c: char| {
        c.is_control() && c != '\t'
            || matches!(c, '\u{a0}' | '\u{ad}' | '\u{2007}'..='\u{200b}' | '\u{200e}' | '\u{200f}')
            || matches!(c, '\u{202a}'..='\u{202f}' | '\u{2060}' | '\u{feff}')
    };
    if let Some(comment) = key.split([' ', '\t']).find_map(of_start) {
        Some(comment)
    } else if key.split_once('#').is_some_and(|(name, _)| is_host_name(name)) {
        Some(ATTACHED)
    } else if key.starts_with("*.") || key.split_once('/').is_some_and(is_range) {
        Some(WILDCARD)
    } else if key.contains("E+") && key.replace(',', ".").parse::<f64>().is_ok() {
        Some(ROUNDED)
    } else {
        key.contains(is_invisible).then_some(INVISIBLE)
    }
}

/// Of a key that is all of its line.
pub(crate) fn of_whole_line(line: &str) -> Option<Remark> {
    if is_plain(line)
        || is_phone_number(line)
        || line.split([' ', '\t']).any(|w| of_start(w).is_some())
    {
        return None;
    }
    let words: Option<(&str, &str)> = line.split_once([' ', '\t']);
    // A name has spaces too, but no count or domain among its words.
    let is_datum =
        |word: &str| word.trim().parse::<u64>().is_ok() || word.trim_end_matches('.').contains('.');
    let is_pair = |(_, value): (&str, &str)| !value.starts_with("//") && !value.contains(':');
    if words.is_some_and(|(first, _)| first.parse::<IpAddr>().is_ok()) {
        Some(HOSTS)
    } else if line.starts_with("||") || line.starts_with("@@") {
        Some(FILTER)
    } else if line.split_once(':').is_some_and(is_pair) {
        Some(COLON)
    } else {
        let has_fields: bool = line.contains([',', ';', '\t', '|'])
            || words.is_some_and(|(first, rest)| is_datum(first) || is_datum(rest));
        has_fields.then_some(FIELDS)
    }
}

/// Whether it is one with spaces or punctuation. Dates and IP addresses are not.
fn is_phone_number(key: &str) -> bool {
    key.bytes().all(|byte: u8| byte.is_ascii_digit() || b"+-. ()".contains(&byte))
        && (7..=15).contains(&key.bytes().filter(u8::is_ascii_digit).count())
        && (key.contains('(')
            || key.starts_with(['+', '0']) && key.contains(' ') && !key.contains('.')
            || key.starts_with('+') && key.contains(['-', '.'])
            || key.rsplit(['-', '.', ' ']).map(str::len).take(2).eq([4, 3]))
}
