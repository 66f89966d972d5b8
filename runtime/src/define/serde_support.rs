//! Serde for generated types, in the shapes that the command line prints.

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, IntoDeserializer, SeqAccess, Visitor};
use serde::ser::SerializeTuple;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::Text;

pub use serde;

/// A field of a generated struct. Unlike serde's own traits, this covers arrays of any length.
pub trait Portable: Copy {
    /// Like [`Serialize::serialize`].
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;

    /// Like [`Deserialize::deserialize`].
    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

/// Makes types that have serde's traits `Portable`.
#[doc(hidden)]
#[macro_export]
macro_rules! __portable {
    ($([$($generics:tt)*] $name:ty),*) => {$(
        impl<$($generics)*> $crate::define::serde_support::Portable for $name {
            fn save<__S>(&self, serializer: __S) -> ::core::result::Result<__S::Ok, __S::Error>
            where
                __S: $crate::define::serde_support::serde::Serializer,
            {
                $crate::define::serde_support::serde::Serialize::serialize(self, serializer)
            }

            fn load<'de, __D>(deserializer: __D) -> ::core::result::Result<Self, __D::Error>
            where
                __D: $crate::define::serde_support::serde::Deserializer<'de>,
            {
                $crate::define::serde_support::serde::Deserialize::deserialize(deserializer)
            }
        }
    )*};
}

__portable!([] bool, [] u8, [] i8, [] u16, [] i16, [] u32, [] i32, [] u64, [] i64, [] f32, [] f64);
__portable!([] core::net::Ipv4Addr, [const N: usize] Text<N>);

/// Gives a [`Portable`] value serde's traits. If it is an `Option`, its key may be absent.
#[derive(Debug)]
pub struct Ported<T>(pub T);

impl<T: Portable> Serialize for Ported<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.save(serializer)
    }
}

impl<'de, T: Portable> Deserialize<'de> for Ported<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::load(deserializer).map(Self)
    }
}

impl<T: Portable> Portable for Option<T> {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.map(Ported).serialize(serializer)
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::deserialize(deserializer)?.map(|Ported(value)| value))
    }
}

impl<T: Portable, const N: usize> Portable for [T; N] {
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter()
            .try_for_each(|element| tuple.serialize_element(&Ported(*element)))?;
        tuple.end()
    }

    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, Elements(PhantomData))
    }
}

struct Elements<T, const N: usize>(PhantomData<T>);

impl<'de, T: Portable, const N: usize> Visitor<'de> for Elements<T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{N} elements")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut elements: A) -> Result<[T; N], A::Error> {
        let mut next = |index| match elements.next_element()? {
            Some(Ported(element)) => Ok(element),
            None => Err(de::Error::invalid_length(index, &self)),
        };
        let mut array = [next(0)?; N];
        for (index, element) in array.iter_mut().enumerate().skip(1) {
            *element = next(index)?;
        }
        Ok(array)
    }
}

impl<const N: usize> Serialize for Text<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self)
    }
}

impl<'de, const N: usize> Deserialize<'de> for Text<N> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        load_text(deserializer, Self::new, "text that fits")
    }
}

/// Deserializes a string, and makes a `T` of it.
pub fn load_text<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    by_name: fn(&str) -> Option<T>,
    expected: &'static str,
) -> Result<T, D::Error> {
    deserializer.deserialize_str(NameOrNumber::<T, u8> {
        by_name,
        by_number: None,
        expected,
    })
}

struct NameOrNumber<T, N> {
    by_name: fn(&str) -> Option<T>,
    by_number: Option<fn(N) -> T>,
    expected: &'static str,
}

impl<'de, T, N: Deserialize<'de>> NameOrNumber<T, N> {
    fn number<E: de::Error>(self, number: impl IntoDeserializer<'de, E>) -> Result<T, E> {
        let by_number = self.by_number.ok_or_else(|| E::custom("expected text"))?;
        N::deserialize(number.into_deserializer()).map(by_number)
    }
}

impl<'de, T, N: Deserialize<'de>> Visitor<'de> for NameOrNumber<T, N> {
    type Value = T;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.expected)
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<T, E> {
        (self.by_name)(name).ok_or_else(|| E::invalid_value(de::Unexpected::Str(name), &self))
    }

    fn visit_u64<E: de::Error>(self, number: u64) -> Result<T, E> {
        self.number(number)
    }

    fn visit_i64<E: de::Error>(self, number: i64) -> Result<T, E> {
        self.number(number)
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> Result<T, E> {
        self.number(number)
    }
}

/// A value that is a number or a name.
pub trait Named: Sized {
    /// The type of the number.
    type Number: Serialize + de::DeserializeOwned;
    /// What stands for it in formats that cannot tell a name from a number.
    type Compact: Serialize + de::DeserializeOwned;

    /// Its number, or else its name.
    fn split(&self) -> Result<Self::Number, &'static str>;
    /// The value with this number.
    fn by_number(number: Self::Number) -> Self;
    /// The value with this name.
    fn by_name(name: &str) -> Option<Self>;
    /// Its compact form.
    fn compact(&self) -> Self::Compact;
    /// The value with this compact form.
    fn expand(compact: Self::Compact) -> Option<Self>;

    /// Like [`Serialize::serialize`].
    fn save<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.split() {
            _ if !serializer.is_human_readable() => self.compact().serialize(serializer),
            Ok(number) => number.serialize(serializer),
            Err(name) => serializer.serialize_str(name),
        }
    }

    /// Like [`Deserialize::deserialize`].
    fn load<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        if deserializer.is_human_readable() {
            return deserializer.deserialize_any(NameOrNumber {
                by_name: Self::by_name,
                by_number: Some(Self::by_number),
                expected: "a number or a name from the spec",
            });
        }
        Self::expand(Deserialize::deserialize(deserializer)?)
            .ok_or_else(|| de::Error::custom("unknown special value"))
    }
}
