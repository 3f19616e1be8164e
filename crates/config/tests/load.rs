//! Configurations as users write them.

use ive_config::{Config, Digits, PRESETS};

const NONE: &[&str] = &[];

fn from_bytes(bytes: &[u8]) -> Result<Config, String> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    Config::load(file.path().to_str().unwrap(), NONE).map_err(|error| error.to_string())
}

#[test]
fn presets_have_their_documented_geometry() {
    let sizes = PRESETS.iter().map(|name| {
        let config = Config::load(name, NONE).unwrap();
        (config.degree(), config.chip().cores, config.pir().d0, config.is_secure())
    });
    let expected = [
        (64, 4, 16, false),
        (256, 4, 64, false),
        (4096, 1, 256, true),
        (4096, 32, 256, true),
        (4096, 32, 400, true),
        (4096, 32, 0, true),
        (4096, 32, 0, true),
    ];
    assert_eq!(sizes.collect::<Vec<_>>(), expected);
}

#[test]
fn a_file_builds_on_its_preset_in_any_encoding() {
    let text = "preset = \"Tiny\"\r\n[chip]\r\ncores = 2\r\n[pir]\r\ndigits = \"Unsigned\"\r\n";
    let expected = Config::load("tiny", &["chip.cores=2", "pir.digits = unsigned"]).unwrap();
    assert_eq!(expected.pir().digits, Digits::Unsigned);
    let marked = format!("\u{feff}{text}");
    let little: Vec<u8> = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let big: Vec<u8> = marked.encode_utf16().flat_map(u16::to_be_bytes).collect();
    let latin = [b"# caf\xe9\n", text.as_bytes()].concat();
    let (bare_returns, capitals) = (text.replace('\n', ""), text.to_uppercase());
    let texts = [text, &marked, &bare_returns, &capitals].map(str::as_bytes);
    for bytes in texts.into_iter().chain([&little, &little[2..], &big, &big[2..], &latin]) {
        assert_eq!(from_bytes(bytes).unwrap(), expected);
    }
}

#[test]
fn a_serialized_configuration_loads_back() {
    let config = Config::load("small", &["pir.rgsw.length=6"]).unwrap();
    assert_eq!(from_bytes(toml::to_string(&config).unwrap().as_bytes()).unwrap(), config);
}

#[test]
fn validation_waits_for_the_last_override() {
    assert!(Config::load("paper", &["chip.lanes=8", "chip.cores=8", "pir.d0=8"]).is_ok());
}

#[test]
fn refusals_name_the_key_and_the_fix() {
    for (setting, message) in [
        ("chip.lanes=12", "chip.lanes = 12 is not allowed: use a power of two from 8 to 64"),
        ("chip.cores=16", "from 1 to 8, the lane count"),
        ("chip.cores=0", "chip.cores = 0"),
        ("chip.cores=-1", "chip.cores = -1"),
        ("chip.cores=many", "use a whole number"),
        ("chip.registers=4", "use 16 to 255"),
        ("hbm.latency_cycles=0", "hbm.latency_cycles = 0"),
        ("pir.d0=128", "pir.d0 = 128"),
        ("pir.d0=18", "a multiple of 4"),
        ("pir.plain_bits=12", "use 8, 16, 24 or 32"),
        ("pir.expand.length=7", "cannot hold a 109-bit coefficient"),
        ("pir.limbs=3", "set chip.limbs = variable"),
        ("pir.limbs=2", "use 3 to 4"),
        ("pir.late.base_bits=18", "round it with chip.limbs = variable"),
        ("pir.rgsw.base_bits=23", "takes 14 to 22"),
        ("pir.digits=odd", "expected `signed` or `unsigned`"),
        ("pir.digits=1", "use a name"),
        ("chip.lane=8", "unknown key `chip.lane`; did you mean `chip.lanes`?"),
        ("cores=2", "did you mean `chip.cores`?"),
        ("colour=red", "pir.d0"),
        ("chip.cores", "KEY=VALUE"),
    ] {
        let error = Config::load("tiny", &[setting]).unwrap_err().to_string();
        assert!(error.contains(message), "{setting}: {error}");
    }
}

#[test]
fn only_signed_digits_round() {
    let error = Config::load("lean", &["pir.digits=unsigned"]).unwrap_err().to_string();
    assert!(error.contains("round it with pir.digits = signed"), "{error}");
}

#[test]
fn bad_sources_are_refused() {
    assert!(Config::load("huge", NONE).unwrap_err().to_string().contains("tiny, small"));
    assert!(from_bytes(b"[chip]\nlnaes = 8").unwrap_err().contains("`chip.lanes`?"));
    assert!(from_bytes(b"[chip\n").unwrap_err().contains("line 1"));
    assert!(from_bytes(b"preset = 3").unwrap_err().contains("use one of"));
    assert!(from_bytes(b"presett = 'tiny'").unwrap_err().contains("`preset`"));
    assert!(from_bytes(b"[pir]\ncores = 2").unwrap_err().contains("`chip.cores`?"));
    assert!(from_bytes(b"[chip]\ncores = 2\nCores = 4").unwrap_err().contains("twice"));
    assert!(from_bytes(b"# nothing").unwrap_err().contains("sets nothing"));
    assert!(from_bytes(b"\x7fELF\0").unwrap_err().contains("UTF-8"));
    assert!(from_bytes(&vec![b' '; 2 << 20]).unwrap_err().contains("over 1 MiB"));
    for deep in ["a = ".to_owned() + &"[".repeat(100_000), "a.".repeat(100_000) + "a = 1"] {
        assert!(from_bytes(deep.as_bytes()).unwrap_err().len() < 1000);
    }
}

/// Every cut, and every byte changed to each that means something in TOML. Nothing may panic.
#[test]
fn fuzzed_files_load_or_are_refused() {
    let good = b"preset='tiny'\n[chip]\ncores=2\narray=\"shared\"\n[pir]\nrgsw={length=6}\n";
    for at in 0..good.len() {
        _ = from_bytes(&good[..at]);
        for byte in b"\0\n\"'#.,-=[]{}09e\xff" {
            let mut bytes = *good;
            bytes[at] = *byte;
            _ = from_bytes(&bytes);
        }
    }
    let serialized = toml::Value::try_from(Config::load("tiny", NONE).unwrap()).unwrap();
    for (table, keys) in serialized.as_table().unwrap() {
        for key in keys.as_table().unwrap().keys() {
            for value in ["9223372036854775807", "1e3", "[1]", "{a=1}", "true", "1979-05-27", ""] {
                assert!(Config::load("tiny", &[format!("{table}.{key}={value}")]).is_err());
            }
        }
    }
}
