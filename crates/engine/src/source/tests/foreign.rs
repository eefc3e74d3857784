//! What other installers recorded.

use serde_json::{Value, json};

use super::*;
use crate::disk::RealDisk;
use crate::source::foreign::ForeignOrigin;

fn origin_of(person: &Person, folder: &str, fields: Value) -> Option<ForeignOrigin> {
    let project = person.scratch.path("home/project");
    let origins = ForeignOrigins::read(&person.machine, &RealDisk, Some(&project));
    origins.of(&person.scratch.path(folder), fields.as_object().unwrap())
}

#[test]
fn a_lock_file_gives_an_origin_that_can_be_fetched() {
    let (repositories, repository) = office();
    let (web, person) = (Web::http().with_git(&repositories), Person::new());
    person.git_config(web.standing_in_for("https://github.com/"));
    let tree = repository.git(&["rev-parse", "HEAD:skills/pdf"]);
    let global = json!({ "version": 3, "skills": { "PDF Tools": {
        "source": "team/office", "sourceType": "github", "sourceUrl": "https://github.com/team/office.git",
        "skillPath": "skills/pdf/SKILL.md", "skillFolderHash": tree,
    }}});
    let project = json!({ "version": 1, "skills": {
        "slides": { "source": "team/office", "sourceType": "github", "ref": "main", "computedHash": "0" },
        "mine": { "source": "../mine", "sourceType": "local" },
    }});
    person.scratch.write("home/.agents/.skill-lock.json", global.to_string());
    person.scratch.write("home/project/skills-lock.json", project.to_string());
    person.scratch.skill("home/.agents/skills/pdf-tools", "Installed.");
    person.scratch.skill("home/.claude/skills/pdf-tools", "A namesake of my own.");
    let of = |folder| origin_of(&person, folder, json!({})).map(|foreign| foreign.origin);
    let again = |origin: &Origin| done(person.doing(|context| fetch_origin(origin, context)));

    let pdf = of("home/.agents/skills/pdf-tools").unwrap();
    assert!(again(&pdf).find(&pdf).unwrap().origin.has_same_files_as(&pdf));
    assert_eq!(
        singled_out(&again(&of("home/project/.claude/skills/slides").unwrap())),
        &OFFICE[1..]
    );
    let mine = of("home/project/.agents/skills/mine").unwrap();
    assert_eq!(Path::new(&mine.source.label()), person.scratch.path("home/mine"));
    for namesake in [
        "home/.claude/skills/pdf-tools",
        "home/project/.agents/skills/pdf-tools",
        "home/.agents/skills/slides",
    ] {
        assert_eq!(of(namesake), None, "{namesake}");
    }
    person.scratch.write("home/.agents/.skill-lock.json", "{ broken");
    assert_eq!(of("home/.agents/skills/pdf-tools"), None);
}

#[test]
fn gh_metadata_gives_an_origin() {
    let person = Person::new();
    let of =
        |metadata| origin_of(&person, "home/.copilot/skills/pdf", json!({ "metadata": metadata }));
    let foreign = of(json!({
        "github-repo": "https://github.com/team/office", "github-ref": "refs/tags/v1",
        "github-path": "skills/pdf", "github-tree-sha": "abc", "github-pinned": "v1",
    }));
    let ForeignOrigin { origin, tool: "gh skill", pinned: true } = foreign.unwrap() else {
        panic!()
    };
    assert_eq!(
        (origin.source.label().as_str(), origin.path.as_str()),
        ("github.com/team/office", "skills/pdf")
    );
    assert_eq!(
        (origin.reference.as_deref(), origin.tree.as_deref()),
        (Some("refs/tags/v1"), Some("abc"))
    );
    for bad in [
        json!({ "github-repo": "file:///srv/r" }),
        json!({ "github-repo": "o/r", "github-path": "../x" }),
        json!("text"),
    ] {
        assert_eq!(of(bad), None);
    }
}
