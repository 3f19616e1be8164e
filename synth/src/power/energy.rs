//! From activity to watts, by the library's tables.

use super::activity::{Activity, Counts};
use super::glitches::input_slew_ps;
use crate::Power;
use crate::library::{Cell, Edges, Input, Kind, VOLTS};
use crate::netlist::{Block, Net};
use crate::timing::{CLOCK_SLEW_PS, PERIOD_PS, Timer};

/// Which of a macro's inputs is `write`.
const WRITE_PIN: usize = 2;

/// What each thing that an [`Activity`] counts costs in one netlist.
pub(crate) struct Meter {
    /// For each net: charging its load, and the insides of its driver and its readers.
    toggle_fj: Vec<f32>,
    /// For each clock domain: both edges at every clock pin, and in its tree if it has one.
    pulse_fj: Vec<f64>,
    /// For each macro: its clock domain, the net of `write`, and a pulse with that low and high.
    macros: Vec<(usize, Net, [f32; 2])>,
    leakage_w: f64,
}

impl Meter {
    /// For the expansion of the last of `blocks`.
    pub(crate) fn new(timer: &Timer, blocks: &[Block]) -> Self {
        let Timer { flat, library, nets, .. } = timer;
        let mut meter: Self = Self {
            toggle_fj: nets.iter().map(|net| charging_fj(mean(net.load_ff))).collect(),
            pulse_fj: vec![0.0; flat.domains],
            macros: Vec::new(),
            leakage_w: 0.0,
        };
        for gate in &flat.gates {
            let (cell, (inputs, outputs)): (&Cell, (&[Net], &[Net])) =
                (&library[gate.cell], flat.inputs_and_outputs(gate));
            for (input, &net) in cell.inputs.iter().zip(inputs) {
                meter.toggle_fj[net as usize] +=
                    input.toggle_fj.at(mean(nets[net as usize].slew_ps), 0.0);
            }
            for (output, &net) in cell.outputs.iter().zip(outputs) {
                let load_ff: f32 = mean(nets[net as usize].load_ff);
                meter.toggle_fj[net as usize] +=
                    output.toggle_fj.at(input_slew_ps(gate, timer), load_ff);
            }
            if let Some(Input { load_ff, toggle_fj, .. }) = &cell.clock {
                let (domain, mut edge_fj) =
                    (flat.domain_of(gate, library), charging_fj(mean(*load_ff)));
                match cell.kind {
                    Kind::Sram { .. } => {
                        meter.macros.push((domain, inputs[WRITE_PIN], cell.access_fj))
                    }
                    _ => edge_fj += toggle_fj.at(CLOCK_SLEW_PS, 0.0),
                }
                meter.pulse_fj[domain] += f64::from(2.0 * edge_fj);
            }
            meter.leakage_w += cell.leakage_w;
        }
        for scope in &flat.scopes {
            for (domain, tree_fj) in
                scope.domains.into_iter().zip(blocks[scope.block].clock_trees_fj)
            {
                meter.pulse_fj[domain] += tree_fj;
            }
        }
        meter
    }

    /// The mean power over the cycles of `activity`.
    pub(crate) fn power(&self, activity: &Activity) -> Power {
        let Activity { cycles, pulses, nets } = activity;
        let toggles_fj = |count: fn(&Counts) -> u32| -> f64 {
            nets.iter()
                .zip(&self.toggle_fj)
                .map(|(net, &fj)| f64::from(count(net)) * f64::from(fj))
                .sum()
        };
        let clock_fj: f64 =
            pulses.iter().zip(&self.pulse_fj).map(|(&n, fj)| f64::from(n) * fj).sum();
        let macro_fj = |&(domain, write, [read_fj, write_fj]): &(usize, Net, [f32; 2])| -> f64 {
            let writes: u32 = nets[write as usize].highs.min(pulses[domain]);
            f64::from(writes) * f64::from(write_fj)
                + f64::from(pulses[domain] - writes) * f64::from(read_fj)
        };
        let sram_fj: f64 = self.macros.iter().map(macro_fj).fold(0.0, |sum: f64, fj: f64| sum + fj);
        let [logic_w, glitch_w, clock_w, sram_w]: [f64; 4] =
            [toggles_fj(|net| net.changes), toggles_fj(|net| net.glitches), clock_fj, sram_fj]
                .map(|fj: f64| fj * 1e-3 / f64::from(PERIOD_PS) / f64::from(*cycles.max(&1)));
        Power::new(logic_w, glitch_w, clock_w, sram_w, self.leakage_w)
    }
}

/// One toggle of a load.
pub(crate) fn charging_fj(load_ff: f32) -> f32 {
    0.5 * load_ff * VOLTS * VOLTS
}

fn mean([rise, fall]: Edges<f32>) -> f32 {
    (rise + fall) / 2.0
}
