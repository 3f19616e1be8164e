//! The *twiddle factors*: the powers of the root of unity ψ that the butterflies multiply by.

use ive_config::{Chip, PRIME_COUNT, pow_mod};
use ive_hdl::Rom;
use ive_hdl::prelude::*;
use ive_modarith::{Prime, Primes, recode, to_montgomery};

use crate::cell::{Cell, Role};

/// Which transform a beat belongs to. It travels with the beat, and addresses the constants.
#[derive(Clone, Copy, Debug, Default, PartialEq, LogicStruct)]
pub(crate) struct Transform {
    pub(crate) prime: Prime,
    pub(crate) inverse: Bit,
}

/// The powers of ψ for one [`Transform`], or of ψ^-1 if it is an inverse.
pub(crate) struct Root {
    pub(crate) q: u32,
    /// Q/q modulo q.
    pub(crate) cofactor: u32,
    pub(crate) is_inverse: bool,
    psi: u32,
}

impl Root {
    /// The roots in the order of a [`Transform`]'s bits. Fewer than four primes come round again.
    pub(crate) fn all(primes: &Primes) -> Vec<Self> {
        let root = |address: usize| -> Self {
            let (is_inverse, prime) =
                (address >= PRIME_COUNT, address % PRIME_COUNT % primes.moduli().len());
            let (q, psi): (u32, u32) = (primes.moduli()[prime], primes.roots()[prime]);
            let psi: u32 = if is_inverse { invert(psi, q) } else { psi };
            Self { q, cofactor: primes.cofactor(prime), is_inverse, psi }
        };
        (0..1 << Transform::BITS).map(root).collect()
    }

    /// The `exponent`-th power, times R.
    pub(crate) fn power(&self, exponent: usize) -> u32 {
        to_montgomery(pow_mod(self.psi, exponent as u64, self.q), self.q)
    }
}

pub(crate) fn invert(value: u32, q: u32) -> u32 {
    pow_mod(value, u64::from(q) - 2, q)
}

/// The low `bits` bits of `value`, backwards.
pub(crate) fn reverse_bits(value: usize, bits: usize) -> usize {
    (0..bits).fold(0, |reversed: usize, bit: usize| reversed << 1 | value >> bit & 1)
}

/// The twiddles of one column of butterflies, in the cycle in which its multipliers' registers take
/// a beat, and the transform for the next column.
#[derive(Clone, LogicBlock)]
pub(crate) struct Twiddles {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// The transform of the beat that enters the column.
    pub(crate) transform: Signal<In, Transform>,
    /// Its prime.
    pub(crate) prime: Signal<Out, Prime>,
    /// Each row's twiddle, times R and recoded.
    pub(crate) words: Bus<Out>,
    /// `transform`, as that beat leaves the column.
    pub(crate) later: Signal<Out, Transform>,
    distinct: Param,
    rom: Rom,
    /// Level with the register at the cells' inputs, if they have one.
    entering: Vec<Delay<Transform>>,
    due: Signal<Local, Transform>,
    beside: Delay<Transform>,
}

impl Twiddles {
    /// For the stage that has 2^`level` distinct twiddles.
    ///
    /// The Cooley–Tukey half evaluates its E words at the points γ·ω^k, with ω = ψ^(2E). The
    /// Gentleman–Sande half is the transposed network, so the same formula serves. γ is ψ^E in the
    /// half that is negacyclic (the first going forward, the second going back) and 1 in the other.
    pub(crate) fn new(role: Role, level: usize, chip: &Chip, primes: &Primes) -> Self {
        let (lanes, form) = (chip.lanes, primes.recoding(chip.multiplier));
        let roots: Vec<Root> = Root::all(primes);
        let word = |address: usize, block: usize| -> u32 {
            let root: &Root = &roots[address];
            let is_negacyclic: bool = root.is_inverse == (role == Role::GentlemanSande);
            let point: usize =
                lanes * (2 * reverse_bits(block, level) + usize::from(is_negacyclic));
            recode(root.power(point * (lanes >> (level + 1))), form)
        };
        let label: String = format!("{}_twiddles_{level}", role.label());
        let rom_name: Name = Name::new(format!("{label}_rom"), "Twiddles by {inverse, prime}.");
        Self {
            name: Name::new(label, "The twiddle of each row of one butterfly column."),
            clock: Signal::default(),
            transform: Signal::default(),
            prime: Signal::default(),
            words: Bus::new(lanes / 2),
            later: Signal::default(),
            distinct: Param::new(1 << level),
            rom: Rom::new(rom_name, Transform::BITS, 1 << level, word),
            entering: vec![Delay::default(); role.exchange_registers(chip).0],
            due: Signal::default(),
            beside: Delay::new(Cell::butterfly_latency(chip)),
        }
    }
}

impl Logic for Twiddles {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, beside);
        self.due.next = self.transform.val();
        for i in 0..self.entering.len() {
            self.entering[i].clock.next = self.clock.val();
            self.entering[i].d.next = self.transform.val();
            self.due.next = self.entering[i].q.val();
        }
        self.rom.address.next = bit_cast::<8, 3>(self.due.val().into());
        for r in 0..self.words.lanes() {
            self.words[r].next = self.rom.data[r % self.distinct.val()].val();
        }
        self.prime.next = self.transform.val().prime;
        self.beside.d.next = self.transform.val();
        self.later.next = self.beside.q.val();
    }
}
