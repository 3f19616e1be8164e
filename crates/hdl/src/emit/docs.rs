//! Which comment goes above a module, a port or a declaration.

use std::collections::HashMap;

use super::Style;
use super::comment::{after_first_sentence, comment};
use super::scope::{Scope, Wire};

/// What these ports mean where their block does not say.
const USUAL: [(&str, &str); 2] = [("clock", "The clock."), ("reset", "Synchronous, active high.")];

/// The doc comments that are still to be printed, by field, unless the style has none.
pub(super) struct Docs(Option<HashMap<String, String>>);

impl Docs {
    pub(super) fn new(scope: &Scope, style: Style) -> Self {
        let usual = USUAL.into_iter().map(|(port, doc)| (port.to_owned(), doc.to_owned()));
        Self((style == Style::Readable).then(|| usual.chain(scope.docs.clone()).collect()))
    }

    /// What the header says after the module's summary, which stands for the doc's first sentence.
    pub(super) fn details(&mut self) -> String {
        let doc: Option<String> = self.0.as_mut().and_then(|docs| docs.remove(""));
        comment(after_first_sentence(&doc.unwrap_or_default()))
    }

    /// The comment above the first thing that a field gives rise to.
    pub(super) fn take(&mut self, path: &str) -> String {
        comment(&self.text(path))
    }

    /// The comment above a port, with what its bits mean. Each later entry of a list of ports, or of
    /// buses, points back to the first.
    pub(super) fn port(&mut self, wire: &Wire, before: Option<&Wire>) -> String {
        if self.0.is_none() {
            return String::new();
        }
        if let Some((_, number @ 1..)) = entry(wire) {
            let is_new: bool = before.and_then(entry) != entry(wire);
            return if is_new {
                comment(&format!("The same, number {number}."))
            } else {
                String::new()
            };
        }
        let (mut text, Wire { bits, type_bits, .. }) = (self.text(&wire.path), wire);
        if wire.is_bus && *type_bits > 1 && bits > type_bits {
            text += &format!(" {} lanes of {type_bits} bits, lane 0 lowest.", bits / type_bits);
        }
        text.extend(wire.packing.legend().map(|legend: String| format!(" {legend}")));
        comment(&text)
    }

    fn text(&mut self, path: &str) -> String {
        let field: &str = path.split_once('$').map_or(path, |(field, _)| field);
        self.0.as_mut().and_then(|docs| docs.remove(field)).unwrap_or_default()
    }
}

/// The list that `wire` is in, and its entry's number.
fn entry(wire: &Wire) -> Option<(&str, usize)> {
    let mut parts = wire.path.split('$');
    Some((parts.next()?, parts.next()?.parse().ok()?))
}
