//! An enum has one raw type, which no further user or value can change under a program.

use std::collections::HashMap;

use super::context::Context;
use crate::model::{Conversion, EnumId, Origin, Owner, Primitive};

pub(super) fn check(cx: &mut Context<'_, '_>) {
    let device = &cx.device;
    let mut users: Vec<_> = device
        .numbers()
        .filter_map(|(number, origin)| match number.conversion {
            Conversion::Enum(id) => Some((id, number.primitive.of_enum(), origin)),
            _ => None,
        })
        .collect();
    users.sort_by_key(|(.., origin)| origin.start);
    users.dedup();
    // A broken register may have been the only user.
    let knows_all_users = cx.problems.count() == 0;
    let mut first = HashMap::<EnumId, (Primitive, &Origin)>::new();
    for (id, own, origin) in users {
        let &mut (usual, other) = first.entry(id).or_insert((own, origin));
        if own != usual {
            let [own, usual] = [own, usual].map(Primitive::as_str);
            cx.problems
                .add(origin.clone(), format!("this needs its enum as `{own}`, but shares it as `{usual}`"))
                .other(other.clone(), format!("this makes it `{usual}`"))
                .hint("an enum has one raw type; declare a second, for which a YAML anchor saves typing");
        }
    }
    let unused = device.enums.iter().enumerate().filter(|(index, declared)| {
        matches!(declared.owner, Owner::Device(_)) && !first.contains_key(&EnumId(*index))
    });
    for (_, declared) in unused.filter(|_| knows_all_users) {
        if let Some(value) = declared
            .values
            .iter()
            .find(|value| u16::try_from(value.raw).is_err())
        {
            cx.problems
                .add(
                    value.origin.clone(),
                    format!(
                        "nothing uses this enum, so it is a `u16` and cannot hold {}",
                        value.raw
                    ),
                )
                .hint("give it to a register of its type, or remove it");
        }
    }
}
