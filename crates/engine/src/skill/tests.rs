use serde_json::json;

use super::Defect::*;
use super::*;
use crate::testing::say;

pub(super) const GOOD: &str =
    "---\nname: soup\ndescription: Makes crème soup\n---\n# Soup\n\nStir.\n";

fn with_header(header: &str) -> Document {
    read(format!("---\n{header}\n---\nStir.\n").as_bytes())
}

fn defects(document: &Document) -> Vec<Defect> {
    document.defects.iter().collect()
}

/// A line typed after `name: soup`, the value meant by its first field, and the defect.
pub(super) const TYPED: &[(&str, &str, Defect)] = &[
    ("description: Cooks. Use when: hungry", "Cooks. Use when: hungry", ColonInValue),
    ("description: Use when: hungry\n  or cold", "Use when: hungry or cold", ColonInWrappedValue),
    ("description: Cooks these:", "Cooks these:", ColonInWrappedValue),
    ("description: Cooks\n  Use when: hungry", "Cooks Use when: hungry", BrokenValue),
    ("description: `soup` cooks", "`soup` cooks", LeadingBracket),
    ("description: [new] Cooks", "[new] Cooks", LeadingBracket),
    ("description: **Never** boils", "**Never** boils", LeadingSymbol),
    ("description: !important cooks", "!important cooks", LeadingTag),
    ("description: Tells #kitchen at noon", "Tells #kitchen at noon", HashCutsValue),
    ("description: \"Soup\" is the word", "\"Soup\" is the word", Quotes),
    ("description: \"Ask \"why\" first\"", "Ask \"why\" first", Quotes),
    ("description: \"soup\" or \"stew\"", "\"soup\" or \"stew\"", Quotes),
    ("description: 'The cook's best'", "The cook's best", Quotes),
    ("description: \"Opens D:\\Users\\Soup\"", "Opens D:\\Users\\Soup", Quotes),
    ("description: \"Never closed", "Never closed", Quotes),
    ("description: Cooks soup\nand stew", "Cooks soup and stew", BrokenValue),
    ("description: >\nCooks soup\nand stew", "Cooks soup and stew", BrokenValue),
    ("description: Cooks\n\n# Soup\n\n> Warm\n\nlicense: MIT", "Cooks", TextInHeader),
    ("description: First\ndescription: Second", "Second", RepeatedField),
    ("description: Chop --- then stir", "Chop --- then stir", DashesInValue),
    ("description: [Cooks soup]", "[Cooks soup]", DescriptionIsList),
    ("description: 42", "42", DescriptionNotText),
    ("description:Cooks", "Cooks", KeySpacing),
    ("description:\u{a0}Cooks", "Cooks", KeySpacing),
    ("description：煮汤", "煮汤", KeySpacing),
    (" description: Cooks", "Cooks", KeySpacing),
    ("description: Co\u{1b}oks", "Cooks", ControlCharacter),
    ("\u{1b}[1;32mdescription: Cooks\u{1b}[0m", "Cooks", ControlCharacter),
    ("Description: Cooks", "Cooks", CapitalisedDescription),
    ("argument-hint: [which: soup]\ndescription: d", "[which: soup]", HintNotText),
    ("argument-hint: [soup] [size]\ndescription: d", "[soup] [size]", LeadingBracket),
    ("version: 2.50\ndescription: d", "2.50", AmbiguousValue),
];

#[test]
fn a_header_as_typed_gives_the_value_that_was_meant() {
    for (typed, meant, defect) in TYPED {
        let document = with_header(&format!("name: soup\n{typed}"));
        assert_eq!(document.fields.values().nth(1), Some(&json!(meant)), "{typed}");
        assert_eq!(defects(&document), [*defect], "{typed}");
        assert_eq!(document.name.as_deref(), Some("soup"), "{typed}");
    }
}

#[test]
fn nested_values_are_mended_in_place() {
    for (typed, meant, defect) in [
        ("\tcook: Bo", json!({"cook": "Bo"}), TabIndent),
        (
            "  note: see: this\n  cook: Bo",
            json!({"note": "see: this", "cook": "Bo"}),
            ColonInNestedValue,
        ),
        ("  cook: Al\n  cook: Bo", json!({"cook": "Bo"}), RepeatedOtherField),
    ] {
        let document = with_header(&format!("name: soup\ndescription: d\nmetadata:\n{typed}"));
        assert_eq!((&document.fields["metadata"], defects(&document)), (&meant, vec![defect]));
    }
}

#[test]
fn valid_yaml_has_no_defect() {
    for (header, description) in [
        ("name: soup\ndescription: Cooks # a comment", "Cooks"),
        ("name: soup\ndescription: >-\n  Cooks: soup\n  and #stew", "Cooks: soup and #stew"),
        ("name: soup\ndescription: |\n  One\n  \tTwo", "One\n\tTwo"),
        ("name: soup\ndescription: \"Cooks: \\\"soup\\\"\"", "Cooks: \"soup\""),
        ("name: soup\ndescription: 用途：煮汤", "用途：煮汤"),
        ("  name: soup\n  description: Cooks", "Cooks"),
        ("{name: soup, description: Cooks}", "Cooks"),
        ("name : soup  \n   \ndescription:\tCooks", "Cooks"),
        ("title: &t Cooks\nname: soup\ndescription: *t", "Cooks"),
    ] {
        let document = with_header(header);
        assert_eq!(document.description.as_deref(), Some(description), "{header}");
        assert_eq!(defects(&document), [], "{header}");
    }
}

pub(super) fn as_saved() -> Vec<(Vec<u8>, Defect)> {
    let utf16 = |bytes: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{GOOD}").encode_utf16().flat_map(bytes).collect()
    };
    let closing = |mark: &str| GOOD.replace("\n---\n", mark).into_bytes();
    vec![
        (format!("\u{feff}{GOOD}").into(), ByteOrderMark),
        (utf16(u16::to_le_bytes, "\u{feff}"), Utf16),
        (utf16(u16::to_be_bytes, "\u{feff}"), Utf16),
        (utf16(u16::to_le_bytes, ""), Utf16WithoutMark),
        (encoding_rs::WINDOWS_1252.encode(GOOD).0.into(), NotUtf8),
        (GOOD.replace('\n', "\r").into(), OldLineEndings),
        (GOOD.replace('\n', "\r\r\n").into(), DoubledLineEndings),
        (format!("\n \n{GOOD}").into(), TextBeforeHeader),
        (format!("---\n{GOOD}").into(), TextBeforeHeader),
        (format!("```markdown\n{GOOD}```\n").into(), TextBeforeHeader),
        (format!("```yaml\n{}", GOOD.replace("---\n#", "---\n```\n#")).into(), TextBeforeHeader),
        (format!("# Soup\n{}", GOOD.replace("# Soup\n", "")).into(), TextBeforeHeader),
        (format!(" {GOOD}").into(), IndentedOpening),
        (GOOD.replacen("---", "---yaml", 1).into(), LabelledOpening),
        (GOOD.replacen("---", "—", 1).into(), OddOpening),
        (GOOD.replacen("---\n", "", 1).into(), OddOpening),
        (GOOD.replacen("---", "---\u{a0}", 1).into(), OddSpaceAfterMark),
        (closing("\n"), UnclosedHeader),
        (closing("\n...\n"), UnclosedHeader),
        (closing("\n  ---\n"), IndentedClosing),
        (closing("\n-----\n"), LongClosing),
        (GOOD.replace("name", "Name").into(), CapitalisedName),
    ]
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let good = read(GOOD.as_bytes());
    for (bytes, defect) in as_saved() {
        let document = read(&bytes);
        assert_eq!((&document.fields, &document.body), (&good.fields, &good.body), "{defect:?}");
        assert_eq!(defects(&document), [defect]);
    }
    let windows = read(GOOD.replace('\n', "\r\n").as_bytes());
    assert_eq!((defects(&windows), windows.body), (vec![], good.body));
}

#[test]
fn a_comment_may_lead_a_header_that_is_misplaced_or_unclosed() {
    for (text, defect) in [
        ("\n---\n# Mine\nname: soup\ndescription: d\n---\nStir.", TextBeforeHeader),
        ("---\n\n# Mine\nname: soup\ndescription: d\nStir.", UnclosedHeader),
    ] {
        let document = read(text.as_bytes());
        assert_eq!((defects(&document), document.body.as_str()), (vec![defect], "Stir."));
    }
}

#[test]
fn a_rule_in_the_text_is_not_a_header() {
    let text = "# Soup\n\n---\n\nNote: stir well\n\n---\n";
    let document = read(text.as_bytes());
    assert_eq!((defects(&document), document.body.as_str()), (vec![NoHeader], text));
}

#[test]
fn what_is_missing_is_told_apart() {
    assert_eq!(defects(&with_header("license: MIT")), [NoName, NoDescription]);
    assert_eq!(
        defects(&with_header("name:\ndescription:")),
        [NameWithoutValue, DescriptionWithoutValue]
    );
    assert_eq!(defects(&with_header("name: ''\ndescription: ' '")), [EmptyName, EmptyDescription]);
    let named_yes = with_header("name: no\ndescription: d");
    assert_eq!(
        (named_yes.name.as_deref(), defects(&named_yes)),
        (Some("no"), vec![AmbiguousValue])
    );
}

#[test]
fn headers_above_the_limits_are_refused() {
    let mut bomb = "a0: &a0 [soup, soup]\n".to_owned();
    (1..30).for_each(|n| bomb += &format!("a{n}: &a{n} [*a{0}, *a{0}]\n", n - 1));
    let deep = format!("a: {}{}", "[".repeat(40), "]".repeat(40));
    let long = format!("name: soup\n{}", "key: value\n".repeat(30_000));
    for header in [bomb, deep, long] {
        assert_eq!(defects(&with_header(&header)), [HeaderTooLarge]);
    }
    assert!(
        with_header(&format!("a: {}{}", "[".repeat(30), "]".repeat(30))).fields.contains_key("a")
    );
}

#[test]
fn strict_rules_name_each_breach() {
    let codes = |header: &str, rules| {
        let bytes = format!("---\n{header}\n---\n").into_bytes();
        let found = breaches(&read(&bytes), Summary::of(&bytes).defects, rules);
        found.iter().for_each(|(_, message)| assert!(say(message).ends_with('.')));
        found.into_iter().map(|(code, _)| code).collect::<Vec<_>>()
    };
    assert!(
        codes(&format!("name: 煮汤-2\ndescription: {}", "é".repeat(1024)), Rules::Claude)
            .is_empty()
    );
    assert_eq!(
        codes(&format!("name: a\ndescription: {}", "é".repeat(1025)), Rules::Spec),
        ["description_too_long"]
    );
    for name in ["Soup", "a--b", "a-", "a b", "a_b"] {
        assert_eq!(codes(&format!("name: {name}\ndescription: d"), Rules::Spec), ["invalid_name"]);
    }
    let extras = "name: a\ndescription: d\ncolour: red\nmetadata:\n  n: [1]\ncompatibility: ''";
    assert_eq!(
        codes(extras, Rules::Spec),
        ["unknown_field", "metadata_not_text", "invalid_compatibility"]
    );
    let for_claude = "name: claude-soup\ndescription: Uses <pot>";
    assert!(codes(for_claude, Rules::Spec).is_empty());
    assert_eq!(codes(for_claude, Rules::Claude), ["xml_tag", "reserved_word"]);
}

#[test]
fn every_defect_has_a_sentence() {
    for defect in Defect::ALL {
        assert!(say(&defect.message()).ends_with('.'), "{defect:?}");
    }
}
