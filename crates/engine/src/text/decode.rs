//! Bytes to text, however the file was saved.

use std::borrow::Cow;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Encoding {
    Utf8,
    Utf8WithMark,
    Utf16Le,
    Utf16Be,
    Utf16WithoutMark,
    Utf32,
    /// Some or all bytes are not UTF-8. Those are read as Windows-1252.
    Windows1252,
}

/// The text of a file, without its byte-order mark. Line endings are left as they are.
pub(crate) fn decode(bytes: &[u8]) -> (Cow<'_, str>, Encoding) {
    match bytes {
        [0xFF, 0xFE, 0, 0, rest @ ..] => (utf32(rest, u32::from_le_bytes), Encoding::Utf32),
        [0, 0, 0xFE, 0xFF, rest @ ..] => (utf32(rest, u32::from_be_bytes), Encoding::Utf32),
        [0xFF, 0xFE, rest @ ..] => {
            (UTF_16LE.decode_without_bom_handling(rest).0, Encoding::Utf16Le)
        }
        [0xFE, 0xFF, rest @ ..] => {
            (UTF_16BE.decode_without_bom_handling(rest).0, Encoding::Utf16Be)
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => utf8(rest, Encoding::Utf8WithMark),
        [1..=127, 0, 1..=127, 0, 1..=127, 0, ..] => {
            (UTF_16LE.decode_without_bom_handling(bytes).0, Encoding::Utf16WithoutMark)
        }
        [0, 1..=127, 0, 1..=127, 0, 1..=127, ..] => {
            (UTF_16BE.decode_without_bom_handling(bytes).0, Encoding::Utf16WithoutMark)
        }
        _ => utf8(bytes, Encoding::Utf8),
    }
}

fn utf8(bytes: &[u8], if_valid: Encoding) -> (Cow<'_, str>, Encoding) {
    match str::from_utf8(bytes) {
        Ok(text) => (text.into(), if_valid),
        Err(_) => (mixed(bytes).into(), Encoding::Windows1252),
    }
}

/// The text of a file, or None if it is a picture, a program or the like.
pub(crate) fn decode_if_text(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let (sample, _) = decode(&bytes[..bytes.len().min(8192)]);
    (!sample.contains('\0')).then(|| decode(bytes).0)
}

/// Keeps what is valid UTF-8, so that one pasted byte does not garble the rest.
fn mixed(bytes: &[u8]) -> String {
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    text
}

fn utf32(bytes: &[u8], number: fn([u8; 4]) -> u32) -> Cow<'static, str> {
    let units = bytes.as_chunks().0.iter();
    units.map(|unit| char::from_u32(number(*unit)).unwrap_or(char::REPLACEMENT_CHARACTER)).collect()
}
