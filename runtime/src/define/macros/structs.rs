//! The structs of bit fields, records and groups.

/// Declares the struct of a bit-field register or a record.
#[doc(hidden)]
#[macro_export]
macro_rules! __fields {
    (
        $(#[$meta:meta])*
        pub struct $name:ident: $rest:ty {
            $($(#[$doc:meta])* $field:ident, $handle:ident: $value:ty = $def:expr,)*
        }
    ) => {
        $(#[$meta])*
        ///
        /// Its default is what it reads as when no bit is set.
        #[derive(PartialEq)]
        #[allow(dead_code, clippy::upper_case_acronyms)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$doc])* pub $field: $value,)*
            /// The bits that no field covers, in their places.
            pub unlisted_bits: $rest,
        }

        #[allow(dead_code, clippy::approx_constant)]
        impl $name {
            $(
                /// The field of this name, to read or write it alone.
                pub const $handle: $crate::Field<$name, $value> = $def;
            )*
        }

        impl ::core::marker::Copy for $name {}

        impl ::core::clone::Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::define::debug_fields::<$name, $rest>(*self, f)
            }
        }

        impl ::core::default::Default for $name {
            #[inline]
            fn default() -> Self {
                $crate::define::zeroed::<$name, $rest>()
            }
        }

        impl $crate::define::Declared for $name {
            type Form = $crate::define::Packed<$rest>;
        }

        impl $crate::define::Fields<$rest> for $name {
            const NAMES: &'static ::core::primitive::str = ::core::stringify!($name $($field)*);

            #[inline]
            fn build<__S: $crate::define::FieldSource<$rest>>(mut source: __S) -> Self {
                $name { $($field: source.field($name::$handle),)* unlisted_bits: source.rest() }
            }

            #[inline]
            fn visit<__S: $crate::define::FieldSink<$rest>>(self, mut sink: __S) {
                sink.rest(self.unlisted_bits);
                $(sink.field($name::$handle, self.$field);)*
            }
        }

        $crate::__serde_struct!($name, $($field: $value,)* unlisted_bits: $rest,);
    };
}

/// Declares the struct of a group.
#[doc(hidden)]
#[macro_export]
macro_rules! __group {
    (
        $(#[$meta:meta])*
        pub struct $name:ident: $words:ty {
            $($(#[$doc:meta])* $field:ident: $value:ty = $member:expr,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, PartialEq)]
        #[allow(dead_code, clippy::upper_case_acronyms)]
        #[non_exhaustive]
        pub struct $name {
            $($(#[$doc])* pub $field: $value,)*
        }

        impl ::core::fmt::Debug for $name {
            #[inline]
            fn fmt(&self, f: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::define::debug_group(*self, f)
            }
        }

        impl $crate::GroupValues for $name {
            type Words = $words;
            const NAMES: &'static ::core::primitive::str = ::core::stringify!($name $($field)*);

            #[inline]
            fn build<__S: $crate::define::MemberSource>(mut source: __S) -> Self {
                $name { $($field: source.member($member),)* }
            }

            #[inline]
            fn visit<__S: $crate::define::MemberSink>(self, mut sink: __S) {
                $(sink.member($member, self.$field);)*
            }
        }

        $crate::__serde_struct!($name, $($field: $value,)*);
    };
}
