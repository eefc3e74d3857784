//! How much of a model's attention a skill takes. `docs/tokens.md` has the method and its error.

#[cfg(test)]
mod tests;

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Mutex, MutexGuard, PoisonError};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::disk::{Bundle, MAX_SKILL_BYTES};
use crate::text::decode_if_text;

/// Of one skill's extra files, this much text is counted. The rest is scaled from it.
const COUNTED_RESOURCE_BYTES: usize = 20_000_000;
const MAX_REMEMBERED: usize = 200_000;

/// Models that share a tokenizer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Family {
    Openai,
    Claude,
    Gemini,
}

/// The size of a skill: exact for OpenAI, estimated for the others.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Tokens {
    pub openai: Levels,
    pub claude: Levels,
    pub gemini: Levels,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Levels {
    /// The name and description, which the model always has.
    #[ts(type = "number")]
    pub catalog: u64,
    /// The instructions, which it gets when the skill is used.
    #[ts(type = "number")]
    pub body: u64,
    /// All of `SKILL.md`.
    #[ts(type = "number")]
    pub file: u64,
    /// Every other text file, which it reads only when it needs one.
    #[ts(type = "number")]
    pub resources: u64,
}

/// The exact o200k count. The first call loads the vocabulary.
pub(crate) fn count(text: &str) -> u64 {
    if text.is_empty() { 0 } else { bpe_openai::o200k_base().count(text) as u64 }
}

pub(crate) fn estimate(text: &str, family: Family) -> u64 {
    Count::of(text).for_family(family)
}

#[derive(Debug, Clone, Copy)]
struct Count {
    o200k: u64,
    /// At least a fifth of the text is Chinese, Japanese or Korean.
    east_asian: bool,
}

impl Count {
    fn of(text: &str) -> Self {
        let wide = text.chars().filter(|c| {
            matches!(c, '\u{3000}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7AF}' | '\u{FF00}'..='\u{FFEF}')
        });
        Self { o200k: count(text), east_asian: wide.count() * 5 >= text.chars().count() }
    }

    fn for_family(self, family: Family) -> u64 {
        let percent = match (family, self.east_asian) {
            (Family::Openai, _) | (Family::Gemini, true) => 100,
            (Family::Gemini, false) => 107,
            (Family::Claude, true) => 152,
            (Family::Claude, false) => 164,
        };
        (self.o200k * percent + 50) / 100
    }
}

/// Counts each distinct text once.
#[derive(Default)]
pub(crate) struct Counter {
    hasher: RandomState,
    known: Mutex<HashMap<(u64, usize), Count>>,
}

impl Counter {
    /// `file` is the whole text of `main_file`. The bundle's other text files are the resources.
    pub(crate) fn measure(
        &self,
        catalog: &str,
        body: &str,
        file: &str,
        bundle: &Bundle,
        main_file: &str,
    ) -> Tokens {
        let [catalog, body, file] = [catalog, body, file].map(|text| self.count(text));
        let resources = self.resources(bundle, main_file, COUNTED_RESOURCE_BYTES);
        let levels = |family| Levels {
            catalog: catalog.for_family(family),
            body: body.for_family(family),
            file: file.for_family(family),
            resources: resources.iter().map(|count| count.for_family(family)).sum(),
        };
        Tokens {
            openai: levels(Family::Openai),
            claude: levels(Family::Claude),
            gemini: levels(Family::Gemini),
        }
    }

    fn resources(&self, bundle: &Bundle, main_file: &str, mut budget: usize) -> Vec<Count> {
        const SAMPLE_BYTES: usize = 4096;
        let others = bundle.files.iter().filter(|file| file.name != main_file);
        let counts = others.filter_map(|file| {
            let bytes = bundle.read(&file.name, MAX_SKILL_BYTES).ok()?;
            let text = decode_if_text(&bytes)?;
            let counted = &text[..text.floor_char_boundary(budget.max(SAMPLE_BYTES))];
            budget = budget.saturating_sub(counted.len());
            let count = self.count(counted);
            let o200k = (count.o200k * text.len() as u64).checked_div(counted.len() as u64)?;
            Some(Count { o200k, ..count })
        });
        counts.collect()
    }

    fn count(&self, text: &str) -> Count {
        let key = (self.hasher.hash_one(text), text.len());
        if let Some(count) = self.known().get(&key) {
            return *count;
        }
        let count = Count::of(text);
        let mut known = self.known();
        if known.len() >= MAX_REMEMBERED {
            known.clear();
        }
        known.insert(key, count);
        count
    }

    fn known(&self) -> MutexGuard<'_, HashMap<(u64, usize), Count>> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
