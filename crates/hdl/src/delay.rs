//! Registers and delay lines. They have no [`Name`](crate::Name), so they print inside their parent.

use std::collections::VecDeque;

use rust_hdl::prelude::*;

use crate::Lanes;
use crate::emit::range;
use crate::net::{Net, Shape};

/// `q` is `d`, a fixed number of cycles later. The default is one cycle: a register.
///
/// It has no reset and no initial value, as befits data.
#[derive(Clone, LogicBlock)]
pub struct Delay<V: Clone + Default + PartialEq> {
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// The input.
    pub d: Net<In, V>,
    /// The delayed input.
    pub q: Net<Out, V>,
    _line: Line<V>,
}

/// A [`Delay`] for control: a cycle of `reset` clears every stage.
#[derive(Clone, LogicBlock)]
pub struct ResetDelay<V: Clone + Default + PartialEq> {
    /// The clock.
    pub clock: Signal<In, Clock>,
    /// Synchronous, active high.
    pub reset: Signal<In, Bit>,
    /// The input.
    pub d: Net<In, V>,
    /// The delayed input.
    pub q: Net<Out, V>,
    _line: Line<V>,
}

macro_rules! constructors {
    ($type:ident $(, $port:ident)?) => {
        impl<V: Clone + Default + PartialEq> $type<V> {
            pub(crate) fn shaped(shape: Shape<V>, cycles: usize) -> Self {
                Self {
                    clock: Signal::default(),
                    $($port: Signal::default(),)?
                    d: Net::shaped(shape.clone()),
                    q: Net::shaped(shape),
                    _line: Line(vec![V::default(); cycles].into()),
                }
            }
        }

        impl<T: Synth> $type<T> {
            /// Delays a value by `cycles`; zero makes a wire.
            pub fn new(cycles: usize) -> Self {
                Self::shaped(Shape::whole(), cycles)
            }
        }

        impl<T: Synth> Default for $type<T> {
            fn default() -> Self {
                Self::new(1)
            }
        }

        impl<const N: usize> $type<Bits<N>> {
            /// Delays the low `bits` bits of a number by `cycles`.
            pub fn narrow(bits: usize, cycles: usize) -> Self {
                Self::shaped(Shape::narrow(bits), cycles)
            }
        }

        impl<T: Synth> $type<Lanes<T>> {
            /// Delays a vector of `lanes` lanes by `cycles`.
            pub fn vector(lanes: usize, cycles: usize) -> Self {
                Self::shaped(Shape::lanes(lanes), cycles)
            }
        }
    };
}

constructors!(Delay);
constructors!(ResetDelay, reset);

impl<V: Clone + Default + PartialEq> Logic for Delay<V> {
    fn update(&mut self) {
        self.q.next = self._line.step(self.clock.pos_edge(), self.d.val());
    }

    fn hdl(&self) -> Verilog {
        self._line.verilog(self.d.bits(), false)
    }
}

impl<V: Clone + Default + PartialEq> Logic for ResetDelay<V> {
    fn update(&mut self) {
        self.q.next = self._line.step(self.clock.pos_edge(), self.d.val());
        if self.clock.pos_edge() && self.reset.val() && !self._line.0.is_empty() {
            self._line.0.iter_mut().for_each(|stage: &mut V| *stage = V::default());
            self.q.next = V::default();
        }
    }

    fn hdl(&self) -> Verilog {
        self._line.verilog(self.d.bits(), true)
    }
}

/// The stages, oldest first.
#[derive(Clone)]
struct Line<V>(VecDeque<V>);

impl<V: Clone> Line<V> {
    fn step(&mut self, edge: bool, input: V) -> V {
        if edge {
            self.0.push_back(input.clone());
            self.0.pop_front();
        }
        self.0.front().cloned().unwrap_or(input)
    }

    fn verilog(&self, bits: usize, reset: bool) -> Verilog {
        let (word, total): (String, usize) = (range(bits), bits * self.0.len());
        let clocked = |target: &str, value: &str| -> String {
            let clear: String = match reset {
                true => format!("if (`reset`) {target} <= {total}'d0; else "),
                false => String::new(),
            };
            format!("always @(posedge `clock`) {clear}{target} <= {value};")
        };
        let (cores, code): (String, String) = match self.0.len() {
            0 => (format!("wire {word}`q`;"), "assign `q` = `d`;".to_owned()),
            1 => (format!("reg {word}`q`;"), clocked("`q`", "`d`")),
            _ => {
                let (top, last): (usize, usize) = (total - 1, total - bits);
                (
                    format!("reg [{top}:0] `line`;\nwire {word}`q` = `line`[{top}:{last}];"),
                    clocked("`line`", &format!("{{`line`[{}:0], `d`}}", last - 1)),
                )
            }
        };
        Verilog::Wrapper(Wrapper { code, cores })
    }
}
