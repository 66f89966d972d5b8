//! Reading nodes as typed values, and the lists and maps that hold them.

use std::marker::PhantomData;

use super::scalars::Name;
use super::{At, Content, Entry, Node, Place};
use crate::error::{Problem, Problems, clip};

/// A type that a spec can spell.
pub(crate) trait Read<'a>: Sized {
    /// How it is spelled, for the JSON Schema.
    const SHAPE: Shape;

    /// Reads the value of `key`, reporting everything that is wrong with it.
    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self>;

    fn read_at(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<At<Self>> {
        Self::read(key, node, problems).map(|value| node.place.with(value))
    }
}

#[derive(Debug, Clone, Copy)]
#[cfg_attr(not(feature = "schema"), allow(dead_code))]
pub(crate) enum Shape {
    Anything,
    Null,
    Bool,
    Text,
    /// A number, or text that matches a regular expression.
    Spelled(&'static str),
    Between(u32, u32),
    Keywords(&'static [&'static str]),
    List(&'static Shape),
    /// Any keys, each with this value.
    Map(&'static Shape),
    Either(&'static Shape, &'static Shape),
    Mapping(&'static super::mapping::Description),
}

/// Reports that `node` is not the `expected` kind of thing.
pub(super) fn mismatch<'p>(
    key: At<&str>,
    node: Node<'_>,
    expected: &str,
    problems: &'p mut Problems,
) -> &'p mut Problem {
    let found = match node.content {
        Content::Null(_) => {
            let problem = problems.add(key.place, format!("`{}` has no value", key.value));
            return problem.hint("give it one after the colon, or leave the key out");
        }
        Content::Text(text) => format!("`{}`", clip(text, 40)),
        Content::List(_) => "a list".to_owned(),
        Content::Map(_) => "a map".to_owned(),
    };
    problems.add(
        node.place,
        format!("`{}` takes {expected}, not {found}", key.value),
    )
}

pub(super) fn entries<'a>(
    key: At<&str>,
    node: Node<'a>,
    problems: &mut Problems,
) -> Option<&'a [Entry<'a>]> {
    let hint = match node.content {
        Content::Map(entries) => return Some(entries),
        Content::Null(_) => "indent its entries below it, or leave it out",
        Content::List(_) => "write each entry as `key: value`, with no `-` before it",
        Content::Text(_) => "write `{ key: value }`, with a space after each colon",
    };
    mismatch(key, node, "a map", problems).hint(hint).fail()
}

/// Like `collect`, but goes on after a failure so that the rest is reported too.
fn all<T>(results: impl Iterator<Item = Option<T>>) -> Option<Vec<T>> {
    results.collect::<Vec<_>>().into_iter().collect()
}

/// Refuses a list or map with nothing in it, which could only be ignored.
pub(crate) fn refuse_empty<T>(key: At<&str>, place: Place, problems: &mut Problems) -> Option<T> {
    problems
        .add(place, format!("`{}` is empty", key.value))
        .hint("give it at least one entry, or leave it out")
        .fail()
}

/// A list that is not empty, or one value that stands for a list of one.
pub(crate) struct Many<T> {
    pub(crate) items: Vec<At<T>>,
    pub(crate) is_list: bool,
}

impl<'a, T: Read<'a>> Read<'a> for Many<T> {
    const SHAPE: Shape = Shape::Either(&Shape::List(&T::SHAPE), &T::SHAPE);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let (nodes, is_list) = match node.content {
            Content::List([]) => return refuse_empty(key, node.place, problems),
            Content::List(nodes) => (nodes, true),
            _ => (&[node][..], false),
        };
        Some(Self {
            items: all(nodes.iter().map(|&node| T::read_at(key, node, problems)))?,
            is_list,
        })
    }
}

/// A list whose entries stand alone: a bad one is reported and left out.
impl<'a, T: Read<'a>> Read<'a> for Vec<At<T>> {
    const SHAPE: Shape = Shape::List(&T::SHAPE);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let Content::List(nodes) = node.content else {
            return mismatch(key, node, "a list", problems)
                .hint("start each entry with `- `")
                .fail();
        };
        let read = |&node: &Node<'a>| {
            let place = node
                .entries()
                .first()
                .map_or(node.place, |entry| entry.key.place);
            T::read_at(place.with(key.value), node, problems)
        };
        Some(nodes.iter().filter_map(read).collect())
    }
}

/// A map that is not empty, whose keys are values too.
pub(crate) struct Map<K, V>(pub(crate) Vec<(At<K>, At<V>)>);

impl<'a, K: Read<'a>, V: Read<'a>> Read<'a> for Map<K, V> {
    const SHAPE: Shape = Shape::Map(&V::SHAPE);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        let entries = entries(key, node, problems)?;
        if entries.is_empty() {
            return refuse_empty(key, node.place, problems);
        }
        let pairs = entries.iter().map(|entry| {
            let name = Node {
                content: Content::Text(entry.key.value),
                place: entry.key.place,
            };
            K::read_at(key, name, problems)
                .and_then(|name| Some((name, V::read_at(entry.key, entry.node, problems)?)))
        });
        all(pairs).map(Self)
    }
}

/// A map of named things. They are read one at a time, so that a bad one spoils only itself.
pub(crate) struct Named<'a, T>(&'a [Entry<'a>], PhantomData<T>);

impl<'a, T> Named<'a, T> {
    pub(crate) fn items(&self) -> impl ExactSizeIterator<Item = Item<'a, T>> + use<'a, T> {
        self.0.iter().map(|entry| Item::new(entry.key, entry.node))
    }
}

impl<'a, T: Read<'a>> Read<'a> for Named<'a, T> {
    const SHAPE: Shape = Shape::Map(&T::SHAPE);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        entries(key, node, problems).map(|entries| Self(entries, PhantomData))
    }
}

/// An entry of [`Named`] that is yet to be read.
pub(crate) struct Item<'a, T> {
    pub(crate) name: At<&'a str>,
    pub(crate) node: Node<'a>,
    kind: PhantomData<T>,
}

impl<'a, T> Item<'a, T> {
    pub(crate) fn new(name: At<&'a str>, node: Node<'a>) -> Self {
        Self {
            name,
            node,
            kind: PhantomData,
        }
    }

    pub(crate) fn read(&self, problems: &mut Problems) -> Option<T>
    where
        T: Read<'a>,
    {
        let name = Name::checked(self.name, problems);
        name.and(T::read(self.name, self.node, problems))
    }
}

/// Something with a short form, which is one scalar, and a long form.
pub(crate) enum Either<S, L> {
    Short(S),
    Long(L),
}

impl<'a, S: Read<'a>, L: Read<'a>> Read<'a> for Either<S, L> {
    const SHAPE: Shape = Shape::Either(&S::SHAPE, &L::SHAPE);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        match node.content {
            Content::Null(_) | Content::Text(_) => S::read(key, node, problems).map(Self::Short),
            _ => L::read(key, node, problems).map(Self::Long),
        }
    }
}

/// Something that may be `~`.
impl<'a, T: Read<'a>> Read<'a> for Option<T> {
    const SHAPE: Shape = Shape::Either(&T::SHAPE, &Shape::Null);

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        match node.content {
            Content::Null(_) => Some(None),
            _ => T::read(key, node, problems).map(Some),
        }
    }
}

/// A value as a person types it, which only its register can make sense of.
impl<'a> Read<'a> for Node<'a> {
    const SHAPE: Shape = Shape::Anything;

    fn read(key: At<&'a str>, node: Node<'a>, problems: &mut Problems) -> Option<Self> {
        match node.content {
            Content::Null("") => mismatch(key, node, "a value", problems).fail(),
            _ => Some(node),
        }
    }
}
