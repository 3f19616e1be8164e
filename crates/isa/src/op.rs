//! Operations and their formats, made from the table.

use std::fmt;

use crate::Operation;

/// Each queue runs its instructions in order, and the queues run side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Queue {
    /// DMA from memory.
    Load,
    /// DMA to memory.
    Store,
    /// The two sysNTTUs.
    Ntt,
    /// The iCRTU.
    Icrt,
    /// The EWU, whose write port also takes the results of a GEMM.
    Ewu,
    /// The AutoU and the NoC, whose write port also takes the results of an NTT.
    Move,
}

impl Queue {
    /// How many there are.
    pub const COUNT: usize = 6;

    /// Every queue, in the order of an instruction's waits.
    pub const ALL: [Self; Self::COUNT] =
        [Self::Load, Self::Store, Self::Ntt, Self::Icrt, Self::Ewu, Self::Move];

    /// Its name in listings.
    pub fn name(self) -> &'static str {
        ["load", "store", "ntt", "icrt", "ewu", "move"][self as usize]
    }
}

/// Some bits of an instruction word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    /// Its name in listings.
    pub name: &'static str,
    /// Its lowest bit.
    pub offset: usize,
    /// Its width.
    pub bits: usize,
    /// What it says.
    pub meaning: &'static str,
}

impl Field {
    /// Which operation.
    pub const OPCODE: Self =
        Self { name: "opcode", offset: 0, bits: 5, meaning: "Which operation." };

    /// What the instruction waits for in `queue`.
    pub const fn wait(queue: Queue) -> Self {
        let meaning: &str = "Wait until the queue's n-th latest instruction is done; 0 for none.";
        Self { name: "wait", offset: Self::OPCODE.bits + 5 * queue as usize, bits: 5, meaning }
    }

    /// The largest value that it holds.
    pub const fn max(self) -> u32 {
        u32::MAX >> (32 - self.bits)
    }

    /// Ones where it lies.
    pub const fn mask(self) -> u128 {
        (self.max() as u128) << self.offset
    }

    pub(crate) fn get(self, word: u128) -> u32 {
        (word >> self.offset) as u32 & self.max()
    }

    pub(crate) fn put(self, value: u32) -> u128 {
        assert!(value <= self.max(), "{} = {value} does not fit in {} bits", self.name, self.bits);
        u128::from(value) << self.offset
    }
}

/// The layout of one operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    /// The value of [`Field::OPCODE`].
    pub opcode: u32,
    /// Its name in listings.
    pub mnemonic: &'static str,
    /// The queues that it goes to. It starts in all of them at once.
    pub queues: &'static [Queue],
    /// Its operands.
    pub fields: &'static [Field],
    /// What it does.
    pub action: &'static str,
}

impl Format {
    /// Ones where the word must be zero.
    pub fn reserved(&self) -> u128 {
        let common = Queue::ALL.map(Field::wait).into_iter().chain([Field::OPCODE]);
        !common.chain(self.fields.iter().copied()).fold(0, |used: u128, f: Field| used | f.mask())
    }
}

/// The Rust types of fields.
trait FieldType {
    fn from_field(value: u32) -> Self;
}

impl FieldType for bool {
    fn from_field(value: u32) -> Self {
        value != 0
    }
}

impl FieldType for u16 {
    fn from_field(value: u32) -> Self {
        value as Self
    }
}

impl FieldType for u32 {
    fn from_field(value: u32) -> Self {
        value
    }
}

macro_rules! define {
    (
        fields { $(#[doc = $meaning:literal] $name:ident: $type:ident = $offset:literal, $bits:literal;)* }
        ops { $(
            #[doc = $action:literal]
            $op:ident = $opcode:literal, $mnemonic:literal, [$($queue:ident),*], { $($operand:ident),* };
        )* }
    ) => {
        /// Each field, and under the same name its Rust type.
        #[expect(non_camel_case_types, non_upper_case_globals, reason = "named as in listings")]
        pub mod field {
            $(
                #[doc = $meaning]
                pub type $name = $type;
                #[doc = $meaning]
                pub const $name: super::Field = super::Field {
                    name: stringify!($name),
                    offset: $offset,
                    bits: $bits,
                    meaning: $meaning.trim_ascii(),
                };
            )*
        }

        /// An operation with its operands.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Op {
            $(
                #[doc = $action]
                $op { $(
                    #[doc = concat!("See [`", stringify!($operand), "`](type@field::", stringify!($operand), ").")]
                    $operand: field::$operand
                ),* },
            )*
        }

        impl Format {
            /// Every operation, by opcode from 1.
            pub const ALL: &[Self] = &[$(Self {
                opcode: $opcode,
                mnemonic: $mnemonic,
                queues: &[$(Queue::$queue),*],
                fields: &[$(field::$operand),*],
                action: $action.trim_ascii(),
            }),*];
        }

        impl Op {
            /// Its layout.
            pub fn format(&self) -> &'static Format {
                match self {
                    $(Self::$op { .. } => &Format::ALL[$opcode - 1],)*
                }
            }

            pub(crate) fn encode(&self) -> u128 {
                match *self {
                    $(Self::$op { $($operand),* } => {
                        Field::OPCODE.put($opcode) $(| field::$operand.put($operand.into()))*
                    })*
                }
            }

            pub(crate) fn decode(word: u128) -> Option<Self> {
                match Field::OPCODE.get(word) {
                    $($opcode => Some(Self::$op {
                        $($operand: FieldType::from_field(field::$operand.get(word))),*
                    }),)*
                    _ => None,
                }
            }
        }
    };
}

crate::instruction_set!(define);

impl fmt::Display for Op {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        Operation::from(*self).fmt(formatter)
    }
}
