//! Markdown to HTML, with everything that Markdown would hide put back.

use std::ops::Range;

use pulldown_cmark::utils::TextMergeWithOffset;
use pulldown_cmark::{CodeBlockKind, Event, LinkType, Options, Parser, Tag, TagEnd};

use super::html::{Marker, escape, is_language, labelled, open_code};
use super::links::{Target, target};
use crate::disk::Bundle;
use crate::text::{Catalogue, Message};

pub(super) const OPTIONS: Options =
    Options::ENABLE_TABLES.union(Options::ENABLE_TASKLISTS).union(Options::ENABLE_STRIKETHROUGH);

/// Deeper nesting is flattened: HTML parsers take quadratic time over it.
const MAX_DEPTH: usize = 48;
/// One picture can be named any number of times. Beyond this they become links.
const PICTURE_BYTES_PER_PAGE: usize = 24_000_000;

pub(super) struct Page<'a> {
    source: &'a str,
    from: &'a str,
    bundle: &'a Bundle<'a>,
    words: &'a Catalogue,
    marker: Marker,
    out: Vec<Event<'a>>,
    /// Everything in the source before this is accounted for.
    shown_to: usize,
    depth: usize,
    /// The text of the code or HTML block being read.
    block: Option<String>,
    links: Vec<OpenLink>,
    picture_bytes: usize,
}

/// A link or picture whose text is being read.
struct OpenLink {
    text: String,
    /// The address, unless the text turns out to say the same.
    address: Option<String>,
    is_web: bool,
    closing: String,
    title: String,
}

impl<'a> Page<'a> {
    pub(super) fn write(
        source: &'a str,
        from: &'a str,
        bundle: &'a Bundle<'a>,
        words: &'a Catalogue,
    ) -> String {
        let mut page = Self {
            source,
            from,
            bundle,
            words,
            marker: Marker::new(words),
            out: Vec::new(),
            shown_to: 0,
            depth: 0,
            block: None,
            links: Vec::new(),
            picture_bytes: 0,
        };
        let events = Parser::new_ext(source, OPTIONS).into_offset_iter();
        for (event, range) in TextMergeWithOffset::new(events) {
            page.reveal_skipped(&event, range);
            page.add(event);
        }
        page.reveal_definitions(source.len());
        let mut html = String::with_capacity(source.len() * 2);
        pulldown_cmark::html::push_html(&mut html, page.out.into_iter());
        // The window allows no inline styles. Quotes in the skill's own text are escaped by now.
        html.replace(r#" style="text-align: "#, r#" align=""#)
    }

    /// The parser has no event for link definitions and surplus table cells: they lie between.
    fn reveal_skipped(&mut self, event: &Event, range: Range<usize>) {
        match event {
            Event::End(TagEnd::List(_)) => {}
            Event::End(TagEnd::Item | TagEnd::BlockQuote(_)) => self.reveal_definitions(range.end),
            Event::End(TagEnd::TableRow) => self.reveal_cells(range.end),
            Event::End(_) => self.shown_to = self.shown_to.max(range.end),
            Event::Start(_) => self.reveal_definitions(range.start),
            _ => {
                if self.block.is_none() {
                    self.reveal_definitions(range.start);
                }
                self.shown_to = self.shown_to.max(range.end);
            }
        }
    }

    fn skipped(&mut self, end: usize) -> &'a str {
        let skipped = self.source.get(self.shown_to..end).unwrap_or_default();
        self.shown_to = self.shown_to.max(end);
        skipped
    }

    fn reveal_definitions(&mut self, end: usize) {
        let skipped = self.skipped(end);
        if let Some(start) = skipped.find('[').filter(|_| skipped.contains("]:")) {
            self.reveal("div", msg!("preview-definition"), skipped[start..].trim_end());
        }
    }

    fn reveal_cells(&mut self, end: usize) {
        let cells = self.skipped(end).trim_matches([' ', '\t', '\n', '|']);
        if !cells.is_empty() {
            let cell_end = self.out.pop_if(|event| *event == Event::End(TagEnd::TableCell));
            self.reveal("span", msg!("preview-extra-cells"), cells);
            self.out.extend(cell_end);
        }
    }

    fn reveal(&mut self, tag: &str, label: Message, text: &str) {
        if !text.is_empty() {
            self.html(labelled(tag, "revealed", &self.words.say(&label), &self.marker.text(text)));
        }
    }

    fn html(&mut self, html: String) {
        self.out.push(Event::InlineHtml(html.into()));
    }

    fn add(&mut self, event: Event<'a>) {
        match event {
            Event::Start(tag) => self.start(tag),
            Event::End(tag) => self.end(tag),
            Event::Text(text) | Event::Html(text) => match &mut self.block {
                Some(block) => block.push_str(&text),
                None => self.text(&text),
            },
            Event::InlineHtml(html) => self.reveal("span", html_label(&html), &html),
            Event::Code(code) => self.code(&code),
            Event::TaskListMarker(done) => {
                let (label, checked) = match done {
                    true => (msg!("preview-task-done"), " checked"),
                    false => (msg!("preview-task-open"), ""),
                };
                let label = escape(&self.words.say(&label));
                self.html(format!(
                    r#"<input type="checkbox" disabled aria-label="{label}"{checked}> "#
                ));
            }
            other => self.out.push(other),
        }
    }

    fn text(&mut self, text: &str) {
        if let Some(link) = self.links.last_mut() {
            link.text.push_str(text);
        }
        self.html(self.marker.text(text));
    }

    /// Most skills name their files in backticks rather than link to them.
    fn code(&mut self, code: &str) {
        let opens_file = self.links.is_empty() && self.bundle.get(code).is_some();
        let (opening, closing) = if opens_file { file_link(code) } else { Default::default() };
        self.html(opening + "<code>");
        self.text(code);
        self.html(format!("</code>{closing}"));
    }

    fn start(&mut self, tag: Tag<'a>) {
        match tag {
            Tag::CodeBlock(kind) => {
                let info = match &kind {
                    CodeBlockKind::Fenced(info) => info.trim(),
                    CodeBlockKind::Indented => "",
                };
                if !is_language(info) {
                    self.reveal("div", msg!("preview-code-info"), info);
                }
                self.html(format!("<pre>{}", open_code(info.split([' ', ',', ':']).next())));
                self.block = Some(String::new());
            }
            Tag::HtmlBlock => self.block = Some(String::new()),
            Tag::Link { link_type: LinkType::Email, .. } => self.open_link("", "", false),
            Tag::Link { dest_url, title, .. } => self.open_link(&dest_url, &title, false),
            Tag::Image { dest_url, title, .. } => self.open_link(&dest_url, &title, true),
            tag => {
                self.depth += 1;
                if self.depth <= MAX_DEPTH || !nests(tag.to_end()) {
                    self.out.push(Event::Start(tag));
                }
            }
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::CodeBlock => {
                let code = self.block.take().unwrap_or_default();
                self.html(self.marker.text(&code) + "</code></pre>");
            }
            TagEnd::HtmlBlock => {
                let html = self.block.take().unwrap_or_default();
                self.reveal("div", html_label(&html), html.trim_end());
            }
            TagEnd::Link | TagEnd::Image => self.close_link(),
            tag => {
                if self.depth <= MAX_DEPTH || !nests(tag) {
                    self.out.push(Event::End(tag));
                }
                self.depth -= 1;
            }
        }
    }

    fn open_link(&mut self, address: &str, title: &str, is_picture: bool) {
        let target = target(address, self.from, self.bundle);
        let span = |class: &str, label: Message| {
            let label = escape(&self.words.say(&label));
            (format!(r#"<span class="{class}" data-label="{label}">"#), "</span>".to_owned())
        };
        let (opening, closing) = match &target {
            _ if self.links.len() >= MAX_DEPTH => Default::default(),
            Target::Web(_) if is_picture => span("remote-image", msg!("preview-remote-image")),
            Target::Web(url) => {
                let url = escape(url.as_str());
                (format!(r##"<a href="#" data-web="{url}">"##), "</a>".to_owned())
            }
            Target::File(name) if is_picture => {
                let (opening, closing) = span("revealed", msg!("preview-image-text"));
                match self.picture(name) {
                    Some(url) => (format!(r#"<img src="{url}" alt="">{opening}"#), closing),
                    None => file_link(name),
                }
            }
            Target::File(name) => file_link(name),
            Target::Inert => Default::default(),
            Target::Missing(_) | Target::Outside => {
                span("missing-link", msg!("preview-missing-link"))
            }
        };
        let address = Some(address.to_owned()).filter(|address| !address.is_empty());
        let is_web = matches!(target, Target::Web(_));
        self.html(opening);
        let (text, title) = (String::new(), title.to_owned());
        self.links.push(OpenLink { text, address, is_web, closing, title });
    }

    fn picture(&mut self, name: &str) -> Option<String> {
        let len = self.bundle.get(name)?.len.min(super::MAX_IMAGE_BYTES);
        self.picture_bytes += len as usize;
        (self.picture_bytes <= PICTURE_BYTES_PER_PAGE).then(|| super::image(self.bundle, name))?
    }

    fn close_link(&mut self) {
        let Some(link) = self.links.pop() else { return };
        let address = link.address.filter(|address| match link.is_web {
            true => *address != link.text,
            false => !address.is_ascii() || !letters(address).eq(letters(&link.text)),
        });
        let address = address.map_or_else(String::new, |address| {
            format!(r#"<span class="address">{}</span>"#, self.marker.text(&address))
        });
        self.html(match (link.text.is_empty(), address.is_empty()) {
            (false, false) => format!("{} {address}", link.closing),
            _ => address + &link.closing,
        });
        self.reveal("span", msg!("preview-link-title"), &link.title);
    }
}

fn file_link(name: &str) -> (String, String) {
    (format!(r##"<a href="#" data-file="{}">"##, escape(name)), "</a>".to_owned())
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|c| c.is_alphanumeric()).map(|c| c.to_ascii_lowercase())
}

fn html_label(html: &str) -> Message {
    match html.trim_start().starts_with("<!--") {
        true => msg!("preview-comment"),
        false => msg!("preview-html"),
    }
}

fn nests(tag: TagEnd) -> bool {
    use TagEnd::{BlockQuote, Emphasis, Item, List, Strikethrough, Strong};
    matches!(tag, BlockQuote(_) | List(_) | Item | Emphasis | Strong | Strikethrough)
}
