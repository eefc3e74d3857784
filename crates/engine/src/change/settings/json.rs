//! Keys and lists in JSON, which may have comments and trailing commas.

use jsonc_parser::ParseOptions;
use jsonc_parser::cst::{CstArray, CstInputValue, CstNode, CstObject, CstObjectProp, CstRootNode};
use serde_json::Value;

use super::{Condition, Edit, Operation, Outcome, Problem, unchanged};

/// The library's defaults would accept a file that no assistant can read.
const OPTIONS: ParseOptions = ParseOptions {
    allow_comments: true,
    allow_trailing_commas: true,
    allow_loose_object_property_names: false,
    allow_missing_commas: false,
    allow_single_quoted_strings: false,
    allow_hexadecimal_numbers: false,
    allow_unary_plus_numbers: false,
    allow_bare_decimal_point_numbers: false,
    allow_non_finite_numbers: false,
    allow_extended_string_escapes: false,
};

/// A parsed file, opened at the object that holds one key.
struct Spot<'p> {
    root: CstRootNode,
    holder: CstObject,
    key: &'p str,
    /// The properties that lead to the holder, outermost first.
    trail: Vec<CstObjectProp>,
    /// How many of those had to be made.
    made: usize,
}

impl<'p> Spot<'p> {
    fn open(text: &str, path: &'p [String]) -> Result<Self, Problem> {
        let root = CstRootNode::parse(text, &OPTIONS).map_err(Problem::unparsable)?;
        let (key, outer) = path.split_last().ok_or(Problem::Shape(String::new()))?;
        let not_an_object = || Problem::unparsable("the top level is not an object");
        let mut holder = root.object_value_or_create().ok_or_else(not_an_object)?;
        let (mut trail, mut made) = (Vec::new(), 0);
        for name in outer {
            let property = named(&holder, name).pop().unwrap_or_else(|| {
                made += 1;
                holder.append(name, CstInputValue::Object(Vec::new()))
            });
            let shape = || Problem::Shape(path[..=trail.len()].join("."));
            holder = property.object_value().ok_or_else(shape)?;
            trail.push(property);
        }
        Ok(Self { root, holder, key, trail, made })
    }

    /// For removing: where the way to the key is not made of objects, there is nothing to remove.
    fn find(text: &str, path: &'p [String]) -> Result<Option<Self>, Problem> {
        match Self::open(text, path) {
            Err(Problem::Shape(_)) => Ok(None),
            spot => spot.map(Some),
        }
    }

    /// Of two equal keys the last counts, as it does for the assistants.
    fn property(&self) -> Option<CstObjectProp> {
        named(&self.holder, self.key).pop()
    }

    fn value(&self) -> Option<Value> {
        self.property()?.value()?.to_serde_value()
    }

    /// Removes up to `count` containers from the inside out, while they are empty.
    fn prune(&self, count: usize) {
        for property in self.trail.iter().rev().take(count) {
            match property.value() {
                Some(value) if is_bare(&value) => remove(property.clone().into()),
                _ => break,
            }
        }
    }

    fn done(self, back: Operation) -> Outcome {
        let text = self.root.to_string();
        // One bad byte makes an assistant ignore the whole file.
        CstRootNode::parse(&text, &OPTIONS).map_err(Problem::unparsable)?;
        Ok((text, vec![back]))
    }
}

pub(super) fn set_key(text: &str, path: &[String], value: &Value, how: &Operation) -> Outcome {
    let spot = Spot::open(text, path)?;
    let present = spot.value();
    if present.as_ref() == Some(value) || !how.only_if.allows(present.as_ref()) {
        return unchanged();
    }
    match spot.property() {
        Some(property) => property.set_value(input(value)),
        None => {
            let position = how.position.unwrap_or(usize::MAX).min(spot.holder.properties().len());
            spot.holder.insert(position, spot.key, input(value));
        }
    }
    let edit = match present {
        Some(value) => Edit::SetKey { path: path.to_vec(), value },
        None => Edit::RemoveKey { path: path.to_vec() },
    };
    let back = Operation {
        edit,
        only_if: Condition::Holds(value.clone()),
        position: None,
        prune: spot.made,
    };
    spot.done(back)
}

pub(super) fn remove_key(text: &str, path: &[String], how: &Operation) -> Outcome {
    let Some(spot) = Spot::find(text, path)? else { return unchanged() };
    let Some(value) = spot.value().filter(|value| how.only_if.allows(Some(value))) else {
        return unchanged();
    };
    let properties = named(&spot.holder, spot.key);
    let position = properties.first().map(CstObjectProp::property_index);
    properties.into_iter().for_each(|property| remove(property.into()));
    spot.prune(how.prune);
    let edit = Edit::SetKey { path: path.to_vec(), value };
    spot.done(Operation { edit, only_if: Condition::Absent, position, prune: 0 })
}

pub(super) fn add_to_list(text: &str, path: &[String], item: &Value, how: &Operation) -> Outcome {
    let mut spot = Spot::open(text, path)?;
    let property = spot.property().unwrap_or_else(|| {
        spot.made += 1;
        spot.holder.append(spot.key, CstInputValue::Array(Vec::new()))
    });
    let list = property.array_value().ok_or_else(|| Problem::Shape(path.join(".")))?;
    if !equal_items(&list, item).is_empty() {
        return unchanged();
    }
    list.insert(how.position.unwrap_or(usize::MAX).min(list.elements().len()), input(item));
    let edit = Edit::RemoveFromList { path: path.to_vec(), item: item.clone() };
    let back = Operation { prune: spot.made, ..Operation::new(edit) };
    spot.done(back)
}

pub(super) fn remove_from_list(
    text: &str,
    path: &[String],
    item: &Value,
    how: &Operation,
) -> Outcome {
    let Some(mut spot) = Spot::find(text, path)? else { return unchanged() };
    let Some(property) = spot.property() else { return unchanged() };
    let items = property.array_value().map(|list| equal_items(&list, item)).unwrap_or_default();
    let Some(position) = items.first().map(CstNode::element_index) else { return unchanged() };
    items.into_iter().for_each(remove);
    spot.trail.push(property);
    spot.prune(how.prune);
    let edit = Edit::AddToList { path: path.to_vec(), item: item.clone() };
    spot.done(Operation { position, ..Operation::new(edit) })
}

/// The library would leave the space after a first entry's comma behind the bracket.
fn remove(entry: CstNode) {
    let bracket = entry.previous_sibling().filter(|before| before.child_index() == 0);
    entry.remove();
    if let Some(space) = bracket.and_then(|it| it.next_sibling()).filter(CstNode::is_whitespace) {
        space.remove();
    }
}

fn named(object: &CstObject, name: &str) -> Vec<CstObjectProp> {
    let mut properties = object.properties();
    properties.retain(|property| property.decoded_name().as_deref() == Some(name));
    properties
}

fn equal_items(list: &CstArray, item: &Value) -> Vec<CstNode> {
    let mut items = list.elements();
    items.retain(|element| element.to_serde_value().as_ref() == Some(item));
    items
}

/// Nothing between its brackets, not even a comment.
fn is_bare(container: &CstNode) -> bool {
    matches!(container.to_string().split_whitespace().collect::<String>().as_str(), "{}" | "[]")
}

fn input(value: &Value) -> CstInputValue {
    match value {
        Value::Null => CstInputValue::Null,
        Value::Bool(it) => CstInputValue::Bool(*it),
        Value::Number(it) => CstInputValue::Number(it.to_string()),
        Value::String(it) => CstInputValue::String(it.clone()),
        Value::Array(items) => CstInputValue::Array(items.iter().map(input).collect()),
        Value::Object(fields) => {
            CstInputValue::Object(fields.iter().map(|(key, it)| (key.clone(), input(it))).collect())
        }
    }
}
