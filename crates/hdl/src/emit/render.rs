//! Expressions as Verilog text.
//!
//! Both operands of an operator have one width and a widening is a concatenation, so Verilog's
//! rules of context never widen anything: each operator wraps where it wraps in Rust.

use std::collections::HashMap;

use super::Style;
use super::choice::Choice;
use super::constants::Constants;
use super::expr::{Binary, Graph, Id, Node, Unary};
use super::lower::Drivers;
use super::packing::{Field, Packing};
use super::scope::{Role, Scope, Wire};

/// A repeated expression longer than this gets a wire of its own.
const REPEAT_LIMIT: usize = 48;

/// `[n-1:0] `, or nothing for a single bit.
pub(crate) fn range(bits: usize) -> String {
    if bits == 1 { String::new() } else { format!("[{}:0] ", bits - 1) }
}

pub(super) fn select(offset: usize, bits: usize) -> String {
    if bits == 1 { format!("[{offset}]") } else { format!("[{}:{offset}]", offset + bits - 1) }
}

fn literal(value: u128, bits: usize) -> String {
    match value {
        _ if bits == 1 => format!("1'b{value}"),
        ..=255 => format!("{bits}'d{value}"),
        _ => format!("{bits}'h{value:x}"),
    }
}

pub(super) struct Renderer<'a> {
    graph: &'a Graph,
    wires: &'a [Wire],
    uses: HashMap<Id, usize>,
    /// The name of each wire of the scope.
    pub(super) names: Vec<String>,
    /// The wire whose value is being written, which lends its name to the temporaries of that value.
    pub(super) target: usize,
    temporaries: HashMap<Id, String>,
    /// The declarations of the temporaries, each after those that it reads.
    pub(super) declarations: Vec<String>,
    pub(super) constants: Constants,
    /// The `always` blocks of the choices.
    pub(super) choices: Vec<String>,
}

impl<'a> Renderer<'a> {
    /// Prepares to print what the outputs and the children of `scope` depend on.
    pub(super) fn new(scope: &'a Scope, drivers: &'a Drivers) -> Self {
        let Drivers { graph, of_wire } = drivers;
        let is_local = |wire: &usize| -> bool { scope.wires[*wire].role == Role::Local };
        let mut pending: Vec<Id> =
            (0..of_wire.len()).filter(|wire| !is_local(wire)).filter_map(|w| of_wire[w]).collect();
        let mut uses: HashMap<Id, usize> = HashMap::new();
        while let Some(id) = pending.pop() {
            if *uses.entry(id).and_modify(|count: &mut usize| *count += 1).or_insert(1) == 1 {
                match graph.node(id) {
                    Node::Wire(wire) if is_local(wire) => pending.extend(of_wire[*wire]),
                    _ => pending.extend(graph.operands(id)),
                }
            }
        }
        let names: Vec<String> = scope.wires.iter().map(Wire::name).collect();
        Self {
            graph,
            wires: &scope.wires,
            uses,
            names,
            target: 0,
            temporaries: HashMap::new(),
            declarations: Vec::new(),
            constants: Constants::default(),
            choices: Vec::new(),
        }
    }

    /// The wires that some expression reads.
    pub(super) fn read_wires(&self) -> impl Iterator<Item = usize> {
        self.uses.keys().filter_map(|id: &Id| match self.graph.node(*id) {
            Node::Wire(wire) => Some(*wire),
            _ => None,
        })
    }

    /// The text of `id`, with no parentheses around the whole.
    pub(super) fn text(&mut self, id: Id) -> String {
        if let Some(name) = self.temporaries.get(&id) {
            return name.clone();
        }
        if let Some(choice) = self.choice(id) {
            let name: String = self.name_for(id);
            self.declarations.push(format!("reg {}{name};", range(self.graph.bits(id))));
            self.choose(id, choice, &name);
            return name;
        }
        let text: String = self.spell(id);
        if self.uses[&id] > 1 && text.len() > REPEAT_LIMIT { self.spill(id, &text) } else { text }
    }

    /// The choice that `id` is, if it is to be an `always` block and is not one yet.
    pub(super) fn choice(&self, id: Id) -> Option<Choice> {
        let is_due: bool =
            self.graph.style == Style::Readable && !self.temporaries.contains_key(&id);
        is_due.then(|| Choice::of(self.graph, id)).flatten()
    }

    /// Writes the `always` block in which `id`, which is this `choice`, drives the `reg` called `name`.
    pub(super) fn choose(&mut self, id: Id, choice: Choice, name: &str) {
        self.temporaries.insert(id, name.to_owned());
        let mut lines: Vec<String> = Vec::new();
        let mut arm = |this: &mut Self, lead: String, value: Id| {
            lines.push(format!("  {lead} {name} = {};", this.text(value)));
        };
        let subject: Option<String> = match choice {
            Choice::Table { whole, offset, bits, mut arms } => {
                let (_, commonest): (Vec<usize>, Id) = arms.pop().expect("a table has arms");
                for (patterns, value) in arms {
                    let patterns: Vec<String> =
                        patterns.iter().map(|pattern| literal(*pattern as u128, bits)).collect();
                    arm(self, patterns.join(", ") + ":", value);
                }
                arm(self, "default:".to_owned(), commonest);
                Some(self.part(whole, offset, bits))
            }
            Choice::Match { subject, arms, otherwise } => {
                for (pattern, value) in arms {
                    let lead: String = self.text(pattern) + ":";
                    arm(self, lead, value);
                }
                arm(self, "default:".to_owned(), otherwise);
                Some(self.text(subject))
            }
            Choice::Ladder { arms, otherwise } => {
                for (index, (test, value)) in arms.into_iter().enumerate() {
                    let lead: String = format!(
                        "{} ({})",
                        if index == 0 { "if" } else { "else if" },
                        self.text(test)
                    );
                    arm(self, lead, value);
                }
                arm(self, "else".to_owned(), otherwise);
                None
            }
        };
        self.choices.push(match subject {
            Some(subject) => format!("always @(*) case ({subject})\n{}\nendcase", lines.join("\n")),
            None => format!("always @(*)\n{}", lines.join("\n")),
        });
    }

    /// Some bits of `whole`, by the names of their fields if they are whole fields of a struct.
    fn part(&mut self, whole: Id, offset: usize, bits: usize) -> String {
        let mut name: String = self.text(whole);
        if !self.is_name(whole) {
            name = self.spill(whole, &name);
        }
        if bits == self.graph.bits(whole) {
            return name;
        }
        if let (Style::Readable, Node::Wire(wire)) = (self.graph.style, self.graph.node(whole))
            && let Wire { is_bus: false, packing, .. } = &self.wires[*wire]
            && let Packing::Struct(kind, fields) = &**packing
        {
            let touches = |f: &&Field| f.offset < offset + bits && offset < f.offset + f.bits;
            let mut piece = |field: &Field| -> String {
                let start: usize = field.offset.max(offset);
                let width: usize = (field.offset + field.bits).min(offset + bits) - start;
                let path: String = format!("{kind}${}", field.name);
                let mut place: String =
                    self.constants.declare(&path, "", &field.offset.to_string());
                place
                    .extend((start > field.offset).then(|| format!(" + {}", start - field.offset)));
                place.extend((width > 1).then(|| format!(" +: {width}")));
                format!("{name}[{place}]")
            };
            let pieces: Vec<String> = fields.iter().rev().filter(touches).map(&mut piece).collect();
            return if let [only] = &pieces[..] {
                only.clone()
            } else {
                format!("{{{}}}", pieces.join(", "))
            };
        }
        name + &select(offset, bits)
    }

    fn spell(&mut self, id: Id) -> String {
        let bits: usize = self.graph.bits(id);
        match self.graph.node(id) {
            Node::Constant(value) => literal(*value, bits),
            Node::Named(path, value) => {
                self.constants.declare(path, &range(bits), &literal(*value, bits))
            }
            Node::Wire(wire) => self.names[*wire].clone(),
            Node::Slice(whole, offset) => self.part(*whole, *offset, bits),
            Node::Concat(parts) => {
                let parts: Vec<String> = parts.iter().rev().map(|x: &Id| self.text(*x)).collect();
                format!("{{{}}}", parts.join(", "))
            }
            Node::Unary(op, x) => {
                let symbol: &str = match op {
                    Unary::Not => "~",
                    Unary::All => "&",
                    Unary::Any => "|",
                    Unary::Parity => "^",
                };
                let is_nested: bool = matches!(self.graph.node(*x), Node::Unary(..));
                let x: String =
                    if is_nested { format!("({})", self.text(*x)) } else { self.operand(*x) };
                format!("{symbol}{x}")
            }
            Node::Binary(op, a, b) => {
                let chains: bool = matches!(self.graph.node(*a), Node::Binary(inner, ..)
                    if inner == op && !op.is_comparison());
                let a: String = if chains { self.text(*a) } else { self.operand(*a) };
                format!("{a} {} {}", symbol(*op), self.operand(*b))
            }
            Node::Mux(test, a, b) => {
                format!("{} ? {} : {}", self.operand(*test), self.operand(*a), self.text(*b))
            }
            Node::Undriven | Node::Read { .. } => unreachable!("lowering removes these"),
        }
    }

    fn operand(&mut self, id: Id) -> String {
        let text: String = self.text(id);
        let is_compound: bool = match self.graph.node(id) {
            Node::Unary(op, _) => *op != Unary::Not,
            node => matches!(node, Node::Binary(..) | Node::Mux(..)),
        };
        if is_compound && !self.is_name(id) { format!("({text})") } else { text }
    }

    fn is_name(&self, id: Id) -> bool {
        self.temporaries.contains_key(&id) || matches!(self.graph.node(id), Node::Wire(_))
    }

    /// A new name for the temporary `id`: after the table that it chooses from, or the wire it serves.
    fn name_for(&self, id: Id) -> String {
        if self.graph.style == Style::Bare {
            return format!("term{}", self.temporaries.len());
        }
        let chosen: Option<String> = self.table_of(id).map(|table| format!("{table}_chosen"));
        let target: String = self.wires[self.target].name();
        let terms = (0..).map(|count: usize| format!("{target}_term{count}"));
        let is_free =
            |name: &String| self.names.iter().chain(self.temporaries.values()).all(|n| n != name);
        chosen.into_iter().chain(terms).find(is_free).expect("the names never run out")
    }

    /// The table, of constants or of wires, that `id` is an entry of or chooses an entry of.
    fn table_of(&self, id: Id) -> Option<&str> {
        let path: &str = match self.graph.node(id) {
            Node::Named(path, _) => path,
            Node::Wire(wire) => &self.wires[*wire].path,
            Node::Mux(_, a, b) => {
                return self.table_of(*a).filter(|a| self.table_of(*b) == Some(a));
            }
            _ => return None,
        };
        path.split_once('$')
            .filter(|(_, rest)| rest.starts_with(char::is_numeric))
            .map(|(table, _)| table)
    }

    fn spill(&mut self, id: Id, text: &str) -> String {
        let name: String = self.name_for(id);
        self.declarations.push(format!("wire {}{name} = {text};", range(self.graph.bits(id))));
        self.temporaries.insert(id, name.clone());
        name
    }
}

fn symbol(op: Binary) -> &'static str {
    match op {
        Binary::Add => "+",
        Binary::Sub => "-",
        Binary::Mul => "*",
        Binary::And => "&",
        Binary::Or => "|",
        Binary::Xor => "^",
        Binary::Shl => "<<",
        Binary::Shr => ">>",
        Binary::Eq => "==",
        Binary::Ne => "!=",
        Binary::Lt => "<",
        Binary::Le => "<=",
    }
}
