//! A snapshot of the records. It remembers what was looked up, so that a plan made from it can
//! tell when it is out of date.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use serde::de::DeserializeOwned;
use serde_json::Value;

type Values = BTreeMap<String, BTreeMap<String, Value>>;

/// Every record, by kind and key: projects, added folders, preferences and so on.
#[derive(Debug, Clone, Default)]
pub(crate) struct Records {
    values: Arc<Values>,
    /// Shared between clones, since a decision may rest on what any of them said.
    asked: Arc<Mutex<Asked>>,
}

#[derive(Debug, Clone, Default)]
struct Asked {
    keys: BTreeMap<String, BTreeSet<String>>,
    listed_kinds: BTreeSet<String>,
}

/// What was looked up in a snapshot, and the answers.
#[derive(Debug, Clone)]
pub(crate) struct Reads {
    values: Arc<Values>,
    asked: Asked,
}

impl PartialEq for Records {
    fn eq(&self, other: &Self) -> bool {
        self.values == other.values
    }
}

impl Records {
    pub(crate) fn raw(&self, kind: &str, key: &str) -> Option<&Value> {
        let mut asked = self.asked();
        if !asked.keys.get(kind).is_some_and(|keys| keys.contains(key)) {
            asked.keys.entry(kind.to_owned()).or_default().insert(key.to_owned());
        }
        value_in(&self.values, kind, key)
    }

    pub(crate) fn get<T: DeserializeOwned>(&self, kind: &str, key: &str) -> Option<T> {
        T::deserialize(self.raw(kind, key)?).ok()
    }

    pub(crate) fn keys(&self, kind: &str) -> impl Iterator<Item = &str> {
        self.asked().listed_kinds.insert(kind.to_owned());
        keys_in(&self.values, kind)
    }

    pub(crate) fn set(&mut self, kind: &str, key: &str, value: Option<Value>) {
        let values = Arc::make_mut(&mut self.values);
        let records = values.entry(kind.to_owned()).or_default();
        match value {
            Some(value) => records.insert(key.to_owned(), value),
            None => records.remove(key),
        };
        values.retain(|_, records| !records.is_empty());
    }

    pub(crate) fn reads(&self) -> Reads {
        Reads { values: self.values.clone(), asked: self.asked().clone() }
    }

    fn asked(&self) -> MutexGuard<'_, Asked> {
        self.asked.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Reads {
    /// Whether every look-up would have the same answer in `records`.
    pub(crate) fn hold_in(&self, records: &Records) -> bool {
        let (then, now) = (&self.values, &records.values);
        let same = |kind, key| value_in(then, kind, key) == value_in(now, kind, key);
        self.asked.listed_kinds.iter().all(|kind| keys_in(then, kind).eq(keys_in(now, kind)))
            && self.asked.keys.iter().all(|(kind, keys)| keys.iter().all(|key| same(kind, key)))
    }
}

fn value_in<'v>(values: &'v Values, kind: &str, key: &str) -> Option<&'v Value> {
    values.get(kind)?.get(key)
}

fn keys_in<'v>(values: &'v Values, kind: &str) -> impl Iterator<Item = &'v str> + use<'v> {
    values.get(kind).into_iter().flat_map(|records| records.keys().map(String::as_str))
}
