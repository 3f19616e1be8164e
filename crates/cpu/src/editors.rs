//! The arithmetic of an update, in each scheme.

use ive_pir::{Layout, Scheme};
use ive_store::internal::{Editor, Editors};

use crate::{Tuned, onion, stateless};

impl Editors for Tuned {
    fn editor(layout: &Layout, version: u32) -> Box<dyn Editor> {
        match layout.scheme() {
            Scheme::Stateless => Box::new(stateless::Columns::new(layout)),
            _ => Box::new(onion::Polys::new(layout, version)),
        }
    }
}
