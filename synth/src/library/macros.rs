//! The SRAM macros' files, mended where their two views disagree.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use super::{read_text, refuse};
use crate::Error;

/// The width of `sdel`, the input that tunes when a macro's sense amplifiers fire.
pub(crate) const DELAY_SELECT_BITS: usize = 5;

/// The layers of a macro that lie under all of its pins' highest shapes.
const BURIED_METALS: [&str; 3] = ["M1", "M2", "M3"];
const BURIED_VIAS: [&str; 3] = ["V1", "V2", "V3"];

/// Across and up.
type Micrometres = [f32; 2];

/// One macro's timing view and outline.
#[derive(Debug)]
pub(crate) struct Macro {
    pub(crate) name: String,
    /// The Liberty file, with the `sdel` that only the LEF has, so that a netlist can tie it.
    pub(crate) liberty: String,
    lef_path: PathBuf,
}

impl Macro {
    pub(super) fn open(path: &Path) -> Result<Self, Error> {
        let text: String = read_text(path).map_err(|error| refuse(path, error))?;
        let before = |text: &str, mark: &str, added: &str| -> Result<String, Error> {
            let at: usize = text.find(mark).ok_or_else(|| refuse(path, "it is no SRAM macro"))?;
            Ok([&text[..at], added, &text[at..]].concat())
        };
        let top: usize = DELAY_SELECT_BITS - 1;
        let kind: String = format!(
            "type (sdel_bus) {{ base_type : array; data_type : bit; bit_width : {DELAY_SELECT_BITS}; \
             bit_from : {top}; bit_to : 0; downto : true; }}\n  "
        );
        let pin = |bit: usize| {
            format!("pin (sdel[{bit}]) {{ rise_capacitance : 0; fall_capacitance : 0; }} ")
        };
        let pins: String = (0..=top).map(pin).collect();
        let bus: String =
            format!("bus (sdel) {{ bus_type : sdel_bus; direction : input; {pins}}}\n    ");
        Ok(Self {
            name: path.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            liberty: before(&before(&text, "type (", &kind)?, "bus (", &bus)?,
            lef_path: path.with_extension("lef"),
        })
    }

    /// The LEF, as a router can use it.
    ///
    /// The file gives every shape of the lower metals, with obstructions that touch its own pins,
    /// so that any via onto one is a short. Here those metals are blocked whole, and the pins are
    /// reached from above. Pins with no shape and a site that no library defines are left out.
    pub(crate) fn lef(&self) -> Result<String, Error> {
        let text: String =
            fs::read_to_string(&self.lef_path).map_err(Error::file(&self.lef_path))?;
        Ok(mend_lef(&text))
    }

    /// Its width and height in micrometres, and a corner of each pin.
    pub(crate) fn geometry(&self) -> Result<(Micrometres, BTreeMap<String, Micrometres>), Error> {
        let (mut size, mut pins, mut open) = (None, BTreeMap::new(), None);
        let pair = |a: &str, b: &str| Some([a.parse().ok()?, b.parse().ok()?]);
        for line in self.lef()?.lines() {
            match line.split_whitespace().collect::<Vec<&str>>()[..] {
                ["SIZE", width, _, height, ..] => size = pair(width, height),
                ["PIN", name] => open = Some(name.to_owned()),
                ["RECT", x, y, ..] => pins.extend(open.take().zip(pair(x, y))),
                _ => {}
            }
        }
        Ok((size.ok_or_else(|| refuse(&self.lef_path, "it gives no size"))?, pins))
    }
}

fn mend_lef(text: &str) -> String {
    let (mut mended, mut size): (String, String) = Default::default();
    // The pin that is being read, and where it starts.
    let mut open: Option<(&str, usize)> = None;
    let mut is_buried: bool = false;
    for line in text.split_inclusive('\n') {
        let words: Vec<&str> = line.split_whitespace().collect();
        if let ["LAYER", layer, ..] = words[..] {
            is_buried = BURIED_METALS.contains(&layer) || BURIED_VIAS.contains(&layer);
        }
        match (&words[..], open) {
            (["SITE", ..], _) => continue,
            (["LAYER" | "RECT", ..], _) if is_buried => continue,
            (["SIZE", width, _, height, ..], _) => size = format!("{width} {height}"),
            (["PIN", name], _) => open = Some((name, mended.len())),
            // The files call both supplies power.
            (["USE", ..], Some(("VSS", _))) => {
                mended += &line.replace("POWER", "GROUND");
                continue;
            }
            (["END", end], Some((name, start)))
                if *end == name && !mended[start..].contains("RECT") =>
            {
                mended.truncate(start);
                continue;
            }
            _ => {}
        }
        mended += line;
        if words == ["OBS"] {
            mended
                .extend(BURIED_METALS.map(|layer| format!("LAYER {layer} ;\nRECT 0 0 {size} ;\n")));
        }
    }
    mended
}

#[cfg(test)]
mod tests {
    #[test]
    fn lower_metals_are_blocked_whole_and_a_pin_with_no_shape_goes() {
        let pin = |name: &str, usage: &str, shapes: &str| {
            format!("PIN {name}\nUSE {usage} ;\nPORT\n{shapes}END\nEND {name}\n")
        };
        let shape = |layer: &str, size: &str| format!("LAYER {layer} ;\nRECT 0 0 {size} ;\n");
        let (high, size) = (shape("M4", "1 1"), "SIZE 9 BY 7 ;\n".to_owned());
        let both = shape("V3", "1 1") + &high;
        let lef = [
            size.clone() + "SITE coreSite ;\n",
            pin("VSS", "POWER", &both),
            pin("wd[32]", "SIGNAL", "LAYER M3 ;\n"),
            format!("OBS\n{both}END\n"),
        ];
        let blocked = ["M1", "M2", "M3"].map(|layer| shape(layer, "9 7")).concat();
        let mended = [size, pin("VSS", "GROUND", &high), format!("OBS\n{blocked}{high}END\n")];
        assert_eq!(super::mend_lef(&lef.concat()), mended.concat());
    }
}
