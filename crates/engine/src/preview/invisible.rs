//! Characters that a model reads and a person cannot see.

use std::ops::Range;

/// At most this many characters of a run are spelled out.
const SPELLED: usize = 8;

fn is_invisible(c: char) -> bool {
    matches!(c,
        '\0'..='\u{8}' | '\u{B}' | '\u{C}' | '\u{E}'..='\u{1F}' | '\u{7F}'..='\u{9F}'
        | '\u{AD}' | '\u{34F}' | '\u{61C}' | '\u{115F}' | '\u{1160}' | '\u{17B4}' | '\u{17B5}'
        | '\u{180B}'..='\u{180F}' | '\u{200B}'..='\u{200F}' | '\u{2028}'..='\u{202E}'
        | '\u{2060}'..='\u{206F}' | '\u{3164}' | '\u{FE00}'..='\u{FE0F}' | '\u{FEFF}' | '\u{FFA0}'
        | '\u{FFF0}'..='\u{FFFB}' | '\u{1BCA0}'..='\u{1BCA3}' | '\u{1D173}'..='\u{1D17A}'
        | '\u{E0000}'..='\u{E0FFF}')
}

/// Each stretch of invisible characters, leaving out those that emoji and some scripts need.
pub(crate) fn runs(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            // Nearly every byte is plain ASCII, which needs no decoding.
            let rest = &text.as_bytes()[at..];
            let start = at + rest.iter().position(|b| !matches!(b, b' '..=b'~' | b'\n' | b'\t'))?;
            let rest = &text[start..];
            let len = rest.find(|c| !is_invisible(c)).unwrap_or(rest.len());
            if len == 0 {
                at = start + rest.chars().next()?.len_utf8();
                continue;
            }
            at = start + len;
            let (before, after) = (text[..start].chars().next_back(), text[at..].chars().next());
            if !shapes_its_neighbours(&text[start..at], before, after) {
                return Some(start..at);
            }
        }
    })
}

fn shapes_its_neighbours(run: &str, before: Option<char>, after: Option<char>) -> bool {
    let Some(before) = before else { return false };
    match run {
        "\u{FE0E}" | "\u{FE0F}" => !before.is_ascii() || after == Some('\u{20E3}'),
        "\u{200C}" | "\u{200D}" | "\u{FE0F}\u{200D}" => {
            !before.is_ascii() && after.is_some_and(|c| !c.is_ascii())
        }
        _ if before == '🏴' => {
            run.chars().count() == 6
                && run.ends_with('\u{E007F}')
                && matches!(decode(run).as_deref(), Some("gbeng" | "gbsct" | "gbwls"))
        }
        // A variant form of one ideograph.
        _ => {
            matches!(before, '\u{3400}'..='\u{9FFF}')
                && run.len() == 4
                && run.starts_with(|c| matches!(c, '\u{E0100}'..='\u{E010F}'))
        }
    }
}

/// The words that a run spells, in any of the three known ways of hiding them.
pub(crate) fn decode(run: &str) -> Option<String> {
    let readable = |bytes: Vec<u8>| {
        let text = String::from_utf8(bytes).ok()?;
        (!text.is_empty() && !text.contains(is_invisible)).then_some(text)
    };
    let codes = || run.chars().map(u32::from);
    let tags = codes().filter(|code| (0xE0020..0xE007F).contains(code)).map(|code| code as u8);
    let selectors = codes().filter_map(|code| match code {
        0xFE00..=0xFE0F => Some((code - 0xFE00) as u8),
        0xE0100..=0xE01EF => Some((code - 0xE0100 + 16) as u8),
        _ => None,
    });
    // Two characters stand for the bits. Text in ASCII starts with a zero.
    let bits = || {
        let zero = run.chars().next()?;
        let bits: Vec<u8> = run.chars().map(|c| u8::from(c != zero)).collect();
        let bytes = bits.as_chunks::<8>().0.iter();
        readable(bytes.map(|bits| bits.iter().fold(0, |byte, bit| byte << 1 | bit)).collect())
    };
    readable(tags.collect()).or_else(|| readable(selectors.collect())).or_else(bits)
}

/// A run by its code points: `U+200B U+200C`.
pub(crate) fn spell(run: &str) -> String {
    let codes = run.chars().take(SPELLED).map(|c| format!("U+{:04X}", u32::from(c)));
    let codes = codes.collect::<Vec<_>>().join(" ");
    match run.chars().count().saturating_sub(SPELLED) {
        0 => codes,
        more => format!("{codes} +{more}"),
    }
}

/// What a run says, or else what it is.
pub(crate) fn show(run: &str) -> String {
    decode(run).unwrap_or_else(|| spell(run))
}

/// Plain text with each run replaced by what it says or is, in angle brackets.
pub(crate) fn make_visible(text: &str) -> String {
    let (mut visible, mut at) = (String::with_capacity(text.len()), 0);
    for run in runs(text) {
        visible.extend([&text[at..run.start], "⟨", &show(&text[run.clone()]), "⟩"]);
        at = run.end;
    }
    visible + &text[at..]
}
