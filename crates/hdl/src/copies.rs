//! A block that some configurations have once, and others in several pieces.

use std::ops::{Index, IndexMut};

use rust_hdl::prelude::*;

use crate::Shared;

/// Instances of one block, which a kernel reaches by index. In the Verilog a lone one goes by the
/// field's name, with no number, just as a plain field would.
#[derive(Clone)]
pub struct Copies<B>(Vec<Shared<B>>);

impl<B: Clone> Copies<B> {
    /// `count` instances of `block`.
    pub fn new(block: B, count: usize) -> Self {
        Self(Shared::repeat(block, count))
    }
}

impl<B> Index<usize> for Copies<B> {
    type Output = B;

    fn index(&self, index: usize) -> &B {
        &self.0[index]
    }
}

impl<B: Clone> IndexMut<usize> for Copies<B> {
    fn index_mut(&mut self, index: usize) -> &mut B {
        &mut self.0[index]
    }
}

impl<B> Logic for Copies<B> {
    fn update(&mut self) {}
}

impl<B: Block + Clone> Block for Copies<B> {
    fn connect_all(&mut self) {
        self.0.connect_all();
    }

    fn update_all(&mut self) {
        self.0.update_all();
    }

    fn has_changed(&self) -> bool {
        self.0.has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        match &self.0[..] {
            [lone] => lone.accept(name, probe),
            _ => self.0.accept(name, probe),
        }
    }
}
