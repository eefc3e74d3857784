//! The facade: all that the window and the command line can ask.

#[macro_use]
mod commands;

#[cfg(test)]
mod bindings;
mod browse;

pub(crate) use commands::{Table, argument, bad_call};

const TABLES: &[Table] = &[browse::COMMANDS];

pub struct Engine;
