//! Folders, lone files and archives on this computer.

use super::*;

#[test]
fn a_folder_is_copied_as_plain_files_and_nothing_outside_it_comes_along() {
    let person = Person::new();
    let scratch = &person.scratch;
    scratch.skill("source/pdf", "Reads PDFs.");
    scratch.write("source/shared/style.md", "style");
    scratch.write("source/pdf/.git/config", "settings");
    scratch.link("source/pdf/style.md", scratch.path("source/shared/style.md"));
    scratch.link("source/pdf/all", "../shared");
    scratch.link("source/pdf/private", scratch.write("home/private", "mine"));
    scratch.link("source/pdf/settings", ".git/config");
    scratch.link("source/pdf/up", "..");

    let fetched = person.gets("./source");
    let [found] = &fetched.skills[..] else { panic!("{fetched:?}") };
    let folder = fetched.unpack(found).unwrap();
    assert_eq!(files_in(&folder), ["SKILL.md", "all/style.md", "style.md"]);
    assert!(folder.ends_with("pdf") && folder.starts_with(person.machine.cache_folder()));
    assert!(say(&found.notices[0]).starts_with("private, settings and up are left out"));
    assert_eq!(fetched.unpack(found).unwrap(), folder);
    drop(fetched);
    assert_eq!(person.downloads_left(), 0);
}

#[test]
fn what_is_unpacked_is_the_text_that_was_shown() {
    let person = Person::new();
    let file = person.scratch.skill("pdf", "Reads PDFs.");
    let fetched = person.gets(&format!("file://{}", person.scratch.path("pdf").display()));
    fs::write(file, "something else").unwrap();
    let folder = fetched.unpack(&fetched.skills[0]).unwrap();
    assert_eq!(fs::read(folder.join("SKILL.md")).unwrap(), fetched.skills[0].skill_md);
}

#[test]
fn a_lone_file_brings_its_folder_only_when_that_is_its_own() {
    let person = Person::new();
    for (folder, expected) in
        [("Downloads", &["SKILL.md"][..]), ("pdf", &["SKILL.md", "other.txt"])]
    {
        person.scratch.write(&format!("{folder}/SKILL.md"), skill_md("pdf"));
        person.scratch.write(&format!("{folder}/other.txt"), "other");
        let fetched = person.gets(&format!("./{folder}/SKILL.md"));
        assert_eq!(files_in(&fetched.unpack(&fetched.skills[0]).unwrap()), expected);
    }
    person.scratch.write("SKILL (1).md", skill_md("again"));
    assert_eq!(person.gets("./SKILL (1).md").skills[0].name, "again");
}

#[test]
fn archives_from_every_packer_give_the_same_skill() {
    let person = Person::new();
    let text = skill_md("pdf");
    let layouts: [&[(&str, &str)]; 5] = [
        &[("SKILL.md", &text), ("scripts/运行.sh*", "run")],
        &[("pdf\\SKILL.md", &text), ("pdf\\scripts\\", ""), ("pdf\\scripts\\运行.sh*", "run")],
        &[("pdf/skill.md", &text), ("pdf/scripts/运行.sh*", "run"), ("pdf/.git/config", "")],
        &[
            ("pdf/SKILL.md", &text),
            ("pdf/scripts/运行.sh*", "run"),
            ("pdf/.DS_Store", ""),
            ("__MACOSX/pdf/._SKILL.md", ""),
        ],
        &[
            ("r-main/skills/pdf/SKILL.md", &text),
            ("r-main/tools/运行.sh*", "run"),
            ("r-main/skills/pdf/scripts@", "../../tools"),
        ],
    ];
    let mut archives: Vec<_> = layouts.map(zipped).into();
    let mut tar = tar::Builder::new(flate2::write::GzEncoder::new(Vec::new(), Default::default()));
    for (name, content, mode) in
        [("./SKILL.md", text.as_str(), 0o644), ("scripts/运行.sh", "run", 0o755)]
    {
        let mut header = tar::Header::new_gnu();
        header.set_size(content.len() as u64);
        header.set_mode(mode);
        tar.append_data(&mut header, name, content.as_bytes()).unwrap();
    }
    archives.push(tar.into_inner().unwrap().finish().unwrap());
    for archive in archives {
        person.scratch.write("pdf.skill", archive);
        let fetched = person.gets("pdf.skill");
        let [found] = &fetched.skills[..] else { panic!("{fetched:?}") };
        let folder = fetched.unpack(found).unwrap();
        assert_eq!(files_in(&folder), ["SKILL.md", "scripts/运行.sh*"], "{found:?}");
        assert_eq!(fs::read_to_string(folder.join("SKILL.md")).unwrap(), text);
    }
}

#[test]
fn bad_files_each_get_their_own_message() {
    let person = Person::new();
    let text = skill_md("pdf");
    let whole = zipped(&[("SKILL.md", &text)]);
    let mut cases = vec![
        (whole[..whole.len() / 2].to_vec(), "source-damaged"),
        (b"<!DOCTYPE html><title>Sign in</title>".to_vec(), "source-not-an-archive"),
        (
            zipped(&[("README.md", "hello"), ("docs/skill.md", "# About skills")]),
            "source-no-skills",
        ),
        (zipped(&[("SKILL.md@", "../outside")]), "source-main-file-unusable"),
        (zipped(&[("SKILL.md", &"a".repeat(5_000_001))]), "source-file-too-large"),
    ];
    for name in ["../outside", "pdf/../../outside", "..\\outside", "/outside", "C:\\outside"] {
        cases.push((zipped(&[("SKILL.md", &text), (name, "x")]), "source-entry-leads-out"));
    }
    for (bytes, id) in cases {
        person.scratch.write("a.zip", bytes);
        person.fails("a.zip", id);
    }
    person.fails("./missing", "file-not-found");
    assert_eq!(person.downloads_left(), 0);
}

#[test]
fn an_archive_cannot_hold_more_than_it_says() {
    let person = Person::new();
    let mut archive = zipped(&[("SKILL.md", &skill_md("pdf")), ("big", &"a".repeat(70_001))]);
    for at in 0..archive.len() - 4 {
        if archive[at..at + 4] == 70_001_u32.to_le_bytes() {
            archive[at..at + 4].copy_from_slice(&10_u32.to_le_bytes());
        }
    }
    person.scratch.write("a.zip", archive);
    person.fails("a.zip", "source-damaged");
}

#[test]
fn a_skill_above_the_limits_is_left_out_and_the_others_still_show() {
    let person = Person::new();
    let scratch = &person.scratch;
    for name in ["heavy", "many", "small"] {
        scratch.skill(&format!("source/{name}"), "Helps.");
    }
    let sparse = fs::File::create(scratch.path("source/heavy/film")).unwrap();
    sparse.set_len(500_000_001).unwrap();
    // 150 links to a folder of 150 files.
    for index in 0..150 {
        scratch.write(&format!("source/shared/{index}"), "");
        scratch.link(&format!("source/many/{index}"), "../shared");
    }
    let fetched = person.gets("./source");
    assert_eq!(paths(&fetched), ["small/SKILL.md"]);
    assert_eq!(
        fetched.notices.iter().filter(|it| say(it).contains("500 MB or 20000 files")).count(),
        2
    );
    person.fails("./source/heavy", "source-skill-too-large");
}

#[test]
fn any_name_gives_a_distinct_folder_that_works_everywhere() {
    assert_eq!(folder_name("brand-voice"), "brand-voice");
    assert!(folder_name("写周报").starts_with("写周报-"));
    let long = "长".repeat(200);
    let names = [
        "",
        ".",
        "..",
        "../x",
        "a/b",
        "a\\b",
        "a-b",
        "A-B",
        "a b",
        "a.b",
        "con",
        "NUL.txt",
        "lpt1",
        "写周报",
        "读文件",
        "😀",
        "🙂",
        "é",
        "e\u{301}",
        ".git",
        "x.",
        "a:b",
        "\0",
        &long,
        &long[3..],
    ];
    let folders: std::collections::HashSet<_> =
        names.iter().map(|name| folder_name(name)).collect();
    assert_eq!(folders.len(), names.len());
    for folder in folders {
        assert!(names::is_usable_on_windows(&folder) && folder.len() <= 64, "{folder}");
        assert!(!folder.starts_with(['.', '-']) && folder == folder.to_lowercase(), "{folder}");
    }
}
