//! Words for people. Code builds a [`Message`]; only the edge turns it into a language.

/// A message from `locales/`: `msg!("some-id", name = value)`.
macro_rules! msg {
    ($id:literal $(, $key:ident = $value:expr)* $(,)?) => {
        $crate::text::Message::new($id)$(.with(stringify!($key), $value))*
    };
}

mod catalogue;
mod decode;
mod language;
#[cfg(test)]
mod tests;

pub(crate) use catalogue::Catalogue;
pub(crate) use decode::{Encoding, decode, decode_if_text};
pub(crate) use language::{LANGUAGES, Language};

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

/// The id of a Fluent message and its values. History stores these, so it follows the language.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Message {
    pub id: Cow<'static, str>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    values: Vec<(Cow<'static, str>, Value)>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub(crate) enum Value {
    Number(u64),
    Text(String),
    /// Joined as "a, b and c".
    List(Vec<String>),
    Message(Message),
}

impl Message {
    pub(crate) fn new(id: impl Into<Cow<'static, str>>) -> Self {
        Self { id: id.into(), values: Vec::new() }
    }

    pub(crate) fn with(mut self, key: &'static str, value: impl Into<Value>) -> Self {
        self.values.push((key.into(), value.into()));
        self
    }
}

macro_rules! value_from {
    ($($source:ty => |$it:ident| $value:expr;)*) => {
        $(impl From<$source> for Value {
            fn from($it: $source) -> Self {
                $value
            }
        })*
    };
}

value_from! {
    u64 => |it| Value::Number(it);
    usize => |it| Value::Number(it as u64);
    String => |it| Value::Text(it);
    &String => |it| Value::Text(it.clone());
    &str => |it| Value::Text(it.to_owned());
    &Path => |it| Value::Text(it.display().to_string());
    &PathBuf => |it| Value::Text(it.display().to_string());
    Vec<String> => |it| Value::List(it);
    Message => |it| Value::Message(it);
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}
