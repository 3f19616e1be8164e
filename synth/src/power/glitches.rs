//! One cycle with delays: when each net toggles, glitches included.
//!
//! Each output has one inertial delay, the mean of its arcs at its load and input slew, and drops
//! the pulses that are shorter than that.

use super::simulator::number;
use crate::library::{Library, MAX_INPUTS};
use crate::netlist::{Flat, FlatGate, Net};
use crate::timing::{CLOCK_SLEW_PS, Timer};

pub(super) struct Waves {
    /// Of each net's driver.
    delays_ps: Vec<u16>,
    /// For each net, where its toggles start in `times_ps`, and how many there are.
    spans: Vec<(u32, u32)>,
    times_ps: Vec<u16>,
}

impl Waves {
    pub(super) fn new(timer: &Timer) -> Self {
        let Timer { flat, library, .. } = *timer;
        let mut delays_ps: Vec<u16> = vec![timer.port_delay_ps as u16; flat.nets()];
        for gate in &flat.gates {
            let (inputs, outputs): (&[Net], &[Net]) = flat.inputs_and_outputs(gate);
            for (output, &net) in library[gate.cell].outputs.iter().zip(outputs) {
                let load_ff: f32 = timer.nets[net as usize].load_ff[0];
                let delay_ps: f32 =
                    output.typical_delay_ps(inputs.len(), input_slew_ps(gate, timer), load_ff);
                delays_ps[net as usize] = delay_ps.round().max(1.0) as u16;
            }
        }
        Self { delays_ps, spans: vec![(0, 0); flat.nets()], times_ps: Vec::new() }
    }

    /// Carries the changes from `before` to `values`, at inputs and clocked gates, through the logic.
    pub(super) fn propagate(
        &mut self,
        flat: &Flat,
        library: &Library,
        before: &[bool],
        values: &mut [bool],
    ) {
        self.times_ps.clear();
        for (net, span) in self.spans.iter_mut().enumerate() {
            *span = (self.times_ps.len() as u32, u32::from(before[net] != values[net]));
            self.times_ps.extend((span.1 == 1).then_some(self.delays_ps[net]));
        }
        let mut events: Vec<u32> = Vec::new();
        for gate in &flat.gates[flat.clocked..] {
            let (inputs, outputs): (&[Net], &[Net]) = flat.inputs_and_outputs(gate);
            // An event is its time, above a bit for its pin.
            events.clear();
            for (pin, &net) in inputs.iter().enumerate() {
                let (start, count): (u32, u32) = self.spans[net as usize];
                let times: &[u16] = &self.times_ps[start as usize..][..count as usize];
                events.extend(
                    times.iter().map(|&time: &u16| u32::from(time) << MAX_INPUTS | 1 << pin),
                );
            }
            if events.is_empty() {
                continue;
            }
            events.sort_unstable();
            let row: u64 = number(inputs.iter().map(|&net: &Net| before[net as usize]));
            for (output, &net) in library[gate.cell].outputs.iter().zip(outputs) {
                values[net as usize] = self.respond(net, output.truth, row, &events);
            }
        }
    }

    /// Records how an output follows `events`, from the inputs `row`, and returns its last value.
    fn respond(&mut self, net: Net, truth: u64, mut row: u64, events: &[u32]) -> bool {
        let (start, mut value): (usize, u64) = (self.times_ps.len(), truth >> row & 1);
        for &event in events {
            let now_ps: u16 = (event >> MAX_INPUTS) as u16;
            row ^= u64::from(event % (1 << MAX_INPUTS));
            if truth >> row & 1 != value {
                value ^= 1;
                match self.times_ps[start..].last() {
                    Some(&due_ps) if due_ps > now_ps => _ = self.times_ps.pop(),
                    _ => self.times_ps.push(now_ps.saturating_add(self.delays_ps[net as usize])),
                }
            }
        }
        self.spans[net as usize] = (start as u32, (self.times_ps.len() - start) as u32);
        value == 1
    }

    /// How often each net toggled.
    pub(super) fn toggles(&self) -> impl Iterator<Item = u32> {
        self.spans.iter().map(|&(_, count)| count)
    }
}

/// The mean slew of the pins that make a gate switch.
pub(super) fn input_slew_ps(gate: &FlatGate, timer: &Timer) -> f32 {
    let (inputs, _): (&[Net], _) = timer.flat.inputs_and_outputs(gate);
    if timer.library[gate.cell].clock.is_some() || inputs.is_empty() {
        return CLOCK_SLEW_PS;
    }
    let slews = inputs.iter().flat_map(|&net: &Net| timer.nets[net as usize].slew_ps);
    slews.sum::<f32>() / (2 * inputs.len()) as f32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pulse_passes_only_if_it_outlasts_the_gate() {
        let toggles = |gap: u32| {
            let mut waves =
                Waves { delays_ps: vec![20], spans: vec![(0, 0)], times_ps: Vec::new() };
            let events = [100 << MAX_INPUTS | 0b01, (100 + gap) << MAX_INPUTS | 0b10];
            assert!(!waves.respond(0, 0b0110, 0, &events));
            waves.times_ps
        };
        assert_eq!((toggles(19), toggles(21)), (vec![], vec![120, 141]));
    }
}
