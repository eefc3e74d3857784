//! Reads the list of skills out of each assistant's prompt.

use std::collections::BTreeMap;
use std::path::PathBuf;

use regex::Regex;

use super::Entry;

fn entry(name: &str, description: Option<&str>, path: Option<PathBuf>) -> Entry {
    Entry { name: unescape(name), description: description.map(unescape), path }
}

fn unescape(text: &str) -> String {
    [
        ("&lt;", "<"),
        ("&gt;", ">"),
        ("&quot;", "\""),
        ("&apos;", "'"),
        ("&#39;", "'"),
        ("&amp;", "&"),
    ]
    .iter()
    .fold(text.to_owned(), |text, (escaped, plain)| text.replace(escaped, plain))
}

fn pattern(text: &str) -> Regex {
    Regex::new(text).unwrap()
}

/// What stands between two marks in the first text that has the opening one.
fn section<'a>(texts: &'a [String], opening: &str, closing: &str) -> &'a str {
    let rest = texts.iter().find_map(|text| text.split_once(opening)).map_or("", |(_, rest)| rest);
    rest.split(closing).next().unwrap_or(rest)
}

/// Lines of `- folder (alias): description`, where the alias and the description may be missing.
pub(super) fn claude(texts: &[String]) -> Vec<Entry> {
    let list = section(texts, "available for use with the Skill tool:\n", "\n</system-reminder>");
    let list = list.split("\n\nToday's date").next().unwrap_or(list);
    let alias = pattern(r" \([^()]+\)$");
    let items = list.split("\n- ").skip(1).map(str::trim_end);
    items
        .map(|item| {
            let (name, description) =
                item.split_once(": ").map_or((item, None), |(a, b)| (a, Some(b)));
            entry(&alias.replace(name, ""), description, None)
        })
        .collect()
}

/// Lines of `- name: description (file: r0/folder/SKILL.md)` and a table of what `r0` stands for.
pub(super) fn codex(texts: &[String]) -> Vec<Entry> {
    let list = section(texts, "<skills_instructions>", "</skills_instructions>");
    let roots: BTreeMap<_, _> = pattern(r"(?m)^- `(\w+)` = `(.+)`$")
        .captures_iter(list)
        .map(|found| found.extract().1.into())
        .collect::<BTreeMap<&str, &str>>();
    pattern(r"(?m)^- (.+?): (.*?) ?\(file: (.+)\)$")
        .captures_iter(list)
        .map(|found| {
            let [name, description, file] = found.extract().1;
            let (root, rest) = file.split_once('/').unwrap_or((file, ""));
            let path = format!("{}/{rest}", roots.get(root).unwrap_or(&root));
            entry(name, Some(description).filter(|text| !text.is_empty()), Some(path.into()))
        })
        .collect()
}

/// The `<available_skills>` block of Gemini CLI, OpenCode and Copilot.
pub(super) fn tagged(texts: &[String]) -> Vec<Entry> {
    let blocks = pattern(r"(?s)<available_skills>\s*<skill>.*?</available_skills>");
    let Some(list) = texts.iter().find_map(|text| blocks.find(text)) else { return Vec::new() };
    let skill = pattern(
        r"(?s)<name>(.*?)</name>\s*<description>(.*?)</description>\s*<location>(.*?)</location>",
    );
    let mut entries: Vec<_> = skill
        .captures_iter(list.as_str())
        .map(|found| {
            let [name, description, place] = found.extract().1;
            entry(name, Some(description), place.starts_with('/').then(|| unescape(place).into()))
        })
        .collect();
    // When Copilot's catalog is full, one last line holds bare names and then a count.
    let overflow = pattern(r"(?m)^[^<\n]*?: (.+?)(?:\.\.\. and \d+ more)?\n</available_skills>");
    if let Some(found) = overflow.captures(list.as_str()) {
        entries.extend(found[1].split(", ").map(|name| entry(name.trim(), None, None)));
    }
    entries
}

/// The output of `gemini skills list --all`.
pub(super) fn gemini_list(output: &str) -> Vec<Entry> {
    pattern(r"(?m)^(.+) \[(Enabled|Disabled)\].*\n +Description: ?((?s:.*?))\n +Location: +(.+)$")
        .captures_iter(output)
        .map(|found| found.extract().1)
        .filter(|[_, state, _, _]| *state == "Enabled")
        .map(|[name, _, description, path]| entry(name, Some(description), Some(path.into())))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn claude_entries_may_lack_a_description_or_have_an_alias() {
        let text = "These are available for use with the Skill tool:\n\n- a (b): One: two\nthree\n\
                    - kit:c\n</system-reminder>";
        let expected = [entry("a", Some("One: two\nthree"), None), entry("kit:c", None, None)];
        assert_eq!(claude(&[text.into()]), expected);
    }

    #[test]
    fn codex_paths_are_spelled_out() {
        let text = "<skills_instructions>\n- `r0` = `/s`\n- kit:a: (file: r0/a/SKILL.md)\n\
                    </skills_instructions>";
        assert_eq!(codex(&[text.into()]), [entry("kit:a", None, Some("/s/a/SKILL.md".into()))]);
    }

    #[test]
    fn names_past_the_budget_count_as_offered() {
        let text = "<available_skills>\n<skill><name>a</name><description>x &amp; y</description>\
                    <location>user</location></skill>\nMore: b, c... and 4 more\n</available_skills>";
        let expected =
            [entry("a", Some("x & y"), None), entry("b", None, None), entry("c", None, None)];
        assert_eq!(tagged(&[text.into()]), expected);
    }
}
