//! What stands in for the `serde` feature when it is off.

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_struct {
    ($($ignored:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_models {
    ($($ignored:tt)*) => {};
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
