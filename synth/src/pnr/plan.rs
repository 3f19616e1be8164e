//! The floorplan of a design, as the files that OpenROAD-flow-scripts takes.

use ive_hdl::Port;

use super::memories;
use super::scripts::{Scripts, owned, scripts};
use crate::Error;
use crate::area::Area;
use crate::library::Library;
use crate::netlist::Block;
use crate::timing::constraints;
use crate::tool::Files;

/// The virtual clock of the registers outside the ports.
const PORT_CLOCK: &str = "ports";

/// The height of a row of cells, and the room that a pin takes on an edge.
pub(super) const ROW_UM: f64 = 0.27;
const PIN_PITCH_UM: f64 = 0.096;

/// The share of the rows that the synthesized cells fill. The rest is for the clock tree, the
/// repair of timing and the well taps.
const UTILIZATION: f64 = 0.75;

/// The same in a cell of the sysNTTU, which is routed once and then repeated a thousand times.
const TILE_UTILIZATION: f64 = 0.82;

/// The same between macros, where wires are longer and more buffers are added.
pub(super) const CHANNEL_UTILIZATION: f64 = 0.5;

/// The flow's settings for a die that is mostly macros.
pub(super) const CHANNELS: &str = include_str!("../../openroad/channels.mk");

/// The least side of a core that holds a pair of power stripes each way.
const LEAST_SIDE_UM: f64 = 8.0;

/// Between the rows and the edge of a die with macros.
pub(super) const MARGIN_UM: f64 = 8.0 * ROW_UM;

/// A macro's corner falls where the tracks of all the metals that it uses repeat.
const MACRO_GRID_UM: [f64; 2] = [0.144, 0.048];

const SCRIPTS: Scripts = scripts![
    "openroad.sh",
    "tcl/layers.tcl",
    "tcl/port_clock.tcl",
    "tcl/after_clock_tree.tcl",
    "tcl/before_global_route.tcl",
    "tcl/after_global_route.tcl",
];
const TILE_SCRIPTS: Scripts =
    scripts!["tcl/supplies.tcl", "tcl/tile_pins.tcl", "tcl/tile_power.tcl"];

/// A block that is laid out already.
#[derive(Clone)]
pub(super) struct Abstract {
    pub(super) name: String,
    pub(super) lef: String,
    pub(super) liberty: String,
}

impl Abstract {
    /// Its width and height.
    pub(super) fn size_um(&self) -> Result<[f64; 2], Error> {
        let size = || -> Option<[f64; 2]> {
            let mut words = self.lef.split_once("SIZE")?.1.split_whitespace();
            Some([words.next()?.parse().ok()?, words.nth(1)?.parse().ok()?])
        };
        size().ok_or_else(|| Error::netlist(&self.name, "its LEF file gives no size"))
    }
}

/// A die of fixed size, with macros at fixed places.
pub(super) struct Grid {
    pub(super) macros: Vec<Abstract>,
    /// Each instance, and its lower left corner from that of the rows.
    pub(super) places: Vec<(String, [f64; 2])>,
    /// The width and height of the rows.
    pub(super) core_um: [f64; 2],
    pub(super) halo_um: f64,
}

/// How a design lies on its die.
pub(crate) struct Plan {
    /// Lines for `config.mk`.
    settings: String,
    files: Files,
}

impl Plan {
    /// For the last of `blocks`: a tile if it is a cell of the sysNTTU, and otherwise a square, unless
    /// it has [`memories`].
    pub(crate) fn of(blocks: &[Block], library: &Library) -> Result<Self, Error> {
        let (area, top): (Area, &Block) = (Area::of(blocks, library), &blocks[blocks.len() - 1]);
        let has_port = |name: &str| top.ports.iter().any(|port: &Port| port.name == name);
        let pins: usize = top.port_nets.len();
        if area.sram_um2 > 0.0 {
            return memories::plan(blocks, area.total_um2 - area.sram_um2, library);
        }
        if has_port("drain_in") {
            // Flat tiles make short columns, but some need more tracks from side to side.
            let rows: f64 = match (has_port("b_in"), top.name.contains("_gs_")) {
                (true, _) => 74.5,
                (false, true) => 60.5,
                (false, false) => 48.5,
            };
            let height_um: f64 = ROW_UM * rows;
            let rows_um2: f64 = area.total_um2 / TILE_UTILIZATION;
            let settings: String = shape(TILE_UTILIZATION, height_um.powi(2) / rows_um2, ROW_UM)
                + include_str!("../../openroad/tile.mk");
            return Ok(Self { settings, files: owned(TILE_SCRIPTS) });
        }
        // Each edge has pins on two metals, of which half the places are left free.
        let side_um: f64 = LEAST_SIDE_UM.max(pins as f64 * PIN_PITCH_UM / 4.0);
        let utilization: f64 = UTILIZATION.min(area.total_um2 / side_um.powi(2));
        let settings: String = shape(utilization, 1.0, 2.0 * ROW_UM)
            + "export IO_PLACER_H = M4 M6\nexport IO_PLACER_V = M5 M7\n";
        Ok(Self { settings, files: Files::new() })
    }

    /// A [`Grid`], with more `settings`, and the `scripts` that they use.
    pub(super) fn fixed(grid: &Grid, settings: &str, scripts: Scripts) -> Self {
        let [right, top]: [f64; 2] = grid.core_um.map(|side_um: f64| MARGIN_UM + side_um);
        let names: Vec<&str> = grid.macros.iter().map(|hard| hard.name.as_str()).collect();
        let stems: Vec<String> = names.iter().map(|name| format!("macros/{name}")).collect();
        let settings: String = format!(
            "ifeq ($(CORE_UTILIZATION),)\n\
             export DIE_AREA = 0 0 {:.3} {:.3}\n\
             export CORE_AREA = {MARGIN_UM:.3} {MARGIN_UM:.3} {right:.3} {top:.3}\n\
             endif\n\
             export PLACE_DENSITY = 0.65\n{settings}",
            right + MARGIN_UM,
            top + MARGIN_UM
        ) + &(include_str!("../../openroad/macros.mk"))
            .replace("$macros", &stems.join(" "))
            .replace("$names", &names.join("|"))
            .replace("$halo", &grid.halo_um.to_string());
        let place = |(name, corner_um): &(String, [f64; 2])| -> String {
            let [x, y]: [f64; 2] = [0, 1].map(|axis: usize| {
                let step_um: f64 = MACRO_GRID_UM[axis];
                ((MARGIN_UM + corner_um[axis]) / step_um).round() * step_um * 1e3
            });
            format!("  {name} {x:.0} {y:.0}\n")
        };
        let places: String = grid.places.iter().map(place).collect();
        let macros: String =
            include_str!("../../openroad/tcl/macros.tcl").replace("$places", &places);
        let mut files: Files = owned(scripts);
        files.insert("tcl/macros.tcl".to_owned(), macros);
        for (stem, hard) in stems.iter().zip(&grid.macros) {
            files.insert(format!("{stem}.lef"), hard.lef.clone());
            files.insert(format!("{stem}.lib"), hard.liberty.clone());
        }
        Self { settings, files }
    }

    /// For a design that is placed already.
    pub(super) fn given(settings: &str, files: Files) -> Self {
        Self { settings: settings.to_owned(), files }
    }

    /// The design for the module `top` of `netlist.v`, whose sources are the files `rtl`.
    pub(crate) fn files(
        self,
        top: &str,
        rtl: &[&str],
        port_delay_ps: f32,
        library: &Library,
    ) -> Files {
        let config: String = (include_str!("../../openroad/config.mk"))
            .replace("$top", top)
            .replace("$rtl", &rtl.join(" \\\n  "))
            .replace("$unused", &library.unused.join(" \\\n  "));
        let mut files: Files = self.files;
        files.extend(owned(SCRIPTS));
        files.insert("config.mk".to_owned(), config + &self.settings);
        files.insert("layout.sdc".to_owned(), constraints(PORT_CLOCK, port_delay_ps, library));
        files
    }
}

fn shape(utilization: f64, height_over_width: f64, margin_um: f64) -> String {
    format!(
        "export CORE_UTILIZATION = {:.2}\nexport CORE_ASPECT_RATIO = {height_over_width:.4}\n\
         export CORE_MARGIN = {margin_um}\nexport PLACE_DENSITY_LB_ADDON = 0.1\n",
        100.0 * utilization
    )
}
