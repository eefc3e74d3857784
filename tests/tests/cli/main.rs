//! The built `skillporch`, a module for each feature.

mod changes;
mod list;
mod reference;
