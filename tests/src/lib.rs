//! What the tests of the whole product share.

mod home;
#[cfg(target_os = "linux")]
pub mod window;

pub use home::{Home, program};
