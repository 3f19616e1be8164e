//! Many instances of one block, built once.

use std::ops::{Deref, DerefMut};
use std::rc::Rc;

use rust_hdl::prelude::*;

/// An instance whose clones share one block until a simulation gives each its own state.
///
/// The emitter elaborates a shared block once, however many instances there are.
#[derive(Clone)]
pub struct Shared<B>(Rc<B>);

impl<B: Clone> Shared<B> {
    /// `count` instances of `block`.
    pub fn repeat(block: B, count: usize) -> Vec<Self> {
        vec![Self(Rc::new(block)); count]
    }
}

impl<B> Deref for Shared<B> {
    type Target = B;

    fn deref(&self) -> &B {
        &self.0
    }
}

impl<B: Clone> DerefMut for Shared<B> {
    fn deref_mut(&mut self) -> &mut B {
        Rc::make_mut(&mut self.0)
    }
}

impl<B> Logic for Shared<B> {
    fn update(&mut self) {}
}

impl<B: Block + Clone> Block for Shared<B> {
    fn connect_all(&mut self) {
        B::connect_all(self);
    }

    fn update_all(&mut self) {
        B::update_all(self);
    }

    fn has_changed(&self) -> bool {
        self.0.has_changed()
    }

    fn accept(&self, name: &str, probe: &mut dyn Probe) {
        self.0.accept(name, probe);
    }
}
