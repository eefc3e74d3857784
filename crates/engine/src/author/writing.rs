//! What a person has typed in the editor, and the file that it makes.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::error::{Error, Result};
use crate::skill::{self, Defect, MAX_DESCRIPTION, MAX_FILE_BYTES, name_from};

/// The file is `text`, with `answers` put in if the person is not editing all of it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
pub(crate) struct Writing {
    pub text: String,
    pub answers: Option<Answers>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, TS)]
pub(crate) struct Answers {
    /// As typed: "Weekly report" will do.
    pub name: String,
    pub description: String,
    pub body: String,
}

impl Answers {
    /// None if the header is too mixed up to be edited field by field.
    pub(super) fn of(text: &str) -> Option<Self> {
        let document = skill::read(text.as_bytes());
        let is_broken = |defect| document.defects.has(defect);
        (!is_broken(Defect::BrokenHeader) && !is_broken(Defect::HeaderTooLarge)).then(|| Self {
            name: document.name.unwrap_or_default(),
            description: document.description.unwrap_or_default(),
            body: document.body.trim_start_matches('\n').to_owned(),
        })
    }
}

impl Writing {
    pub(super) fn of(text: String) -> Self {
        Self { answers: Answers::of(&text), text }
    }

    /// All of the file. An answer that is as the file has it changes no byte, however odd it is.
    pub(super) fn to_text(&self) -> Result<String> {
        let mut bytes = self.text.clone().into_bytes();
        if let Some((new, old)) = self.answers.as_ref().zip(Answers::of(&self.text)) {
            if let Some(name) = name_from(&new.name).filter(|_| new.name != old.name) {
                bytes = skill::with_field(&bytes, "name", &name)?;
            }
            if new.description.trim() != old.description {
                bytes = skill::with_field(&bytes, "description", new.description.trim())?;
            }
            if new.body != old.body {
                bytes = skill::with_body(&bytes, &self.body_for(&bytes, &new.body))?;
            }
        }
        if bytes.len() as u64 > MAX_FILE_BYTES {
            return Err(Error::new(crate::ErrorKind::TooLarge, msg!("write-too-large")));
        }
        Ok(String::from_utf8_lossy(&bytes).into_owned())
    }

    /// The editor leaves out the blank lines below the header. A new file gets one, and a last ending.
    fn body_for(&self, bytes: &[u8], typed: &str) -> String {
        let typed = crate::preview::unix_line_endings(typed);
        if self.text.is_empty() {
            return format!("\n{}\n", typed.trim_end());
        }
        let old = skill::read(bytes).body;
        format!("{}{typed}", &old[..old.len() - old.trim_start_matches('\n').len()])
    }
}

pub(super) fn checked_name(typed: &str) -> Result<String> {
    name_from(typed).ok_or_else(|| Error::refused(msg!("write-needs-name")))
}

pub(super) fn check_description(description: &str) -> Result<()> {
    match description.trim().chars().count() {
        0 => Err(Error::refused(msg!("write-needs-description"))),
        length if length > MAX_DESCRIPTION => {
            Err(Error::refused(msg!("write-long-description", length = length)))
        }
        _ => Ok(()),
    }
}
