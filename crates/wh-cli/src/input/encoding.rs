//! Recognizes a stream's encoding by its first bytes.

use std::io::{self, BufReader, Cursor, ErrorKind, Read};

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::lines::CHUNK;

type Stream = Box<dyn Read + Send>;

/// The starts of files that users may take for text, and what to do about each.
const NOT_TEXT: [(&[u8], &str); 4] = [
    (b"\x1F\x8B", "it is compressed: pipe it through gunzip"),
    (b"PK\x03\x04", "it is a zip archive or a spreadsheet: save it as text or CSV"),
    (b"\xFF\xFE\0\0", "it is UTF-32: save it as UTF-8 or UTF-16"),
    (b"\0\0\xFE\xFF", "it is UTF-32: save it as UTF-8 or UTF-16"),
];

/// The stream as UTF-8, without a byte-order mark, and whether it had to be decoded.
pub fn as_utf8(stream: Stream) -> io::Result<(Stream, bool)> {
    // A short first line must not be kept waiting for the next.
    let (mut start, mut stream) = (Vec::new(), BufReader::with_capacity(CHUNK, stream));
    while start.len() < 4 && !matches!(start.last(), Some(b'\n' | b'\r') if start[0].is_ascii() && start.len() > 1) {
        if stream.by_ref().take(1).read_to_end(&mut start)? == 0 {
            break;
        }
    }
    // All that has come so far is handed on at once.
    start.extend_from_slice(stream.buffer());
    let stream = stream.into_inner();
    if let Some((_, advice)) = NOT_TEXT.iter().find(|(magic, _)| start.starts_with(magic)) {
        return Err(io::Error::new(ErrorKind::InvalidData, *advice));
    }
    let (encoding, mark) = match start[..] {
        [0xEF, 0xBB, 0xBF, ..] => (None, 3),
        [0xFF, 0xFE, ..] => (Some(UTF_16LE), 2),
        [0xFE, 0xFF, ..] => (Some(UTF_16BE), 2),
        [1..=127, 0, ..] if start.get(3).is_none_or(|&high| high == 0) => (Some(UTF_16LE), 0),
        [0, 1..=127, 0, ..] => (Some(UTF_16BE), 0),
        _ => (None, 0),
    };
    let stream = Cursor::new(start.split_off(mark)).chain(stream);
    Ok(match encoding {
        None => (Box::new(stream), false),
        _ => (Box::new(DecodeReaderBytesBuilder::new().encoding(encoding).bom_sniffing(false).build(stream)), true),
    })
}
