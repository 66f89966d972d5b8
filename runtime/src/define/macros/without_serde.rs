//! What stands in for the `serde` feature when it is off.

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_struct {
    ($($ignored:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_models {
    ($(#[$meta:meta])* pub enum $name:ident { $($(#[$doc:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$meta])* pub enum $name { $($(#[$doc])* $variant,)* }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_enumeration {
    ($($ignored:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_special {
    ($($ignored:tt)*) => {};
}
