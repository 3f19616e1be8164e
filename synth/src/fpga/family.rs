//! The FPGA families, and what each of their cells uses up.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

/// A family of FPGAs that Yosys maps to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Family {
    /// AMD's UltraScale+: 6-input LUTs, 27×18 DSPs and block RAMs of 36 Kb.
    Xcup,
    /// Lattice's ECP5: 4-input LUTs, 18×18 multipliers and block RAMs of 18 Kb.
    Ecp5,
}

/// What a cell takes of a device.
pub(super) enum Cost {
    Luts(u64),
    /// LUTs that act as memory or as a shift register.
    MemoryLuts(u64),
    FlipFlop,
    Dsp,
    /// Halves of a block RAM.
    HalfRams(u64),
    /// A carry chain or a wide multiplexer, which comes with the LUTs that feed it.
    Nothing,
}

impl Family {
    /// Yosys's script, without the checks and renaming at its end.
    pub(super) fn command(self) -> &'static str {
        match self {
            Self::Xcup => "synth_xilinx -family xcup -flatten -noiopad -noclkbuf -run :check",
            Self::Ecp5 => "synth_ecp5 -run :check",
        }
    }

    pub(super) fn cost(cell: &str) -> Option<Cost> {
        Some(match cell {
            "LUT1" | "LUT2" | "LUT3" | "LUT4" | "LUT5" | "LUT6" | "INV" => Cost::Luts(1),
            "CCU2C" => Cost::Luts(2),
            "SRL16E" | "SRLC32E" | "RAM32X1S" | "RAM64X1S" => Cost::MemoryLuts(1),
            "RAM32X1D" | "RAM64X1D" | "RAM128X1S" => Cost::MemoryLuts(2),
            "RAM32M" | "RAM64M" | "RAM128X1D" | "RAM256X1S" => Cost::MemoryLuts(4),
            "TRELLIS_DPR16X4" => Cost::MemoryLuts(6),
            "RAM32M16" | "RAM64M8" | "RAM32X16DR8" | "RAM64X8SW" => Cost::MemoryLuts(8),
            "FDRE" | "FDSE" | "FDCE" | "FDPE" | "TRELLIS_FF" => Cost::FlipFlop,
            "DSP48E2" | "MULT18X18D" => Cost::Dsp,
            "RAMB18E2" => Cost::HalfRams(1),
            "RAMB36E2" | "DP16KD" | "PDPW16KD" => Cost::HalfRams(2),
            "CARRY4" | "CARRY8" | "MUXF7" | "MUXF8" | "MUXF9" | "PFUMX" | "L6MUX21"
            | "$scopeinfo" => Cost::Nothing,
            _ => return None,
        })
    }
}

impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(match self {
            Self::Xcup => "xcup",
            Self::Ecp5 => "ecp5",
        })
    }
}

impl FromStr for Family {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let is_named = |family: &Self| family.to_string().eq_ignore_ascii_case(text.trim());
        [Self::Xcup, Self::Ecp5].into_iter().find(is_named).ok_or_else(|| "use xcup or ecp5".into())
    }
}
