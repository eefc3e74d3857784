//! What the tests of the whole product share.

mod home;

pub use home::{Home, program};
