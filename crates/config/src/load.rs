//! From a preset or a file, through overrides, to a validated configuration.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use serde::Deserialize;
use toml::{Table, Value};

use crate::presets::preset;
use crate::{Chip, Config, DEFAULT_PRESET, Error, Link, Memory, PRESETS, Pir, Sim};

const MAX_FILE_BYTES: u64 = 1 << 20;

/// Dotted keys with their values, in the order written.
type Settings = Vec<(String, Value)>;

impl Config {
    /// Loads the preset or TOML file `source`, applies `KEY=VALUE` overrides, and validates.
    pub fn load(source: &str, overrides: &[impl AsRef<str>]) -> Result<Self, Error> {
        let (config, settings): (Self, Settings) = match preset(source) {
            Some(config) => (config, Settings::new()),
            None if Path::new(source).exists() => from_file(Path::new(source))?,
            None => return Err(Error::UnknownSource(source.to_owned())),
        };
        config.settle(settings, overrides)
    }

    /// This configuration with further `KEY=VALUE` overrides, validated again.
    pub fn changed(&self, overrides: &[impl AsRef<str>]) -> Result<Self, Error> {
        self.clone().settle(Settings::new(), overrides)
    }

    fn settle(
        mut self,
        mut settings: Settings,
        overrides: &[impl AsRef<str>],
    ) -> Result<Self, Error> {
        for text in overrides.iter().map(AsRef::as_ref) {
            let (key, value) = text.split_once('=').ok_or_else(|| Error::Override(text.into()))?;
            let value: &str = value.trim();
            settings.push((key.trim().to_owned(), value.parse().unwrap_or_else(|_| value.into())));
        }
        for (key, value) in settings {
            self = self.with(&key, value)?;
        }
        self.validate()
    }

    /// This configuration with one key changed, not yet validated.
    fn with(&self, key: &str, value: Value) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Tables {
            chip: Chip,
            pir: Pir,
            hbm: Memory,
            lpddr: Memory,
            pcie: Link,
            sim: Sim,
        }

        let mut tree: Value = Value::try_from(self).expect("a configuration is a TOML table");
        let known: Vec<String> = flatten("", &tree).into_iter().map(|(key, _)| key).collect();
        if !known.iter().any(|name: &String| name == key) {
            return Err(unknown_key(key, &known));
        }
        let slot: &mut Value = key.split('.').fold(&mut tree, |node, part| &mut node[part]);
        if slot.is_integer() && value.as_integer().is_none_or(|number: i64| number < 0) {
            return Err(Error::value(key, value, "use a whole number, not negative or quoted"));
        }
        if slot.is_str() && !value.is_str() {
            return Err(Error::value(key, value, format!("use a name, such as {slot}")));
        }
        *slot = value.as_str().map_or_else(|| value.clone(), |name| name.to_lowercase().into());
        let Tables { chip, pir, hbm, lpddr, pcie, sim } =
            tree.try_into().map_err(|error: toml::de::Error| {
                Error::value(key, &value, error.message().replace("variant", "choice"))
            })?;
        Ok(Self { chip, pir, hbm, lpddr, pcie, sim })
    }
}

fn unknown_key(key: &str, known: &[String]) -> Error {
    let typed: String = key.to_lowercase();
    let distance = |name: &&String| -> usize {
        let tail: &str = name.split_once('.').map_or(name, |(_, tail)| tail);
        strsim::osa_distance(name, &typed).min(strsim::osa_distance(tail, &typed))
    };
    let hint: String = match known.iter().min_by_key(distance).filter(|name| distance(name) <= 2) {
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("the keys are {}", known.join(", ")),
    };
    Error::UnknownKey { key: key.to_owned(), hint }
}

fn flatten(prefix: &str, value: &Value) -> Settings {
    let Value::Table(table) = value else {
        return vec![(prefix.to_owned(), value.clone())];
    };
    let dot: &str = if prefix.is_empty() { "" } else { "." };
    table.iter().flat_map(|(key, value)| flatten(&format!("{prefix}{dot}{key}"), value)).collect()
}

/// The file's base preset, and its settings.
fn from_file(path: &Path) -> Result<(Config, Settings), Error> {
    let refuse = |reason: String| -> Error { Error::File { path: path.to_owned(), reason } };
    let text: String = read_text(path).map_err(refuse)?;
    let mut table: Table = text.parse().map_err(|e: toml::de::Error| refuse(e.to_string()))?;
    let name: Value = table.remove("preset").unwrap_or_else(|| DEFAULT_PRESET.into());
    let base: Config = name.as_str().and_then(preset).ok_or_else(|| {
        Error::value("preset", &name, format!("use one of {}", PRESETS.join(", ")))
    })?;
    Ok((base, flatten("", &Value::Table(table))))
}

/// Reads UTF-8, or UTF-16 where a byte-order mark says so.
fn read_text(path: &Path) -> Result<String, String> {
    let mut bytes: Vec<u8> = Vec::new();
    File::open(path)
        .and_then(|file: File| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
        .map_err(|error: std::io::Error| error.to_string())?;
    if bytes.len() as u64 > MAX_FILE_BYTES {
        return Err("it is over 1 MiB; name a TOML configuration file".to_owned());
    }
    let utf16 = |body: &[u8], unit: fn([u8; 2]) -> u16| -> Option<String> {
        let (pairs, rest) = body.as_chunks::<2>();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16(&units).ok().filter(|_| rest.is_empty())
    };
    match bytes.as_slice() {
        [0xff, 0xfe, body @ ..] => utf16(body, u16::from_le_bytes),
        [0xfe, 0xff, body @ ..] => utf16(body, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, body @ ..] | body => String::from_utf8(body.to_vec()).ok(),
    }
    .filter(|text: &String| !text.contains('\0'))
    .ok_or_else(|| "it is not UTF-8 text; save it as UTF-8".to_owned())
}
