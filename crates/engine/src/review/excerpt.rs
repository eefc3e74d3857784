//! What a person is shown of the place where something was found.

use std::ops::Range;

use base64::prelude::{BASE64_STANDARD_NO_PAD, Engine};

use crate::preview::invisible::{self, make_visible};
use crate::text::{Encoding, decode};

const BYTES_BEFORE: usize = 80;
const BYTES_AFTER: usize = 240;
const MAX_DECODED_BYTES: usize = 2000;

/// The part of `within` around `at`, on one line and with nothing invisible.
pub(super) fn excerpt(text: &str, within: Range<usize>, at: usize) -> String {
    let start = text.floor_char_boundary(within.start.max(at.saturating_sub(BYTES_BEFORE)));
    let end = text.ceil_char_boundary(within.end.min(at + BYTES_AFTER));
    let shown = make_visible(&text[start..end]).split_whitespace().collect::<Vec<_>>().join(" ");
    let dots = |cut| if cut { "…" } else { "" };
    format!("{}{shown}{}", dots(start > within.start), dots(end < within.end))
}

pub(super) fn shorten(text: &str) -> String {
    excerpt(text, 0..text.len(), 0)
}

/// What a line's invisible characters spell, even when they are spread between visible ones.
pub(super) fn hidden_words(line: &str) -> Option<String> {
    let hidden: String = invisible::runs(line).map(|run| &line[run]).collect();
    invisible::decode(&hidden).map(|words| capped(&words))
}

/// The longest stretch of base64 or hexadecimal in a command that turns out to be text.
pub(super) fn unscrambled(command: &str) -> Option<String> {
    let command = command.replace("\\x", "");
    let stretches = command.split(|c: char| !c.is_ascii_alphanumeric() && c != '+' && c != '/');
    let texts = stretches.filter(|stretch| stretch.len() >= 12).filter_map(|stretch| {
        let bytes = from_hex(stretch).or_else(|| BASE64_STANDARD_NO_PAD.decode(stretch).ok())?;
        let (text, encoding) = decode(&bytes);
        let is_text = !text.contains(|c: char| c.is_control() && !c.is_whitespace());
        (is_text && encoding != Encoding::Windows1252).then(|| text.into_owned())
    });
    texts.max_by_key(String::len).map(|text| capped(&text))
}

pub(super) fn from_hex(digits: &str) -> Option<Vec<u8>> {
    let pairs = (0..digits.len()).step_by(2).map(|at| digits.get(at..at + 2));
    pairs.map(|pair| u8::from_str_radix(pair?, 16).ok()).collect()
}

fn capped(text: &str) -> String {
    let end = text.floor_char_boundary(MAX_DECODED_BYTES);
    make_visible(&text[..end]) + if end < text.len() { "…" } else { "" }
}
