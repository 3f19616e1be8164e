//! The DRAMs that DRAMsim3 is told to be.
//!
//! Structure, timing, currents and queues are cited: they are the figures of DRAMsim3's
//! `HBM2_8Gb_x128` and `LPDDR4_8Gb_x16_2400`. Each is run at 1 GHz, on a bus so wide that one DRAM
//! burst is one beat of the core's.

use ive_config::{Config, Memory};

use crate::Error;

/// DRAMsim3 counts rows in an `int`. This many hold 2 TiB on one channel, and addresses wrap
/// round above that.
pub(super) const ROW_BITS: u32 = 26;

/// The most channels for one core.
const MOST_CHANNELS: usize = 8;

/// One kind of DRAM channel.
#[cfg_attr(not(feature = "dramsim3"), expect(dead_code, reason = "only DRAMsim3 reads it all"))]
pub(super) struct Device {
    /// The configuration's table that it serves.
    pub(super) table: &'static str,
    gb_per_s: usize,
    /// log2 of the beats in a page, of the banks in a rank, and of the ranks.
    pub(super) page_bits: u32,
    pub(super) bank_bits: u32,
    pub(super) rank_bits: u32,
    /// Cycles that DRAMsim3 takes over a lone read of a closed bank.
    pub(super) own_latency: usize,
    /// Each section of DRAMsim3's file, with its settings.
    pub(super) settings: [(&'static str, &'static str); 4],
}

pub(super) const HBM2: Device = Device {
    table: "hbm",
    gb_per_s: 32,
    page_bits: 5,
    bank_bits: 4,
    rank_bits: 0,
    own_latency: 32,
    settings: [
        (
            "dram_structure",
            "protocol=HBM bankgroups=4 banks_per_group=4 columns=64 device_width=128 BL=4",
        ),
        (
            "timing",
            "tCK=1 CL=14 CWL=4 tRCDRD=14 tRCDWR=14 tRP=14 tRAS=34 tWR=16 tRRD_S=4 tRRD_L=6 tFAW=30 \
             tCCD_S=1 tCCD_L=2 tWTR_S=6 tWTR_L=8 tRFC=260 tREFI=3900",
        ),
        ("power", "VDD=1.2 IDD0=65 IDD2N=40 IDD3N=55 IDD4R=390 IDD4W=500 IDD5AB=250"),
        ("system", "bus_width=128 cmd_queue_size=8 trans_queue_size=32"),
    ],
};

/// Two 16-bit devices side by side. The cited part runs at 1.2 GHz and keeps its counts of cycles
/// here, so that whole channels make up a core's share.
pub(super) const LPDDR4: Device = Device {
    table: "lpddr",
    gb_per_s: 8,
    page_bits: 6,
    bank_bits: 3,
    rank_bits: 1,
    own_latency: 42,
    settings: [
        (
            "dram_structure",
            "protocol=LPDDR4 bankgroups=2 banks_per_group=4 columns=1024 device_width=16 BL=16",
        ),
        (
            "timing",
            "tCK=1 CL=17 CWL=14 tRCD=15 tRP=15 tRAS=32 tWR=30 tRTP=12 tRRD_S=8 tRRD_L=8 tFAW=32 \
             tCCD_S=4 tCCD_L=6 tWTR_S=8 tWTR_L=16 tRTRS=1 tPPD=2 tRFC=392 tREFI=8660",
        ),
        ("power", "VDD=1.2 IDD0=80 IDD2N=34 IDD3N=47 IDD4R=243 IDD4W=228 IDD5AB=280"),
        ("system", "bus_width=32 cmd_queue_size=8 trans_queue_size=32"),
    ],
};

impl Device {
    /// The power of a memory that is made of these and has nothing to do: standby and refresh.
    pub(super) fn standby_w(&self, memory: &Memory) -> f64 {
        let get = |key: &str| -> f64 {
            let mut all = self.settings.iter().flat_map(|(_, section)| section.split(' '));
            let value = all.find_map(|setting| setting.strip_prefix(key)?.strip_prefix('='));
            value.and_then(|value| value.parse().ok()).expect("every device has the setting")
        };
        let refresh_ma: f64 = (get("IDD5AB") - get("IDD3N")) * get("tRFC") / get("tREFI");
        let devices: f64 = get("bus_width") / get("device_width") * f64::from(1 << self.rank_bits);
        let channels: f64 = memory.gb_per_s as f64 / self.gb_per_s as f64;
        channels * devices * get("VDD") * (get("IDD2N") + refresh_ma) * 1e-3
    }

    /// How many of them make one core's share of `memory`.
    pub(super) fn channels(&self, config: &Config, memory: &Memory) -> Result<usize, Error> {
        let (table, step): (&str, usize) = (self.table, self.gb_per_s * config.chip().cores);
        if !cfg!(feature = "dramsim3") {
            return Err(Error::NoDramsim3(table));
        }
        if memory.latency_cycles < self.own_latency {
            return Err(Error::Dram(format!(
                "{table}.latency_cycles = {} is less than the DRAM itself takes; use {} or more",
                memory.latency_cycles, self.own_latency
            )));
        }
        let counts = || (0..=MOST_CHANNELS.ilog2()).map(|bits: u32| 1 << bits);
        counts().find(|count: &usize| count * step == memory.gb_per_s).ok_or_else(|| {
            let choices: Vec<String> = counts().map(|count| (count * step).to_string()).collect();
            Error::Dram(format!(
                "DRAMsim3 gives each core whole channels of {} GB/s, which {table}.gb_per_s = {} does not; use {}, or {table}.model=ideal",
                self.gb_per_s,
                memory.gb_per_s,
                choices.join(", ")
            ))
        })
    }
}

#[cfg(all(test, feature = "dramsim3"))]
mod tests {
    use super::super::dram::Dram;
    use super::*;

    #[test]
    fn standby_is_what_dramsim3_counts_at_rest() {
        let config = Config::load("paper-core", &[""; 0]).unwrap();
        for (device, memory) in [(&HBM2, config.hbm()), (&LPDDR4, config.lpddr())] {
            let mut dram = Dram::new(device, device.channels(&config, memory).unwrap()).unwrap();
            (0..200_000).for_each(|_| dram.tick(|_| ()));
            let ratio = dram.joules().unwrap() / 200e-6 / device.standby_w(memory);
            assert!((ratio - 1.0).abs() < 0.02, "{}: {ratio}", device.table);
        }
    }
}
