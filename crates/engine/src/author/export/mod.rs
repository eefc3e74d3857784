//! A skill as a zip that claude.ai accepts. The copy is repaired; the original is only read.

mod files;
mod header;

use std::io::{Cursor, Write};
use std::path::Path;

use serde::Serialize;
use ts_rs::TS;
use zip::write::SimpleFileOptions;

use crate::disk::{Disk, Kind, RealDisk};
use crate::engine::Engine;
use crate::error::{At, Error, Result};
use crate::inventory::{Form, SkillFile};
use crate::skill::FILE_NAME;
use crate::text::Message;

commands! { "export":
    fn try_export(id: String) -> Export;
    fn export(id: String, ticket: String) -> String;
}

/// What a skill's exported copy is like.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Export {
    /// Of the copy and of its folder.
    pub name: String,
    pub files: usize,
    /// How the copy differs from the original.
    pub changes: Vec<String>,
    pub warnings: Vec<String>,
    /// Why it cannot go. Nothing is written unless this is empty.
    pub refusals: Vec<String>,
}

#[derive(Default)]
struct Remarks {
    changes: Vec<Message>,
    warnings: Vec<Message>,
    refusals: Vec<Message>,
}

impl Engine {
    /// Says what [`Self::export_to`] would do.
    pub fn try_export(&self, id: String) -> Result<Export> {
        self.pack(&*self.file(&id)?, None)
    }

    /// Returns where it was saved, in words.
    fn export(&self, id: String, ticket: String) -> Result<String> {
        let out = self.redeem(&ticket)?;
        match self.export_to(&id, &out)?.refusals.first() {
            Some(reason) => Err(Error::refused(msg!("export-refused", reason = reason))),
            None => Ok(self.machine.shorten(&out)),
        }
    }

    /// Writes the zip, in place of any file at `out`, unless there are refusals.
    pub fn export_to(&self, id: &str, out: &Path) -> Result<Export> {
        let file = self.file(id)?;
        let out = RealDisk.eventual_path(&std::path::absolute(out).at(out)?);
        if out == file.file || file.form.has_folder() && out.starts_with(file.folder()) {
            return Err(Error::refused(msg!("export-inside")));
        }
        if RealDisk.leads_to(&out).is_some_and(|kind| kind != Kind::File) {
            return Err(Error::refused(msg!("export-not-a-file", path = &out)));
        }
        self.pack(&file, Some(&out))
    }

    fn pack(&self, file: &SkillFile, out: Option<&Path>) -> Result<Export> {
        let (bundle, mut remarks) = (file.bundle(&RealDisk), Remarks::default());
        let bytes = super::bytes_of(&RealDisk, file)?;
        let (name, main) = header::repaired(file, &bytes, &mut remarks);
        if matches!(file.form, Form::Misnamed | Form::Loose | Form::Command) {
            remarks.changes.push(msg!("export-file-name"));
        }
        let others = files::chosen(&bundle, &file.main_name(), main.len(), &mut remarks);
        let main = files::with_new_names(main, &others);

        if let Some(out) = out.filter(|_| remarks.refusals.is_empty()) {
            let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
            let mut add = |inner: &str, bytes: &[u8], executable: bool| {
                let mode = if executable { 0o755 } else { 0o644 };
                let options = SimpleFileOptions::default().unix_permissions(mode);
                zip.start_file(format!("{name}/{inner}"), options).map_err(std::io::Error::from)?;
                zip.write_all(bytes)
            };
            add(FILE_NAME, &main, false).at(out)?;
            for other in &others {
                let bytes = bundle.read_file(other.file, files::MAX_BYTES)?;
                add(&other.name, &bytes, other.file.executable).at(out)?;
            }
            let zipped = zip.finish().map_err(std::io::Error::from).at(out)?;
            super::write_whole(out, zipped.get_ref())?;
        }
        let in_words = |messages: &[Message]| messages.iter().map(|it| self.say(it)).collect();
        Ok(Export {
            name,
            files: others.len() + 1,
            changes: in_words(&remarks.changes),
            warnings: in_words(&remarks.warnings),
            refusals: in_words(&remarks.refusals),
        })
    }
}
