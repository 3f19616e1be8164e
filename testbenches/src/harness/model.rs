//! A built and loaded design.

use std::ffi::{c_char, c_int, c_void};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ive_hdl::Port;
use libloading::os::unix::{Library, RTLD_LOCAL, RTLD_NOW};

use super::{Design, Instrument, cache, compile};
use crate::Error;

/// How to build a [`Model`].
#[derive(Clone, Debug)]
pub struct BuildOptions {
    /// Whether the model can write a VCD. Such a model takes longer to build.
    pub trace: bool,
    /// Where built models are kept: by default `IVE_MODEL_CACHE`, or `target/verilated`.
    pub cache: PathBuf,
}

impl Default for BuildOptions {
    fn default() -> Self {
        Self { trace: false, cache: cache::default_folder() }
    }
}

/// The functions of `shim.cpp`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shim {
    pub(super) model_new: unsafe extern "C" fn(c_int, *mut *mut u8) -> *mut c_void,
    pub(super) eval: unsafe extern "C" fn(*mut c_void),
    pub(super) vcd: Option<VcdShim>,
    pub(super) cover: Option<unsafe extern "C" fn(*mut c_void, *const c_char)>,
    pub(super) delete: unsafe extern "C" fn(*mut c_void),
}

/// Those that only a model built with `trace` has.
#[derive(Clone, Copy, Debug)]
pub(super) struct VcdShim {
    pub(super) open: unsafe extern "C" fn(*mut c_void, *const c_char) -> *mut c_void,
    pub(super) dump: unsafe extern "C" fn(*mut c_void, u64),
    pub(super) close: unsafe extern "C" fn(*mut c_void),
}

/// A design's compiled code. It holds no state, and is cheap to clone and to share among threads.
#[derive(Clone, Debug)]
pub struct Model {
    pub(super) top: Arc<str>,
    pub(super) ports: Arc<[Port]>,
    pub(super) shim: Shim,
    pub(super) instrument: Option<Instrument>,
}

impl Model {
    /// Loads `design` from the cache, after building it if it is not there.
    pub fn build(design: &Design, options: &BuildOptions) -> Result<Self, Error> {
        let key: String = compile::key(design, options.trace)?;
        let path: PathBuf = cache::get_or_build(&options.cache, &key, "so", |folder: &Path| {
            compile::build(design, options.trace, folder, &options.cache)
        })?;
        let shim: Shim = load(&path).map_err(|source| Error::Load { path, source })?;
        Ok(Self {
            top: design.top.as_str().into(),
            ports: design.ports.as_slice().into(),
            shim,
            instrument: design.instrument.clone(),
        })
    }
}

fn load(path: &Path) -> Result<Shim, libloading::Error> {
    // SAFETY: the file is a model that `compile` built, and the types are those of `shim.cpp`.
    // The library is never unloaded, so the functions stay valid.
    unsafe {
        let library: Library = Library::open(Some(path), RTLD_NOW | RTLD_LOCAL)?;
        let vcd = || -> Result<VcdShim, libloading::Error> {
            Ok(VcdShim {
                open: *library.get(b"ive_vcd_open")?,
                dump: *library.get(b"ive_vcd_dump")?,
                close: *library.get(b"ive_vcd_close")?,
            })
        };
        let shim: Shim = Shim {
            model_new: *library.get(b"ive_model_new")?,
            eval: *library.get(b"ive_model_eval")?,
            vcd: vcd().ok(),
            cover: library.get(b"ive_model_cover").ok().map(|symbol| *symbol),
            delete: *library.get(b"ive_model_delete")?,
        };
        library.into_raw();
        Ok(shim)
    }
}
