//! Enums, and numbers with named values.

/// Declares an enum that keeps unlisted values.
#[doc(hidden)]
#[macro_export]
macro_rules! __enumeration {
    (
        $(#[$meta:meta])*
        pub enum $name:ident: $raw:ty {
            $($(#[$doc:meta])* $variant:ident = $value:literal => $text:literal,)*
        }
    ) => {
        $(#[$meta])*
        ///
        /// Two values are equal when their numbers are.
        #[allow(dead_code, clippy::enum_variant_names, clippy::upper_case_acronyms)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$doc])* $variant,)*
            /// A value that the spec does not list. It can be read, but not written.
            Unlisted($raw),
        }

        #[allow(dead_code)]
        impl $name {
            /// The value that this number stands for.
            #[inline]
            pub const fn from_raw(raw: $raw) -> Self {
                match raw {
                    $($value => $name::$variant,)*
                    _ => $name::Unlisted(raw),
                }
            }

            /// Its number.
            #[inline]
            pub const fn raw(self) -> $raw {
                match self {
                    $($name::$variant => $value,)*
                    $name::Unlisted(raw) => raw,
                }
            }

            /// Its name in the spec.
            #[inline]
            pub const fn name(self) -> ::core::option::Option<&'static ::core::primitive::str> {
                ::core::option::Option::Some(match self {
                    $($name::$variant => $text,)*
                    $name::Unlisted(_) => return ::core::option::Option::None,
                })
            }
        }

        impl ::core::marker::Copy for $name {}

        impl ::core::clone::Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl ::core::cmp::PartialEq for $name {
            #[inline]
            fn eq(&self, other: &Self) -> ::core::primitive::bool {
                $name::raw(*self) == $name::raw(*other)
            }
        }

        impl ::core::cmp::Eq for $name {}

        impl ::core::hash::Hash for $name {
            fn hash<__H: ::core::hash::Hasher>(&self, state: &mut __H) {
                ::core::hash::Hash::hash(&$name::raw(*self), state);
            }
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::define::debug_enum::<$name, $raw>(*self, f)
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::define::display_enum::<$name, $raw>(*self, f)
            }
        }

        impl $crate::define::Declared for $name {
            type Form = $crate::define::Listed<$raw>;
        }

        impl $crate::define::Enumeration<$raw> for $name {
            const LISTING: $crate::define::Listing<$name, $raw> = $crate::define::Listing {
                from_raw: $name::from_raw,
                raw: $name::raw,
                name: $name::name,
                variants: ::core::concat!($(::core::stringify!($variant), " ", $text, "\n"),*),
            };
        }

        $crate::__serde_enumeration!($name, $raw, $($variant)*);
    };
}

/// Declares a number that has named values beside it.
#[doc(hidden)]
#[macro_export]
macro_rules! __special {
    (
        $(#[$meta:meta])*
        pub enum $name:ident: $number:ty {
            $($(#[$doc:meta])* $variant:ident = $pattern:literal => $text:literal,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq)]
        #[allow(dead_code, clippy::enum_variant_names, clippy::upper_case_acronyms)]
        #[non_exhaustive]
        pub enum $name {
            /// A number, in the register's unit.
            Value($number),
            $($(#[$doc])* $variant,)*
        }

        #[allow(dead_code)]
        impl $name {
            /// The number, unless this is a named value.
            #[inline]
            pub const fn value(self) -> ::core::option::Option<$number> {
                match self {
                    $name::Value(value) => ::core::option::Option::Some(value),
                    _ => ::core::option::Option::None,
                }
            }
        }

        impl ::core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                match self {
                    $name::Value(value) => ::core::fmt::Display::fmt(value, f),
                    $($name::$variant => f.pad($text),)*
                }
            }
        }

        impl $crate::define::Declared for $name {
            type Form = Self;
        }

        impl $crate::define::Form<Self> for $name {
            type Words = <$number as $crate::Value>::Words;

            #[inline]
            fn decode(decoder: &$crate::define::Decoder<'_>) -> $crate::define::Result<Self> {
                match decoder.pattern() {
                    $($pattern => ::core::result::Result::Ok($name::$variant),)*
                    _ => $crate::Value::decode(decoder).map($name::Value),
                }
            }

            #[inline]
            fn encode(value: Self, encoder: &mut $crate::define::Encoder<'_>) -> $crate::define::Result<()> {
                match value {
                    $name::Value(number) => $crate::define::Encode::encode(&number, encoder),
                    $($name::$variant => encoder.pattern($pattern),)*
                }
            }

            #[inline]
            fn placeholder() -> Self {
                $name::Value($crate::Value::placeholder())
            }
        }

        $crate::__serde_special!($name, $number, $($variant $text $pattern)*);
    };
}
