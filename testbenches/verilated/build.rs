//! Compiles the models that the test links: one for each folder in `IVE_LINKED_RTL`, each of which
//! `gen-rtl --unit` has written. Without that variable there are none, which spares Clippy the work.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FLAGS: &str = "--cc --x-initial unique --x-assign unique --output-split 0 -f files.f";

fn main() -> Result<()> {
    println!("cargo::rerun-if-env-changed=IVE_LINKED_RTL");
    println!("cargo::rerun-if-changed=model.h\ncargo::rerun-if-changed=runtime.cpp");
    let out: PathBuf = env::var_os("OUT_DIR").ok_or("Cargo sets OUT_DIR")?.into();
    let rtl: Option<PathBuf> = env::var_os("IVE_LINKED_RTL").map(PathBuf::from);
    let table: String = rtl.map(|rtl: PathBuf| link(&rtl, &out)).transpose()?.unwrap_or_default();
    Ok(fs::write(out.join("models.rs"), format!("[{table}]"))?)
}

/// Compiles every unit's model into one library, and returns the entries of the test's table.
fn link(rtl: &Path, out: &Path) -> Result<String> {
    println!("cargo::rerun-if-changed={}", rtl.display());
    let (mut compiler, mut table): (cc::Build, String) = Default::default();
    for unit in names_in(rtl)? {
        let (folder, work): (PathBuf, PathBuf) = (rtl.join(&unit), out.join(&unit));
        let top: String = format!("ive_{unit}");
        if work.exists() {
            fs::remove_dir_all(&work)?;
        }
        let mut command: Command = Command::new("verilator");
        command.current_dir(&folder).args(FLAGS.split(' ')).args(["--top-module", &top]);
        run(command.arg("--Mdir").arg(&work))?;

        let sources = names_in(&work)?.into_iter().filter(|name| name.ends_with(".cpp"));
        let includes: String = sources.map(|name| format!("#include \"{name}\"\n")).collect();
        let header: String = fs::read_to_string(work.join(format!("V{top}.h")))?;
        let ports: Vec<(&str, usize)> = header.lines().filter_map(port).collect();
        let members: Vec<String> = ports.iter().map(|(name, _)| format!("PORT({name})")).collect();
        let interface: String =
            format!("#include \"model.h\"\nMODEL({top}, {})\n", members.join(" "));
        let whole: PathBuf = work.join(format!("{unit}.cc"));
        fs::write(&whole, includes + &interface)?;
        compiler.file(whole);
        table += &format!("model!({top}, {top}_new, {top}_eval, {top}_delete, {ports:?}),");
    }

    let root: String = run(Command::new("verilator").args(["--getenv", "VERILATOR_ROOT"]))?;
    let include: PathBuf = Path::new(root.trim()).join("include");
    // The benches are short, so optimizing would cost more time than it saves.
    compiler.cpp(true).std("gnu++17").opt_level(0).warnings(false).flag("-w");
    compiler.includes([Path::new("."), &include, &include.join("vltstd")]).file("runtime.cpp");
    compiler.link_lib_modifier("+whole-archive").try_compile("models")?;
    Ok(table)
}

/// The name and the bits in a line such as `VL_INW(&in_data,223,0,7);`.
fn port(line: &str) -> Option<(&str, usize)> {
    let mut fields = line.trim().strip_prefix("VL_")?.split_once("(&")?.1.split(',');
    Some((fields.next()?, fields.next()?.parse::<usize>().ok()? + 1))
}

fn names_in(folder: &Path) -> Result<Vec<String>> {
    let entries = fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))?;
    let mut names: Vec<String> = entries
        .map(|entry| Ok(entry?.file_name().to_string_lossy().into_owned()))
        .collect::<Result<_>>()?;
    names.sort();
    Ok(names)
}

fn run(command: &mut Command) -> Result<String> {
    let Output { status, stdout, stderr } =
        command.output().map_err(|error| format!("cannot run verilator: {error}"))?;
    match status.success() {
        true => Ok(String::from_utf8(stdout)?),
        false => Err(format!("verilator failed: {}", String::from_utf8_lossy(&stderr)).into()),
    }
}
