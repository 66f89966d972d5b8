//! The types that generated code declares. They live here so that generated files stay short, and
//! so that this crate's `serde` feature decides what they implement.
//!
//! Where deriving a trait is slow to compile, it is written out, to call the code of the type's
//! [`Form`](super::Form).

mod devices;
mod enums;
mod structs;
#[cfg(feature = "serde")]
mod with_serde;
#[cfg(not(feature = "serde"))]
mod without_serde;
