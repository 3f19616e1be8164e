//! Undoing gzip and zstd, which are known by their first bytes.

use std::io::{self, BufRead, Read, Seek};

use flate2::bufread::MultiGzDecoder;
use ruzstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use ruzstd::decoding::{BlockDecodingStrategy, FrameDecoder};

use super::{CHUNK_BYTES, Stream, buffered, peek, unreadable};
use crate::Error;

/// A web server may compress a compressed file again. More layers than this are not undone.
const MOST_LAYERS: usize = 3;

/// A file's contents, from its start.
pub(super) fn open(file: &mut (impl Read + Seek)) -> Result<Stream<'_>, Error> {
    file.rewind().map_err(unreadable)?;
    let mut stream: Stream = buffered(file);
    for _ in 0..MOST_LAYERS {
        let (start, source): (Vec<u8>, Stream) = peek(stream, 4)?;
        stream = match start[..] {
            [0x1f, 0x8b, 8, ..] => buffered(Named("gzip", MultiGzDecoder::new(source))),
            [0x28, 0xb5, 0x2f, 0xfd] | [0x50..=0x5f, 0x2a, 0x4d, 0x18] => {
                buffered(Named("zstd", Frames { source, frame: None }))
            }
            _ => return Ok(source),
        };
    }
    Ok(stream)
}

/// A decoder whose errors name its format.
struct Named<Decoder>(&'static str, Decoder);

impl<Decoder: Read> Read for Named<Decoder> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.1.read(buffer).map_err(|error: io::Error| {
            let is_from_below: bool = error.raw_os_error().is_some()
                || error.get_ref().is_some_and(|inner| inner.is::<Error>());
            if is_from_below {
                return error;
            }
            io::Error::other(Error::Read(format!(
                "its {} data is cut short or damaged ({error}); fetch it again, or decompress it \
                 first",
                self.0
            )))
        })
    }
}

/// The contents of zstd frames that follow one another. `ruzstd` reads one, and checks no sum.
struct Frames<'a> {
    source: Stream<'a>,
    frame: Option<FrameDecoder>,
}

impl Frames<'_> {
    /// Starts the next frame, or passes over it if it is one that has no contents.
    fn start(&mut self) -> io::Result<()> {
        let mut frame: FrameDecoder = FrameDecoder::new();
        match frame.init(&mut self.source) {
            Ok(()) => self.frame = Some(frame),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length,
                ..
            })) => {
                let length: u64 = length.into();
                if io::copy(&mut self.source.by_ref().take(length), &mut io::sink())? < length {
                    return Err(io::ErrorKind::UnexpectedEof.into());
                }
            }
            Err(_) => return Err(io::Error::other("a frame's header cannot be read")),
        }
        Ok(())
    }
}

impl Read for Frames<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        loop {
            let Some(frame) = &mut self.frame else {
                if self.source.fill_buf()?.is_empty() {
                    return Ok(0);
                }
                self.start()?;
                continue;
            };
            if frame.can_collect() > 0 {
                return frame.read(buffer);
            } else if !frame.is_finished() {
                let some = BlockDecodingStrategy::UptoBytes(CHUNK_BYTES);
                let decoded = frame.decode_blocks(&mut self.source, some);
                decoded.map_err(|_| io::Error::other("a block cannot be read"))?;
            } else if (frame.get_checksum_from_data())
                .is_some_and(|stated: u32| Some(stated) != frame.get_calculated_checksum())
            {
                return Err(io::Error::other("a frame's checksum is wrong"));
            } else {
                self.frame = None;
            }
        }
    }
}
