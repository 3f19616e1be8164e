//! Vectors: one packed bus in Verilog, whole or lane by lane in a kernel.

use std::ops::{BitOr, Index, IndexMut};

use rust_hdl::prelude::*;

use crate::Word;
use crate::net::{Net, Shape};

/// The type name under which a [`Bus`] shows itself to a probe.
pub(crate) const BUS_TYPE: &str = "ive_hdl::Bus";

/// A vector signal. Lane `i` is `self.bus[i]` in a kernel and the `i`-th lowest slice in Verilog.
pub type Bus<D, T = Word> = Net<D, Lanes<T>>;

/// The value of a [`Bus`].
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lanes<T = Word> {
    lanes: Vec<Lane<T>>,
    /// The value of the lanes that `lanes` is too short for, so that zero suits any bus.
    zero: Lane<T>,
}

/// One lane of a [`Bus`].
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lane<T> {
    /// The value being driven.
    pub next: T,
}

impl<T: Synth> Lane<T> {
    /// The current value.
    pub fn val(&self) -> T {
        self.next
    }
}

impl<T> Logic for Lane<T> {
    fn update(&mut self) {}
}

/// `0.into()` clears a whole bus.
impl<T: Synth> From<LiteralType> for Lanes<T> {
    fn from(literal: LiteralType) -> Self {
        assert_eq!(literal, 0, "the only literal that a whole bus takes is 0");
        Self::default()
    }
}

impl<T: Synth> FromIterator<T> for Lanes<T> {
    fn from_iter<I: IntoIterator<Item = T>>(values: I) -> Self {
        Self { lanes: values.into_iter().map(|next: T| Lane { next }).collect(), ..Self::default() }
    }
}

impl<T: Synth> Lanes<T> {
    fn lane(&self, index: usize) -> &Lane<T> {
        self.lanes.get(index).unwrap_or(&self.zero)
    }
}

impl<T: Synth> Shape<Lanes<T>> {
    pub(crate) fn lanes(count: usize) -> Self {
        Self {
            bits: count * T::BITS,
            fit: |value, bits| (0..bits / T::BITS).map(|i: usize| value.lane(i).next).collect(),
            descriptor: || {
                let lane = TypeField { fieldname: "lane".to_owned(), kind: T::descriptor() };
                TypeDescriptor {
                    name: BUS_TYPE.to_owned(),
                    kind: TypeKind::Composite(vec![Box::new(lane)]),
                }
            },
            vcd: |value| {
                VCDValue::Composite(value.lanes.iter().map(|l| Box::new(l.next.vcd())).collect())
            },
        }
    }
}

impl<D: Direction, T: Synth> Bus<D, T> {
    /// A bus of `lanes` lanes. With none it is left out of the Verilog, which suits an option.
    pub fn new(lanes: usize) -> Self {
        Self::shaped(Shape::lanes(lanes))
    }

    /// The lane count.
    pub fn lanes(&self) -> usize {
        self.shape.bits / T::BITS
    }
}

impl<D: Direction, T: Synth> Index<usize> for Bus<D, T> {
    type Output = Lane<T>;

    fn index(&self, index: usize) -> &Lane<T> {
        assert!(index < self.lanes(), "lane {index} of a bus of {}", self.lanes());
        self.visible().lane(index)
    }
}

impl<D: Direction, T: Synth> IndexMut<usize> for Bus<D, T> {
    fn index_mut(&mut self, index: usize) -> &mut Lane<T> {
        let count: usize = self.lanes();
        self.next.lanes.resize(count, Lane::default());
        &mut self.next.lanes[index]
    }
}

/// Merges two buses, of which at most one is other than zero.
impl BitOr for Lanes {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        let count: usize = self.lanes.len().max(other.lanes.len());
        (0..count).map(|i: usize| self.lane(i).next | other.lane(i).next).collect()
    }
}
