//! The marker types of devices and models.

/// Declares a device's marker type.
#[doc(hidden)]
#[macro_export]
macro_rules! __device {
    ($(#[$meta:meta])* pub struct $name:ident: $family:ty, $models:literal $(= $profile:expr)?;) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[allow(dead_code, clippy::upper_case_acronyms)]
        pub struct $name;

        impl $crate::Device for $name {
            type Family = $family;

            #[inline]
            fn models(self) -> ::core::primitive::u64 {
                $models
            }
        }

        impl $crate::Has<$family> for $name {}

        $(impl $crate::Family for $name {
            const PROFILE: &'static $crate::define::Profile = &$profile;
        })?
    };
}

/// Declares a marker type for each model, and the enum of them all.
#[doc(hidden)]
#[macro_export]
macro_rules! __models {
    (
        $(#[$meta:meta])*
        pub enum $name:ident: $family:ty {
            $($(#[$doc:meta])* $model:ident = $bit:literal => $text:literal,)*
        }
    ) => {
        $($crate::__device! { $(#[$doc])* pub struct $model: $family, $bit; })*

        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[allow(dead_code, clippy::enum_variant_names, clippy::upper_case_acronyms)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* $model,)*
        }

        $crate::__serde_models!($name);

        #[allow(dead_code)]
        impl $name {
            /// Every model.
            pub const ALL: &'static [Self] = &[$(Self::$model),*];

            /// Its name in the spec.
            pub const fn name(self) -> &'static ::core::primitive::str {
                match self {
                    $(Self::$model => $text,)*
                }
            }

            /// The model with this name in the spec.
            pub fn from_name(name: &::core::primitive::str) -> ::core::option::Option<Self> {
                Self::ALL.iter().copied().find(|model| model.name() == name)
            }
        }

        impl ::core::fmt::Display for $name {
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                f.pad(self.name())
            }
        }

        impl $crate::Device for $name {
            type Family = $family;

            fn models(self) -> ::core::primitive::u64 {
                match self {
                    $(Self::$model => $bit,)*
                }
            }
        }

        impl $crate::Has<$family> for $name {}
        impl<const __MODELS: ::core::primitive::u64> $crate::Has<$crate::Only<$family, __MODELS>> for $name {}
    };
}

/// States which models a set stands for.
#[doc(hidden)]
#[macro_export]
macro_rules! __only {
    ($family:ty, $models:literal: $($model:ty),*) => {
        $(impl $crate::Has<$crate::Only<$family, $models>> for $model {})*
    };
}
