use serde_json::json;

use super::*;

fn keys(path: &str) -> Vec<String> {
    path.split('.').map(str::to_owned).collect()
}

fn set(path: &str, value: Value) -> Edit {
    Edit::SetKey { path: keys(path), value }
}

fn add(path: &str, item: &str) -> Edit {
    Edit::AddToList { path: keys(path), item: item.into() }
}

fn fields(value: Value) -> Map<String, Value> {
    value.as_object().unwrap().clone()
}

fn off(name: &str) -> Edit {
    let fields = fields(json!({"name": name, "enabled": false}));
    Edit::AddTable { path: keys("skills.config"), fields }
}

fn forget(name: &str) -> Edit {
    Edit::RemoveTables { path: keys("skills.config"), matching: fields(json!({"name": name})) }
}

fn try_edit(text: Option<&str>, edit: Edit) -> Result<Option<(Option<String>, Reversal)>> {
    Revision::of(edit).apply(Path::new("/my/settings"), text)
}

fn edited(text: Option<&str>, edit: Edit) -> (String, Reversal) {
    let (after, reversal) = try_edit(text, edit).unwrap().unwrap();
    let stored = serde_json::to_value(&reversal).unwrap();
    (after.unwrap(), serde_json::from_value(stored).unwrap())
}

fn taken_back(text: &str, reversal: &Reversal) -> Option<String> {
    take_back_all(Path::new("/"), Some(text.into()), std::slice::from_ref(reversal)).unwrap()
}

/// The edit gives exactly `after`, only once, and taking it back gives exactly `before`.
#[track_caller]
fn check(before: &str, edit: Edit, after: &str) -> Reversal {
    let (text, reversal) = edited(Some(before), edit.clone());
    assert_eq!(text, after);
    assert!(try_edit(Some(after), edit).unwrap().is_none());
    assert_eq!(taken_back(after, &reversal).unwrap(), before);
    reversal
}

/// As [`check`], and the same again after someone else has changed the word "mine".
#[track_caller]
fn check_with_later_write(before: &str, edit: Edit, after: &str) {
    let reversal = check(before, edit, after);
    let later = |text: &str| text.replace("mine", "theirs");
    assert_ne!(later(after), after);
    assert_eq!(taken_back(&later(after), &reversal).unwrap(), later(before));
}

#[test]
fn json_keeps_its_mark_line_endings_comments_order_and_indentation() {
    check_with_later_write(
        "\u{feff}// mine\r\n{\r\n\t\"z\": 1.50, // why\r\n\t\"a\": [1,2]\r\n}\r\n",
        set("skillOverrides.pdf", json!("off")),
        "\u{feff}// mine\r\n{\r\n\t\"z\": 1.50, // why\r\n\t\"a\": [1,2],\r\n\t\"skillOverrides\": {\r\n\t\t\"pdf\": \"off\"\r\n\t}\r\n}\r\n",
    );
    check_with_later_write(
        "{\n    \"skills\": {\"disabled\": [\"mine\"]}\n}",
        add("skills.disabled", "pdf"),
        "{\n    \"skills\": {\"disabled\": [\"mine\", \"pdf\"]}\n}",
    );
}

#[test]
fn json_values_and_places_are_restored() {
    let text = "{\n  \"a\": \"on\",\n  \"b\": [\"x\", \"mine\"]\n}\n";
    check_with_later_write(text, set("a", json!(null)), &text.replace("\"on\"", "null"));
    let without = "{\n  \"b\": [\"x\", \"mine\"]\n}\n";
    check_with_later_write(text, Edit::RemoveKey { path: keys("a") }, without);
    let edit = Edit::RemoveFromList { path: keys("b"), item: json!("x") };
    check_with_later_write(text, edit, &text.replace("\"x\", ", ""));
}

#[test]
fn awkward_names_stay_valid_json() {
    let name = "a\"b\\c\n\u{1}\t名";
    let edit = Edit::SetKey { path: vec![name.into(), name.into()], value: json!([name]) };
    let (text, _) = edited(None, edit.clone());
    assert_eq!(serde_json::from_str::<Value>(&text).unwrap(), json!({name: {name: [name]}}));
    assert!(try_edit(Some(&text), edit).unwrap().is_none());
}

#[test]
fn of_two_equal_keys_the_last_is_set() {
    check(r#"{"a": 1, "a": 2}"#, set("a", json!(1)), r#"{"a": 1, "a": 1}"#);
}

#[test]
fn an_entry_that_was_changed_since_is_left() {
    let (text, reversal) = edited(Some("{}"), set("skillOverrides.pdf", json!("off")));
    let later = text.replace("off", "name-only");
    assert_eq!(taken_back(&later, &reversal).unwrap(), later);
    let (text, reversal) = edited(None, off("pdf"));
    let later = text.replace("false", "true");
    assert_eq!(taken_back(&later, &reversal).unwrap(), later);
}

#[test]
fn only_what_we_created_is_pruned() {
    for edit in [add("skills.disabled", "pdf"), off("pdf"), Edit::AddLine { line: "/a".into() }] {
        let (text, reversal) = edited(None, edit);
        assert_eq!(taken_back(&text, &reversal), None);
        assert_eq!(taken_back(&format!("{text}\n"), &reversal), None);
    }
    let value_after = |before, later: fn(String) -> String| {
        let (text, reversal) = edited(before, add("skills.disabled", "pdf"));
        serde_json::from_str::<Value>(&taken_back(&later(text), &reversal).unwrap()).unwrap()
    };
    assert_eq!(value_after(Some(r#"{"skills": {}}"#), |it| it + " "), json!({"skills": {}}));
    assert_eq!(value_after(Some("{}"), |it| it + " "), json!({}));
    let second_item = |it: String| it.replace("\"pdf\"", "\"pdf\", \"b\"");
    assert_eq!(value_after(None, second_item), json!({"skills": {"disabled": ["b"]}}));
}

#[test]
fn a_file_with_a_mistake_or_another_shape_is_refused_by_name() {
    for (text, edit, id) in [
        ("{\"a\": 1 \"b\": 2}", add("c", "x"), "settings-unparsable"),
        ("{'a': 1}", add("c", "x"), "settings-unparsable"),
        ("{\"a\": ", Edit::RemoveKey { path: keys("a") }, "settings-unparsable"),
        ("[]", add("c", "x"), "settings-unparsable"),
        ("{\"permission\": \"allow\"}", set("permission.skill.a", json!("deny")), "settings-shape"),
        ("{\"c\": {}}", add("c", "x"), "settings-shape"),
        ("a = ", off("x"), "settings-unparsable"),
        ("a = ", forget("x"), "settings-unparsable"),
        ("skills = 1", off("x"), "settings-shape"),
        ("[skills.config]\n", off("x"), "settings-shape"),
        ("", Edit::AddLine { line: "a\nb".into() }, "settings-shape"),
    ] {
        let error = try_edit(Some(text), edit).unwrap_err();
        assert_eq!(error.message.id, id, "{text}");
        assert!(error.to_string().contains("/my/settings"));
    }
    let deep = "[".repeat(100_000);
    assert!(try_edit(Some(&format!("{{\"a\": {deep}")), add("c", "x")).is_err());
    assert!(try_edit(Some(&format!("a = {deep}")), off("x")).is_err());
}

#[test]
fn toml_under_headers() {
    let block = "[[skills.config]]\nname = \"pdf\"\nenabled = false\n";
    let before = "a.x = 1 # mine\nb = 2\na.y = 3\n\n[skills]\nlimit = 1\n";
    check_with_later_write(before, off("pdf"), &format!("{before}\n{block}"));
    let windows = |text: &str| format!("\u{feff}{}", text.replace('\n', "\r\n"));
    check_with_later_write(&windows(before), off("pdf"), &windows(&format!("{before}\n{block}")));
    check("skills.limit = 1", off("pdf"), &format!("skills.limit = 1\n\n{block}"));

    let other = "[[skills.config]]\nname = 'mine'\n\n# servers\n[mcp]\n";
    check_with_later_write(
        &format!("x = 1\n\n{block}\n{other}"),
        forget("pdf"),
        &format!("x = 1\n\n{other}"),
    );
    check(&format!("{block}\n{other}\n{block}"), forget("pdf"), other);
}

#[test]
fn a_later_table_wins_so_ours_is_added_again() {
    let table = |enabled| format!("[[skills.config]]\nname = \"pdf\"\nenabled = {enabled}\n");
    let before = format!("{}\n{}# mine\n", table(false), table(true));
    check_with_later_write(&before, off("pdf"), &format!("{before}\n{}", table(false)));
}

#[test]
fn toml_inline() {
    let ours = "{ name = \"pdf\", enabled = false }";
    for (before, after) in [
        ("[skills]\nconfig = [] # mine\n", "[skills]\nconfig = [OURS] # mine\n"),
        ("skills.config = [{name='mine'}]", "skills.config = [{name='mine'}, OURS]"),
        ("skills = { config = [{name='mine'}] }", "skills = { config = [{name='mine'}, OURS] }"),
        ("skills = { mine = 1 }", "skills = { mine = 1, config = [OURS] }"),
        ("skills = {} # mine", "skills = {config = [OURS]} # mine"),
        (
            "skills.config = [\n    {name='a'}, # mine\n]\n",
            "skills.config = [\n    {name='a'}, # mine\n    OURS,\n]\n",
        ),
    ] {
        check_with_later_write(before, off("pdf"), &after.replace("OURS", ours));
    }
    let after = format!("skills.config = [\n {{name='a'}}, # a, b\n {ours}\n]");
    check("skills.config = [\n {name='a'} # a, b\n]", off("pdf"), &after);
    let before = format!("skills.config = [\n  {ours},\n  {{name='mine'}},\n]");
    check_with_later_write(&before, forget("pdf"), "skills.config = [\n  {name='mine'},\n]");
}

#[test]
fn toml_paths_are_quoted() {
    let name = "C:\\Users\\o'neil\\\"a\"\n";
    let (text, _) = edited(None, off(name));
    let value: Value = toml_edit::de::from_str(&text).unwrap();
    assert_eq!(value["skills"]["config"][0]["name"], name);
}

#[test]
fn lines() {
    let line = || "/a".to_owned();
    check_with_later_write("# mine\r\n", Edit::AddLine { line: line() }, "# mine\r\n/a\r\n");
    check("/ab", Edit::AddLine { line: line() }, "/ab\n/a\n");
    check_with_later_write("/a\nmine\n", Edit::RemoveLine { line: line() }, "mine\n");
}
