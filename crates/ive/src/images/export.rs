//! Writing the folder.

use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};

use ive::{Batch, Machine, Opened};
use ive_backend::{Backend, Chip, Filed, ForFiled, Programs, Rack, Served, for_filed};
use ive_cli::{Failure, Output, progress_bar};
use ive_compiler::{Compiled, LpddrPages, Options, compile};
use ive_config::Config;
use ive_interpreter::Memory;
use ive_isa::registers::{self, Register};
use ive_pir::{Layout, Scheme};
use ive_store::{Parameters, Query};

use super::manifest::{self, Access, Image, Manifest, Place, Span};
use super::recorder::Recorder;
use super::stamp::{self, Stamp};
use super::{BEAT, headers, hexadecimal};

/// Which files hold the images.
#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(crate) enum Format {
    /// Both of the others
    Both,
    /// Bytes, from address 0
    Binary,
    /// A beat of 512 bits to a line, for $readmemh
    Hex,
}

/// A chip that only takes notes, with its program.
struct Recording {
    rack: Rack<Recorder>,
    compiled: Compiled,
}

impl Machine for Recording {
    fn backend<S: Served>(
        &mut self,
        layout: &Layout,
        _: usize,
    ) -> Result<Box<dyn Backend<S>>, Failure> {
        let programs = Programs::Given(self.compiled.clone().into());
        Ok(Box::new(Chip::new(self.rack.clone(), layout.config(), programs)))
    }
}

struct Work<'a>(&'a Batch, Opened, &'a Layout, &'a mut Recording);

impl ForFiled for Work<'_> {
    type Output = Result<(), Failure>;

    fn run<S: Filed>(self) -> Self::Output {
        let Self(batch, opened, layout, recording) = self;
        batch
            .answer::<S>(opened, layout, recording)?
            .into_iter()
            .try_for_each(|reply| reply.map(drop))
    }
}

/// Compiles the batch, and writes all that the host of the chip `given` needs into `folder`.
pub(crate) fn export(
    batch: &Batch,
    opened: Opened,
    given: &Config,
    format: Format,
    folder: &Path,
) -> Result<Manifest, Failure> {
    let (parameters, queries): (Parameters, Vec<Query>) =
        (opened.parameters().clone(), opened.queries.clone());
    let layout: Layout = batch.layout_on(&parameters, given)?;
    let compiled: Compiled =
        compile(&layout, queries.len(), Options::default()).map_err(Failure::usage)?;
    let geometry = ive_isa::Geometry::of(layout.config());
    let rack = Rack::new(1, move |_| Ok(Recorder::new(geometry))).map_err(Failure::failed)?;
    let mut recording = Recording { rack, compiled };
    for_filed(&parameters, Work(batch, opened, &layout, &mut recording))?;
    let Recording { rack, compiled } = recording;
    let mut chip: Recorder = rack.finish(|chip: Recorder| chip).remove(0);
    let program: ive_isa::Image = compiled.image(&compiled.programs()[0]);

    let stored = (layout.scheme() != Scheme::Onion).then(|| compiled.to_bytes());
    let imported: Vec<(String, Vec<u8>)> = (stored.into_iter())
        .map(|bytes: Vec<u8>| (manifest::PROGRAM_FILE.to_owned(), bytes))
        .chain(queries.iter().enumerate().map(|(index, own)| (query_file(index), own.to_bytes())))
        .collect();
    let stamp: Stamp = Stamp::new(&chip, &program, imported.iter());
    let bytes: u64 = program.program_address() + program.program_bytes().len() as u64;
    let bytes: u64 = bytes.max(stamp.span().end());
    let lpddr: LpddrPages = compiled.lpddr_pages(layout.config());
    let mut small: Vec<(String, Vec<u8>)> = vec![
        ("job.h".to_owned(), headers::for_c(&program, bytes, lpddr).into()),
        ("job.vh".to_owned(), headers::for_verilog(&program, bytes, lpddr).into()),
    ];
    small.extend(imported);
    let mut manifest: Manifest =
        describe(&chip, &program, &layout, queries.len(), bytes, format, stamp);
    let images = manifest.load.iter().flat_map(|image| image.binary.iter().chain(&image.hex));
    manifest.files = images.chain(small.iter().map(|(name, _)| name)).cloned().collect();
    (manifest.config, manifest.lpddr) = (serde_json::json!(layout.config()), lpddr);
    let digest: String = stamp::digest(serde_json::json!(manifest));
    if let Some(stamp) = &mut manifest.stamp {
        stamp.sha256 = digest;
        stamp.press(&mut chip);
    }

    // A line of hexadecimal is two digits for each byte, and a line break.
    let [binary, hex] = [Format::Hex, Format::Binary].map(|other| u128::from(format != other));
    let beats: u128 = u128::from(bytes) / BEAT as u128 * chip.memories.len() as u128;
    claim(folder, &manifest.files, beats * (binary * BEAT as u128 + hex * (2 * BEAT as u128 + 1)))?;
    let bar = progress_bar("Writing", manifest.load.len() as u64);
    for (image, memory) in bar.wrap_iter(manifest.load.iter().zip(&chip.memories)) {
        for (name, is_hex) in [(&image.binary, false), (&image.hex, true)] {
            let Some(name) = name else { continue };
            let output: Output = output(folder, name)?;
            output.write_with(|file: &File| {
                write_image(file, memory, bytes, is_hex).map_err(|error| output.failure(error))
            })?;
        }
    }
    small.iter().try_for_each(|(name, contents)| output(folder, name)?.write(contents))?;
    save(&manifest, folder).map(|()| manifest)
}

fn describe(
    chip: &Recorder,
    program: &ive_isa::Image,
    layout: &Layout,
    batch: usize,
    bytes: u64,
    format: Format,
    stamp: Stamp,
) -> Manifest {
    let access = |(register, value): (Register, u32)| Access {
        name: register.name.to_owned(),
        address: register.address,
        value,
    };
    let written = |(address, value): &(u32, u32)| {
        registers::ALL.iter().find(|r| r.address == *address).map(|r| access((*r, *value)))
    };
    let image = |core: usize, kind: &str, bytes: u64, format: Format| Image {
        core,
        span: Span { address: 0, bytes },
        binary: (format != Format::Hex).then(|| format!("core{core}{kind}.bin")),
        hex: (format != Format::Binary).then(|| format!("core{core}{kind}.hex")),
    };
    let dump = |core: usize| -> Image {
        let ends = chip.read.iter().filter(|(own, _)| *own == core).map(|(_, span)| span.end());
        image(core, ".dump", ends.fold(stamp.span().end(), u64::max), Format::Both)
    };
    // The driver writes the requests last, and reads the responses in their order. Only in the main
    // scheme does each have a transfer of its own.
    let is_spread: bool = layout.scheme() != Scheme::Onion;
    let count: usize = if is_spread { batch.div_ceil(2).min(chip.memories.len()) } else { batch };
    let uploads: &[(usize, Span)] = &chip.written[chip.written.len() - count..];
    let each: usize = if is_spread { 0 } else { chip.read.len() / batch };
    let place = |index: usize| -> Place {
        let (core, Span { address, .. }) =
            uploads[if is_spread { index / 2 % count } else { index }];
        let planes: &[(usize, Span)] = &chip.read[index * each..][..each];
        let mut beat: [u8; BEAT] = [0; BEAT];
        chip.memories[core].read(address, &mut beat);
        Place {
            query: query_file(index),
            core,
            query_address: address,
            query_beat: hexadecimal(&beat),
            planes: planes.iter().map(|(_, span)| *span).collect(),
        }
    };
    let cores = || 0..chip.memories.len();
    Manifest {
        check: registers::identity(&program.geometry).map(access).into(),
        load: cores().map(|core: usize| image(core, "", bytes, format)).collect(),
        write: chip.registers.iter().filter_map(written).collect(),
        done: [(registers::STATUS, registers::DONE), (registers::FAULT_CAUSE, 0)]
            .map(access)
            .into(),
        dump: cores().map(dump).collect(),
        responses: (0..batch).map(place).collect(),
        format: manifest::FORMATS[usize::from(is_spread)],
        program: is_spread.then(|| manifest::PROGRAM_FILE.to_owned()),
        stamp: Some(stamp),
        ..unfinished(Vec::new())
    }
}

fn query_file(index: usize) -> String {
    format!("{index}.query")
}

fn unfinished(files: Vec<String>) -> Manifest {
    let generator: String = manifest::GENERATOR.to_owned();
    Manifest { generator, format: manifest::FORMATS[0], files, ..Manifest::default() }
}

/// Makes `folder` ready for `files`: removes an earlier export's, and refuses anyone else's.
fn claim(folder: &Path, files: &[String], bytes: u128) -> Result<(), Failure> {
    let refuse = |path: &Path, why: String| -> Failure {
        Failure::usage(format!(
            "cannot write {}: {why}; name another folder with --out",
            path.display()
        ))
    };
    let mut ours: Vec<String> = Manifest::read(folder).map_or(Vec::new(), |earlier: Manifest| {
        earlier.files.into_iter().chain([manifest::FILE.to_owned()]).collect()
    });
    for name in files.iter().map(String::as_str).chain([manifest::FILE]) {
        let path: PathBuf = folder.join(name);
        if path
            .symlink_metadata()
            .is_ok_and(|m| !m.is_file() || !ours.iter().any(|own| own == name))
        {
            return Err(refuse(&path, "ive export did not write it".to_owned()));
        }
    }
    fs::create_dir_all(folder).map_err(|error| refuse(folder, error.to_string()))?;
    // If this export is cut short, `import` refuses the folder, and the next export knows its files.
    ours.retain(|name: &String| name != manifest::FILE && folder.join(name).is_file());
    save(&unfinished([&ours, files].concat()), folder)?;
    for path in ours.iter().map(|name: &String| folder.join(name)) {
        fs::remove_file(&path).map_err(|error| refuse(&path, error.to_string()))?;
    }
    output(folder, manifest::FILE)?.check_room(bytes)
}

fn output(folder: &Path, name: &str) -> Result<Output, Failure> {
    Output::replacing(&folder.join(name), |_| None)
}

fn save(manifest: &Manifest, folder: &Path) -> Result<(), Failure> {
    output(folder, manifest::FILE)?.write(format!("{:#}\n", serde_json::json!(manifest)).as_bytes())
}

fn write_image(file: &File, memory: &Memory, bytes: u64, is_hex: bool) -> io::Result<()> {
    let (mut out, mut beat): (BufWriter<&File>, [u8; BEAT]) = (BufWriter::new(file), [0; BEAT]);
    for address in (0..bytes).step_by(BEAT) {
        memory.read(address, &mut beat);
        if is_hex { writeln!(out, "{}", hexadecimal(&beat)) } else { out.write_all(&beat) }?;
    }
    out.flush()
}
