//! A signal whose width is chosen at run time.

use std::marker::PhantomData;

use rust_hdl::prelude::*;

/// How values of type `V` lie on wires.
#[derive(Clone, Debug)]
pub(crate) struct Shape<V> {
    pub(crate) bits: usize,
    /// Cuts or pads a value to `bits` wires.
    pub(crate) fit: fn(&V, usize) -> V,
    pub(crate) descriptor: fn() -> TypeDescriptor,
    pub(crate) vcd: fn(&V) -> VCDValue,
}

impl<T: Synth> Shape<T> {
    pub(crate) fn whole() -> Self {
        Self { bits: T::BITS, fit: |v, _| *v, descriptor: T::descriptor, vcd: |v| v.vcd() }
    }
}

impl<const N: usize> Shape<Bits<N>> {
    pub(crate) fn narrow(bits: usize) -> Self {
        assert!((1..=N).contains(&bits), "{bits} wires cannot carry a Bits<{N}>");
        let fit = |v: &Bits<N>, bits: usize| *v & (Bits::<N>::mask() >> (N - bits) as u64);
        Self { bits, fit, ..Self::whole() }
    }
}

/// RustHDL's `Signal` with a run-time width: write `.next`, read `.val()`.
#[derive(Clone, Debug)]
pub struct Net<D: Direction, V> {
    /// The value being driven.
    pub next: V,
    pub(crate) settled: V,
    pub(crate) shape: Shape<V>,
    changed: bool,
    direction: PhantomData<D>,
}

/// A number of at most `N` bits on fewer wires. Writing drops the high bits; they read as zero.
pub type Narrow<D, const N: usize> = Net<D, Bits<N>>;

impl<D: Direction, const N: usize> Narrow<D, N> {
    /// A number on `bits` wires.
    pub fn with_bits(bits: usize) -> Self {
        Self::shaped(Shape::narrow(bits))
    }
}

impl<D: Direction, V: Default> Net<D, V> {
    pub(crate) fn shaped(shape: Shape<V>) -> Self {
        let zero = || -> V { (shape.fit)(&V::default(), shape.bits) };
        Self { next: zero(), settled: zero(), shape, changed: false, direction: PhantomData }
    }
}

impl<D: Direction, V> Net<D, V> {
    /// What a kernel reads: an input's settled value, or what the kernel last wrote.
    pub(crate) fn visible(&self) -> &V {
        if D::KIND == AtomKind::InputParameter { &self.settled } else { &self.next }
    }

    /// The current value.
    pub fn val(&self) -> V {
        (self.shape.fit)(self.visible(), self.shape.bits)
    }
}

impl<D: Direction, V> Logic for Net<D, V> {
    fn update(&mut self) {}
}

impl<D: Direction, V: PartialEq> Block for Net<D, V> {
    fn connect_all(&mut self) {}

    fn update_all(&mut self) {
        let value: V = (self.shape.fit)(&self.next, self.shape.bits);
        self.changed = value != self.settled;
        self.settled = value;
    }

    fn has_changed(&self) -> bool {
        self.changed
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        probe.visit_atom(name, self);
    }
}

impl<D: Direction, V> Atom for Net<D, V> {
    fn bits(&self) -> usize {
        self.shape.bits
    }
    /// The emitter checks every wire of a net for a driver, which one flag cannot do.
    fn connected(&self) -> bool {
        true
    }
    fn changed(&self) -> bool {
        self.changed
    }
    fn kind(&self) -> AtomKind {
        D::KIND
    }
    fn descriptor(&self) -> TypeDescriptor {
        (self.shape.descriptor)()
    }
    fn vcd(&self) -> VCDValue {
        (self.shape.vcd)(&self.settled)
    }
    fn id(&self) -> usize {
        std::ptr::from_ref(self).addr()
    }
    /// A net has no initial value; RustHDL asks this of constants only.
    fn verilog(&self) -> VerilogLiteral {
        false.into()
    }
    fn constraints(&self) -> Vec<PinConstraint> {
        Vec::new()
    }
}
