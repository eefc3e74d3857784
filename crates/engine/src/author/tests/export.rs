use std::collections::BTreeMap;
use std::io::Read;

use super::*;
use crate::Export;

fn exported(scratch: &Scratch, folder: &str) -> (Export, BTreeMap<String, String>) {
    let (out, mut files) = (scratch.path(&format!("{folder}.zip")), BTreeMap::new());
    let before = tree(&RealDisk, &scratch.path("home"));
    let id = id_of(scratch, &format!("{folder}/SKILL.md"));
    let export = scratch.engine().export_to(&id, &out).unwrap();
    assert_eq!(tree(&RealDisk, &scratch.path("home")), before);
    assert_eq!(out.exists(), export.refusals.is_empty());
    if let Ok(file) = std::fs::File::open(out) {
        let mut zip = zip::ZipArchive::new(file).unwrap();
        for index in 0..zip.len() {
            let (mut entry, mut text) = (zip.by_index(index).unwrap(), String::new());
            entry.read_to_string(&mut text).unwrap();
            files.insert(entry.enclosed_name().unwrap().to_string_lossy().replace('\\', "/"), text);
        }
    }
    (export, files)
}

#[test]
fn a_sound_skill_goes_byte_for_byte() {
    let scratch = Scratch::new();
    let text = "---\r\n# Mine\r\nname: soup\r\ndescription: >\r\n  Cooks\r\n---\r\nStir.";
    scratch.write(&at("soup/SKILL.md"), text);
    scratch.write(&at("soup/notes/a.md"), "A");
    let (export, files) = exported(&scratch, "soup");
    assert!(export.changes.is_empty() && export.warnings.is_empty(), "{export:?}");
    let wanted = [("soup/SKILL.md", text), ("soup/notes/a.md", "A")];
    assert_eq!(files, wanted.map(|(name, text)| (name.into(), text.into())).into());
}

#[test]
fn the_copy_is_repaired_and_each_change_is_told() {
    let scratch = Scratch::new();
    let header = "name: Claude Soup\ndescription: Use: <pot> -> bowl\nversion: 1.10\n\
        allowed-tools: [Read, 'Bash(git add:*)']\nlicense:\nmetadata: {version: 2, tags: [a]}";
    scratch.write(&at("s/SKILL.md"), format!("\u{feff}---\n{header}\n---\nSee `in/SKILL.md`.\n"));
    for file in ["in/SKILL.md", "evals/a.json", "x/__pycache__/a.pyc", ".env", ".git/HEAD"] {
        scratch.write(&at(&format!("s/{file}")), "Text");
    }
    scratch.link(&at("s/also"), "in");
    scratch.link(&at("s/secret"), scratch.write("secret", "Text"));
    let (export, files) = exported(&scratch, "s");
    assert_eq!(
        Vec::from_iter(files.keys()),
        ["soup/SKILL.md", "soup/also/SKILL-inner.md", "soup/in/SKILL-inner.md"]
    );
    assert_eq!(
        files["soup/SKILL.md"],
        r#"---
name: soup
description: "Use: ‹pot› → bowl"
allowed-tools: Read Bash(git add:*)
metadata:
  "version": "2"
  "tags": "[\"a\"]"
  "original-version": "1.10"
---
See `in/SKILL-inner.md`.
"#
    );
    assert_eq!(export.changes.len(), 10, "{:#?}", export.changes);
}

#[test]
fn what_cannot_be_repaired_is_refused_with_its_reason() {
    let scratch = Scratch::new();
    scratch.skill(&at("long"), &"é".repeat(1025));
    scratch.skill(&at("bare"), "");
    scratch.skill(&at("claude"), "Reserved.");
    for (folder, others) in [("full", 199), ("many", 200)] {
        scratch.skill(&at(folder), &"é".repeat(1024));
        (0..others).for_each(|n| drop(scratch.write(&at(&format!("{folder}/{n}.md")), "")));
    }
    scratch.skill(&at("heavy"), "Heavy.");
    let big = std::fs::File::create(scratch.path(&at("heavy/big.bin"))).unwrap();
    big.set_len(30_000_000).unwrap();
    for (folder, reason) in [
        ("long", "1025 characters"),
        ("bare", "no description"),
        ("claude", "needs a name"),
        ("many", "201 files"),
        ("heavy", "under 30 MB"),
    ] {
        let refusals = exported(&scratch, folder).0.refusals;
        assert!(refusals.len() == 1 && refusals[0].contains(reason), "{refusals:?}");
    }
    let (export, files) = exported(&scratch, "full");
    assert_eq!((files.len(), export.warnings.len()), (200, 1));

    let id = id_of(&scratch, "full/SKILL.md");
    assert!(scratch.engine().export_to(&id, id.as_ref()).is_err());
}
