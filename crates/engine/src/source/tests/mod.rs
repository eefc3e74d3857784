#![cfg(unix)]

mod files;
mod foreign;
mod private;
mod repositories;
mod sites;

use std::cell::RefCell;
use std::fs;
use std::io::{Cursor, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use skillporch_tests::servers::{Fault, GitDaemon, Repositories, Sshd, Web};

use super::sign_in::Kept;
use super::*;
use crate::error::{Error, Result};
use crate::machine::Machine;
use crate::testing::{Scratch, say};

/// Someone with an empty home.
struct Person {
    scratch: Scratch,
    machine: Machine,
    sign_ins: SignIns,
    accept_host_key: Option<String>,
    cancel_after_bytes: Option<u64>,
    progress: RefCell<Vec<Progress>>,
}

impl Person {
    fn new() -> Self {
        Self::with(&[])
    }

    fn with(variables: &[(&str, &str)]) -> Self {
        let scratch = Scratch::new();
        let machine = scratch.machine_with(variables);
        let (accept_host_key, cancel_after_bytes, progress) = Default::default();
        let sign_ins = SignIns::new(&machine);
        Self { scratch, machine, sign_ins, accept_host_key, cancel_after_bytes, progress }
    }

    fn git_config(&self, text: impl AsRef<[u8]>) {
        self.scratch.write("home/.gitconfig", text);
    }

    fn doing<T>(&self, work: impl FnOnce(&Context) -> T) -> T {
        let cancel = AtomicBool::new(false);
        let progress = |progress: Progress| {
            self.progress.borrow_mut().push(progress);
            let enough = self.cancel_after_bytes.is_some_and(|bytes| progress.bytes >= bytes);
            cancel.fetch_or(enough, Ordering::Relaxed);
        };
        work(&Context {
            machine: &self.machine,
            sign_ins: &self.sign_ins,
            progress: &progress,
            cancel: &cancel,
            accept_host_key: self.accept_host_key.as_deref(),
        })
    }

    fn paste(&self, text: &str) -> Result<Outcome> {
        let source = Source::parse(text, &self.machine, &self.scratch.root)?;
        self.doing(|context| fetch(&source, context))
    }

    #[track_caller]
    fn gets(&self, text: &str) -> Fetched {
        done(self.paste(text))
    }

    #[track_caller]
    fn fails(&self, text: &str, id: &str) -> Error {
        let error = self.paste(text).unwrap_err();
        assert_eq!(error.message.id, id, "{error:?}");
        assert!(!error.to_string().contains('{'), "{error}");
        error
    }

    fn downloads_left(&self) -> usize {
        fs::read_dir(self.machine.cache_folder().join("downloads")).unwrap().count()
    }
}

#[track_caller]
fn done<T: std::fmt::Debug>(outcome: Result<Outcome<T>>) -> T {
    match outcome {
        Ok(Outcome::Fetched(value)) => value,
        other => panic!("{other:?}"),
    }
}

fn paths(fetched: &Fetched) -> Vec<&str> {
    fetched.skills.iter().map(|found| found.path.as_str()).collect()
}

fn singled_out(fetched: &Fetched) -> Vec<&str> {
    fetched.skills.iter().filter(|it| it.singled_out).map(|it| it.path.as_str()).collect()
}

/// Every file, with `*` after one that can be run. Panics on a link.
fn files_in(folder: &Path) -> Vec<String> {
    use std::os::unix::fs::MetadataExt;
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap().flatten() {
        let (name, metadata) =
            (entry.file_name().into_string().unwrap(), entry.metadata().unwrap());
        assert!(!metadata.is_symlink(), "{name}");
        match metadata.is_dir() {
            true => files.extend(files_in(&entry.path()).iter().map(|it| format!("{name}/{it}"))),
            false => files.push(name + if metadata.mode() & 0o100 == 0 { "" } else { "*" }),
        }
    }
    files.sort();
    files
}

fn skill_md(name: &str) -> String {
    format!("---\nname: {name}\ndescription: Helps.\n---\n\nDo it well.\n")
}

/// A name that ends in `*` can be run; one that ends in `@` is a link to its content.
fn zipped(entries: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in entries {
        let mode = if name.ends_with('*') { 0o755 } else { 0o644 };
        let options = zip::write::SimpleFileOptions::default().unix_permissions(mode);
        match name.strip_suffix('@') {
            Some(name) => zip.add_symlink(name, content, options).unwrap(),
            None => {
                zip.start_file(name.trim_end_matches('*'), options).unwrap();
                zip.write_all(content.as_bytes()).unwrap();
            }
        }
    }
    zip.finish().unwrap().into_inner()
}

/// One repository, `team/office`, with the skills `pdf` and `slides`.
fn office() -> (Repositories, skillporch_tests::servers::Repository) {
    let repositories = Repositories::new();
    let repository = repositories.create("team/office");
    repository.skill("skills/pdf", "Reads PDFs.").skill("skills/slides", "Makes slides.").commit();
    (repositories, repository)
}

const OFFICE: [&str; 2] = ["skills/pdf/SKILL.md", "skills/slides/SKILL.md"];
