//! Reading a `SKILL.md` as its author meant it, and noting each way in which it is not as written.

mod defect;
mod edit;
mod fences;
#[cfg(test)]
mod fuzz;
mod header;
mod mend;
mod name;
mod repair;
mod rules;
mod saved;
mod summary;
#[cfg(test)]
mod tests;
mod yaml;

pub(crate) use defect::{Defect, Defects};
pub(crate) use edit::{with_body, with_field, with_text};
pub(crate) use mend::{is_in_unknown_script, mended};
pub(crate) use name::name_from;
pub use rules::Rules;
pub(crate) use rules::{MAX_COMPATIBILITY, MAX_DESCRIPTION, SPEC_KEYS, breaches, is_valid_name};
pub(crate) use summary::{Summary, Trait};

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::ops::Range;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use crate::text::{Encoding, decode};

pub(crate) const FILE_NAME: &str = "SKILL.md";
pub(crate) const SET_ASIDE_SUFFIX: &str = ".disabled";
pub(crate) const MAX_FILE_BYTES: u64 = 5_000_000;
pub(crate) const MAX_HEADER_BYTES: usize = 256_000;

/// What takes the place of each faulty line, by its number from 0.
type Mending = BTreeMap<usize, Vec<String>>;

#[derive(Debug, Default)]
pub(crate) struct Document {
    pub name: Option<String>,
    pub description: Option<String>,
    pub fields: Map<String, Value>,
    /// With `\n` line endings.
    pub body: String,
    pub defects: Defects,
    /// The description as far as a `#`, where every assistant stops reading it.
    cut_description: Option<String>,
    /// The lines between the two marks.
    header_lines: Option<Range<usize>>,
    field_lines: BTreeMap<String, Range<usize>>,
    mending: Mending,
}

/// What a file is called while it is set aside.
pub(crate) fn set_aside_path(file: &Path) -> PathBuf {
    let mut path = file.as_os_str().to_owned();
    path.push(SET_ASIDE_SUFFIX);
    path.into()
}

/// Never fails: whatever the bytes are, they give a document and its defects.
pub(crate) fn read(bytes: &[u8]) -> Document {
    let mut document = Document::default();
    let text = plain_text(bytes, &mut document.defects);
    match fences::find(&text, &mut document.defects, &mut document.mending) {
        Some(layout) => {
            let strays = header::read(&layout, &mut document);
            document.body = layout.close(strays, &mut document.mending);
            document.header_lines = Some(layout.header);
        }
        None => document.body = text.clone(),
    }
    document
}

/// All of the file, with `\n` line endings.
pub(crate) fn text_of(bytes: &[u8]) -> String {
    plain_text(bytes, &mut Defects::default())
}

fn plain_text(bytes: &[u8], defects: &mut Defects) -> String {
    let (text, encoding) = decode(bytes);
    defects.extend(match encoding {
        Encoding::Utf8 => None,
        Encoding::Utf8WithMark => Some(Defect::ByteOrderMark),
        Encoding::Utf16Le | Encoding::Utf16Be | Encoding::Utf32 => Some(Defect::Utf16),
        Encoding::Utf16WithoutMark => Some(Defect::Utf16WithoutMark),
        Encoding::Windows1252 => Some(Defect::NotUtf8),
    });
    if text.starts_with('\u{feff}') {
        defects.insert(Defect::DoubleByteOrderMark);
    }
    with_plain_endings(text.trim_start_matches('\u{feff}'), defects).into_owned()
}

fn with_plain_endings<'t>(text: &'t str, defects: &mut Defects) -> Cow<'t, str> {
    let Some(first) = text.find('\r') else { return text.into() };
    // Only the ending of the first line decides whether an assistant finds the header.
    if !text[..first].contains('\n') {
        match &text.as_bytes()[first..] {
            [b'\r', b'\n', ..] => {}
            [b'\r', b'\r', b'\n', ..] => defects.insert(Defect::DoubledLineEndings),
            _ => defects.insert(Defect::OldLineEndings),
        }
    }
    text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n").into()
}

/// A value as one line of a header: bare where that reads back the same, else in quotes.
pub(crate) fn field_line(key: &str, value: &str) -> String {
    let bare = format!("{key}: {value}");
    let reads_back = !value.contains(needs_escape)
        && matches!(yaml::parse(&bare).as_deref(), Ok([field]) if field.value.is_exactly(value));
    if reads_back { bare } else { format!("{key}: {}", quoted(value)) }
}

/// JSON's string syntax is also YAML's. Claude Code ends the header at any `---`, so that is escaped.
pub(crate) fn quoted(value: &str) -> String {
    let mut quoted = String::new();
    for c in Value::from(value).to_string().chars() {
        match needs_escape(c) || c == '-' && quoted.ends_with("--") {
            true => quoted += &format!("\\u{:04x}", u32::from(c)),
            false => quoted.push(c),
        }
    }
    quoted
}

/// YAML refuses it as it is, or takes it for the end of a line.
fn needs_escape(c: char) -> bool {
    c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}
