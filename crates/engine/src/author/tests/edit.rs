use super::*;

const SAVED: &str = "---\r\nname: soup # Mine\r\ncolour: [red]\r\ndescription: Cooks\r\n---\r\n\r\nChop.\r\n\r\nStir.\r\n\r\nServe.\r\n";

/// What the editor holds after these answers were typed.
fn typed(engine: &Engine, id: &Value, answers: Value) -> Value {
    let mut writing = engine.call("editable", json!({ "id": id })).unwrap()["saved"].clone();
    if writing.is_null() {
        writing = json!({ "text": "", "answers": {} });
    }
    for (key, answer) in answers.as_object().unwrap() {
        writing["answers"][key] = answer.clone();
    }
    json!({ "id": id, "unsaved": { "base": writing["text"], "writing": writing } })
}

fn save(engine: &Engine, typed: Value) -> Value {
    let saving = engine.call("plan_save", typed).unwrap();
    engine.call("apply", json!({ "proposal": saving["proposal"]["id"] })).unwrap();
    saving
}

fn soup() -> (Scratch, Engine, Value) {
    let scratch = Scratch::new();
    let id = json!(scratch.write(&at("soup/SKILL.md"), SAVED));
    let engine = scratch.engine();
    (scratch, engine, id)
}

#[test]
fn saving_keeps_unknown_keys_comments_and_line_endings() {
    let (scratch, engine, id) = soup();
    let untouched = engine.call("plan_save", typed(&engine, &id, json!({}))).unwrap();
    assert_eq!(untouched["proposal"]["id"], Value::Null);

    let answers = json!({ "name": "Hot Stew", "description": "Use: hot", "body": "Chop.\nFry.\n" });
    let saving = save(&engine, typed(&engine, &id, answers));
    assert_eq!(saving["id"], id_of(&scratch, "hot-stew/SKILL.md"));
    assert_eq!(
        scratch.read(&at("hot-stew/SKILL.md")),
        "---\r\nname: hot-stew # Mine\r\ncolour: [red]\r\ndescription: \"Use: hot\"\r\n---\r\n\r\nChop.\r\nFry.\r\n"
    );
    engine.apply(engine.plan_undo(None).unwrap().id.unwrap()).unwrap();
    assert_eq!(scratch.read(&at("soup/SKILL.md")), SAVED);
}

#[test]
fn a_change_on_disk_is_joined_with_the_edit_after_asking() {
    for (theirs, warning, result) in [
        (SAVED.replace("Serve", "Eat"), "both kept", SAVED.replace("Serve", "Eat")),
        (SAVED.replace("Chop", "Slice"), "yours are kept", SAVED.to_owned()),
    ] {
        let (scratch, engine, id) = soup();
        let mine = typed(&engine, &id, json!({ "body": "Dice.\n\nStir.\n\nServe.\n" }));
        scratch.write(&at("soup/SKILL.md"), theirs);
        let proposal = &save(&engine, mine)["proposal"];
        assert!(proposal["asks"] == true && proposal["notes"].to_string().contains(warning));
        assert_eq!(scratch.read(&at("soup/SKILL.md")), result.replace("Chop", "Dice"));
    }
}

#[test]
fn a_trial_shows_the_page_and_its_problems_and_writes_nothing() {
    let (scratch, engine, id) = soup();
    scratch.write(&at("soup/pot.md"), "Big.");
    let answers = json!({ "name": "!", "description": "", "body": "[a](pot.md) [b](lid.md)" });
    let mine = typed(&engine, &id, answers);
    let args = json!({ "id": id, "writing": mine["unsaved"]["writing"] });
    let trial = engine.call("try_writing", args).unwrap();
    assert!(trial["html"].as_str().unwrap().contains(r#"data-file="pot.md""#));
    assert_eq!(trial["problems"].as_array().unwrap().len(), 1, "{trial}");
    assert!(trial["problems"][0]["message"].as_str().unwrap().contains("lid.md"));
    assert!(trial["name_problem"].is_string() && trial["description_problem"].is_string());
    assert!(engine.call("plan_save", mine).is_err());
    assert_eq!(scratch.read(&at("soup/SKILL.md")), SAVED);
}

#[test]
fn unsaved_text_outlasts_the_app_and_the_skill() {
    let (scratch, engine, id) = soup();
    let mine = typed(&engine, &id, json!({ "body": "Simmer.\n" }));
    engine.call("keep_unsaved", mine.clone()).unwrap();
    std::fs::remove_dir_all(scratch.path(&at("soup"))).unwrap();

    let engine = scratch.engine();
    assert_eq!(tasks(&engine)[0]["title"], "Your changes to “soup” are not saved");
    let editable = engine.call("editable", json!({ "id": id })).unwrap();
    assert_eq!(editable["unsaved"]["writing"], mine["unsaved"]["writing"]);
    save(&engine, mine);
    assert!(scratch.read(&at("soup/SKILL.md")).ends_with("\nSimmer.\n"));
    engine.call("keep_unsaved", json!({ "id": id })).unwrap();
    assert_eq!(tasks(&engine), [] as [Value; 0]);
}

#[test]
fn three_answers_make_a_skill_that_every_assistant_loads() {
    let (scratch, engine, _) = soup();
    scratch.folder("home/.codex");
    let answers = |name| json!({ "name": name, "description": "On Fridays", "body": "# Sum up" });
    save(&engine, typed(&engine, &Value::Null, answers("Weekly Report")));
    assert_eq!(
        scratch.read("home/.agents/skills/weekly-report/SKILL.md"),
        "---\nname: weekly-report\ndescription: On Fridays\n---\n\n# Sum up\n"
    );
    let listing = json!(engine.list(None, &[]).unwrap());
    for agent in ["claude", "codex"] {
        assert_eq!(listing["skills"][1]["agents"][agent]["status"], "offered");
    }
    let taken = engine.call("plan_save", typed(&engine, &Value::Null, answers("Soup")));
    assert!(taken.unwrap_err().message.contains("already have"));
}

#[test]
fn a_fault_that_was_there_before_is_shown_and_stops_no_edit() {
    let (scratch, engine, id) = soup();
    scratch.write(&at("soup/SKILL.md"), SAVED.replace("Cooks", &"a".repeat(1025)));
    let mine = typed(&engine, &id, json!({ "body": "Simmer.\n" }));
    let args = json!({ "id": id, "writing": mine["unsaved"]["writing"] });
    let trial = engine.call("try_writing", args).unwrap();
    assert_eq!(trial["problems"][0]["code"], "description_too_long");
    save(&engine, mine);
    assert!(scratch.read(&at("soup/SKILL.md")).ends_with("\r\nSimmer.\r\n"));
}
