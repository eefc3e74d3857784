//! The little that is kept in memory of each skill: enough to list it and to judge it.

use serde::Deserialize;
use serde_json::Value;

use super::rules::{MAX_DESCRIPTION, MAX_NAME};
use super::{Defect, Defects, Document, is_valid_name};

/// Something in a skill that makes some assistants wait until the person asks for it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Trait {
    DisableModelInvocation,
    /// `paths` ties it to certain files.
    Paths,
    /// `agents/openai.yaml` forbids implicit use.
    OpenaiPolicy,
}

#[derive(Debug, Default)]
pub(crate) struct Summary {
    pub name: Option<String>,
    pub description: Option<String>,
    cut_description: Option<String>,
    /// The description with the blank space around it, if it has any.
    pub padded_description: Option<String>,
    pub when_to_use: Option<String>,
    /// The start of the instructions, kept only where an assistant may use it as the description.
    pub opening: Option<String>,
    pub defects: Defects,
    pub traits: Vec<Trait>,
    pub bytes: usize,
    /// Read as UTF-8, and but for white space and one byte-order mark.
    pub opens_with_dashes: bool,
}

impl Summary {
    pub(crate) fn of(bytes: &[u8]) -> Self {
        let document = super::read(bytes);
        let field = |key: &str| document.fields.get(key);
        let text = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let mut traits = Vec::new();
        traits.extend(
            field("disable-model-invocation")
                .is_some_and(is_yes)
                .then_some(Trait::DisableModelInvocation),
        );
        traits.extend(field("paths").is_some_and(names_some_files).then_some(Trait::Paths));
        let is_sound = document.defects == Defects::default();
        Self {
            padded_description: (field("description").and_then(Value::as_str))
                .filter(|text| text.trim() != *text)
                .map(Into::into),
            when_to_use: field("when_to_use").and_then(Value::as_str).map(Into::into),
            opening: (!is_sound)
                .then(|| document.body.trim().chars().take(MAX_DESCRIPTION).collect()),
            defects: document.all_defects(),
            traits,
            bytes: bytes.len(),
            opens_with_dashes: text.trim_ascii_start().starts_with(b"---"),
            name: document.name,
            description: document.description,
            cut_description: document.cut_description,
        }
    }

    /// For a file that could not be read at all.
    pub(crate) fn failed(defect: Defect) -> Self {
        Self { defects: vec![defect].into(), ..Self::default() }
    }

    /// The description as a YAML parser gives it, which may be less than was meant.
    pub(crate) fn parsed_description(&self) -> Option<&str> {
        self.cut_description.as_deref().or(self.description.as_deref())
    }

    /// Whether `agents/openai.yaml` keeps the skill from being picked unasked.
    pub(crate) fn policy_forbids_implicit_use(policy: &[u8]) -> bool {
        let fields = super::yaml::parse(&String::from_utf8_lossy(policy)).unwrap_or_default();
        let policy = fields.iter().find(|field| field.key == "policy");
        policy.is_some_and(|policy| policy.value.to_json()["allow_implicit_invocation"] == false)
    }
}

impl Document {
    /// With the defects of the values themselves.
    fn all_defects(&self) -> Defects {
        let mut defects = self.defects;
        if let Some(name) = &self.name {
            let too_long = name.chars().count() > MAX_NAME;
            defects.extend(too_long.then_some(Defect::NameTooLong));
            defects.extend((!too_long && !is_valid_name(name)).then_some(Defect::InvalidName));
        }
        let length = self.description.as_ref().map_or(0, |text| text.chars().count());
        defects.extend((length > MAX_DESCRIPTION).then_some(Defect::DescriptionTooLong));
        defects
    }
}

fn is_yes(value: &Value) -> bool {
    let word = value.as_str().map_or_else(|| value.to_string(), str::to_lowercase);
    matches!(word.as_str(), "true" | "yes" | "on" | "1")
}

fn names_some_files(paths: &Value) -> bool {
    match paths {
        Value::String(patterns) => {
            patterns.split(',').any(|pattern| !matches!(pattern.trim(), "" | "**"))
        }
        Value::Array(patterns) => patterns.iter().any(names_some_files),
        _ => false,
    }
}
