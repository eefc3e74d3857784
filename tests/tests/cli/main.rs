//! The built `skillporch`, a module for each feature.

mod author;
mod changes;
mod discover;
mod install;
mod interrupted;
mod list;
mod reference;
mod sequences;
mod show;
mod together;
mod trust;
