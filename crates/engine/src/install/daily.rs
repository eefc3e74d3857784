//! The daily check for updates. While it is turned off, its thread sleeps for good.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Weak};
use std::time::Duration;

use super::Access;
use super::check::{Upstreams, now};
use crate::engine::Engine;

const DAY: u64 = 24 * 3600;
/// A timer stands still while the computer sleeps, so the calendar is looked at this often.
const LONGEST_WAIT: u64 = 3600;

impl Engine {
    /// From now on checks for updates once a day, whenever the person has turned that on.
    #[doc(hidden)]
    pub fn check_daily(self: &Arc<Self>) {
        let (wake, woken) = channel();
        if self.fetching.daily.set(wake).is_err() {
            return;
        }
        let engine = Arc::downgrade(self);
        std::thread::spawn(move || {
            while let Some(wait) = Weak::upgrade(&engine).map(|engine| engine.check_if_due(now())) {
                if woken.recv_timeout(wait) == Err(RecvTimeoutError::Disconnected) {
                    break;
                }
            }
        });
    }

    /// Gives the time until it is worth asking again. `now` is in Unix seconds.
    pub(super) fn check_if_due(&self, now: u64) -> Duration {
        if !self.source_settings().is_ok_and(|settings| settings.daily) {
            return Duration::MAX;
        }
        // A time in the future means that the clock was put back.
        if self.findings().time.is_none_or(|last| now.abs_diff(last) >= DAY) {
            let mut skills = self.all_tracked();
            // Whoever made a project wrote those records, so their hosts are asked only on request.
            skills.retain(|it| it.tool.is_none() || it.project.is_none());
            // Each failure is noted beside its skill.
            let _ = self.for_terminal(&Access::default(), |context| {
                self.look_for_updates(&skills, Some(now), &mut Upstreams::default(), context)
            });
        }
        Duration::from_secs(LONGEST_WAIT)
    }
}
