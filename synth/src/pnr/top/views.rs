//! An outline in the two forms that OpenROAD takes for a macro.

use std::collections::BTreeMap;

use super::outline::{OUTPUT_PS_PER_FF, Outline, Pin};
use crate::library::split_bit;
use crate::netlist::CLOCK;

/// Half the width of a pin.
const PIN_UM: f32 = 0.016;

/// The rim of a block in which the pins' metals are free. It is wider than the router's grid.
const RIM_UM: f32 = 5.0;

/// The lowest metal that has pins.
const PIN_METAL: usize = 6;

/// An output's edge with no load.
const SLEW_PS: f32 = 20.0;

impl Outline {
    /// Its shape, in which it takes all of the lowest `metals`.
    pub(super) fn lef(&self, metals: usize) -> String {
        let (name, [width, height]) = (&self.name, self.size_um);
        let mut text: String = format!(
            "VERSION 5.8 ;\nBUSBITCHARS \"[]\" ;\nMACRO {name}\n  CLASS BLOCK ;\n  ORIGIN 0 0 ;\n  \
             SIZE {width:.3} BY {height:.3} ;\n  SYMMETRY X Y ;\n"
        );
        for Pin { name, is_input, at, .. } in &self.pins {
            let [x, y] =
                [0, 1].map(|axis: usize| at[axis].clamp(PIN_UM, self.size_um[axis] - PIN_UM));
            text += &format!(
                "  PIN {name}\n    DIRECTION {} ;\n    PORT\n      LAYER M{} ;\n      \
                 RECT {:.3} {:.3} {:.3} {:.3} ;\n    END\n  END {name}\n",
                if *is_input { "INPUT" } else { "OUTPUT" },
                PIN_METAL + usize::from(at[1] == 0.0),
                x - PIN_UM,
                y - PIN_UM,
                x + PIN_UM,
                y + PIN_UM
            );
        }
        text += "  OBS\n";
        for metal in 1..=metals {
            let rim: f32 = if metal < PIN_METAL { 0.0 } else { RIM_UM.min(height / 3.0) };
            let [right, top] = [width - rim, height - rim];
            text += &format!(
                "    LAYER M{metal} ;\n    RECT {rim:.3} {rim:.3} {right:.3} {top:.3} ;\n"
            );
        }
        format!("{text}  END\nEND {name}\nEND LIBRARY\n")
    }

    /// Its timing, with every time in it multiplied by `slowness`.
    pub(super) fn liberty(&self, slowness: f32) -> String {
        let mut ports: BTreeMap<&str, Vec<&Pin>> = BTreeMap::new();
        self.pins
            .iter()
            .for_each(|pin: &Pin| ports.entry(split_bit(&pin.name).0).or_default().push(pin));
        let (mut types, mut body): (String, String) = Default::default();
        for (port, pins) in ports {
            let text: String = pins.iter().map(|pin: &&Pin| self.pin(pin, slowness)).collect();
            let (width, top): (usize, usize) = (pins.len(), pins.len() - 1);
            if width == 1 {
                body += &text;
                continue;
            }
            types += &format!(
                "type ({port}_bus) {{ base_type : array; data_type : bit; bit_width : {width}; \
                 bit_from : {top}; bit_to : 0; }}\n"
            );
            body += &format!(
                "bus ({port}) {{ bus_type : {port}_bus; direction : {};\n{text}}}\n",
                direction(pins[0])
            );
        }
        (include_str!("../../../openroad/outline.lib"))
            .replace("$name", &self.name)
            .replace("$area_um2", &(self.size_um[0] * self.size_um[1]).to_string())
            .replace("$types", &types)
            .replace("$pins", &body)
    }

    fn pin(&self, pin: &Pin, slowness: f32) -> String {
        let [latency, late, early] =
            [self.latency_ps, pin.late_ps, pin.early_ps].map(|ps| ps * slowness);
        let fixed = |kinds: [&str; 2], ps: f32| -> String {
            kinds.map(|kind: &str| format!(" {kind} (scalar) {{ values (\"{ps:.1}\"); }}")).concat()
        };
        // The template's loads are 1 and 101 fF.
        let loaded = |kinds: [&str; 2], ps: f32, per_ff: f32| -> String {
            let most: f32 = ps + 100.0 * per_ff * slowness;
            kinds
                .map(|kind| format!(" {kind} (load) {{ values (\"{ps:.1}, {most:.1}\"); }}"))
                .concat()
        };
        let arc = |kind: &str, tables: String| {
            format!("\n  timing () {{ related_pin : {CLOCK}; timing_type : {kind};{tables} }}")
        };
        let (delays, checks) = (["cell_rise", "cell_fall"], ["rise_constraint", "fall_constraint"]);
        let timing: String = if pin.name == CLOCK {
            let path = |bound: &str| {
                format!(
                    "\n  timing () {{ timing_sense : positive_unate; timing_type : {bound}_clock_tree_path;{} }}",
                    fixed(delays, latency)
                )
            };
            format!(" clock : true;{}{}", path("min"), path("max"))
        } else if pin.is_input {
            arc("setup_rising", fixed(checks, late - latency))
                + &arc("hold_rising", fixed(checks, early + latency))
        } else {
            let slews: String =
                loaded(["rise_transition", "fall_transition"], SLEW_PS, 2.0 * OUTPUT_PS_PER_FF);
            [late, early]
                .map(|ps| {
                    arc("rising_edge", loaded(delays, latency + ps, OUTPUT_PS_PER_FF) + &slews)
                })
                .concat()
        };
        let load_ff: f32 = if pin.is_input { pin.load_ff } else { 0.0 };
        format!(
            "pin (\"{}\") {{ direction : {}; capacitance : {load_ff:.3};{timing} }}\n",
            pin.name,
            direction(pin)
        )
    }
}

fn direction(pin: &Pin) -> &'static str {
    if pin.is_input { "input" } else { "output" }
}
