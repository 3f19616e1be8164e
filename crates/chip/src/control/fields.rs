//! The decoder, made from the instruction set's table.

use ast::{VerilogExpression, VerilogStatement};
use ive_hdl::prelude::*;
use ive_isa::{Field, Format, Queue, field};

use crate::{InstructionWord, Number};

/// The port for a field of each Rust type.
trait FieldPort {
    fn sized(bits: usize) -> Self;
    fn drive(&mut self, value: Number);
}

impl FieldPort for Signal<Out, Bit> {
    fn sized(_: usize) -> Self {
        Self::default()
    }

    fn drive(&mut self, value: Number) {
        self.next = value.get_bit(0);
    }
}

impl FieldPort for Narrow<Out, 32> {
    fn sized(bits: usize) -> Self {
        Self::with_bits(bits)
    }

    fn drive(&mut self, value: Number) {
        self.next = value;
    }
}

macro_rules! port {
    (bool) => { Signal<Out, Bit> };
    ($number:ident) => { Narrow<Out, 32> };
}

macro_rules! decoder {
    (
        fields { $(#[doc = $meaning:literal] $name:ident: $type:ident = $offset:literal, $bits:literal;)* }
        ops { $(#[doc = $action:literal] $op:ident = $opcode:literal, $mnemonic:literal, $queues:tt, $fields:tt;)* }
    ) => {
        /// The variants count up as the opcodes do.
        #[derive(Clone, Copy, Debug, PartialEq, LogicState)]
        pub(crate) enum Opcode {
            Unknown,
            $($op,)*
        }

        /// The fields of a word, by wires alone. The block builds its own syntax tree from the table.
        #[derive(Clone, LogicBlock)]
        pub(crate) struct Fields {
            name: Name,
            /// The instruction.
            pub(crate) word: Signal<In, InstructionWord>,
            /// Its operation.
            pub(crate) op: Signal<Out, Opcode>,
            $(#[doc = $meaning] pub(crate) $name: port!($type),)*
        }

        impl Default for Fields {
            fn default() -> Self {
                build!(Self {
                    name: Name::new("fields", "The fields of an instruction word. Wires only."),
                    $($name: FieldPort::sized($bits)),*;
                    word, op
                })
            }
        }

        impl Logic for Fields {
            fn update(&mut self) {
                let word: InstructionWord = self.word.val();
                self.op.next = match word.to_u128() & Field::OPCODE.mask() {
                    $($opcode => Opcode::$op,)*
                    _ => Opcode::Unknown,
                };
                $(self.$name.drive(word.get_bits($offset));)*
            }

            fn hdl(&self) -> ast::Verilog {
                let fields = [Field { name: "op", ..Field::OPCODE }, $(field::$name),*];
                ast::Verilog::Combinatorial(fields.map(slice).into())
            }
        }
    };
}

ive_isa::instruction_set!(decoder);

fn slice(field: Field) -> VerilogStatement {
    let signal = |name: &str| -> VerilogExpression { VerilogExpression::Signal(name.to_owned()) };
    let offset: VerilogExpression = VerilogExpression::Literal(field.offset.into());
    let bits = VerilogExpression::Slice(Box::new(signal("word")), field.bits, Box::new(offset));
    VerilogStatement::Assignment(signal(field.name), bits)
}

/// `entry` of the format of each value of the opcode, or of `None`, for a kernel to index.
pub(super) fn by_opcode<T: Synth>(entry: impl Fn(Option<&Format>) -> T) -> Vec<Constant<T>> {
    let format = |opcode: u32| Format::ALL.iter().find(|format| format.opcode == opcode);
    (0..=Field::OPCODE.max()).map(|opcode: u32| Constant::new(entry(format(opcode)))).collect()
}

/// A bit for each [`Queue`].
pub(super) type QueueSet = Bits<{ Queue::COUNT }>;

pub(super) fn queue_set(queues: &[Queue]) -> QueueSet {
    queues.iter().fold(QueueSet::default(), |set, queue| set.replace_bit(*queue as usize, true))
}

/// The queues that each opcode goes to.
pub(super) fn queue_sets() -> Vec<Constant<QueueSet>> {
    by_opcode(|format: Option<&Format>| queue_set(format.map_or(&[], |format| format.queues)))
}
