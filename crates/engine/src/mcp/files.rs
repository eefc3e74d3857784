//! One of a skill's files, for a model that asks for it by a path of its own writing.

use std::path::Path;

use crate::disk::tidy;
use crate::engine::Opened;
use crate::error::{Error, ErrorKind, Result};
use crate::preview;
use crate::skill::MAX_FILE_BYTES;
use crate::text::decode_if_text;

/// About 50,000 tokens.
const BYTES_AT_A_TIME: usize = 200_000;
const PICTURES: [&str; 4] = ["image/png", "image/jpeg", "image/gif", "image/webp"];

#[doc(hidden)]
#[derive(Debug, PartialEq)]
pub enum Resource {
    Text {
        text: String,
        /// Where the rest begins, if there is more.
        next: Option<usize>,
    },
    Picture {
        media_type: String,
        base64: String,
    },
}

/// `reached` is the skill's folder as the model was told it.
pub(super) fn read(skill: &Opened, reached: &Path, path: &str, offset: usize) -> Result<Resource> {
    let tidied = tidy(Path::new(path));
    let inner = [reached, skill.file.folder()].iter().find_map(|it| tidied.strip_prefix(it).ok());
    let parts = inner.unwrap_or(&tidied).iter().map(|part| part.to_string_lossy());
    // Only a name on the bundle's list opens anything, so no path can lead out.
    let (name, bundle) = (Vec::from_iter(parts).join("/"), &skill.bundle);
    let missing = || Error::new(ErrorKind::NotFound, msg!("mcp-no-such-file", name = path));
    let bytes = bundle.read_file(bundle.get(&name).ok_or_else(missing)?, MAX_FILE_BYTES)?;

    let address = preview::image(bundle, &name).unwrap_or_default();
    let picture = address.strip_prefix("data:").and_then(|rest| rest.split_once(";base64,"));
    if let Some((media_type, base64)) = picture.filter(|(kind, _)| PICTURES.contains(kind)) {
        return Ok(Resource::Picture { media_type: media_type.into(), base64: base64.into() });
    }
    let not_text = || Error::refused(msg!("mcp-not-text", name = path));
    let text = decode_if_text(&bytes).ok_or_else(not_text)?;
    let start = text.floor_char_boundary(offset);
    let end = text.floor_char_boundary(start + BYTES_AT_A_TIME);
    Ok(Resource::Text { text: text[start..end].into(), next: (end < text.len()).then_some(end) })
}
