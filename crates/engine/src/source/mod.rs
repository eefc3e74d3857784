//! Where skills come from: reading a pasted link, fetching it, and finding the skills in it.
//! Nothing here writes outside the app's own folders.

mod archive;
pub(crate) mod directory;
mod failure;
mod fetch;
mod foreign;
mod found;
mod git;
mod http;
mod job;
mod link;
mod names;
mod origin;
mod plugins;
mod sign_in;
#[cfg(test)]
mod tests;
mod tree;
mod unpack;
mod web;

pub(crate) use fetch::{fetch, fetch_origin};
pub(crate) use foreign::ForeignOrigins;
pub(crate) use found::{Elsewhere, Fetched, Found};
pub(crate) use job::{Context, Outcome, Progress, Stage};
pub(crate) use link::Source;
pub(crate) use names::folder_name;
pub(crate) use origin::{Latest, Origin, latest};
pub(crate) use sign_in::{Secret, SignIns};
pub(crate) use unpack::some_of;

const MAX_DOWNLOAD_BYTES: u64 = 2_000_000_000;
const MAX_SKILL_MD_BYTES: u64 = 5_000_000;
/// For an index, a manifest or a lock file.
const MAX_LISTING_BYTES: u64 = 20_000_000;

use crate::text::hex;
