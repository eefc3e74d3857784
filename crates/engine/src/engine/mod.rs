//! The facade: all that the window and the command line can ask.

#[macro_use]
mod commands;

mod assistants;
#[cfg(test)]
mod bindings;
mod browse;
mod bug_report;
#[cfg(test)]
mod fault_tests;
mod history;
mod naming;
mod page;
mod places;
mod reports;
mod seen;
mod standing;
#[cfg(test)]
mod tests;
mod todo;
mod watching;
mod work;

pub(crate) use commands::{Table, argument, bad_call};
pub use history::{Change, History};
pub use naming::Chosen;
pub(crate) use naming::file_at;
pub(crate) use page::Opened;
pub(crate) use places::PROJECTS;
pub use reports::{Checked, Listed, Listing, Shown, Verdict};
pub(crate) use standing::version_in_words;
pub(crate) use work::Work;
pub use work::{Done, Note, Outcome, Proposal};

use std::sync::{Mutex, OnceLock, PoisonError, RwLock};
use std::time::Instant;

use serde_json::Value;

use crate::change::Executor;
use crate::error::Error;
use crate::machine::Machine;
use crate::text::{Catalogue, Language, Message};
use crate::tokens::Counter;
use crate::view::{Event, Failure};

/// A type belongs to the TypeScript file of the first table that uses it.
const TABLES: &[Table] = &[
    browse::COMMANDS,
    bug_report::COMMANDS,
    page::COMMANDS,
    assistants::COMMANDS,
    places::COMMANDS,
    crate::review::COMMANDS,
    history::COMMANDS,
    crate::search::COMMANDS,
    crate::catalog::COMMANDS,
    crate::mcp::COMMANDS,
    crate::manage::COMMANDS,
    crate::conflict::COMMANDS,
    crate::author::fix::COMMANDS,
    crate::author::edit::COMMANDS,
    crate::author::export::COMMANDS,
    crate::trust::COMMANDS,
    crate::install::add_screen::COMMANDS,
    crate::install::update_screen::COMMANDS,
    crate::install::settings::COMMANDS,
];

/// Skillporch on one computer. Any number of threads and processes may use one at the same time.
pub struct Engine {
    pub(crate) machine: Machine,
    pub(crate) executor: Executor,
    pub(crate) counter: Counter,
    pub(crate) fetching: crate::install::Fetching,
    words: RwLock<&'static Language>,
    log: bug_report::Log,
    pub(crate) index: Mutex<crate::search::Index>,
    pub(crate) versions: crate::conflict::Versions,
    pub(crate) guard: crate::trust::Guard,
    seen: Mutex<seen::Seen>,
    named: Mutex<naming::Named>,
    proposals: Mutex<work::Proposals>,
    watch: OnceLock<watching::Watch>,
    /// Why an interrupted change could not be cleared up.
    unsettled: Mutex<Option<Error>>,
}

impl Engine {
    /// First finishes or rolls back any change that was interrupted.
    pub fn open(machine: Machine) -> Self {
        let executor = Executor::new(&machine);
        let engine = Self {
            words: Language::best_for(&[]).into(),
            log: bug_report::Log::default(),
            unsettled: executor.recover().err().into(),
            fetching: crate::install::Fetching::new(&machine),
            machine,
            executor,
            counter: Counter::default(),
            index: Mutex::default(),
            versions: Default::default(),
            guard: Default::default(),
            seen: Mutex::default(),
            named: Mutex::default(),
            proposals: Mutex::default(),
            watch: OnceLock::new(),
        };
        engine.speak(engine.preferences().language);
        engine
    }

    /// Answers one of the window's commands. Their names and shapes are the window's own affair,
    /// and change with it.
    #[doc(hidden)]
    pub fn call(&self, name: &str, args: Value) -> Result<Value, Failure> {
        let start = Instant::now();
        let answer = TABLES.iter().find_map(|table| (table.call)(self, name, &args));
        let answer =
            answer.inspect(|answer| self.log.call(name, start.elapsed(), answer.as_ref().err()));
        answer.unwrap_or_else(|| Err(bad_call(name))).map_err(|error| self.explain(&error))
    }

    /// An error in the person's language.
    pub fn explain(&self, error: &Error) -> Failure {
        Failure {
            kind: error.kind(),
            message: self.say(&error.message),
            detail: error.detail.clone(),
        }
    }

    /// A message of the catalogue in the person's language.
    #[doc(hidden)]
    pub fn phrase(&self, id: &str, values: &[(&'static str, &str)]) -> String {
        let message = Message::new(id.to_owned());
        self.say(&values.iter().fold(message, |message, (key, value)| message.with(key, *value)))
    }

    /// The tag of the language in use, such as `zh-CN`.
    #[doc(hidden)]
    pub fn language(&self) -> &'static str {
        self.words.read().unwrap_or_else(PoisonError::into_inner).tag
    }

    /// Where the window keeps files of its own. It may be deleted at any time.
    #[doc(hidden)]
    pub fn window_folder(&self) -> std::path::PathBuf {
        self.machine.cache_folder().join("window")
    }

    /// With no language chosen, the system's.
    fn speak(&self, chosen: Option<String>) {
        let wanted = Vec::from_iter(chosen.into_iter().chain(self.machine.languages()));
        *self.words.write().unwrap_or_else(PoisonError::into_inner) = Language::best_for(&wanted);
    }

    pub(crate) fn words(&self) -> &'static Catalogue {
        self.words.read().unwrap_or_else(PoisonError::into_inner).catalogue()
    }

    pub(crate) fn say(&self, message: &Message) -> String {
        self.words().say(message)
    }

    pub(crate) fn emit(&self, event: Event) {
        if let Some(watch) = self.watch.get() {
            (watch.on_event)(event);
        }
    }
}
