//! Made-up skills with the sizes of real ones. The same count always gives the same files.

use std::fmt::Write;

use fastrand::Rng;

use crate::Home;

/// Where [`home_with`] puts the skills.
pub(super) const FOLDER: &str = "home/.agents/skills";

/// Percentiles and their values, from 3,515 skills in 23 public repositories. The lowest is a
/// guess, and the highest leaves out the few extremes.
type Spread = [(f64, f64); 6];
const fn spread([low, p50, p90, p95, p99, high]: [f64; 6]) -> Spread {
    [(0.0, low), (50.0, p50), (90.0, p90), (95.0, p95), (99.0, p99), (100.0, high)]
}
const FILE_BYTES: Spread = spread([500.0, 4_700.0, 16_800.0, 27_000.0, 74_500.0, 120_000.0]);
const DESCRIPTION: Spread = spread([40.0, 180.0, 418.0, 568.0, 901.0, 1_000.0]);
const FILES: Spread = spread([1.0, 1.0, 8.0, 15.0, 61.0, 100.0]);

const WORDS: &str = "the a to of and for with each when from check write read list file report \
    draft review notes plan budget client invoice table chart slide summary meeting email answer \
    question source data format step result example detail team week month campaign product price \
    order contract policy brand voice image video audio search query index test build release \
    server script folder archive schedule travel ticket survey feedback metric forecast outline \
    headline caption translate compare merge split export import measure explain collect sort";

/// A computer with the five measured assistants and this many personal skills.
pub(super) fn home_with(count: usize) -> Home {
    let home = Home::new();
    for assistant in [".claude", ".codex", ".gemini", ".copilot", ".config/opencode"] {
        home.folder(&format!("home/{assistant}"));
    }
    let mut writer = Writer::new();
    for number in 0..count {
        let name = name(number);
        let (length, bytes) = (writer.draw(DESCRIPTION), writer.draw(FILE_BYTES));
        let (description, body) = (writer.sentence(length), writer.text(bytes));
        let header = format!("---\nname: {name}\ndescription: {description}\n---\n");
        home.write(&format!("{FOLDER}/{name}/SKILL.md"), format!("{header}\n# {name}\n\n{body}"));
        for extra in 1..writer.draw(FILES) {
            let file = match extra % 4 {
                0 => format!("scripts/step-{extra}.py"),
                _ => format!("references/part-{extra}.md"),
            };
            home.write(&format!("{FOLDER}/{name}/{file}"), writer.text(2_000));
        }
    }
    home
}

/// The name of the skill with this number. No name is part of another.
pub(super) fn name(number: usize) -> String {
    let words: Vec<_> = WORDS.split(' ').skip(10).collect();
    let [first, second] = [number, number / words.len()].map(|at| words[at % words.len()]);
    format!("{first}-{second}-{number:05}")
}

struct Writer {
    random: Rng,
    words: Vec<&'static str>,
    /// Bodies are put together from these, which is much quicker than word by word.
    blocks: Vec<String>,
}

impl Writer {
    fn new() -> Self {
        let words = WORDS.split(' ').collect();
        let mut writer = Self { random: Rng::with_seed(1), words, blocks: Vec::new() };
        writer.blocks = (0..4_000).map(|number| writer.block(number)).collect();
        writer
    }

    fn draw(&mut self, spread: Spread) -> usize {
        let rank = self.random.f64() * 100.0;
        let above = spread.iter().position(|(at, _)| rank < *at).unwrap();
        let ((from, low), (to, high)) = (spread[above - 1], spread[above]);
        (low + (high - low) * (rank - from) / (to - from)) as usize
    }

    fn sentence(&mut self, length: usize) -> String {
        let mut sentence = String::from("Use");
        while sentence.len() < length {
            // Early words are the common ones.
            let at = self.random.f64().powi(2) * self.words.len() as f64;
            write!(sentence, " {}", self.words[at as usize]).unwrap();
        }
        sentence + "."
    }

    fn block(&mut self, number: usize) -> String {
        let [a, b, c] = [20, 50, 70].map(|length| self.sentence(length));
        match number % 8 {
            0 | 1 => format!("## {a}\n\n{b} {c}\n\n"),
            2 | 3 => format!("- **{a}** {b}\n- {c}\n\n"),
            4 => format!("```python\ndef step_{number}(rows):\n    return '{b}'\n```\n\n"),
            5 => format!("| When | Do |\n|---|---|\n| {a} | {b} |\n\n"),
            _ => format!("{c} {b} `{a}`\n\n"),
        }
    }

    fn text(&mut self, bytes: usize) -> String {
        let mut text = String::with_capacity(bytes + 200);
        while text.len() < bytes {
            text += &self.blocks[self.random.usize(..self.blocks.len())];
        }
        text
    }
}
