//! Sizes as people type them.

use crate::Error;

/// Reads a size in bytes, such as `288`, `16KiB`, `2GB`, `2 gb` or `1.25TB`.
///
/// Every unit is a power of two, as in the paper: `1KB` is 1,024 bytes.
pub fn parse_size(text: &str) -> Result<u64, Error> {
    bytes(&text.trim().to_lowercase()).ok_or_else(|| Error::Size(text.to_owned()))
}

fn bytes(text: &str) -> Option<u64> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let shift: u32 = match unit {
        "" | "b" | "byte" | "bytes" => 0,
        "k" | "kb" | "kib" => 10,
        "m" | "mb" | "mib" => 20,
        "g" | "gb" | "gib" => 30,
        "t" | "tb" | "tib" => 40,
        _ => return None,
    };
    let number: String = number.trim_end().replace('_', "");
    let (whole, fraction) = number.split_once('.').unwrap_or((&number, ""));
    let digits: u64 = format!("{whole}{fraction}").parse().ok()?;
    let scale: u128 = 10u128.checked_pow(fraction.len() as u32)?;
    let scaled: u128 = u128::from(digits) << shift;
    scaled.is_multiple_of(scale).then(|| u64::try_from(scaled / scale).ok())?
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_read_as_typed() {
        for (text, size) in [
            ("288", 288),
            ("16KiB", 16 << 10),
            ("2GB", 2 << 30),
            (" 2 gb ", 2 << 30),
            ("1.25TB", 5 << 38),
            ("1_000 bytes", 1000),
        ] {
            assert_eq!(parse_size(text).unwrap(), size, "{text}");
        }
    }

    #[test]
    fn other_text_is_refused() {
        for text in ["", "GB", "-1", "1.5", "1,024", "0.3KB", "2 lb", "99999999999TB", "1e3"] {
            assert!(parse_size(text).is_err(), "{text}");
        }
    }
}
