//! Writes down what the lenient reader understood, so that strict readers understand it too.

use super::saved::Saved;
use super::{Defect, Defects, Document, read};
use crate::text::decode;

/// One repair can uncover another, as when a field only parses once the header is closed.
const ROUNDS: usize = 8;

/// The file with each fault repaired that has one right repair. It still means the same.
pub(crate) fn mended(bytes: &[u8]) -> Vec<u8> {
    if is_in_unknown_script(bytes) {
        return bytes.to_vec();
    }
    let meant = read(bytes);
    let mut best = bytes.to_vec();
    for _ in 0..ROUNDS {
        match as_utf8(&best).or_else(|| one_round(&best)) {
            Some(next) if next != best && means_the_same(&meant, &read(&next)) => best = next,
            _ => break,
        }
    }
    // Instructions that look like a header can be taken for one once they are moved.
    let is_worse = read(&best).defects.iter().count() > meant.defects.iter().count();
    if is_worse { bytes.to_vec() } else { best }
}

/// Not UTF-8, and not Western European either, where accented letters stand among plain ones.
/// There are many such encodings, and a wrong guess would garble every word.
pub(crate) fn is_in_unknown_script(bytes: &[u8]) -> bool {
    // Western text has no use for these, and Japanese starts most of its characters with them.
    let is_rare = |byte: &u8| matches!(byte, 0x81..=0x83 | 0x88 | 0x8D | 0x8F | 0x90 | 0x9D);
    let strays = |run: &[u8]| run.utf8_chunks().map(|chunk| chunk.invalid().len()).sum::<usize>();
    let runs = || bytes.split(u8::is_ascii).filter(|run| strays(run) > 0);
    decode(bytes).1 == crate::text::Encoding::Windows1252
        && (runs().any(|run| run.len() >= 4 && strays(run) > 1)
            || runs().filter(|run| is_rare(&run[0])).count() > 1)
}

fn as_utf8(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut defects = Defects::default();
    let plain = super::plain_text(bytes, &mut defects);
    let (text, _) = decode(bytes);
    let text = text.trim_start_matches('\u{feff}');
    (defects != Defects::default()).then(|| match defects {
        _ if defects.has(Defect::OldLineEndings) => plain.into(),
        _ if defects.has(Defect::DoubledLineEndings) => plain.replace('\n', "\r\n").into(),
        _ => text.into(),
    })
}

fn one_round(bytes: &[u8]) -> Option<Vec<u8>> {
    let mut document = read(bytes);
    if document.defects.has(Defect::BrokenHeader) || document.defects.has(Defect::HeaderTooLarge) {
        return None;
    }
    let file = Saved::new(bytes);
    if let Some(last) =
        document.mending.get_mut(&(file.line_count() - 1)).filter(|it| it.is_empty())
    {
        // Taking out the last line leaves the ending of the line above.
        last.push(String::new());
    }
    let lines = std::mem::take(&mut document.mending).into_iter();
    let mended = file.with(lines.map(|(line, new)| (line..line + 1, new)));
    if mended != bytes || !document.defects.has(Defect::OddSpaces) {
        return Some(mended);
    }
    let ranges =
        ["name", "description"].into_iter().filter_map(|key| document.field_lines.get(key));
    let mut lines: Vec<_> = ranges.flat_map(Clone::clone).collect();
    lines.sort_unstable();
    lines.dedup();
    let plain = |line| (line..line + 1, vec![file.line(line).replace('\u{a0}', " ")]);
    Some(file.with(lines.into_iter().map(plain)))
}

/// Two fields only change their form: an empty one goes, and a yes or no becomes true or false.
pub(super) fn means_the_same(before: &Document, after: &Document) -> bool {
    let fields = |document: &Document| {
        let mut fields = document.fields.clone();
        fields.retain(|key, value| {
            key != "user-invocable" && !(key == "allowed-tools" && value.is_null())
        });
        fields
    };
    fields(before) == fields(after) && before.body.trim_end() == after.body.trim_end()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::skill::tests::{GOOD, TYPED, as_saved};

    fn mend(text: &str) -> String {
        String::from_utf8(mended(text.as_bytes())).unwrap()
    }

    #[test]
    fn however_it_was_saved_it_becomes_the_good_file() {
        for (bytes, defect) in as_saved() {
            let text = String::from_utf8(mended(&bytes)).unwrap();
            let ending = if defect == Defect::DoubledLineEndings { "\r\n" } else { "\n" };
            assert_eq!(text, GOOD.replace('\n', ending), "{defect:?}");
        }
    }

    #[test]
    fn a_header_as_typed_keeps_its_meaning_and_loses_its_fault() {
        for (typed, ..) in TYPED {
            let text = format!(
                "---\r\nname: soup # Mine\r\n{}\r\n---\r\nStir.\n",
                typed.replace('\n', "\r\n")
            );
            let fixed = mend(&text);
            let (before, after) = (read(text.as_bytes()), read(fixed.as_bytes()));
            assert_eq!((after.fields, after.body), (before.fields, before.body), "{typed}");
            assert_eq!(after.defects, Defects::default(), "{fixed}");
            assert!(
                fixed.starts_with("---\r\nname: soup # Mine\r\n") && fixed.ends_with("\r\nStir.\n")
            );
        }
    }

    #[test]
    fn only_the_lines_at_fault_change() {
        for (before, after) in [
            ("license: 'MIT'  # ok", "license: 'MIT'  # ok"),
            ("x: a: b\n\n# Why\ny:   1", "x: \"a: b\"\n\n# Why\ny:   1"),
            ("allowed-tools:\nx: 1", "x: 1"),
            ("user-invocable: No", "user-invocable: false"),
            ("metadata:\n  a: 1\n  b: 2\n  a: 3", "metadata:\n  b: 2\n  a: 3"),
        ] {
            let file = |header| format!("---\nname: soup\ndescription: d\n{header}\n---\nStir.");
            assert_eq!(mend(&file(before)), file(after));
        }
        assert_eq!(mend(&GOOD.replace("Makes ", "Makes\u{a0}")), GOOD);
    }

    #[test]
    fn one_stray_byte_beside_utf8_is_mended() {
        let file = |name: &[u8]| [GOOD.as_bytes(), name, "’s".as_bytes()].concat();
        assert_eq!(mended(&file(b"Zo\xEB")), file("Zoë".as_bytes()));
    }

    #[test]
    fn an_encoding_that_cannot_be_told_is_not_guessed() {
        for (encoding, words) in [
            (encoding_rs::GBK, "整理每周报告"),
            (encoding_rs::SHIFT_JIS, "スープ"),
            (encoding_rs::WINDOWS_1251, "Варит суп"),
        ] {
            let text = GOOD.replace("crème", words);
            let bytes = encoding.encode(&text).0;
            assert!(is_in_unknown_script(&bytes));
            assert_eq!(mended(&bytes), *bytes);
        }
    }
}
