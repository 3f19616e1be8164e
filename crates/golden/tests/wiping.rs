//! No copy of a secret key, or of what a query selects, is left in memory that is freed.

use std::alloc::{GlobalAlloc, Layout as Allocation, System};
use std::io::Cursor;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use ive_config::Config;
use ive_golden::files::{Parameters, Secret};
use ive_golden::stateless::Stateless;
use ive_golden::{Layout, Poly, Prepared, Protocol, Randomness, Ring, Vectors};
use rand::SeedableRng;

/// Pieces of the secret, in each form that it takes.
static PATTERNS: OnceLock<Vec<Vec<u8>>> = OnceLock::new();
static FOUND: AtomicUsize = AtomicUsize::new(0);

struct Watchful;

#[global_allocator]
static ALLOCATOR: Watchful = Watchful;

#[expect(unsafe_code, reason = "only an allocator sees memory as it is freed")]
// SAFETY: it hands every request to the system's allocator.
unsafe impl GlobalAlloc for Watchful {
    unsafe fn alloc(&self, allocation: Allocation) -> *mut u8 {
        // SAFETY: the caller's promises are those that this needs.
        unsafe { System.alloc_zeroed(allocation) }
    }

    unsafe fn dealloc(&self, start: *mut u8, allocation: Allocation) {
        // SAFETY: the block is still the caller's, and was zeroed when it was allocated.
        let block = unsafe { std::slice::from_raw_parts(start, allocation.size()) };
        for (index, pattern) in PATTERNS.get().into_iter().flatten().enumerate() {
            if block.windows(pattern.len()).any(|window| window == pattern) {
                FOUND.fetch_or(1 << index, Ordering::Relaxed);
            }
        }
        // SAFETY: as for `alloc`.
        unsafe { System.dealloc(start, allocation) }
    }
}

#[test]
fn a_clients_whole_life_frees_no_secret() {
    let config = Config::load("tiny", &[""; 0]).unwrap();
    let parameters = Parameters::new(&Layout::new(&config, 9000, 100).unwrap()).unwrap();
    let generate = || Secret::generate(&parameters, &mut Randomness::insecure_from_seed(1));

    let file = generate().0.to_bytes();
    let (ticket_key, bytes) = file[112..file.len() - 32].split_at(32);
    let values: Vec<i64> = bytes.iter().map(|byte| i64::from(*byte as i8)).collect();
    let coefficients = Poly::from_signed(Ring::of(&config), &values);
    let transformed = coefficients.clone().into_ntt();
    let words = |limb: &[u32]| limb.iter().flat_map(|word| word.to_ne_bytes()).collect::<Vec<u8>>();
    // Record 3 is in row 1, whose leaf is 5 levels deep.
    let (scale, modulus) = (ive_config::MODULUS >> 32, ive_config::MODULUS);
    let mut selection = [0; 64];
    selection[1] = (0..5).fold(scale, |x, _| (x + x % 2 * modulus) / 2);
    let selected = Poly::from_coefficients(Ring::of(&config), &selection).into_ntt();
    let layout = Layout::of_scheme(ive_golden::Scheme::Stateless, &config, 9000, 100).unwrap();
    let stateless = Parameters::new(&layout).unwrap();
    let ask = || Secret::query_once(&stateless, 3, &mut Randomness::insecure_from_seed(3)).unwrap();
    let once = ask().0.to_bytes();
    let own: Vec<i64> = once[140..][..64].iter().map(|byte| i64::from(*byte as i8)).collect();
    let own = Poly::from_signed(Ring::of(&config), &own).into_ntt();
    let patterns = vec![
        ticket_key.to_vec(),
        bytes.to_vec(),
        values.iter().flat_map(|value| value.to_ne_bytes()).collect(),
        words(coefficients.limb(0)),
        words(transformed.limb(3)),
        words(transformed.automorphism(65).limb(0)),
        words((-&transformed).limb(0)),
        // ChaCha20 keeps each half of its key in a vector.
        rand_chacha::ChaCha20Rng::seed_from_u64(1).get_seed()[..16].to_vec(),
        selection[1].to_ne_bytes().to_vec(),
        words(selected.limb(1)),
        once[108..140].to_vec(),
        once[140..][..64].to_vec(),
        words(own.limb(3)),
        words(own.automorphism(5).limb(2)),
    ];
    PATTERNS.set(patterns).unwrap();

    {
        let (secret, keys) = generate();
        let secret = Secret::read(secret.to_bytes().as_slice()).unwrap();
        let query = secret.query(3, &mut Randomness::insecure_from_seed(2)).unwrap();
        let database = Prepared::new(&parameters, Cursor::new([7; 9000])).unwrap();
        let responses = database.answer(&[keys.request(&query).unwrap()], Vectors::best(), &|_| ());
        let reply = query.reply(&responses.unwrap()[0]).unwrap();
        assert_eq!(secret.decode(&reply).unwrap().1.bytes, [7; 100]);

        let (secret, query) = ask();
        let database = Stateless::prepare(&layout, Cursor::new([7; 9000])).unwrap();
        let responses =
            Stateless::answer(&database, &[query.stateless_request().unwrap()]).unwrap();
        let reply = query.stateless_reply(&responses[0]).unwrap();
        assert_eq!(secret.decode(&reply).unwrap().1.bytes, [7; 100]);
    }
    assert_eq!(FOUND.load(Ordering::Relaxed), 0, "a bit for each pattern that was freed");

    drop(std::hint::black_box(transformed));
    assert_eq!(FOUND.load(Ordering::Relaxed), 1 << 4, "the allocator sees what is not wiped");
}
