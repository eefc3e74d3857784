use super::*;
use crate::disk::RealDisk;
use crate::testing::Scratch;

#[test]
fn counts_are_those_of_o200k() {
    assert_eq!(count(""), 0);
    assert_eq!(count("Hello, world!"), 4);
    assert!(count("<|endoftext|>") > 1, "a special token in a skill is ordinary text");
}

#[test]
fn estimates_follow_the_script() {
    let english = " word".repeat(100);
    let families = [Family::Openai, Family::Claude, Family::Gemini];
    assert_eq!(families.map(|family| estimate(&english, family)), [100, 164, 107]);
    let chinese = "你好。".repeat(50);
    assert_eq!(families.map(|family| estimate(&chinese, family)), [100, 152, 100]);
}

#[test]
fn resources_are_the_other_text_files_inside_the_skill() {
    let scratch = Scratch::new();
    scratch.skill("s", "Does it.");
    scratch.write("s/references/a.md", " word".repeat(100));
    scratch.write("s/logo.png", b"\x89PNG\0\0\0 word word");
    scratch.write("s/empty.txt", "");
    scratch.link("s/outside.md", scratch.write("outside.md", "not part of it"));
    let counter = Counter::default();
    let measure = || {
        let bundle = Bundle::of_folder(&RealDisk, &scratch.path("s"));
        counter.measure("one", "one two", "one two three", &bundle, "SKILL.md")
    };
    assert_eq!(measure().openai, Levels { catalog: 1, body: 2, file: 3, resources: 100 });
    assert_eq!(measure().claude, Levels { catalog: 2, body: 3, file: 5, resources: 164 });

    scratch.write("s/references/a.md", " a b ".repeat(100));
    assert_eq!(measure().openai.resources, count(&" a b ".repeat(100)), "same size, new content");
}

#[test]
fn text_beyond_the_budget_is_scaled() {
    let scratch = Scratch::new();
    scratch.write("s/big.txt", " word".repeat(10_000));
    let bundle = Bundle::of_folder(&RealDisk, &scratch.path("s"));
    let counts = Counter::default().resources(&bundle, "SKILL.md", 5000);
    assert_eq!(counts[0].o200k, 10_000);
}
