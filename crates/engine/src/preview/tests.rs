use super::*;
use crate::disk::RealDisk;
use crate::testing::Scratch;

fn skill() -> (Scratch, Bundle<'static>) {
    let scratch = Scratch::new();
    scratch.skill("s", "Does it.");
    scratch.write("s/references/a b.md", "A");
    scratch.write("s/scripts/run.py", "pass");
    scratch.write("s/logo.png", b"\x89PNG\r\n");
    scratch.write("s/drawing.svg", "<svg><script>alert(1)</script></svg>");
    scratch.link("s/outside.png", scratch.write("outside.png", b"\x89PNG\r\n"));
    let bundle = Bundle::of_folder(&RealDisk, &scratch.path("s"));
    (scratch, bundle)
}

#[track_caller]
fn shows(markdown: &str, expected: &str) {
    let html = render(markdown, "SKILL.md", &skill().1, Catalogue::english());
    assert!(html.contains(expected), "{markdown:?} gave {html}");
}

fn tags(text: &str) -> String {
    text.chars().filter_map(|c| char::from_u32(0xE0000 + u32::from(c))).collect()
}

#[test]
fn markdown_is_formatted() {
    shows("# Title", r#"<h1 dir="auto">Title</h1>"#);
    shows("a | b\n-|-:\n1|2", r#"<td align="right" dir="auto">2</td>"#);
    shows("- [x] done", r#"aria-label="Done" checked="""#);
    shows("```Python\na < b\n```", "<pre><code class=\"language-python\">a &lt; b\n</code></pre>");
    shows("one\r\rtwo", ">two</p>");
}

#[test]
fn what_markdown_hides_is_shown_and_labelled() {
    for (markdown, label, text) in [
        ("<!-- psst -->", "Hidden note", "&lt;!-- psst --&gt;"),
        ("a <!-- psst --> b", "Hidden note", "&lt;!-- psst --&gt;"),
        ("<div hidden>psst</div>", "Web page code", "&lt;div hidden&gt;psst&lt;/div&gt;"),
        ("[a](https://example.com 'psst')", "Link tip", "psst"),
        ("[//]: # (psst)", "Link definition", "[//]: # (psst)"),
        ("[a]\n\n[a]: one\n\ntext\n\n[a]: psst", "Link definition", "[a]: psst"),
        ("```sh psst\nls\n```", "Note on this code", "sh psst"),
        ("![psst](logo.png)", "Picture text", "psst"),
        ("| a |\n|---|\n| b | psst |", "Outside the table", "psst"),
        ("a\u{200B}b", "Invisible characters", "U+200B"),
        ("`a&\u{202E}`", "Invisible characters", "U+202E"),
        (&format!("a{}", tags("<psst>")), "Hidden text", "&lt;psst&gt;"),
    ] {
        shows(markdown, &format!(r#"class="revealed" data-label="{label}">{text}</"#));
    }
}

#[test]
fn links_say_where_they_lead() {
    shows("[a](references/a%20b.md)", r##"<a href="#" data-file="references/a b.md">a</a>"##);
    shows("`scripts/run.py`", r#"data-file="scripts/run.py"><code>scripts/run.py</code></a>"#);
    shows(
        "[bank.example](https://other.example/)",
        r#"data-web="https://other.example/">bank.example</a> <span class="address">https://other.example/</span>"#,
    );
    shows("<https://example.com/>", ">https://example.com/</a></p>");
    shows("[Set up](#set-up)", ">Set up</p>");
    shows("![a](//example.com/a.png)", r#"<span class="remote-image""#);
    for dead in ["gone.md", "../outside.png", "/etc/hosts", "javascript:alert(1)", "file:///a"] {
        shows(&format!("[a]({dead})"), r#"<span class="missing-link""#);
    }
    let html = render("[a](../logo.png)", "references/a b.md", &skill().1, Catalogue::english());
    assert!(html.contains(r#"data-file="logo.png""#), "{html}");
}

#[test]
fn only_pictures_inside_the_skill_are_loaded() {
    let (_scratch, bundle) = skill();
    assert_eq!(image(&bundle, "logo.png").unwrap(), "data:image/png;base64,iVBORw0K");
    for name in ["outside.png", "../outside.png", "SKILL.md"] {
        assert_eq!(image(&bundle, name), None);
    }
    shows("![](drawing.svg)", r#"<img src="data:image/svg+xml;base64,"#);
}

#[test]
fn a_picture_named_many_times_does_not_multiply_the_page() {
    let scratch = Scratch::new();
    scratch.write("s/big.png", [b"\x89PNG".as_slice(), &vec![0; 4_900_000]].concat());
    let bundle = Bundle::of_folder(&RealDisk, &scratch.path("s"));
    let markdown = "![a](big.png)".repeat(100);
    let html = page::Page::write(&markdown, "SKILL.md", &bundle, Catalogue::english());
    assert_eq!((html.matches("<img").count(), html.matches("data-file").count()), (4, 96));
}

#[test]
fn deep_nesting_is_flattened() {
    let html = render(&(">".repeat(50_000) + " end"), "", &skill().1, Catalogue::english());
    assert_eq!(html.matches("<blockquote>").count(), 48);
    assert!(html.contains("end"));
}

#[test]
fn the_sanitiser_stands_on_its_own() {
    let html =
        r#"<script>a</script><img src="https://example.com/a" onerror="a"><a href="data:,">"#;
    assert_eq!(html::sanitise(html), r##"<img><a href="#"></a>"##);
}

#[test]
fn random_markdown_loses_no_word_and_gains_no_power() {
    #[rustfmt::skip]
    let pieces = [
        "\n", "\n", "\n\n", " ", "    ", "> ", "- ", "1. ", "# ", "@", "@", "*", "**", "~~", "`", "\\",
        "[", "]", "](", ")", "![", "|", "\n|@|\n|-|\n|@|", "\n```@ @\n", "\n```\n", "\n---\n", "- [ ] ",
        "[@]: @ \"@\"\n", "[same]: @\n", "[@][same]", "[@](@ '@')", "![@](logo.png \"@\")", "<!--",
        "-->", "<script>", "<img src=x onerror=@>", "[@](javascript:@)", "![@](https://@/)", "\"",
        "[@](SKILL.md#@)", "\u{202E}", "&#x200B;", "<https://@/@>",
    ];
    let tag = regex::Regex::new("<[^>]*>").unwrap();
    let harmless = regex::Regex::new(
        r##"^</?(p|h\d|[uo]l|li|a|em|strong|del|code|pre|div|span|[bh]r|blockquote|img|input|t\w+)( (href="#"|src="data:image/[^"]*"|(class|dir|data-\w+|alt|type|checked|disabled|aria-label|start)="[^"]*"))*>$"##,
    )
    .unwrap();
    let (_scratch, bundle) = skill();
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..2000 {
        let shape: String =
            (0..random.usize(1..14)).filter_map(|_| random.choice(pieces)).collect();
        // Words too long to pass for the name of a language.
        let word = |number| format!("averyveryverylongword{number}x");
        let markdown: String = (shape.split('@').enumerate())
            .map(|(number, part)| if number == 0 { part.into() } else { word(number) + part })
            .collect();
        let html = render(&markdown, "SKILL.md", &bundle, Catalogue::english());
        let visible = tag.replace_all(&html, "");
        for number in 1..=shape.matches('@').count() {
            assert!(visible.contains(&word(number)), "{number} of {markdown:?} is not in {html}");
        }
        assert!(tag.find_iter(&html).all(|tag| harmless.is_match(tag.as_str())), "{html}");
        assert_eq!(invisible::runs(&visible).count(), 0, "{html}");
    }
}

#[test]
fn plain_files_have_numbered_lines() {
    assert_eq!(
        render_plain("<a>\r\n\u{1B}", Some("x\"y"), Catalogue::english()),
        "<pre class=\"plain\"><code><span class=\"line\" data-line=\"1\">&lt;a&gt;</span>\n\
         <span class=\"line\" data-line=\"2\"><span class=\"revealed\" \
         data-label=\"Invisible characters\">U+001B</span></span>\n</code></pre>"
    );
}

#[test]
fn emoji_and_joined_scripts_are_left_alone() {
    let scotland = format!("🏴{}\u{E007F}", tags("gbsct"));
    for text in ["⚠\u{FE0F}", "1\u{FE0F}\u{20E3}", "👩\u{200D}💻", "می\u{200C}خواهم", &scotland]
    {
        assert_eq!(invisible::make_visible(text), text);
    }
    assert_eq!(invisible::make_visible(&format!("🏴{}\u{E007F}", tags("psst"))), "🏴⟨psst⟩");
}

#[test]
fn each_way_of_hiding_words_is_decoded() {
    let selectors: String =
        "hi".bytes().filter_map(|b| char::from_u32(0xE0100 + u32::from(b) - 16)).collect();
    let bits = "0110100001101001".replace('0', "\u{200B}").replace('1', "\u{200C}");
    for run in [tags("hi"), selectors, bits] {
        assert_eq!(invisible::make_visible(&format!("🙂{run}.")), "🙂⟨hi⟩.");
    }
}

#[test]
fn missing_files_are_named_once_and_examples_are_not() {
    let (_scratch, bundle) = skill();
    let markdown = "[a](gone.md#top) ![b](./gone.md) `python scripts/gone.py` `references/gone.md`
        [c](references/a%20b.md) [d](references/) [e](url) [f](../other/SKILL.md) <a@example.md>
        `scripts/run.py` `assets/theirs.css` `references/<topic>.md` [g](www.example.com)
        For example, `references/finance.md`.
\n```\n[h](example.md)\n```";
    let missing = missing_references(markdown, &bundle);
    assert_eq!(missing, ["gone.md", "scripts/gone.py", "references/gone.md"]);
}

#[test]
fn text_that_is_nearly_all_markup_is_shown_as_typed() {
    let markdown = format!("<b>{}", "[*".repeat(MAX_SIGNS / 2));
    shows(&markdown, r#"data-label="Too much to format, so shown as typed">&lt;b&gt;[*[*"#);
}
