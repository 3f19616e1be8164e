//! What a netlist did in some cycles, net by net.

use std::collections::HashMap;

use crate::library::Library;
use crate::netlist::{Flat, FlatGate, Net};

/// What one net did.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    /// Cycles that it ended with a new value.
    pub(crate) changes: u32,
    /// Toggles that were undone within their cycle.
    pub(crate) glitches: u32,
    /// Cycles that it ended high.
    pub(crate) highs: u32,
}

/// Counts over the measured cycles of one [`Flat`].
pub(crate) struct Activity {
    pub(crate) cycles: u32,
    /// The pulses in each clock domain.
    pub(crate) pulses: Vec<u32>,
    pub(crate) nets: Vec<Counts>,
}

impl Activity {
    pub(crate) fn new(flat: &Flat) -> Self {
        Self {
            cycles: 0,
            pulses: vec![0; flat.domains],
            nets: vec![Counts::default(); flat.nets()],
        }
    }

    /// Counts a cycle in which each net made so many `toggles` and ended with one of `values`.
    pub(super) fn add_cycle(
        &mut self,
        toggles: impl Iterator<Item = u32>,
        values: &[bool],
        pulses: &[bool],
    ) {
        for ((counts, toggles), &is_high) in self.nets.iter_mut().zip(toggles).zip(values) {
            counts.changes += toggles & 1;
            counts.glitches += toggles & !1;
            counts.highs += u32::from(is_high);
        }
        self.pulses.iter_mut().zip(pulses).for_each(|(sum, &pulse)| *sum += u32::from(pulse));
        self.cycles += 1;
    }

    /// The activity of `part`, which is one block of `whole` expanded alone. The cycles of that
    /// block's instances are laid end to end.
    pub(crate) fn of_part(&self, whole: &Flat, part: &Flat, library: &Library) -> Self {
        // An instance's scopes follow its own in the same order everywhere.
        let mut offsets: Vec<Option<u32>> = vec![None; whole.scopes.len()];
        let mut sum: Self = Self::new(part);
        let starts = (0..offsets.len()).filter(|&i| whole.scopes[i].block == part.scopes[0].block);
        for start in starts {
            (0..).zip(&mut offsets[start..][..part.scopes.len()]).for_each(|(i, at)| *at = Some(i));
            sum.cycles += self.cycles;
        }
        let twins: HashMap<(u32, u32), usize> = part
            .gates
            .iter()
            .enumerate()
            .map(|(id, gate)| ((gate.scope, gate.index), id))
            .collect();
        // Each net and each domain is counted at one pin only.
        let mut net_pins: Vec<(usize, usize)> = vec![(usize::MAX, 0); part.nets()];
        let mut domain_gates: Vec<usize> = vec![usize::MAX; part.domains];
        for (id, gate) in part.gates.iter().enumerate() {
            (0..).zip(part.pins(gate)).for_each(|(pin, &net)| net_pins[net as usize] = (id, pin));
            if id < part.clocked {
                domain_gates[part.domain_of(gate, library)] = id;
            }
        }
        for gate in &whole.gates {
            let Some(offset) = offsets[gate.scope as usize] else { continue };
            let id: usize = twins[&(offset, gate.index)];
            let twin: &FlatGate = &part.gates[id];
            let nets = part.pins(twin).iter().zip(whole.pins(gate)).enumerate();
            for (_, (&inner, &outer)) in nets.filter(|&(pin, (&net, _)): &(usize, (&Net, _))| {
                net_pins[net as usize] == (id, pin)
            }) {
                let (total, counts) = (&mut sum.nets[inner as usize], self.nets[outer as usize]);
                total.changes += counts.changes;
                total.glitches += counts.glitches;
                total.highs += counts.highs;
            }
            let domain: usize = part.domain_of(twin, library);
            if domain_gates[domain] == id {
                sum.pulses[domain] += self.pulses[whole.domain_of(gate, library)];
            }
        }
        sum
    }
}
