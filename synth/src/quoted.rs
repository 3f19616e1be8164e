//! The paper's table of area and peak power, for comparison.

/// One line of it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Quoted {
    /// What it covers.
    pub label: &'static str,
    /// The unit, as `gen-rtl` names it.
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
}
