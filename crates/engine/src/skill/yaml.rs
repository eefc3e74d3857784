//! Strict YAML into a small tree that remembers how each value was written, within fixed limits.

use std::collections::HashMap;

use saphyr_parser::{Event, Parser, ScalarStyle, StrInput};
use serde_json::Value;

const MAX_DEPTH: usize = 32;
/// What aliases may add, counted in bytes of text plus one for each value.
const MAX_EXPANSION: usize = 1_000_000;

#[derive(Debug, Clone)]
pub(super) enum Node {
    /// `marked` means that it has a tag or an anchor.
    Scalar {
        text: String,
        plain: bool,
        marked: bool,
    },
    List(Vec<Node>),
    Map(Vec<Field>),
}

#[derive(Debug, Clone)]
pub(super) struct Field {
    pub key: String,
    /// Of the key, from 0.
    pub line: usize,
    pub value: Node,
}

#[derive(Debug, PartialEq)]
pub(super) enum Failure {
    Syntax,
    AboveLimits,
}

/// The fields of a mapping, repeated keys included. Text with nothing in it has none.
pub(super) fn parse(text: &str) -> Result<Vec<Field>, Failure> {
    let mut reader =
        Reader { parser: Parser::new_from_str(text), anchors: HashMap::new(), expanded: 0 };
    let mut found = None;
    loop {
        match reader.next()? {
            (Event::StreamEnd, _) => return Ok(found.unwrap_or_default()),
            (Event::StreamStart | Event::DocumentStart(_) | Event::DocumentEnd, _) => {}
            (event, _) => match reader.node(event, 0)? {
                Node::Map(fields) if found.is_none() => found = Some(fields),
                node if node.is_null() => {}
                _ => return Err(Failure::Syntax),
            },
        }
    }
}

struct Reader<'t> {
    parser: Parser<'t, StrInput<'t>>,
    anchors: HashMap<usize, Node>,
    expanded: usize,
}

impl<'t> Reader<'t> {
    fn next(&mut self) -> Result<(Event<'t>, usize), Failure> {
        match self.parser.next_event() {
            Some(Ok((event, span))) => Ok((event, span.start.line().saturating_sub(1))),
            _ => Err(Failure::Syntax),
        }
    }

    fn node(&mut self, event: Event<'t>, depth: usize) -> Result<Node, Failure> {
        if depth > MAX_DEPTH {
            return Err(Failure::AboveLimits);
        }
        let (node, anchor) = match event {
            Event::Scalar(text, style, anchor, tag) => {
                let is_str = tag.as_ref().is_some_and(|tag| tag.suffix == "str");
                let plain = style == ScalarStyle::Plain && !is_str;
                let marked = anchor != 0 || tag.is_some() && !is_str;
                (Node::Scalar { text: text.into_owned(), plain, marked }, anchor)
            }
            Event::SequenceStart(anchor, _) => (Node::List(self.items(depth)?), anchor),
            Event::MappingStart(anchor, _) => (Node::Map(self.fields(depth)?), anchor),
            Event::Alias(anchor) => {
                let node = self.anchors.get(&anchor).ok_or(Failure::Syntax)?;
                let (size, height) = node.size_and_height();
                self.expanded += size;
                if self.expanded > MAX_EXPANSION || depth + height > MAX_DEPTH {
                    return Err(Failure::AboveLimits);
                }
                (node.clone(), 0)
            }
            _ => return Err(Failure::Syntax),
        };
        if anchor != 0 {
            self.anchors.insert(anchor, node.clone());
        }
        Ok(node)
    }

    fn items(&mut self, depth: usize) -> Result<Vec<Node>, Failure> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event::SequenceEnd, _) => return Ok(items),
                (event, _) => items.push(self.node(event, depth + 1)?),
            }
        }
    }

    fn fields(&mut self, depth: usize) -> Result<Vec<Field>, Failure> {
        let mut fields = Vec::new();
        loop {
            let (event, line) = self.next()?;
            if event == Event::MappingEnd {
                return Ok(fields);
            }
            let key = match self.node(event, depth + 1)? {
                Node::Scalar { text, .. } => text,
                other => other.to_json().to_string(),
            };
            let (event, _) = self.next()?;
            fields.push(Field { key, line, value: self.node(event, depth + 1)? });
        }
    }
}

impl Node {
    fn children(&self) -> Vec<&Node> {
        match self {
            Self::Scalar { .. } => Vec::new(),
            Self::List(items) => items.iter().collect(),
            Self::Map(fields) => fields.iter().map(|field| &field.value).collect(),
        }
    }

    fn size_and_height(&self) -> (usize, usize) {
        let own = match self {
            Self::Scalar { text, .. } => text.len(),
            Self::List(_) => 0,
            Self::Map(fields) => fields.iter().map(|field| field.key.len()).sum(),
        };
        let children = self.children().into_iter().map(Self::size_and_height);
        children
            .fold((own + 1, 0), |(size, height), child| (size + child.0, height.max(child.1 + 1)))
    }

    /// Text written without quotes, whose type depends on how it looks.
    pub(super) fn plain(&self) -> Option<&str> {
        match self {
            Self::Scalar { text, plain: true, .. } => Some(text),
            _ => None,
        }
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self.plain(), Some("" | "~" | "null" | "Null" | "NULL"))
    }

    pub(super) fn boolean(&self) -> Option<bool> {
        match self.plain()? {
            "true" | "True" | "TRUE" => Some(true),
            "false" | "False" | "FALSE" => Some(false),
            _ => None,
        }
    }

    pub(super) fn is_number(&self) -> bool {
        self.plain().is_some_and(|text| {
            let digits_in = |prefix, radix| {
                text.strip_prefix(prefix)
                    .is_some_and(|rest| u64::from_str_radix(rest, radix).is_ok())
            };
            text.contains(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok()
                || digits_in("0x", 16)
                || digits_in("0o", 8)
        })
    }

    pub(super) fn is_date(&self) -> bool {
        let shape = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "0");
        self.plain().is_some_and(|text| text.len() == 10 && shape(text) == "0000-00-00")
    }

    /// Older readers take it for a boolean, or it is a number that does not print back as written.
    pub(super) fn is_ambiguous(&self) -> bool {
        let old_boolean = ["yes", "no", "on", "off"];
        self.plain()
            .is_some_and(|text| old_boolean.iter().any(|word| text.eq_ignore_ascii_case(word)))
            || self.is_number() && self.to_json().is_string()
    }

    /// Whether every reader takes it for exactly this text.
    pub(super) fn is_exactly(&self, wanted: &str) -> bool {
        matches!(self, Self::Scalar { marked: false, .. })
            && self.to_json() == wanted
            && !(self.is_ambiguous() || self.is_date() || wanted.contains("---"))
    }

    pub(super) fn repeats_a_key(&self) -> bool {
        let repeats = |fields: &[Field]| {
            let mut seen = std::collections::HashSet::new();
            !fields.iter().all(|field| seen.insert(&field.key))
        };
        matches!(self, Self::Map(fields) if repeats(fields))
            || self.children().into_iter().any(Self::repeats_a_key)
    }

    pub(super) fn to_json(&self) -> Value {
        match self {
            _ if self.is_null() => Value::Null,
            Self::Scalar { text, .. } => match self.boolean() {
                Some(boolean) => boolean.into(),
                None => {
                    (self.is_number().then(|| text.parse::<serde_json::Number>().ok()).flatten())
                        .filter(|number| number.to_string() == *text)
                        .map_or_else(|| text.as_str().into(), Value::Number)
                }
            },
            Self::List(items) => items.iter().map(Self::to_json).collect(),
            Self::Map(fields) => {
                fields.iter().map(|field| (field.key.clone(), field.value.to_json())).collect()
            }
        }
    }
}
