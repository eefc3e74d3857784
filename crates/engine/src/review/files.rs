//! Takes one file of a skill through every kind of rule.

use std::borrow::Cow;
use std::path::Path;

use serde_json::Value;

use super::excerpt::{excerpt, hidden_words, shorten, unscrambled};
use super::lines::{self, LineNumbers};
use super::report::{Place, Report};
use super::rules::{RULES, Rule, Subject};
use crate::disk::{Bundle, BundledFile, Content, MAX_SKILL_BYTES, tidy};
use crate::preview::{invisible, unix_line_endings};
use crate::skill::{self, Defect};
use crate::text::hex;
use crate::text::{Encoding, decode};

pub(super) fn check(
    bundle: &Bundle,
    file: &BundledFile,
    is_instructions: bool,
    report: &mut Report,
) {
    let name = file.name.as_str();
    let mut check = Check { name, is_instructions, report };
    check.invisible(name);
    let bytes = match (&file.content, bundle.read_file(file, MAX_SKILL_BYTES)) {
        (_, Ok(bytes)) => bytes,
        (Content::InnerFolderLink(_), _) => return,
        (Content::OuterLink(real), _) => {
            check.outer_link(real);
            return check.report.skip(name, msg!("review-skipped-outside"));
        }
        (Content::BrokenLink(target), _) => {
            // It may lead somewhere on another day, or on another computer.
            if target.has_root() || tidy(&Path::new(name).with_file_name(target)).starts_with("..")
            {
                check.outer_link(target);
            }
            return check.report.skip(name, msg!("review-skipped-broken-link"));
        }
        _ => return check.report.skip(name, msg!("review-skipped-unreadable")),
    };
    let start = hex(&bytes[..bytes.len().min(16)]);
    let kinds = [check.whole_file(Subject::Name, name), check.whole_file(Subject::Start, &start)];
    let (text, encoding) = match is_binary(&bytes) {
        false => decode(&bytes),
        // Stray bytes do not stop a shell or a model from reading the rest.
        true if is_instructions || kinds.concat().contains(&"script") || name.ends_with(".md") => {
            let text = String::from_utf8_lossy(&bytes).replace('\0', "");
            (text.into(), Encoding::Utf8)
        }
        true => {
            if let Ok(text) = str::from_utf8(&bytes) {
                check.lines(&unix_line_endings(text));
            }
            return check.report.skip(name, msg!("review-skipped-not-text"));
        }
    };
    let text = unix_line_endings(&text);
    let visible = check.invisible(&text);
    check.lines(&visible);
    if is_wide(encoding) {
        // A false mark at the start must not hide what a shell would read as plain bytes.
        check.lines(&unix_line_endings(&String::from_utf8_lossy(&bytes)));
    }
    if is_instructions {
        check.header(&bytes, &text);
    }
}

fn is_wide(encoding: Encoding) -> bool {
    !matches!(encoding, Encoding::Utf8 | Encoding::Utf8WithMark | Encoding::Windows1252)
}

/// Compressed data is about a tenth control bytes. Text with a stray one is still text.
fn is_binary(bytes: &[u8]) -> bool {
    let (sample, encoding) = decode(&bytes[..bytes.len().min(512)]);
    if is_wide(encoding) {
        return sample.contains('\0');
    }
    let controls = bytes.iter().filter(|byte| matches!(byte, 0..=8 | 14..=26 | 28..=31)).count();
    controls * 50 > bytes.len() || bytes.starts_with(b"%PDF-") && str::from_utf8(bytes).is_err()
}

struct Check<'c, 'w> {
    name: &'c str,
    is_instructions: bool,
    report: &'c mut Report<'w>,
}

impl Check<'_, '_> {
    /// Returns the kinds that were found.
    fn whole_file(&mut self, subject: Subject, text: &str) -> Vec<&'static str> {
        let applies = |rule: &&Rule| {
            let excepted = || rule.except_named.as_ref().is_some_and(|names| names.fits(self.name));
            rule.pattern.fits(text) && !rule.excuses(text) && !excepted()
        };
        let kinds: Vec<_> = RULES.on(subject).filter(applies).map(|rule| &*rule.kind).collect();
        for kind in &kinds {
            let place = Place::whole_file(self.name);
            self.report.add(kind, self.name, place, || (shorten(self.name), None));
        }
        kinds
    }

    fn outer_link(&mut self, target: &Path) {
        let excerpt = shorten(&format!("{} → {}", self.name, target.display()));
        self.report.add("outer-link", self.name, Place::whole_file(self.name), || (excerpt, None));
    }

    /// Returns the text without its invisible characters, which could split a telling word.
    fn invisible<'t>(&mut self, text: &'t str) -> Cow<'t, str> {
        let (mut visible, mut copied) = (String::new(), 0);
        let (mut numbers, mut reported_to) = (LineNumbers::default(), 0);
        for run in invisible::runs(text) {
            visible.push_str(&text[copied..run.start]);
            copied = run.end;
            let fits = |rule: &&Rule| rule.pattern.fits(&text[run.clone()]);
            if run.start >= reported_to
                && let Some(rule) = RULES.on(Subject::Invisible).find(fits)
            {
                let start = text[..run.start].rfind('\n').map_or(0, |at| at + 1);
                let end = text[run.end..].find('\n').map_or(text.len(), |at| run.end + at);
                reported_to = end;
                let place = Place { line: numbers.of(text.as_bytes(), run.start), names: vec![] };
                self.report.add(&rule.kind, self.name, place, || {
                    (excerpt(text, start..end, run.start), hidden_words(&text[start..end]))
                });
            }
        }
        if copied == 0 { text.into() } else { (visible + &text[copied..]).into() }
    }

    fn lines(&mut self, text: &str) {
        lines::scan(text, self.is_instructions, |found| {
            let (kind, statement) = (&found.rule.kind, found.statement);
            self.report.add(
                kind,
                self.name,
                Place { line: found.line, names: found.names },
                || {
                    let command = (kind == "encoded-command").then(|| &text[statement.clone()]);
                    (excerpt(text, statement, found.at), command.and_then(unscrambled))
                },
            );
        });
    }

    fn header(&mut self, bytes: &[u8], text: &str) {
        let document = skill::read(bytes);
        for (key, value) in &document.fields {
            let starts_with_key = |line: &str| {
                let start = line.trim_start_matches(['"', '\'']).get(..key.len());
                start.is_some_and(|start| start.eq_ignore_ascii_case(key))
            };
            let line = || text.lines().position(starts_with_key).unwrap_or(0) + 1;
            self.field(&format!("{key}: {}", flatten(value)), line);
        }
        // An assistant may make more of such a header than we do, so its lines are tried as typed.
        let doubtful = [Defect::HeaderTooLarge, Defect::BrokenHeader, Defect::RepeatedOtherField];
        if doubtful.into_iter().any(|defect| document.defects.has(defect)) {
            let lines: Vec<_> = text.lines().skip(1).take_while(|line| *line != "---").collect();
            for (index, line) in lines.iter().enumerate() {
                let below = lines.get(index + 1).filter(|next| next.starts_with([' ', '-']));
                self.field(&format!("{line} {}", below.unwrap_or(&"")), || index + 2);
            }
        }
    }

    fn field(&mut self, field: &str, line: impl Fn() -> usize) {
        // The first rule that fits says the most, so one field makes one sentence.
        if let Some(rule) = RULES.on(Subject::Header).find(|rule| rule.pattern.fits(field)) {
            let place = Place { line: line(), names: Vec::new() };
            self.report.add(&rule.kind, self.name, place, || (shorten(field), None));
        }
    }
}

fn flatten(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text.replace('\n', " "),
        Value::Array(items) => items.iter().map(flatten).collect::<Vec<_>>().join(", "),
        Value::Object(fields) => {
            let fields = fields.iter().map(|(key, value)| format!("{key}: {}", flatten(value)));
            fields.collect::<Vec<_>>().join(", ")
        }
        other => other.to_string(),
    }
}
