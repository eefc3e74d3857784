//! Public repositories, over every transport.

use super::*;

#[test]
fn every_transport_gives_the_committed_bytes_of_one_commit() {
    let (repositories, repository) = office();
    repository.noise("old", 300_000).commit();
    fs::remove_file(repository.path.join("old")).unwrap();
    repository
        .write("skills/pdf/notes.txt", "one\ntwo $Id$\n")
        .script("skills/pdf/scripts/run.sh", "#!/bin/sh\n")
        .write("shared/style.md", "style")
        .link("skills/pdf/style.md", "../../shared/style.md")
        .link("skills/pdf/outside", "../../../outside")
        .link("skills/pdf/loop", "loop")
        .write(
            "skills/pdf/logo.png",
            format!("version https://git-lfs.github.com/spec/v1\noid sha256:{:064}\nsize 99\n", 0),
        )
        .write(".gitattributes", "*.txt text eol=crlf ident\n");
    let commit = repository.commit();
    repository.skill("not-committed", "Helps.");
    let (web, daemon) = (Web::http().with_git(&repositories), GitDaemon::start(&repositories));

    let local = format!("file://{}", repository.path.display());
    for link in [web.url("/team/office"), daemon.url("team/office"), local] {
        let person = Person::new();
        let fetched = person.gets(&link);
        assert_eq!(paths(&fetched), OFFICE);
        let found = &fetched.skills[0];
        let folder = fetched.unpack(found).unwrap();
        assert_eq!(
            files_in(&folder),
            ["SKILL.md", "logo.png", "notes.txt", "scripts/run.sh*", "style.md"]
        );
        assert_eq!(fs::read_to_string(folder.join("notes.txt")).unwrap(), "one\ntwo $Id$\n");
        assert!(say(&found.notices[0]).starts_with("loop and outside are left out"));
        assert!(say(&found.notices[1]).starts_with("logo.png is only a placeholder"));
        assert_eq!(found.origin.commit.as_ref(), Some(&commit));
        assert_eq!(found.origin.tree, Some(repository.git(&["rev-parse", "HEAD:skills/pdf"])));
        let bytes = person.progress.borrow().last().unwrap().bytes;
        assert!(bytes < 20_000 && (bytes > 0 || link.starts_with("file")), "{link}: {bytes}");
    }
}

#[test]
fn refs_are_settled_against_the_remote() {
    let (repositories, repository) = office();
    let first = repository.git(&["rev-parse", "HEAD"]);
    let tagged = repository.commit();
    repository.git(&["tag", "--annotate", "--message", "One", "v1"]);
    let slashed = repository.skill("skills/new one", "Helps.").commit();
    repository.git(&["branch", "feature/skills"]);
    let newest = repository.commit();
    let (web, daemon) = (Web::http().with_git(&repositories), GitDaemon::start(&repositories));
    let person = Person::new();
    person.git_config(web.standing_in_for("https://github.com/"));

    let page = "https://github.com/team/office";
    for (link, commit, reference, chosen) in [
        (
            format!("{page}/tree/feature/skills/skills/new%20one"),
            &slashed,
            Some("refs/heads/feature/skills"),
            &["skills/new one/SKILL.md"][..],
        ),
        (
            format!("{page}/blob/v1/skills/pdf/SKILL.md#L2"),
            &tagged,
            Some("refs/tags/v1"),
            &OFFICE[..1],
        ),
        (format!("{page}/tree/{first}/skills"), &first, Some(first.as_str()), &OFFICE),
        (format!("team/office#{}", &first[..8]), &first, Some(&first), &[]),
        (format!("{page}#installation"), &newest, None, &[]),
        ("npx skills add team/office --skill Slides".into(), &newest, None, &OFFICE[1..]),
        (
            format!("{}#v1@pdf", daemon.url("team/office")),
            &tagged,
            Some("refs/tags/v1"),
            &OFFICE[..1],
        ),
        (format!("{}#{first}", daemon.url("team/office")), &first, Some(&first), &[]),
        (format!("{}#v1", repository.path.display()), &tagged, Some("refs/tags/v1"), &[]),
    ] {
        let fetched = person.gets(&link);
        let origin = &fetched.skills[0].origin;
        assert_eq!(
            (origin.commit.as_ref(), origin.reference.as_deref()),
            (Some(commit), reference),
            "{link}"
        );
        assert_eq!(singled_out(&fetched), chosen, "{link}");
    }
    assert_eq!(person.gets(page).skills[0].origin.source.label(), "github.com/team/office");
    person.fails("team/office#gone", "source-no-such-version");
    person.fails(&format!("team/office#{}", "1".repeat(40)), "source-no-such-version");
    person.fails("team/office/skills/gone", "source-not-found");
    person.fails("team/gone", "source-not-found");
    person.fails(&daemon.url("team/gone"), "source-not-found");
    let error = person.fails("team/office@gone", "source-no-such-skill");
    assert!(error.to_string().contains("new one, pdf and slides"), "{error}");
}

#[test]
fn skills_are_found_wherever_they_are() {
    let (repositories, office) = office();
    let head = office.git(&["rev-parse", "HEAD"]);
    office.skill("skills/later", "Not in the submodule.").commit();
    let web = Web::http().with_git(&repositories);
    let marketplace = serde_json::json!({ "plugins": [
        { "name": "here", "source": "./plugins/a" },
        { "name": "away", "source": { "source": "git-subdir", "url": web.url("/team/office"), "path": "skills/later" } },
        { "name": "program", "source": { "source": "command", "command": "true" } },
        { "name": "on-disk", "source": { "source": "url", "url": format!("file://{}", office.path.display()) } },
    ]});
    let all = repositories.create("team/all");
    all.write("SKILL.md", skill_md("root"))
        .skill("skills/.curated/pdf", "One.")
        .skill("plugins/a/skills/pdf", "A namesake.")
        .write("plugins/a/skills/pdf/forms/help.md", "help")
        .skill("node_modules/x", "A dependency.")
        .link(".claude/skills/pdf", "../../plugins/a/skills/pdf")
        .write("dist/packed.skill", zipped(&[("packed/SKILL.md", &skill_md("packed"))]))
        .write(".claude-plugin/marketplace.json", marketplace.to_string())
        .submodule("vendor/office", "../office", &head)
        .submodule("vendor/gone", "../gone", &head)
        .submodule("vendor/on-disk", &office.path.display().to_string(), &head)
        .commit();

    let person = Person::new();
    let fetched = person.gets(&web.url("/team/all"));
    let expected = [
        "SKILL.md",
        "away/skills/later/SKILL.md",
        "plugins/a/skills/pdf/SKILL.md",
        "skills/.curated/pdf/SKILL.md",
        "vendor/office/skills/pdf/SKILL.md",
        "vendor/office/skills/slides/SKILL.md",
    ];
    assert_eq!(paths(&fetched), expected);
    assert!(fetched.skills[1].origin.source.label().ends_with("team/office"));
    assert_eq!(files_in(&fetched.unpack(&fetched.skills[4]).unwrap()), ["SKILL.md"]);
    let notices: Vec<_> = fetched.notices.iter().map(say).collect();
    let left_out: Vec<_> = notices.iter().filter_map(|it| it.split(' ').next()).collect();
    assert_eq!(left_out, ["vendor/on-disk", "vendor/gone", "program", "on-disk"]);

    for (path, chosen) in [
        (".claude/skills/pdf", expected[2]),
        (".claude/skills", expected[2]),
        ("plugins/a/skills/pdf/forms/help.md", expected[2]),
        ("vendor/office/skills/pdf", expected[4]),
        ("SKILL.md", expected[0]),
    ] {
        assert_eq!(
            singled_out(&person.gets(&web.url(&format!("/team/all/blob/main/{path}")))),
            [chosen]
        );
    }
    all.link("broken/SKILL.md", "gone").commit();
    person.fails(&web.url("/team/all/tree/main/broken"), "source-main-file-unusable");
    let packed = person.gets(&web.url("/team/all/blob/main/dist/packed.skill"));
    let again = done(person.doing(|context| fetch_origin(&packed.skills[0].origin, context)));
    assert_eq!(singled_out(&again), ["packed/SKILL.md"]);
}

#[test]
fn a_large_marketplace_is_offered_as_a_list() {
    let person = Person::new();
    let web = Web::http();
    let plugin = |it| serde_json::json!({ "name": "p", "source": { "source": "url", "url": web.url(&format!("/{it}.git")) } });
    let manifest = serde_json::json!({ "plugins": (0..11).map(plugin).collect::<Vec<_>>() });
    person.scratch.write("market/.claude-plugin/marketplace.json", manifest.to_string());
    assert_eq!(person.gets("./market").elsewhere.len(), 11);
    assert!(web.requests().is_empty());
}

#[test]
fn updates_take_one_look_up_for_each_repository() {
    let (repositories, repository) = office();
    repository.git(&["branch", "trial"]);
    let web = Web::http().with_git(&repositories);
    let person = Person::new();
    let link = web.url("/team/office");
    let mut origins: Vec<_> = person.gets(&link).skills.into_iter().map(|it| it.origin).collect();
    origins.push(person.gets(&format!("{link}#trial")).skills.remove(0).origin);
    let origins: Vec<Origin> =
        serde_json::from_str(&serde_json::to_string(&origins).unwrap()).unwrap();
    let check = || {
        person.doing(|context| latest(&origins, context)).into_iter().map(done).collect::<Vec<_>>()
    };

    let before = web.requests().len();
    assert_eq!(check(), [Latest::Unchanged; 3]);
    assert_eq!(web.requests().len(), before + 1);
    repository.git(&["branch", "--delete", "trial"]);
    repository.write("skills/pdf/new.md", "new").commit();
    assert_eq!(check(), [Latest::MayHaveChanged, Latest::MayHaveChanged, Latest::VersionGone]);

    let again = || done(person.doing(|context| fetch_origin(&origins[0], context)));
    let now = again();
    let same = |origin: &Origin| now.find(origin).unwrap().origin.has_same_files_as(origin);
    assert!(!same(&origins[0]) && same(&origins[1]));
    assert!(
        origins[0].shares_download_with(&origins[1])
            && !origins[0].shares_download_with(&origins[2])
    );

    repository.git(&["mv", "skills/pdf", "pdf"]);
    repository.commit();
    let moved = again();
    assert!(singled_out(&moved).is_empty() && paths(&moved).contains(&"pdf/SKILL.md"));
}

#[test]
fn trouble_on_the_way_is_named_and_leaves_nothing_behind() {
    let (repositories, repository) = office();
    repository.noise("film", 1_000_000).commit();
    repositories.create("empty");
    repositories.create("plain").write("README.md", "hello").commit();
    let web = Web::http().with_git(&repositories);
    let link = web.url("/team/office/tree/main");
    let mut person = Person::new();

    person.fails(&web.url("/empty"), "source-no-skills");
    person.fails(&web.url("/plain"), "source-no-skills");
    web.status("/closed.git/info/refs", 403);
    person.fails(&web.url("/closed.git"), "source-not-allowed");
    web.status("/busy.git/info/refs", 503);
    person.fails(&web.url("/busy.git"), "source-busy");
    web.fault(Some(Fault::DropAfter(300_000)));
    person.fails(&link, "source-dropped");

    web.fault(Some(Fault::StallAfter(300_000)));
    person.cancel_after_bytes = Some(100_000);
    assert!(matches!(person.paste(&link), Ok(Outcome::Cancelled)));
    let last = *person.progress.borrow().last().unwrap();
    assert!(
        last.stage == Stage::Downloading && last.percent.is_some_and(|it| it < 100),
        "{last:?}"
    );
    assert_eq!(person.downloads_left(), 0);

    let impatient = Person::with(&[("SKILLPORCH_TIMEOUT_SECONDS", "1")]);
    impatient.fails(&link, "source-timed-out");
    let silent = std::net::TcpListener::bind("127.0.0.1:0").unwrap();
    let address = silent.local_addr().unwrap();
    impatient.fails(&format!("git://{address}/r"), "source-timed-out");
    drop(silent);
    for scheme in ["git", "ssh", "https"] {
        person.fails(&format!("{scheme}://{address}/r"), "source-offline");
    }
}
