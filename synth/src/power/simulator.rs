//! The mapped gates, a cycle at a time.

use std::collections::HashMap;

use ive_config::WORD_BITS;
use ive_hdl::{Port, PortDirection};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::activity::Activity;
use super::energy::Meter;
use super::glitches::Waves;
use crate::library::{Cell, DELAY_SELECT_BITS, Kind, Library};
use crate::netlist::{Block, Flat, FlatGate, Net};
use crate::timing::Timer;
use crate::{Error, Power};

/// A netlist at work. It powers on in a random state, with its inputs at zero.
///
/// Set the inputs, run a [`cycle`](Self::cycle), and read the outputs as they stand at its end,
/// just before the clock's edge. Inputs keep their values until they are set again.
pub struct Simulator<'a> {
    top: &'a Block,
    flat: &'a Flat,
    library: &'a Library,
    values: Vec<bool>,
    /// What inputs and clocked gates will drive in the next cycle, where that may differ.
    pending: Vec<(Net, bool)>,
    /// By macro and address.
    words: HashMap<(usize, u64), u64>,
    waves: Waves,
    /// Whether each clock domain gets the edge that ends the present cycle.
    pulses: Vec<bool>,
    activity: Activity,
    meter: Meter,
}

impl<'a> Simulator<'a> {
    /// For the expansion of the last of `blocks`.
    pub(crate) fn new(blocks: &'a [Block], timer: &Timer<'a>) -> Self {
        let Timer { flat, library, .. } = *timer;
        let mut random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(0);
        Self {
            top: &blocks[blocks.len() - 1],
            flat,
            library,
            values: (0..flat.nets()).map(|_| random.random()).collect(),
            pending: flat.inputs.iter().map(|input| (input.net, false)).collect(),
            words: HashMap::new(),
            waves: Waves::new(timer),
            pulses: vec![true; flat.domains],
            activity: Activity::new(flat),
            meter: Meter::new(timer, blocks),
        }
    }

    /// The top's ports.
    pub fn ports(&self) -> &'a [Port] {
        &self.top.ports
    }

    /// Sets an input to `value`, cut or zero-extended to its width.
    pub fn set(&mut self, port: &str, value: u64) -> Result<(), Error> {
        self.set_bits(port, (0..u64::BITS).map(|bit: u32| value >> bit & 1 == 1))
    }

    /// Sets an input to 28-bit words, lane 0 first.
    pub fn set_words(&mut self, port: &str, words: &[u32]) -> Result<(), Error> {
        let bits = |&word: &u32| (0..WORD_BITS).map(move |bit: usize| word >> bit & 1 == 1);
        self.set_bits(port, words.iter().flat_map(bits))
    }

    /// Sets an input bit by bit, lowest first. Missing bits are zero.
    pub fn set_bits(
        &mut self,
        port: &str,
        bits: impl IntoIterator<Item = bool>,
    ) -> Result<(), Error> {
        let nets: Vec<Net> = self.nets(port, PortDirection::Input)?;
        self.pending.extend(nets.into_iter().zip(bits.into_iter().chain(std::iter::repeat(false))));
        Ok(())
    }

    /// The low 64 bits of an output.
    pub fn get(&self, port: &str) -> Result<u64, Error> {
        Ok(number(self.bits(port)?.into_iter()))
    }

    /// An output as 28-bit words, lane 0 first.
    pub fn words(&self, port: &str) -> Result<Vec<u32>, Error> {
        Ok(self
            .bits(port)?
            .chunks(WORD_BITS)
            .map(|word| number(word.iter().copied()) as u32)
            .collect())
    }

    /// An output bit by bit, lowest first.
    pub fn bits(&self, port: &str) -> Result<Vec<bool>, Error> {
        let nets: Vec<Net> = self.nets(port, PortDirection::Output)?;
        Ok(nets.into_iter().map(|net: Net| self.values[net as usize]).collect())
    }

    /// Runs one cycle with no delays.
    pub fn cycle(&mut self) {
        self.pending.drain(..).for_each(|(net, value)| self.values[net as usize] = value);
        for gate in &self.flat.gates[self.flat.clocked..] {
            let (inputs, outputs): (&[Net], &[Net]) = self.flat.inputs_and_outputs(gate);
            let row: u64 = self.read(inputs);
            for (output, &net) in self.library[gate.cell].outputs.iter().zip(outputs) {
                self.values[net as usize] = output.truth >> row & 1 == 1;
            }
        }
        self.clock();
    }

    /// Runs one cycle with the gates' delays, several times slower, and counts its energy.
    pub fn measured_cycle(&mut self) {
        let before: Vec<bool> = self.values.clone();
        self.pending.drain(..).for_each(|(net, value)| self.values[net as usize] = value);
        self.waves.propagate(self.flat, self.library, &before, &mut self.values);
        self.clock();
        self.activity.add_cycle(self.waves.toggles(), &self.values, &self.pulses);
    }

    /// The mean power of the cycles measured since the last call.
    pub fn take_power(&mut self) -> Power {
        let activity: Activity = self.take_activity();
        self.meter.power(&activity)
    }

    /// What the nets did in the cycles measured since the last call.
    pub(crate) fn take_activity(&mut self) -> Activity {
        std::mem::replace(&mut self.activity, Activity::new(self.flat))
    }

    pub(crate) fn meter(&self) -> &Meter {
        &self.meter
    }

    pub(crate) fn failure(&self, problem: String) -> Error {
        Error::netlist(&self.top.name, problem)
    }

    /// The rising edge that ends a cycle.
    fn clock(&mut self) {
        let clocked: &[FlatGate] = &self.flat.gates[..self.flat.clocked];
        for gate in clocked.iter().filter(|gate| self.library[gate.cell].kind == Kind::ClockGate) {
            let [_, domain]: [usize; 2] = self.flat.scopes[gate.scope as usize].domains;
            self.pulses[domain] = self.read(self.flat.inputs_and_outputs(gate).0) != 0;
        }
        for (id, gate) in clocked.iter().enumerate() {
            let (cell, (inputs, outputs)): (&Cell, _) =
                (&self.library[gate.cell], self.flat.inputs_and_outputs(gate));
            if cell.kind == Kind::ClockGate || !self.pulses[self.flat.domain_of(gate, self.library)]
            {
                continue;
            }
            let Kind::Sram { address_bits } = cell.kind else {
                self.pending
                    .push((outputs[0], cell.outputs[0].truth >> self.read(inputs) & 1 == 1));
                continue;
            };
            let [is_selected, reads, writes]: [bool; 3] =
                [0, 1, 2].map(|pin| self.values[inputs[pin] as usize]);
            let (address, rest): (&[Net], &[Net]) = inputs[3..].split_at(address_bits);
            let key: (usize, u64) = (id, self.read(address));
            if is_selected && writes {
                self.words.insert(key, self.read(&rest[DELAY_SELECT_BITS..]));
            } else if is_selected && reads {
                let word: u64 = self.words.get(&key).copied().unwrap_or_default();
                self.pending
                    .extend((0..).zip(outputs).map(|(bit, &net)| (net, word >> bit & 1u64 == 1)));
            }
        }
    }

    #[inline]
    fn read(&self, nets: &[Net]) -> u64 {
        number(nets.iter().map(|&net: &Net| self.values[net as usize]))
    }

    fn nets(&self, name: &str, direction: PortDirection) -> Result<Vec<Net>, Error> {
        let port: usize = (self.top.ports.iter())
            .position(|port: &Port| port.name == name && port.direction == direction)
            .ok_or_else(|| {
                self.failure(format!("it has no port `{name}` of direction {direction:?}"))
            })?;
        let side =
            if direction == PortDirection::Input { &self.flat.inputs } else { &self.flat.outputs };
        let start: usize = side.partition_point(|terminal| terminal.port < port);
        Ok(side[start..].iter().take_while(|end| end.port == port).map(|end| end.net).collect())
    }
}

/// The number that `bits` spell, lowest first.
#[inline]
pub(super) fn number(bits: impl DoubleEndedIterator<Item = bool>) -> u64 {
    bits.rfold(0, |high: u64, bit: bool| high << 1 | u64::from(bit))
}
