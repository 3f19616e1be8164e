//! Copies, buffers and new sizes must leave the logic as it was. This compares it on random values.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use super::copies::COPY;
use super::hall::Hall;
use crate::Error;
use crate::netlist::{Flat, Net};

/// Each round tries 64 values at once.
const ROUNDS: u64 = 8;

/// For each input of a register, a macro or a terminal: a digest of what it gets, when every output of
/// one has random values that follow from its name. A copy goes by its original's name.
pub(super) struct Fingerprint(BTreeMap<(String, usize), u64>);

fn digest(value: impl Hash) -> u64 {
    let mut hasher: DefaultHasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Fingerprint {
    pub(super) fn of(hall: &Hall) -> Result<Self, Error> {
        Ok(Self(
            inputs(hall)?
                .into_iter()
                .map(|((name, pin), value)| ((name.to_owned(), pin), value))
                .collect(),
        ))
    }

    /// Fails unless `hall` still computes the same.
    pub(super) fn compare(&self, hall: &Hall) -> Result<(), Error> {
        let differs = |((name, pin), value): &((&str, usize), u64)| {
            self.0.get(&(name.to_string(), *pin)) != Some(value)
        };
        match inputs(hall)?.into_iter().find(differs) {
            Some(((name, pin), _)) => Err(Error::netlist(
                &hall.netlist.name,
                format!("placing it has changed input {pin} of {name}"),
            )),
            None => Ok(()),
        }
    }
}

/// A register's or a macro's name and one of its pins, or else [`TERMINAL`] and a terminal.
type Input<'a> = (&'a str, usize);

const TERMINAL: &str = "the blocks and ports";

fn inputs<'a>(hall: &'a Hall) -> Result<Vec<(Input<'a>, u64)>, Error> {
    let flat: Flat = Flat::new(std::slice::from_ref(&hall.netlist), hall.library)?;
    let (clocked, logic) = flat.gates.split_at(flat.clocked);
    let terminals =
        hall.netlist.port_nets.iter().enumerate().map(|(bit, &net)| ((TERMINAL, bit), net));
    let mut read: Vec<(Input, Net)> = terminals.collect();
    let mut driven: Vec<(Input, Net)> = read.drain(..hall.first_reader()).collect();
    for gate in clocked.iter().map(|gate| gate.index as usize) {
        let name: &str = hall.netlist.gates[gate].name.as_deref().unwrap_or_default();
        let name: &str = name.split_once(COPY).map_or(name, |(original, _)| original);
        for (nets, all) in [(hall.inputs(gate), &mut read), (hall.outputs(gate), &mut driven)] {
            all.extend(nets.iter().enumerate().map(|(pin, &net)| ((name, pin), net)));
        }
    }
    let (mut values, mut digests): (Vec<u64>, Vec<u64>) =
        (vec![0; hall.netlist.nets as usize], vec![0; read.len()]);
    for round in 0..ROUNDS {
        driven.iter().for_each(|(output, net)| values[*net as usize] = digest((output, round)));
        for gate in logic.iter().map(|gate| gate.index as usize) {
            let inputs: &[Net] = hall.inputs(gate);
            for (output, &net) in
                hall.library[hall.cell(gate)].outputs.iter().zip(hall.outputs(gate))
            {
                let matches = |row: usize| {
                    let literal = |(pin, &net): (usize, &Net)| {
                        if row >> pin & 1 == 1 {
                            values[net as usize]
                        } else {
                            !values[net as usize]
                        }
                    };
                    inputs
                        .iter()
                        .enumerate()
                        .map(literal)
                        .fold(u64::MAX, |all: u64, one: u64| all & one)
                };
                let rows =
                    (0..1 << inputs.len()).filter(|row: &usize| output.truth >> row & 1 == 1);
                values[net as usize] = rows.map(matches).fold(0, |any: u64, one: u64| any | one);
            }
        }
        read.iter()
            .zip(&mut digests)
            .for_each(|((_, net), own)| *own = digest((*own, values[*net as usize])));
    }
    Ok(read.into_iter().map(|(input, _)| input).zip(digests).collect())
}
