//! `--primes` and `--roots`.

use crate::{contents, gen_rtl};

fn manifest_of(args: &str) -> serde_json::Value {
    let out = tempfile::tempdir().unwrap();
    let output = gen_rtl(out.path(), &args.split(' ').collect::<Vec<_>>());
    assert!(output.status.success(), "{args}: {}", String::from_utf8_lossy(&output.stderr));
    contents(out.path())["manifest.json"].parse().unwrap()
}

#[test]
fn a_unit_for_other_primes_has_the_same_ports_and_latencies() {
    let units = "--config small --unit sysnttu --unit ewu --unit autou";
    let own = manifest_of(units);
    let other = manifest_of(&format!("{units} --primes 0x7fe001,12289 --roots 1753,3"));
    assert_eq!(other["primes"], serde_json::json!([8_380_417, 12_289]));
    assert_eq!(other["roots"], serde_json::json!([1753, 3]));
    for (unit, key) in (0..3).flat_map(|unit| ["top", "ports", "latencies"].map(|key| (unit, key)))
    {
        assert_eq!(other["units"][unit][key], own["units"][unit][key]);
    }
    // The least number that is no square modulo 12289 is 11, and 11^6 is 1945.
    let default = manifest_of("--unit autou --set chip.lanes=32 --primes 12289");
    assert_eq!(default["roots"], serde_json::json!([1945]));
    // Arithmetic alone needs no root, and this prime has none for any size of ours but the least.
    assert_eq!(
        manifest_of("--unit ewu --config small --primes 3329")["roots"],
        serde_json::json!([])
    );
}

#[test]
fn naming_the_chips_own_primes_changes_nothing() {
    let primes = ive_config::PRIMES.map(|q| q.to_string()).join(",");
    let [own, named] = [&[][..], &["--primes", &primes]].map(|flags| {
        let out = tempfile::tempdir().unwrap();
        let args = [&["--config", "tiny", "--unit", "sysnttu", "--unit", "ewu"], flags].concat();
        assert!(gen_rtl(out.path(), &args).status.success());
        contents(out.path())
    });
    assert!(own == named);
}

#[test]
fn a_prime_or_a_root_that_cannot_work_is_refused_with_one_that_can() {
    // The flags, the reason, and the flags with the number that it offers in the place of `?`.
    for (flags, reason, mended) in [
        ("--primes 8380419", "since 3 divides it", "--primes ?"),
        ("--primes 3329", "no root of unity of order 512", "--primes ?"),
        ("--primes 3329", "--set chip.lanes=8", "--primes ?"),
        ("--primes 0", "not a prime", "--primes ?"),
        ("--primes 2", "is even", "--primes ?"),
        ("--primes 998244353", "does not fit a word", "--primes ?"),
        ("--primes 18446744069414584321", "does not fit a word", "--primes ?"),
        ("--primes 12289,12289", "given twice", "--primes 12289,?"),
        ("--primes 8380417 --roots 1754", "works is 1753", "--primes 8380417 --roots ?"),
        ("--primes 8380417 --roots 3073009", "square root 1753", "--primes 8380417 --roots ?"),
        ("--primes 12289 --roots 7", "--set chip.lanes=32", "--primes 12289 --roots ?"),
        ("--primes 12289 --roots 12292", "not from 1 to 12288", "--primes 12289 --roots ?"),
    ] {
        let message = refusal(&format!("--config small --unit autou {flags}"));
        assert!(message.contains(reason), "{flags}: {message}");
        let offer = message.split_once("that works is ").unwrap().1;
        let near: String = offer.chars().take_while(char::is_ascii_digit).collect();
        manifest_of(&format!("--config small --unit autou {}", mended.replace('?', &near)));
    }
    for (flags, reason) in [
        ("--primes 12289", "--unit sysnttu, ewu or autou"),
        ("--unit core --primes 12289", "the core rebuilds"),
        ("--unit ewu --primes 3,5,7,11,13", "1 to 4 primes, not 5"),
        ("--unit ewu --primes 12289 --set chip.reducer=generic", "leave it out"),
        ("--unit sysnttu --primes 12289,7681 --roots 3", "a root for each prime"),
        ("--unit sysnttu --roots 3", "--primes"),
        ("--unit sysnttu --primes -7", "positive whole numbers"),
    ] {
        let message = refusal(&format!("--config small {flags}"));
        assert!(message.contains(reason), "{flags}: {message}");
    }
}

/// What a run says that must end with status 2 and write nothing.
fn refusal(args: &str) -> String {
    let out = tempfile::tempdir().unwrap();
    let output = gen_rtl(out.path(), &args.split(' ').collect::<Vec<_>>());
    assert!(output.status.code() == Some(2) && contents(out.path()).is_empty(), "{args}");
    String::from_utf8(output.stderr).unwrap()
}
