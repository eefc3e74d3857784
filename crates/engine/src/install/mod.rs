//! Adding fetched skills to the assistants' folders, and updating them without losing edits.
//! Everything here only drafts: the executor writes. See `docs/adding.md` and `docs/updates.md`.

pub(crate) mod add_screen;
mod check;
mod daily;
mod errand;
mod news;
mod offer;
pub(crate) mod origins;
mod place;
mod reconcile;
pub(crate) mod settings;
mod standing;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
pub(crate) mod update_screen;
mod updating;

pub use errand::Access;
pub use reconcile::Keep;
pub use standing::{UpdateState, UpdateStatus};
pub use terminal::{InstallOptions, Offer, Offered, UpdateCheck, UpdateOptions, UpdatePlan};

use std::collections::HashMap;
use std::sync::atomic::AtomicBool;
use std::sync::mpsc::Sender;
use std::sync::{Arc, Mutex, OnceLock};

use sha2::{Digest, Sha256};

use crate::machine::Machine;
use crate::source::SignIns;
use crate::text::hex;

/// What the engine holds between one request and the next.
pub(crate) struct Fetching {
    sign_ins: SignIns,
    /// The Cancel switch of each errand under way, by the number that the window gave it.
    errands: Mutex<HashMap<u32, Arc<AtomicBool>>>,
    downloads: Mutex<offer::Downloads>,
    /// What the update on screen would bring.
    upstreams: Mutex<check::Upstreams>,
    /// Wakes the thread that checks daily.
    daily: OnceLock<Sender<()>>,
}

impl Fetching {
    pub(crate) fn new(machine: &Machine) -> Self {
        let (errands, downloads, upstreams, daily) = Default::default();
        Self { sign_ins: SignIns::new(machine), errands, downloads, upstreams, daily }
    }
}

/// Sixteen hex digits that stand for these parts.
fn short_hash(parts: &[&[u8]]) -> String {
    let mut hash = Sha256::new();
    for part in parts {
        hash.update((part.len() as u64).to_le_bytes());
        hash.update(part);
    }
    hex(&hash.finalize()[..8])
}
