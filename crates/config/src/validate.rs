//! The one validation that every configuration passes.

use std::ops::RangeInclusive;

use crate::{
    Array, Config, Digits, Error, Gadget, LimbCount, MODULUS, Memory, PRIME_COUNT, SHORT_LIMBS,
};

impl Config {
    pub(crate) fn validate(self) -> Result<Self, Error> {
        let Self { chip, pir, hbm, lpddr, pcie, sim, .. } = &self;
        power_of_two("chip.lanes", chip.lanes, 8..=64, "")?;
        power_of_two("chip.cores", chip.cores, 1..=chip.lanes, ", the lane count")?;
        if chip.array == Array::Winograd {
            let why: &str = ", since Winograd's array takes a query from both halves of a vector";
            power_of_two("chip.cores", chip.cores, 1..=chip.lanes / 2, why)?;
        }
        within("chip.registers", chip.registers, 16..=255)?;
        within("chip.core_stages", chip.core_stages, 0..=8)?;
        within("chip.noc_stages", chip.noc_stages, 0..=32)?;
        within("chip.mhz", chip.mhz, 10..=10_000)?;
        if !(pir.d0.is_multiple_of(4) && pir.d0 <= self.degree()) {
            let rule: String = format!(
                "use a multiple of 4 from 4 to {}, since one query of chip.lanes² coefficients must hold it, or 0 to let each database choose",
                self.degree()
            );
            return Err(Error::value("pir.d0", pir.d0, rule));
        }
        if ![8, 16, 24, 32].contains(&pir.plain_bits) {
            return Err(Error::value("pir.plain_bits", pir.plain_bits, "use 8, 16, 24 or 32"));
        }
        self.gadget("pir.expand", pir.expand)?;
        self.gadget("pir.rgsw", pir.rgsw)?;
        self.gadget("pir.late", pir.late)?;
        within("pir.late_levels", pir.late_levels, 0..=12)?;
        within("pir.limbs", pir.limbs, SHORT_LIMBS..=PRIME_COUNT)?;
        if pir.switches() && chip.limbs == LimbCount::Fixed {
            let rule: &str = "this chip has no modulus switch; set chip.limbs = variable too";
            return Err(Error::value("pir.limbs", pir.limbs, rule));
        }
        within("pir.whitening", pir.whitening, 0..=u32::MAX as usize)?;
        memory("hbm", hbm)?;
        memory("lpddr", lpddr)?;
        within("pcie.gb_per_s", pcie.gb_per_s, 1..=1 << 20)?;
        within("pcie.latency_cycles", pcie.latency_cycles, 0..=1_000_000)?;
        within("sim.whole_cycles", sim.whole_cycles, 0..=4_000_000_000)?;
        Ok(self)
    }

    fn gadget(&self, table: &str, gadget: Gadget) -> Result<(), Error> {
        let Gadget { base_bits, length } = gadget;
        let can_round: bool = self.chip.limbs == LimbCount::Variable;
        let lengths = if can_round { Gadget::ROUNDING_LENGTHS } else { Gadget::LENGTHS };
        for (field, value, range) in
            [("base_bits", base_bits, Gadget::BASE_BITS), ("length", length, lengths)]
        {
            if !range.contains(&value) {
                let rule: String = format!("the iCRTU takes {} to {}", range.start(), range.end());
                return Err(Error::value(&format!("{table}.{field}"), value, rule));
            }
        }
        let rounding_needs: &str = match self.pir.digits {
            _ if gadget.covers_modulus() => return Ok(()),
            _ if !can_round => "chip.limbs = variable",
            Digits::Unsigned => "pir.digits = signed",
            Digits::Signed => return Ok(()),
        };
        let needed: u32 = MODULUS.ilog2() + 1;
        let rule: String = format!(
            "{length} digits of {base_bits} bits cannot hold a {needed}-bit coefficient; \
             raise {table}.length or {table}.base_bits, or round it with {rounding_needs}"
        );
        Err(Error::value(&format!("{table}.length"), length, rule))
    }
}

fn within(key: &str, value: usize, range: RangeInclusive<usize>) -> Result<(), Error> {
    let rule = || -> String { format!("use {} to {}", range.start(), range.end()) };
    range.contains(&value).then_some(()).ok_or_else(|| Error::value(key, value, rule()))
}

fn memory(table: &str, memory: &Memory) -> Result<(), Error> {
    within(&format!("{table}.gb_per_s"), memory.gb_per_s, 16..=1 << 20)?;
    within(&format!("{table}.latency_cycles"), memory.latency_cycles, 1..=10_000)?;
    within(&format!("{table}.capacity_gib"), memory.capacity_gib, 1..=1 << 14)
}

fn power_of_two(
    key: &str,
    value: usize,
    range: RangeInclusive<usize>,
    why: &str,
) -> Result<(), Error> {
    if value.is_power_of_two() && range.contains(&value) {
        return Ok(());
    }
    let rule: String = format!("use a power of two from {} to {}{why}", range.start(), range.end());
    Err(Error::value(key, value, rule))
}
