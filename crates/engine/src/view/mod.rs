//! What the window and the command line are shown: plain data, already in the person's language.

mod browse;
mod marks;

pub(crate) use browse::*;
pub use browse::{FileRow, Problem};
pub(crate) use marks::*;
pub use marks::{Badge, Event, Failure, Scope, Status};
