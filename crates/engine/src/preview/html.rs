//! The pieces of HTML that a preview is made of, and the last check on all of it.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use ammonia::Builder;

use super::invisible;
use crate::text::Catalogue;

pub(super) fn escape(text: &str) -> String {
    let mut html = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => html.push_str("&amp;"),
            '<' => html.push_str("&lt;"),
            '>' => html.push_str("&gt;"),
            '"' => html.push_str("&quot;"),
            _ => html.push(c),
        }
    }
    html
}

/// Turns a skill's text into HTML in which every character can be seen.
pub(super) struct Marker {
    invisible: String,
    hidden_text: String,
}

impl Marker {
    pub(super) fn new(words: &Catalogue) -> Self {
        Self {
            invisible: words.say(&msg!("preview-invisible")),
            hidden_text: words.say(&msg!("preview-hidden-text")),
        }
    }

    pub(super) fn text(&self, text: &str) -> String {
        let (mut html, mut at) = (String::new(), 0);
        for run in invisible::runs(text) {
            html += &escape(&text[at..run.start]);
            at = run.end;
            let (label, shown) = match invisible::decode(&text[run.clone()]) {
                Some(decoded) => (&self.hidden_text, decoded),
                None => (&self.invisible, invisible::spell(&text[run])),
            };
            html += &labelled("span", "revealed", label, &escape(&shown));
        }
        html + &escape(&text[at..])
    }
}

pub(super) fn labelled(tag: &str, class: &str, label: &str, inner_html: &str) -> String {
    format!(r#"<{tag} class="{class}" data-label="{}">{inner_html}</{tag}>"#, escape(label))
}

pub(super) fn is_language(word: &str) -> bool {
    (1..=20).contains(&word.len())
        && word.bytes().all(|b| b.is_ascii_alphanumeric() || b"+#-_".contains(&b))
}

pub(super) fn open_code(language: Option<&str>) -> String {
    match language.filter(|word| is_language(word)) {
        Some(language) => format!(r#"<code class="language-{}">"#, language.to_ascii_lowercase()),
        None => "<code>".to_owned(),
    }
}

/// No HTML of the skill's own gets this far. This holds even if the renderer has a fault.
pub(super) fn sanitise(html: &str) -> String {
    static ALLOWED: LazyLock<Builder> = LazyLock::new(|| {
        let directed = ["p", "h1", "h2", "h3", "h4", "h5", "h6", "ul", "ol", "td", "th"];
        let others = "a blockquote br code del div em hr img input li pre span strong table tbody \
            thead tr";
        let attributes: [(&str, &[&str]); 9] = [
            ("a", &["href", "data-file", "data-web"]),
            ("code", &["class"]),
            ("div", &["class", "data-label"]),
            ("span", &["class", "data-label"]),
            ("img", &["src", "alt"]),
            ("input", &["type", "checked", "disabled", "aria-label"]),
            ("ol", &["start"]),
            ("td", &["align"]),
            ("th", &["align"]),
        ];
        let attributes = attributes.map(|(tag, names)| (tag, names.iter().copied().collect()));
        let mut builder = Builder::empty();
        builder
            .tags(others.split(' ').chain(directed).collect())
            .generic_attributes(HashSet::new())
            .tag_attributes(HashMap::from(attributes))
            .url_schemes(HashSet::from(["data"]))
            .link_rel(None)
            .attribute_filter(|_, name, value| match name {
                "href" => Some("#".into()),
                "src" => value.starts_with("data:image/").then(|| value.into()),
                _ => Some(value.into()),
            });
        for tag in directed {
            builder.set_tag_attribute_value(tag, "dir", "auto");
        }
        builder
    });
    ALLOWED.clean(html).to_string()
}
