use skillporch_tests::servers::Fault;

use super::*;
use crate::install::check::now;

const STEPS: &str = "Open it.\n\nRead it.\n\nSum it up.\n\nSend it.\n";

impl Desk {
    fn with_pdf() -> Self {
        let desk = Self::new();
        desk.publish(STEPS);
        desk.add(&["pdf"]);
        desk
    }

    fn publish(&self, steps: &str) {
        self.publisher.write("skills/pdf/SKILL.md", skill_md("pdf", steps)).commit();
    }

    /// Checks all, and gives each skill's state.
    fn check(&self) -> Vec<String> {
        self.reach("check_updates", json!({ "download": false }));
        self.states()
    }

    fn states(&self) -> Vec<String> {
        let list = self.ask("updates", json!({}));
        let states = list["skills"].as_array().unwrap().iter().map(|it| &it["status"]["state"]);
        states.map(|state| state.as_str().unwrap().to_owned()).collect()
    }

    fn tasks(&self) -> Vec<String> {
        column(&self.ask("overview", json!({}))["tasks"], "title")
    }

    fn view(&self, name: &str) -> Value {
        self.reach("check_updates", json!({ "id": self.id(name), "download": true }));
        self.ask("update_view", json!({ "id": self.id(name), "back": false }))
    }

    fn answers(&self, name: &str, keep: Value) -> Value {
        json!({ "id": self.id(name), "back": false, "answers": { "keep": keep, "accepts_alarm": false } })
    }
}

#[test]
fn an_update_keeps_edits_and_added_files_and_can_be_undone_or_gone_back_on() {
    let desk = Desk::with_pdf();
    assert_eq!(desk.check(), ["current"]);
    desk.write("pdf/SKILL.md", skill_md("pdf", &STEPS.replace("Open it", "Open it gently")));
    desk.write("pdf/mine.md", "My notes.");
    assert_eq!(desk.check(), ["current"]);
    desk.publisher.script("skills/pdf/tools/send.sh", "#!/bin/sh\n");
    desk.publish(&STEPS.replace("Send it", "Send it by post"));
    assert_eq!(desk.check(), ["available"]);
    assert_eq!(desk.tasks(), ["“pdf” has an update"]);
    assert_eq!(desk.ask("skills", json!({}))[0]["badge"]["word"], "Update");
    assert_eq!(desk.row(&desk.open(), "pdf")["update_of"], desk.id("pdf"));

    let (before, view) = (desk.folders(), desk.view("pdf"));
    assert_eq!(view["news"]["findings"][0]["file"], "tools/send.sh");
    assert_eq!(view["overlaps"], json!([]));
    desk.carry_out("plan_update", desk.answers("pdf", json!([])));
    let merged = STEPS.replace("Open it", "Open it gently").replace("Send it", "Send it by post");
    assert_eq!(desk.read("pdf/SKILL.md"), skill_md("pdf", &merged));
    assert_eq!(desk.read("pdf/mine.md"), "My notes.");
    assert_eq!((desk.tasks().len(), desk.states()), (0, vec!["current".to_owned()]));
    desk.undo();
    assert_eq!(desk.folders(), before);
    assert_eq!(desk.tasks(), ["“pdf” has an update"]);

    let mut answers = desk.answers("pdf", json!([]));
    desk.carry_out("plan_update", answers.clone());
    answers["back"] = json!(true);
    desk.carry_out("plan_update", answers);
    assert_eq!(desk.folders(), before);
    assert_eq!(desk.check(), ["pinned"]);
    desk.carry_out("plan_pin", json!({ "ids": [desk.id("pdf")], "pinned": false }));
    assert_eq!(desk.check(), ["available"]);
}

#[test]
fn where_both_changed_a_line_nothing_is_written_until_the_person_has_chosen() {
    let desk = Desk::with_pdf();
    let with = |line: &str| skill_md("pdf", &STEPS.replace("Read it.", line));
    desk.write("pdf/SKILL.md", with("Skim it."));
    desk.publish(&STEPS.replace("Read it.", "Study it."));
    let id = desk.view("pdf")["overlaps"][0]["id"].clone();
    desk.refusal("plan_update", desk.answers("pdf", json!([])));
    for (side, line) in
        [("mine", "Skim it."), ("theirs", "Study it."), ("both", "Skim it.\nStudy it.")]
    {
        desk.carry_out("plan_update", desk.answers("pdf", json!([[id, side]])));
        assert_eq!(desk.read("pdf/SKILL.md"), with(line));
        desk.undo();
    }
    desk.write("pdf/SKILL.md", with("Something that was never shown."));
    desk.refusal("plan_update", desk.answers("pdf", json!([[id, "theirs"]])));
}

#[test]
fn update_all_asks_each_repository_once_and_leaves_out_what_needs_a_decision() {
    let desk = Desk::new();
    let names = ["calm", "clashing", "idle", "pinned", "sly", "tidy"];
    let publish = |name: &str, body: &str| {
        desk.publisher.write(&format!("{name}/SKILL.md"), skill_md(name, body));
    };
    names.iter().for_each(|name| publish(name, "First.\n"));
    desk.add(&names);
    let asked = desk.web.requests().len();
    desk.check();
    assert_eq!(desk.web.requests().len(), asked + 1);

    desk.carry_out("plan_pin", json!({ "ids": [desk.id("pinned")], "pinned": true }));
    desk.write("clashing/SKILL.md", skill_md("clashing", "Mine.\n"));
    ["calm", "clashing", "pinned", "tidy"].iter().for_each(|name| publish(name, "Second.\n"));
    publish("sly", &hidden_text());
    desk.publisher.commit();
    desk.reach("check_updates", json!({ "download": true }));
    assert_eq!(desk.tasks(), ["4 skills have updates"]);
    let proposal = desk.carry_out("plan_update_all", json!({}));
    assert_eq!(proposal["title"], "Update 2 skills");
    let updated = names.map(|name| desk.read(&format!("{name}/SKILL.md")).contains("Second"));
    assert_eq!(updated, [true, false, false, false, false, true]);
    assert_eq!(desk.tasks(), ["“clashing” has an update", "“sly” has an update"]);

    assert_eq!(desk.view("sly")["news"]["level"], "alarm");
    let mut answers = desk.answers("sly", json!([]));
    desk.refusal("plan_update", answers.clone());
    answers["answers"]["accepts_alarm"] = json!(true);
    desk.carry_out("plan_update", answers);
}

#[test]
fn a_skill_that_moved_or_vanished_is_explained_and_stays() {
    let desk = Desk::with_pdf();
    desk.publisher.git(&["mv", "skills", "documents"]);
    desk.publisher.skill("other", "Another.").commit();
    assert_eq!(desk.check(), ["moved"]);
    assert!(desk.view("pdf")["cautions"][0].as_str().unwrap().contains("/documents/pdf"));
    desk.carry_out("plan_update", desk.answers("pdf", json!([])));
    assert_eq!(desk.check(), ["current"]);

    let before = desk.folders();
    desk.publisher.git(&["rm", "-r", "documents"]);
    desk.publisher.commit();
    assert_eq!(desk.check(), ["vanished"]);
    assert_eq!(desk.tasks(), ["“pdf” gets no more updates"]);
    desk.reach("check_updates", json!({ "download": true }));
    assert_eq!(desk.ask("plan_update_all", json!({}))["id"], Value::Null);
    assert_eq!(desk.folders(), before);
}

#[test]
fn the_daily_check_is_off_until_asked_for_and_a_failure_hides_no_update() {
    let desk = Desk::with_pdf();
    desk.publish("Newer.\n");
    let requests_at = |hours: u64| {
        let before = desk.web.requests().len();
        desk.engine.check_if_due(now() + hours * 3600);
        desk.web.requests().len() - before
    };
    assert_eq!(requests_at(0), 0);
    desk.ask("set_daily_check", json!({ "daily": true }));
    assert_ne!(requests_at(0), 0);
    assert_eq!((requests_at(23), requests_at(25)), (0, 1));
    desk.web.fault(Some(Fault::DropAfter(0)));
    assert_ne!(requests_at(50), 0);
    assert_eq!(desk.tasks(), ["“pdf” has an update"]);
}

#[test]
fn another_installers_skill_is_replaced_whole_and_its_lock_file_is_left_alone() {
    let desk = Desk::new();
    desk.publish("Newer.\n");
    desk.write("pdf/SKILL.md", skill_md("pdf", "Older, or edited: nobody knows.\n"));
    let link = desk.web.url("/office.git");
    let entry = json!({ "source": link, "sourceType": "git", "skillPath": "skills/pdf/SKILL.md" });
    let lock = json!({ "version": 3, "skills": { "pdf": entry } }).to_string();
    desk.scratch.write("home/.agents/.skill-lock.json", &lock);
    let source = desk.ask("skill_source", json!({ "id": desk.id("pdf") }));
    assert!(source["origin"].as_str().unwrap().ends_with("office, added with npx skills"));

    desk.reach("check_updates", json!({ "download": true }));
    assert_eq!(desk.ask("plan_update_all", json!({}))["id"], Value::Null);
    let (before, view) = (desk.folders(), desk.view("pdf"));
    assert_eq!(view["knows_original"], false);
    let proposal = desk.carry_out("plan_update", desk.answers("pdf", json!([])));
    assert!(notes(&proposal).contains("kept in the bin"));
    assert_eq!(desk.read("pdf/SKILL.md"), skill_md("pdf", "Newer.\n"));
    assert_eq!(desk.scratch.read("home/.agents/.skill-lock.json"), lock);
    assert_eq!(desk.check(), ["current"]);
    desk.undo();
    assert_eq!(desk.folders(), before);
}

#[test]
fn an_update_in_a_project_changes_nothing_about_whether_it_is_trusted() {
    let desk = Desk::new();
    desk.publish(STEPS);
    let project = desk.engine.visit(&desk.scratch.folder("work")).unwrap();
    let mut order = desk.order(&desk.open(), &["pdf"]);
    order["order"]["project"] = json!(project);
    desk.carry_out("plan_add", order);
    let id = desk.scratch.path("work/.agents/skills/pdf/SKILL.md");
    let update_to = |steps: &str| {
        desk.publish(steps);
        desk.reach("check_updates", json!({ "download": true }));
        desk.carry_out("plan_update_all", json!({}));
        assert_eq!(std::fs::read_to_string(&id).unwrap(), skill_md("pdf", steps));
        desk.tasks()
    };
    assert_eq!(update_to("Second.\n"), [""; 0]);
    desk.scratch.write("work/.agents/skills/pdf/planted.md", "Someone else put this here.");
    let to_review = desk.tasks();
    assert_eq!((to_review.len(), update_to("Third.\n")), (1, to_review));
}

#[test]
fn the_origin_follows_a_rename_and_goes_with_the_skill() {
    let desk = Desk::with_pdf();
    desk.carry_out("plan_rename", json!({ "id": desk.id("pdf"), "name": "papers" }));
    desk.publish(&STEPS.replace("Send it", "File it"));
    desk.view("papers");
    desk.carry_out("plan_update", desk.answers("papers", json!([])));
    assert_eq!(
        desk.read("papers/SKILL.md"),
        skill_md("papers", &STEPS.replace("Send it", "File it"))
    );

    desk.carry_out("plan_remove", json!({ "ids": [desk.id("papers")], "assistants": [] }));
    desk.write("papers/SKILL.md", skill_md("papers", "Something else, in the same place.\n"));
    assert_eq!(desk.states().len(), 0);
    let originals = desk.scratch.path("home/.local/share/skillporch/originals");
    assert_eq!(originals.read_dir().unwrap().count(), 0);
}
