//! Folder names that work on every platform.

use sha2::{Digest, Sha256};
use unicode_normalization::UnicodeNormalization;

use super::hex;

const MAX_BYTES: usize = 64;
const MARK_DIGITS: usize = 8;

/// A name that follows the format is kept. Any other keeps what is readable of it and gains a mark
/// made from the whole name, so that two names never share a folder, even where case is ignored.
pub(crate) fn folder_name(name: &str) -> String {
    let lower = name.nfkc().flat_map(char::to_lowercase).collect::<String>();
    let words = lower.split(|c: char| !c.is_alphanumeric() && c != '_').filter(|it| !it.is_empty());
    let mut readable = words.collect::<Vec<_>>().join("-");
    let as_given = readable == name && name.is_ascii() && name.len() <= MAX_BYTES;
    if as_given && is_usable_on_windows(name) {
        return readable;
    }
    readable.truncate(readable.floor_char_boundary(MAX_BYTES - MARK_DIGITS - 1));
    let readable = Some(readable.trim_end_matches('-')).filter(|it| !it.is_empty());
    format!("{}-{}", readable.unwrap_or("skill"), &hex(&Sha256::digest(name))[..MARK_DIGITS])
}

pub(super) fn is_usable_on_windows(name: &str) -> bool {
    let stem = name.split('.').next().unwrap_or_default().trim_end().to_ascii_lowercase();
    let port = matches!(
        stem.as_bytes(),
        [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9']
    );
    let device =
        port || matches!(stem.as_str(), "con" | "prn" | "aux" | "nul" | "conin$" | "conout$");
    let forbidden = |c: char| c.is_control() || r#"<>:"/\|?*"#.contains(c);
    !name.is_empty() && !device && !name.contains(forbidden) && !name.ends_with(['.', ' '])
}
