//! Sends only the part of a long list that changed. Ten thousand rows take the page longer to
//! read than a change on disk may take to show.

use std::collections::VecDeque;
use std::hash::{BuildHasher, RandomState};
use std::sync::{Mutex, PoisonError};

use serde::Serialize;
use serde_json::Value;

const LONG: usize = 100;
const LISTS_KEPT: usize = 8;

#[derive(Serialize)]
pub(crate) struct Sent {
    version: Option<u32>,
    /// How many rows at the start and at the end the page has already.
    kept: Option<(usize, usize)>,
    value: Value,
}

/// A digest of each row of the latest lists, by version.
#[derive(Default)]
pub(crate) struct Lists {
    hasher: RandomState,
    sent: Mutex<VecDeque<(u32, Vec<u64>)>>,
}

impl Lists {
    pub(crate) fn send(&self, mut value: Value, known: Option<u32>) -> Sent {
        let Some(rows) = value.as_array_mut().filter(|rows| rows.len() >= LONG) else {
            return Sent { version: None, kept: None, value };
        };
        let now: Vec<_> = rows.iter().map(|row| self.hasher.hash_one(row)).collect();
        let mut sent = self.sent.lock().unwrap_or_else(PoisonError::into_inner);
        let kept = sent.iter().find(|(version, _)| Some(*version) == known).map(|(_, before)| {
            let start = before.iter().zip(&now).take_while(|(a, b)| a == b).count();
            let from_end = before[start..].iter().rev().zip(now[start..].iter().rev());
            (start, from_end.take_while(|(a, b)| a == b).count())
        });
        if let Some((start, end)) = kept {
            rows.truncate(rows.len() - end);
            rows.drain(..start);
        }
        let version = sent.front().map_or(0, |(latest, _)| latest.wrapping_add(1));
        sent.push_front((version, now));
        sent.truncate(LISTS_KEPT);
        Sent { version: Some(version), kept, value }
    }
}
