//! Changes one part of a `SKILL.md` and leaves every other byte as it was.

use std::ops::Range;
use std::time::{Duration, Instant};

use serde_json::Value;
use similar::{Algorithm, DiffOp, DiffTag, capture_diff_slices_deadline};

use super::repair::{indent_of, split_field};
use super::saved::{Replacement, Saved};
use super::{Defect, Document, field_line, mended, quoted, read, yaml};
use crate::error::{Error, Result};

/// Sets one field of the header to a text, adding the field, or the header, if there is none.
pub(crate) fn with_field(bytes: &[u8], key: &str, value: &str) -> Result<Vec<u8>> {
    let document = read(bytes);
    if document.fields.get(key).is_some_and(|old| old == value) {
        return Ok(bytes.to_vec());
    }
    let file = Saved::new(bytes);
    let ways = [on_its_own_line, among_others];
    let mut edited =
        ways.iter().filter_map(|way| Some(file.with([way(&file, &document, key, value)?])));
    edited
        .find(|edited| differs_only_in(&document, &read(edited), key, value))
        .ok_or_else(|| Error::refused(msg!("header-not-editable", key = key)))
}

/// Sets the instructions. Lines that stay the same keep their bytes, and their endings.
pub(crate) fn with_body(bytes: &[u8], body: &str) -> Result<Vec<u8>> {
    let document = read(bytes);
    if document.body == body {
        return Ok(bytes.to_vec());
    }
    let in_place = |bytes: &[u8]| {
        let before = read(bytes);
        let file = Saved::new(bytes);
        let lines = if before.body.is_empty() { 0 } else { before.body.split('\n').count() };
        let header_end = before.header_lines.as_ref().map_or(0, |header| header.end + 1);
        let start = if lines == 0 { header_end } else { file.line_count().checked_sub(lines)? };
        let edited = with_lines(&file, start, body);
        let after = read(&edited);
        (after.body == body && after.fields == before.fields).then_some(edited)
    };
    // Instructions that strayed into the header must first be where they belong.
    in_place(bytes)
        .or_else(|| in_place(&mended(bytes)))
        .ok_or_else(|| Error::refused(msg!("body-not-editable")))
}

/// Sets all of the text, in the file's own encoding and line endings.
pub(crate) fn with_text(bytes: &[u8], text: &str) -> Vec<u8> {
    with_lines(&Saved::new(bytes), 0, text)
}

fn with_lines(file: &Saved, start: usize, text: &str) -> Vec<u8> {
    let old: Vec<_> = (start..file.line_count()).map(|index| file.line(index)).collect();
    let new: Vec<_> = text.split('\n').map(String::from).collect();
    let deadline = Instant::now() + Duration::from_secs(2);
    let steps = capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline));
    let (mut at, mut replacements) = (start, Vec::new());
    for (tag, from, to) in steps.iter().map(DiffOp::as_tag_tuple) {
        if tag != DiffTag::Equal {
            replacements.push((at..at + from.len(), new[to].to_vec()));
        }
        at += from.len();
    }
    file.with(replacements)
}

fn differs_only_in(before: &Document, after: &Document, key: &str, value: &str) -> bool {
    let plain = |text: &str| text.replace('\u{a0}', " ").trim().to_owned();
    let is_set = |set: &Value| set.as_str().is_some_and(|set| plain(set) == plain(value));
    let others = |document: &Document| {
        let mut fields = document.fields.clone();
        fields.remove(key);
        fields
    };
    after.fields.get(key).is_some_and(is_set)
        && others(before) == others(after)
        && before.body == after.body
}

fn on_its_own_line(
    file: &Saved,
    document: &Document,
    key: &str,
    value: &str,
) -> Option<Replacement> {
    let line = field_line(key, value);
    let Some(header) = &document.header_lines else {
        let is_missing = document.defects.has(Defect::NoHeader);
        return is_missing.then(|| (0..0, vec!["---".into(), line, "---".into()]));
    };
    if let Some(range) = document.field_lines.get(key) {
        let lines = rewritten(file, range.clone(), &document.fields[key], &line[key.len() + 2..])?;
        return Some((range.clone(), lines));
    }
    let starts = document.field_lines.values().map(|range| range.start);
    let first = starts.min();
    let at = match (key, document.field_lines.get("name")) {
        ("name", _) => first.unwrap_or(header.start),
        ("description", Some(name)) => name.end,
        _ => document.field_lines.values().map(|range| range.end).max().unwrap_or(header.start),
    };
    let first = first.map(|first| file.line(first)).unwrap_or_default();
    Some((at..at, vec![format!("{}{line}", indent_of(&first))]))
}

/// A field's lines with another value. The key stays as typed, and so do comments.
fn rewritten(file: &Saved, range: Range<usize>, old: &Value, new: &str) -> Option<Vec<String>> {
    let first = file.line(range.start);
    let (_, written) = split_field(&first)?;
    let key = first.trim_end().strip_suffix(written)?;
    let gap = if key.ends_with(char::is_whitespace) { "" } else { " " };
    let is_block = written.starts_with(['|', '>']);
    let comment = comment_after(written, old, is_block);
    let is_comment = |line: &String| match is_block {
        true => line.starts_with('#'),
        false => line.trim_start().starts_with("# "),
    };
    let comments = range.skip(1).map(|index| file.line(index)).filter(is_comment);
    Some(std::iter::once(format!("{key}{gap}{new}{comment}")).chain(comments).collect())
}

/// The comment that follows a value on its line, with the space before it.
fn comment_after<'w>(written: &'w str, value: &Value, is_block: bool) -> &'w str {
    let ends_value = |end: &usize| {
        let parsed = yaml::parse(&format!("key: {}", &written[..*end]));
        is_block || matches!(parsed.as_deref(), Ok([field]) if field.value.to_json() == *value)
    };
    // Each try is a parse, so a line of nothing but hashes gets only a few.
    let hashes = written.match_indices(" #").take(20);
    let mut ends = hashes.map(|(at, _)| written[..at].trim_end().len());
    ends.find(ends_value).map_or("", |end| &written[end..])
}

/// For a header written like JSON, where fields share a line or end in a comma.
fn among_others(file: &Saved, document: &Document, key: &str, value: &str) -> Option<Replacement> {
    let Some(old) = document.fields.get(key) else {
        let header = document.header_lines.clone()?;
        let (index, line) = header.map(|at| (at, file.line(at))).find(|it| it.1.contains('{'))?;
        let opened = format!("{{{}: {}, ", quoted(key), quoted(value));
        return Some((index..index + 1, vec![line.replacen('{', &opened, 1)]));
    };
    let index = document.field_lines.get(key)?.start;
    let line = file.line(index);
    let bare = old.as_str()?;
    let forms = [old.to_string(), format!("'{bare}'"), bare.to_owned()];
    let edited = line.match_indices(key).find_map(|(at, _)| {
        let after = line[at + key.len()..].trim_start_matches(['"', '\'', ' ']);
        let written = after.strip_prefix(':')?.trim_start();
        let rest = forms.iter().find_map(|form| written.strip_prefix(form.as_str()))?;
        Some(format!("{}{}{rest}", &line[..line.len() - written.len()], quoted(value)))
    })?;
    Some((index..index + 1, vec![edited]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::skill::tests::as_saved;

    #[test]
    fn only_the_value_changes() {
        for (before, after) in [
            ("name: soup\ndescription: d", "name: stew\ndescription: d"),
            (
                "# Mine\nname:   soup  # short\n\n# Why\nx: 1",
                "# Mine\nname:   stew  # short\n\n# Why\nx: 1",
            ),
            ("name: \"a # b\" # c", "name: stew # c"),
            ("name: >-\n  soup\n  # of the day\nx: 1", "name: stew\nx: 1"),
            ("Name:soup\nx: a: b", "Name: stew\nx: a: b"),
            ("name:\nx: 1", "name: stew\nx: 1"),
            ("# Mine\n  x: 1", "# Mine\n  name: stew\n  x: 1"),
            ("{name: soup, x: name}", "{name: \"stew\", x: name}"),
            ("{\n\"name\": \"soup\",\n\"x\": 1\n}", "{\n\"name\": \"stew\",\n\"x\": 1\n}"),
            ("{x: 1}", "{\"name\": \"stew\", x: 1}"),
        ] {
            for ending in ["\n", "\r\n"] {
                let file = |header| format!("---\n{header}\n---\nStir.").replace('\n', ending);
                let edited = with_field(file(before).as_bytes(), "name", "stew").unwrap();
                assert_eq!(String::from_utf8(edited).unwrap(), file(after));
            }
        }
    }

    #[test]
    fn a_file_stays_as_it_was_saved() {
        for (bytes, defect) in as_saved() {
            let edited = with_field(&bytes, "name", "soap").unwrap();
            let changed: Vec<_> = bytes.iter().zip(&edited).filter(|(a, b)| a != b).collect();
            assert_eq!((changed, edited.len()), (vec![(&b'u', &b'a')], bytes.len()), "{defect:?}");
        }
    }

    #[test]
    fn any_text_reads_back() {
        for text in ["Use when: hungry", "no", "1.10", "a --- b", "#1 \"soup\"", "One\nTwo", "[a]"]
        {
            let document = read(&with_field(b"Stir.\n", "description", text).unwrap());
            assert_eq!((document.description.as_deref(), &*document.body), (Some(text), "Stir.\n"));
            assert_eq!(document.defects.iter().collect::<Vec<_>>(), [Defect::NoName], "{text}");
        }
    }

    #[test]
    fn instructions_change_line_by_line() {
        let edited = |file: &[u8], body| with_body(file, body).unwrap();
        assert_eq!(
            edited(b"---\r\nx: 1 # c\r\n---\r\nCr\xE8me\nTwo\r\n", "Crème\nOne\nTwo\n"),
            b"---\r\nx: 1 # c\r\n---\r\nCr\xE8me\nOne\r\nTwo\r\n"
        );
        assert_eq!(edited(b"---\nx: 1\n---", "Stir."), b"---\nx: 1\n---\nStir.");
        assert_eq!(edited(b"---\nx: 1\n---\n", "Stir.\n"), b"---\nx: 1\n---\nStir.\n");
        assert_eq!(edited(b"---\nx: 1\n---\nStir.\n", ""), b"---\nx: 1\n---\n");
        for (bytes, defect) in as_saved() {
            let after = read(&edited(&bytes, "# Stew\n\nStir.\nServe.\n"));
            assert_eq!(after.body, "# Stew\n\nStir.\nServe.\n", "{defect:?}");
            assert_eq!(after.fields, read(&bytes).fields, "{defect:?}");
        }
    }

    #[test]
    fn a_header_that_cannot_be_read_is_left_alone() {
        let deep = format!("---\na: {}{}\n---\n", "[".repeat(40), "]".repeat(40));
        let error = with_field(deep.as_bytes(), "name", "stew").unwrap_err();
        assert!(error.to_string().contains("“name”"), "{error}");
    }
}
