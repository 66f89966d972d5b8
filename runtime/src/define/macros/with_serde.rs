//! What the `serde` feature adds to the types that generated code declares.

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_struct {
    ($name:ident, $($field:ident: $value:ty,)*) => {
        const _: () = {
            type __Public = $name;

            // A twin of the same name derives the traits, which the struct itself need not know of.
            const _: () = {
                use $crate::define::serde_support::{Ported as __Ported, serde as __serde};

                #[derive(__serde::Serialize, __serde::Deserialize)]
                #[serde(crate = "__serde")]
                #[allow(clippy::upper_case_acronyms)]
                struct $name { $($field: __Ported<$value>,)* }

                impl __serde::Serialize for __Public {
                    fn serialize<__S: __serde::Serializer>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error> {
                        __serde::Serialize::serialize(&$name { $($field: __Ported(self.$field),)* }, serializer)
                    }
                }

                impl<'de> __serde::Deserialize<'de> for __Public {
                    fn deserialize<__D: __serde::Deserializer<'de>>(deserializer: __D) -> ::core::result::Result<Self, __D::Error> {
                        <$name as __serde::Deserialize>::deserialize(deserializer).map(|twin| Self { $($field: twin.$field.0,)* })
                    }
                }
            };
        };

        $crate::__portable!([] $name);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_models {
    // By name in every format: a model's place in the list may change.
    ($name:ident) => {
        impl $crate::define::serde_support::serde::Serialize for $name {
            fn serialize<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::define::serde_support::serde::Serializer,
            {
                serializer.serialize_str(self.name())
            }
        }

        impl<'de> $crate::define::serde_support::serde::Deserialize<'de> for $name {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::define::serde_support::serde::Deserializer<'de>,
            {
                $crate::define::serde_support::load_text(
                    deserializer,
                    Self::from_name,
                    "the name of a model",
                )
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_named {
    ($name:ident { $($items:tt)* }) => {
        impl $crate::define::serde_support::Named for $name { $($items)* }

        impl $crate::define::serde_support::serde::Serialize for $name {
            fn serialize<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::define::serde_support::serde::Serializer,
            {
                $crate::define::serde_support::Named::save(self, serializer)
            }
        }

        impl<'de> $crate::define::serde_support::serde::Deserialize<'de> for $name {
            fn deserialize<__D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::define::serde_support::serde::Deserializer<'de>,
            {
                $crate::define::serde_support::Named::load(deserializer)
            }
        }

        $crate::__portable!([] $name);
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_enumeration {
    ($name:ident, $raw:ty, $($variant:ident)*) => {
        $crate::__serde_named!($name {
            type Number = $raw;
            type Compact = $raw;

            fn split(&self) -> ::core::result::Result<$raw, &'static ::core::primitive::str> {
                self.name().map_or(::core::result::Result::Ok(self.raw()), ::core::result::Result::Err)
            }

            fn by_number(number: $raw) -> Self {
                Self::from_raw(number)
            }

            fn by_name(name: &::core::primitive::str) -> ::core::option::Option<Self> {
                [$($name::$variant),*].into_iter().find(|value| value.name().is_some_and(|own| own == name))
            }

            fn compact(&self) -> $raw {
                self.raw()
            }

            fn expand(raw: $raw) -> ::core::option::Option<Self> {
                ::core::option::Option::Some(Self::from_raw(raw))
            }
        });
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __serde_special {
    ($name:ident, $number:ty, $($variant:ident $text:literal $pattern:literal)*) => {
        $crate::__serde_named!($name {
            type Number = $number;
            type Compact = ::core::result::Result<$number, ::core::primitive::u64>;

            fn split(&self) -> ::core::result::Result<$number, &'static ::core::primitive::str> {
                match *self {
                    $name::Value(number) => ::core::result::Result::Ok(number),
                    $($name::$variant => ::core::result::Result::Err($text),)*
                }
            }

            fn by_number(number: $number) -> Self {
                $name::Value(number)
            }

            fn by_name(name: &::core::primitive::str) -> ::core::option::Option<Self> {
                [$(($text, $name::$variant)),*].into_iter().find(|pair| pair.0 == name).map(|pair| pair.1)
            }

            fn compact(&self) -> ::core::result::Result<$number, ::core::primitive::u64> {
                match *self {
                    $name::Value(number) => ::core::result::Result::Ok(number),
                    $($name::$variant => ::core::result::Result::Err($pattern),)*
                }
            }

            fn expand(compact: ::core::result::Result<$number, ::core::primitive::u64>) -> ::core::option::Option<Self> {
                ::core::option::Option::Some(match compact {
                    ::core::result::Result::Ok(number) => $name::Value(number),
                    $(::core::result::Result::Err($pattern) => $name::$variant,)*
                    ::core::result::Result::Err(_) => return ::core::option::Option::None,
                })
            }
        });
    };
}
