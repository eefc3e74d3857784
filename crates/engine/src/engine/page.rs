//! One skill: its page, its files, its size and its problems.

use serde_json::Value;

use super::Engine;
use crate::disk::{Bundle, BundledFile, Content, Disk, RealDisk, name_of};
use crate::error::Result;
use crate::inventory::{Skill, SkillFile};
use crate::preview;
use crate::resolve::Reason;
use crate::skill::{self, Defect, Document, MAX_FILE_BYTES};
use crate::snapshot::Snapshot;
use crate::text::{Message, decode, decode_if_text};
use crate::tokens::{self, Tokens};
use crate::view::{FileRow, FileView, Problem, Scope, SkillPage};

const ADVISED_LINES: usize = 500;
const ADVISED_TOKENS: u64 = 5_000;

commands! { "page":
    fn skill(id: String, project: Option<String>) -> SkillPage;
    fn skill_file(id: String, name: String) -> FileView;
    fn skill_tokens(id: String) -> Tokens;
}

/// A skill read in full. A file that cannot be read is empty here, and its defects say why.
pub(crate) struct Opened<'o> {
    pub file: &'o SkillFile,
    pub bundle: Bundle<'o>,
    pub bytes: Vec<u8>,
    pub document: Document,
}

impl<'o> Opened<'o> {
    pub(crate) fn of(disk: &'o dyn Disk, file: &'o SkillFile) -> Self {
        let bytes = disk.read(&file.file, MAX_FILE_BYTES).unwrap_or_default();
        Self { file, bundle: file.bundle(disk), document: skill::read(&bytes), bytes }
    }
}

impl Engine {
    fn skill(&self, id: String, project: Option<String>) -> Result<SkillPage> {
        let (snapshot, index) = self.locate(&id, project)?;
        let (skill, judges) = (&snapshot.inventory.skills[index], snapshot.installed());
        let opened = Opened::of(&RealDisk, skill.file());
        let blamed: Vec<_> =
            judges.iter().filter_map(|judge| judge.reason(index).defect()).collect();
        let mut paths = vec![skill.file().file.clone()];
        for path in skill.ways.iter().map(|way| way.path()) {
            paths.extend((!paths.contains(&path)).then_some(path));
        }
        let fields = opened
            .document
            .fields
            .iter()
            .filter(|(key, _)| !matches!(key.as_str(), "name" | "description"));
        let as_text = |value: &Value| value.as_str().map_or_else(|| value.to_string(), Into::into);
        Ok(SkillPage {
            id: skill.id(),
            name: skill.name(),
            description: skill.description().map(Into::into),
            scope: skill.scope,
            place: self.say(&place_in_words(&snapshot, skill)),
            paths: paths.iter().map(|path| self.machine.shorten(path)).collect(),
            assistants: judges
                .iter()
                .map(|judge| self.standing(&snapshot, *judge, index))
                .collect(),
            problems: self.problems(&opened, &blamed),
            fields: fields.map(|(key, value)| (key.clone(), as_text(value))).collect(),
            html: self.instructions(&opened),
            main_file: skill.file().main_name(),
            in_conflict: self.groups(&snapshot).iter().any(|group| group.copies.contains(&index)),
            files: self.file_rows(&opened.bundle),
        })
    }

    fn skill_file(&self, id: String, name: String) -> Result<FileView> {
        self.file_view(&self.file(&id)?.bundle(&RealDisk), &name)
    }

    fn skill_tokens(&self, id: String) -> Result<Tokens> {
        Ok(self.tokens(&Opened::of(&RealDisk, &*self.file(&id)?)))
    }

    pub(crate) fn instructions(&self, opened: &Opened) -> String {
        preview::render(
            &opened.document.body,
            &opened.file.main_name(),
            &opened.bundle,
            self.words(),
        )
    }

    pub(crate) fn file_view(&self, bundle: &Bundle, name: &str) -> Result<FileView> {
        if let Some(url) = preview::image(bundle, name) {
            return Ok(FileView::Image { url });
        }
        let bytes = match bundle.read(name, MAX_FILE_BYTES) {
            Err(error) if bundle.get(name).is_some() => {
                return Ok(FileView::Other { note: self.say(&error.message) });
            }
            read => read?,
        };
        let Some(text) = decode_if_text(&bytes) else {
            return Ok(FileView::Other { note: self.say(&msg!("file-not-text")) });
        };
        let ending = name.rsplit_once('.').map(|(_, ending)| ending.to_ascii_lowercase());
        let is_markdown = matches!(ending.as_deref(), Some("md" | "markdown"));
        Ok(FileView::Text {
            source: preview::render_plain(&text, ending.as_deref(), self.words()),
            rendered: is_markdown.then(|| preview::render(&text, name, bundle, self.words())),
        })
    }

    pub(crate) fn tokens(&self, opened: &Opened) -> Tokens {
        let Opened { file, bundle, bytes, document } = opened;
        let catalog =
            format!("{}: {}", file.name(), document.description.as_deref().unwrap_or_default());
        self.counter.measure(&catalog, &document.body, &decode(bytes).0, bundle, &file.main_name())
    }

    /// `blamed` are the defects that make some assistant reject or misread the skill.
    pub(crate) fn problems(&self, opened: &Opened, blamed: &[Defect]) -> Vec<Problem> {
        let problem = |code: String, message: Message, serious| Problem {
            code,
            message: self.say(&message),
            serious,
            fixable: false,
        };
        let defects = opened.file.defects().iter();
        let mut problems: Vec<_> = defects
            .map(|defect| Problem {
                fixable: defect.has_repair(),
                ..problem(defect.code(), defect.message(), blamed.contains(&defect))
            })
            .collect();
        let body = &opened.document.body;
        if opened.file.form.has_folder() {
            let missing = preview::missing_references(body, &opened.bundle).into_iter();
            problems.extend(missing.map(|name| {
                problem("missing_file".into(), msg!("advice-missing-file", name = name), false)
            }));
        }
        // No token is shorter than a byte, and hardly any text has fewer than two bytes to a token.
        let is_heavy =
            || body.len() as u64 > 2 * ADVISED_TOKENS && tokens::count(body) > ADVISED_TOKENS;
        if body.lines().count() > ADVISED_LINES || is_heavy() {
            problems.push(problem("long_body".into(), msg!("advice-long-body"), false));
        }
        if opened.bundle.cut_short {
            problems.push(problem("too_many_files".into(), msg!("advice-cut-short"), false));
        }
        problems
    }

    pub(crate) fn file_rows(&self, bundle: &Bundle) -> Vec<FileRow> {
        let row = |file: &BundledFile| {
            let note = match &file.content {
                Content::Readable(_) => None,
                Content::InnerFolderLink(_) => Some(msg!("file-folder-link")),
                Content::OuterLink(_) => Some(msg!("file-outer-link")),
                Content::BrokenLink(_) => Some(msg!("file-broken-link")),
                Content::Special => Some(msg!("file-special")),
                Content::Unreadable => Some(msg!("file-unreadable")),
            };
            FileRow {
                path: file.name.clone(),
                bytes: file.len,
                executable: file.executable,
                note: note.map(|note| self.say(&note)),
            }
        };
        bundle.files.iter().map(row).collect()
    }
}

impl Reason {
    fn defect(self) -> Option<Defect> {
        match self {
            Self::Rejected(defect) | Self::Misread(defect) => Some(defect),
            Self::NameRefused => Some(Defect::InvalidName),
            _ => None,
        }
    }
}

fn place_in_words(snapshot: &Snapshot, skill: &Skill) -> Message {
    match (skill.scope, &skill.plugin) {
        (Scope::Project, _) => {
            msg!("place-project", project = snapshot.start().map(name_of).unwrap_or_default())
        }
        (Scope::User, _) => msg!("place-user"),
        (Scope::Custom, _) => msg!("place-custom", folder = name_of(&skill.ways[0].root.path)),
        (Scope::Plugin, Some(plugin)) => msg!("place-plugin", plugin = plugin),
        (Scope::Plugin, None) => msg!("place-built-in"),
        (Scope::Admin, _) => msg!("place-admin"),
    }
}
