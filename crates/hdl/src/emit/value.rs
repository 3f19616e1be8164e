//! Evaluating a kernel's expressions, with the widths and the wrapping that they have in Rust.

use rust_hdl::prelude::ast::{VerilogExpression, VerilogOp, VerilogOpUnary};

use super::expr::{Binary, Id, Node, Unary};
use super::lower::Kernel;
use super::path::{self, Index, Step};
use super::scope::{NO_SIGNED, Role, Symbol, Wire, literal};

/// The entries of a table get names if they have this many bits.
const LEAST_NAMED_BITS: usize = 9;

/// The bits that a name stands for.
#[derive(Clone, Copy)]
pub(super) struct Place {
    pub(super) wire: usize,
    pub(super) offset: usize,
    pub(super) bits: usize,
    /// The width that Rust sees.
    pub(super) type_bits: usize,
}

/// What a name stands for.
pub(super) enum Named {
    Place(Place),
    Value(Id),
}

impl Kernel<'_> {
    pub(super) fn evaluate(&mut self, expression: &VerilogExpression) -> Result<Id, String> {
        use VerilogExpression as E;
        Ok(match expression {
            E::Signal(text) => self.read(&path::parse(text)?)?,
            E::Literal(text) => {
                // Only a `bool` has a width of its own. Integers arrive as 32 or 64 bits.
                let (value, bits) = literal(text)?;
                self.graph.constant(value, usize::from(bits == 1))
            }
            E::Paren(inner) => self.evaluate(inner)?,
            E::Cast(inner, bits) => {
                let inner: Id = self.evaluate(inner)?;
                self.graph.resize(inner, *bits)
            }
            E::Slice(whole, bits, offset) => self.select(whole, offset, *bits)?,
            E::Index(whole, offset) => self.select(whole, offset, 1)?,
            E::IndexReplace(whole, offset, bit) => {
                let (whole, bit): (Id, Id) = (self.evaluate(whole)?, self.evaluate(bit)?);
                let offset: usize = self.number(offset)?;
                self.graph.replace(whole, offset, bit)
            }
            E::Unary(op, inner) => {
                let op: Unary = match op {
                    VerilogOpUnary::Not => Unary::Not,
                    VerilogOpUnary::All => Unary::All,
                    VerilogOpUnary::Any => Unary::Any,
                    VerilogOpUnary::Xor => Unary::Parity,
                    VerilogOpUnary::Neg => return Err(NO_SIGNED.to_owned()),
                };
                let inner: Id = self.evaluate(inner)?;
                self.graph.unary(op, inner)
            }
            E::Binary(a, op, b) => {
                let (a, b): (Id, Id) = (self.evaluate(a)?, self.evaluate(b)?);
                self.operate(op, a, b)?
            }
            E::Signed(_) | E::Unsigned(_) => return Err(NO_SIGNED.to_owned()),
        })
    }

    /// An expression that must be known when the block is built.
    pub(super) fn number(&mut self, expression: &VerilogExpression) -> Result<usize, String> {
        let id: Id = self.evaluate(expression)?;
        let value: Option<u128> = self.graph.value(id);
        value.map(|v| v as usize).ok_or_else(|| "a written bit needs a fixed offset".to_owned())
    }

    fn select(
        &mut self,
        whole: &VerilogExpression,
        offset: &VerilogExpression,
        bits: usize,
    ) -> Result<Id, String> {
        let (whole, start): (Id, Id) = (self.evaluate(whole)?, self.evaluate(offset)?);
        // `.index()` leaves no trace, so there is no telling whether Rust would wrap this sum.
        if self.graph.value(start).is_none() && matches!(offset, VerilogExpression::Binary(..)) {
            return Err("an offset does arithmetic on a signal; do it in a `Local`".to_owned());
        }
        let shifted: Id = self.graph.binary(Binary::Shr, whole, start);
        Ok(self.graph.resize(shifted, bits))
    }

    pub(super) fn operate(&mut self, op: &VerilogOp, a: Id, b: Id) -> Result<Id, String> {
        let (op, a, b): (Binary, Id, Id) = match op {
            VerilogOp::Add => (Binary::Add, a, b),
            VerilogOp::Sub => (Binary::Sub, a, b),
            VerilogOp::Mul => (Binary::Mul, a, b),
            VerilogOp::LogicalAnd | VerilogOp::BitAnd => (Binary::And, a, b),
            VerilogOp::LogicalOr | VerilogOp::BitOr => (Binary::Or, a, b),
            VerilogOp::BitXor => (Binary::Xor, a, b),
            VerilogOp::Shl => (Binary::Shl, a, b),
            VerilogOp::Shr => (Binary::Shr, a, b),
            VerilogOp::Eq => (Binary::Eq, a, b),
            VerilogOp::Ne => (Binary::Ne, a, b),
            VerilogOp::Lt => (Binary::Lt, a, b),
            VerilogOp::Le => (Binary::Le, a, b),
            VerilogOp::Gt => (Binary::Lt, b, a),
            VerilogOp::Ge => (Binary::Le, b, a),
        };
        let (left, right): (usize, usize) = (self.graph.bits(a), self.graph.bits(b));
        let bits: usize = match op {
            Binary::Shl | Binary::Shr => {
                // RustHDL makes a `Bits<64>` of an integer that a signal shifts.
                let a: Id = if left == 0 && right > 0 { self.graph.resize(a, 64) } else { a };
                return Ok(self.graph.binary(op, a, b));
            }
            Binary::Mul if (left == 0) != (right == 0) => {
                return Err("a signal is multiplied by an integer; use a shift".to_owned());
            }
            Binary::Mul => left + right,
            _ => left.max(right),
        };
        if bits == 0 {
            return Ok(self.graph.binary(op, a, b));
        }
        let (a, b): (Id, Id) = (self.widen(a, bits)?, self.widen(b, bits)?);
        Ok(self.graph.binary(op, a, b))
    }

    /// Zero-extends, and refuses an integer too large for `bits`, where RustHDL would panic.
    pub(super) fn widen(&mut self, id: Id, bits: usize) -> Result<Id, String> {
        let wide: Id = self.graph.resize(id, bits);
        match self.graph.value(id) {
            Some(value) if self.graph.value(wide) != Some(value) => {
                Err(format!("{value} does not fit in {bits} bits"))
            }
            _ if self.graph.bits(id) > bits => {
                Err(format!("{} bits are given where {bits} fit", self.graph.bits(id)))
            }
            _ => Ok(wide),
        }
    }

    pub(super) fn read(&mut self, steps: &[Step]) -> Result<Id, String> {
        let Place { wire, offset, bits, type_bits } = match self.resolve(steps)? {
            Named::Value(id) => return Ok(id),
            Named::Place(place) => place,
        };
        let held: Id = self.graph.slice(self.values[wire], offset, bits);
        // Inputs, a child's included, read as they settle; the rest as the kernel last wrote them.
        let is_settled: bool = matches!(self.scope.wires[wire].role, Role::Child(_));
        let id: Id = if is_settled || self.graph.has_undriven(held) {
            self.settled(wire, offset, bits)
        } else {
            self.graph.add(Node::Read { wire, offset, value: held }, bits)
        };
        Ok(self.graph.resize(id, type_bits))
    }

    pub(super) fn settled(&mut self, wire: usize, offset: usize, bits: usize) -> Id {
        let whole: Id = self.graph.add(Node::Wire(wire), self.scope.wires[wire].bits);
        self.graph.slice(whole, offset, bits)
    }

    pub(super) fn resolve(&mut self, steps: &[Step]) -> Result<Named, String> {
        let mut key: String = String::new();
        for (position, step) in steps.iter().enumerate() {
            let index: Id = match step {
                Step::Field(field) => {
                    let length: usize = key.len();
                    key += if key.is_empty() { "" } else { "$" };
                    key += field;
                    // A group's fields go by their own names. Last in a path, it is no group.
                    if position + 1 < steps.len() && self.scope.groups.contains(&key) {
                        key.truncate(length);
                    }
                    continue;
                }
                Step::Index(index) => self.index(index)?,
            };
            let Some(number) = self.graph.value(index) else {
                let top: usize = self.graph.bits(index);
                let chosen: Option<Id> = self.choose(steps, position, index, 0, top);
                return chosen.map(Named::Value).ok_or_else(|| format!("`{key}` has no elements"));
            };
            if let Some(Symbol::Wire(wire)) = self.scope.find(&key) {
                let Wire { bits, type_bits, .. } = self.scope.wires[wire];
                let offset: usize = number as usize * type_bits;
                return (offset < bits)
                    .then_some(Named::Place(Place { wire, offset, bits: type_bits, type_bits }))
                    .ok_or_else(|| format!("`{key}` has no lane {number}"));
            }
            // The only one of some `Copies` has no number.
            if number > 0 || self.scope.children.iter().all(|child| child.path != key) {
                key += &format!("${number}");
            }
        }
        if let Some((_, value)) = self.loops.iter().rev().find(|(name, _)| *name == key) {
            return Ok(Named::Value(self.graph.constant(*value as u128, 0)));
        }
        match self.scope.find(&key) {
            Some(Symbol::Constant { value, bits })
                if steps.iter().any(|s| matches!(s, Step::Index(_))) =>
            {
                Ok(Named::Value(self.entry(&key, value, bits)))
            }
            Some(Symbol::Constant { value, bits }) => {
                Ok(Named::Value(self.graph.named(&key, value, bits)))
            }
            Some(Symbol::Wire(wire)) => {
                let Wire { bits, type_bits, is_bus, .. } = self.scope.wires[wire];
                let type_bits: usize = if is_bus { bits } else { type_bits };
                Ok(Named::Place(Place { wire, offset: 0, bits, type_bits }))
            }
            None => Err(format!(
                "`{key}` is not in the block; a Rust constant needs a `Param` or `Constant` field"
            )),
        }
    }

    /// The entry `key` of a table of constants. A narrow one is better known by its value, and equal
    /// ones go by the name of the first, so that they still share an arm of a `case`.
    fn entry(&mut self, key: &str, value: u128, bits: usize) -> Id {
        let Some((table, _)) = key.rsplit_once('$').filter(|_| bits >= LEAST_NAMED_BITS) else {
            return self.graph.constant(value, bits);
        };
        let entries = (0..).map(|index: usize| format!("{table}${index}"));
        let first: Option<String> = (entries.map_while(|key| Some((self.scope.find(&key)?, key))))
            .find(|(entry, _)| matches!(entry, Symbol::Constant { value: v, .. } if *v == value))
            .map(|(_, key)| key);
        self.graph.named(first.as_deref().unwrap_or(key), value, bits)
    }

    /// A tree of multiplexers over the elements from `first` that `bits` bits of `index` can reach.
    fn choose(
        &mut self,
        steps: &[Step],
        position: usize,
        index: Id,
        first: u128,
        bits: usize,
    ) -> Option<Id> {
        let mut fixed: Vec<Step> = steps.to_vec();
        fixed[position] = Step::Index(Index::Number(first));
        let element: Id = self.read(&fixed).ok()?;
        let Some(bit) = bits.checked_sub(1) else {
            return Some(element);
        };
        let low: Id = self.choose(steps, position, index, first, bit)?;
        // Rust panics on an index past the end, so the hardware may give any element there.
        let Some(high) = self.choose(steps, position, index, first + (1 << bit), bit) else {
            return Some(low);
        };
        let test: Id = self.graph.slice(index, bit, 1);
        Some(self.graph.mux(test, high, low))
    }

    fn index(&mut self, index: &Index) -> Result<Id, String> {
        match index {
            Index::Number(number) => Ok(self.graph.constant(*number, 0)),
            Index::Path(steps) => self.read(steps),
            Index::Binary(op, a, b) => {
                let (a, b): (Id, Id) = (self.index(a)?, self.index(b)?);
                let (a, b) = (self.graph.value(a).zip(self.graph.value(b)))
                    .ok_or("an index does arithmetic on a signal; do it in a `Local`")?;
                let value: u128 = path::apply(op, a, b)
                    .ok_or_else(|| format!("the index {a} {op} {b} is out of range"))?;
                Ok(self.graph.constant(value, 0))
            }
        }
    }
}
