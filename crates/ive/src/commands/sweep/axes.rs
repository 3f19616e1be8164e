//! What a sweep varies.

use std::fmt;

use ive_cli::Failure;
use ive_config::{Config, parse_size};
use ive_sim::Workload;
use serde_json::{Value, json};

use crate::commands::workload::WorkloadArgs;

const DB_SIZE: &str = "db_size";
const BATCH: &str = "batch";
const MOST_POINTS: usize = 10_000;

#[derive(Clone)]
pub(super) struct Axis {
    pub(super) key: String,
    values: Vec<String>,
}

impl Axis {
    pub(super) fn parse(text: &str) -> Result<Self, &'static str> {
        let (key, values) =
            text.split_once('=').ok_or("write KEY=V1,V2, such as chip.cores=16,32")?;
        Ok(Self {
            key: key.trim().to_lowercase().replace('-', "_"),
            values: values.split(',').map(|value| value.trim().to_owned()).collect(),
        })
    }

    pub(super) fn value_in(&self, workload: &Workload) -> Value {
        match self.key.as_str() {
            DB_SIZE => json!(workload.layout.file_bytes()),
            BATCH => json!(workload.batch),
            key => {
                let config: Value = json!(workload.layout.config());
                key.split('.').fold(&config, |table, part| &table[part]).clone()
            }
        }
    }
}

/// Each axis's key, and one of its values as it was typed.
pub(super) struct Choice<'a>(Vec<(&'a str, &'a str)>);

/// Every choice, with the last axis changing fastest.
pub(super) fn combinations(axes: &[Axis]) -> Result<Vec<Choice<'_>>, Failure> {
    let mut choices: Vec<Choice> = vec![Choice(Vec::new())];
    for Axis { key, values } in axes {
        if choices.len() * values.len() > MOST_POINTS {
            return Err(Failure::usage(format!(
                "the sweep has over {MOST_POINTS} points; vary less"
            )));
        }
        let longer = choices.iter().flat_map(|Choice(earlier)| {
            values.iter().map(|value| Choice([earlier, &[(&**key, &**value)][..]].concat()))
        });
        choices = longer.collect();
    }
    Ok(choices)
}

impl Choice<'_> {
    pub(super) fn workload(
        &self,
        flags: &WorkloadArgs,
        config: &Config,
    ) -> Result<Workload, Failure> {
        let (mut flags, mut settings): (WorkloadArgs, Vec<String>) = (flags.clone(), Vec::new());
        for &(key, value) in &self.0 {
            match key {
                DB_SIZE => flags.db_size = Some(parse_size(value).map_err(Failure::usage)?),
                BATCH => {
                    let refuse = |_| {
                        Failure::usage(format!(
                            "batch = {value} is not allowed: use a whole number"
                        ))
                    };
                    flags.batch = value.parse().map_err(refuse)?;
                }
                _ => settings.push(format!("{key}={value}")),
            }
        }
        flags.quietly(&config.changed(&settings).map_err(Failure::usage)?)
    }
}

impl fmt::Display for Choice<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs: Vec<String> =
            self.0.iter().map(|(key, value)| format!("{key}={value}")).collect();
        formatter.pad(&pairs.join(" "))
    }
}
