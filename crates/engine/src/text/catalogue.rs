//! Turns messages into one language, falling back to English.

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource};
use include_dir::{Dir, include_dir};

use super::{LANGUAGES, Message, Value};

pub(super) static LOCALES: Dir = include_dir!("$CARGO_MANIFEST_DIR/locales");

pub(crate) struct Catalogue {
    bundle: FluentBundle<FluentResource>,
}

impl Catalogue {
    pub(crate) fn english() -> &'static Self {
        LANGUAGES[0].catalogue()
    }

    pub(super) fn load(language: &str) -> Self {
        let mut bundle = FluentBundle::new_concurrent(vec![language.parse().unwrap_or_default()]);
        // The isolation marks would end up in JSON and terminals.
        bundle.set_use_isolating(false);
        let mut folders = vec![LANGUAGES[0].tag, language];
        folders.dedup();
        for file in folders.iter().filter_map(|it| LOCALES.get_dir(it)).flat_map(Dir::files) {
            let source = file.contents_utf8().unwrap_or_default().to_owned();
            let resource = FluentResource::try_new(source).unwrap_or_else(|(partial, _)| partial);
            bundle.add_resource_overriding(resource);
        }
        Self { bundle }
    }

    pub(crate) fn say(&self, message: &Message) -> String {
        let Some(pattern) = self.bundle.get_message(&message.id).and_then(|m| m.value()) else {
            debug_assert!(false, "{} is not in the catalogue", message.id);
            return message.id.to_string();
        };
        let mut values = FluentArgs::with_capacity(message.values.len());
        for (key, value) in &message.values {
            match value {
                Value::Number(number) => values.set(key.as_ref(), *number),
                Value::Text(text) => values.set(key.as_ref(), text.as_str()),
                Value::List(items) => values.set(key.as_ref(), self.join(items)),
                Value::Message(inner) => values.set(key.as_ref(), self.say(inner)),
            }
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&values), &mut errors);
        debug_assert!(errors.is_empty(), "{}: {errors:?}", message.id);
        text.into_owned()
    }

    pub(crate) fn join(&self, items: &[String]) -> String {
        match items {
            [] => String::new(),
            [only] => only.clone(),
            [rest @ .., last] => {
                let rest = rest.join(&self.say(&msg!("list-separator")));
                self.say(&msg!("list-and", rest = rest, last = last))
            }
        }
    }
}
