//! One file for each way of getting the header wrong, as a skill and as a command.

use skillporch_tests::agents::{assert_agents_agree, home_with_agents};

/// `NAME` and `ABOUT` are filled in, so that each file can be told from the others.
const WHOLE_FILES: [(&str, &str); 17] = [
    ("two-marks", "\u{feff}\u{feff}---\nname: NAME\ndescription: ABOUT\n---\nDo it.\n"),
    ("cr", "---\rname: NAME\rdescription: ABOUT\r---\rDo it.\r"),
    ("cr-cr-lf", "---\r\r\nname: NAME\r\r\ndescription: ABOUT\r\r\n---\r\r\nDo it.\r\r\n"),
    ("title-first", "# ABOUT\n\n---\nname: NAME\ndescription: ABOUT\n---\n"),
    ("blank-first", "\n---\nname: NAME\ndescription: ABOUT\n---\nDo it.\n"),
    ("fenced", "```markdown\n---\nname: NAME\ndescription: ABOUT\n---\nDo it.\n```\n"),
    ("no-opening", "description: ABOUT\nname: NAME\n---\nDo it.\n"),
    ("long-opening", "----\nname: NAME\ndescription: ABOUT\n---\nDo it.\n"),
    ("indented-opening", " ---\nname: NAME\ndescription: ABOUT\n---\nDo it.\n"),
    ("labelled", "---yaml\nname: NAME\ndescription: ABOUT\n---\nDo it.\n"),
    ("spaced-marks", "--- \nname: NAME\ndescription: ABOUT\n--- \nDo it.\n"),
    ("odd-space", "---\u{a0}\nname: NAME\ndescription: ABOUT\n---\nDo it.\n"),
    ("unclosed", "---\nname: NAME\ndescription: ABOUT\n\nDo it.\n"),
    ("indented-closing", "---\nname: NAME\ndescription: ABOUT\n ---\nDo it.\n"),
    ("long-closing", "---\nname: NAME\ndescription: ABOUT\n-----\nDo it.\n"),
    ("no-body", "---\nname: NAME\ndescription: ABOUT\n---"),
    ("empty-header", "---\n---\nABOUT\n"),
];

const HEADERS: [(&str, &str); 30] = [
    ("stray-text", "name: NAME\nSome words\ndescription: ABOUT"),
    ("unindented", "name: NAME\ndescription: ABOUT\nand more"),
    ("open-quote", "name: NAME\ndescription: \"ABOUT"),
    ("inner-quotes", "name: NAME\ndescription: \"ABOUT, \"truly\" so\""),
    ("curly-quotes", "name: NAME\ndescription: “ABOUT”"),
    ("no-space", "name: NAME\ndescription:ABOUT"),
    ("space-before", "name : NAME\ndescription : ABOUT"),
    ("all-indented", "  name: NAME\n  description: ABOUT"),
    ("tab", "name: NAME\ndescription: ABOUT\nmetadata:\n\tversion: one"),
    ("colon", "name: NAME\ndescription: ABOUT. Use when: asked"),
    ("wrapped-colon", "name: NAME\ndescription: ABOUT.\n  Use when: asked"),
    ("nested-colon", "name: NAME\ndescription: ABOUT\nmetadata:\n  note: use when: asked"),
    ("backtick", "name: NAME\ndescription: `ABOUT` and more"),
    ("bracket", "name: NAME\ndescription: [ABOUT] and more"),
    ("star", "name: NAME\ndescription: *ABOUT*"),
    ("bang", "name: NAME\ndescription: !Important ABOUT"),
    ("bell", "name: NAME\ndescription: ABOUT \u{7}"),
    ("twice", "name: NAME\ndescription: ABOUT\ndescription: ABOUT"),
    ("other-twice", "name: NAME\ndescription: ABOUT\nlicense: MIT\nlicense: MIT"),
    ("capital-name", "Name: NAME\ndescription: ABOUT"),
    ("capital-description", "name: NAME\nDescription: ABOUT"),
    ("dashes", "name: NAME\ndescription: ABOUT --- and more"),
    ("null-name", "name:\ndescription: ABOUT"),
    ("listed-name", "name: [NAME]\ndescription: ABOUT"),
    ("listed-description", "name: NAME\ndescription:\n  - ABOUT"),
    ("mapped-description", "name: NAME\ndescription:\n  text: ABOUT"),
    ("hint-list", "name: NAME\ndescription: ABOUT\nargument-hint: [file]"),
    ("metadata-text", "name: NAME\ndescription: ABOUT\nmetadata: none"),
    ("tools-map", "name: NAME\ndescription: ABOUT\nallowed-tools:\n  read: true"),
    ("invocable-text", "name: NAME\ndescription: ABOUT\nuser-invocable: sometimes"),
];

fn files(prefix: &str) -> Vec<(String, Vec<u8>)> {
    let fill = |kind: &str, text: &str| {
        let name = format!("{prefix}-{kind}");
        let text = text.replace("NAME", &name).replace("ABOUT", &format!("Tells of {name} alone"));
        (name, text)
    };
    let headers = HEADERS.map(|(kind, lines)| fill(kind, &format!("---\n{lines}\n---\nABOUT\n")));
    let texts = WHOLE_FILES.map(|(kind, text)| fill(kind, text)).into_iter().chain(headers);
    let mut files: Vec<_> = texts.map(|(name, text)| (name, text.into_bytes())).collect();
    for (kind, mark) in [("utf16", "\u{feff}"), ("unmarked", "")] {
        let (name, text) = fill(kind, &format!("{mark}---\nname: NAME\ndescription: ABOUT\n---\n"));
        files.push((name, text.encode_utf16().flat_map(u16::to_le_bytes).collect()));
    }
    files
}

#[test]
fn every_defect_of_a_skill_is_judged_as_the_assistants_do() {
    let home = home_with_agents();
    home.git_init("home/site");
    home.link("home/.claude/skills", "../.agents/skills");
    for (name, bytes) in files("skill") {
        home.write(&format!("home/.agents/skills/{name}/SKILL.md"), bytes);
    }
    assert_agents_agree("defects/skills", &home, "home/site");
}

#[test]
fn every_defect_of_a_command_is_judged_as_the_assistants_do() {
    let home = home_with_agents();
    home.git_init("home/site");
    for (name, bytes) in files("command") {
        home.write(&format!("home/site/.claude/commands/{name}.md"), bytes);
    }
    assert_agents_agree("defects/commands", &home, "home/site");
}
