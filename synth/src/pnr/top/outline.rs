//! A block as the top level sees it: a rectangle with pins, and the time that it takes behind each.

use std::collections::BTreeMap;

use gen_rtl::Unit;
use ive_config::WORD_BITS;
use serde::{Deserialize, Serialize};

use super::geometry::Point;
use super::wire::BUFFERED_PS_PER_UM;
use crate::area::Area;
use crate::library::{WIRE_FF_PER_PIN, split_bit};
use crate::netlist::{Block, CLOCK, FlatGate};
use crate::pnr::orfs::Job;
use crate::timing::{PERIOD_PS, Timer, UNCERTAINTY_PS};
use crate::{Error, Mapped};

/// What an output's delay is taken to grow by with its load: the slope of the smallest flip-flop.
pub(super) const OUTPUT_PS_PER_FF: f32 = 4.0;

/// For a block that has no layout: a flip-flop's hold time, and its least delay.
const HOLD_PS: f32 = 20.0;
const EARLIEST_PS: f32 = 35.0;

/// A sysNTTU's height over its width. Its columns make about a square, and the rest lies along them.
const ARRAY_ASPECT: f32 = 1.2;

/// The share of a sysNTTU's lower edge that has pins.
pub(super) const ARRAY_PINS_SHARE: f32 = 0.35;

const PORTS: &str = "ports.json";

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Pin {
    pub(super) name: String,
    pub(super) is_input: bool,
    /// From the block's lower left corner.
    pub(super) at: Point,
    pub(super) load_ff: f32,
    /// An input's setup and hold times, or an output's latest and earliest delay, from the clock at
    /// the block's registers.
    pub(super) late_ps: f32,
    pub(super) early_ps: f32,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Outline {
    pub(super) name: String,
    pub(super) size_um: Point,
    /// The cells and macros in it.
    pub(super) area_um2: f64,
    /// From its clock pin to its registers.
    pub(super) latency_ps: f32,
    /// One for each bit of the ports, in their order.
    pub(super) pins: Vec<Pin>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Face {
    Left,
    Right,
    Bottom,
}

impl Outline {
    /// What `job` has made of `block`.
    pub(super) fn laid_out(job: &Job, block: &Block) -> Result<Self, Error> {
        job.script("ports", &[])?;
        let mut outline: Self = serde_json::from_str(&job.read(PORTS)?)
            .map_err(|error| job.unreadable(PORTS, error))?;
        let mut pins: BTreeMap<String, Pin> =
            outline.pins.drain(..).map(|pin: Pin| (pin.name.clone(), pin)).collect();
        let pin = |name: String| {
            pins.remove(&name).ok_or_else(|| job.unreadable(PORTS, format!("it lacks {name}")))
        };
        outline.pins = block.port_bit_names().map(pin).collect::<Result<_, _>>()?;
        Ok(outline)
    }

    /// A `unit` with its synthesized timing, and `spread` times its synthesized area.
    /// The AutoU stands in a wall that is `wall_um` thick.
    pub(super) fn estimated(mapped: &Mapped, unit: Unit, spread: f64, wall_um: f32) -> Self {
        let block: &Block = &mapped.blocks[mapped.blocks.len() - 1];
        let area_um2: f64 = Area::of(&mapped.blocks, mapped.flow.library).total_um2;
        let placed_um2: f32 = (area_um2 * spread) as f32;
        let width_um: f32 = match unit {
            Unit::SysNttu => (placed_um2 / ARRAY_ASPECT).sqrt(),
            Unit::AutoU => wall_um,
            _ => placed_um2.sqrt(),
        };
        let size_um: Point = [width_um, placed_um2 / width_um];
        let mut pins: Vec<Pin> = timed_pins(mapped);
        arrange(&mut pins, block, unit, size_um);
        if unit == Unit::SysNttu {
            // Results leave the array on its far sides, and come back across it.
            let outputs = pins.iter_mut().filter(|pin: &&mut Pin| !pin.is_input);
            outputs.for_each(|pin| pin.late_ps += BUFFERED_PS_PER_UM * (size_um[0] + size_um[1]));
        }
        Self { name: block.name.clone(), size_um, area_um2, latency_ps: 0.0, pins }
    }

    pub(super) fn clock(&self) -> &Pin {
        self.pins.iter().find(|pin: &&Pin| pin.name == CLOCK).expect("every block has a clock")
    }
}

/// The top's pins, not yet in their places.
fn timed_pins(Mapped { flow, design, blocks, flat, .. }: &Mapped) -> Vec<Pin> {
    let (block, port_delay_ps): (&Block, f32) = (&blocks[blocks.len() - 1], design.port_delay_ps);
    let timer: Timer = Timer::new(flat, flow.library, port_delay_ps, WIRE_FF_PER_PIN);
    let mut slacks_ps: Vec<f32> = vec![f32::INFINITY; flat.nets()];
    timer.pin_slacks(f32::INFINITY, |gate: &FlatGate, pin: usize, slack_ps: f32| {
        let worst_ps: &mut f32 = &mut slacks_ps[flat.pins(gate)[pin] as usize];
        *worst_ps = worst_ps.min(slack_ps);
    });
    let bits = block.port_bit_names().zip(block.input_bits()).zip(&block.port_nets);
    bits.map(|((name, is_input), &net)| {
        let net: usize = flat.top_nets[net as usize] as usize;
        let worse = |[rise, fall]: [f32; 2]| -> f32 { rise.max(fall).max(0.0) };
        let setup_ps: f32 = PERIOD_PS - UNCERTAINTY_PS - port_delay_ps - slacks_ps[net];
        let (late_ps, early_ps): (f32, f32) = match is_input {
            true => (setup_ps.max(0.0), HOLD_PS),
            false => (worse(timer.nets[net].arrival_ps).max(EARLIEST_PS), EARLIEST_PS),
        };
        Pin {
            name,
            is_input,
            at: [0.0; 2],
            load_ff: worse(timer.nets[net].load_ff),
            late_ps,
            early_ps,
        }
    })
    .collect()
}

/// The edge that a port is on. The EWU has each side of a row towards that side's slices.
fn face(unit: Unit, port: &str, is_input: bool) -> Face {
    match unit {
        Unit::SysNttu if !is_input || port == "gemm_in_query" => Face::Bottom,
        Unit::Ewu if port.chars().find(char::is_ascii_digit) == Some('1') => Face::Right,
        Unit::ICrtu if !is_input => Face::Right,
        _ => Face::Left,
    }
}

/// Spreads each edge's pins along it by lane, with the controls in the middle.
fn arrange(pins: &mut [Pin], block: &Block, unit: Unit, [width, height]: Point) {
    let shares = block.ports.iter().flat_map(|port| {
        let share = |bit: usize| (bit as f32 + 0.5) / port.bits as f32;
        (0..port.bits).map(move |bit: usize| if port.bits < WORD_BITS { 0.5 } else { share(bit) })
    });
    let mut faces: BTreeMap<Face, Vec<(f32, &mut Pin)>> = BTreeMap::new();
    for (share, pin) in shares.zip(pins) {
        faces
            .entry(face(unit, split_bit(&pin.name).0, pin.is_input))
            .or_default()
            .push((share, pin));
    }
    for (face, mut pins) in faces {
        pins.sort_by(|a, b| a.0.total_cmp(&b.0));
        let count: f32 = pins.len() as f32;
        for (index, (_, pin)) in pins.into_iter().enumerate() {
            let share: f32 = (index as f32 + 0.5) / count;
            pin.at = match face {
                Face::Left => [0.0, share * height],
                Face::Right => [width, share * height],
                Face::Bottom => [share * ARRAY_PINS_SHARE * width, 0.0],
            };
        }
    }
}
