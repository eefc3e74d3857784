//! Everything Skillporch does, with no window and no terminal.

#[macro_use]
mod text;

#[macro_use]
mod engine;

mod change;
mod difference;
mod disk;
mod error;
mod machine;
mod preview;
mod review;
mod skill;
mod source;
mod store;
#[cfg(test)]
mod testing;
mod tokens;
mod view;

pub use engine::Engine;
pub use error::{Error, ErrorKind};
pub use machine::Machine;
pub use skill::Rules;
pub use view::{Event, Failure};
