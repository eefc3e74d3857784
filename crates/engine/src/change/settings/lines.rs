//! One line in a plain list, such as git's `info/exclude`.

use super::{Edit, Operation, Outcome, Problem, newline_of, unchanged};

pub(super) fn add(text: &str, line: &str, operation: &Operation) -> Outcome {
    if line.contains(['\n', '\r']) {
        return Err(Problem::Shape(line.to_owned()));
    }
    if text.lines().any(|present| present == line) {
        return unchanged();
    }
    let mut lines = text.split_inclusive('\n');
    let mut edited: String =
        lines.by_ref().take(operation.position.unwrap_or(usize::MAX)).collect();
    if !edited.is_empty() && !edited.ends_with('\n') {
        edited.push_str(newline_of(text));
    }
    edited.extend([line, newline_of(text)].into_iter().chain(lines));
    Ok((edited, vec![Operation::new(Edit::RemoveLine { line: line.to_owned() })]))
}

pub(super) fn remove(text: &str, line: &str) -> (String, Vec<Operation>) {
    let others = text.split_inclusive('\n').filter(|present| present.lines().next() != Some(line));
    let back = text.lines().position(|present| present == line).map(|position| Operation {
        position: Some(position),
        ..Operation::new(Edit::AddLine { line: line.to_owned() })
    });
    (others.collect(), back.into_iter().collect())
}
