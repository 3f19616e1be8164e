//! The files of `synth/openroad` that are copied into a design's folder as they are.

use crate::tool::Files;

/// Each one's path in either folder, and its text.
pub(super) type Scripts = &'static [(&'static str, &'static str)];

macro_rules! scripts {
    ($($path:literal),* $(,)?) => {
        &[$(($path, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/openroad/", $path)))),*]
    };
}
pub(super) use scripts;

pub(super) fn owned(scripts: Scripts) -> Files {
    scripts.iter().map(|&(path, text)| (path.to_owned(), text.to_owned())).collect()
}
