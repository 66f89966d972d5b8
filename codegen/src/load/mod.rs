//! From the bytes of a file to typed keys, each with its place.
//!
//! This stage knows how things are spelled. Whether they make sense together is for `check`.

mod encoding;
pub(crate) mod keys;
mod mapping;
mod node;
mod read;
mod scalars;
#[cfg(feature = "schema")]
pub(crate) mod schema;
mod syntax;
mod unknown_key;
mod yaml;

use bumpalo::Bump;

use crate::error::Problems;
use crate::model::parse_integer;
pub(crate) use encoding::decode;
pub(crate) use mapping::Section;
pub(crate) use node::{At, Content, Entry, Node, Place, Size};
pub(crate) use read::{Either, Item, Many, Map, Named, refuse_empty};
pub(crate) use scalars::{Integer, Interval};

/// The newest `format` that this release reads.
const FORMAT: i128 = 1;

/// The top-level keys of a spec, unless it is too broken to look further.
pub(crate) fn keys<'a>(
    source: &str,
    arena: &'a Bump,
    problems: &mut Problems,
) -> Option<Section<'a, keys::SpecKeys<'a>>> {
    let root = yaml::parse(source, arena, problems)?;
    let Content::Map(entries) = root.content else {
        return problems
            .add(root.place, "this is not a spec")
            .hint("a spec has the keys `format`, `device`, `modbus` and `groups`; `regsmith new NAME` writes one")
            .fail();
    };
    // A newer format may have any keys, so nothing else is worth reporting.
    if let Some(entry) = entries.iter().find(|entry| entry.key.value == "format")
        && let Some(format) = entry
            .node
            .text()
            .and_then(parse_integer)
            .filter(|&format| format > FORMAT)
    {
        return problems
            .add(
                entry.node.place,
                format!("this spec is in format {format}, and this release reads format {FORMAT}"),
            )
            .hint("upgrade regsmith")
            .fail();
    }
    let place = entries.first().map_or(root.place, |entry| entry.key.place);
    read::Read::read(place.with(""), root, problems)
}
