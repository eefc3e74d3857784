//! The languages in `locales/`, and which of them suits a person.

use std::sync::OnceLock;

use super::Catalogue;

pub(crate) struct Language {
    /// The name of its folder.
    pub tag: &'static str,
    /// In the language itself.
    pub name: &'static str,
    catalogue: OnceLock<Catalogue>,
}

/// The first stands in for whatever the others lack.
pub(crate) static LANGUAGES: [Language; 2] = [
    Language { tag: "en", name: "English", catalogue: OnceLock::new() },
    Language { tag: "zh-CN", name: "简体中文", catalogue: OnceLock::new() },
];

impl Language {
    /// `wanted` holds names such as `zh_CN.UTF-8` or `zh-Hans-HK`, best first.
    pub(crate) fn best_for(wanted: &[String]) -> &'static Self {
        let known = |name: &String| {
            let parts: Vec<_> = name.split(['_', '-', '.', '@']).collect();
            // Those who write traditional characters are better served by their next choice.
            let is_traditional = !parts.contains(&"Hans")
                && parts.iter().any(|part| matches!(*part, "Hant" | "TW" | "HK" | "MO"));
            let same = LANGUAGES.iter().find(|it| it.tag.split('-').next() == Some(parts[0]));
            same.filter(|_| parts[0] != "zh" || !is_traditional)
        };
        wanted.iter().find_map(known).unwrap_or(&LANGUAGES[0])
    }

    pub(crate) fn catalogue(&self) -> &Catalogue {
        self.catalogue.get_or_init(|| Catalogue::load(self.tag))
    }
}
