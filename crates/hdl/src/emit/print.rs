//! One block as the text of a module.

use std::collections::{BTreeMap, HashSet};

use rust_hdl::prelude::{Verilog, Wrapper};

use super::docs::Docs;
use super::expr::{Id, Node};
use super::lower::{Drivers, lower};
use super::renames::namesakes;
use super::render::{Renderer, range, select};
use super::scope::{Body, Child, Role, Scope, Wire, verilog_name};
use super::{Module, PortDirection, Style};

/// The line that every emitted module has above it.
pub const GENERATED_MARK: &str = "// Generated from RustHDL. Change the Rust, not this file.";

const LINE_WIDTH: usize = 100;

pub(super) fn module(
    name: &str,
    summary: &str,
    scope: &Scope,
    kernel: Verilog,
    style: Style,
) -> Result<Module, String> {
    let mut names: HashSet<String> = HashSet::new();
    let paths = scope.wires.iter().map(|w| &w.path).chain(scope.children.iter().map(|c| &c.path));
    let twice: Vec<String> =
        paths.map(|p| verilog_name(p)).filter(|n| !names.insert(n.clone())).collect();
    if !twice.is_empty() {
        return Err(format!("two things would be named `{}`; rename one", twice.join("`, `")));
    }
    let mut docs: Docs = Docs::new(scope, style);
    let (sections, regs): (Vec<String>, HashSet<String>) = match kernel {
        Verilog::Wrapper(Wrapper { code, cores }) => (vec![cores, code], HashSet::new()),
        Verilog::Combinatorial(statements) => {
            Printer::print(scope, &lower(scope, &statements, style)?, &mut docs)
        }
        _ => return Err("its `update` has no `#[hdl_gen]`".to_owned()),
    };
    let mut verilog: String = wrap(summary, "// ", "// ");
    let details: String = docs.details();
    if !details.is_empty() {
        verilog += &format!("//\n{details}//\n");
    }
    let mut before: Option<&Wire> = None;
    let port = |wire| -> String {
        let notes: String = docs.port(wire, before.replace(wire));
        let is_input: bool = wire.role == Role::Port(PortDirection::Input);
        let direction: &str = if is_input { "input " } else { "output" };
        let kind: &str = if regs.contains(&wire.name()) { "reg " } else { "wire" };
        let notes: String = notes.lines().map(|line| format!("  {line}\n")).collect();
        format!("{notes}  {direction} {kind} {}{}", range(wire.bits), wire.name())
    };
    verilog += GENERATED_MARK;
    verilog += &format!("\nmodule {name} (\n");
    verilog += &scope.ports().map(port).collect::<Vec<String>>().join(",\n");
    verilog += "\n);\n";
    let indent = |section: &String| section.lines().map(|l| wrap(l, "  ", "      ")).collect();
    let sections: Vec<String> = sections.iter().filter(|s| !s.is_empty()).map(indent).collect();
    verilog += &sections.join("\n");
    verilog += "endmodule\n";

    let mut instances: BTreeMap<String, usize> = BTreeMap::new();
    for child in &scope.children {
        if let Body::Module(name) = &child.interface.body {
            *instances.entry(name.clone()).or_default() += 1;
        }
    }
    Ok(Module { name: name.to_owned(), verilog, instances })
}

/// Breaks `text` at spaces into lines that start with `first`, then with `rest`.
fn wrap(text: &str, first: &str, rest: &str) -> String {
    let (mut lines, mut line): (String, String) = (String::new(), first.to_owned());
    for (count, word) in text.split(' ').enumerate() {
        if count > 0 && line.len() + 1 + word.len() > LINE_WIDTH {
            lines += &line;
            lines += "\n";
            line = rest.to_owned();
        } else if count > 0 {
            line += " ";
        }
        line += word;
    }
    lines + &line + "\n"
}

struct Printer<'a> {
    docs: &'a mut Docs,
    /// For each wire, the wire whose name it goes by.
    namesakes: Vec<usize>,
    /// The wires that an `always` block drives.
    regs: HashSet<String>,
    scope: &'a Scope,
    drivers: &'a Drivers,
    renderer: Renderer<'a>,
    is_read: HashSet<usize>,
    declarations: Vec<String>,
    assignments: Vec<String>,
    registers: Vec<String>,
    instances: Vec<String>,
}

impl<'a> Printer<'a> {
    /// The sections of the module's body, and which of its wires are `reg`s.
    fn print(
        scope: &'a Scope,
        drivers: &'a Drivers,
        docs: &'a mut Docs,
    ) -> (Vec<String>, HashSet<String>) {
        let mut renderer: Renderer = Renderer::new(scope, drivers);
        let namesakes: Vec<usize> = match drivers.graph.style {
            Style::Readable => namesakes(scope, drivers),
            Style::Bare => (0..scope.wires.len()).collect(),
        };
        renderer.names = namesakes.iter().map(|wire: &usize| scope.wires[*wire].name()).collect();
        let mut printer = Self {
            docs,
            namesakes,
            regs: HashSet::new(),
            scope,
            drivers,
            is_read: renderer.read_wires().collect(),
            renderer,
            declarations: Vec::new(),
            assignments: Vec::new(),
            registers: Vec::new(),
            instances: Vec::new(),
        };
        for (index, wire) in scope.wires.iter().enumerate() {
            match wire.role {
                // A local that no one reads held only the steps towards another value.
                Role::Local if printer.is_read.contains(&index) => printer.drive_wire(index),
                Role::Port(PortDirection::Output) => printer.assign(index),
                _ => {}
            }
        }
        scope.children.iter().for_each(|child: &Child| printer.child(child));
        let Self { docs, declarations, renderer, assignments, registers, instances, regs, .. } =
            printer;
        let Renderer { constants, declarations: terms, choices, .. } = renderer;
        let sections = [
            constants
                .into_declarations()
                .iter()
                .map(|(path, text)| docs.take(path) + text)
                .collect(),
            declarations,
            terms,
            assignments,
            choices,
            registers,
            instances,
        ];
        (sections.map(|lines: Vec<String>| lines.join("\n")).into(), regs)
    }

    /// Declares `wire`, unless it goes by another's name.
    fn declare(&mut self, wire: usize) {
        let (Wire { bits, path, role, .. }, name) =
            (&self.scope.wires[wire], &self.renderer.names[wire]);
        if self.namesakes[wire] == wire {
            let notes: String =
                if *role == Role::Local { self.docs.take(path) } else { String::new() };
            let kind: &str = if self.regs.contains(name) { "reg" } else { "wire" };
            self.declarations.push(format!("{notes}{kind} {}{name};", range(*bits)));
        }
    }

    fn drive_wire(&mut self, wire: usize) {
        self.assign(wire);
        self.declare(wire);
    }

    fn driver(&self, wire: usize) -> Id {
        self.drivers.of_wire[wire].expect("the kernel drives this wire")
    }

    /// Whether `wire` is a bus whose lanes hold logic, which reads best as a line for each.
    fn goes_by_lane(&self, wire: usize) -> bool {
        let graph = &self.drivers.graph;
        let parts: Vec<Id> = graph.parts(self.driver(wire));
        let is_logic = |part: &Id| matches!(graph.node(*part), Node::Mux(..) | Node::Binary(..));
        self.scope.wires[wire].is_bus && parts.len() > 1 && parts.iter().any(is_logic)
    }

    fn assign(&mut self, wire: usize) {
        let name: String = self.renderer.names[wire].clone();
        self.renderer.target = wire;
        if let Some(choice) = self.renderer.choice(self.driver(wire)) {
            self.renderer.choose(self.driver(wire), choice, &name);
            self.regs.insert(name);
            return;
        }
        if !self.goes_by_lane(wire) {
            let value: String = self.renderer.text(self.driver(wire));
            // A rename goes by the name of what it copies.
            return self
                .assignments
                .extend((value != name).then(|| format!("assign {name} = {value};")));
        }
        let mut offset: usize = 0;
        for part in self.drivers.graph.parts(self.driver(wire)) {
            let (bits, value) = (self.drivers.graph.bits(part), self.renderer.text(part));
            self.assignments.push(format!("assign {name}{} = {value};", select(offset, bits)));
            offset += bits;
        }
    }

    /// What a child's port connects to.
    fn connection(&mut self, wire: usize, is_inline: bool) -> String {
        if !self.scope.wires[wire].is_driven() {
            if !self.is_read.contains(&wire) {
                // Lint tools pass over a signal with this word in its name.
                self.renderer.names[wire] += "_unused";
            }
            if !is_inline {
                self.declare(wire);
            }
        } else if self.is_read.contains(&wire)
            || self.goes_by_lane(wire)
            || self.renderer.choice(self.driver(wire)).is_some()
        {
            self.drive_wire(wire);
        } else {
            self.renderer.target = wire;
            return self.renderer.text(self.driver(wire));
        }
        self.renderer.names[wire].clone()
    }

    fn child(&mut self, child: &Child) {
        let instance: String = verilog_name(&child.path);
        let is_inline: bool = matches!(child.interface.body, Body::Inline(_));
        let connections: Vec<(String, String)> =
            (child.interface.ports.iter().zip(child.first_wire..))
                .map(|(port, wire)| (port.name(), self.connection(wire, is_inline)))
                .collect();
        let notes: String = self.docs.take(&child.path);
        match &child.interface.body {
            Body::Module(module) => {
                let pins: Vec<String> =
                    connections.iter().map(|(port, net)| format!("  .{port}({net})")).collect();
                self.instances
                    .push(format!("{notes}{module} {instance} (\n{}\n);", pins.join(",\n")));
            }
            Body::Inline(Wrapper { code, cores }) => {
                let piece = |(position, text): (usize, &str)| -> String {
                    match connections.iter().find(|(port, _)| port == text) {
                        _ if position % 2 == 0 => text.to_owned(),
                        Some((_, net)) => net.clone(),
                        None => format!("{instance}_{text}"),
                    }
                };
                self.declarations
                    .push(notes + &cores.split('`').enumerate().map(piece).collect::<String>());
                self.registers.push(code.split('`').enumerate().map(piece).collect());
            }
        }
    }
}
