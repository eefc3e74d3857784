//! Linked files, a site's index, and the directory.

use serde_json::json;
use sha2::{Digest, Sha256};

use super::*;

const INDEX: &str = "/.well-known/agent-skills/index.json";

#[test]
fn a_linked_file_is_known_by_its_content_and_can_be_updated() {
    let (web, person) = (Web::http(), Person::new());
    web.file("/a/SKILL.md", skill_md("lone"));
    assert_eq!(person.gets(&web.url("/a/SKILL.md")).skills[0].name, "lone");
    web.file("/page.zip", "<html>Sign in</html>");
    person.fails(&web.url("/page.zip"), "source-not-an-archive");
    web.file("/page", "<html>Hello</html>");
    person.fails(&web.url("/page"), "source-no-skills");
    person.fails(&web.url("/gone"), "source-not-found");

    web.file("/download", zipped(&[("v1/pdf/SKILL.md", &skill_md("pdf"))]));
    let origin = person.gets(&web.url("/download?id=7&sig=abc")).skills.remove(0).origin;
    assert_eq!(web.requests().last().unwrap().target, "/download?id=7&sig=abc");
    assert!(!serde_json::to_string(&origin).unwrap().contains("sig="));
    let check =
        || done(person.doing(|context| latest(std::slice::from_ref(&origin), context)).remove(0));
    web.file("/download", zipped(&[("v2/pdf/SKILL.md", &skill_md("pdf"))]));
    assert_eq!(check(), Latest::Unchanged);
    web.file("/download", zipped(&[("v3/pdf/SKILL.md", &skill_md("pdf")), ("v3/pdf/new", "")]));
    assert_eq!(check(), Latest::MayHaveChanged);
}

#[test]
fn a_sites_index_is_followed_and_its_digests_checked() {
    let (web, person) = (Web::http(), Person::new());
    let entry = |name: &str, kind: &str, url: &str, served: Vec<u8>, listed: Option<&str>| {
        let digest = hex(&Sha256::digest(listed.map_or(&served[..], str::as_bytes)));
        web.file(&format!("/.well-known/agent-skills/{url}"), served);
        json!({ "name": name, "type": kind, "url": url, "digest": format!("sha256:{digest}") })
    };
    let packed = zipped(&[("SKILL.md", &skill_md("packed")), ("run.sh*", "")]);
    let skills = [
        entry("lone", "skill-md", "lone/SKILL.md", skill_md("lone").into(), None),
        entry("packed", "archive", "packed.zip", packed, None),
        entry("swapped", "skill-md", "swapped/SKILL.md", skill_md("swapped").into(), Some("other")),
        json!({ "name": "unchecked", "type": "skill-md", "url": "lone/SKILL.md" }),
    ];
    let schema = "https://schemas.agentskills.io/discovery/0.2.0/schema.json";
    web.file(INDEX, json!({ "$schema": schema, "skills": skills }).to_string());

    for path in ["", "/docs/start", INDEX] {
        let fetched = person.gets(&web.url(path));
        assert_eq!(paths(&fetched), ["lone/SKILL.md", "packed/SKILL.md"]);
        assert_eq!(files_in(&fetched.unpack(&fetched.skills[1]).unwrap()), ["SKILL.md", "run.sh*"]);
        assert!(say(&fetched.notices[0]).contains("not the file that its publisher listed"));
        assert!(say(&fetched.notices[1]).starts_with("unchecked was left out"));
    }
    web.file(INDEX, json!({ "$schema": "9", "skills": skills }).to_string());
    person.fails(&web.url(""), "source-newer-format");
}

#[test]
fn the_older_index_lists_files_one_by_one() {
    let (web, person) = (Web::http(), Person::new());
    let skills = json!([{ "name": "pdf", "files": ["SKILL.md", "a/b.md"] }, { "name": "bad", "files": ["../x"] }]);
    web.file("/docs/.well-known/skills/index.json", json!({ "skills": skills }).to_string());
    web.file("/docs/.well-known/skills/pdf/SKILL.md", skill_md("pdf"));
    web.file("/docs/.well-known/skills/pdf/a/b.md", "b");
    let fetched = person.gets(&web.url("/docs"));
    assert_eq!(files_in(&fetched.unpack(&fetched.skills[0]).unwrap()), ["SKILL.md", "a/b.md"]);
    assert!(say(&fetched.notices[0]).contains("outside its own folder"));
}

#[test]
fn a_search_leads_to_the_skill_it_names() {
    let (repositories, _) = office();
    let hits = [("slides", "team/office"), ("help", "docs.example"), ("local", "file:///srv/r")];
    let (web, person) = (Web::http().with_git(&repositories).with_search(&hits), Person::new());
    person.git_config(web.standing_in_for("https://github.com/"));
    let search = || person.doing(|context| directory::search(&web.url("/"), "a&b 写", context));

    let hits = done(search());
    assert_eq!(web.requests()[0].target, "/api/search?q=a%26b+%E5%86%99&limit=20");
    let shown: Vec<_> =
        hits.iter().map(|it| (it.name.as_str(), it.source.label(), it.installs)).collect();
    assert_eq!(
        shown,
        [("slides", "github.com/team/office".into(), 1200), ("help", "docs.example".into(), 600)]
    );
    assert_eq!(singled_out(&person.gets(&hits[0].link)), &OFFICE[1..]);

    web.file("/api/search", "<html>");
    assert_eq!(search().unwrap_err().message.id, "directory-unusable");
    for publisher in directory::publishers() {
        let source = Source::parse(publisher.link, &person.machine, Path::new("/")).unwrap();
        assert_eq!(source.label(), publisher.link);
        assert!(say(&publisher.about).contains(' '));
    }
}
