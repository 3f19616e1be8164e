//! The paper's Table II, of area and peak power. Every comparison with it takes its figures from here.

/// One line of the paper's table of area and peak power.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Quoted {
    /// What it covers.
    pub label: &'static str,
    /// The unit, as `gen-rtl` names it. It is empty for a line that is no unit of ours.
    pub unit: &'static str,
    /// How many instances.
    pub count: usize,
    /// Their area.
    pub area_mm2: f64,
    /// Their peak power.
    pub power_w: f64,
}

impl Quoted {
    /// The arithmetic units of one core.
    pub const UNITS: [Self; 4] = [
        Self { label: "Two sysNTTUs", unit: "sysnttu", count: 2, area_mm2: 0.77, power_w: 2.17 },
        Self { label: "iCRTU", unit: "icrtu", count: 1, area_mm2: 0.05, power_w: 0.13 },
        Self { label: "EWU", unit: "ewu", count: 1, area_mm2: 0.10, power_w: 0.37 },
        Self { label: "AutoU", unit: "autou", count: 1, area_mm2: 0.07, power_w: 0.11 },
    ];

    /// The whole NoC.
    pub const NOC: Self = Self {
        label: "NoC (ours is logic only; the paper's has its wires)",
        unit: "noc",
        count: 1,
        area_mm2: 2.6,
        power_w: 6.7,
    };

    /// The area of one core, with its memories.
    pub const CORE_MM2: f64 = 2.91;

    /// The area of all 32 cores.
    pub const CORES_MM2: f64 = 93.1;

    /// The register file and the buffers of one core.
    pub const CORE_MEMORIES: Self = Self::other("memories", 1.38, 1.63);

    /// The HBM and its interface, which we do not build.
    pub const HBM: Self = Self::other("HBM", 59.6, 68.6);

    /// The whole chip, with its NoC and its HBM.
    pub const CHIP: Self = Self::other("the whole chip", 155.3, 239.1);

    const fn other(label: &'static str, area_mm2: f64, power_w: f64) -> Self {
        Self { label, unit: "", count: 1, area_mm2, power_w }
    }
}
