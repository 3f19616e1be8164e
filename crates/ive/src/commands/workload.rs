//! The flags that describe a workload with no data.

use ive::{CompileArgs, SlotArgs};
use ive_cli::Failure;
use ive_config::{Config, parse_size};
use ive_pir::{Layout, Scheme};
use ive_sim::Workload;

#[derive(Clone, clap::Args)]
pub(crate) struct WorkloadArgs {
    /// Bytes in the database, such as 16GB
    #[arg(long, value_name = "SIZE", value_parser = parse_size, allow_negative_numbers = true)]
    #[arg(required = true)]
    pub(super) db_size: Option<u64>,
    /// Bytes in a record [default: what one polynomial holds]
    #[arg(long, value_name = "SIZE", value_parser = parse_size, allow_negative_numbers = true)]
    record_size: Option<u64>,
    #[command(flatten)]
    slots: SlotArgs,
    /// Queries in a batch
    #[arg(long, value_name = "B", default_value_t = 64)]
    pub(super) batch: usize,
    /// The protocol: onion, stateless, simple or kspir
    #[arg(long, value_name = "NAME", default_value_t)]
    scheme: Scheme,
    #[command(flatten)]
    compile: CompileArgs,
}

impl WorkloadArgs {
    /// Parameters that would not decrypt are allowed, with a warning.
    pub(super) fn workload(&self, config: &Config) -> Result<Workload, Failure> {
        ive_sim::check_memory(config).map_err(Failure::usage)?;
        let record_size: u64 = self.record_size.unwrap_or(self.scheme.record_bytes(config));
        let no_size =
            || Failure::usage("the database has no size; give --db-size, or vary db-size");
        let layout: Layout = self.slots.layout(
            self.scheme,
            config,
            self.db_size.ok_or_else(no_size)?,
            record_size,
        )?;
        if let Err(error) = layout.check_noise() {
            eprintln!("warning: {error}");
        }
        Ok(Workload { layout, batch: self.batch, options: self.compile.options() })
    }
}
