//! DRAMsim3 itself: its file of settings, its clock, and its counts of energy.

#[cfg(not(feature = "dramsim3"))]
pub(super) use absent::Dram;
#[cfg(feature = "dramsim3")]
pub(super) use present::Dram;

#[cfg(feature = "dramsim3")]
mod present {
    use std::fmt::{Display, Write};
    use std::fs;
    use std::path::PathBuf;

    use dramsim3::MemorySystem;
    use serde_json::Value;
    use tempfile::TempDir;

    use super::super::devices::{Device, ROW_BITS};
    use crate::Error;

    /// The crate reaches DRAMsim3's counts only through the file that it writes after each *epoch*
    /// of this many cycles.
    const EPOCH_CYCLES: u64 = 1 << 14;

    pub(crate) struct Dram {
        system: MemorySystem,
        folder: TempDir,
        channels: usize,
        cycles: u64,
    }

    fn file_error(error: impl Display) -> Error {
        Error::Dram(format!(
            "cannot use DRAMsim3's files in the temporary folder: {error}; set TMPDIR to one with room"
        ))
    }

    impl Dram {
        pub(crate) fn new(device: &Device, channels: usize) -> Result<Self, Error> {
            // DRAMsim3 takes the count of ranks from a channel's size, in MiB.
            let size: u64 =
                1 << (ROW_BITS + device.rank_bits + device.bank_bits + device.page_bits + 6 - 20);
            let ours: [(&str, &str); 3] = [
                ("dram_structure", &format!("rows={}", 1 << ROW_BITS)),
                (
                    "system",
                    &format!(
                        "channels={channels} channel_size={size} address_mapping=rorabgbachco"
                    ),
                ),
                ("other", &format!("epoch_period={EPOCH_CYCLES}")),
            ];
            let mut text: String = String::new();
            for (section, settings) in device.settings.iter().chain(&ours) {
                _ = writeln!(text, "[{section}]\n{}", settings.replace(' ', "\n"));
            }
            let folder: TempDir = tempfile::tempdir().map_err(file_error)?;
            let path: PathBuf = folder.path().join("dram.ini");
            fs::write(&path, text).map_err(file_error)?;
            let system: MemorySystem = MemorySystem::new(&path, &folder)
                .map_err(|error| file_error(format!("{error:?}")))?;
            Ok(Self { system, folder, channels, cycles: 0 })
        }

        /// Gives it a read or a write of one beat, if that channel's queue has room.
        pub(crate) fn add(&mut self, address: u64, is_write: bool) -> bool {
            self.system.can_add(address, is_write) && self.system.add(address, is_write)
        }

        /// One cycle. `on_read` gets the address of each read that ends in it.
        pub(crate) fn tick(&mut self, mut on_read: impl FnMut(u64)) {
            self.cycles += 1;
            self.system.tick(|address: u64, is_write: bool| {
                if !is_write {
                    on_read(address);
                }
            });
        }

        /// Its energy so far. It rests to the end of the epoch, whose standby and refresh count
        /// only in part.
        pub(crate) fn joules(mut self) -> Result<f64, Error> {
            let (epochs, part) = (self.cycles / EPOCH_CYCLES, self.cycles % EPOCH_CYCLES);
            (part..EPOCH_CYCLES).for_each(|_| self.system.tick(|_, _| ()));
            let text: String = fs::read_to_string(self.folder.path().join("dramsim3epoch.json"))
                .map_err(file_error)?;
            let records: Vec<&str> = text.trim_start_matches('[').split_terminator(",\n").collect();
            if records.len() != (epochs as usize + 1) * self.channels {
                return Err(file_error("its counts are cut short"));
            }
            let mut picojoules: f64 = 0.0;
            for (index, record) in records.iter().enumerate() {
                let record: Value = serde_json::from_str(record).map_err(file_error)?;
                let get = |key: &str| record[key].as_f64().ok_or_else(|| file_error(key));
                let commands: f64 = get("act_energy")? + get("read_energy")? + get("write_energy")?;
                let is_last: bool = index / self.channels == epochs as usize;
                let share: f64 = if is_last { part as f64 / EPOCH_CYCLES as f64 } else { 1.0 };
                picojoules += commands + share * (get("total_energy")? - commands);
            }
            Ok(picojoules * 1e-12)
        }
    }
}

#[cfg(not(feature = "dramsim3"))]
mod absent {
    use super::super::devices::Device;
    use crate::Error;

    /// A build without DRAMsim3 has no value of this type.
    pub(crate) enum Dram {}

    impl Dram {
        pub(crate) fn new(device: &Device, _: usize) -> Result<Self, Error> {
            Err(Error::NoDramsim3(device.table))
        }

        pub(crate) fn add(&mut self, _: u64, _: bool) -> bool {
            match *self {}
        }

        pub(crate) fn tick(&mut self, _: impl FnMut(u64)) {
            match *self {}
        }

        pub(crate) fn joules(self) -> Result<f64, Error> {
            match self {}
        }
    }
}
