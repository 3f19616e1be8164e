//! Fields of up to 56 bits, packed into bytes with the lowest bit first.

/// Appends `fields`, each below 2^`width`, and fills the last byte with zeros.
pub fn pack(fields: impl IntoIterator<Item = u64>, width: usize, bytes: &mut Vec<u8>) {
    let (mut pending, mut held): (u64, usize) = (0, 0);
    for field in fields {
        (pending, held) = (pending | field << held, held + width);
        while held >= 8 {
            bytes.push(pending as u8);
            (pending, held) = (pending >> 8, held - 8);
        }
    }
    bytes.extend((held > 0).then_some(pending as u8));
}

/// The fields of `bytes`, and then zeros for ever.
pub fn unpack(bytes: &[u8], width: usize) -> impl Iterator<Item = u64> {
    let (mut rest, mut pending, mut held) = (bytes.iter(), 0u64, 0usize);
    std::iter::repeat_with(move || {
        while held < width {
            (pending, held) = (pending | u64::from(*rest.next().unwrap_or(&0)) << held, held + 8);
        }
        let field: u64 = pending & ((1 << width) - 1);
        (pending, held) = (pending >> width, held - width);
        field
    })
}
