//! What becomes of each file when a skill that may have been edited meets a new version.

use std::collections::{BTreeSet, HashMap};

use serde::Deserialize;
use ts_rs::TS;

use super::short_hash;
use crate::difference::{Piece, merge};
use crate::disk::{Bundle, Content, MAX_SKILL_BYTES};
use crate::error::{Error, Result};
use crate::preview::unix_line_endings;

/// Above this size a file is taken whole from one side.
const MAX_MERGED_BYTES: usize = 5_000_000;
const CONTEXT_LINES: usize = 2;

/// What stays where the person and the publisher changed the same lines.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[ts(rename = "UpdateSide")]
#[non_exhaustive]
pub enum Keep {
    Mine,
    Theirs,
    /// The person's lines, then the publisher's. For a whole file it means `Mine`.
    Both,
}

/// A place that both changed, where only the person can choose.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Overlap {
    /// Made from the two sides, so that an answer never applies to text that was not shown.
    pub id: String,
    pub file: String,
    pub mine: Shown,
    pub theirs: Shown,
    /// The lines before it. None where the choice is about the whole file.
    pub context: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Shown {
    Text(String),
    NotText,
    Removed,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Step {
    /// The publisher's file takes the place of the person's.
    Take,
    Remove,
    /// `their_mode`: it also becomes runnable, or stops being so.
    Write {
        bytes: Vec<u8>,
        their_mode: bool,
    },
}

#[derive(Debug, Default)]
pub(crate) struct Reconciled {
    pub steps: Vec<(String, Step)>,
    /// All of them, answered or not. One without an answer keeps the person's side in `steps`.
    pub overlaps: Vec<Overlap>,
    /// The files that the person added, edited or removed.
    pub edited: Vec<String>,
}

struct File {
    /// None for a link or anything else that is no plain file.
    bytes: Option<Vec<u8>>,
    runnable: bool,
}

impl File {
    fn of(bundle: &Bundle, name: &str) -> Result<Option<Self>> {
        let Some(file) = bundle.get(name) else { return Ok(None) };
        let is_readable = matches!(file.content, Content::Readable(_));
        let bytes = is_readable.then(|| bundle.read_file(file, MAX_SKILL_BYTES)).transpose()?;
        Ok(Some(Self { bytes, runnable: file.executable }))
    }

    fn text(&self) -> Option<&str> {
        let bytes =
            self.bytes.as_deref().filter(|it| it.len() <= MAX_MERGED_BYTES && !it.contains(&0))?;
        str::from_utf8(bytes).ok()
    }
}

/// Other line endings are no edit: git and editors change them unasked.
fn same_content(a: Option<&File>, b: Option<&File>) -> bool {
    match (a, b) {
        (Some(a), Some(b)) => {
            a.bytes == b.bytes
                || a.text()
                    .zip(b.text())
                    .is_some_and(|(a, b)| unix_line_endings(a) == unix_line_endings(b))
        }
        (a, b) => a.is_none() && b.is_none(),
    }
}

fn shown(file: Option<&File>) -> Shown {
    file.map_or(Shown::Removed, |file| {
        file.text().map_or(Shown::NotText, |text| Shown::Text(text.to_owned()))
    })
}

/// `answer` gives the person's choice for an overlap's id.
pub(crate) fn reconcile(
    base: &Bundle,
    mine: &Bundle,
    theirs: &Bundle,
    answer: &dyn Fn(&str) -> Option<Keep>,
) -> Result<Reconciled> {
    if mine.cut_short {
        return Err(Error::refused(msg!("update-too-large")));
    }
    let mut done = Reconciled::default();
    let names: BTreeSet<_> = [base, mine, theirs]
        .into_iter()
        .flat_map(|it| &it.files)
        .map(|file| file.name.as_str())
        .collect();
    for name in names {
        let (base, mine, theirs) =
            (File::of(base, name)?, File::of(mine, name)?, File::of(theirs, name)?);
        if !same_content(base.as_ref(), mine.as_ref()) {
            done.edited.push(name.to_owned());
        }
        let step = done.file(name, [base.as_ref(), mine.as_ref(), theirs.as_ref()], answer);
        done.steps.extend(step.map(|step| (name.to_owned(), step)));
    }
    Ok(done)
}

impl Reconciled {
    fn file(
        &mut self,
        name: &str,
        [base, mine, theirs]: [Option<&File>; 3],
        answer: &dyn Fn(&str) -> Option<Keep>,
    ) -> Option<Step> {
        let their_mode = matches!((base, mine, theirs), (Some(base), Some(mine), Some(theirs)) if base.runnable != theirs.runnable && mine.runnable != theirs.runnable);
        let keep_mine =
            || Some(Step::Write { bytes: mine.filter(|_| their_mode)?.bytes.clone()?, their_mode });
        let take_theirs = || match (mine, theirs) {
            (_, None) => Some(Step::Remove),
            // A file that the person made runnable stays so.
            (
                Some(File { bytes: Some(_), runnable: true }),
                Some(File { bytes: Some(bytes), runnable: false }),
            ) if !their_mode => Some(Step::Write { bytes: bytes.clone(), their_mode }),
            _ => Some(Step::Take),
        };
        let [old, own, new] = [base, mine, theirs].map(|file| file.map(|file| &file.bytes));
        if own == old && old != new {
            return take_theirs();
        }
        if same_content(base, theirs) || same_content(mine, theirs) {
            return keep_mine();
        }
        if let [Some(base), Some(mine), Some(theirs)] =
            [base, mine, theirs].map(|file| file?.text())
        {
            return Some(Step::Write {
                bytes: self.lines(name, merge(base, mine, theirs), answer).into(),
                their_mode,
            });
        }
        if same_content(base, mine) {
            return take_theirs();
        }
        let [left, right] =
            [mine, theirs].map(|file| file.and_then(|file| file.bytes.as_deref()).unwrap_or(b"\0"));
        let id = short_hash(&[name.as_bytes(), left, right]);
        let side = answer(&id);
        self.overlaps.push(Overlap {
            id,
            file: name.to_owned(),
            mine: shown(mine),
            theirs: shown(theirs),
            context: None,
        });
        if side == Some(Keep::Theirs) { take_theirs() } else { keep_mine() }
    }

    fn lines(
        &mut self,
        name: &str,
        pieces: Vec<Piece>,
        answer: &dyn Fn(&str) -> Option<Keep>,
    ) -> String {
        let (mut merged, mut context, mut seen) = (String::new(), String::new(), HashMap::new());
        for piece in pieces {
            match piece {
                Piece::Settled(text) => {
                    let lines: Vec<_> = text.trim_end().lines().collect();
                    context = lines[lines.len().saturating_sub(CONTEXT_LINES)..].join("\n");
                    merged += &text;
                }
                Piece::Clash { mine, theirs } => {
                    let hash = short_hash(&[name.as_bytes(), mine.as_bytes(), theirs.as_bytes()]);
                    let count =
                        seen.entry(hash.clone()).and_modify(|count| *count += 1).or_insert(1);
                    let id = format!("{hash}-{count}");
                    merged += &match answer(&id) {
                        Some(Keep::Theirs) => theirs.clone(),
                        Some(Keep::Both) if mine.is_empty() || mine.ends_with(['\n', '\r']) => {
                            format!("{mine}{theirs}")
                        }
                        Some(Keep::Both) => format!(
                            "{mine}{}{theirs}",
                            if merged.contains("\r\n") { "\r\n" } else { "\n" }
                        ),
                        Some(Keep::Mine) | None => mine.clone(),
                    };
                    let context = Some(std::mem::take(&mut context));
                    self.overlaps.push(Overlap {
                        id,
                        file: name.to_owned(),
                        mine: Shown::Text(mine),
                        theirs: Shown::Text(theirs),
                        context,
                    });
                }
            }
        }
        merged
    }
}
