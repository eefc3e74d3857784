//! The specification, strictly, and the rules that Claude's products add.

use serde_json::Value;
use unicode_normalization::UnicodeNormalization;

use super::{Defects, Document};
use crate::text::Message;

pub(crate) const MAX_NAME: usize = 64;
pub(crate) const MAX_DESCRIPTION: usize = 1024;
pub(crate) const MAX_COMPATIBILITY: usize = 500;
pub(crate) const SPEC_KEYS: [&str; 6] =
    ["name", "description", "license", "compatibility", "metadata", "allowed-tools"];

/// What a skill is checked against.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rules {
    /// The Agent Skills specification.
    Spec,
    /// The specification, and what Claude's products refuse besides.
    Claude,
}

pub(crate) fn is_valid_name(name: &str) -> bool {
    let name: String = name.nfkc().collect();
    (1..=MAX_NAME).contains(&name.chars().count())
        && name.split('-').all(|word| !word.is_empty() && word.chars().all(char::is_alphanumeric))
        && name == name.to_lowercase()
}

/// Every rule that is broken, as a code and a sentence. `defects` includes those of its folder.
pub(crate) fn breaches(
    document: &Document,
    defects: Defects,
    rules: Rules,
) -> Vec<(String, Message)> {
    let defects = defects.iter().filter(|defect| !defect.is_harmless());
    let mut found: Vec<_> = defects.map(|defect| (defect.code(), defect.message())).collect();
    let mut breach = |code: &str, message| found.push((code.to_owned(), message));

    for (key, value) in &document.fields {
        let length = value.as_str().map(|text| text.chars().count());
        match key.as_str() {
            "license" if length.is_none() => {
                breach("field_not_text", msg!("rule-not-text", key = key))
            }
            "allowed-tools" if value.is_array() || value.is_number() || value.is_boolean() => {
                breach("field_not_text", msg!("rule-not-text", key = key));
            }
            "compatibility"
                if !length.is_some_and(|length| (1..=MAX_COMPATIBILITY).contains(&length)) =>
            {
                breach("invalid_compatibility", msg!("rule-compatibility"));
            }
            "metadata"
                if value.as_object().is_some_and(|map| !map.values().all(Value::is_string)) =>
            {
                breach("metadata_not_text", msg!("rule-metadata"));
            }
            _ if !SPEC_KEYS.contains(&key.as_str()) => {
                breach("unknown_field", msg!("rule-unknown-field", key = key))
            }
            _ => {}
        }
    }

    if rules == Rules::Claude {
        for (key, text) in [("name", &document.name), ("description", &document.description)] {
            if text.as_deref().is_some_and(has_xml_tag) {
                breach("xml_tag", msg!("rule-xml-tag", key = key));
            }
        }
        let name = document.name.as_deref().unwrap_or_default().to_lowercase();
        for word in ["anthropic", "claude"].into_iter().filter(|word| name.contains(word)) {
            breach("reserved_word", msg!("rule-reserved-word", word = word));
        }
    }
    found
}

fn has_xml_tag(text: &str) -> bool {
    text.split('<').skip(1).any(|rest| {
        rest.trim_start_matches('/').starts_with(char::is_alphabetic) && rest.contains('>')
    })
}
