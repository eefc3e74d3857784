//! What the tests of the whole product share.

pub mod agents;
pub mod bench;
mod home;
pub mod servers;
#[cfg(target_os = "linux")]
pub mod window;

pub use home::{Home, program};
