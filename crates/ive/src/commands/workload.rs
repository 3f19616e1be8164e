//! The flags that describe a workload with no data.

use ive::{CompileArgs, SlotArgs};
use ive_cli::Failure;
use ive_config::{Config, Exchange, parse_size};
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
    /// The workload, with its [`warnings`] printed.
    pub(super) fn workload(&self, config: &Config) -> Result<Workload, Failure> {
        let workload: Workload = self.quietly(config)?;
        warnings(&workload).iter().for_each(|warning: &String| eprintln!("warning: {warning}"));
        Ok(workload)
    }

    pub(super) fn quietly(&self, config: &Config) -> Result<Workload, Failure> {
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
        Ok(Workload { layout, batch: self.batch, options: self.compile.options() })
    }
}

/// Why a workload that can be timed may be of no use.
pub(super) fn warnings(Workload { layout, .. }: &Workload) -> Vec<String> {
    let (mhz, shown) = (layout.config().chip().mhz, ive_report::layout_mhz(Exchange::Registered));
    let clock = (mhz as f64 > shown).then(|| {
        format!(
            "chip.mhz = {mhz} is above the {shown} MHz that layout has shown; area and energy are those of logic built for 1 GHz"
        )
    });
    let noise = layout.check_noise().err().map(|error| error.to_string());
    noise.into_iter().chain(ive::insecurity(layout)).chain(clock).collect()
}
