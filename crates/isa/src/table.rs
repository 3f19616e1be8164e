//! The one description of the instruction set.

/// Hands the description of the instruction set to the macro `$consumer`.
///
/// A field is `name: type = lowest bit, width`, and lies at the same place in every instruction
/// that has it. An operation is `Name = opcode, "mnemonic", [queues], {fields}`.
#[macro_export]
macro_rules! instruction_set {
    ($consumer:ident) => {
        $consumer! {
            fields {
                /// The register that is written.
                dst: u16 = 36, 8;
                /// The register that is read: x.
                src: u16 = 44, 8;
                /// The register that multiplies side 0 of x.
                k0: u16 = 52, 8;
                /// The register that multiplies side 1 of x.
                k1: u16 = 60, 8;
                /// The register that is added: c.
                addend: u16 = 68, 8;
                /// Add side 0 of `addend`; otherwise zero.
                add_a: bool = 76, 1;
                /// Add side 1 of `addend`; otherwise zero.
                add_b: bool = 77, 1;
                /// Go from NTT form to coefficients.
                inverse: bool = 78, 1;
                /// Multiply a forward result by R, or an inverse result by (Q/q)^-1.
                scale: bool = 79, 1;
                /// One of the two digit banks.
                bank: u16 = 80, 1;
                /// Digits 2·`pair` and 2·`pair` + 1 of the bank, as sides 0 and 1.
                pair: u16 = 81, 3;
                /// Take zero for the pair's second digit.
                single: bool = 84, 1;
                /// The side that is read.
                side: u16 = 85, 1;
                /// The side that is written.
                dst_side: u16 = 86, 1;
                /// The odd r of X → X^r, below 2N.
                exponent: u16 = 88, 13;
                /// The bits in a digit, 14 to 22.
                base_bits: u16 = 101, 5;
                /// The digit count, 5 to 8.
                length: u16 = 106, 4;
                /// Digits are centred on zero.
                centred: bool = 110, 1;
                /// Where in the bank digit 0 goes.
                first: u16 = 111, 4;
                /// The first row on chip.
                row: u16 = 36, 16;
                /// How many rows, 1 or more.
                count: u16 = 52, 16;
                /// The first row in memory.
                memory: u32 = 68, 32;
                /// log2 of the distance between rows in memory, 0 to 15.
                stride_log: u16 = 100, 4;
                /// The distance between the rows of a block: 1 more than a multiple of 8.
                pitch: u16 = 68, 16;
                /// The first row of results; equal to `row` modulo 8.
                result: u16 = 68, 16;
                /// The first word in the database buffer; a multiple of a step's words.
                db: u32 = 84, 17;
                /// The first query lane of the first slice.
                lane: u16 = 101, 6;
                /// log2 of the number of slices: passes over the same rows at other lanes.
                slices_log: u16 = 107, 3;
                /// log2 of the lanes from one slice to the next.
                slice_lanes_log: u16 = 110, 3;
                /// log2 of the tile's width, which is how many rows of results it gives.
                width_log: u16 = 113, 3;
                /// The segment of the result rows that is written.
                segment: u16 = 116, 2;
                /// Which prime.
                prime: u16 = 118, 2;
            }
            ops {
                /// Copies rows from memory to the register file.
                Load = 1, "load", [Load], { row, count, memory, stride_log };
                /// Copies rows from memory to the database buffer.
                LoadDb = 2, "load.db", [Load], { row, count, memory, stride_log };
                /// Copies rows from the register file to memory.
                Store = 3, "store", [Store], { row, count, memory, stride_log };
                /// Transforms both sides of `src`, to NTT form or back.
                Ntt = 4, "ntt", [Ntt, Move], { dst, src, inverse, scale };
                /// Takes both sides of `src` back to coefficients, in the residue bank, for `decompose`.
                Residues = 5, "residues", [Ntt], { src };
                /// Cuts the coefficients of one side of the residue bank into digits, in a digit bank.
                Decompose = 6, "decompose", [Icrt], { side, base_bits, length, centred, bank, first };
                /// Transforms two polynomials of digits into a register.
                DigitNtt = 7, "digit.ntt", [Ntt, Move], { dst, bank, pair, single };
                /// Transforms two polynomials of digits, multiplies each by a register, and adds.
                DigitMac = 8, "digit.mac", [Ntt, Ewu],
                    { dst, bank, pair, single, k0, k1, addend, add_a, add_b };
                /// Adds two registers.
                Add = 9, "add", [Ewu], { dst, src, addend, add_a, add_b };
                /// Subtracts one register from another.
                Sub = 10, "sub", [Ewu], { dst, src, addend, add_a, add_b };
                /// Multiplies a register by side 0 of `src`, and adds.
                MulAdd = 11, "mul.add", [Ewu], { dst, src, k0, addend, add_a, add_b };
                /// Multiplies one register by each side of `src`, and adds.
                Matrix = 12, "matrix", [Ewu], { dst, src, k0, k1, addend, add_a, add_b };
                /// Replaces X by X^r in one side of `src`, in NTT form.
                Automorph = 13, "automorph", [Move], { dst, dst_side, src, side, exponent };
                /// Multiplies a tile of the database buffer by a matrix of queries.
                Gemm = 14, "gemm", [Ntt, Ewu], {
                    row, count, lane, slices_log, slice_lanes_log, db, width_log, result, segment, prime
                };
                /// Gives each core a few lanes of every core's rows.
                Scatter = 15, "scatter", [Move], { row, count, pitch, side };
                /// Undoes `scatter`.
                Gather = 16, "gather", [Move], { row, count, pitch, side };
            }
        }
    };
}
