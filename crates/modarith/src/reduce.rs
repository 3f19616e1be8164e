//! Montgomery reduction by shifts and adds.
//!
//! With q = 1 + 2^k + 2^27 and k ≥ 15, the inverse of q modulo R = 2^30 is 1 − 2^k − 2^27. So both
//! m = t·q^-1 mod R and (t − m·q)/R are sums of three shifted copies.

use ive_hdl::prelude::*;

use crate::product::Wide;
use crate::{Prime, Primes};

/// `y` = `t`·R^-1 mod q, [`Self::LATENCY`] cycles later. It takes any 56-bit `t`, one a cycle.
#[derive(Clone, LogicBlock)]
pub(crate) struct Reduce {
    name: Name,
    pub(crate) clock: Signal<In, Clock>,
    /// Selects q.
    pub(crate) prime: Signal<In, Prime>,
    /// The number to reduce.
    pub(crate) t: Signal<In, Wide>,
    /// A residue.
    pub(crate) y: Signal<Out, Word>,
    /// The prime of `y`.
    pub(crate) y_prime: Signal<Out, Prime>,
    k: Vec<Param>,
    /// The primes q.
    primes: Vec<Constant<Word>>,
    /// Bits 15 to 29 of t·2^k, for each prime.
    raised: Vec<Signal<Local, Bits<15>>>,
    /// Bits 15 and up of (t·2^k mod R) + (t·2^27 mod R).
    surplus: Signal<Local, Bits<16>>,
    m_high: Signal<Local, Bits<16>>,
    first_prime: Delay<Prime>,
    t_high: Delay<Bits<26>>,
    /// m/8, which is also m·2^27/R.
    m_eighth: Delay<Bits<27>>,
    /// The two carries out of the low 30 bits of m·q, inverted.
    carries_n: Delay<Bits<2>>,
    /// m·2^k/R, for each prime.
    lowered: Vec<Signal<Local, Bits<22>>>,
    /// In (−q, 2^26).
    quotient: Signal<Local, Bits<29>>,
    result: Delay<Word>,
    second_prime: Delay<Prime>,
}

impl Reduce {
    pub(crate) const LATENCY: usize = 2;

    /// For some of the chip's primes.
    pub(crate) fn new(primes: &Primes) -> Self {
        let k: Vec<Param> =
            primes.moduli().iter().map(|q| Param::new((q - 1).trailing_zeros() as usize)).collect();
        Self {
            name: Name::new("reduce", "y = t / 2^30 mod q, two cycles later, by shifts and adds."),
            clock: Signal::default(),
            prime: Signal::default(),
            t: Signal::default(),
            y: Signal::default(),
            y_prime: Signal::default(),
            primes: primes.table(),
            raised: vec![Signal::default(); k.len()],
            surplus: Signal::default(),
            m_high: Signal::default(),
            first_prime: Delay::default(),
            t_high: Delay::default(),
            m_eighth: Delay::default(),
            carries_n: Delay::default(),
            lowered: vec![Signal::default(); k.len()],
            quotient: Signal::default(),
            result: Delay::default(),
            second_prime: Delay::default(),
            k,
        }
    }
}

impl Logic for Reduce {
    #[hdl_gen]
    fn update(&mut self) {
        clock!(self, clock, first_prime, t_high, m_eighth, carries_n, result, second_prime);
        for i in 0..self.k.len() {
            self.raised[i].next =
                (self.t.val() << self.k[i].val().to_bits::<8>()).get_bits::<15>(15);
            self.lowered[i].next = self.m_eighth.q.val().get_bits::<22>(27 - self.k[i].val());
        }

        // The low 15 bits of m are those of t.
        self.surplus.next = self.raised[self.prime.val().index()].val().get_bits::<16>(0)
            + (bit_cast::<16, 3>(self.t.val().get_bits::<3>(0)) << 12);
        self.m_high.next = bit_cast::<16, 15>(self.t.val().get_bits::<15>(15))
            - bit_cast::<16, 15>(self.surplus.val().get_bits::<15>(0));
        self.m_eighth.d.next = bit_cast::<27, 16>(self.m_high.val()) << 12
            | bit_cast::<27, 12>(self.t.val().get_bits::<12>(3));
        self.carries_n.d.next =
            !(self.surplus.val().get_bits::<2>(15) << 1 | self.m_high.val().get_bits::<2>(15));
        self.t_high.d.next = self.t.val().get_bits::<26>(30);
        self.first_prime.d.next = self.prime.val();

        // −x − carry is !x + !carry, so the carries ride in the two subtractions for nothing.
        self.quotient.next = bit_cast::<29, 26>(self.t_high.q.val())
            + !bit_cast::<29, 27>(self.m_eighth.q.val())
            + !self.lowered[self.first_prime.q.val().index()].val().get_bits::<29>(0)
            + self.carries_n.q.val().get_bit(0)
            + self.carries_n.q.val().get_bit(1);
        self.result.d.next = self.quotient.val().get_bits::<28>(0);
        // Adding q does not wait for the sign, so its carries run beside the quotient's.
        if self.quotient.val().get_bit(28) {
            self.result.d.next = self.quotient.val().get_bits::<28>(0)
                + self.primes[self.first_prime.q.val().index()].val();
        }
        self.second_prime.d.next = self.first_prime.q.val();

        self.y.next = self.result.q.val();
        self.y_prime.next = self.second_prime.q.val();
    }
}
