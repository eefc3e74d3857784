//! The built `skillporch`, a module for each feature.

mod list;
mod reference;
