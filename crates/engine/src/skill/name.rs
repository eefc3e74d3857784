//! From what a person calls a skill to a name that the specification allows.

use unicode_normalization::UnicodeNormalization;

use super::is_valid_name;
use super::rules::MAX_NAME;

/// "Crème Soup!" gives `creme-soup`. None if there is no letter or digit in it.
pub(crate) fn name_from(title: &str) -> Option<String> {
    let mut plain = String::new();
    for c in title.nfkc().flat_map(char::to_lowercase).filter(|c| !matches!(c, '\'' | '’')) {
        // Some assistants refuse a name that is not ASCII, so accents go where that is enough.
        match std::iter::once(c).nfd().next().filter(char::is_ascii) {
            _ if c == 'ß' => plain += "ss",
            _ if ('\u{300}'..='\u{36f}').contains(&c) => {}
            base => plain.push(base.unwrap_or(c)),
        }
    }
    let words = plain.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let name: String = Vec::from_iter(words).join("-").chars().take(MAX_NAME).collect();
    Some(name.trim_end_matches('-').to_owned()).filter(|name| is_valid_name(name))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn any_title_gives_a_valid_name_or_none() {
        for (title, name) in [
            ("Crème Soup!", Some("creme-soup")),
            ("  Bo’s weekly_report (2) ", Some("bos-weekly-report-2")),
            ("Große ＰＤＦ", Some("grosse-pdf")),
            ("../../etc", Some("etc")),
            ("整理 周报", Some("整理-周报")),
            ("🙂 --", None),
        ] {
            assert_eq!(name_from(title).as_deref(), name);
        }
        assert_eq!(name_from(&"abc ".repeat(30)).unwrap().len(), 63);
    }
}
