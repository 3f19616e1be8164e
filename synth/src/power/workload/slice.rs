//! A slice of the register file with every bank at work, against a plain table of what was written.

use std::collections::BTreeMap;

use ive_chip::Timing;
use ive_config::WORD_BITS;
use ive_isa::Geometry;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::operands::Operands;
use super::{Beat, STEADY_CYCLES, Workload, port};
use crate::Design;
use crate::design::REGISTER_SLICE;

const BANKS: usize = Geometry::BANKS;
const WRITE_PORTS: usize = 3;
const READ_PORTS: usize = 7;

/// The addresses that are used in each bank, spread from its first to its last.
const ADDRESSES: usize = 15;

/// One port's use of a bank. The write ports are numbered first.
#[derive(Clone, Copy)]
struct Access {
    port: usize,
    address: usize,
}

/// The one mode of a design that is such a slice.
pub(super) fn workload(design: &Design) -> Option<Workload> {
    if design.top() != REGISTER_SLICE {
        return None;
    }
    let geometry: Geometry = Geometry::of(&design.config);
    let (lanes, last): (usize, usize) = (geometry.segment_lanes(), geometry.rows() / BANKS - 1);
    let address = |index: usize| index * last / (ADDRESSES - 1);
    let filling = (0..ADDRESSES * BANKS).map(|step: usize| {
        let access: Access = Access { port: step % WRITE_PORTS, address: address(step / BANKS) };
        std::array::from_fn(|bank: usize| (bank == step % BANKS).then_some(access))
    });
    let mut random: ChaCha8Rng = ChaCha8Rng::seed_from_u64(0);
    let mut ports: Vec<usize> = (0..WRITE_PORTS + READ_PORTS).collect();
    let steady = (0..STEADY_CYCLES + Timing::READ).map(|_| {
        ports.shuffle(&mut random);
        std::array::from_fn(|bank: usize| {
            Some(Access { port: ports[bank], address: address(random.random_range(0..ADDRESSES)) })
        })
    });

    let mut operands: Operands = Operands::new(design);
    let mut residues = std::iter::repeat_with(|| operands.limb(0, Operands::ciphertext)).flatten();
    let mut written: BTreeMap<[usize; 2], Vec<u32>> = BTreeMap::new();
    let (mut beats, mut results): (Vec<Beat>, Vec<Beat>) =
        (Vec::new(), vec![Beat::new(); Timing::READ]);
    for accesses in filling.chain(steady) {
        let (mut beat, mut read): (Beat, _) =
            (controls(&accesses), vec![vec![0; lanes]; READ_PORTS]);
        for (bank, access) in accesses.into_iter().enumerate() {
            let Some(Access { port: number, address }) = access else { continue };
            if let Some(reader) = number.checked_sub(WRITE_PORTS) {
                read[reader].clone_from(&written[&[bank, address]]);
            } else {
                let words: Vec<u32> = residues.by_ref().take(lanes).collect();
                written.insert([bank, address], words.clone());
                beat.push(port(&format!("write_data_{number}"), words));
            }
        }
        beats.push(beat);
        results.push(
            (0..).zip(read).map(|(n, words)| port(&format!("read_data_{n}"), words)).collect(),
        );
    }
    Some(Workload {
        mode: "access",
        operation: "one access to every bank".to_owned(),
        operation_cycles: 1,
        depth: ADDRESSES * BANKS + Timing::READ,
        beats,
        valid: None,
        results,
    })
}

/// What the arbiter tells a slice, for each bank's access.
fn controls(accesses: &[Option<Access>; BANKS]) -> Beat {
    let [mut enable, mut addresses, mut sources, mut reading, mut from]: [u128; 5] = [0; 5];
    for (bank, access) in accesses.iter().enumerate() {
        let Some(Access { port, address }) = *access else { continue };
        enable |= 1 << bank;
        addresses |= (address as u128) << (13 * bank);
        if let Some(reader) = port.checked_sub(WRITE_PORTS) {
            reading |= 1 << reader;
            from |= (bank as u128) << (3 * reader);
        } else {
            sources |= (port as u128 + 1) << (2 * bank);
        }
    }
    let words = |bits: u128| [0, 1, 2, 3].map(|word| (bits >> (word * WORD_BITS)) as u32);
    let names = ["bank_enable", "bank_address", "bank_source", "read_enable", "read_bank"];
    let values = [enable, addresses, sources, reading, from].map(words);
    names.into_iter().zip(values).map(|(name, words)| port(name, words)).collect()
}
