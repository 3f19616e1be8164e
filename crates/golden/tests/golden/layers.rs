//! The crate's modules depend one way, in the order that `lib.rs` declares them.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

fn sources(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| sources(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.with_extension("rs")],
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|word| !word.is_empty())
}

#[test]
fn a_module_uses_only_the_layers_below_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let lib = fs::read_to_string(root.join("lib.rs")).unwrap();
    let mut layers = BTreeMap::new();
    for (layer, group) in lib.split("\n\n").enumerate() {
        let declared =
            group.lines().filter_map(|line| line.trim_start_matches("pub ").strip_prefix("mod "));
        layers.extend(declared.map(|name| (name.trim_end_matches(';'), layer)));
    }
    // The module behind each name that the crate's root has.
    let mut homes: BTreeMap<&str, &str> = layers.keys().map(|module| (*module, *module)).collect();
    for export in lib.split("\npub use ").skip(1) {
        let module = words(export).next().unwrap();
        homes.extend(words(export).map(|name| (name, module)));
    }
    let mut count = 0;
    for (module, layer) in &layers {
        for path in
            sources(&root.join(module)).into_iter().filter(|path| !path.ends_with("tests.rs"))
        {
            let text = fs::read_to_string(&path).unwrap();
            let code = text.lines().take_while(|line| *line != "mod tests {");
            let code: String = code.filter(|line| !line.trim_start().starts_with("//")).collect();
            for rest in code.split("crate::").skip(1) {
                let (used, names) = if rest.starts_with('{') {
                    (rest.split('}').next().unwrap(), usize::MAX)
                } else {
                    (rest, 1)
                };
                for home in words(used).take(names).map(|name| homes[name]) {
                    assert!(
                        home == *module || layers[home] < *layer,
                        "{} uses {home}",
                        path.display()
                    );
                    count += 1;
                }
            }
        }
    }
    assert!(
        count > 100 && layers["onion"] == layers["kspir"] && layers["onion"] == layers["simple"]
    );
}
