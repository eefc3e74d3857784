//! The built `skillporch`, a module for each feature.

mod author;
mod changes;
mod discover;
mod install;
mod list;
mod reference;
mod show;
mod trust;
