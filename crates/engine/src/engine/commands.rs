//! The window's commands, declared once: this dispatches them and writes their TypeScript.

use serde_json::Value;

use super::Engine;
use crate::error::Result;

/// The commands of one feature.
pub(crate) struct Table {
    /// None if the command is not in this table.
    pub call: fn(&Engine, &str, &Value) -> Option<Result<Value>>,
    #[cfg(test)]
    pub declare: fn(&mut super::bindings::Bindings),
}

/// Defines `COMMANDS` from methods of [`Engine`] that take these arguments and return a `Result`.
macro_rules! commands {
    ($feature:literal: $(fn $name:ident($($arg:ident: $type:ty),* $(,)?) -> $result:ty;)*) => {
        pub(crate) const COMMANDS: $crate::engine::Table = $crate::engine::Table {
            call: |engine, name, _args| match name {
                $(stringify!($name) => Some((|| {
                    $(let $arg: $type = $crate::engine::argument(_args, stringify!($arg))?;)*
                    let result: $result = engine.$name($($arg),*)?;
                    serde_json::to_value(result).map_err($crate::engine::bad_call)
                })()),)*
                _ => None,
            },
            #[cfg(test)]
            declare: |bindings| {
                bindings.feature($feature);
                $(
                    let args = vec![$((stringify!($arg), bindings.name::<$type>())),*];
                    let result = bindings.name::<$result>();
                    bindings.command(stringify!($name), &args, &result);
                )*
            },
        };
    };
}

pub(crate) fn argument<T: serde::de::DeserializeOwned>(args: &Value, name: &str) -> Result<T> {
    T::deserialize(&args[name]).map_err(|cause| bad_call(format!("{name}: {cause}")))
}

pub(crate) fn bad_call(cause: impl std::fmt::Display) -> crate::Error {
    crate::Error::new(crate::ErrorKind::Usage, msg!("bad-call")).because(cause)
}
