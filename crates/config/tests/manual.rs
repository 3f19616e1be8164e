//! The constants that the manual gives are the code's.

use ive_config::{MODULUS, PRIMES, pow_mod, root_of_unity};

#[test]
fn the_primes_their_roots_and_their_product() {
    let page = include_str!("../../../docs/units.md");
    for (index, q) in PRIMES.into_iter().enumerate() {
        let g = (2..).find(|g| pow_mod(*g, u64::from(q / 2), q) != 1).unwrap();
        let roots = [64, 256, 1024, 4096].map(|n| root_of_unity(q, n).to_string()).join(" | ");
        let row = format!("| {index} | {q} | {g} | {roots} |");
        assert!(page.contains(&row), "docs/units.md lacks {row}");
    }
    assert!(page.contains(&format!("Q = {MODULUS}.")));
}
