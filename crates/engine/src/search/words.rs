//! Text as the index knows it: words without case or accents, and their stems.

use std::collections::HashMap;
use std::ops::Range;

use rust_stemmers::{Algorithm, Stemmer};
use unicode_normalization::char::{decompose_compatible, is_combining_mark};

/// Nobody types more of a word than this, and encoded pictures are one long word.
const MAX_WORD_BYTES: usize = 48;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Script {
    Spaced,
    /// Chinese and others in which nothing shows where a word ends.
    Unspaced,
}

fn script(character: char) -> Option<Script> {
    match character {
        '\0'..='\x7f' => character.is_ascii_alphanumeric().then_some(Script::Spaced),
        _ if !character.is_alphanumeric() && !is_combining_mark(character) => None,
        '\u{0e00}'..='\u{0eff}'
        | '\u{3005}'..='\u{9fff}'
        | '\u{ac00}'..='\u{d7af}'
        | '\u{f900}'..='\u{faff}'
        | '\u{ff66}'..='\u{ff9f}'
        | '\u{20000}'..='\u{3ffff}' => Some(Script::Unspaced),
        _ => Some(Script::Spaced),
    }
}

/// Each stretch of letters and digits of one kind of script.
pub(super) fn runs(text: &str) -> impl Iterator<Item = (Range<usize>, Script)> {
    let mut characters = text.char_indices().map(|(at, it)| (at, script(it))).peekable();
    std::iter::from_fn(move || {
        let (start, kind) = characters.find_map(|(at, kind)| Some((at, kind?)))?;
        while characters.next_if(|(_, next)| *next == Some(kind)).is_some() {}
        Some((start..characters.peek().map_or(text.len(), |(at, _)| *at), kind))
    })
}

/// Each character with the one after it, and the last alone. So every word of two characters is
/// one of these, and every single character starts one.
pub(super) fn pairs(run: &str) -> impl Iterator<Item = (usize, &str)> {
    run.char_indices().map(|(at, _)| {
        let length: usize = run[at..].chars().take(2).map(char::len_utf8).sum();
        (at, &run[at..at + length])
    })
}

pub(super) fn fold(word: &str) -> String {
    let word = &word[..word.floor_char_boundary(MAX_WORD_BYTES)];
    if word.is_ascii() {
        return word.to_ascii_lowercase();
    }
    let mut folded = String::with_capacity(word.len());
    let mut add = |letter| match letter {
        'ß' => folded.push_str("ss"),
        'æ' => folded.push_str("ae"),
        'œ' => folded.push_str("oe"),
        'ø' => folded.push('o'),
        'ł' => folded.push('l'),
        'đ' => folded.push('d'),
        'ı' => folded.push('i'),
        'ς' => folded.push('σ'),
        _ if is_combining_mark(letter) || !letter.is_alphanumeric() => {}
        _ => folded.push(letter),
    };
    for character in word.chars() {
        decompose_compatible(character, |part| part.to_lowercase().for_each(&mut add));
    }
    folded
}

/// Without its English ending. `folded` comes from [`fold`].
pub(super) fn stem(folded: &str) -> String {
    match folded.bytes().all(|byte| byte.is_ascii_lowercase()) {
        true => Stemmer::create(Algorithm::English).stem(folded).into_owned(),
        false => folded.to_owned(),
    }
}

/// How often each word comes in some texts.
#[derive(Default)]
pub(super) struct Tally(HashMap<String, usize>);

impl Tally {
    pub(super) fn of(text: &str) -> Self {
        let mut tally = Self::default();
        tally.add(text);
        tally
    }

    pub(super) fn add(&mut self, text: &str) {
        let mut as_written: HashMap<&str, usize> = HashMap::new();
        for (range, script) in runs(text) {
            match script {
                Script::Spaced => *as_written.entry(&text[range]).or_default() += 1,
                Script::Unspaced => pairs(&text[range])
                    .for_each(|(_, pair)| *as_written.entry(pair).or_default() += 1),
            }
        }
        for (word, count) in as_written {
            let is_pair = word.chars().next().and_then(script) == Some(Script::Unspaced);
            *self.0.entry(if is_pair { word.to_owned() } else { fold(word) }).or_default() += count;
        }
    }

    /// What the index takes: each stem up to `repeats` times, and each word once, for whoever
    /// types only its start. BM25 gains little from more repeats, and each would slow every search.
    pub(super) fn terms(self, repeats: usize) -> String {
        let (mut terms, mut stems) = (String::new(), HashMap::<String, usize>::new());
        let mut add = |term: &str| terms.extend([term, " "]);
        for (word, count) in self.0 {
            let stem = stem(&word);
            if stem != word {
                add(&word);
            }
            *stems.entry(stem).or_default() += count;
        }
        for (stem, count) in stems {
            (0..count.min(repeats)).for_each(|_| add(&stem));
        }
        terms
    }
}
