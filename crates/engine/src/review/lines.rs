//! Tries the rules on a text, one command or sentence at a time.

use std::ops::Range;
use std::sync::LazyLock;

use memchr::{memchr, memchr_iter, memrchr};
use regex::bytes::{Captures, Regex};

use super::rules::{RULES, Rule};

/// How far after a match its `then` may come.
const FOLLOWING_BYTES: usize = 800;
/// Of one rule on one line. A page squeezed onto one line can hold any number.
const MAX_MATCHES: usize = 200;
/// Where a list of packages turns back into a sentence.
const PROSE: &str = "and or to if in for then the first with on is from before when it a an as at \
    by can will should must uses using via which that so also again later now only instead directly \
    globally locally fails failed succeeds command commands script step fallback";
/// What follows one of these is its value and no package.
const VALUED_FLAGS: &str = "-c --channel -i --index-url --extra-index-url --profile --features \
    --version --python --registry --prefix --target";

pub(super) struct Match {
    pub rule: &'static Rule,
    pub line: usize,
    /// Where it starts in the text.
    pub at: usize,
    /// The whole command that it is part of.
    pub statement: Range<usize>,
    /// The sites or packages that it names.
    pub names: Vec<String>,
}

/// Calls `found` in the order of the text's statements. Line endings must be `\n`.
pub(super) fn scan(text: &str, is_instructions: bool, mut found: impl FnMut(Match)) {
    let bytes = text.as_bytes();
    let (mut statement, mut joined) = (0..0, Vec::new());
    let mut tried = vec![false; RULES.all.len()];
    let mut numbers = LineNumbers::default();
    for (at, index) in RULES.candidates(text) {
        if at >= statement.end {
            statement = statement_around(bytes, at, statement.end);
            join(&bytes[statement.clone()], &mut joined);
            tried.fill(false);
        }
        let rule = &RULES.all[index];
        if std::mem::replace(&mut tried[index], true)
            || (rule.instructions_only && !is_instructions)
        {
            continue;
        }
        for groups in rule.pattern.regex().captures_iter(&joined).take(MAX_MATCHES) {
            let matched = groups.get_match();
            let end = statement.start + matched.end();
            let following = &bytes[end..bytes.len().min(end + FOLLOWING_BYTES)];
            if !rule.excuses(matched.as_bytes()) && is_followed(rule, matched.as_bytes(), following)
            {
                let at = statement.start + matched.start();
                let (line, names) = (numbers.of(bytes, at), names(&groups));
                found(Match { rule, line, at, statement: statement.clone(), names });
            }
        }
    }
}

/// Line numbers for places that come nearly in order, without counting from the top each time.
#[derive(Default)]
pub(super) struct LineNumbers {
    at: usize,
    breaks: usize,
}

impl LineNumbers {
    pub(super) fn of(&mut self, text: &[u8], at: usize) -> usize {
        let between = memchr_iter(b'\n', &text[self.at.min(at)..self.at.max(at)]).count();
        self.breaks = if at >= self.at { self.breaks + between } else { self.breaks - between };
        self.at = at;
        self.breaks + 1
    }
}

/// The line at `at`, with the lines that it continues and that continue it, from `floor` on.
fn statement_around(text: &[u8], at: usize, floor: usize) -> Range<usize> {
    let start_of = |at| memrchr(b'\n', &text[..at]).map_or(0, |found| found + 1);
    let end_of = |at| memchr(b'\n', &text[at..]).map_or(text.len(), |found| at + found);
    let goes_on = |end| continues(&text[start_of(end)..end], &text[end + 1..end_of(end + 1)]);
    let (mut start, mut end) = (start_of(at), end_of(at));
    while start > floor + 1 && goes_on(start - 1) {
        start = start_of(start - 1);
    }
    while end < text.len() && goes_on(end) {
        end = end_of(end + 1);
    }
    start..end
}

fn continues(line: &[u8], next: &[u8]) -> bool {
    match line.trim_ascii() {
        [.., b'\\'] | [.., b' ', b'`' | b'^'] => true,
        [b'|', ..] => false,
        [.., b'|'] => true,
        // A sentence that was wrapped. In code, a line seldom starts with two plain words.
        [.., last] if last.is_ascii_lowercase() => {
            let words = next.trim_ascii().split(|b| *b == b' ').take(2);
            let plain = |word: &&[u8]| {
                let letters = word.strip_suffix(b".").unwrap_or(word);
                !letters.is_empty() && letters.iter().all(u8::is_ascii_lowercase)
            };
            words.filter(plain).count() == 2 && !is_command(line) && !is_command(next)
        }
        _ => false,
    }
}

fn is_command(line: &[u8]) -> bool {
    static COMMAND: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"(?-u)[|=$(]| -|\b(install|add|npx|uvx|rm|sudo)\b").expect("a fixed pattern")
    });
    COMMAND.is_match(line)
}

/// Blanks out the line breaks and their continuation signs. Every other byte keeps its place.
fn join(statement: &[u8], joined: &mut Vec<u8>) {
    joined.clear();
    joined.extend_from_slice(statement);
    for end in memchr_iter(b'\n', statement) {
        joined[end] = b' ';
        if let [before @ .., b'\\' | b'`' | b'^'] = statement[..end].trim_ascii_end() {
            joined[before.len()] = b' ';
        }
    }
}

fn is_followed(rule: &Rule, matched: &[u8], following: &[u8]) -> bool {
    let Some(then) = &rule.then else { return true };
    let in_word = |b: &u8| b.is_ascii_alphanumeric() || b"-_.".contains(b);
    then.regex().captures_iter(following).any(|groups| {
        let same = groups.name("same").map(|same| same.as_bytes());
        matched.split(|b| !in_word(b)).any(|word| Some(word) == same)
    })
}

fn names(groups: &Captures) -> Vec<String> {
    static SITE: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"(?-u)://(?:[-\w.:%]*@)?([-\w.]*\w)").expect("a fixed pattern")
    });
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    if let Some(list) = groups.name("names") {
        let list = text(list.as_bytes());
        let among = |known: &str, word: &str| known.split(' ').any(|it| it == word);
        let words = list.split_whitespace().map(|word| word.trim_matches(['"', '\'', '.', ':']));
        let words: Vec<_> = words.take_while(|word| !among(PROSE, word)).collect();
        let is_value = |at: usize| at > 0 && among(VALUED_FLAGS, words[at - 1]);
        let names = (0..words.len()).filter(|at| !is_value(*at)).map(|at| words[at]);
        let names = names.filter_map(|name| name.split('[').next());
        return names.filter(|name| name.starts_with(|c| c != '-')).map(str::to_owned).collect();
    }
    let site = groups.name("site").or_else(|| SITE.captures(groups.get_match().as_bytes())?.get(1));
    site.map(|site| text(site.as_bytes()).to_lowercase()).into_iter().collect()
}
