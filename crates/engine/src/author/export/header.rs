//! The exported `SKILL.md`: only the fields that claude.ai knows, in YAML that any reader takes.

use serde_json::{Map, Value};

use super::Remarks;
use crate::disk::name_of;
use crate::inventory::SkillFile;
use crate::skill::{
    self, Defect, Document, MAX_COMPATIBILITY, MAX_DESCRIPTION, SPEC_KEYS, field_line, name_from,
};

const RESERVED_WORDS: [&str; 2] = ["claude", "anthropic"];
/// The most that Claude's help pages promise. Its packager allows more.
const PROMISED_DESCRIPTION: usize = 200;

/// The copy's name and bytes. A file that needs no repair keeps its bytes.
pub(super) fn repaired(file: &SkillFile, bytes: &[u8], remarks: &mut Remarks) -> (String, Vec<u8>) {
    let document = skill::read(bytes);
    let unreadable = [Defect::BrokenHeader, Defect::HeaderTooLarge];
    let refusal = match unreadable.into_iter().find(|defect| document.defects.has(*defect)) {
        Some(defect) => Some(msg!("export-header", defect = defect.message())),
        None => skill::is_in_unknown_script(bytes).then(|| msg!("author-unknown-script")),
    };
    if let Some(refusal) = refusal {
        remarks.refusals.push(refusal);
        return (file.name(), Vec::new());
    }

    let name = name(file, &document, remarks);
    let mut fields = Map::new();
    fields.insert("name".into(), name.as_str().into());
    fields.insert("description".into(), description(&document, remarks).into());
    other_fields(&document, &mut fields, remarks);

    let mut read = document.fields.clone();
    read.insert("description".into(), document.description.clone().into());
    let is_sound = document.defects == Default::default() && is_simple(&skill::text_of(bytes));
    if is_sound && read == fields {
        return (name, bytes.to_vec());
    }
    if !is_sound {
        remarks.changes.push(msg!("export-tidied"));
    }
    let header = format!("---\n{}---\n", in_yaml(&fields));
    if header.len() > skill::MAX_HEADER_BYTES {
        remarks.refusals.push(msg!("export-header", defect = Defect::HeaderTooLarge.message()));
    }
    (name, (header + &document.body).into())
}

fn name(file: &SkillFile, document: &Document, remarks: &mut Remarks) -> String {
    let acceptable = |title: &String| {
        let mut name = name_from(title).filter(|name| name.is_ascii())?;
        while let Some(word) = RESERVED_WORDS.iter().find(|word| name.contains(**word)) {
            name = name.replace(word, "-");
        }
        name_from(&name)
    };
    let folder = file.form.has_folder().then(|| name_of(file.folder()));
    let Some(name) = std::iter::once(file.name()).chain(folder).find_map(|it| acceptable(&it))
    else {
        remarks.refusals.push(msg!("export-no-name"));
        return file.name();
    };
    if document.fields.get("name").is_none_or(|old| *old != name) {
        remarks.changes.push(msg!("export-renamed", name = &name));
    }
    name
}

fn description(document: &Document, remarks: &mut Remarks) -> String {
    let written = document.description.clone().unwrap_or_default();
    let description = written.replace("->", "→").replace("=>", "⇒");
    let description = description.replace('<', "‹").replace('>', "›");
    if description != written {
        remarks.changes.push(msg!("export-brackets"));
    }
    match description.chars().count() {
        0 => remarks.refusals.push(msg!("export-no-description")),
        length if length > MAX_DESCRIPTION => {
            remarks.refusals.push(msg!("export-description-too-long", length = length));
        }
        length if length > PROMISED_DESCRIPTION => {
            remarks.warnings.push(msg!("export-description-long", length = length));
        }
        _ => {}
    }
    description
}

fn other_fields(document: &Document, fields: &mut Map<String, Value>, remarks: &mut Remarks) {
    let (mut metadata, mut moved) = (Map::new(), Vec::new());
    let (mut made_text, mut empty) = (Vec::new(), Vec::new());
    for (key, value) in
        document.fields.get("metadata").and_then(Value::as_object).into_iter().flatten()
    {
        made_text.extend((!value.is_string()).then(|| key.clone()));
        metadata.insert(key.clone(), as_text(value).into());
    }
    for (key, value) in &document.fields {
        let text = match (key.as_str(), value) {
            ("name" | "description", _) => continue,
            ("metadata", Value::Object(map)) if !map.is_empty() => continue,
            ("allowed-tools", Value::Array(tools)) => {
                Vec::from_iter(tools.iter().map(as_text)).join(" ")
            }
            _ => as_text(value),
        };
        let is_too_long = key == "compatibility" && text.chars().count() > MAX_COMPATIBILITY;
        let is_known = SPEC_KEYS.contains(&key.as_str());
        if is_known && matches!(text.trim(), "" | "{}") {
            empty.push(key.clone());
        } else if is_known && key != "metadata" && !is_too_long {
            made_text.extend((!value.is_string()).then(|| key.clone()));
            fields.insert(key.clone(), text.into());
        } else {
            let mut free = key.clone();
            while metadata.contains_key(&free) {
                free.insert_str(0, "original-");
            }
            metadata.insert(free, text.into());
            moved.push(key.clone());
        }
    }
    if !metadata.is_empty() {
        fields.insert("metadata".into(), metadata.into());
    }
    if document.fields.get("disable-model-invocation").is_some_and(|it| *it == true) {
        remarks.warnings.push(msg!("export-not-manual"));
    }
    let lists = [
        (moved, msg!("export-moved")),
        (made_text, msg!("export-made-text")),
        (empty, msg!("export-empty")),
    ];
    for (keys, message) in lists.into_iter().filter(|(keys, _)| !keys.is_empty()) {
        remarks.changes.push(message.with("keys", super::files::a_few(keys)));
    }
}

fn as_text(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

/// The reference validator refuses brackets, anchors, tags and tabs, and stops at any `---`.
fn is_simple(text: &str) -> bool {
    let mut header = text.lines().skip(1).take_while(|line| line.trim_end() != "---");
    header.all(|line| {
        let value = line.split_once(": ").map_or("", |(_, value)| value);
        let is_special = |text: &str| text.trim_start().starts_with(['[', '{', '&', '*', '!', '?']);
        let is_escaped = |c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}');
        !(is_special(line)
            || is_special(value)
            || line.contains("---")
            || line.contains(is_escaped))
    })
}

fn in_yaml(fields: &Map<String, Value>) -> String {
    let lines = fields.iter().flat_map(|(key, value)| match value {
        Value::Object(inner) => {
            let lines = inner.iter().map(|(key, value)| {
                format!("  {}: {}\n", skill::quoted(key), skill::quoted(&as_text(value)))
            });
            std::iter::once(format!("{key}:\n")).chain(lines).collect()
        }
        _ => vec![field_line(key, &as_text(value)) + "\n"],
    });
    lines.collect()
}
