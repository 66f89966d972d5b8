//! A YAML document as a tree. Scalars keep their spelling, and everything keeps its place.

use std::ops::{Add, Deref};

use crate::limits;
use crate::model::Origin;

/// A range of bytes in the spec's text. Unlike `Origin`, it is `Copy`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
pub(crate) struct Place {
    pub(super) start: u32,
    pub(super) end: u32,
}

impl Place {
    pub(crate) fn with<T>(self, value: T) -> At<T> {
        At { value, place: self }
    }

    /// The place of `part` of the `text` that is here; all of it, unless it is spelled as it reads.
    pub(crate) fn within(self, text: &str, part: Origin) -> Self {
        let quote = match ((self.end - self.start) as usize).checked_sub(text.len()) {
            Some(0) => 0,
            Some(2) => 1,
            _ => return self,
        };
        let start = self.start + quote;
        Self {
            start: start + part.start as u32,
            end: start + part.end as u32,
        }
    }
}

impl From<Place> for Origin {
    fn from(place: Place) -> Self {
        place.start as usize..place.end as usize
    }
}

/// A value and where the spec gives it.
#[derive(Debug, Clone, Copy)]
pub(crate) struct At<T> {
    pub(crate) value: T,
    pub(crate) place: Place,
}

impl<T> Deref for At<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Node<'a> {
    pub(crate) content: Content<'a>,
    pub(crate) place: Place,
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Content<'a> {
    /// Nothing, `~` or `null` without quotes, as it is spelled.
    Null(&'a str),
    Text(&'a str),
    List(&'a [Node<'a>]),
    /// With merge keys resolved and no key twice.
    Map(&'a [Entry<'a>]),
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Entry<'a> {
    pub(crate) key: At<&'a str>,
    pub(crate) node: Node<'a>,
}

impl<'a> Node<'a> {
    pub(crate) fn text(self) -> Option<&'a str> {
        match self.content {
            Content::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Its items, if it is a list.
    pub(crate) fn items(self) -> &'a [Self] {
        match self.content {
            Content::List(items) => items,
            _ => &[],
        }
    }

    /// Its entries, if it is a map.
    pub(crate) fn entries(self) -> &'a [Entry<'a>] {
        match self.content {
            Content::Map(entries) => entries,
            _ => &[],
        }
    }

    pub(crate) fn size(self) -> Size {
        match self.content {
            Content::Null(text) | Content::Text(text) => Size::of(text),
            Content::List(nodes) => nodes
                .iter()
                .fold(Size::of(""), |size, node| size + node.size()),
            Content::Map(entries) => entries.iter().fold(Size::of(""), |size, entry| {
                size + Size::of(&entry.key) + entry.node.size()
            }),
        }
    }
}

/// How much something holds once it is written out.
#[derive(Debug, Clone, Copy, Default)]
pub(crate) struct Size {
    values: usize,
    bytes: usize,
}

impl Size {
    pub(crate) fn of(text: &str) -> Self {
        Self {
            values: 1,
            bytes: text.len(),
        }
    }

    pub(crate) fn times(self, count: usize) -> Self {
        Self {
            values: self.values.saturating_mul(count),
            bytes: self.bytes.saturating_mul(count),
        }
    }

    /// The limit that it is over, if any.
    pub(crate) fn excess(self) -> Option<String> {
        if self.values > limits::VALUES {
            Some(format!("more than {} keys and values", limits::VALUES))
        } else {
            (self.bytes > limits::TEXT_BYTES)
                .then(|| format!("more than {} MiB of text", limits::TEXT_BYTES >> 20))
        }
    }
}

impl Add for Size {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            values: self.values.saturating_add(other.values),
            bytes: self.bytes.saturating_add(other.bytes),
        }
    }
}
