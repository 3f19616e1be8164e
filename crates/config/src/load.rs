//! From a preset or a file, through overrides, to a validated configuration.

use std::collections::BTreeSet;
use std::path::Path;

use serde::Deserialize;
use toml::{Table, Value};

use crate::presets::preset;
use crate::text::{nearest, read_text};
use crate::{Chip, Config, DEFAULT_PRESET, Error, Link, Memory, PRESETS, Pir, Sim, Storage};

const PRESET_KEY: &str = "preset";

/// Dotted keys with their values, in the order written.
type Settings = Vec<(String, Value)>;

impl Config {
    /// Loads the preset or TOML file `source`, applies `KEY=VALUE` overrides, and validates.
    pub fn load(source: &str, overrides: &[impl AsRef<str>]) -> Result<Self, Error> {
        Self::load_for(source, overrides, |_| true)
    }

    /// The same for a part of the chip that depends only on the keys that it `uses`.
    ///
    /// Another key follows those where the preset's value would be refused: with 16 lanes, 32 cores
    /// become 16. A value that the file or an override gives is never changed.
    pub fn load_for(
        source: &str,
        overrides: &[impl AsRef<str>],
        uses: impl Fn(&str) -> bool,
    ) -> Result<Self, Error> {
        let (config, settings): (Self, Settings) = match preset(source) {
            Some(config) => (config, Settings::new()),
            None if Path::new(source).exists() => from_file(Path::new(source))?,
            None => return Err(Error::UnknownSource(source.to_owned())),
        };
        config.settle(settings, overrides, uses)
    }

    /// This configuration with further `KEY=VALUE` overrides, validated again.
    pub fn changed(&self, overrides: &[impl AsRef<str>]) -> Result<Self, Error> {
        self.clone().settle(Settings::new(), overrides, |_| true)
    }

    fn settle(
        mut self,
        mut settings: Settings,
        overrides: &[impl AsRef<str>],
        uses: impl Fn(&str) -> bool,
    ) -> Result<Self, Error> {
        for text in overrides.iter().map(AsRef::as_ref) {
            let (key, value) = text.split_once('=').ok_or_else(|| Error::Override(text.into()))?;
            let value: &str = value.trim();
            settings.push((key.trim().to_owned(), value.parse().unwrap_or_else(|_| value.into())));
        }
        let given: BTreeSet<String> = settings.iter().map(|(key, _)| normal(key)).collect();
        for (key, value) in settings {
            self = self.with(&key, value)?;
        }
        self.fit(|key: &str| !uses(key) && !given.contains(key));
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
            database: Storage,
            pcie: Link,
            sim: Sim,
        }

        let mut tree: Value = Value::try_from(self).expect("a configuration is a TOML table");
        let known: Vec<String> = flatten("", &tree).into_iter().map(|(key, _)| key).collect();
        let spelt: Option<&String> = known.iter().find(|name: &&String| **name == normal(key));
        let key: &str = spelt.ok_or_else(|| unknown_key(key, &known))?;
        let slot: &mut Value = key.split('.').fold(&mut tree, |node, part| &mut node[part]);
        if slot.is_integer() && value.as_integer().is_none_or(|number: i64| number < 0) {
            return Err(Error::value(key, value, "use a whole number, not negative or quoted"));
        }
        if slot.is_str() && !value.is_str() {
            return Err(Error::value(key, value, format!("use a name, such as {slot}")));
        }
        *slot =
            value.as_str().map_or_else(|| value.clone(), |name| name.trim().to_lowercase().into());
        let Tables { chip, pir, hbm, lpddr, database, pcie, sim } =
            tree.try_into().map_err(|error: toml::de::Error| {
                Error::value(key, &value, error.message().replace("variant", "choice"))
            })?;
        Ok(Self { chip, pir, hbm, lpddr, database, pcie, sim })
    }
}

fn unknown_key(key: &str, known: &[String]) -> Error {
    let hint: String = match nearest(key, known.iter().map(String::as_str).chain([PRESET_KEY])) {
        Some(PRESET_KEY) => {
            format!("did you mean `{PRESET_KEY}`, at the top of a file, or --config?")
        }
        Some(nearest) => format!("did you mean `{nearest}`?"),
        None => format!("the keys are {}", known.join(", ")),
    };
    Error::UnknownKey { key: key.to_owned(), hint }
}

/// A key as the configuration spells it.
fn normal(key: &str) -> String {
    key.trim().to_lowercase().replace('-', "_")
}

fn flatten(prefix: &str, value: &Value) -> Settings {
    let Value::Table(table) = value else {
        return vec![(prefix.to_owned(), value.clone())];
    };
    let dot: &str = if prefix.is_empty() { "" } else { "." };
    table.iter().flat_map(|(key, value)| flatten(&format!("{prefix}{dot}{key}"), value)).collect()
}

/// Names the line, and shows only its start, since it may be any length.
fn syntax_error(text: &str, error: &toml::de::Error) -> String {
    let before: &[u8] =
        &text.as_bytes()[..error.span().map_or(0, |span| span.start.min(text.len()))];
    let line: usize = before.iter().filter(|byte: &&u8| **byte == b'\n').count();
    let shown: &str = text.lines().nth(line).unwrap_or_default();
    format!("line {}, `{shown:.60}`, is not TOML: {}", line + 1, error.message())
}

/// The file's base preset, and its settings.
fn from_file(path: &Path) -> Result<(Config, Settings), Error> {
    let refuse = |reason: String| -> Error { Error::File { path: path.to_owned(), reason } };
    let text: String = read_text(path).map_err(refuse)?;
    let table: Table =
        text.parse().map_err(|e: toml::de::Error| refuse(syntax_error(&text, &e)))?;
    let mut settings: Settings = flatten("", &Value::Table(table));
    let mut seen: BTreeSet<String> = BTreeSet::new();
    if let Some((key, _)) = settings.iter().find(|(key, _)| !seen.insert(normal(key))) {
        return Err(refuse(format!(
            "it sets `{}` twice, in different spellings; keep one",
            normal(key)
        )));
    }
    if settings.is_empty() {
        return Err(refuse(format!(
            "it sets nothing; start it with {PRESET_KEY} = \"{DEFAULT_PRESET}\""
        )));
    }
    let named = settings.extract_if(.., |(key, _)| normal(key) == PRESET_KEY).next();
    let name: Value = named.map_or_else(|| DEFAULT_PRESET.into(), |(_, name)| name);
    let base: Config = name.as_str().and_then(preset).ok_or_else(|| {
        Error::value(PRESET_KEY, &name, format!("use one of {}", PRESETS.join(", ")))
    })?;
    Ok((base, settings))
}
