//! The typed handles that generated drivers are made of.

mod access;
mod array;
mod device;
mod encoded;
mod field;
mod group;
mod raw;
mod register;
mod text;
mod window;

pub use access::{CanRead, CanWrite, Member, R, RW, Readable, W, Writable};
pub(crate) use access::{Selection, sealed};
pub use array::Array;
pub use device::{Device, Family, Has, Identity, Only, Profile, Scope};
pub use encoded::Encoded;
pub use field::{Field, Raw, RegisterField, bits, field};
pub use group::{Group, GroupWords, IfPresent, RawGroup, if_present};
pub use raw::RawRegister;
pub use register::Register;
pub use text::Text;
pub use window::{Entry, Log};

/// `Clone`, `Copy` and `Debug` for a handle, whatever its type parameters are.
macro_rules! handle {
    ([$($generics:tt)*] $name:ident<$($parameter:ident),*>) => {
        impl<$($generics)*> Clone for $name<$($parameter),*> {
            fn clone(&self) -> Self {
                *self
            }
        }

        impl<$($generics)*> Copy for $name<$($parameter),*> {}

        impl<$($generics)*> core::fmt::Debug for $name<$($parameter),*> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.debug_tuple(stringify!($name)).field(&self.label()).finish()
            }
        }

        impl<$($generics)*> $crate::typed::sealed::Sealed for $name<$($parameter),*> {}
    };
}
use handle;

/// Holds type parameters without owning them, so that every handle is `Send` and `Sync`.
type Marker<T> = core::marker::PhantomData<fn() -> T>;
