//! Choosing the buckets for a table.
//!
//! Large buckets fill more evenly, so the server stores less. But a response is a whole bucket.

use crate::keys::Keys;
use crate::packing::Size;
use crate::{Address, Buckets, Error, Table};

pub(crate) const MOST_BUCKET_BYTES: u64 = 1 << 30;
const MOST_CAPACITY: u64 = 1 << 38;

/// The share of the buckets' bytes that is enough to use: by a table as it is, and by one that has
/// grown to its capacity.
const GOOD_USE: f64 = 0.75;
const GOOD_USE_AT_CAPACITY: f64 = 0.6;

/// Where no size is used that well, a byte of a response counts as this many on the server.
const RESPONSE_WEIGHT: u64 = 64;

/// No count of buckets is tried that would leave them emptier than this.
const LEAST_USE: f64 = 1.0 / 64.0;

/// The chance that a bucket overflows before the table reaches its capacity.
const OVERFLOW_CHANCE: f64 = 1e-6;

/// Records to come are taken to be at least this long, so all tables of short ones get the same buckets.
const LEAST_RECORD_BYTES: u64 = 64;

/// A record's code is longer than the `\n` that it replaces only from 63 bytes up.
const CODE_SHARE: f64 = 1.0 / 63.0;

/// Records, of which sizing needs only the places and the sizes.
pub(crate) trait Sizes {
    fn keys(&self) -> Option<Keys>;

    /// Visits each until that fails. Of an address, only the [index](Address::index) need be right.
    fn each(&self, visit: impl FnMut(Address, Size) -> Result<(), Error>) -> Result<(), Error>;
}

impl Sizes for Table {
    fn keys(&self) -> Option<Keys> {
        self.about.keys
    }

    fn each(&self, mut visit: impl FnMut(Address, Size) -> Result<(), Error>) -> Result<(), Error> {
        self.records().try_for_each(|(address, record)| visit(address, Size::of(record)))
    }
}

/// Sums over a table's records.
#[derive(Default)]
struct Totals {
    count: u64,
    bytes: u64,
    /// The records that end with `\n`.
    ended: u64,
    /// These three are of what they take in buckets.
    stored: u64,
    squares: u128,
    longest: u64,
}

impl Totals {
    fn of(records: &impl Sizes) -> Result<Self, Error> {
        let mut totals: Self = Self::default();
        records.each(|_, size: Size| {
            totals.count += 1;
            totals.bytes += size.bytes();
            totals.ended += u64::from(size.has_line_feed());
            totals.stored += size.stored();
            totals.squares += u128::from(size.stored()).pow(2);
            totals.longest = totals.longest.max(size.stored());
            Ok(())
        })?;
        Ok(totals)
    }

    /// The buckets of `size` that `capacity` bytes of such records need.
    fn count_for(&self, capacity: u64, size: u64, are_lines: bool) -> Option<u64> {
        // Long records make the loads uneven, so each counts by its length.
        let typical: u64 = (self.squares / u128::from(self.stored.max(1))) as u64;
        let typical: u64 = typical.max(LEAST_RECORD_BYTES).next_power_of_two();
        // A line that ends in CR keeps it, so it takes a byte more than its length. One bucket has
        // no slack, and must hold the worst case; several are sized for lines of half the mean.
        let may_end_in_cr: bool = are_lines && self.ended == 0;
        let (worst, likely): (f64, f64) = if may_end_in_cr {
            (1.0, (2.0 * self.count as f64 / self.bytes.max(1) as f64).clamp(CODE_SHARE, 1.0))
        } else {
            (CODE_SHARE, CODE_SHARE)
        };
        let stored = |share: f64| -> f64 { capacity as f64 * (1.0 + share) + 1.0 };
        if stored(worst) <= size as f64 {
            Some(1)
        } else {
            safe_count(stored(likely), typical, size)
        }
    }
}

impl Buckets {
    /// Buckets for `table`, whose size is a multiple of `unit`: the bytes of the smallest response.
    ///
    /// With a `capacity` they have room for that many bytes of records like the table's own.
    pub fn choose(table: &Table, unit: u64, capacity: Option<u64>) -> Result<Self, Error> {
        choose(table, unit, capacity)
    }
}

pub(crate) fn choose(
    records: &impl Sizes,
    unit: u64,
    capacity: Option<u64>,
) -> Result<Buckets, Error> {
    let totals @ Totals { bytes, stored, longest, .. } = Totals::of(records)?;
    match capacity {
        Some(capacity) if bytes > capacity => return Err(Error::OverCapacity { bytes, capacity }),
        Some(capacity) if capacity > MOST_CAPACITY => return Err(Error::HugeCapacity(capacity)),
        None | Some(0) if bytes == 0 => return Err(Error::Empty),
        _ => {}
    }
    let keys: Option<Keys> = records.keys();
    let fitting = |count: u64, bytes: u64| -> Option<Result<Buckets, Error>> {
        let buckets = Buckets { count, bytes, keys };
        can_hold(records, buckets).map(|fits: bool| fits.then_some(buckets)).transpose()
    };
    let units: u64 = longest.div_ceil(unit).max(1);
    let chosen: Option<Buckets> = match capacity {
        None => search(units * unit, bytes as f64 / GOOD_USE, |size: u64| {
            // The same ladder for every table, so a small change seldom changes the count.
            let ladder = std::iter::successors(Some(1), |n: &u64| Some(n + 1 + n / 32));
            let most: u64 = (stored as f64 / LEAST_USE) as u64 / size + 1;
            let mut counts = ladder.skip_while(|n| n * size < stored).take_while(|n| *n <= most);
            counts.find_map(|count: u64| fitting(count, size))
        }),
        Some(capacity) => search(
            units.next_power_of_two() * unit,
            capacity as f64 / GOOD_USE_AT_CAPACITY,
            |size| fitting(totals.count_for(capacity, size, keys.is_none())?, size),
        ),
    }?;
    chosen.ok_or(Error::HugeRecord(longest))
}

/// Refuses buckets of which one would overflow.
pub(crate) fn check_room(records: &impl Sizes, buckets: Buckets) -> Result<(), Error> {
    let mut loads: Vec<u64> = vec![0; buckets.count as usize];
    records.each(|address: Address, size: Size| {
        let load: &mut u64 = &mut loads[buckets.holding(address) as usize];
        *load += size.stored();
        if *load > buckets.bytes { Err(buckets.overflow(*load, size.stored())) } else { Ok(()) }
    })
}

pub(crate) fn can_hold(records: &impl Sizes, buckets: Buckets) -> Result<bool, Error> {
    match check_room(records, buckets) {
        Err(Error::Full { .. } | Error::LongRecord { .. }) => Ok(false),
        other => other.map(|()| true),
    }
}

/// Doubles the size from `least` until the buckets take no more than `good_bytes` in all. If that
/// costs more in the response than it saves, the cheapest so far wins.
fn search(
    least: u64,
    good_bytes: f64,
    of_size: impl Fn(u64) -> Option<Result<Buckets, Error>>,
) -> Result<Option<Buckets>, Error> {
    let cost = |buckets: &Buckets| -> u64 { buckets.bytes() * (buckets.count() + RESPONSE_WEIGHT) };
    let mut best: Option<Buckets> = None;
    for size in (0..).map(|doublings| least << doublings).take_while(|s| *s <= MOST_BUCKET_BYTES) {
        if best.is_some_and(|best: Buckets| size * RESPONSE_WEIGHT >= cost(&best)) {
            break;
        }
        match of_size(size).transpose()? {
            Some(good) if (good.count() * size) as f64 <= good_bytes => return Ok(Some(good)),
            other => best = best.into_iter().chain(other).min_by_key(cost),
        }
    }
    Ok(best)
}

/// The buckets of `size` that `stored` bytes need, in records of `record_bytes`.
///
/// By Chernoff's bound, a bucket that has room for k records, and is filled to f on average,
/// overflows with a chance below exp(−k·(f − 1 − ln f)).
fn safe_count(stored: f64, record_bytes: u64, size: u64) -> Option<u64> {
    let room: f64 = size as f64 / record_bytes as f64;
    let count = |fill: f64| -> f64 { (stored / fill / size as f64).ceil() };
    let is_safe = |f: &f64| count(*f) * (-room * (f - 1.0 - f.ln())).exp() <= OVERFLOW_CHANCE;
    let mut fills = (1..).map(|step: i32| 0.98f64.powi(step)).take_while(|fill| *fill >= LEAST_USE);
    fills.find(is_safe).map(|fill: f64| count(fill) as u64)
}
