//! What `ive synth` and `ive pnr` both take: a design, and the cell library.

use std::path::PathBuf;

use gen_rtl::Unit;
use ive_cli::{ConfigArgs, Failure};
use ive_config::Config;
use ive_synth::{Design, Error, Pdk};

#[derive(clap::Args)]
pub(super) struct SiliconArgs {
    /// The unit, as gen-rtl names it
    #[arg(long, value_name = "NAME", default_value = "sysnttu")]
    pub(super) unit: Unit,
    /// Take only this module of the unit, such as ct_cell
    #[arg(long, value_name = "NAME")]
    module: Option<String>,
    /// The ASAP7 folder, or flow/platforms/asap7 of OpenROAD-flow-scripts [default: $ASAP7_DIR]
    #[arg(long, value_name = "DIR")]
    pdk: Option<PathBuf>,
    /// The folder of the SRAM macros [default: sram in the ASAP7 folder]
    #[arg(long, value_name = "DIR")]
    sram: Option<PathBuf>,
}

impl SiliconArgs {
    /// The configuration, in which a key that the unit lacks follows the others.
    pub(super) fn config(&self, flags: &ConfigArgs) -> Result<Config, Failure> {
        flags.load_for(|key: &str| self.unit.uses(key))
    }

    pub(super) fn design(&self, config: &Config) -> Result<Design, Error> {
        self.part_of(&Design::new(config, self.unit))
    }

    /// The module of `unit` that was asked for, or all of it.
    pub(super) fn part_of(&self, unit: &Design) -> Result<Design, Error> {
        unit.module(self.module.as_deref().unwrap_or(unit.top()))
    }

    pub(super) fn names_library(&self) -> bool {
        self.pdk.is_some() || self.sram.is_some()
    }

    pub(super) fn pdk(&self) -> Result<Pdk, Error> {
        let folder: PathBuf =
            self.pdk.clone().or_else(Pdk::default_folder).ok_or(Error::NoLibrary)?;
        Pdk::open(&folder, self.sram.as_deref())
    }
}
