//! A header's fields: strict YAML first, then repair, then the values that parse but mislead.

use std::collections::HashSet;
use std::ops::Range;

use serde_json::Value;

use super::fences::{Layout, is_filler};
use super::repair::{Lines, indent_of, split_field};
use super::yaml::{self, Failure, Field, Node};
use super::{Defect, Document};

/// Fills in the document's fields. Returns the instructions that stood inside the header.
pub(super) fn read(layout: &Layout, document: &mut Document) -> Vec<String> {
    let written = &layout.lines[layout.header.clone()];
    let lines = written.iter().map(|line| Some(line.to_string())).collect();
    let mut header = Lines { lines, strays: Vec::new(), defects: &mut document.defects };
    header.mend_spacing();
    let mut parsed = parse(&header);
    if matches!(parsed, Err(Failure::Syntax)) {
        header.mend_fields();
        parsed = parse(&header);
    }
    let Ok(fields) = parsed else {
        let above_limits = matches!(parsed, Err(Failure::AboveLimits));
        header.defects.insert(if above_limits {
            Defect::HeaderTooLarge
        } else {
            Defect::BrokenHeader
        });
        return Vec::new();
    };

    let start = layout.header.start;
    let mut seen = HashSet::new();
    let mut end = written.len();
    let mut values = Vec::new();
    // Backwards, because the last of a repeated field is the one that counts.
    for field in fields.iter().rev() {
        let range = without_trailing_comments(&header, field.line.min(end)..end);
        end = range.start;
        if !seen.insert(&field.key) {
            let is_main = matches!(field.key.as_str(), "name" | "description");
            header.defects.insert(if is_main {
                Defect::RepeatedField
            } else {
                Defect::RepeatedOtherField
            });
            header.lines[range].fill(None);
            continue;
        }
        header.defects.extend(shape_defects(field));
        mend_shape(&mut header, field, range.clone());
        let value = match misread(&header, field, range.clone()) {
            Some((defect, meant)) => {
                if defect == Defect::HashCutsValue && field.key == "description" {
                    document.cut_description = field.value.to_json().as_str().map(Into::into);
                }
                header.defects.insert(defect);
                header.quote(range.clone(), &meant);
                meant.into()
            }
            None => field.value.to_json(),
        };
        document.field_lines.insert(field.key.clone(), start + range.start..start + range.end);
        values.push((field.key.clone(), value));
    }

    for (index, (was, is)) in written.iter().zip(header.lines).enumerate() {
        if is.as_deref() != Some(*was) {
            // The first line may already be led by an opening mark that was missing.
            let mended = document.mending.entry(start + index).or_default();
            mended.truncate(1);
            mended.extend(is);
        }
    }
    let strays = header.strays;
    document.fields = values.into_iter().rev().collect();
    document.name =
        main_text(document, "name", [Defect::NoName, Defect::NameWithoutValue, Defect::EmptyName]);
    let lacks = [Defect::NoDescription, Defect::DescriptionWithoutValue, Defect::EmptyDescription];
    document.description = main_text(document, "description", lacks);
    strays
}

fn parse(header: &Lines) -> Result<Vec<Field>, Failure> {
    yaml::parse(&header.text(0..header.lines.len()))
}

fn without_trailing_comments(header: &Lines, mut range: Range<usize>) -> Range<usize> {
    while range.len() > 1 && is_filler(header.line(range.end - 1)) {
        range.end -= 1;
    }
    range
}

/// Values of a type that some assistant refuses.
fn shape_defects(field: &Field) -> impl Iterator<Item = Defect> {
    let value = &field.value;
    let is_map = matches!(value, Node::Map(_));
    let defect = match field.key.as_str() {
        "metadata" if !is_map && !value.is_null() => Some(Defect::MetadataNotMap),
        "allowed-tools" if is_map || value.is_null() => Some(Defect::ToolsNotList),
        "user-invocable" if value.boolean().is_none() => Some(Defect::InvocableNotBoolean),
        _ => None,
    };
    defect.into_iter().chain(value.repeats_a_key().then_some(Defect::RepeatedOtherField))
}

/// Repairs those values of the wrong type that can mean only one thing.
fn mend_shape(header: &mut Lines, field: &Field, range: Range<usize>) {
    let Some(first) = range.clone().next().map(|index| header.line(index).to_owned()) else {
        return;
    };
    if split_field(&first).is_none() {
        return;
    }
    let word = field.value.to_json().as_str().map(str::to_lowercase);
    let switch = |to: bool| Some(format!("{}{}: {to}", indent_of(&first), field.key));
    match (field.key.as_str(), word.as_deref()) {
        ("allowed-tools" | "user-invocable", _) if field.value.is_null() => {
            header.lines[range.start] = None
        }
        ("user-invocable", Some("true" | "yes" | "on")) if range.len() == 1 => {
            header.lines[range.start] = switch(true)
        }
        ("user-invocable", Some("false" | "no" | "off")) if range.len() == 1 => {
            header.lines[range.start] = switch(false)
        }
        _ => drop_overridden(header, &field.value, range),
    }
}

/// Of a repeated key inside a map, only the last counts. `range` starts at the map's own key.
fn drop_overridden(header: &mut Lines, value: &Node, range: Range<usize>) {
    let Node::Map(fields) = value else { return };
    let (mut seen, mut end) = (HashSet::new(), range.end);
    for field in fields.iter().rev() {
        if field.line <= range.start || field.line >= end {
            return;
        }
        match seen.insert(&field.key) {
            true => drop_overridden(header, &field.value, field.line..end),
            false => header.lines[field.line..end].fill(None),
        }
        end = field.line;
    }
}

/// The text that was meant, where valid YAML says something else.
fn misread(header: &Lines, field: &Field, range: Range<usize>) -> Option<(Defect, String)> {
    let (key, value) = (field.key.as_str(), &field.value);
    // A field that shares its line with others, as in JSON, is left as it is.
    let (_, first) = split_field(header.line(range.clone().next()?))?;
    let as_typed = |defect| Some((defect, header.prose(range.clone())));
    let as_parsed = |defect| Some((defect, value.plain()?.to_owned()));
    let is_typed = value.is_number() || value.boolean().is_some();
    // `# like this` is a comment. `#general` and `#12` are words.
    let has_hash_word = |text: &str| {
        let mut after = format!(" {text}").split_once(" #").map(|(_, after)| after.to_owned());
        after.take_if(|after| after.starts_with(char::is_alphanumeric)).is_some()
    };

    match (key, value) {
        (_, Node::Scalar { plain: true, .. })
            if has_hash_word(first) && key != "name" && !is_typed =>
        {
            as_typed(Defect::HashCutsValue)
        }
        ("description", Node::Scalar { marked: true, plain: true, .. })
            if first.starts_with('!') =>
        {
            as_typed(Defect::LeadingTag)
        }
        ("name", Node::List(_) | Node::Map(_)) => as_typed(Defect::NameIsList),
        ("name", _) if is_typed => as_parsed(Defect::NameNotText),
        ("description", Node::List(_)) => as_typed(Defect::DescriptionIsList),
        ("description", Node::Map(_)) => as_typed(Defect::DescriptionIsMap),
        ("description", _) if is_typed => as_parsed(Defect::DescriptionNotText),
        ("description", _) if value.is_date() => as_parsed(Defect::DescriptionIsDate),
        ("argument-hint", Node::List(_) | Node::Map(_)) => as_typed(Defect::HintNotText),
        ("argument-hint", _) if is_typed => as_parsed(Defect::HintNotText),
        _ if value.is_ambiguous() && (key == "name" || value.is_number()) => {
            as_parsed(Defect::AmbiguousValue)
        }
        (_, Node::Scalar { text, .. }) if header.text(range.clone()).contains("---") => {
            Some((Defect::DashesInValue, text.clone()))
        }
        _ => None,
    }
}

/// A name or description, trimmed. `lacks` tells a missing field, a missing value and an empty one.
fn main_text(document: &mut Document, key: &str, lacks: [Defect; 3]) -> Option<String> {
    let lack = match document.fields.get_mut(key) {
        Some(Value::String(text)) if !text.trim().is_empty() => {
            if text.contains('\u{a0}') {
                document.defects.insert(Defect::OddSpaces);
                *text = text.replace('\u{a0}', " ").trim().to_owned();
            }
            return Some(text.trim().to_owned());
        }
        Some(Value::String(_)) => lacks[2],
        Some(_) => lacks[1],
        None => lacks[0],
    };
    document.defects.insert(lack);
    None
}
