use super::*;

fn skill(name: &str) -> String {
    format!("---\r\n# Mine\r\nname: {name}\r\ndescription: Cooks\r\n---\r\nStir.\r\n")
}

#[test]
fn each_fault_has_its_repair_and_nothing_else_changes() {
    let soup = skill("soup");
    for (from, text, to, fixed) in [
        ("soup/SKILL.md", format!("\u{feff}\r\n{soup}"), "soup/SKILL.md", soup.clone()),
        ("soup/skill.md", soup.clone(), "soup/SKILL.md", soup.clone()),
        ("soup/SKILL.md.txt", skill("Soup"), "soup/SKILL.md", soup.clone()),
        ("soup/SKILL.md", skill("stew"), "soup/SKILL.md", soup.clone()),
        ("soup/SKILL.md", soup.replace("name: soup\r\n", ""), "soup/SKILL.md", soup.clone()),
        ("My Soup/SKILL.md", soup.clone(), "soup/SKILL.md", soup.clone()),
        ("Hot Soup/skill.md", skill("Hot Soup"), "hot-soup/SKILL.md", skill("hot-soup")),
        ("recipe.md", soup.clone(), "soup/SKILL.md", soup.clone()),
        ("SKILL.md", soup.clone(), "soup/SKILL.md", soup.clone()),
        (
            "soup/SKILL.md.disabled",
            soup.replace("Cooks", "Use: hot"),
            "soup/SKILL.md.disabled",
            soup.replace("Cooks", "\"Use: hot\""),
        ),
    ] {
        let scratch = Scratch::new();
        scratch.write(&at(from), &text);
        let engine = scratch.engine();
        let id = |inner: &str| id_of(&scratch, inner.trim_end_matches(".disabled"));
        let repair = engine.plan_fix(id(from), None, None).unwrap();
        assert!(!repair.fixed.is_empty() && repair.left.is_empty(), "{from}: {repair:?}");
        assert_eq!(repair.id, id(to));
        apply_and_undo(&scratch, &engine, &repair.proposal, || {
            assert_eq!(scratch.read(&at(to)), fixed, "{from}");
            assert_eq!(engine.list(None, &[]).unwrap().skills.len(), 1, "{from}");
        });
    }
}

#[test]
fn a_missing_description_is_asked_for() {
    let scratch = Scratch::new();
    scratch.write(&at("soup/SKILL.md"), "Stir.\n");
    let (engine, id) = (scratch.engine(), id_of(&scratch, "soup/SKILL.md"));
    assert!(engine.plan_fix(id.clone(), None, None).unwrap().needs_description);
    let repair = engine.plan_fix(id, None, Some("When: hungry".into())).unwrap();
    assert!(!repair.needs_description && repair.left.is_empty());
    apply_and_undo(&scratch, &engine, &repair.proposal, || {
        let fixed = "---\nname: soup\ndescription: \"When: hungry\"\n---\nStir.\n";
        assert_eq!(scratch.read(&at("soup/SKILL.md")), fixed);
    });
}

#[test]
fn what_has_no_one_repair_is_left_alone() {
    let scratch = Scratch::new();
    scratch.skill(&at("long"), &"word ".repeat(300));
    scratch.write("shelf/soup-main/SKILL.md", skill("soup"));
    scratch.link(&at("soup"), scratch.path("shelf/soup-main"));
    let engine = scratch.engine();
    for file in [at("long/SKILL.md"), "shelf/soup-main/SKILL.md".into()] {
        let repair =
            engine.plan_fix(scratch.path(&file).display().to_string(), None, None).unwrap();
        assert_eq!((repair.proposal.id, repair.left.len()), (None, 1), "{file}");
    }
}

#[test]
fn a_dead_link_follows_its_skill_or_goes() {
    let scratch = Scratch::new();
    scratch.skill("home/.agents/skills/soup", "Moved here.");
    scratch.link(&at("soup"), "../../old/soup");
    scratch.link(&at("stew"), "../../old/stew");
    let engine = scratch.engine();
    let targets: Vec<_> = tasks(&engine).iter().map(|task| task["target"].clone()).collect();
    let target =
        |name| json!({ "screen": "fix_link", "id": id_of(&scratch, name), "project": null });
    assert_eq!(targets, [target("soup"), target("stew")]);

    let plan = |name| engine.plan_fix_link(id_of(&scratch, name), None);
    apply_and_undo(&scratch, &engine, &plan("soup").unwrap(), || {
        assert!(scratch.read(&at("soup/SKILL.md")).contains("Moved here."));
        assert!(plan("soup").is_err(), "a link that works is not touched");
    });
    apply_and_undo(&scratch, &engine, &plan("stew").unwrap(), || {
        assert!(!scratch.path(&at("stew")).is_symlink());
    });
}
