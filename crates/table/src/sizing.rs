//! Choosing the buckets for a table.
//!
//! Large buckets fill more evenly, so the server stores less. But a response is a whole bucket.

use crate::bucket::stored_bytes;
use crate::{Buckets, Error, Table};

const MOST_BUCKET_BYTES: u64 = 1 << 30;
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

impl Buckets {
    /// Buckets for `table`, whose size is a multiple of `unit`: the bytes of the smallest response.
    ///
    /// With a `capacity` they have room for that many bytes of records like the table's own.
    pub fn choose(table: &Table, unit: u64, capacity: Option<u64>) -> Result<Self, Error> {
        let bytes: u64 = table.bytes();
        match capacity {
            Some(capacity) if bytes > capacity => {
                return Err(Error::OverCapacity { bytes, capacity });
            }
            Some(capacity) if capacity > MOST_CAPACITY => {
                return Err(Error::HugeCapacity(capacity));
            }
            None | Some(0) if bytes == 0 => return Err(Error::Empty),
            _ => {}
        }
        let sizes = || table.records().map(|(_, record)| stored_bytes(Some(record)));
        let (longest, total): (u64, u64) = (sizes().max().unwrap_or(1), sizes().sum());
        let buckets = |count: u64, size: u64| Self::new(count, size, table.key_column);
        let chosen: Option<Self> = match capacity {
            None => {
                let fewest = |size: u64| -> Option<Self> {
                    // The same ladder for every table, so a small change seldom changes the count.
                    let ladder = std::iter::successors(Some(1), |n: &u64| Some(n + 1 + n / 32));
                    let most: u64 = (total as f64 / LEAST_USE) as u64 / size + 1;
                    let counts = ladder.skip_while(|n| n * size < total).take_while(|n| *n <= most);
                    counts.map(|count| buckets(count, size)).find(|b| b.can_hold(table))
                };
                search(longest.next_multiple_of(unit), bytes as f64 / GOOD_USE, fewest)
            }
            Some(capacity) => {
                // Long records make the loads uneven, so each counts by its length.
                let squares: f64 = sizes().map(|size: u64| (size as f64).powi(2)).sum();
                let typical: u64 = ((squares / total.max(1) as f64) as u64).max(LEAST_RECORD_BYTES);
                let roomy = |size: u64| -> Option<Self> {
                    let count: u64 = count_for(capacity, typical.next_power_of_two(), size)?;
                    Some(buckets(count, size)).filter(|b: &Self| b.can_hold(table))
                };
                let least: u64 = longest.div_ceil(unit).next_power_of_two() * unit;
                search(least, capacity as f64 / GOOD_USE_AT_CAPACITY, roomy)
            }
        };
        chosen.ok_or(Error::HugeRecord(longest))
    }
}

/// Doubles the size from `least` until the buckets take no more than `good_bytes` in all. If that
/// costs more in the response than it saves, the cheapest so far wins.
fn search(
    least: u64,
    good_bytes: f64,
    of_size: impl Fn(u64) -> Option<Buckets>,
) -> Option<Buckets> {
    let cost = |buckets: &Buckets| -> u64 { buckets.bytes() * (buckets.count() + RESPONSE_WEIGHT) };
    let mut best: Option<Buckets> = None;
    for size in (0..).map(|doublings| least << doublings).take_while(|s| *s <= MOST_BUCKET_BYTES) {
        if best.is_some_and(|best: Buckets| size * RESPONSE_WEIGHT >= cost(&best)) {
            break;
        }
        match of_size(size) {
            Some(good) if (good.count() * size) as f64 <= good_bytes => return Some(good),
            other => best = best.into_iter().chain(other).min_by_key(cost),
        }
    }
    best
}

/// The buckets of `size` that `capacity` bytes need, in records of `record_bytes`.
///
/// By Chernoff's bound, a bucket that has room for k records, and is filled to f on average,
/// overflows with a chance below exp(−k·(f − 1 − ln f)).
fn count_for(capacity: u64, record_bytes: u64, size: u64) -> Option<u64> {
    // A record's code is longer than the line end that it replaces only from 63 bytes up.
    let stored: f64 = capacity as f64 * (1.0 + 1.0 / 63.0) + 1.0;
    if stored <= size as f64 {
        return Some(1);
    }
    let room: f64 = size as f64 / record_bytes as f64;
    let count = |fill: f64| -> f64 { (stored / fill / size as f64).ceil() };
    let is_safe = |f: &f64| count(*f) * (-room * (f - 1.0 - f.ln())).exp() <= OVERFLOW_CHANCE;
    let mut fills = (1..).map(|step: i32| 0.98f64.powi(step)).take_while(|fill| *fill >= LEAST_USE);
    fills.find(is_safe).map(|fill: f64| count(fill) as u64)
}
