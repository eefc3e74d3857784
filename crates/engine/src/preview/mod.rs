//! A skill as a page that hides nothing the model reads, and that can neither script nor fetch.

mod html;
pub(crate) mod invisible;
mod links;
mod page;
#[cfg(test)]
mod tests;

pub(crate) use links::missing_references;

use std::borrow::Cow;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::disk::Bundle;
use crate::text::Catalogue;

const MAX_IMAGE_BYTES: u64 = 5_000_000;
/// The parser takes some 200 bytes of memory for each sign that could be markup.
const MAX_SIGNS: usize = 1_000_000;

/// Sanitised HTML. `from` is the bundled file that the text is in, for relative links.
pub(crate) fn render(markdown: &str, from: &str, bundle: &Bundle, words: &Catalogue) -> String {
    let markdown = unix_line_endings(markdown);
    if is_too_dense(&markdown) {
        let text = html::Marker::new(words).text(&markdown);
        return html::labelled("div", "revealed", &words.say(&msg!("preview-as-typed")), &text);
    }
    html::sanitise(&page::Page::write(&markdown, from, bundle, words))
}

fn is_too_dense(markdown: &str) -> bool {
    markdown.bytes().filter(u8::is_ascii_punctuation).nth(MAX_SIGNS).is_some()
}

/// A file as it was typed. Each line is a `<span class="line" data-line="1">`.
pub(crate) fn render_plain(text: &str, language: Option<&str>, words: &Catalogue) -> String {
    let marker = html::Marker::new(words);
    let mut html = format!(r#"<pre class="plain">{}"#, html::open_code(language));
    for (number, line) in (1..).zip(unix_line_endings(text).lines()) {
        let line = marker.text(line);
        html += &format!("<span class=\"line\" data-line=\"{number}\">{line}</span>\n");
    }
    html + "</code></pre>"
}

/// A bundled picture as a `data:` address. Only ever give it to an `<img>`, where SVG is inert.
pub(crate) fn image(bundle: &Bundle, name: &str) -> Option<String> {
    let bytes = bundle.read(name, MAX_IMAGE_BYTES).ok()?;
    let format = match bytes.as_slice() {
        [0x89, b'P', b'N', b'G', ..] => "png",
        [0xFF, 0xD8, 0xFF, ..] => "jpeg",
        [b'G', b'I', b'F', b'8', ..] => "gif",
        [b'R', b'I', b'F', b'F', _, _, _, _, b'W', b'E', b'B', b'P', ..] => "webp",
        [_, _, _, _, b'f', b't', b'y', b'p', b'a', b'v', b'i', b'f', ..] => "avif",
        [b'B', b'M', _, _, _, _, 0, 0, 0, 0, ..] => "bmp",
        [0, 0, 1, 0, ..] => "x-icon",
        _ if name.to_ascii_lowercase().ends_with(".svg") => "svg+xml",
        _ => return None,
    };
    Some(format!("data:image/{format};base64,{}", BASE64_STANDARD.encode(bytes)))
}

/// The preview, the review and the differences all number lines this way.
pub(crate) fn unix_line_endings(text: &str) -> Cow<'_, str> {
    match text.contains('\r') {
        true => text.replace("\r\n", "\n").replace('\r', "\n").into(),
        false => text.into(),
    }
}
