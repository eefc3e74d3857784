//! What the MCP server offers, and connecting an assistant to it. The protocol itself is the
//! command line's. See `docs/mcp.md`.

mod connect;
mod files;
mod offering;
#[cfg(test)]
mod tests;

pub(crate) use connect::COMMANDS;
pub use files::Resource;
pub use offering::{Menu, Offering};
