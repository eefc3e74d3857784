//! Arrays of tables in TOML, under `[[headers]]` or inline.
//!
//! The parser only finds the places, and the text is cut there: printing its tree again would
//! regroup dotted keys and change line endings.

use std::ops::Range;

use serde::Serialize;
use serde_json::{Map, Value};
use toml_edit::{Document, InlineTable, Item, Key, Table};

use super::{Condition, Edit, Operation, Outcome, Problem, newline_of, unchanged};

type Fields = Map<String, Value>;

pub(super) fn add_table(text: &str, path: &[String], fields: &Fields, how: &Operation) -> Outcome {
    let shape = || Problem::Shape(path.join("."));
    let mut tables = tables_in(text, path)?;
    let ours = Value::Object(fields.clone());
    let names_the_same = |table: &&Value| {
        **table == ours
            || fields.iter().any(|(key, it)| it.is_string() && table.get(key) == Some(it))
    };
    // A table that was removed goes back whatever its neighbours say.
    if how.position.is_none() && tables.iter().rfind(names_the_same) == Some(&ours) {
        return unchanged();
    }
    let position = how.position.unwrap_or(usize::MAX).min(tables.len());
    let pairs = fields.iter().map(|(key, value)| {
        let value = value.serialize(toml_edit::ser::ValueSerializer::new()).map_err(|_| shape())?;
        Ok(format!("{} = {value}", Key::new(key)))
    });
    let pairs = pairs.collect::<Result<Vec<_>, Problem>>()?;
    let inline = format!("{{ {} }}", pairs.join(", "));
    let document = Document::parse(text).map_err(Problem::unparsable)?;
    let (item, depth) = deepest(document.as_item(), path);
    let (mut edited, mut prune) = (text.to_owned(), 0);
    match item {
        Item::Value(toml_edit::Value::Array(array)) => {
            let items: Vec<_> = array.iter().filter_map(toml_edit::Value::span).collect();
            insert_item(&mut edited, array.span().ok_or_else(shape)?, &items, position, &inline);
        }
        Item::Value(toml_edit::Value::InlineTable(table)) => {
            let entry = format!("{} = [{inline}]", dotted(&path[depth..]));
            insert_entry(&mut edited, table, &entry).ok_or_else(shape)?;
            prune = 1;
        }
        _ => {
            let newline = newline_of(text);
            let lines = [format!("[[{}]]", dotted(path))].into_iter().chain(pairs);
            let block: String = lines.map(|line| line + newline).collect();
            match item.as_array_of_tables().and_then(|it| it.get(position)?.span()) {
                Some(next) => edited.insert_str(line_start(text, next.start), &(block + newline)),
                None => {
                    let gap = match text {
                        "" => 0,
                        _ if text.ends_with('\n') => 1,
                        _ => 2,
                    };
                    edited.extend([newline.repeat(gap), block]);
                }
            }
        }
    }
    tables.insert(position, ours.clone());
    verify(&edited, path, &tables)?;
    let edit = Edit::RemoveTables { path: path.to_vec(), matching: fields.clone() };
    Ok((edited, vec![Operation { edit, only_if: Condition::Holds(ours), position: None, prune }]))
}

pub(super) fn remove_tables(
    text: &str,
    path: &[String],
    matching: &Fields,
    how: &Operation,
) -> Outcome {
    let mut tables = match tables_in(text, path) {
        Err(Problem::Shape(_)) => return unchanged(),
        tables => tables?,
    };
    let (mut edited, mut back) = (text.to_owned(), Vec::new());
    for position in (0..tables.len()).rev() {
        let Some(fields) = tables[position].as_object() else { continue };
        if !matching.iter().all(|(key, value)| fields.get(key) == Some(value))
            || !how.only_if.allows(Some(&tables[position]))
        {
            continue;
        }
        let edit = Edit::AddTable { path: path.to_vec(), fields: fields.clone() };
        back.insert(0, Operation { position: Some(position), ..Operation::new(edit) });
        let cut = cut_for(&edited, path, position, how.prune > 0);
        edited.replace_range(cut.ok_or_else(|| Problem::Shape(path.join(".")))?, "");
        tables.remove(position);
        // Taking back our own table leaves an equal one that was there before.
        if how.only_if != Condition::Always {
            break;
        }
    }
    verify(&edited, path, &tables)?;
    Ok((edited, back))
}

fn tables_in(text: &str, path: &[String]) -> Result<Vec<Value>, Problem> {
    let mut value: Value = toml_edit::de::from_str(text).map_err(Problem::unparsable)?;
    for (depth, key) in path.iter().enumerate() {
        let table = value.as_object_mut().ok_or_else(|| Problem::Shape(path[..depth].join(".")))?;
        let Some(inner) = table.remove(key) else { return Ok(Vec::new()) };
        value = inner;
    }
    match value {
        Value::Array(tables) => Ok(tables),
        _ => Err(Problem::Shape(path.join("."))),
    }
}

/// A layout that the cut did not foresee is refused, never written.
fn verify(edited: &str, path: &[String], expected: &[Value]) -> Result<(), Problem> {
    match tables_in(edited, path) {
        Ok(tables) if tables == expected => Ok(()),
        _ => Err(Problem::Shape(path.join("."))),
    }
}

/// The last item on the way to `path` that exists, and how many keys lead to it.
fn deepest<'d>(mut item: &'d Item, path: &[String]) -> (&'d Item, usize) {
    for (depth, key) in path.iter().enumerate() {
        match item.get(key) {
            Some(inner) => item = inner,
            None => return (item, depth),
        }
    }
    (item, path.len())
}

fn dotted(path: &[String]) -> String {
    path.iter().map(|key| Key::new(key).to_string()).collect::<Vec<_>>().join(".")
}

fn insert_item(
    text: &mut String,
    array: Range<usize>,
    items: &[Range<usize>],
    position: usize,
    item: &str,
) {
    let (close, newline) = (array.end - 1, newline_of(text));
    let last_line = line_start(text, close);
    if let Some(next) = items.get(position) {
        let gap = indent_before(text, next.start).map_or(" ".into(), |it| format!("{newline}{it}"));
        text.insert_str(next.start, &format!("{item},{gap}"));
    } else if indent_before(text, close).is_some() {
        // A line of its own, so that a comment stays with the item that it follows.
        let indent = items.last().and_then(|last| indent_before(text, last.start)).unwrap_or("  ");
        let without_comma = items.last().filter(|last| {
            !text[last.end..close].lines().any(|line| line.trim_start().starts_with(','))
        });
        let comma = if without_comma.is_some() { "" } else { "," };
        text.insert_str(last_line, &format!("{indent}{item}{comma}{newline}"));
        if let Some(last) = without_comma {
            text.insert(last.end, ',');
        }
    } else if let Some(last) = items.last() {
        text.insert_str(last.end, &format!(", {item}"));
    } else {
        text.insert_str(close, item);
    }
}

fn insert_entry(text: &mut String, table: &InlineTable, entry: &str) -> Option<()> {
    match table.get_values().iter().filter_map(|(_, value)| Some(value.span()?.end)).max() {
        Some(end) => text.insert_str(end, &format!(", {entry}")),
        None => text.insert_str(table.span()?.start + 1, entry),
    }
    Some(())
}

/// The text that goes with one table. With `prune`, an inline array goes with its only table.
fn cut_for(text: &str, path: &[String], position: usize, prune: bool) -> Option<Range<usize>> {
    let document = Document::parse(text).ok()?;
    let (key, outer) = path.split_last()?;
    let holder = deepest(document.as_item(), outer).0;
    let (key, item) = holder.as_table_like()?.get_key_value(key)?;
    match item.as_array() {
        Some(array)
            if prune
                && array.len() == 1
                && holder.as_inline_table().is_some_and(|it| !it.is_dotted()) =>
        {
            Some(with_comma(text, key.span()?.start..array.span()?.end))
        }
        Some(array) => Some(with_comma(text, array.get(position)?.span()?)),
        None => block_of(text, item.as_array_of_tables()?.get(position)?),
    }
}

/// From a table's header to its last value, with one blank line beside it.
fn block_of(text: &str, table: &Table) -> Option<Range<usize>> {
    let header = table.span()?.start;
    let last = table.get_values().iter().filter_map(|(_, value)| Some(value.span()?.end)).max();
    let (start, end) = (line_start(text, header), line_end(text, last.unwrap_or(header)));
    let (above, below) = (line_start(text, start.saturating_sub(1)), line_end(text, end));
    Some(match start {
        0 if text[end..below].trim().is_empty() => start..below,
        _ if text[above..start].trim().is_empty() => above..end,
        _ => start..end,
    })
}

/// An inline item with its comma, and its whole line if it has that to itself.
fn with_comma(text: &str, item: Range<usize>) -> Range<usize> {
    let after_spaces = |at: usize| text.len() - text[at..].trim_start_matches([' ', '\t']).len();
    let next = after_spaces(item.end);
    let has_comma = text[next..].starts_with(',');
    let end = if has_comma { after_spaces(next + 1) } else { item.end };
    if indent_before(text, item.start).is_some() && text[end..line_end(text, end)].trim().is_empty()
    {
        return line_start(text, item.start)..line_end(text, end);
    }
    match text[..item.start].trim_end_matches([' ', '\t']).strip_suffix(',') {
        Some(before) if !has_comma => before.len()..end,
        _ => item.start..end,
    }
}

/// What precedes `at` on its line, if that is only space.
fn indent_before(text: &str, at: usize) -> Option<&str> {
    Some(&text[line_start(text, at)..at]).filter(|before| before.trim().is_empty())
}

fn line_start(text: &str, at: usize) -> usize {
    text[..at].rfind('\n').map_or(0, |newline| newline + 1)
}

fn line_end(text: &str, at: usize) -> usize {
    text[at..].find('\n').map_or(text.len(), |newline| at + newline + 1)
}
