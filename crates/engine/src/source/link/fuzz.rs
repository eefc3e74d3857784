//! Splices the known forms with awkward pieces. `SKILLPORCH_FUZZ_SECONDS` makes it run longer.

use std::collections::BTreeMap;
use std::time::Instant;

use fastrand::Rng;

use super::*;

const PIECES: &[&str] = &[
    "/", "//", "..", ".", "%2e%2e", "%2F", "%5C", "%", "%00", "%0A", "%ff", "@", "#", "?", "&",
    ":", "\\", " ", "\n", "\r", "\t", "\u{1b}", "\"", "'", "`", "<", ">", "é", "İ", "中",
    "\u{202e}", "\u{200b}", "😀", "-", "/-/", "/_git/", "/tree/", ".git", ".zip", "[::1]",
    "--skill", "-b", "=", "~", "file:", "FILE://", "git+", "ssh://", "HTTPS://", "me:pw@",
    "?token=t", "github:", "C:\\",
];
const QUICK_ROUNDS: u64 = 10_000;

fn spliced(seeds: &[&str], random: &mut Rng) -> String {
    let mut text: Vec<char> = random.choice(seeds).unwrap().chars().collect();
    for _ in 0..random.usize(1..5) {
        let at = if random.u8(..8) == 0 { 0 } else { random.usize(..=text.len()) };
        let end = (at + random.usize(..12) * random.usize(..2)).min(text.len());
        let piece = match random.u8(..12) {
            0 | 1 => random.choice(seeds).unwrap().to_string(),
            2 => random.char(..'\u{3000}').to_string(),
            3 => String::new(),
            _ => random.choice(PIECES).unwrap().to_string(),
        };
        text.splice(at..end, piece.chars());
    }
    text.into_iter().collect()
}

/// The first promise that reading this text breaks.
fn broken_promise(text: &str) -> Option<&'static str> {
    let machine = Machine::new("/home/someone".into(), []);
    if Source::parse_remote(text, &machine).is_some_and(|it| it.local_path().is_some()) {
        return Some("a stranger's link names no path here");
    }
    let source = match Source::parse(text, &machine, Path::new("/here")) {
        Ok(source) => source,
        Err(error) => return (error.kind() != ErrorKind::Usage).then_some("a refusal is usage"),
    };
    let address = match &source.place {
        Place::Git(address) | Place::Web(address) => address.as_str(),
        _ => "",
    };
    let url = Url::parse(address).ok();
    let reference = match &source.revision {
        Revision::Named(name) | Revision::NamedOrHeading(name) => name.as_str(),
        _ => "",
    };
    let has_token = |url: &Url| url.query_pairs().any(|(key, _)| key == "token");
    let stored = serde_json::from_str(&serde_json::to_string(&source).unwrap()).ok();
    let promises = [
        ("the path does not climb", !source.path.split('/').any(|part| part == "..")),
        ("the path is relative", !source.path.starts_with('/')),
        ("no password is stored", url.as_ref().is_none_or(|url| url.password().is_none())),
        ("no token is stored", !url.as_ref().is_some_and(has_token)),
        ("an address is no option", !address.starts_with('-')),
        ("an address has no control character", !address.contains(char::is_control)),
        ("a ref has no control character", !reference.contains(char::is_control)),
        (
            "a remote label is one line",
            address.is_empty() || !source.label().contains(['\n', '\r']),
        ),
        ("it is stored whole", stored == Some(Source { pasted: None, ..source.clone() })),
    ];
    promises.into_iter().find(|(_, is_kept)| !is_kept).map(|(promise, _)| promise)
}

#[test]
fn fuzzed_links_keep_every_promise() {
    let seeds: Vec<_> = tests::forms().map(|(text, _)| text).collect();
    let seconds = std::env::var("SKILLPORCH_FUZZ_SECONDS").map_or(0, |it| it.parse().unwrap());
    let (mut random, start, mut rounds) = (Rng::with_seed(5), Instant::now(), 0);
    let mut shortest = BTreeMap::<_, String>::new();
    while rounds < QUICK_ROUNDS || start.elapsed().as_secs() < seconds {
        rounds += 1;
        let text = spliced(&seeds, &mut random);
        let broken = std::panic::catch_unwind(|| broken_promise(&text));
        if let Some(promise) = broken.unwrap_or(Some("nothing panics"))
            && shortest.get(promise).is_none_or(|known| text.len() < known.len())
        {
            shortest.insert(promise, text);
        }
    }
    println!("{rounds} links");
    assert!(shortest.is_empty(), "{shortest:#?}");
}
