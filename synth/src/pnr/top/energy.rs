//! What the hall's wires and their buffers cost, for each kind of work.

use std::collections::BTreeMap;

use super::hall::{Hall, Source};
use super::report::WireEnergy;
use super::sizes::wires;
use super::wire::Wire;
use crate::library::{Cell, split_bit};
use crate::netlist::{Net, Sink};
use crate::power::charging_fj;
use crate::report::rounded;

/// Random data changes a bit in every second cycle.
const TOGGLES: f64 = 0.5;

/// The edge at which a buffer's own energy is taken.
const SLEW_PS: f32 = 50.0;

/// Where each kind of work's data starts: a block's module and its ports, or part of a gate's name.
const STARTS: [(&str, &[&str]); 8] = [
    ("ntt", &["ive_register_slice/read_data_4", "icrt_buffer__digits", "ive_sysnttu/ntt_out_data"]),
    ("gemm", &["ive_register_slice/read_data_4", "db_buffer__banks", "ive_sysnttu/gemm_out_data"]),
    ("icrtu", &["icrt_buffer__residues__banks", "ive_icrtu/out_data"]),
    (
        "ewu",
        &[
            "ive_register_slice/read_data_0",
            "ive_register_slice/read_data_1",
            "ive_register_slice/read_data_2",
            "ive_register_slice/read_data_3",
            "ive_ewu/out_y",
        ],
    ),
    ("autou", &["ive_register_slice/read_data_5", "ive_autou/out_data"]),
    ("noc", &["ive_register_slice/read_data_5", "/noc_receive"]),
    ("load", &["/m_axi_rdata"]),
    ("store", &["ive_register_slice/read_data_6"]),
];

/// Instructions come from memory too, and are no part of a load.
const CONTROL: [&str; 2] = ["fetch__", "sequencer__"];

/// Each kind of work is charged for every wire that its data can reach before a memory or a block.
pub(super) fn measure(hall: &Hall) -> WireEnergy {
    let (sources, sinks, wires) = (hall.sources(), hall.sinks(), wires(hall));
    let name = |gate: usize| hall.netlist.gates[gate].name.as_deref().unwrap_or_default();
    let start = |source: Source| -> Option<String> {
        match source {
            Source::Gate { gate, .. } => hall.is_macro(gate).then(|| name(gate).to_owned()),
            Source::Terminal(bit) => {
                let own = &hall.terminals[bit];
                let module: &str = own.owner.map_or("", |(block, _)| &hall.blocks[block].1.name);
                Some(format!("{module}/{}", split_bit(&own.name).0))
            }
        }
    };
    let starts: Vec<(Net, String)> =
        (0..).zip(&sources).filter_map(|(net, own)| Some((net, start((*own)?)?))).collect();
    let toggle_fj = |net: usize| -> f64 {
        let load_ff: f32 = wires[net].as_ref().map_or(0.0, Wire::load_ff);
        let buffer: Option<&Cell> = match sources[net] {
            Some(Source::Gate { gate, .. }) => {
                Some(&hall.library[hall.cell(gate)]).filter(|cell| cell.truths() == [0b10])
            }
            _ => None,
        };
        let own_fj = |Cell { inputs, outputs, .. }: &Cell| {
            charging_fj(inputs[0].load_ff[0])
                + inputs[0].toggle_fj.at(SLEW_PS, 0.0)
                + outputs[0].toggle_fj.at(SLEW_PS, load_ff)
        };
        f64::from(charging_fj(load_ff) + buffer.map_or(0.0, own_fj))
    };
    let (mut beat_pj, mut all_fj, mut all_um): (BTreeMap<String, f64>, f64, f64) =
        Default::default();
    for (work, names) in STARTS {
        let own = starts
            .iter()
            .filter(|(_, start)| names.iter().any(|name: &&str| start.starts_with(name)));
        let mut pending: Vec<Net> = own.map(|(net, _)| *net).collect();
        let (mut is_reached, mut sum_fj): (Vec<bool>, f64) = (vec![false; sources.len()], 0.0);
        while let Some(net) = pending.pop().map(|net: Net| net as usize) {
            if std::mem::replace(&mut is_reached[net], true) {
                continue;
            }
            sum_fj += toggle_fj(net);
            all_um += wires[net].as_ref().map_or(0.0, |wire: &Wire| f64::from(wire.length_um));
            for &sink in &sinks[net] {
                if let Sink::Gate { gate, .. } = sink
                    && !hall.is_macro(gate)
                    && !CONTROL.iter().any(|part: &&str| name(gate).starts_with(part))
                {
                    pending.extend(hall.outputs(gate));
                }
            }
        }
        all_fj += sum_fj;
        beat_pj.insert(work.to_owned(), rounded(TOGGLES * sum_fj * 1e-3));
    }
    WireEnergy { beat_pj, bit_fj_per_mm: rounded(TOGGLES * all_fj / (all_um * 1e-3)) }
}
