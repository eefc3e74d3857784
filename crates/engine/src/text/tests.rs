use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::Entry;
use regex::Regex;
use serde_json::json;

use super::LANGUAGES;
use super::catalogue::LOCALES;
use crate::Engine;
use crate::testing::Scratch;

/// Each message of a language, as `file: id`, with the variables that it uses.
fn messages(language: &str) -> BTreeMap<String, BTreeSet<String>> {
    let variable = Regex::new(r#"VariableReference \{ id: Identifier \{ name: "([^"]+)""#).unwrap();
    let mut all = BTreeMap::new();
    for file in LOCALES.get_dir(language).unwrap().files() {
        let (name, source) = (crate::disk::name_of(file.path()), file.contents_utf8().unwrap());
        assert!(
            language == "en" || source.starts_with("# Model-translated."),
            "{name} is unmarked"
        );
        let parsed = fluent_syntax::parser::parse(source)
            .unwrap_or_else(|(_, errors)| panic!("{language}/{name}: {errors:?}"));
        for entry in parsed.body {
            let Entry::Message(message) = entry else { continue };
            let tree = format!("{:?}", message.value);
            let used = variable.captures_iter(&tree).map(|found| found[1].to_owned()).collect();
            let id = format!("{name}: {}", message.id.name);
            assert!(all.insert(id.clone(), used).is_none(), "{language}/{id} is there twice");
        }
    }
    all
}

#[test]
fn the_catalogues_are_in_step() {
    assert_eq!(LOCALES.dirs().count(), LANGUAGES.len());
    let english = messages("en");
    assert_eq!(english["common.ftl: list-and"], ["last".into(), "rest".into()].into());
    let mut faults = Vec::new();
    for tag in LANGUAGES[1..].iter().map(|language| language.tag) {
        let translated = messages(tag);
        let extra = translated.keys().filter(|id| !english.contains_key(*id));
        faults.extend(extra.map(|id| format!("{tag}/{id} is not in English")));
        for (id, variables) in &english {
            match translated.get(id) {
                None => faults.push(format!("{tag}/{id} is missing")),
                // A count that only chooses a plural has no use in a language without plurals.
                Some(used) if used.is_subset(variables) && used.len() + 1 == variables.len() => {
                    let is_count = variables.difference(used).all(|name| name == "count");
                    faults.extend((!is_count).then(|| format!("{tag}/{id} lacks a variable")));
                }
                Some(used) if used != variables => {
                    faults.push(format!("{tag}/{id} has {used:?}, not {variables:?}"))
                }
                Some(_) => {}
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_system_names_the_language() {
    let scratch = Scratch::new();
    for (variables, wanted) in [
        (&[][..], "en"),
        (&[("LANG", "zh_CN.UTF-8")], "zh-CN"),
        (&[("LANG", "zh")], "zh-CN"),
        (&[("LANG", "zh-Hans-HK")], "zh-CN"),
        (&[("LANG", "zh_TW.UTF-8")], "en"),
        (&[("LANG", "de_DE@euro")], "en"),
        (&[("LANG", "zh_CN.UTF-8"), ("LC_MESSAGES", "en_HK")], "en"),
        (&[("LANG", "en_US.UTF-8"), ("LANGUAGE", "fr::zh_SG:en")], "zh-CN"),
        (&[("LC_ALL", "C.UTF-8"), ("LANGUAGE", "zh_CN")], "en"),
    ] {
        assert_eq!(
            Engine::open(scratch.machine_with(variables)).language(),
            wanted,
            "{variables:?}"
        );
    }
}

#[test]
fn a_chosen_language_beats_the_system_and_is_kept() {
    let scratch = Scratch::new();
    let choose = |engine: &Engine, language: Option<&str>| {
        engine.call("set_preferences", json!({ "preferences": { "language": language } })).unwrap();
        engine.phrase("status-in-use", &[])
    };
    assert_eq!(choose(&scratch.engine(), Some("zh-CN")), "使用中");
    assert_eq!(scratch.engine().language(), "zh-CN");
    assert_eq!(choose(&scratch.engine(), None), "In use");
}
