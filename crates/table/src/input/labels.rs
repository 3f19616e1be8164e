//! The names of encodings, as the web, Python, Windows and `iconv` spell them.

use encoding_rs::Encoding;

use crate::Error;

/// Names that the web's standard lacks, in small letters and digits alone, and its own for them.
const ALIASES: [(&str, &str); 26] = [
    ("utf8sig", "utf-8"),
    ("utf8bom", "utf-8"),
    ("utf8mb4", "utf-8"),
    ("cp65001", "utf-8"),
    ("utf16", "utf-16"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("ucs2", "utf-16"),
    ("usascii", "ascii"),
    ("ansi", "windows-1252"),
    ("latin7", "iso-8859-13"),
    ("latin9", "iso-8859-15"),
    ("macroman", "macintosh"),
    ("maccyrillic", "x-mac-cyrillic"),
    ("koi8r", "koi8-r"),
    ("koi8u", "koi8-u"),
    ("cp874", "windows-874"),
    ("tis620", "windows-874"),
    ("cp932", "shift_jis"),
    ("shiftjis", "shift_jis"),
    ("eucjp", "euc-jp"),
    ("iso2022jp", "iso-2022-jp"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("euckr", "euc-kr"),
    ("cp950", "big5"),
];

pub(super) fn named(label: &str) -> Result<&'static Encoding, Error> {
    let known = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
    let bare: String = label.replace(['-', '_', ' '], "").to_ascii_lowercase();
    let page: Option<&str> = ["windows", "win", ""].iter().find_map(|start| {
        bare.strip_prefix(start).filter(|number: &&str| number.parse::<u16>().is_ok())
    });
    let bare: String = page.map_or(bare.clone(), |number: &str| format!("cp{number}"));
    let alias = ALIASES.iter().find(|(alias, _)| *alias == bare).map(|(_, own)| *own);
    known(label).or_else(|| known(alias.unwrap_or(&bare))).ok_or_else(|| {
        Error::Encoding(format!(
            "there is no encoding `{label}`; use a name such as utf-8, windows-1251 or shift_jis"
        ))
    })
}
