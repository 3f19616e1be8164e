//! Running a kernel's statements symbolically, to one expression for each wire that it drives.

use std::collections::HashMap;

use rust_hdl::prelude::ast::{
    VerilogBlockOrConditional, VerilogCase, VerilogExpression, VerilogLink, VerilogOp,
    VerilogStatement,
};

use super::expr::{Graph, Id, Node};
use super::scope::{Role, Scope, Wire};
use super::value::{Named, Place};
use super::{PortDirection, Style, path};

/// The driver of each wire of the scope that the kernel drives.
pub(super) struct Drivers {
    pub(super) graph: Graph,
    pub(super) of_wire: Vec<Option<Id>>,
}

pub(super) fn lower(
    scope: &Scope,
    statements: &[VerilogStatement],
    style: Style,
) -> Result<Drivers, String> {
    let mut graph: Graph = Graph::new(style);
    let values: Vec<Id> = scope.wires.iter().map(|w| graph.add(Node::Undriven, w.bits)).collect();
    let mut kernel = Kernel { scope, graph, values, loops: Vec::new() };
    kernel.run(statements)?;
    let (mut done, mut of_wire): (HashMap<Id, Id>, Vec<Option<Id>>) = Default::default();
    for (wire, value) in scope.wires.iter().zip(kernel.values.clone()) {
        if wire.is_driven() && kernel.graph.has_undriven(value) {
            return Err(format!(
                "`{}` is not driven on every path; give it a default",
                wire.name()
            ));
        }
        of_wire.push(wire.is_driven().then(|| kernel.name_reads(value, &mut done)));
    }
    Ok(Drivers { graph: kernel.graph, of_wire })
}

pub(super) struct Kernel<'a> {
    pub(super) scope: &'a Scope,
    pub(super) graph: Graph,
    /// What each wire holds at this point of the kernel.
    pub(super) values: Vec<Id>,
    pub(super) loops: Vec<(String, usize)>,
}

impl Kernel<'_> {
    fn run(&mut self, statements: &[VerilogStatement]) -> Result<(), String> {
        statements.iter().try_for_each(|statement: &VerilogStatement| self.step(statement))
    }

    fn step(&mut self, statement: &VerilogStatement) -> Result<(), String> {
        match statement {
            VerilogStatement::Assignment(target, value) => {
                let place: Place = self.target(target)?;
                self.assign(place, value)
            }
            VerilogStatement::SliceAssignment { base, width, offset, replacement } => {
                let whole: Place = self.target(base)?;
                let offset: usize = whole.offset + self.number(offset)?;
                self.assign(Place { offset, bits: *width, type_bits: *width, ..whole }, replacement)
            }
            VerilogStatement::If(conditional) => {
                let test: Id = self.evaluate(&conditional.test)?;
                self.branch(test, &conditional.then, |kernel| match &conditional.otherwise {
                    VerilogBlockOrConditional::Block(block) => kernel.run(block),
                    VerilogBlockOrConditional::Conditional(next) => kernel.step(next),
                    VerilogBlockOrConditional::None => Ok(()),
                })
            }
            VerilogStatement::Match(choice) => {
                let subject: Id = self.evaluate(&choice.test)?;
                self.cases(subject, &choice.cases)
            }
            VerilogStatement::Loop(repeat) => {
                for value in repeat.from.as_usize()..repeat.to.as_usize() {
                    self.loops.push((repeat.index.clone(), value));
                    self.run(&repeat.block)?;
                    self.loops.pop();
                }
                Ok(())
            }
            VerilogStatement::Macro(block) => self.run(block),
            VerilogStatement::Comment(_) => Ok(()),
            VerilogStatement::Link(links) => links.iter().try_for_each(|link| self.link(link)),
        }
    }

    fn link(&mut self, link: &VerilogLink) -> Result<(), String> {
        let (field, target, source): (&str, &str, &str) = match link {
            VerilogLink::Forward(ends) => (&ends.my_name, &ends.other_name, &ends.owner_name),
            VerilogLink::Backward(ends) => (&ends.my_name, &ends.owner_name, &ends.other_name),
            VerilogLink::Bidirectional(_) => return Err("a link is bidirectional".to_owned()),
        };
        let end =
            |side: &str| VerilogExpression::Signal(side.to_owned() + &field.replace('.', "$"));
        self.step(&VerilogStatement::Assignment(end(target), end(source)))
    }

    fn target(&mut self, target: &VerilogExpression) -> Result<Place, String> {
        let VerilogExpression::Signal(text) = target else {
            return Err("only a signal can be assigned".to_owned());
        };
        match self.resolve(&path::parse(text)?)? {
            Named::Place(place) if self.scope.wires[place.wire].is_driven() => Ok(place),
            _ => Err(format!(
                "`{text}` is an input, or is chosen by a signal; it cannot be assigned"
            )),
        }
    }

    fn assign(&mut self, place: Place, value: &VerilogExpression) -> Result<(), String> {
        let wire: &Wire = &self.scope.wires[place.wire];
        let context = |reason: String| -> String { format!("in `{}`, {reason}", wire.name()) };
        let value: Id = self.evaluate(value).map_err(context)?;
        let value: Id = self.widen(value, place.type_bits).map_err(context)?;
        let value: Id = self.graph.resize(value, place.bits);
        self.values[place.wire] = self.graph.replace(self.values[place.wire], place.offset, value);
        Ok(())
    }

    fn branch(
        &mut self,
        test: Id,
        then: &[VerilogStatement],
        otherwise: impl FnOnce(&mut Self) -> Result<(), String>,
    ) -> Result<(), String> {
        // A branch that is never taken may name elements that do not exist.
        match self.graph.value(test) {
            Some(0) => return otherwise(self),
            Some(_) => return self.run(then),
            None => {}
        }
        let before: Vec<Id> = self.values.clone();
        self.run(then)?;
        let taken: Vec<Id> = std::mem::replace(&mut self.values, before);
        otherwise(self)?;
        for (value, taken) in self.values.iter_mut().zip(taken) {
            if *value != taken {
                *value = self.graph.merge(test, taken, *value);
            }
        }
        Ok(())
    }

    /// Rust has checked that the arms are exhaustive, so the last one takes whatever is left.
    fn cases(&mut self, subject: Id, cases: &[VerilogCase]) -> Result<(), String> {
        match cases {
            [] => Ok(()),
            [last] => self.run(&last.block),
            [case, rest @ ..] => {
                let pattern: Id = match pattern_literal(&case.condition) {
                    Some(value) => self.graph.constant(value, 0),
                    None => self.read(&path::parse(&case.condition)?)?,
                };
                let test: Id = self.operate(&VerilogOp::Eq, subject, pattern)?;
                self.branch(test, &case.block, |kernel| kernel.cases(subject, rest))
            }
        }
    }

    /// Whether `wire` is a local that ends up as one whole input, and so needs no name of its own.
    fn renames_input(&self, wire: usize) -> bool {
        let role = |wire: usize| -> Role { self.scope.wires[wire].role };
        role(wire) == Role::Local
            && matches!(self.graph.node(self.values[wire]),
                Node::Wire(source) if role(*source) == Role::Port(PortDirection::Input))
    }

    /// Rebuilds `id` so that each read is the wire's name, unless the kernel wrote it again later.
    fn name_reads(&mut self, id: Id, done: &mut HashMap<Id, Id>) -> Id {
        if let Some(named) = done.get(&id) {
            return *named;
        }
        let bits: usize = self.graph.bits(id);
        let named: Id = match self.graph.node(id).clone() {
            Node::Constant(_) | Node::Named(..) | Node::Undriven | Node::Wire(_) => id,
            Node::Read { wire, offset, value } => {
                let is_final: bool = self.graph.slice(self.values[wire], offset, bits) == value;
                if is_final && !self.renames_input(wire) {
                    self.settled(wire, offset, bits)
                } else {
                    self.name_reads(value, done)
                }
            }
            Node::Slice(whole, offset) => {
                let whole: Id = self.name_reads(whole, done);
                self.graph.slice(whole, offset, bits)
            }
            Node::Concat(parts) => {
                let parts: Vec<Id> = parts.into_iter().map(|x| self.name_reads(x, done)).collect();
                self.graph.concat(&parts)
            }
            Node::Unary(op, x) => {
                let x: Id = self.name_reads(x, done);
                self.graph.unary(op, x)
            }
            Node::Binary(op, a, b) => {
                let [a, b] = [a, b].map(|x: Id| self.name_reads(x, done));
                self.graph.binary(op, a, b)
            }
            Node::Mux(test, a, b) => {
                let [test, a, b] = [test, a, b].map(|x: Id| self.name_reads(x, done));
                self.graph.mux(test, a, b)
            }
        };
        done.insert(id, named);
        named
    }
}

fn pattern_literal(text: &str) -> Option<u128> {
    let digits: String = text.replace('_', "");
    match digits.split_at_checked(2) {
        Some(("0x", digits)) => u128::from_str_radix(digits, 16).ok(),
        Some(("0b", digits)) => u128::from_str_radix(digits, 2).ok(),
        _ => digits.parse().ok().or_else(|| text.parse::<bool>().ok().map(u128::from)),
    }
}
