//! The emitted Verilog means what the Rust means: blocks run in RustHDL's simulator and in
//! Verilator on the same random inputs, and every output must agree in every cycle.

use ive_config::Config;
use ive_hdl::prelude::*;
use ive_hdl::{ClockGate, Lanes, PortDirection, Rom, Sram, Transpose, emit, tick};
use ive_testbenches::harness::{BuildOptions, Design, Model, Simulation};
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rust_hdl::prelude::{Atom, Probe};

const CYCLES: usize = 300;

/// The bits of a block's own signals, lowest first, by Verilog name.
#[derive(Default)]
struct Snapshot {
    depth: usize,
    bits: std::collections::HashMap<String, Vec<bool>>,
}

impl Probe for Snapshot {
    fn visit_start_scope(&mut self, _: &str, _: &dyn Block) {
        self.depth += 1;
    }
    fn visit_end_scope(&mut self, _: &str, _: &dyn Block) {
        self.depth -= 1;
    }
    fn visit_atom(&mut self, name: &str, atom: &dyn Atom) {
        fn bits(value: &VCDValue) -> Vec<bool> {
            match value {
                VCDValue::Single(bit) => vec![bit.to_string() == "1"],
                VCDValue::Vector(all) => {
                    all.iter().rev().map(|bit| bit.to_string() == "1").collect()
                }
                VCDValue::Composite(parts) => parts.iter().flat_map(|part| bits(part)).collect(),
                VCDValue::String(_) => Vec::new(),
            }
        }
        if self.depth == 1 {
            self.bits.insert(name.replace('$', "_"), bits(&atom.vcd()));
        }
    }
}

/// `drive` sets the inputs of a cycle. Outputs are compared once `warm_up` cycles have flushed
/// Verilator's random power-on state.
fn agree<B: Block>(
    mut block: B,
    clock: fn(&mut B) -> &mut Signal<In, Clock>,
    warm_up: usize,
    drive: impl Fn(&mut B, usize, &mut ChaCha8Rng),
) {
    let emitted = emit(&block).unwrap();
    let design = Design::from_modules(&emitted.top, &emitted.ports, &emitted.modules);
    let mut verilog =
        Simulation::power_on(&Model::build(&design, &BuildOptions::default()).unwrap(), 1);
    let mut random = ChaCha8Rng::seed_from_u64(1);
    let ports = |direction| emitted.ports.iter().filter(move |port| port.direction == direction);
    for cycle in 0..CYCLES {
        drive(&mut block, cycle, &mut random);
        tick(&mut block, clock);
        let mut rust = Snapshot::default();
        block.accept("top", &mut rust);
        let bytes = |port: &ive_hdl::Port| -> Vec<u8> {
            let byte = |bits: &[bool]| bits.iter().rfold(0, |high, bit| high << 1 | u8::from(*bit));
            rust.bits[&port.name][..port.bits].chunks(8).map(byte).collect()
        };
        for port in ports(PortDirection::Input) {
            verilog.set_bytes(verilog.input(&port.name).unwrap(), &bytes(port));
        }
        verilog.tick();
        for port in ports(PortDirection::Output).filter(|_| cycle >= warm_up) {
            assert_eq!(
                verilog.bytes(verilog.output(&port.name).unwrap()),
                bytes(port),
                "{}.{} in cycle {cycle}; rerun with `cargo test -p ive-testbenches --test emitter`",
                emitted.top,
                port.name
            );
        }
    }
}

fn any<const N: usize>(random: &mut ChaCha8Rng) -> Bits<N> {
    (random.random::<u128>() >> (128 - N)).to_bits()
}

fn vector(lanes: usize, random: &mut ChaCha8Rng) -> Lanes {
    (0..lanes).map(|_| any(random)).collect()
}

#[derive(Clone, Copy, Debug, PartialEq, LogicState)]
enum Phase {
    Idle,
    Busy,
    Done,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
struct Pair {
    low: Bits<3>,
    flag: Bit,
}

/// Each output is a place where Verilog's rules differ from Rust's.
#[derive(LogicBlock)]
struct Traps {
    name: Name,
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    a: Signal<In, Bits<4>>,
    b: Signal<In, Bits<4>>,
    wide: Signal<In, Bits<100>>,
    lanes: Bus<In>,
    precedence: Signal<Out, Bit>,
    wrapped_sum: Signal<Out, Bits<8>>,
    kept_carry: Signal<Out, Bits<8>>,
    inverted: Signal<Out, Bits<8>>,
    shifted: Signal<Out, Bits<8>>,
    compared: Signal<Out, Bit>,
    nested: Signal<Out, Bits<4>>,
    window: Signal<Out, Bits<8>>,
    rewritten: Signal<Out, Bits<4>>,
    read_early: Signal<Out, Bits<4>>,
    reduced: Bus<Out, Bit>,
    chosen: Signal<Out, Word>,
    partly: Bus<Out>,
    pair: Signal<Out, Pair>,
    count: Narrow<Out, 8>,
    step: Signal<Local, Bits<4>>,
    select: Signal<Local, Bits<2>>,
    phase: ResetDelay<Phase>,
    counter: ResetDelay<Bits<8>>,
}

impl Logic for Traps {
    #[hdl_gen]
    fn update(&mut self) {
        self.precedence.next = self.a.val() & self.b.val() == self.b.val();
        self.wrapped_sum.next = bit_cast::<8, 4>(self.a.val() + self.b.val());
        self.kept_carry.next = bit_cast::<8, 4>(self.a.val()) + bit_cast::<8, 4>(self.b.val());
        self.inverted.next = bit_cast::<8, 4>(!self.a.val()) ^ !bit_cast::<8, 4>(self.b.val()) << 2;
        self.shifted.next = bit_cast::<8, 4>(self.a.val() << self.b.val() >> 1);
        self.compared.next = self.a.val() - self.b.val() > 5 || self.a.val() + 9 <= self.b.val();
        self.nested.next = self.a.val() - (self.b.val() - 3) - (self.a.val() | self.b.val());
        self.window.next =
            (self.wide.val() + (self.wide.val() << 7)).get_bits::<8>(self.a.val().index());

        self.read_early.next = self.select.val().get_bits::<4>(0);
        self.select.next = self.b.val().get_bits::<2>(1);
        self.step.next = self.a.val();
        self.rewritten.next = self.step.val();
        for i in 0..3 {
            if self.b.val().get_bit(i) {
                self.step.next = self.step.val().replace_bit(i, !self.step.val().get_bit(3)) + 1;
            }
        }
        self.rewritten.next = self.rewritten.val() ^ self.step.val();
        self.reduced[0].next = self.a.val().all();
        self.reduced[1].next = !(!self.a.val()).any();
        self.reduced[2].next = self.wide.val().xor() ^ self.b.val().any();
        self.chosen.next = self.lanes[self.select.val().index()].val();
        self.partly.next = self.lanes.val();
        if self.compared.val() {
            self.partly[2].next = self.chosen.val();
        } else if self.precedence.val() {
            self.partly.next = 0.into();
        }

        dff_setup!(self, clock, phase, counter);
        self.phase.reset.next = self.reset.val();
        self.counter.reset.next = self.reset.val();
        self.pair.next.low = self.a.val().get_bits::<3>(1);
        self.pair.next.flag = self.phase.q.val() == Phase::Done;
        match self.phase.q.val() {
            Phase::Idle => self.phase.d.next = Phase::Busy,
            Phase::Busy => {
                self.counter.d.next = self.counter.q.val() + 7;
                match self.a.val().index() {
                    0 => self.phase.d.next = Phase::Idle,
                    0xa => self.phase.d.next = Phase::Done,
                    _ => self.pair.next.low = self.pair.val().low + 1,
                }
            }
            Phase::Done => self.phase.d.next = Phase::Idle,
        }
        self.count.next = self.counter.q.val() + (self.counter.q.val() >> 1);
    }
}

#[test]
fn operators_widths_and_control_flow() {
    let traps = Traps {
        name: Name::new("traps", "A test."),
        clock: Signal::default(),
        reset: Signal::default(),
        a: Signal::default(),
        b: Signal::default(),
        wide: Signal::default(),
        lanes: Bus::new(4),
        precedence: Signal::default(),
        wrapped_sum: Signal::default(),
        kept_carry: Signal::default(),
        inverted: Signal::default(),
        shifted: Signal::default(),
        compared: Signal::default(),
        nested: Signal::default(),
        window: Signal::default(),
        rewritten: Signal::default(),
        read_early: Signal::default(),
        reduced: Bus::new(3),
        chosen: Signal::default(),
        partly: Bus::new(4),
        pair: Signal::default(),
        count: Narrow::with_bits(6),
        step: Signal::default(),
        select: Signal::default(),
        phase: ResetDelay::default(),
        counter: ResetDelay::narrow(5, 1),
    };
    agree(
        traps,
        |b| &mut b.clock,
        0,
        |b, cycle, random| {
            (b.a.next, b.b.next, b.wide.next) = (any(random), any(random), any(random));
            (b.reset.next, b.lanes.next) = (cycle % 97 == 0, vector(4, random));
        },
    );
}

/// The primitives that are written as Verilog text.
#[derive(LogicBlock)]
struct Leaves {
    name: Name,
    clock: Signal<In, Clock>,
    reset: Signal<In, Bit>,
    write: Signal<In, Bit>,
    address: Signal<In, Bits<2>>,
    data: Bus<In>,
    delayed: Vec<Bus<Out>>,
    cleared: Vec<Bus<Out>>,
    constant: Bus<Out>,
    stored: Bus<Out>,
    delays: Vec<Delay<Lanes>>,
    reset_delays: Vec<ResetDelay<Lanes>>,
    rom: Rom,
    sram: Sram,
}

impl Logic for Leaves {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, sram);
        for i in 0..self.delays.len() {
            self.delays[i].clock.next = self.clock.val();
            self.delays[i].d.next = self.data.val();
            self.delayed[i].next = self.delays[i].q.val();
            self.reset_delays[i].clock.next = self.clock.val();
            self.reset_delays[i].reset.next = self.reset.val();
            self.reset_delays[i].d.next = self.data.val();
            self.cleared[i].next = self.reset_delays[i].q.val();
        }
        self.rom.address.next = bit_cast::<8, 2>(self.address.val());
        self.constant.next = self.rom.data.val();
        self.sram.enable.next = !self.reset.val();
        self.sram.write.next = self.write.val();
        self.sram.address.next = bit_cast::<16, 2>(self.address.val());
        self.sram.write_data.next = self.data.val();
        self.stored.next = self.sram.read_data.val();
    }
}

#[test]
fn delays_rom_and_sram() {
    let leaves = Leaves {
        name: Name::new("leaves", "A test."),
        clock: Signal::default(),
        reset: Signal::default(),
        write: Signal::default(),
        address: Signal::default(),
        data: Bus::new(3),
        delayed: vec![Bus::new(3); 5],
        cleared: vec![Bus::new(3); 5],
        constant: Bus::new(3),
        stored: Bus::new(3),
        delays: (0..5).map(|cycles| Delay::vector(3, cycles)).collect(),
        reset_delays: (0..5).map(|cycles| ResetDelay::vector(3, cycles)).collect(),
        rom: Rom::new(Name::new("rom", "A test."), 2, 3, |at, lane| (0xff_0001 * at + lane) as u32),
        sram: Sram::new(4, 3),
    };
    agree(
        leaves,
        |b| &mut b.clock,
        4,
        |b, cycle, random| {
            b.reset.next = cycle > 4 && random.random_ratio(1, 10);
            b.write.next = cycle < 4 || cycle > 4 && random.random();
            b.address.next = if cycle < 4 { cycle.to_bits() } else { any(random) };
            b.data.next = vector(3, random);
        },
    );
}

#[derive(Clone, LogicBlock)]
struct Gated {
    name: Name,
    clock: Signal<In, Clock>,
    enable: Signal<In, Bit>,
    data: Bus<In>,
    delayed: Bus<Out>,
    gate: ClockGate,
    line: Delay<Lanes>,
}

impl Logic for Gated {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, gate);
        self.gate.enable.next = self.enable.val();
        self.line.clock.next = self.gate.gated.val();
        self.line.d.next = self.data.val();
        self.delayed.next = self.line.q.val();
    }
}

#[test]
fn a_clock_gate() {
    let gated = build!(Gated {
        name: Name::new("gated", "A test."),
        data: Bus::new(1),
        delayed: Bus::new(1),
        line: Delay::vector(1, 2);
        clock, enable, gate
    });
    agree(
        gated,
        |b| &mut b.clock,
        2,
        |b, cycle, random| {
            b.enable.next = cycle < 2 || random.random();
            b.data.next = vector(1, random);
        },
    );
}

#[test]
fn a_transpose() {
    agree(
        Transpose::new(8, 4),
        |b| &mut b.clock,
        6,
        |b, cycle, random| {
            (b.reset.next, b.in_valid.next) = (cycle == 0, random.random());
            b.in_data.next = vector(8, random);
        },
    );
}

#[test]
fn both_forms_of_multiplier() {
    for form in ["chip.multiplier=tree", "chip.multiplier=plain"] {
        let mul = ive_modarith::ModMul::new(2, Config::load("tiny", &[form]).unwrap().chip());
        agree(
            mul,
            |b| &mut b.clock,
            ive_modarith::ModMul::LATENCY,
            |b, _, random| {
                (b.prime.next, b.a.next, b.b.next) =
                    (any(random), vector(2, random), vector(2, random));
            },
        );
    }
}

#[test]
fn a_whole_icrtu() {
    let config = Config::load("tiny", &[] as &[&str]).unwrap();
    agree(
        ive_icrtu::ICrtu::new(&config),
        |b| &mut b.clock,
        24,
        |b, cycle, random| {
            (b.reset.next, b.in_valid.next) = (cycle == 0, cycle < 8 || random.random());
            b.in_base_bits.next = random.random_range(14..=22u32).to_bits();
            b.in_length.next = random.random_range(5..=8u32).to_bits();
            (b.in_signed.next, b.in_data.next) = (random.random(), vector(8, random));
        },
    );
}
