//! From toggles to watts, by the library's tables.

use super::glitches::input_slew_ps;
use crate::Power;
use crate::library::{Cell, Edges, Input, Kind, VOLTS};
use crate::netlist::Net;
use crate::timing::{CLOCK_SLEW_PS, PERIOD_PS, Timer};

pub(super) struct Meter {
    /// For each net: charging its load, and the insides of its driver and its readers.
    toggle_fj: Vec<f32>,
    /// Both edges at every clock pin.
    clock_fj: f64,
    leakage_w: f64,
    cycles: u64,
    logic_fj: f64,
    glitch_fj: f64,
    memory_fj: f64,
}

impl Meter {
    pub(super) fn new(timer: &Timer) -> Self {
        let Timer { flat, library, nets, .. } = timer;
        let charging_fj = |load_ff: Edges<f32>| -> f32 { 0.5 * mean(load_ff) * VOLTS * VOLTS };
        let mut toggle_fj: Vec<f32> = nets.iter().map(|net| charging_fj(net.load_ff)).collect();
        let (mut clock_fj, mut leakage_w): (f64, f64) = (0.0, 0.0);
        for gate in &flat.gates {
            let (cell, (inputs, outputs)): (&Cell, (&[Net], &[Net])) =
                (&library[gate.cell], flat.inputs_and_outputs(gate));
            for (input, &net) in cell.inputs.iter().zip(inputs) {
                toggle_fj[net as usize] +=
                    input.toggle_fj.at(mean(nets[net as usize].slew_ps), 0.0);
            }
            for (output, &net) in cell.outputs.iter().zip(outputs) {
                let load_ff: f32 = mean(nets[net as usize].load_ff);
                toggle_fj[net as usize] += output.toggle_fj.at(input_slew_ps(gate, timer), load_ff);
            }
            if let Some(Input { load_ff, toggle_fj, .. }) = &cell.clock {
                // What a macro spends inside is counted with each access.
                let inside_fj: f32 = if cell.kind == Kind::FlipFlop {
                    toggle_fj.at(CLOCK_SLEW_PS, 0.0)
                } else {
                    0.0
                };
                clock_fj += f64::from(2.0 * (charging_fj(*load_ff) + inside_fj));
            }
            leakage_w += cell.leakage_w;
        }
        Self {
            toggle_fj,
            clock_fj,
            leakage_w,
            cycles: 0,
            logic_fj: 0.0,
            glitch_fj: 0.0,
            memory_fj: 0.0,
        }
    }

    /// Counts a cycle in which each net made so many `toggles`.
    pub(super) fn add_cycle(&mut self, toggles: impl Iterator<Item = u32>, memory_fj: f64) {
        for (count, &toggle_fj) in toggles.zip(&self.toggle_fj) {
            self.logic_fj += f64::from(count & 1) * f64::from(toggle_fj);
            self.glitch_fj += f64::from(count & !1) * f64::from(toggle_fj);
        }
        self.memory_fj += memory_fj;
        self.cycles += 1;
    }

    pub(super) fn take(&mut self) -> Power {
        let watts = |cycle_fj: f64| -> f64 { cycle_fj * 1e-3 / f64::from(PERIOD_PS) };
        let cycles: f64 = std::mem::take(&mut self.cycles).max(1) as f64;
        let [logic_w, glitch_w, sram_w]: [f64; 3] =
            [&mut self.logic_fj, &mut self.glitch_fj, &mut self.memory_fj]
                .map(|sum_fj| watts(std::mem::take(sum_fj) / cycles));
        Power::new(logic_w, glitch_w, watts(self.clock_fj), sram_w, self.leakage_w)
    }
}

fn mean([rise, fall]: Edges<f32>) -> f32 {
    (rise + fall) / 2.0
}
