//! Building a cell: its parts, and the layers of wiring that its role and options call for.
//!
//! A layer is a kernel of its own. The cell's kernel is its layers one after another, so where two
//! drive the same signal the later one wins, as a later statement does within a kernel.

use ive_config::{Array, Chip};
use ive_hdl::prelude::*;
use ive_modarith::{ModAdd, ModMul, ModSub, Primes};

use super::ports::Ports;
use super::{Cell, Common, CooleyTukey, Duty, Gemm, Role, duty, exchange, roles, winograd};

/// One layer of a cell's kernel, named by the type `L`. `#[hdl_gen]` on `update` writes the rest.
pub(super) trait Wiring<L> {
    fn update(&mut self);
    fn connect(&mut self);
    fn hdl(&self) -> ast::Verilog;
}

/// A [`Wiring`], as a value that a cell can keep in a list.
#[derive(Clone, Copy)]
pub(super) struct Layer {
    update: fn(&mut Cell),
    connect: fn(&mut Cell),
    hdl: fn(&Cell) -> ast::Verilog,
}

fn layer<L>() -> Layer
where
    Cell: Wiring<L>,
{
    Layer { update: Wiring::<L>::update, connect: Wiring::<L>::connect, hdl: Wiring::<L>::hdl }
}

fn layers(role: Role, duty: Duty, chip: &Chip) -> Vec<Layer> {
    let (entering, leaving): (usize, usize) = role.exchange_registers(chip);
    let all: [(Layer, bool); 10] = [
        (layer::<Common>(), true),
        (layer::<duty::FixedMode>(), duty != Duty::Both),
        (layer::<exchange::Entering>(), entering > 0),
        (layer::<Gemm>(), true),
        (layer::<CooleyTukey>(), role == Role::CooleyTukey),
        (layer::<roles::GentlemanSande>(), role == Role::GentlemanSande),
        (layer::<roles::Twist>(), role == Role::Twist),
        (layer::<exchange::Leaving>(), leaving > 0),
        (layer::<winograd::Operands>(), chip.array == Array::Winograd),
        (layer::<duty::NoGemm>(), duty == Duty::Ntt),
    ];
    all.into_iter().filter_map(|(layer, applies)| applies.then_some(layer)).collect()
}

fn summary(role: Role, duty: Duty, array: Array) -> String {
    let ntt: &str = match role {
        Role::CooleyTukey => "NTT: (x, y) becomes (x + w*y, x - w*y).",
        Role::GentlemanSande => "NTT: (x, y) becomes (x + y, w*(x - y)).",
        Role::Twist => "NTT: x becomes w*x.",
    };
    let gemm: &str = match array {
        Array::Winograd => "GEMM: accumulates (db - a_step) * (b - query).",
        _ => "GEMM: accumulates db * query.",
    };
    match duty {
        Duty::Both => format!("{ntt} {gemm}"),
        Duty::Ntt => ntt.to_owned(),
        Duty::Gemm => gemm.to_owned(),
    }
}

impl Cell {
    pub(crate) fn new(role: Role, duty: Duty, chip: &Chip, primes: &Primes) -> Self {
        const { assert!(Self::LATENCY == Self::DRAIN_LATENCY + 2, "x needs one spare register") };
        let subtracts: bool = role != Role::Twist || chip.array == Array::Winograd;
        build!(Self {
            name: Name::new(format!("{}_cell", duty.label(role)), summary(role, duty, chip.array)),
            io: Ports::new(role.words()),
            will_start: Delay::new(ModMul::LATENCY - 1),
            finished: Delay::new(ModMul::LATENCY),
            mul: ModMul::for_primes(1, chip, primes),
            add: ModAdd::for_primes(primes),
            sub: vec![ModSub::for_primes(primes); usize::from(subtracts)],
            drain: Delay::new(Self::DRAIN_LATENCY),
            spare: Delay::new(usize::from(subtracts)),
            winograd: winograd::Parts::new(role == Role::Twist, chip, primes),
            exchange: exchange::Registers::new(role, chip),
            duty: Constant::new(duty),
            words: Bus::new(role.words()),
            _layers: layers(role, duty, chip);
            clock, gemm, token, a, b, accumulator, in_gemm, prime
        })
    }
}

impl Logic for Cell {
    fn update(&mut self) {
        (0..self._layers.len()).for_each(|index: usize| (self._layers[index].update)(self));
    }

    fn connect(&mut self) {
        (0..self._layers.len()).for_each(|index: usize| (self._layers[index].connect)(self));
    }

    fn hdl(&self) -> ast::Verilog {
        let statements = |layer: &Layer| match (layer.hdl)(self) {
            ast::Verilog::Combinatorial(statements) => statements,
            _ => unreachable!("`#[hdl_gen]` gives statements"),
        };
        ast::Verilog::Combinatorial(self._layers.iter().flat_map(statements).collect())
    }
}
