//! The rules in `rules/`, loaded once. A pattern is compiled when a text first calls for it.

use std::sync::{LazyLock, OnceLock};

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use regex::bytes::{Regex, RegexBuilder};
use serde::Deserialize;
use toml_edit::DocumentMut;

use super::Level;

const TIERS: [&str; 3] = [
    include_str!("../../rules/alarms.toml"),
    include_str!("../../rules/cautions.toml"),
    include_str!("../../rules/facts.toml"),
];
const BUILT_IN: &str = "the built-in rules are checked by the tests";

pub(super) static RULES: LazyLock<Rules> = LazyLock::new(Rules::load);
static TERMS: LazyLock<DocumentMut> =
    LazyLock::new(|| include_str!("../../rules/terms.toml").parse().expect(BUILT_IN));

pub(super) struct Rules {
    /// The gravest first, then in the order of the files. The summary follows this order.
    pub kinds: Vec<Kind>,
    pub all: Vec<Rule>,
    words: AhoCorasick,
    /// For each of `words`, its rule.
    owners: Vec<usize>,
}

pub(super) struct Kind {
    pub id: String,
    pub level: Level,
    pub icon: String,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Tier {
    level: Level,
    icons: serde_json::Map<String, serde_json::Value>,
    rules: Vec<Rule>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Rule {
    pub kind: String,
    #[serde(default)]
    pub on: Subject,
    #[serde(default)]
    pub instructions_only: bool,
    /// The pattern is tried only on lines that hold one of these.
    #[serde(default)]
    pub words: Vec<String>,
    pub pattern: Pattern,
    /// A match that also fits this is no finding.
    pub unless: Option<Pattern>,
    /// Must follow within a few lines, with its group `same` being a word of the match.
    pub then: Option<Pattern>,
    pub except_named: Option<Pattern>,
    #[cfg_attr(not(test), expect(dead_code, reason = "the tests run the examples"))]
    pub catches: Vec<String>,
    #[cfg_attr(not(test), expect(dead_code, reason = "the tests run the examples"))]
    pub passes: Vec<String>,
}

/// What a rule's pattern is tried on.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum Subject {
    #[default]
    Line,
    Name,
    /// A file's first bytes, in hexadecimal.
    Start,
    /// One field of a header, as `key: value`.
    Header,
    /// One run of invisible characters.
    Invisible,
}

#[derive(Deserialize)]
#[serde(transparent)]
pub(super) struct Pattern {
    source: String,
    #[serde(skip)]
    compiled: OnceLock<Regex>,
}

impl Pattern {
    pub(super) fn regex(&self) -> &Regex {
        self.compiled.get_or_init(|| {
            let source = TERMS.iter().fold(self.source.clone(), |source, (name, term)| {
                let term = format!("(?:{})", term.as_str().expect(BUILT_IN));
                source.replace(&format!("{{{name}}}"), &term)
            });
            let mut builder = RegexBuilder::new(&source);
            builder.unicode(false).case_insensitive(true).ignore_whitespace(true);
            builder.build().expect(BUILT_IN)
        })
    }

    pub(super) fn fits(&self, text: impl AsRef<[u8]>) -> bool {
        self.regex().is_match(text.as_ref())
    }
}

impl Rule {
    pub(super) fn excuses(&self, matched: impl AsRef<[u8]>) -> bool {
        self.unless.as_ref().is_some_and(|unless| unless.fits(matched))
    }
}

impl Rules {
    fn load() -> Self {
        let (mut kinds, mut all) = (Vec::new(), Vec::new());
        for source in TIERS {
            let Tier { level, icons, rules } = toml_edit::de::from_str(source).expect(BUILT_IN);
            kinds.extend(icons.into_iter().map(|(id, icon)| Kind {
                id,
                level,
                icon: icon.as_str().expect(BUILT_IN).to_owned(),
            }));
            all.extend(rules);
        }
        let (owners, words): (Vec<_>, Vec<_>) = (all.iter().enumerate())
            .flat_map(|(index, rule)| rule.words.iter().map(move |word| (index, word)))
            .unzip();
        let words = AhoCorasick::builder()
            .ascii_case_insensitive(true)
            .kind(Some(AhoCorasickKind::DFA))
            .build(words)
            .expect(BUILT_IN);
        Self { kinds, all, words, owners }
    }

    pub(super) fn on(&self, subject: Subject) -> impl Iterator<Item = &Rule> {
        self.all.iter().filter(move |rule| rule.on == subject)
    }

    /// Each place where a rule's word ends, in order, with the index of that rule.
    pub(super) fn candidates(&self, text: &str) -> impl Iterator<Item = (usize, usize)> {
        let found = self.words.find_overlapping_iter(text);
        found.map(|word| (word.end() - 1, self.owners[word.pattern()]))
    }
}
