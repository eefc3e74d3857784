use super::*;

fn parse(text: &str) -> Result<Source> {
    Source::parse(text, &Machine::new("/home/someone".into(), []), Path::new("/here"))
}

/// Kind, place, revision, path and names on one line.
fn summary(source: &Source) -> String {
    let mut parts = vec![match &source.place {
        Place::Git(address) => format!("git {address}"),
        Place::Web(address) => format!("web {address}"),
        Place::Local(path) => format!("local {}", path.display()),
        Place::Search(words) => format!("search {words}"),
    }];
    parts.extend(match &source.revision {
        Revision::Default => None,
        Revision::Named(name) => Some(format!("#{name}")),
        Revision::NamedOrHeading(name) => Some(format!("#{name}?")),
        Revision::StartOfPath => Some("#".into()),
    });
    parts.extend((!source.path.is_empty()).then(|| format!("/{}", source.path)));
    parts.extend(source.names.iter().map(|name| format!("@{name}")));
    parts.join(" ")
}

/// What is pasted, then what it means. `GH` stands for `git https://github.com/o/r`.
const FORMS: &str = r#"
o/r => GH
o/r.git => GH
github:o/r => GH
o/r/skills/pdf/ => GH /skills/pdf
o/r@pdf => GH @pdf
o/r#feature/x => GH #feature/x
o/r#v1%2E0@pdf => GH #v1.0 @pdf
o/nuwa.skill => git https://github.com/o/nuwa.skill
gitlab:group/sub/r#dev => git https://gitlab.com/group/sub/r #dev
github.com/o/r => GH
http://www.github.com/o/r/ => GH
https://github.com/o/r.git#dev => GH #dev
https://github.com/o/r#readme => GH #readme?
https://github.com/o/r?tab=readme-ov-file#install => GH
https://github.com/o/r/issues/4 => GH
https://github.com/o/r/tree/feature/x/skills/pdf?x=1#top => GH # /feature/x/skills/pdf
https://github.com/o/r/blob/main/a%20b/%E4%B8%AD/SKILL.md?plain=1#L3 => GH # /main/a b/中/SKILL.md
https://github.com/o/r/raw/refs/heads/main/SKILL.md => GH # /refs/heads/main/SKILL.md
https://raw.githubusercontent.com/o/r/main/pdf/SKILL.md?token=abc => GH # /main/pdf/SKILL.md
https://github.com/o/r/archive/refs/heads/main.zip => GH #refs/heads/main
https://codeload.github.com/o/r/zip/refs/tags/v1 => GH # /refs/tags/v1
https://github.com/o/r/releases/tag/v1 => GH #v1
https://github.com/o/r/releases/download/v1/a.skill => web https://github.com/o/r/releases/download/v1/a.skill
https://github.com/o/r/tree/main/a/-/b => GH # /main/a/-/b
https://gist.github.com/o/abc123 => git https://gist.github.com/abc123
https://gitlab.com/g/sub/r => git https://gitlab.com/g/sub/r
https://code.example:8443/g/sub/r/-/tree/a/b/pdf?ref_type=heads => git https://code.example:8443/g/sub/r # /a/b/pdf
https://bitbucket.org/o/r/src/main/pdf/ => git https://bitbucket.org/o/r # /main/pdf
https://bb.example/projects/P/repos/r/browse/pdf?at=refs%2Fheads%2Fa%2Fb => git https://bb.example/scm/P/r.git #refs/heads/a/b /pdf
https://gitea.example/o/r/src/branch/a/b/pdf => git https://gitea.example/o/r # /a/b/pdf
https://codeberg.org/o/r/raw/tag/v1/SKILL.md => git https://codeberg.org/o/r # /v1/SKILL.md
https://org@dev.azure.com/org/My%20Team/_git/r?path=%2Fpdf&version=GBa/b => git https://dev.azure.com/org/My%20Team/_git/r #refs/heads/a/b /pdf
https://skills.sh/o/r/pdf => GH @pdf
skills.sh/docs.example/pdf => web https://docs.example/ @pdf
https://docs.example/guide => web https://docs.example/guide
https://docs.example/My Skill.zip => web https://docs.example/My%20Skill.zip
https://docs.example/a.zip?v=2&access_token=abc => web https://docs.example/a.zip?v=2
localhost:3000/o/r.git => git https://localhost:3000/o/r.git
git@github.com:o/r.git#dev@pdf => git git@github.com:o/r.git #dev @pdf
work:team/r => git work:team/r
ssh://git:abc@host:2222/r.git => git ssh://git@host:2222/r.git
git+https://host/r.git => git https://host/r.git
git://host/r => git git://host/r
file:///srv/r.git#v1 => git file:///srv/r.git #v1
<https://github.com/o/r> => GH
Have a look at https://github.com/o/r, it is good => GH
https://github.com/o/r is the one => GH
[the skill](https://github.com/o/r/tree/main/pdf) => GH # /main/pdf
npx skills add o/r => GH
$ npx -y skills@latest add https://github.com/o/r --skill pdf docx -g -a codex -y => GH @pdf @docx
`npx skills add -a codex o/r --skill="Brand Voice"` => GH @Brand Voice
pnpm dlx skills add o/r --skill '*' && echo done => GH
gh skill install o/r pdf@v2 => GH #v2 @pdf
git clone -b dev git@host:o/r.git ~/.claude/skills/r => git git@host:o/r.git #dev
/plugin marketplace add o/r => GH
./a/../b => local /here/b
.claude/skills => local /here/.claude/skills
"~/My Skills/C# tools" => local /home/someone/My Skills/C# tools
SKILL.md => local /here/SKILL.md
dist/pdf.zip => local /here/dist/pdf.zip
pdf.skill => local /here/pdf.skill
  meeting   notes => search meeting notes
node.js => search node.js
skills add up => search skills add up
tips: slides and/or posters => search tips: slides and/or posters
写周报 => search 写周报
"#;

pub(super) fn forms() -> impl Iterator<Item = (&'static str, &'static str)> {
    FORMS.lines().filter_map(|line| line.split_once(" => "))
}

#[test]
#[cfg(unix)]
fn every_pasted_form_is_understood() {
    let wrong: Vec<_> = forms()
        .filter_map(|(text, meaning)| {
            let got = parse(text).map_or_else(|error| error.to_string(), |source| summary(&source));
            (got != meaning.replace("GH", "git https://github.com/o/r"))
                .then(|| format!("{text} => {got}"))
        })
        .collect();
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn bad_links_say_what_is_wrong() {
    for (text, id) in [
        (" \n", "source-empty"),
        ("o/r/../x", "source-path-climbs"),
        ("https://github.com/o/r/tree/main/..%2F..%2Fx", "source-path-climbs"),
        ("ftp://host/a.zip", "source-scheme-unknown"),
        ("https://", "source-not-understood"),
        ("ssh://-oOption/r", "source-not-understood"),
        ("npx skills add", "source-not-understood"),
        ("me:hunter2@host/r", "source-not-understood"),
        ("https://github.com/anthropics", "source-link-too-short"),
        ("o/r#\ne/x", "source-not-understood"),
        ("git://host/%0Ar", "source-not-understood"),
        ("gh skill install o\n/r pdf@v2#\u{1b}", "source-not-understood"),
        ("FILE:dist/pdf", "source-not-understood"),
        ("https:/github.com/o/r.git", "source-not-understood"),
        ("http.s://host/r?token=t", "source-not-understood"),
    ] {
        assert_eq!(parse(text).unwrap_err().message.id, id, "{text}");
    }
}

#[test]
fn labels_are_short_and_the_shorthand_host_can_change() {
    for text in [
        "example/office",
        "git@github.com:example/office.git",
        "github.com/example/office/tree/a/b",
    ] {
        assert_eq!(parse(text).unwrap().label(), "github.com/example/office");
    }
    let machine = Machine::new("/home".into(), [("GH_HOST".into(), "code.example".into())]);
    assert_eq!(Source::parse("o/r", &machine, Path::new("/")).unwrap().label(), "code.example/o/r");
}

#[test]
fn secrets_in_a_link_are_neither_stored_nor_printed() {
    let secret = "hunter2hunter2hunter2";
    for text in [
        "https://me:SECRET@host/r.git",
        "https://SECRET@github.com/o/r",
        "https://SECRET:x-oauth-basic@github.com/o/r",
        "ssh://me:SECRET@host/r",
        "https://host/a.zip?private_token=SECRET",
        "npx skills add https://oauth2:SECRET@gitlab.com/g/r",
    ] {
        let source = parse(&text.replace("SECRET", secret)).unwrap();
        let shown =
            format!("{source:?} {} {}", source.label(), serde_json::to_string(&source).unwrap());
        assert!(!shown.contains(secret), "{shown}");
    }
}
