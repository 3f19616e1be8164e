//! Finding the wires that only give another wire a second name.

use super::PortDirection::{Input, Output};
use super::expr::Node;
use super::lower::Drivers;
use super::scope::{Body, Role, Scope};

/// For each wire of the scope, the wire whose name it goes by.
pub(super) fn namesakes(scope: &Scope, Drivers { graph, of_wire }: &Drivers) -> Vec<usize> {
    let copied = |wire: usize| match graph.node(of_wire[wire]?) {
        Node::Wire(source) => Some(*source),
        _ => None,
    };
    // Only a loop of renames could be longer than the list of wires.
    let origin = |wire: usize| -> usize {
        let sources = std::iter::successors(Some(wire), |wire: &usize| copied(*wire));
        sources.take(of_wire.len()).last().unwrap_or(wire)
    };
    // A register keeps its own name, which is how a reader knows that it is one.
    let mut is_register: Vec<bool> = vec![false; of_wire.len()];
    for child in scope.children.iter().filter(|c| matches!(c.interface.body, Body::Inline(_))) {
        is_register[child.first_wire..][..child.interface.ports.len()].fill(true);
    }

    let mut given: Vec<usize> = (0..of_wire.len()).collect();
    let outputs = (0..of_wire.len()).filter(|wire| scope.wires[*wire].role == Role::Port(Output));
    for port in outputs.clone() {
        let source: usize = origin(port);
        let is_inner: bool = !matches!(scope.wires[source].role, Role::Port(Input | Output));
        if is_inner && !is_register[source] && given[source] == source {
            given[source] = port;
        }
    }
    let mut namesakes: Vec<usize> = (0..of_wire.len()).map(|wire| given[origin(wire)]).collect();
    outputs.for_each(|port: usize| namesakes[port] = port);
    namesakes
}
